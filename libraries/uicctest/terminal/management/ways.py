"""What the card manager needs of a way to the issuer security domain."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import AbstractContextManager
from enum import StrEnum, auto
from typing import Protocol

from uicctest.codec.apdu import Command, Response


class WayName(StrEnum):
    """How a card is managed: over one of the bearers, or directly."""

    SMS = auto()
    CAT_TP = auto()
    HTTPS = auto()
    SCP02 = auto()
    SCP03 = auto()

    @property
    def is_direct(self) -> bool:
        return self in (WayName.SCP02, WayName.SCP03)


class Way(Protocol):
    def visit(self) -> AbstractContextManager[object]:
        """Enclose commands that belong together, such as those of one load file."""

    def send(self, commands: Sequence[Command], key_set: str | None) -> tuple[int, Response]:
        """Run commands up to the first that fails; return how many ran, and the last answer."""

    def script_size(self) -> int:
        """Return how many bytes of commands `send` takes. It falls after a refusal."""
