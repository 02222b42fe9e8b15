"""What an output.xml keeps in its suites' metadata, for merging and for reruns.

`rebot --merge` drops the metadata of a test that it replaces, but keeps that of the suites.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, MutableMapping
from contextlib import suppress
from datetime import datetime
from typing import Literal
from zlib import crc32

from pydantic import BaseModel, ValidationError

from uicctest.campaigns.campaign import Campaign
from uicctest.campaigns.catalogue import Specification
from uicctest.campaigns.contents import contents_of
from uicctest.report.card_facts import CardFacts

_CARD_USE = "Card used at "
_CAMPAIGN = "Campaign "
_COMMAND = "Run with"


class CardUse(BaseModel, frozen=True, defer_build=True):
    """A card on which tests of a suite ran."""

    format: Literal[1] = 1
    facts: CardFacts
    variables: dict[str, str]
    """`CARD`, `PROFILE`, `ICS`, `BEARER` and `MANAGED_BY` where set, with absolute paths."""

    def add_to(self, metadata: MutableMapping[str, str]) -> None:
        text = self.model_dump_json(exclude={"facts": self._unknown_facts})
        if text not in metadata.values():  # the time keeps a merge from replacing it
            metadata[f"{_CARD_USE}{datetime.now():%Y-%m-%d %H:%M:%S.%f}"] = text

    @property
    def _unknown_facts(self) -> set[str]:
        return {name for name in CardFacts.__annotations__ if not getattr(self.facts, name)}

    @classmethod
    def all_in(cls, metadata: Mapping[str, str]) -> Iterator[CardUse]:
        for name, text in metadata.items():
            if name.startswith(_CARD_USE):
                with suppress(ValidationError):
                    yield cls.model_validate_json(text)


class CampaignUse(BaseModel, frozen=True, defer_build=True):
    """A campaign that the run was asked for."""

    format: Literal[1] = 1
    tag: str
    folder: str = ""
    contents: Specification | None = None
    """Of a lab's own campaign, so that the output alone gives the report."""

    @classmethod
    def of(cls, campaign: Campaign) -> CampaignUse:
        if campaign.is_shipped:
            return cls(tag=campaign.tag)
        return cls(tag=campaign.tag, folder=str(campaign.folder), contents=contents_of(campaign))

    def add_to(self, *suites_metadata: MutableMapping[str, str]) -> None:
        text = self.model_dump_json(exclude={"folder", "contents"} if not self.contents else None)
        # The checksum keeps a merge from replacing another campaign or version with this tag.
        version = f" {crc32(text.encode()):08X}" if self.contents else ""
        for metadata in suites_metadata:
            metadata[f"{_CAMPAIGN}{self.tag}{version}"] = text

    @classmethod
    def all_in(cls, metadata: Mapping[str, str]) -> Iterator[CampaignUse]:
        for name, text in metadata.items():
            if name.startswith(_CAMPAIGN):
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
