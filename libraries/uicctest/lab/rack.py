"""Calls the roll of a rack's cards, and hands them to pabot."""

from __future__ import annotations

import configparser
from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path

from uicctest.config.rack_file import Slot
from uicctest.errors import CardUnavailable
from uicctest.lab.contact import bench_for


def roll_call(slots: Mapping[str, Slot]) -> dict[str, str]:
    """Return each card's stored name. They are held all at once, as they will be in the run."""
    names: dict[str, str] = {}
    lasting: dict[str, str] = {}
    with ExitStack() as held:
        for label, slot in slots.items():
            try:
                with ExitStack() as opening:
                    bench = opening.enter_context(bench_for(slot.card, slot.profile))
                    names[label] = bench.identity.read_after_reset()
                    held.push(opening.pop_all())
            except CardUnavailable as error:
                raise CardUnavailable(f"cards.{label}: {error}") from None
            if bench.is_lasting and (twin := lasting.setdefault(names[label], label)) != label:
                raise CardUnavailable(
                    f"cards.{twin} and cards.{label} are both {names[label]}, and would share "
                    "their counters. Give each one's profile a `serial` of its own."
                )
    return names


def write_value_sets(slots: Mapping[str, Slot], path: Path) -> None:
    """Write pabot's resource file, which it interpolates. Pabot must run in UTF-8 mode."""
    sets = configparser.RawConfigParser()
    for number, slot in enumerate(slots.values(), 1):
        entries = {key: text.replace("%", "%%") for key, text in slot.model_dump().items()}
        # Pabot takes two sets with equal values for one.
        sets[f"card{number}"] = {**entries, "number": str(number)}
    with path.open("w", encoding="utf-8", errors="surrogateescape") as file:
        sets.write(file)
