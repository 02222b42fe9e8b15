"""Finds the secret codes that a command presents (TS 102 221 11.1.9-13, TS 51.011 9.2.9-13)."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import field
from enum import Enum, auto

from uicctest.codec.apdu import GSM_CLASS, Ins
from uicctest.codec.file_info import PIN1, PIN2
from uicctest.codec.frozen import frozen
from uicctest.codec.status import Sw, is_success

KEY_REFERENCES = {"pin1": PIN1, "pin2": PIN2, **{f"adm{n}": 0x09 + n for n in range(1, 6)}}
"""TS 102 221 table 9.3."""

UNBLOCK_CODES = {"pin1": "unblock1", "pin2": "unblock2"}
CODES = (*KEY_REFERENCES, *UNBLOCK_CODES.values())
BLOCKED = (0x63C0, Sw.PIN_BLOCKED, Sw.GSM_CHV_BLOCKED)

_NAMES = {reference: name for name, reference in KEY_REFERENCES.items()}
_GSM_REFERENCES = {0x00: PIN1, 0x02: PIN2}
_SIZE = 8
_CLASS = rb"[\x00-\x0f\x40-\x4f\x60-\x6f\xa0-\xaf]"
_PIN_COMMAND = re.compile(_CLASS + rb"(?:[\x20\x26\x28]..\x08.{8}|[\x24\x2c]..\x10.{16})", re.S)
_NOT_COMPARED = (0x6984, 0x6985, 0x9802, 0x9808, 0x9810, 0x9300)
_NOT_COMPARED_SW1 = (0x67, 0x68, 0x6A, 0x6B, 0x6C, 0x6D, 0x6E)


@frozen
class Presentation:
    """One value that the card is to compare with one of its codes."""

    pin: str
    ins: Ins
    value: bytes = field(repr=False)
    new_value: bytes = field(repr=False)
    """What CHANGE PIN or UNBLOCK PIN gives the PIN."""

    @property
    def code(self) -> str:
        return code_name(self.pin, self.ins)


class Answer(Enum):
    ACCEPTED = auto()
    REFUSED = auto()
    NOT_COMPARED = auto()
    """The command failed before the value was looked at, so no attempt was spent."""

    @classmethod
    def of(cls, sw: int) -> Answer:
        """A status that is not known to be harmless counts as a refusal."""
        if is_success(sw):
            return cls.ACCEPTED
        is_harmless = sw in _NOT_COMPARED or sw >> 8 in _NOT_COMPARED_SW1
        return cls.NOT_COMPARED if is_harmless else cls.REFUSED


def code_name(pin: str, ins: int) -> str:
    if ins != Ins.UNBLOCK_PIN:
        return pin
    return UNBLOCK_CODES.get(pin, f"the unblock code of {pin}")


def pin_named_by(header: bytes) -> str:
    is_gsm = header[0] & 0xF0 == GSM_CLASS
    reference = _GSM_REFERENCES.get(header[3], header[3]) if is_gsm else header[3]
    return _NAMES.get(reference, f"key {reference:02X}")


def presentation_of(apdu: bytes) -> Presentation | None:
    if not _PIN_COMMAND.match(apdu):
        return None
    data = apdu[5 : 5 + apdu[4]]
    return Presentation(pin_named_by(apdu), Ins(apdu[1]), data[:_SIZE], data[_SIZE:])


def presentations_within(data: bytes) -> Iterator[Presentation]:
    """Find the commands in data of any format, such as a script that was typed as hex."""
    return filter(None, (presentation_of(found[0]) for found in _PIN_COMMAND.finditer(data)))


def attempts_told(sw: int) -> int | None:
    return 0 if sw in BLOCKED else sw & 0x0F if sw & 0xFFF0 == 0x63C0 else None
