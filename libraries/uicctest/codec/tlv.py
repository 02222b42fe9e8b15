"""BER-TLV and COMPREHENSION-TLV data objects (TS 101 220 clause 7)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen

COMPREHENSION_REQUIRED = 0x80


@frozen
class Tlv:
    """A data object. `tag` holds all the tag's bytes, the comprehension flag included."""

    tag: int
    value: bytes

    def __bytes__(self) -> bytes:
        return tlv(self.tag, self.value)

    @property
    def plain_tag(self) -> int:
        """A COMPREHENSION-TLV's tag without the comprehension flag."""
        return self.tag & ~(0x8000 if self.tag > 0xFF else COMPREHENSION_REQUIRED)


def encode_length(length: int) -> bytes:
    """Return the shortest definite form of `length` (TS 101 220 7.1.2)."""
    if length < 0x80:
        return bytes((length,))
    size = (length.bit_length() + 7) // 8
    return bytes((0x80 + size,)) + length.to_bytes(size)


def tlv(tag: int, *parts: bytes) -> bytes:
    """Return the data object whose value is `parts` joined."""
    value = b"".join(parts)
    return tag.to_bytes((tag.bit_length() + 7) // 8 or 1) + encode_length(len(value)) + value


def lv(value: bytes) -> bytes:
    """Return `value` behind a one-byte length."""
    if len(value) > 0xFF:
        raise CodecError(f"{len(value)} bytes do not fit a one-byte length")
    return bytes((len(value),)) + value


class Reader:
    """Takes fields off the front of some bytes, and names the one that is cut short."""

    __slots__ = ("data", "offset", "subject")

    def __init__(self, data: bytes, subject: str = "the data") -> None:
        self.data = data
        self.offset = 0
        self.subject = subject

    def __len__(self) -> int:
        return len(self.data) - self.offset

    def take(self, count: int, field: str) -> bytes:
        end = self.offset + count
        if count < 0 or end > len(self.data):
            raise CodecError(
                f"{self.subject} is cut short at byte {self.offset}: "
                f"{field} needs {count} bytes, {len(self)} are left"
            )
        value = self.data[self.offset : end]
        self.offset = end
        return value

    def byte(self, field: str) -> int:
        return self.take(1, field)[0]

    def number(self, size: int, field: str) -> int:
        return int.from_bytes(self.take(size, field))

    def lv(self, field: str) -> bytes:
        return self.take(self.byte(f"the length of {field}"), field)

    def rest(self) -> bytes:
        return self.take(len(self), "the rest")

    def end(self) -> None:
        if len(self):
            raise CodecError(f"{self.subject} has {len(self)} bytes too many at its end")

    def length(self, field: str) -> int:
        """Read a definite BER length."""
        first = self.byte(f"the length of {field}")
        if first < 0x80:
            return first
        if not 0x81 <= first <= 0x83:
            raise CodecError(f"{self.subject}: {first:02X} does not start a length of {field}")
        return self.number(first - 0x80, f"the length of {field}")

    def ber_tag(self) -> int:
        tag = self.byte("a tag")
        more = tag & 0x1F == 0x1F
        while more:
            if tag > 0xFFFF:
                raise CodecError(f"{self.subject}: tag {tag:X} goes on past three bytes")
            tag = tag << 8 | self.byte("a tag")
            more = bool(tag & 0x80)
        return tag

    def ber(self) -> Tlv:
        return self._value_of(self.ber_tag())

    def comprehension(self) -> Tlv:
        tag = self.byte("a tag")
        if tag == 0x7F:  # the three-byte form, TS 101 220 7.1.1.2
            tag = tag << 16 | self.number(2, "a tag")
        return self._value_of(tag)

    def _value_of(self, tag: int) -> Tlv:
        field = f"object {tag:02X}"
        return Tlv(tag, self.take(self.length(field), field))


def parse_ber(data: bytes, subject: str = "the BER-TLV list") -> list[Tlv]:
    reader = Reader(data, subject)
    found = []
    while reader:
        found.append(reader.ber())
    return found


def read_padded_ber(data: bytes, subject: str = "the BER-TLV list") -> Iterator[Tlv]:
    """Read a list in which 00 and FF may stand around the objects (ISO/IEC 7816-4).

    It is not for lists with a tag that starts with FF, such as GlobalPlatform's FF21.
    """
    reader = Reader(data, subject)
    while reader:
        if data[reader.offset] in (0x00, 0xFF):
            reader.offset += 1
        else:
            yield reader.ber()


def parse_comprehension(data: bytes, subject: str = "the COMPREHENSION-TLV list") -> list[Tlv]:
    reader = Reader(data, subject)
    found = []
    while reader:
        found.append(reader.comprehension())
    return found


def find(objects: Iterable[Tlv], tag: int) -> bytes | None:
    """Return the value of the first BER-TLV with this tag."""
    return next((item.value for item in objects if item.tag == tag), None)


def find_comprehension(objects: Iterable[Tlv], tag: int) -> bytes | None:
    """Return the value of the first COMPREHENSION-TLV with this tag, flagged or not."""
    wanted = Tlv(tag, b"").plain_tag
    return next((item.value for item in objects if item.plain_tag == wanted), None)
