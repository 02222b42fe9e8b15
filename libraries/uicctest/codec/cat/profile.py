"""The data of TERMINAL PROFILE (TS 102 223 5.2, TS 31.111 5.2)."""

from __future__ import annotations

from collections.abc import Iterable

from uicctest.codec.cat.constants import CommandType
from uicctest.codec.errors import CodecError

FULL_PROFILE = bytes.fromhex(
    "FF FF FF FF FF FF 1F FF FF 03 02 FF FF 8D 94 0F FF FF 00 00 0F FF FF 04 FF 03 00 3F 7F FF 7F"
)
"""Every facility of the first 31 bytes but the eCAT containers; 7 channels; 13 by 20 characters."""

_FACILITIES: dict[int, dict[int, int]] = {  # a mask for each byte, counted from 1
    CommandType.DISPLAY_TEXT: {2: 0x80, 3: 0x01, 9: 0x01, 18: 0x01},
    CommandType.GET_INKEY: {3: 0x02, 8: 0x08, 18: 0x0A},
    CommandType.GET_INPUT: {3: 0x04, 35: 0x01},
    CommandType.MORE_TIME: {3: 0x08},
    CommandType.PLAY_TONE: {3: 0x10, 22: 0x04},
    CommandType.POLL_INTERVAL: {3: 0x20},
    CommandType.POLLING_OFF: {3: 0x40},
    CommandType.REFRESH: {3: 0x80},
    CommandType.SELECT_ITEM: {4: 0x01},
    CommandType.SEND_SHORT_MESSAGE: {4: 0x02},
    CommandType.SEND_SS: {4: 0x04},
    CommandType.SEND_USSD: {4: 0x08},
    CommandType.SET_UP_CALL: {4: 0x10, 8: 0x40, 22: 0x08},
    CommandType.SET_UP_MENU: {4: 0x20},
    CommandType.PROVIDE_LOCAL_INFORMATION: {
        4: 0xC0,
        8: 0x04,
        9: 0x9C,
        18: 0xD0,
        22: 0x02,
        23: 0x60,
        30: 0x42,
    },
    CommandType.SET_UP_EVENT_LIST: {5: 0x01},
    CommandType.TIMER_MANAGEMENT: {8: 0x03},
    CommandType.SET_UP_IDLE_MODE_TEXT: {8: 0x10},
    CommandType.RUN_AT_COMMAND: {8: 0x20},
    CommandType.SEND_DTMF: {9: 0x02},
    CommandType.LANGUAGE_NOTIFICATION: {9: 0x20},
    CommandType.LAUNCH_BROWSER: {9: 0x40},
    CommandType.OPEN_CHANNEL: {12: 0x01},
    CommandType.CLOSE_CHANNEL: {12: 0x02},
    CommandType.RECEIVE_DATA: {12: 0x04},
    CommandType.SEND_DATA: {12: 0x08},
    CommandType.GET_CHANNEL_STATUS: {12: 0x10},
    CommandType.SERVICE_SEARCH: {12: 0x20},
    CommandType.GET_SERVICE_INFORMATION: {12: 0x40},
    CommandType.DECLARE_SERVICE: {12: 0x80},
}


def profile_without(profile: bytes, commands: Iterable[int]) -> bytes:
    """Return `profile` with the bits cleared that announce these proactive commands."""
    changed = bytearray(profile)
    for command in commands:
        if command not in _FACILITIES:
            raise CodecError(
                f"{CommandType.label(command)} cannot be left out by name; give the profile in hex"
            )
        for byte, mask in _FACILITIES[command].items():
            if byte <= len(changed):
                changed[byte - 1] &= ~mask
    return bytes(changed)
