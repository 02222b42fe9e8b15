"""The files that each campaign needs on a card, under the identifiers of the card's profile."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cache
from typing import Any

from uicctest.codec.access_rules import Rule, decode_expanded
from uicctest.codec.file_control import EXPANDED_RULE, Structure
from uicctest.codec.file_set import FileDefinition, Location, parse_file_set
from uicctest.codec.selection import MF
from uicctest.config.profile import Profile
from uicctest.locations import DATA
from uicctest.terminal.files import FilePath
from uicctest.toml_file import read_toml

RULE_FILES = {"MF": 0x2F06, "ADF1": 0x6F06}
"""EF_ARR under each root (TS 102 221 13.4, TS 31.102 4.2.55)."""

_CARDS = DATA / "cards"
_OPEN_IDENTIFIERS = "ts103481"  # the one specification that leaves them to the card


@dataclass(frozen=True, slots=True)
class NeededFile:
    definition: FileDefinition
    rule: Rule
    is_standard: bool
    """The card's own version of it will do."""

    @property
    def location(self) -> Location:
        return self.definition.location

    @property
    def structure(self) -> Structure:
        return self.definition.control.structure

    @property
    def size(self) -> int:
        return self.definition.capacity or sum(map(len, self.definition.content))

    @property
    def record_length(self) -> int:
        return len(self.definition.content[0]) if self.structure.has_records else 0

    def __str__(self) -> str:
        return f"{self.definition.name} ({self.location})"


def path_to(location: Location, profile: Profile) -> FilePath:
    ids = tuple(fid.to_bytes(2) for fid in location.fids)
    if location.root == "MF":
        return FilePath(str(location), (MF, *ids))
    return FilePath(str(location), ids, profile.aids[location.root])


@cache
def _needs() -> dict[str, dict[str, Any]]:
    return dict(read_toml(_CARDS / "needs.toml", "list of test files")["campaigns"])


def campaign_titles() -> dict[str, str]:
    return {name: needs["title"] for name, needs in _needs().items()}


@cache
def _definitions() -> dict[Location, FileDefinition]:
    """A directory comes before its files."""
    definitions: dict[Location, FileDefinition] = {}
    for name in read_toml(_CARDS / "default" / "card.toml", "card")["file_sets"]:
        groups = read_toml(_CARDS / "default" / "files" / f"{name}.toml", "file set")
        del groups["format"]
        definitions |= {each.location: each for each in parse_file_set(groups)}
    return definitions


def needed_files(campaigns: Iterable[str], profile: Profile) -> list[NeededFile]:
    """Return each file once, and a directory before its files."""
    patterns = [
        (pattern, kind, campaign)
        for campaign in campaigns
        for kind in ("test", "standard")
        for pattern in _needs()[campaign][kind]
    ]
    files = []
    for location, definition in _definitions().items():
        for pattern, kind, campaign in patterns:
            if fnmatchcase(str(location), pattern):
                is_open = campaign == _OPEN_IDENTIFIERS
                place = _in_profile(location, profile) if is_open else location
                own = replace(_unlinked(definition), location=place)
                files.append(NeededFile(own, _rule(definition), is_standard=kind == "standard"))
                break
    return files


def _in_profile(location: Location, profile: Profile) -> Location:
    fids = []
    for depth, fid in enumerate(location.fids, 1):
        name = _definitions()[Location(location.root, location.fids[:depth])].name
        fids.append(int.from_bytes(profile.files.get(name, fid.to_bytes(2))))
    return Location(location.root, tuple(fids))


def _unlinked(definition: FileDefinition) -> FileDefinition:
    """TS 102 222 has no way to make a link, so it becomes a copy."""
    if definition.link is None:
        return definition
    target = _definitions()[definition.link]
    control = replace(definition.control, structure=target.control.structure)
    return replace(definition, control=control, content=target.content, link=None)


def _rule(definition: FileDefinition) -> Rule:
    security, root = definition.control.security, definition.location.root
    if security.tag == EXPANDED_RULE:
        return decode_expanded(security.value)
    records = _definitions()[Location(root, (RULE_FILES[root],))].content
    return decode_expanded(records[security.value[-1] - 1])
