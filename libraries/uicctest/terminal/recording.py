"""All that crossed the interface, kept in memory for a defect package. It holds secrets."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from uicctest.codec.frozen import frozen


@frozen
class CardReset:
    link: object
    atr: bytes


@dataclass(frozen=True, slots=True, repr=False)
class Transfer:
    link: object
    command: bytes
    response: bytes
    """Empty if the card was mute."""
    is_command_secret: bool
    is_response_secret: bool


@dataclass(frozen=True, slots=True, repr=False)
class PacketBuilt:
    raw: bytes
    description: str
    """Without secrets."""
    recipe: Mapping[str, str] = field(default_factory=dict)
    """What it takes to secure it again. Empty if it has no counter to check, or holds a secret."""


@frozen
class Step:
    text: str


Event = CardReset | Transfer | PacketBuilt | Step
