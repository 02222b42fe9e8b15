"""Makes sure that a run goes on with the card on which it began."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing

from uicctest.adapters.choice import open_card
from uicctest.codec.hexstring import show
from uicctest.errors import CardFault, CardUnavailable
from uicctest.report.card_facts import CardFacts
from uicctest.terminal.iccid import identify
from uicctest.terminal.journal import Journal
from uicctest.terminal.link import Link
from uicctest.toml_file import BadFile


def require_same_cards(cards: Sequence[CardFacts], moved_to: str | None) -> None:
    """`moved_to` is a new value of `CARD`. No key or PIN is sent."""
    for first in {(each.card, each.iccid, each.atr): each for each in cards}.values():
        place = moved_to or first.card
        if first.is_built_in != CardFacts(card=place).is_built_in:
            raise BadFile(f"The run began on {first.card}, and cannot go on with {place}.")
        if first.is_built_in:
            continue
        name = f"the card {first.iccid}" if first.iccid else "a card"
        try:
            with closing(open_card(place)) as card:
                atr, iccid = identify(Link(card, Journal()))
        except (CardUnavailable, CardFault) as error:
            raise BadFile(f"The run needs {name} in {place}. {error}") from None
        if first.iccid not in ("", iccid):
            found = f"the card {iccid}" if iccid else "a card whose ICCID cannot be read"
        elif first.atr != show(atr):
            name, found = f"{name} with the ATR {first.atr}", f"one with the ATR {show(atr)}"
        else:
            continue
        raise BadFile(
            f"The run began on {name}, but {place} now has {found}. Put the first card back. "
            "If it is in another reader, name that with --variable CARD."
        )
