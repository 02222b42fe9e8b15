"""The protocol data units of CAT_TP."""

from __future__ import annotations

import struct
from dataclasses import field
from enum import IntFlag

from uicctest.codec.cat.constants import Code
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.tlv import Reader, lv

_HEADER = struct.Struct(">B2xB7H")
HEADER_SIZE = _HEADER.size
MAX_IDENTIFICATION = 0xFF - HEADER_SIZE - 5
_VERSION_BITS = 0x03


class Flag(IntFlag):
    SYN = 0x80
    ACK = 0x40
    EACK = 0x20
    RST = 0x10
    NUL = 0x08
    SEG = 0x04
    """Further segments of this SDU follow."""


class Reason(Code):
    """Why a link is reset."""

    NORMAL_ENDING = 0
    ILLEGAL_PARAMETERS = 1
    TEMPORARILY_UNABLE = 2
    PORT_NOT_AVAILABLE = 3
    UNEXPECTED_PDU = 4
    MAXIMUM_RETRIES_EXCEEDED = 5
    VERSION_NOT_SUPPORTED = 6


def checksum(data: bytes) -> int:
    """The one's complement of the one's complement sum of 16-bit words, as in TCP."""
    total = sum(int.from_bytes(data[n : n + 2].ljust(2, b"\0")) for n in range(0, len(data), 2))
    while total >> 16:
        total = (total & 0xFFFF) + (total >> 16)
    return total ^ 0xFFFF


@frozen
class Pdu:
    """A CAT_TP PDU. The sizes and the identification are a SYN's, and the reason an RST's."""

    flags: Flag
    source_port: int
    destination_port: int
    sequence: int
    acknowledgement: int = 0
    window: int = 0
    data: bytes = field(default=b"", repr=False)
    max_pdu_size: int = 0
    max_sdu_size: int = 0
    identification: bytes = b""
    out_of_sequence: tuple[int, ...] = ()
    reason: int = Reason.NORMAL_ENDING
    version: int = 0

    @classmethod
    def parse(cls, raw: bytes) -> Pdu:
        reader = Reader(raw, "the CAT_TP PDU")
        first, header_size, source, destination, size, sequence, acknowledgement, window, _ = (
            _HEADER.unpack(reader.take(HEADER_SIZE, "the header"))
        )
        extra = Reader(reader.take(header_size - HEADER_SIZE, "the header"), reader.subject)
        data = reader.take(size, "the data")
        reader.end()
        if checksum(raw):
            raise CodecError("the checksum of the CAT_TP PDU is wrong")
        flags = Flag(first & ~_VERSION_BITS)
        kinds = flags & (Flag.SYN | Flag.RST | Flag.NUL)
        if kinds.bit_count() > 1 or (kinds and data):
            raise CodecError("a CAT_TP PDU is only one of SYN, RST, NUL and data")
        is_syn = Flag.SYN in flags
        pdu = cls(
            *(flags, source, destination, sequence, acknowledgement, window, data),
            max_pdu_size=extra.number(2, "the largest PDU's size") if is_syn else 0,
            max_sdu_size=extra.number(2, "the largest SDU's size") if is_syn else 0,
            identification=extra.lv("the identification") if is_syn else b"",
            reason=extra.byte("the reason") if Flag.RST in flags else 0,
            out_of_sequence=tuple(
                extra.number(2, "a number") for _ in range(len(extra) // 2) if Flag.EACK in flags
            ),
            version=first & _VERSION_BITS,
        )
        extra.end()
        return pdu

    def __bytes__(self) -> bytes:
        try:
            extra = self._variable_header()
            head = _HEADER.pack(
                self.flags | self.version,
                HEADER_SIZE + len(extra),
                *(self.source_port, self.destination_port, len(self.data)),
                *(self.sequence, self.acknowledgement, self.window, 0),
            )
        except struct.error:
            raise CodecError("a field of the CAT_TP PDU is out of range") from None
        tail = extra + self.data
        return head[:-2] + checksum(head + tail).to_bytes(2) + tail

    def __str__(self) -> str:
        notes = [f"port {self.source_port} to {self.destination_port}", f"sequence {self.sequence}"]
        if Flag.ACK in self.flags:
            numbers = (self.acknowledgement, *self.out_of_sequence)
            notes.append(f"acknowledges {' '.join(map(str, numbers))}")
        if Flag.RST in self.flags:
            notes.append(Reason.label(self.reason).lower())
        if self.data:
            notes.append(f"{len(self.data)} bytes")
        return f"{self.kind}, {', '.join(notes)}"

    @property
    def kind(self) -> str:
        """The flags by name, such as `SYN/ACK`."""
        return "/".join(name for name, flag in Flag.__members__.items() if flag in self.flags)

    @property
    def takes_a_number(self) -> bool:
        """Whether it uses up its sequence number, and so must be acknowledged."""
        return bool(self.data or self.flags & (Flag.SYN | Flag.NUL))

    def _variable_header(self) -> bytes:
        if Flag.SYN in self.flags:
            sizes = struct.pack(">2H", self.max_pdu_size, self.max_sdu_size)
            return sizes + lv(self.identification)
        if Flag.RST in self.flags:
            return struct.pack("B", self.reason)
        return b"".join(struct.pack(">H", number) for number in self.out_of_sequence)
