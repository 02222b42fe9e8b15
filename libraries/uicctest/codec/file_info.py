"""What SELECT says of a file (TS 102 221 11.1.1.3, TS 51.011 9.2.1)."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field

from uicctest.codec.errors import CodecError
from uicctest.codec.file_control import FCP_TEMPLATE, Structure
from uicctest.codec.frozen import frozen
from uicctest.codec.tlv import Reader, find, read_padded_ber

PIN1 = 0x01
PIN2 = 0x81

_OUT_OF_USE = (0x04, 0x06, *range(0x0C, 0x10))  # deactivated or terminated (table 11.7b)
_GSM_STRUCTURES = {0: Structure.TRANSPARENT, 1: Structure.LINEAR, 3: Structure.CYCLIC}


@frozen
class FileInfo:
    structure: Structure
    size: int = 0
    record_length: int = 0
    is_active: bool = True
    enabled_pins: Mapping[int, bool] = field(default_factory=dict)
    """By key reference. Only a directory tells."""
    attempts_left: Mapping[int, int] = field(default_factory=dict)
    """By key reference. Only a SIM's directory tells."""
    unblock_attempts_left: Mapping[int, int] = field(default_factory=dict)

    @property
    def record_count(self) -> int:
        return self.size // self.record_length if self.record_length else 0

    @classmethod
    def from_fcp(cls, response: bytes) -> FileInfo:
        template = find(read_padded_ber(response, "the FCP"), FCP_TEMPLATE)
        objects = list(read_padded_ber(template or b"", "the FCP"))
        descriptor = find(objects, 0x82)
        if not descriptor:
            raise CodecError("there is no FCP template (62) with a file descriptor (82)")
        kind = descriptor[0] & 0x3F
        try:
            structure = Structure(kind if kind >= Structure.DF else kind & 0x07)
        except ValueError:
            raise CodecError(f"the file descriptor {descriptor[0]:02X} has no structure") from None
        record_length, records = int.from_bytes(descriptor[2:4]), int.from_bytes(descriptor[4:5])
        if structure.has_records and len(descriptor) != 5:
            raise CodecError("the file descriptor (82) lacks the record length and count")
        life_cycle, size = find(objects, 0x8A), find(objects, 0x80)
        if life_cycle is None or len(life_cycle) != 1:  # tables 11.3 and 11.4
            raise CodecError("the FCP has no life cycle status (8A) of one byte")
        if structure is Structure.TRANSPARENT and not size:
            raise CodecError("the FCP has no file size (80)")
        return cls(
            structure,
            record_length * records or int.from_bytes(size or b""),
            record_length,
            is_active=life_cycle[0] not in _OUT_OF_USE,
            enabled_pins=_enabled_pins(find(objects, 0xC6) or b""),
        )

    @classmethod
    def from_gsm(cls, response: bytes) -> FileInfo:
        subject = "the answer to SELECT"
        head = Reader(response, subject).take(14, "the mandatory part")
        if head[6] not in (0x01, 0x02, 0x04):
            raise CodecError(f"{subject} names the unknown type of file {head[6]:02X}")
        if head[6] != 0x04:
            codes = Reader(response, subject).take(22, "a directory's mandatory part")[18:]
            return cls(
                Structure.DF,
                enabled_pins={PIN1: not head[13] & 0x80, PIN2: True},
                attempts_left={PIN1: codes[0] & 0x0F, PIN2: codes[2] & 0x0F},
                unblock_attempts_left={PIN1: codes[1] & 0x0F, PIN2: codes[3] & 0x0F},
            )
        if head[13] not in _GSM_STRUCTURES:
            raise CodecError(f"{subject} names the unknown structure {head[13]:02X}")
        return cls(
            _GSM_STRUCTURES[head[13]],
            int.from_bytes(head[2:4]),
            Reader(response, subject).take(15, "the record length")[14] if head[13] else 0,
            is_active=bool(head[11] & 0x01),
        )


def _enabled_pins(template: bytes) -> dict[int, bool]:
    """Read the PIN status template: a bit for each key reference (TS 102 221 9.5.2)."""
    objects = list(read_padded_ber(template, "the PIN status template"))
    bits = "".join(f"{byte:08b}" for byte in find(objects, 0x90) or b"")
    references = [int.from_bytes(item.value) for item in objects if item.tag == 0x83]
    return {reference: bit == "1" for reference, bit in zip(references, bits, strict=False)}
