"""What a whole campaign consists of: the specifications' areas, cases and requirements."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from uicctest.locations import DATA

FOLDER = DATA / "requirements"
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
    specification = next((tag for tag in _index() if tag in folded), None)
    match = _NUMBERED_NAME.fullmatch(name)
    return (
        CaseName(specification, match[1], match[2], match[3]) if specification and match else None
    )


def is_within(number: str, clause: str) -> bool:
    return number == clause or number.startswith((f"{clause}.", f"{clause}-"))


def in_clause_order(number: str) -> list[int]:
    return [int(part) for part in re.findall(r"\d+", number)]


def read_data(path: Path) -> dict[str, Any]:
    entries = tomllib.loads(path.read_text(encoding="utf-8"))
    del entries["format"]
    return entries


def expand_ids(ranges: str) -> list[int]:
    """`1-3;7` stands for 1, 2, 3 and 7."""
    bounds = re.findall(r"(\d+)(?:-(\d+))?", ranges)
    return [n for first, last in bounds for n in range(int(first), int(last or first) + 1)]


@cache
def _index() -> dict[str, Any]:
    return read_data(FOLDER / "specifications.toml")


def specification_folders() -> dict[str, str]:
    """Return each specification's tag by the name of its folder."""
    return {entry["folder"]: tag for tag, entry in _index().items()}


@cache
def specifications() -> tuple[Specification, ...]:
    return tuple(_specification(tag, entry) for tag, entry in _index().items())


def _specification(tag: str, entry: Mapping[str, Any]) -> Specification:
    files = (FOLDER / entry["folder"]).glob("*.toml")
    areas = [_area(*item) for path in files for item in read_data(path).items()]
    areas.sort(key=lambda area: in_clause_order(area.clause))
    lost = max(0, entry["areas"] - sum(bool(area.cases) for area in areas))
    return Specification(tag, entry["name"], entry["title"], entry["clauses"], tuple(areas), lost)


def _area(clause: str, entry: Mapping[str, Any]) -> Area:
    # An area with a reference has a table of ids. Without one, each case is a subclause.
    joint = "-" if "area" in entry else "."
    return Area(
        clause,
        entry.get("area", ""),
        entry["title"],
        tuple(f"{clause}{joint}{n}" for n in expand_ids(entry.get("cases", ""))),
        tuple(entry.get("requirements", "").split()),
        entry.get("untested", {}),
    )
