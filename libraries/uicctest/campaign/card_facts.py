"""What a test was run on. Each test carries it as metadata, which survives any merging."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from importlib.metadata import version

LABELS = {
    "card": "Card",
    "atr": "ATR",
    "protocol": "Protocol",
    "iccid": "ICCID",
    "profile": "Profile",
    "release": "Release",
    "bearer": "Bearer",
    "tool": "Tool",
    "statement": "Options statement",
    "supported": "Options supported",
    "unsupported": "Options not supported",
}


def this_tool() -> str:
    return f"uicctest {version('robotframework-uicctest')}"


@dataclass(frozen=True, slots=True)
class CardFacts:
    card: str = ""
    atr: str = ""
    """Empty unless a card answered. A dry run has none."""
    protocol: str = ""
    iccid: str = ""
    profile: str = ""
    release: str = ""
    bearer: str = ""
    tool: str = ""
    statement: str = ""
    supported: str = ""
    unsupported: str = ""

    @classmethod
    def from_metadata(cls, metadata: Mapping[str, str]) -> CardFacts:
        return cls(**{field: metadata.get(label, "") for field, label in LABELS.items()})

    def as_metadata(self) -> dict[str, str]:
        return {LABELS[field]: value for field, value in asdict(self).items() if value}
