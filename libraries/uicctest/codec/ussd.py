"""USSD strings in application mode (TS 31.111 8.17, TS 31.115 clause 6 and annex A)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import astuple, replace
from typing import Self

from uicctest.codec.concatenation import Part
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.tlv import Reader

APPLICATION_DCS = 0x96
"""With this coding scheme the string starts with a packet format indicator (PFI)."""
MAX_STRING = 160
PFI_PROPRIETARY = 0x00
PFI_FORMATTED = 0x01
PFI_CONCATENATED = 0x04

_PFI_FORMAT_BITS = 0x03
_SINGLE_CAPACITY = MAX_STRING - 1
_SEGMENT_CAPACITY = _SINGLE_CAPACITY - 3


@frozen
class Concatenation:
    """The concatenation control field (CCF)."""

    reference: int
    total: int
    sequence: int


@frozen
class UssdString:
    """The value of a USSD string object. `pfi` is None unless the coding scheme is `96`."""

    data: bytes
    dcs: int = APPLICATION_DCS
    pfi: int | None = PFI_PROPRIETARY
    concatenation: Concatenation | None = None

    @classmethod
    def parse(cls, value: bytes) -> Self:
        reader = Reader(value, "the USSD string")
        dcs = reader.byte("the data coding scheme")
        if dcs != APPLICATION_DCS:
            return cls(reader.rest(), dcs, None)
        pfi = reader.byte("the PFI")
        # The other bits of a proprietary PFI are the application's own.
        has_field = pfi & PFI_CONCATENATED and pfi & _PFI_FORMAT_BITS != PFI_PROPRIETARY
        field = Concatenation(*reader.take(3, "the CCF")) if has_field else None
        return cls(reader.rest(), dcs, pfi, field)

    def __bytes__(self) -> bytes:
        return self.header + self.data

    @property
    def header(self) -> bytes:
        """The coding scheme, the PFI and the CCF, as far as they are there."""
        pfi = () if self.pfi is None else (self.pfi,)
        field = astuple(self.concatenation) if self.concatenation else ()
        return bytes((self.dcs, *pfi, *field))

    @property
    def is_formatted(self) -> bool:
        """Whether the message is a secured packet, which starts with its CPI or RPI."""
        return self.pfi is not None and self.pfi & _PFI_FORMAT_BITS == PFI_FORMATTED

    @property
    def part(self) -> Part | None:
        return Part(*astuple(self.concatenation)) if self.concatenation else None

    @property
    def message_key(self) -> tuple[int, int] | None:
        """What the segments of one message have in common."""
        field = self.concatenation
        return (field.reference, field.total) if field else None


def segment(
    message: bytes, *, formatted: bool, reference: int, sizes: Sequence[int] = ()
) -> list[UssdString]:
    """Cut `message` into as few strings as hold it, or into segments of `sizes` and the rest."""
    pfi = PFI_FORMATTED if formatted else PFI_PROPRIETARY
    if not sizes and len(message) <= _SINGLE_CAPACITY:
        return [UssdString(message, pfi=pfi)]
    if not formatted:
        raise CodecError(
            f"an unformatted USSD message is one string of up to {_SINGLE_CAPACITY} bytes: "
            "only a secured packet has segments (TS 31.115 annex A)"
        )
    chunks: list[bytes] = []
    rest = message
    while rest or len(chunks) < len(sizes):
        size = sizes[len(chunks)] if len(chunks) < len(sizes) else _SEGMENT_CAPACITY
        if not 0 <= size <= _SEGMENT_CAPACITY:
            raise CodecError(f"a segment has room for {_SEGMENT_CAPACITY} bytes, not {size}")
        if len(chunks) == 0xFF:
            raise CodecError(f"{len(message)} bytes do not fit 255 USSD strings")
        chunks.append(rest[:size])
        rest = rest[size:]
    return [
        UssdString(
            chunk,
            pfi=pfi | PFI_CONCATENATED,
            concatenation=Concatenation(reference, len(chunks), sequence),
        )
        for sequence, chunk in enumerate(chunks, 1)
    ]


def join_segments(received: Sequence[UssdString]) -> UssdString | None:
    """Return the message that the latest string completes, or None if a segment is still missing.

    Strings of other messages are passed over. The header is the latest string's (TS 31.130 6.2).
    """
    last = received[-1]
    if last.concatenation is None:
        return last
    parts = {
        string.concatenation.sequence: string.data
        for string in received
        if string.concatenation and string.message_key == last.message_key
    }
    order = range(1, last.concatenation.total + 1)
    if last.concatenation.sequence not in order or not all(n in parts for n in order):
        return None
    return replace(last, data=b"".join(parts[sequence] for sequence in order))
