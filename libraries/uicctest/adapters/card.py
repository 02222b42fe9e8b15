"""What the terminal needs of a card."""

from typing import Protocol, runtime_checkable

from uicctest.errors import CardUnavailable as CardUnavailable  # where older adapters find it


@runtime_checkable
class Card(Protocol):
    """A card that behaves as T=0, unless it has an attribute `uses_t1` that is true."""

    def reset(self) -> bytes:
        """Reset the card and return its ATR."""

    def transmit(self, apdu: bytes, /) -> bytes:
        """Send one command; return the response data and the status word.

        Return nothing if the card is mute. Raise `CardUnavailable` if it or the reader is gone.
        """

    def close(self) -> None:
        """Let go of the card."""


def protocol_of(card: Card) -> str:
    return "T=1" if getattr(card, "uses_t1", False) else "T=0"
