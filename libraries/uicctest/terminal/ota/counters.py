"""Which counter value a packet gets (TS 102 225 5.1.4)."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Protocol

from uicctest.codec.frozen import frozen
from uicctest.codec.ota.packet import PorStatus
from uicctest.codec.ota.security import MAX_COUNTER, CounterMode
from uicctest.errors import UsageError

MAX_STEP = 1000
"""A card's counter never comes down again, so a typing error must not send it far."""
MAX_GUESSES = 4
"""How many stored values may not have reached the card, as when a run was killed."""

Wanted = str | int | None

_FAILED_CHECKS = (
    PorStatus.CHECKSUM_FAILED,
    PorStatus.COUNTER_LOW,
    PorStatus.COUNTER_HIGH,
    PorStatus.CIPHERING_ERROR,
)
"""These leave the card's counter alone. After other refusals it may have moved."""


class CounterStore(Protocol):
    """The highest value that the card may have, by the name of its key set."""

    def get(self, key_set: str, default: int, /) -> int: ...

    def __setitem__(self, key_set: str, value: int, /) -> None: ...


@dataclass(slots=True)
class _Belief:
    """Where the card's counter stands. Only a PoR tells whether a packet has moved it."""

    least: int
    likely: int
    most: int
    latest: CounterUse | None = None


@frozen
class CounterUse:
    """A value that the card is to check, and what was believed before it was taken."""

    key_set: str
    value: int
    is_own_choice: bool
    is_exact: bool
    likely_before: int
    most_before: int


class Counters:
    """Follows the card's counters. The store always has a value that the card is not above."""

    def __init__(self, store: CounterStore) -> None:
        self._store = store
        self._beliefs: dict[str, _Belief] = {}

    def take(
        self, key_set: str, initial: int, mode: CounterMode, wanted: Wanted, is_spoiled: bool
    ) -> tuple[int, CounterUse | None]:
        """Return the value to send. One that the card may keep is stored first."""
        if mode < CounterMode.HIGHER and wanted is not None and not _is_relative(wanted):
            return _absolute(wanted), None
        if mode is CounterMode.NONE and wanted is None:
            return 0, None
        belief, is_exact = self._belief(key_set, initial), mode is CounterMode.ONE_HIGHER
        if wanted is not None:
            value = belief.likely + int(wanted) if _is_relative(wanted) else _absolute(wanted)
        elif mode is CounterMode.HIGHER:
            value = belief.most + 1
        else:  # some cards keep even an unchecked value, so that one is the last again
            value = belief.likely + is_exact
        if not 0 <= value <= MAX_COUNTER:
            raise UsageError(
                f"The counter of key set {key_set} is at {belief.likely} and cannot be {value}."
            )
        if mode < CounterMode.HIGHER:
            return value, None
        if value > belief.most + MAX_STEP:
            raise UsageError(
                f"Counter {value:010X} is more than {MAX_STEP} above key set {key_set}'s "
                f"{belief.most:010X}, and a card's counter cannot be lowered again. If the card is "
                "that far already, raise the key set's counter in the profile."
            )
        use = CounterUse(key_set, value, wanted is None, is_exact, belief.likely, belief.most)
        self._set_most(key_set, max(belief.most, value))
        belief.latest = use
        if (
            not is_spoiled
            and value > belief.likely
            and not (is_exact and value > belief.likely + 1)
        ):
            belief.likely = value
        return value, use

    def note_accepted(self, use: CounterUse) -> None:
        belief = self._beliefs[use.key_set]
        belief.least, belief.likely = use.value, max(belief.likely, use.value)
        if use.is_exact and use.is_own_choice and use is belief.latest:
            self._set_most(use.key_set, use.value)

    def note_undelivered(self, use: CounterUse) -> None:
        """The value stays stored, for the suite may send the same packet again."""
        belief = self._beliefs[use.key_set]
        if use is belief.latest and belief.likely == use.value:
            belief.likely = use.likely_before

    def note_refused(self, use: CounterUse, status: int) -> bool:
        """Say whether the value was a wrong guess, and the next one that is taken is another."""
        belief, value = self._beliefs[use.key_set], use.value
        if use is not belief.latest:  # a late PoR says nothing of where the counter is now
            return False
        if belief.likely == value:
            belief.likely = use.likely_before
        if status in _FAILED_CHECKS and belief.most == value:
            self._set_most(use.key_set, max(use.most_before, belief.likely))
        if not (use.is_exact and use.is_own_choice):
            return False
        if status == PorStatus.COUNTER_HIGH and value - 2 >= belief.least:
            belief.likely = value - 2
        elif status == PorStatus.COUNTER_LOW and belief.least < value <= use.most_before:
            belief.least = belief.likely = value
        else:
            return False
        return True

    def _belief(self, key_set: str, initial: int) -> _Belief:
        most, belief = max(initial, self._store.get(key_set, 0)), self._beliefs.get(key_set)
        if belief is None or belief.most != most:  # another run has used the card
            belief = self._beliefs[key_set] = _Belief(max(initial, most - MAX_GUESSES), most, most)
        return belief

    def _set_most(self, key_set: str, value: int) -> None:
        if value != (belief := self._beliefs[key_set]).most:
            self._store[key_set] = belief.most = value


def _is_relative(wanted: str | int) -> bool:
    return isinstance(wanted, str) and re.fullmatch(r"[+-]\d{1,13}", wanted) is not None


def _absolute(wanted: str | int) -> int:
    if isinstance(wanted, int):
        return wanted
    digits = re.sub(r"^0x|[\s:]", "", wanted.strip().lower())
    if not re.fullmatch(r"[0-9a-f]{1,10}", digits):
        raise UsageError(
            f"A counter is up to 5 bytes of hex, or a step such as +2; got '{wanted}'."
        )
    return int(digits, 16)
