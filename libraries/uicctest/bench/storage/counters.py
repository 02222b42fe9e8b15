"""A real card's counters, kept between runs in the user's data folder."""

from __future__ import annotations

import json
from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from weakref import WeakKeyDictionary

from uicctest.adapters.card import Card
from uicctest.bench.storage.data_folder import (
    FOLDER_VARIABLE,
    data_folder,
    read_stored,
    write_whole,
)
from uicctest.codec.ota.security import MAX_COUNTER
from uicctest.errors import CardUnavailable

FORMAT = 1
_MAX_SIZE = 1 << 20


_in_memory: WeakKeyDictionary[Card, dict[str, int]] = WeakKeyDictionary()


def counters_in_memory(card: Card) -> dict[str, int]:
    """Return the counters of a card that ends with this process."""
    return _in_memory.setdefault(card, {})


class CounterFile:
    """One file for each ICCID. It is read at each use, as another run may have used the card."""

    def __init__(self, card_name: Callable[[], str]) -> None:
        self._card_name = card_name

    @cached_property
    def path(self) -> Path:
        return data_folder() / "counters" / f"{self._card_name()}.json"

    def get(self, key_set: str, default: int, /) -> int:
        return self._read().get(key_set, default)

    def __setitem__(self, key_set: str, value: int, /) -> None:
        text = json.dumps({"format": FORMAT, "counters": {**self._read(), key_set: value}})
        try:
            write_whole(self.path, text + "\n")
        except OSError as error:
            raise self._unusable(f"cannot be written ({error.strerror})") from None

    def _read(self) -> dict[str, int]:
        try:
            stored = json.loads(read_stored(self.path, _MAX_SIZE))
        except FileNotFoundError:
            return {}
        except OSError as error:
            raise self._unusable(f"cannot be read ({error.strerror})") from None
        except (ValueError, RecursionError):
            raise self._unusable("is not JSON") from None
        if not isinstance(stored, dict) or stored.get("format") != FORMAT:
            raise self._unusable(f"does not have format {FORMAT}, the one that this version reads")
        counters = stored.get("counters")
        if not isinstance(counters, dict) or not all(
            type(value) is int and 0 <= value <= MAX_COUNTER for value in counters.values()
        ):
            raise self._unusable("does not hold a number for each key set")
        return counters

    def _unusable(self, reason: str) -> CardUnavailable:
        return CardUnavailable(
            f"The counter file {self.path} {reason}. Without it a counter could be used twice. "
            f"Mend it, or point {FOLDER_VARIABLE} at another folder and put the card's counters "
            "in the profile."
        )
