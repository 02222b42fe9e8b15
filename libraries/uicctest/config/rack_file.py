"""The rack file: the cards that share a campaign, each with its profile."""

from __future__ import annotations

from pathlib import Path
from typing import Literal

from pydantic import Field

from uicctest.config.profile import locate_profile
from uicctest.toml_file import BadFile, Table, read_toml

_KIND = "rack file"


class Slot(Table):
    card: str = Field(description='a value of CARD, such as "pcsc:0"')
    profile: str = Field(
        min_length=1, description="the card's profile, as a path from this file's folder"
    )


class _RackFile(Table):
    format: Literal[1] = Field(description="1, the version of the rack format")
    cards: dict[str, Slot] = Field(description="a table [cards.NAME] for each card")


def read_rack(path: Path) -> dict[str, Slot]:
    cards = _RackFile.check(read_toml(path, _KIND), path, _KIND).cards
    if not cards:
        raise BadFile(f"The {_KIND} {path} has no table [cards.NAME].")
    # Not checked again: pydantic refuses a path whose bytes the locale cannot decode.
    return {
        name: Slot.model_construct(
            card=slot.card, profile=str(locate_profile(slot.profile, path.parent).resolve())
        )
        for name, slot in cards.items()
    }
