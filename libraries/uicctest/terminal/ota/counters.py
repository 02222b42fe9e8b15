"""Which counter value a packet gets (TS 102 225 5.1.4)."""

from __future__ import annotations

import re
from typing import Protocol

from uicctest.codec.ota.security import MAX_COUNTER, CounterMode
from uicctest.errors import UsageError

MAX_STEP = 1000
"""A card's counter never comes down again, so a typing error must not send it far."""


class CounterStore(Protocol):
    """The highest value used so far, by the name of its key set."""

    def get(self, key_set: str, default: int, /) -> int: ...

    def __setitem__(self, key_set: str, value: int, /) -> None: ...


def take_counter(
    store: CounterStore, key_set: str, initial: int, mode: CounterMode, wanted: str | int | None
) -> int:
    """Return the value to send. One that the card may keep is stored first."""
    if mode < CounterMode.HIGHER and wanted is not None and not _is_relative(wanted):
        return _absolute(wanted)
    if mode is CounterMode.NONE and wanted is None:
        return 0
    last = max(initial, store.get(key_set, 0))
    if wanted is None:
        # Some cards keep even an unchecked value, so that one is the last again.
        value = last + (mode >= CounterMode.HIGHER)
    else:
        value = last + int(wanted) if _is_relative(wanted) else _absolute(wanted)
    if not 0 <= value <= MAX_COUNTER:
        raise UsageError(f"The counter of key set {key_set} is at {last} and cannot be {value}.")
    if mode >= CounterMode.HIGHER and value > last:
        if value > last + MAX_STEP:
            raise UsageError(
                f"Counter {value:010X} is more than {MAX_STEP} above key set {key_set}'s "
                f"{last:010X}, and a card's counter cannot be lowered again. If the card is that "
                "far already, raise the key set's counter in the profile."
            )
        store[key_set] = value
    return value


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
