"""What the server needs of a bearer."""

from __future__ import annotations

from enum import IntEnum, StrEnum, auto
from typing import Protocol

from uicctest.codec.frozen import frozen
from uicctest.codec.ota.packet import Framing, ResponsePacket
from uicctest.terminal.ota.script import Script
from uicctest.terminal.ota.sender import Packet, Security

_MAY_BE_DROPPED = "A card may drop a packet so when its keys, counter, TAR or SPI are wrong."


@frozen
class Silence:
    """What the card did in place of a response."""

    text: str
    may_be_dropped: bool = False
    """Whether nothing else explains it."""

    def __str__(self) -> str:
        return f"{self.text} {_MAY_BE_DROPPED}" if self.may_be_dropped else self.text


class BearerName(StrEnum):
    """What carries scripts to the card."""

    SMS = auto()
    CAT_TP = auto()
    HTTPS = auto()


class Effort(IntEnum):
    """How far a bearer goes to get a response packet. Each level includes those before it."""

    NONE = 0
    """Take what has come already."""
    FETCH = 1
    """Fetch what the card has announced, and stop at a command that is the suite's."""
    POLL = 2
    """Ask a card that has announced nothing."""
    ANSWER_ALL = 3
    """Answer other proactive commands too."""


class DeliverReport(bytes):
    """The user data of an SMS-DELIVER-REPORT: a response packet behind its header."""


class Bearer(Protocol):
    framing: Framing

    def deliver(self, packet: Packet) -> None:
        """Send the packet. If an APDU carries it, the status word is left in `Link.last`."""

    def effort_due(self, packet: Packet) -> Effort:
        """Say how hard to look for the response to the packet that was just delivered."""

    def next_response(self, effort: Effort) -> bytes | ResponsePacket | None:
        """Return the next response packet, whichever command it answers."""

    def explain_silence(self, packet: Packet) -> Silence:
        """Say what the card did in place of a response, and what that may mean."""


class ScriptBearer(Bearer, Protocol):
    name: BearerName

    def pack(self, script: Script, to: str | bytes, security: Security, effort: Effort) -> Packet:
        """Build the packet, once any connection that it needs has been opened with this effort."""
