"""One line of what `uicctest doctor` says."""

from __future__ import annotations

from enum import StrEnum

from uicctest.codec.frozen import frozen


class Level(StrEnum):
    OK = "ok"
    NOTE = "note"
    FAULT = "FAULT"
    SKIP = "skip"
    MAY = "may"


@frozen
class Finding:
    level: Level
    subject: str
    text: str
    is_long: bool = False
    """Its lines may be broken at any space."""
