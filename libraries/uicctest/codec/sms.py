"""SMS-DELIVER and SMS-SUBMIT TPDUs with their user data headers (TS 23.040 clause 9.2)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import field
from enum import IntEnum

from uicctest.codec.concatenation import Part
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.tlv import Reader, lv

MAX_USER_DATA = 140
PID_DATA_DOWNLOAD = 0x7F
DCS_CLASS_2_BINARY = 0xF6
HAS_HEADER = 0x40  # TP-UDHI
VALIDITY_SIZES = (0, 7, 1, 7)  # by TP-VPF

_DIGITS = "0123456789*#abc"


class Iei(IntEnum):
    CONCATENATION = 0x00
    CONCATENATION_16_BIT = 0x08
    COMMAND_PACKET = 0x70
    RESPONSE_PACKET = 0x71


_REFERENCE_SIZES: dict[int, int] = {Iei.CONCATENATION: 1, Iei.CONCATENATION_16_BIT: 2}


@frozen
class Element:
    """An information element of the user data header."""

    iei: int
    value: bytes = b""

    @classmethod
    def concatenation(cls, part: Part, is_16_bit: bool = False) -> Element:
        iei = Iei.CONCATENATION_16_BIT if is_16_bit else Iei.CONCATENATION
        size = _REFERENCE_SIZES[iei]
        if not 0 <= part.reference < 1 << 8 * size:
            raise CodecError(f"reference {part.reference} does not fit {8 * size} bits")
        return cls(iei, part.reference.to_bytes(size) + bytes((part.total, part.sequence)))

    def __bytes__(self) -> bytes:
        return bytes((self.iei,)) + lv(self.value)


COMMAND_PACKET = Element(Iei.COMMAND_PACKET)
RESPONSE_PACKET = Element(Iei.RESPONSE_PACKET)


def parse_elements(data: bytes) -> tuple[Element, ...]:
    reader, elements = Reader(data, "the user data header"), []
    while reader:
        elements.append(Element(reader.byte("an element"), reader.lv("an element")))
    return tuple(elements)


@frozen
class UserData:
    """TP-UD. `header` is None when TP-UDHI is clear. A 7-bit `body` is packed, with fill bits."""

    body: bytes = field(default=b"", repr=False)
    header: tuple[Element, ...] | None = None
    septets: int | None = None
    """TP-UDL of 7-bit data, where it is not the most that the bytes can hold."""

    @classmethod
    def parse(cls, data: bytes, has_header: bool, septets: int | None = None) -> UserData:
        if not has_header:
            return cls(data, None, septets)
        reader = Reader(data, "the user data")
        header = parse_elements(reader.lv("the header"))
        return cls(reader.rest(), header, septets)

    def __bytes__(self) -> bytes:
        if self.header is None:
            return self.body
        return lv(b"".join(map(bytes, self.header))) + self.body

    def has(self, iei: int) -> bool:
        return any(element.iei == iei for element in self.header or ())

    @property
    def part(self) -> Part | None:
        """The last concatenation element that is valid; others are ignored (9.2.3.24.1)."""
        for element in reversed(self.header or ()):
            value = element.value
            if _REFERENCE_SIZES.get(element.iei) == len(value) - 2:
                part = Part(int.from_bytes(value[:-2]), value[-2], value[-1])
                if part.is_valid:
                    return part
        return None

    def with_length(self, dcs: int) -> bytes:
        """Return TP-UDL and TP-UD."""
        data = bytes(self)
        if len(data) > MAX_USER_DATA:
            raise CodecError(f"a short message holds {MAX_USER_DATA} bytes, not {len(data)}")
        if not counts_septets(dcs):
            return lv(data)
        return bytes((len(data) * 8 // 7 if self.septets is None else self.septets,)) + data


def counts_septets(dcs: int) -> bool:
    """Say whether TP-UDL counts septets. Reserved codings are 7-bit (TS 23.038 clause 4)."""
    if dcs < 0x80:
        return not dcs & 0x20 and dcs & 0x0C in (0x00, 0x0C)
    return not dcs & 0x04 if dcs >= 0xF0 else dcs < 0xE0


def user_data_size(udl: int, dcs: int) -> int:
    """Return the number of bytes that TP-UDL stands for."""
    return (udl * 7 + 7) // 8 if counts_septets(dcs) else udl


def _read_user_data(reader: Reader, first_octet: int, dcs: int) -> UserData:
    udl = reader.byte("TP-UDL")
    size = user_data_size(udl, dcs)
    septets = udl if counts_septets(dcs) and udl != size * 8 // 7 else None
    return UserData.parse(reader.take(size, "TP-UD"), bool(first_octet & HAS_HEADER), septets)


@frozen
class Address:
    """TP-OA or TP-DA (9.1.2.5)."""

    digit_count: int
    type_of_address: int
    packed: bytes

    @classmethod
    def of(cls, number: str) -> Address:
        """Read digits. A leading `+` makes the number international."""
        digits = number.removeprefix("+")
        if len(digits) > 20 or not set(digits) <= set(_DIGITS):
            raise CodecError(f"an address has up to 20 digits, perhaps after a +; got '{number}'")
        nibbles = [*map(_DIGITS.index, digits), 0xF]
        packed = bytes(
            low | high << 4 for low, high in zip(nibbles[::2], nibbles[1::2], strict=False)
        )
        return cls(len(digits), 0x91 if number.startswith("+") else 0x81, packed)

    @classmethod
    def read(cls, reader: Reader) -> Address:
        count, kind = reader.take(2, "an address")
        return cls(count, kind, reader.take((count + 1) // 2, "an address"))

    def __bytes__(self) -> bytes:
        return bytes((self.digit_count, self.type_of_address)) + self.packed


@frozen
class Deliver:
    """SMS-DELIVER (9.2.2.1). `flags` is the first octet; TP-UDHI follows `user_data`."""

    user_data: UserData
    originator: Address
    pid: int = PID_DATA_DOWNLOAD
    dcs: int = DCS_CLASS_2_BINARY
    timestamp: bytes = bytes.fromhex("00101000000000")
    flags: int = 0x04

    @classmethod
    def read(cls, reader: Reader) -> Deliver:
        """Read a TPDU that something may follow, as in a record of EF_SMS."""
        first = _first_octet(reader, 0, "SMS-DELIVER")
        originator = Address.read(reader)
        pid, dcs = reader.take(2, "TP-PID and TP-DCS")
        timestamp = reader.take(7, "TP-SCTS")
        user_data = _read_user_data(reader, first, dcs)
        return cls(user_data, originator, pid, dcs, timestamp, first & ~HAS_HEADER)

    @classmethod
    def parse(cls, tpdu: bytes) -> Deliver:
        reader = Reader(tpdu, "the SMS-DELIVER")
        message = cls.read(reader)
        reader.end()
        return message

    @property
    def head(self) -> bytes:
        """All before TP-UDL."""
        first = self.flags if self.user_data.header is None else self.flags | HAS_HEADER
        codings = bytes((self.pid, self.dcs))
        return bytes((first,)) + bytes(self.originator) + codings + self.timestamp

    def __bytes__(self) -> bytes:
        return self.head + self.user_data.with_length(self.dcs)


@frozen
class Submit:
    """SMS-SUBMIT (9.2.2.2). `flags` is the first octet; TP-UDHI follows `user_data`."""

    user_data: UserData
    destination: Address
    pid: int = 0x00
    dcs: int = DCS_CLASS_2_BINARY
    reference: int = 0
    validity: bytes = b""
    flags: int = 0x01

    @classmethod
    def parse(cls, tpdu: bytes) -> Submit:
        reader = Reader(tpdu, "the SMS-SUBMIT")
        first, reference = _first_octet(reader, 1, "SMS-SUBMIT"), reader.byte("TP-MR")
        destination = Address.read(reader)
        pid, dcs = reader.take(2, "TP-PID and TP-DCS")
        validity = reader.take(VALIDITY_SIZES[first >> 3 & 3], "TP-VP")
        user_data = _read_user_data(reader, first, dcs)
        reader.end()
        return cls(user_data, destination, pid, dcs, reference, validity, first & ~HAS_HEADER)

    def __bytes__(self) -> bytes:
        first = self.flags if self.user_data.header is None else self.flags | HAS_HEADER
        head = bytes((first, self.reference)) + bytes(self.destination)
        head += bytes((self.pid, self.dcs)) + self.validity
        return head + self.user_data.with_length(self.dcs)


def _first_octet(reader: Reader, message_type: int, name: str) -> int:
    first = reader.byte("the first octet")
    if first & 0x03 != message_type:
        raise CodecError(f"the first octet {first:02X} is not that of an {name}")
    return first


def split(
    body: bytes,
    reference: int,
    first: Sequence[Element] = (),
    every: Sequence[Element] = (),
    *,
    is_16_bit: bool = False,
    sizes: Sequence[int] = (),
) -> list[UserData]:
    """Cut `body` into as few messages as hold it, or into parts of `sizes` and then the rest.

    Part 1 has the elements `first`, and all parts have `every`, before the concatenation element.
    """
    whole = UserData(body, (*every, *first) or None)
    if not sizes and len(bytes(whole)) <= MAX_USER_DATA:
        return [whole]

    def part(total: int, sequence: int, chunk: bytes) -> UserData:
        element = Element.concatenation(Part(reference, total, sequence), is_16_bit)
        return UserData(chunk, (*every, element, *(first if sequence == 1 else ())))

    chunks: list[bytes] = []
    while body or len(chunks) < len(sizes):
        room = MAX_USER_DATA - len(bytes(part(1, 2 if chunks else 1, b"")))
        size = sizes[len(chunks)] if len(chunks) < len(sizes) else room
        if room < 1 or not 0 <= size <= room:
            raise CodecError(f"part {len(chunks) + 1} has room for {room} bytes, not {size}")
        if len(chunks) == 0xFF:
            raise CodecError("the data does not fit 255 short messages")
        chunks.append(body[:size])
        body = body[size:]
    return [part(len(chunks), number, chunk) for number, chunk in enumerate(chunks, 1)]


def join(parts: Sequence[UserData]) -> UserData:
    """Return the whole message: part 1's header without concatenation, and all the bodies."""
    if len(parts) == 1 and parts[0].part is None:
        return parts[0]
    header = tuple(item for item in parts[0].header or () if item.iei not in _REFERENCE_SIZES)
    return UserData(b"".join(part.body for part in parts), header or None)
