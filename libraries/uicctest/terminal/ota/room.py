"""How long a packet the card takes. No standard gives a least size (Stepping Stones 12.7)."""

from __future__ import annotations

from dataclasses import dataclass

from uicctest.errors import NotApplicable

_SINGLE, _PART = 137, 132
"""Packet bytes in one short message, and in a part that has the element `70 00`."""
_CLEAR_HEAD, _CIPHERED_HEAD, _CIPHER_BLOCK = 10, 14, 16
USUAL_PARTS = 4


def parts_of(size: int) -> int:
    """Return how many short messages a packet of this size takes."""
    return 1 if size <= _SINGLE else -(-size // _PART)


def script_size(parts: int) -> int:
    """Return the size of a script that fits this many short messages, whatever its security."""
    ciphered = (_SINGLE if parts == 1 else parts * _PART) - _CLEAR_HEAD
    return ciphered - ciphered % _CIPHER_BLOCK - _CIPHERED_HEAD


def too_long(parts: int) -> NotApplicable:
    return NotApplicable(
        f"the card has no room for a message of {parts} short messages, and says so with PoR "
        "status 07 (TS 102 225 table 5). No standard gives a least size (Stepping Stones 12.7)."
    )


@dataclass(slots=True)
class Room:
    """What the card's answers have shown on one bearer."""

    most_parts: int = USUAL_PARTS
    longest_taken: int = 0
    refused_parts: int | None = None
    """The fewest short messages that got status 07."""

    @property
    def script_size(self) -> int:
        """The first packet is short, so that silence after it cannot be due to its size."""
        return script_size(self.most_parts if self.longest_taken else 1)

    def note_taken(self, size: int) -> None:
        self.longest_taken = max(self.longest_taken, size)

    def note_dropped(self, size: int) -> bool:
        """Say whether its size may be why a packet was not taken, and if so send shorter ones."""
        if size <= max(self.longest_taken, _SINGLE):
            return False
        self.most_parts = min(self.most_parts, parts_of(size) - 1)
        return True

    def note_refused(self, size: int) -> bool:
        """As `note_dropped`, for status 07."""
        if not self.note_dropped(size):
            return False
        self.refused_parts = min(parts_of(size), self.refused_parts or 0xFF)
        return True

    def require(self, parts: int) -> None:
        if self.refused_parts is not None and parts >= self.refused_parts:
            raise too_long(self.refused_parts)
