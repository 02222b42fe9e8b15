"""One line of what `uicctest doctor` says."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum


class Level(StrEnum):
    OK = "ok"
    NOTE = "note"
    FAULT = "FAULT"
    SKIP = "skip"
    MAY = "may"


@dataclass(frozen=True, slots=True)
class Finding:
    level: Level
    subject: str
    text: str
    is_long: bool = False
    """Its lines may be broken at any space."""
