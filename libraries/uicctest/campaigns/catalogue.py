"""What a whole campaign consists of: the specifications' areas, cases and requirements."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache

from uicctest.campaigns.campaign import Campaign, shipped_campaigns
from uicctest.campaigns.manifest import AreaEntry, read_areas

_NUMBERED_NAME = re.compile(r"(\d+(?:\.\d+)+(?:-\d+)?)([a-z]?) (.*)", re.DOTALL)


@dataclass(frozen=True, slots=True)
class Area:
    """A clause with cases, or requirements, or both. Where it has both, they go together."""

    clause: str
    reference: str
    title: str
    cases: tuple[str, ...]
    requirements: tuple[str, ...]
    untested: Mapping[str, str]
    """The reason, for each requirement that no test covers."""


@dataclass(frozen=True, slots=True)
class Specification:
    tag: str
    name: str
    title: str
    clauses: Mapping[str, str]
    """The titles of the clauses by which areas are grouped."""
    areas: tuple[Area, ...]
    lost_areas: int


@dataclass(frozen=True, slots=True)
class CaseName:
    """What the name and the tags of a conformance test say."""

    specification: str
    case: str
    variant: str
    title: str

    @property
    def number(self) -> str:
        return self.case + self.variant


def case_name(name: str, tags: Iterable[str]) -> CaseName | None:
    """Return the case that a test's name and tags claim. A user's test may claim one too."""
    folded = {tag.upper() for tag in tags}
    specification = next((c.tag for c in shipped_campaigns() if c.tag.upper() in folded), None)
    match = _NUMBERED_NAME.fullmatch(name)
    return (
        CaseName(specification, match[1], match[2], match[3]) if specification and match else None
    )


def is_within(number: str, clause: str) -> bool:
    return number == clause or number.startswith((f"{clause}.", f"{clause}-"))


def in_clause_order(number: str) -> list[int]:
    return [int(part) for part in re.findall(r"\d+", number)]


def expand_ids(ranges: str) -> list[int]:
    """`1-3;7` stands for 1, 2, 3 and 7."""
    bounds = re.findall(r"(\d+)(?:-(\d+))?", ranges)
    return [n for first, last in bounds for n in range(int(first), int(last or first) + 1)]


def specification_folders() -> dict[str, str]:
    """Return each specification's tag by the name of its folder."""
    return {campaign.folder.name: campaign.tag for campaign in shipped_campaigns()}


@cache
def specifications() -> tuple[Specification, ...]:
    return tuple(map(_specification, shipped_campaigns()))


def _specification(campaign: Campaign) -> Specification:
    manifest, entries = campaign.manifest, dict(campaign.manifest.areas)
    for name in manifest.area_files:
        entries |= read_areas(campaign.folder / name)
    areas = [_area(clause, entries[clause]) for clause in sorted(entries, key=in_clause_order)]
    return Specification(
        manifest.tag, manifest.name, manifest.title, manifest.clauses, tuple(areas), 0
    )


def _area(clause: str, entry: AreaEntry) -> Area:
    # An area with a reference has a table of ids. Without one, each case is a subclause.
    joint = "-" if entry.area else "."
    cases = tuple(f"{clause}{joint}{n}" for n in expand_ids(entry.cases))
    requirements = tuple(entry.requirements.split())
    return Area(clause, entry.area, entry.title, cases, requirements, entry.untested)
