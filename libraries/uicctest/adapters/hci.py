"""The optional capability of a card whose contact C6 can be reached."""

from typing import Protocol, runtime_checkable


@runtime_checkable
class HciCard(Protocol):
    """Carries whole HCP messages (TS 102 622 5.1). The link layer and fragments are its affair."""

    def activate_swp(self) -> bytes | None:
        """Activate the SWP interface; return the card's first message, or None if it is silent."""

    def exchange_hcp(self, packet: bytes | None, /) -> bytes | None:
        """Send a message, if there is one; return the card's next, or None if it is silent."""
