"""Tells from their first and last bytes what pasted bytes may be."""

from __future__ import annotations

import re
from collections.abc import Iterator

from uicctest.codec.apdu import Ins
from uicctest.codec.atr import CONVENTIONS
from uicctest.codec.cat.constants import PROACTIVE_COMMAND_TAG, Device, EnvelopeTag
from uicctest.codec.errors import CodecError
from uicctest.codec.file_control import FCP_TEMPLATE
from uicctest.codec.ota.packet import SMS_RESPONSE_HEADER
from uicctest.codec.ota.script import Template, read_expanded
from uicctest.codec.status import Sw, is_success, is_warning
from uicctest.codec.tlv import parse_ber
from uicctest.lab.decoding.management import SECURE_CHANNEL_COMMANDS, has_c_mac

FORMS = (
    *("atr", "fcp", "envelope", "proactive", "terminal-response", "packet", "por", "sms"),
    *("apdu", "exchange", "script", "response"),
)
"""In the order in which they are tried."""
TOLD_BY_START = (
    "atr",
    "fcp",
    "envelope",
    "proactive",
    "terminal-response",
    "sms",
    "apdu",
    "script",
)

HEADER_SIZE = 5
ONLY_RETURN_DATA = (Ins.READ_BINARY, Ins.READ_RECORD, Ins.GET_RESPONSE, Ins.FETCH)

_CLASSES = (0x00, 0x40, 0x60, 0x80, 0xA0, 0xC0, 0xE0)  # TS 102 221 10.1.1
_USUAL_CLASSES = (*range(4), *range(0x80, 0x88), 0xA0)
_RESPONSE_HEADER_LENGTHS = (10, 12, 14, 18)  # with the same checksums, CHL is odd
# Command details, then device identities as far as the source (TS 102 223 6.6 and 6.8).
_TOOLKIT_OBJECTS = re.compile(rb"[\x01\x81]\x03...[\x02\x82]\x02(.)", re.DOTALL)
_RESPONSE_TAGS = (0x62, 0x6F, PROACTIVE_COMMAND_TAG)
_SW1_WITH_DATA = (0x9E, 0x9F)
_MASTER_FILE = b"\x3f\x00"


def likely_forms(data: bytes) -> Iterator[str]:
    if (source := toolkit_source(data)) is not None:
        return iter(["proactive" if source == Device.UICC else "terminal-response"])
    first, ins = data[0], data[1] if data[1:] else None
    has_class = first & 0xF0 in _CLASSES and not is_template(data)
    is_command = has_class and _has_known_instruction(data)
    has_status = len(data) > 1 and data[-2] >> 4 in (0x6, 0x9)
    is_for_the_card = is_command or is_template(data) or first == EnvelopeTag.SMS_PP_DOWNLOAD
    only_returns = ins in ONLY_RETURN_DATA and not has_c_mac(first)
    fits = {
        "atr": first in CONVENTIONS,
        "fcp": first == FCP_TEMPLATE and _has_known_content(data + bytes(2)),
        "envelope": first in tuple(EnvelopeTag),
        "proactive": first == PROACTIVE_COMMAND_TAG,
        "terminal-response": False,
        "packet": not (data[2:] and data[2] in _RESPONSE_HEADER_LENGTHS),
        "sms": first & 0xC2 == 0x40,  # a DELIVER or SUBMIT with TP-UDHI
        # An FCP starts with 62, which is also a class.
        "apdu": (is_command or (has_class and _may_be_proprietary(data)))
        and not (len(data) > HEADER_SIZE and only_returns),
        "exchange": is_command and has_status,
        "script": is_template(data) or (is_command and len(data) > HEADER_SIZE),
        # Else a command with a wrong Lc would be shown as data, with its PIN.
        "response": has_status
        and (not data[2:] or _may_follow_data(data))
        and (_has_known_content(data) or not (is_for_the_card and data[6:]))
        # The historical bytes of many an ATR end in a status word.
        and first not in CONVENTIONS,
    }
    return (form for form in FORMS if fits.get(form, True))


def doubt_about(form: str, data: bytes) -> str:
    """Say why bytes that can be read in this form may well be something else."""
    if form == "apdu" and not _has_known_instruction(data):
        return "only the class and the length suggest a command"
    if form == "apdu" and data[0] not in _USUAL_CLASSES and len(data) <= HEADER_SIZE:
        return "only the first two bytes suggest a command"
    if form == "script" and is_template(data) and not read_expanded(data).objects:
        return "only the first byte suggests a script"
    if form == "atr" and data == _MASTER_FILE:
        return "this is also the identifier of the MF"
    if form == "response" and data[2:] and not _has_known_content(data):
        return "only the last two bytes suggest a response"
    return ""


def toolkit_source(data: bytes) -> int | None:
    """Return the device that sent these data objects, if they are those of a toolkit message."""
    start = _TOOLKIT_OBJECTS.match(data)
    return start[1][0] if start else None


def is_template(data: bytes) -> bool:
    indefinite = bytes((Template.INDEFINITE_COMMAND, 0x80))
    return data.startswith((bytes((Template.COMMAND,)), indefinite))


def _may_be_proprietary(data: bytes) -> bool:
    """An applet's own instruction needs a usual class, or an Lc that fits. 6X and 9X are none."""
    has_lc = len(data) > HEADER_SIZE and data[0] & 0x60 != 0x60
    return (
        len(data) > 1 and data[1] >> 4 not in (0x6, 0x9) and (data[0] in _USUAL_CLASSES or has_lc)
    )


def _has_known_instruction(data: bytes) -> bool:
    return len(data) > 1 and data[1] in (*Ins, *SECURE_CHANNEL_COMMANDS)


def _may_follow_data(response: bytes) -> bool:
    """After an error there is no response data (ISO/IEC 7816-4 5.6)."""
    sw = int.from_bytes(response[-2:])
    is_likely_warning = is_warning(sw) and (sw in tuple(Sw) or _has_known_content(response))
    return is_success(sw) or is_likely_warning or sw >> 8 in _SW1_WITH_DATA


def _has_known_content(response: bytes) -> bool:
    if response[0] not in _RESPONSE_TAGS:
        return response.startswith(SMS_RESPONSE_HEADER)
    try:
        return len(parse_ber(response[:-2])) == 1
    except CodecError:
        return False
