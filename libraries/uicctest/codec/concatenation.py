"""Messages that come in parts (TS 23.040 9.2.3.24.1; cell broadcast and USSD do the like)."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Generic, TypeVar

from uicctest.codec.frozen import frozen

T = TypeVar("T")

MAX_UNFINISHED = 16


@frozen
class Part:
    """A part's place in its message. `sequence` counts from 1."""

    reference: int
    total: int
    sequence: int

    @property
    def is_valid(self) -> bool:
        return 1 <= self.sequence <= self.total


class Reassembly(Generic[T]):
    """Collects parts in any order, of several messages at once.

    A repeated part takes the place of the earlier one. Past `most_unfinished` messages, the oldest
    is dropped.
    """

    def __init__(self, most_unfinished: int = MAX_UNFINISHED) -> None:
        self._most_unfinished = most_unfinished
        self._unfinished: dict[Hashable, dict[int, T]] = {}

    def __len__(self) -> int:
        return len(self._unfinished)

    def add(self, part: Part | None, item: T, sender: Hashable = None) -> list[T] | None:
        """Return the message's items in order once all are there. No valid part: it is whole."""
        if part is None or not part.is_valid:
            return [item]
        key = (sender, part.reference, part.total)
        items = self._unfinished.setdefault(key, {})
        items[part.sequence] = item
        if len(items) == part.total:
            del self._unfinished[key]
            return [items[sequence] for sequence in sorted(items)]
        if len(self._unfinished) > self._most_unfinished:
            del self._unfinished[next(iter(self._unfinished))]
        return None

    def clear(self) -> None:
        self._unfinished.clear()
