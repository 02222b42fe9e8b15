"""The built-in card."""

from __future__ import annotations

import logging
from collections.abc import Callable, Sequence
from pathlib import Path

from uicctest.adapters.card import Card
from uicctest.codec.cap.crash import LOGGER, Crash
from uicctest.errors import CardUnavailable
from uicctest.importing import collector_paused
from uicctest.locations import DATA, is_variant_file


def open_simulator(
    variants: Sequence[str] = (), without: Sequence[str] = (), file_sets: Sequence[Path] = ()
) -> Card:
    """Return a new simulated card, with these variants and without these options."""
    known = sorted(path.stem for path in (DATA / "cards" / "variants").glob("*.toml"))
    if unknown := [name for name in variants if name not in known and not is_variant_file(name)]:
        raise CardUnavailable(
            f"The simulator has no variant '{unknown[0]}'; known: {', '.join(known) or 'none'}. "
            "The name of your own file must end in .toml."
        )
    with collector_paused():
        from uicctest.simulator import SimulatedCard
        from uicctest.simulator.personalisation import PersonalisationError

    try:
        return SimulatedCard(variants=tuple(variants), without=without, file_sets=file_sets)
    except PersonalisationError as error:
        raise CardUnavailable(f"The simulator cannot be made: {error}") from None


class CrashWatch(logging.Handler):
    """Passes on the applets' crashes that any simulator in this process logs."""

    def __init__(self, report: Callable[[Crash], None]) -> None:
        super().__init__()
        self._report = report

    def start(self) -> None:
        logger = logging.getLogger(LOGGER)
        logger.setLevel(logging.DEBUG)  # the run's log level must not hide a crash
        logger.addHandler(self)

    def stop(self) -> None:
        logging.getLogger(LOGGER).removeHandler(self)

    def emit(self, record: logging.LogRecord) -> None:
        if isinstance(record.msg, Crash):
            self._report(record.msg)


def is_simulators_atr(atr: bytes) -> bool:
    """Behind a reader, the ATR is all that a variant or a test cannot change at will."""
    with collector_paused():
        from uicctest.simulator.atr import every_answer_to_reset

    return atr in every_answer_to_reset()
