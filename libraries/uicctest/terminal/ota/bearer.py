"""What the server needs of a bearer."""

from __future__ import annotations

from enum import IntEnum
from typing import Protocol

from uicctest.codec.ota.packet import Framing
from uicctest.terminal.ota.sender import Packet


class Effort(IntEnum):
    """How far a bearer goes to get a response packet. Each level includes those before it."""

    NONE = 0
    """Take what has come already."""
    FETCH = 1
    """Fetch what the card has announced, and stop at a command that is the suite's."""
    POLL = 2
    """Ask a card that has announced nothing."""
    CLEAR_THE_WAY = 3
    """Answer other proactive commands too."""


class Bearer(Protocol):
    framing: Framing

    def deliver(self, packet: Packet) -> None:
        """Send the packet. The card's last status word is left in `Link.last`."""

    def effort_due(self, packet: Packet) -> Effort:
        """Say how hard to look for the response to the packet that was just delivered."""

    def next_response(self, effort: Effort) -> bytes | None:
        """Return the next response packet, whichever command it answers."""

    def explain_silence(self, packet: Packet) -> str:
        """Say what the card did in place of a response, and what that may mean."""
