"""A card that answers 90 00 to everything. No conformance test may pass on it."""

from faults.mutant import Mutant, Patch, Span
from uicctest.simulator.card import ATR, SimulatedCard

_OK = b"\x90\x00"


class AgreeableCard:
    is_volatile = True

    def reset(self) -> bytes:
        return ATR

    def transmit(self, apdu: bytes, /) -> bytes:
        return _OK

    def close(self) -> None:
        pass


# That card fails in the set-ups, which would hide a body that checks nothing.
AGREEABLE_AFTER_SET_UP = Mutant(
    "90 00 to everything",
    ("ts103481", "ts31213", "ts51013", "security", "ts51017", "interface"),
    [Patch(SimulatedCard, "transmit", lambda _original, _card, _apdu: _OK)],
    Span.WHOLE_BODY,
)
