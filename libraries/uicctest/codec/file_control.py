"""File control parameters as CREATE FILE and RESIZE FILE carry them (TS 102 222 6.3, 6.10)."""

from __future__ import annotations

from enum import IntEnum

from uicctest.codec.access_rules import decode_compact, decode_expanded
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.tlv import Tlv, find, parse_ber

MF, CURRENT_ADF = 0x3F00, 0x7FFF
FCP_TEMPLATE = 0x62
REFERENCED_RULE, COMPACT_RULE, EXPANDED_RULE = 0x8B, 0x8C, 0xAB
SHAREABLE = 0x40
MOST_RECORDS, LONGEST_RECORD = 254, 255
SFIS = range(1, 31)


class Structure(IntEnum):
    """The file descriptor byte without its shareable bit (TS 102 221 table 11.5)."""

    TRANSPARENT = 0x01
    LINEAR = 0x02
    CYCLIC = 0x06
    DF = 0x38
    BER_TLV = 0x39

    @property
    def has_records(self) -> bool:
        return self in (Structure.LINEAR, Structure.CYCLIC)


class LifeCycle(IntEnum):
    """TS 102 221 table 11.7b."""

    CREATION = 0x01
    INITIALISATION = 0x03
    DEACTIVATED = 0x04
    ACTIVATED = 0x05
    TERMINATED = 0x0C


@frozen
class FileControl:
    """What a file is, apart from its content."""

    fid: int
    structure: Structure
    security: Tlv
    aid: bytes | None = None
    sfi: int | None = None
    shareable: bool = True
    life_cycle: LifeCycle = LifeCycle.ACTIVATED
    usable_when_deactivated: bool = False


@frozen
class Allocation:
    """The memory that a command asks for, and what to fill it with."""

    size: int | None
    total_size: int | None = None
    record_length: int = 0
    maximum_size: int | None = None
    pattern: bytes = b"\xff"
    repeats: bool = False

    def filling(self, length: int) -> bytes:
        if self.repeats:
            return (self.pattern * (length // len(self.pattern) + 1))[:length]
        return self.pattern[:length].ljust(length, self.pattern[-1:])


def template_content(data: bytes) -> bytes:
    objects = parse_ber(data, "the FCP template")
    if [item.tag for item in objects] != [FCP_TEMPLATE]:
        raise CodecError("the data is not one FCP template (tag 62)")
    return objects[0].value


def parse_creation(content: bytes) -> tuple[FileControl, Allocation]:
    """Read the content of CREATE FILE's template."""
    objects = parse_ber(content, "the FCP template")
    descriptor = _required(objects, 0x82, "file descriptor", 2, 4, 5)
    try:
        structure = Structure(descriptor[0] & ~SHAREABLE)
    except ValueError:
        raise CodecError(f"{descriptor[0]:02X} is not a file descriptor byte") from None
    fid = int.from_bytes(_required(objects, 0x83, "file identifier", 2))
    is_df = structure is Structure.DF
    allocation = _allocation(objects, int.from_bytes(descriptor[2:4]))
    if (allocation.total_size if is_df else allocation.size) is None:
        raise CodecError("the FCP template gives no size")
    if structure.has_records and not 1 <= allocation.record_length <= LONGEST_RECORD:
        raise CodecError(f"a record has 1 to {LONGEST_RECORD} bytes")
    aid = find(objects, 0x84)
    if aid is not None and not (is_df and 1 <= len(aid) <= 16):
        raise CodecError("only an ADF has a DF name, of 1 to 16 bytes")
    status = find(_proprietary(objects), 0xC0) or b"\x00"
    control = FileControl(
        fid,
        structure,
        _security(objects),
        aid,
        sfi=None if is_df else _sfi(find(objects, 0x88), fid),
        shareable=bool(descriptor[0] & SHAREABLE),
        life_cycle=_life_cycle(_required(objects, 0x8A, "life cycle status", 1)[0]),
        usable_when_deactivated=bool(status[0] & 0x40),
    )
    return control, allocation


def parse_resizing(content: bytes) -> tuple[int, Allocation]:
    """Read the content of RESIZE FILE's template: the file identifier and the new size."""
    objects = parse_ber(content, "the FCP template")
    return int.from_bytes(_required(objects, 0x83, "file identifier", 2)), _allocation(objects, 0)


def _required(objects: list[Tlv], tag: int, name: str, *lengths: int) -> bytes:
    value = find(objects, tag)
    if value is None or len(value) not in lengths:
        raise CodecError(f"the FCP template has no valid {name} (tag {tag:02X})")
    return value


def _proprietary(objects: list[Tlv]) -> list[Tlv]:
    return parse_ber(find(objects, 0xA5) or b"", "the proprietary information")


def _number(objects: list[Tlv], tag: int) -> int | None:
    value = find(objects, tag)
    return int.from_bytes(value) if value else None


def _allocation(objects: list[Tlv], record_length: int) -> Allocation:
    proprietary = _proprietary(objects)
    filling, repeated = find(proprietary, 0xC1), find(proprietary, 0xC2)
    if filling and repeated:
        raise CodecError("the FCP template has both a filling pattern and a repeat pattern")
    return Allocation(
        size=_number(objects, 0x80),
        total_size=_number(objects, 0x81),
        record_length=record_length,
        maximum_size=_number(proprietary, 0x86),
        pattern=filling or repeated or b"\xff",
        repeats=bool(repeated),
    )


def _security(objects: list[Tlv]) -> Tlv:
    found = [item for item in objects if item.tag in (REFERENCED_RULE, COMPACT_RULE, EXPANDED_RULE)]
    if len(found) != 1:
        raise CodecError(f"the FCP template has {len(found)} security attributes instead of one")
    security = found[0]
    if security.tag == COMPACT_RULE:
        decode_compact(security.value)
    elif security.tag == EXPANDED_RULE:
        decode_expanded(security.value)
    elif len(security.value) != 3 and len(security.value) not in range(4, 0x100, 2):
        # TS 102 221 table 9.0c: one record, or one for each security environment.
        raise CodecError(f"a reference to EF_ARR cannot have {len(security.value)} bytes")
    return security


def _sfi(coded: bytes | None, fid: int) -> int | None:
    if coded is None:
        return fid & 0x1F if fid & 0x1F in SFIS else None
    if not coded:
        return None
    if len(coded) > 1 or coded[0] & 0x07 or coded[0] >> 3 not in SFIS:
        raise CodecError(f"{coded.hex().upper()} does not code a short file identifier")
    return coded[0] >> 3


def _life_cycle(byte: int) -> LifeCycle:
    plain = {0x06: 0x04, 0x07: 0x05}.get(byte, byte)
    if plain not in tuple(LifeCycle) or plain == LifeCycle.TERMINATED:
        raise CodecError(f"a file cannot be created with life cycle status {byte:02X}")
    return LifeCycle(plain)
