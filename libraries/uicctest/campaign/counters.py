"""A real card's counters, kept between runs in the user's data folder."""

from __future__ import annotations

import json
import os
from collections.abc import Callable
from functools import cached_property
from pathlib import Path

from uicctest.adapters.card import CardUnavailable
from uicctest.codec.ota.security import MAX_COUNTER

FOLDER_VARIABLE = "UICCTEST_DATA"
FORMAT = 1


def counters_folder() -> Path:
    from platformdirs import user_data_path

    chosen = os.environ.get(FOLDER_VARIABLE)
    return (Path(chosen) if chosen else user_data_path("uicctest", appauthor=False)) / "counters"


class CounterFile:
    """One file for each ICCID. It is read at each use, as another run may have used the card."""

    def __init__(self, read_iccid: Callable[[], str]) -> None:
        self._read_iccid = read_iccid

    @cached_property
    def path(self) -> Path:
        return counters_folder() / f"{self._read_iccid()}.json"

    def get(self, key_set: str, default: int, /) -> int:
        return self._read().get(key_set, default)

    def __setitem__(self, key_set: str, value: int, /) -> None:
        text = json.dumps({"format": FORMAT, "counters": {**self._read(), key_set: value}})
        draft = self.path.with_suffix(f".{os.getpid()}.new")
        try:
            # A kill at any point leaves the old file or the new one, never half of one.
            draft.parent.mkdir(parents=True, exist_ok=True)
            with draft.open("w", encoding="utf-8") as file:
                file.write(text + "\n")
                file.flush()
                os.fsync(file.fileno())
            draft.replace(self.path)
        except OSError as error:
            raise self._unusable(f"cannot be written ({error.strerror})") from None

    def _read(self) -> dict[str, int]:
        try:
            stored = json.loads(self.path.read_bytes())
        except FileNotFoundError:
            return {}
        except OSError as error:
            raise self._unusable(f"cannot be read ({error.strerror})") from None
        except ValueError:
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
