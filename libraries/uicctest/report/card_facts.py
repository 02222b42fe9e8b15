"""What a test was run on. Each test carries it as metadata, which survives any merging."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import fields
from importlib.metadata import version

from uicctest.codec.frozen import frozen

LABELS = {
    "card": "Card",
    "atr": "ATR",
    "protocol": "Protocol",
    "iccid": "ICCID",
    "serial": "Serial",
    "variants": "Variants",
    "profile": "Profile",
    "release": "Release",
    "bearer": "Bearer",
    "managed_by": "Managed by",
    "tool": "Tool",
    "statement": "Options statement",
    "supported": "Options supported",
    "unsupported": "Options not supported",
}


def this_tool() -> str:
    return f"uicctest {version('robotframework-uicctest')}"


@frozen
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
    serial: str = ""
    variants: str = ""
    managed_by: str = ""
    """Empty where applets are loaded over the bearer."""

    @property
    def is_built_in(self) -> bool:
        return self.card.strip().lower() == "simulator"

    def is_same_set_up(self, other: CardFacts) -> bool:
        """Whether a result on `other` may replace one on this card."""
        both = (self, other)
        # A test may end before the card answers, or have no reason to read its ICCID.
        for field in ("atr", "iccid", "profile", "bearer"):
            if len({getattr(facts, field) for facts in both} - {""}) > 1:
                return False
        if self.profile and other.profile and self._shape != other._shape:
            return False
        if all(facts.iccid and facts.card.strip().lower().startswith("pcsc") for facts in both):
            return True  # the card may have moved to another reader
        return self.card.strip().lower() == other.card.strip().lower()

    @property
    def _shape(self) -> tuple[str, ...]:
        """The simulator leaves out the options that the statement denies."""
        left_out = self.unsupported if self.is_built_in else ""
        return self.serial, self.variants, self.managed_by, left_out

    @classmethod
    def from_metadata(cls, metadata: Mapping[str, str]) -> CardFacts:
        return cls(**{field: metadata.get(label, "") for field, label in LABELS.items()})

    def as_metadata(self) -> dict[str, str]:
        return {LABELS[f.name]: value for f in fields(self) if (value := getattr(self, f.name))}
