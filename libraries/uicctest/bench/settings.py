"""What the user has chosen for a run."""

from __future__ import annotations

from pathlib import Path

from uicctest.codec.frozen import frozen


@frozen
class Settings:
    """The Robot variables that choose a card."""

    card: str = "simulator"
    profile: str | None = None
    bearer: str | None = None
    ics: str | None = None
    file_sets: tuple[Path, ...] = ()
    """The running campaign's own files, with which the built-in simulator is made."""
    refusal: str = ""
    """Why `card` stands for no card."""
    managed_by: str | None = None
    """How applets are loaded and deleted, in place of the profile's choice."""

    @property
    def is_built_in(self) -> bool:
        """Whether the card is the simulator in this process, which is new in each run."""
        return self.card.strip().lower() == "simulator"
