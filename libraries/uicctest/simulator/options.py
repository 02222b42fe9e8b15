"""The optional features that a card may be built without, by their mnemonics."""

from __future__ import annotations

from uicctest.codec.frozen import frozen
from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal


@frozen
class Options:
    lacking: frozenset[str] = frozenset()

    def has(self, option: str) -> bool:
        return option not in self.lacking

    def require(self, option: str, sw: int = Sw.WRONG_DATA) -> None:
        if not self.has(option):
            raise Refusal(sw, f"the card is built without {option}")
