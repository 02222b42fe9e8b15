"""What an output.xml keeps in its suites' metadata, for merging and for reruns.

`rebot --merge` drops the metadata of a test that it replaces, but keeps that of the suites.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, MutableMapping
from contextlib import suppress
from datetime import datetime
from typing import Literal

from pydantic import BaseModel, ValidationError

from uicctest.report.card_facts import CardFacts

_CARD_USE = "Card used at "
_COMMAND = "Run with"


class CardUse(BaseModel, frozen=True, defer_build=True):
    """A card on which tests of a suite ran."""

    format: Literal[1] = 1
    facts: CardFacts
    variables: dict[str, str]
    """`CARD`, `PROFILE`, `ICS` and `BEARER` where they were set, with absolute paths."""

    def add_to(self, metadata: MutableMapping[str, str]) -> None:
        text = self.model_dump_json(exclude={"facts": self._unknown_facts})
        if text not in metadata.values():  # the time keeps a merge from replacing it
            metadata[f"{_CARD_USE}{datetime.now():%Y-%m-%d %H:%M:%S.%f}"] = text

    @property
    def _unknown_facts(self) -> set[str]:
        return {name for name in CardFacts.__slots__ if not getattr(self.facts, name)}

    @classmethod
    def all_in(cls, metadata: Mapping[str, str]) -> Iterator[CardUse]:
        for name, text in metadata.items():
            if name.startswith(_CARD_USE):
                with suppress(ValidationError):
                    yield cls.model_validate_json(text)


class Command(BaseModel, frozen=True, defer_build=True):
    """What `uicctest run` was given, beside the card."""

    format: Literal[1] = 1
    paths: list[str] = []
    pythonpath: list[str] = []
    variable_files: list[str] = []
    variables: dict[str, str] = {}
    withheld: list[str] = []
    """The names of the other variables. Their values may be keys, so they are not kept."""

    def add_to(self, metadata: MutableMapping[str, str]) -> None:
        metadata[_COMMAND] = self.model_dump_json()

    @classmethod
    def found_in(cls, metadata: Mapping[str, str]) -> Command | None:
        with suppress(ValidationError):
            return cls.model_validate_json(metadata.get(_COMMAND, ""))
        return None
