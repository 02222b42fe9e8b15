"""Status words and what they mean (TS 102 221 10.2, TS 51.011 9.4, GlobalPlatform 11.1.3)."""

from __future__ import annotations

from collections.abc import Container
from enum import IntEnum
from functools import lru_cache

from uicctest.codec.apdu import Command, Ins


class Sw(IntEnum):
    """The status words that have no variable part."""

    meaning: str

    def __new__(cls, value: int, meaning: str = "") -> Sw:
        member = int.__new__(cls, value)
        member._value_ = value
        member.meaning = meaning
        return member

    OK = 0x9000, "normal ending"
    TOOLKIT_BUSY = 0x9300, "toolkit busy"
    WARNING = 0x6200, "warning, memory unchanged"
    DATA_CORRUPTED = 0x6281, "part of the returned data may be corrupted"
    END_REACHED = 0x6282, "end of file or record reached, or nothing found"
    FILE_DEACTIVATED = 0x6283, "the selected file is deactivated"
    FILE_TERMINATED = 0x6285, "the selected file is terminated"
    MORE_DATA_AVAILABLE = 0x62F1, "more data available"
    MORE_DATA_AND_PROACTIVE = 0x62F2, "more data available and a proactive command pending"
    RESPONSE_DATA_AVAILABLE = 0x62F3, "response data available"
    WARNING_MEMORY_CHANGED = 0x6300, "warning, memory changed"
    MORE_STATUS_AVAILABLE = 0x6310, "more registry data available"
    MORE_DATA_EXPECTED = 0x63F1, "more data expected"
    MORE_EXPECTED_AND_PROACTIVE = 0x63F2, "more data expected and a proactive command pending"
    EXECUTION_ERROR = 0x6400, "execution error, memory unchanged"
    MEMORY_CHANGED = 0x6500, "execution error, memory changed"
    MEMORY_PROBLEM = 0x6581, "memory problem"
    WRONG_LENGTH = 0x6700, "wrong length"
    CHANNEL_NOT_SUPPORTED = 0x6881, "logical channel not supported or not open"
    SECURE_MESSAGING_NOT_SUPPORTED = 0x6882, "secure messaging not supported"
    NOT_ALLOWED = 0x6900, "command not allowed"
    WRONG_FILE_STRUCTURE = 0x6981, "the command does not suit the file's structure"
    SECURITY_NOT_SATISFIED = 0x6982, "security status not satisfied"
    PIN_BLOCKED = 0x6983, "PIN or authentication method blocked"
    DATA_INVALIDATED = 0x6984, "referenced data invalidated"
    CONDITIONS_NOT_SATISFIED = 0x6985, "conditions of use not satisfied"
    NO_EF_SELECTED = 0x6986, "no EF selected"
    APPLET_SELECT_FAILED = 0x6999, "applet selection failed"
    WRONG_DATA = 0x6A80, "incorrect parameters in the data field"
    FUNCTION_NOT_SUPPORTED = 0x6A81, "function not supported"
    FILE_NOT_FOUND = 0x6A82, "file or application not found"
    RECORD_NOT_FOUND = 0x6A83, "record not found"
    NOT_ENOUGH_MEMORY = 0x6A84, "not enough memory"
    INCORRECT_P1_P2 = 0x6A86, "incorrect P1 or P2"
    LC_INCONSISTENT = 0x6A87, "Lc does not suit P1 and P2"
    DATA_NOT_FOUND = 0x6A88, "referenced data not found"
    FILE_EXISTS = 0x6A89, "the file identifier exists already"
    DF_NAME_EXISTS = 0x6A8A, "the DF name exists already"
    WRONG_P1_P2 = 0x6B00, "wrong P1 or P2"
    INS_NOT_SUPPORTED = 0x6D00, "instruction not supported"
    CLASS_NOT_SUPPORTED = 0x6E00, "class not supported"
    TECHNICAL_PROBLEM = 0x6F00, "technical problem, no diagnosis"
    GSM_MEMORY_PROBLEM = 0x9240, "memory problem"
    GSM_NO_EF_SELECTED = 0x9400, "no EF selected"
    GSM_OUT_OF_RANGE = 0x9402, "address out of range"
    GSM_NOT_FOUND = 0x9404, "file or pattern not found"
    GSM_WRONG_FILE_STRUCTURE = 0x9408, "the command does not suit the file's structure"
    ALGORITHM_NOT_SUPPORTED = 0x9484, "algorithm not supported"
    WRONG_KEY_CHECK_VALUE = 0x9485, "invalid key check value"
    GSM_NO_CHV = 0x9802, "no CHV initialised"
    GSM_ACCESS_DENIED = 0x9804, "access condition not met, or a wrong CHV with attempts left"
    GSM_CHV_STATUS = 0x9808, "in contradiction with the CHV's status"
    GSM_INVALIDATED = 0x9810, "in contradiction with the invalidation status"
    GSM_CHV_BLOCKED = 0x9840, "CHV blocked"
    MAX_VALUE_REACHED = 0x9850, "INCREASE would pass the maximum value"
    AUTHENTICATION_ERROR = 0x9862, "authentication error, wrong MAC"
    CONTEXT_NOT_SUPPORTED = 0x9864, "security context not supported"


_MEANINGS = {sw.value: sw.meaning for sw in Sw}
_FAMILIES = {
    0x61: "{} bytes of response data wait",
    0x62: "warning, memory unchanged",
    0x63: "warning, memory changed",
    0x67: "wrong length",
    0x6C: "wrong Le, {} bytes are there",
    0x6F: "technical problem",
    0x91: "normal ending, a proactive command of {} bytes waits",
    0x9E: "data download error, {} bytes of response data wait",
    0x9F: "{} bytes of response data wait",
}

_AFTER_RETRIES = range(0x63C0, 0x63D0)
_WARNINGS_OF_SUCCESS: dict[int, Container[int]] = {
    # TS 102 221 table 10.9 and TS 102 222 table 9: the card had to write more than once.
    Ins.UPDATE_BINARY: _AFTER_RETRIES,
    Ins.UPDATE_RECORD: _AFTER_RETRIES,
    Ins.INCREASE: _AFTER_RETRIES,
    Ins.ACTIVATE_FILE: _AFTER_RETRIES,
    Ins.DEACTIVATE_FILE: _AFTER_RETRIES,
    Ins.CREATE_FILE: _AFTER_RETRIES,
    Ins.RESIZE_FILE: _AFTER_RETRIES,
    Ins.DELETE: {*_AFTER_RETRIES, *range(0x6300, 0x6310)},
    # One block of several: TS 102 221 11.3, GlobalPlatform 11.4.3.2.
    Ins.SET_DATA: {*_AFTER_RETRIES, Sw.MORE_DATA_EXPECTED, Sw.MORE_EXPECTED_AND_PROACTIVE},
    Ins.RETRIEVE_DATA: {Sw.MORE_DATA_AVAILABLE, Sw.MORE_DATA_AND_PROACTIVE},
    Ins.STATUS: {Sw.MORE_STATUS_AVAILABLE},
}


def meaning(sw: int) -> str:
    if sw & 0xFFF0 == 0x63C0:
        return f"verification failed, {sw & 0x0F} attempts left"
    if sw & 0xFFF0 == 0x9200:
        return "normal ending after internal retries"
    return _MEANINGS.get(sw) or _FAMILIES.get(sw >> 8, "unknown").format(sw & 0xFF or 256)


@lru_cache(maxsize=1024)  # each line of the log has one
def describe(sw: int) -> str:
    """Return, for example, `6A 82 (file or application not found)`."""
    return f"{sw >> 8:02X} {sw & 0xFF:02X} ({meaning(sw)})"


def is_success(sw: int) -> bool:
    """Say whether the command ended normally, perhaps with something left to fetch."""
    return sw == Sw.OK or sw >> 8 in (0x61, 0x91, 0x9F) or sw & 0xFFF0 == 0x9200


def is_normal_ending(command: Command, sw: int) -> bool:
    """Say whether `command` did what it was asked. After most warnings it did not."""
    if command.ins in (Ins.VERIFY_PIN, Ins.UNBLOCK_PIN) and not command.data:
        return is_success(sw) or sw & 0xFFF0 == 0x63C0  # it asks for the attempts that are left
    return is_success(sw) or sw in _WARNINGS_OF_SUCCESS.get(command.ins, ())


def is_warning(sw: int) -> bool:
    return sw >> 8 in (0x62, 0x63)
