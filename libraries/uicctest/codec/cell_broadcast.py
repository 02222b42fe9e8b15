"""Cell broadcast pages (TS 23.041 9.4.1.2) and the packets they carry (TS 23.048 clause 7)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Self

from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.tlv import Reader

HEADER_SIZE = 6
CONTENT_SIZE = 82
MAX_PAGES = 15
SECURED_IDENTIFIERS = range(0x1080, 0x10A0)
UNSECURED_IDENTIFIER = 0x1000
"""The first identifier for data download in the clear (TS 23.041 9.4.1.2.2)."""
EIGHT_BIT_DATA = 0xF6


@frozen
class Page:
    """One page or, once joined, a whole message under the header of its last page."""

    serial: int
    identifier: int
    dcs: int
    page_parameter: int
    content: bytes

    @classmethod
    def parse(cls, data: bytes) -> Self:
        reader = Reader(data, "the cell broadcast page")
        return cls(
            reader.number(2, "the serial number"),
            reader.number(2, "the message identifier"),
            reader.byte("the data coding scheme"),
            reader.byte("the page parameter"),
            reader.rest(),
        )

    def __bytes__(self) -> bytes:
        header = self.serial.to_bytes(2) + self.identifier.to_bytes(2)
        return header + bytes((self.dcs, self.page_parameter)) + self.content

    @property
    def is_formatted(self) -> bool:
        """Whether the message is a command packet, which starts with its two-byte CPL."""
        return self.identifier in SECURED_IDENTIFIERS

    @property
    def sequence(self) -> int:
        return self._position[0]

    @property
    def total(self) -> int:
        return self._position[1]

    @property
    def message_key(self) -> tuple[int, int, int]:
        """What the pages of one message have in common."""
        return self.serial, self.identifier, self.total

    @property
    def _position(self) -> tuple[int, int]:
        sequence, total = divmod(self.page_parameter, 16)
        return (sequence, total) if sequence and total else (1, 1)  # TS 23.041 9.4.1.2.4


def paginate(
    message: bytes, *, serial: int, identifier: int, dcs: int = EIGHT_BIT_DATA
) -> list[Page]:
    """Spread `message` over pages of 88 bytes. The last is filled with zeros."""
    starts = range(0, len(message) or 1, CONTENT_SIZE)
    if len(starts) > MAX_PAGES:
        raise CodecError(
            f"a cell broadcast message holds {MAX_PAGES * CONTENT_SIZE} bytes, not {len(message)}"
        )
    contents = (message[at : at + CONTENT_SIZE].ljust(CONTENT_SIZE, b"\0") for at in starts)
    return [
        Page(serial, identifier, dcs, sequence << 4 | len(starts), content)
        for sequence, content in enumerate(contents, 1)
    ]


def join_pages(received: Sequence[Page]) -> Page | None:
    """Return the message that the latest page completes, or None if a page is still missing.

    Pages of other messages are passed over. The header is the latest page's (TS 31.130 6.2).
    """
    last = received[-1]
    contents = {p.sequence: p.content for p in received if p.message_key == last.message_key}
    order = range(1, last.total + 1)
    if last.sequence not in order or not all(sequence in contents for sequence in order):
        return None
    return replace(last, content=b"".join(contents[sequence] for sequence in order))
