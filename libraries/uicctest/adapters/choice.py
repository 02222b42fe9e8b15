"""From the variable `CARD` to a card."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from uicctest.adapters.card import Card
from uicctest.adapters.pcsc import PcscCard
from uicctest.adapters.python import open_python_card
from uicctest.adapters.simulator import open_simulator
from uicctest.errors import CardUnavailable


def open_card(
    choice: str,
    variants: Sequence[str] = (),
    without: Sequence[str] = (),
    file_sets: Sequence[Path] = (),
) -> Card:
    """Open the card that `choice` names. The other arguments shape the simulator alone."""
    kind, _, detail = (part.strip() for part in choice.partition(":"))
    match kind.lower():
        case "simulator" if not detail:
            return open_simulator(variants, without, file_sets)
        case "pcsc":
            return PcscCard(detail)
        case "python":
            return open_python_card(detail)
    raise CardUnavailable(
        f"CARD is '{choice}'; expected simulator, pcsc, pcsc:<index or part of a reader's name> "
        "or python:<module>.<Class>."
    )
