"""What a whole campaign consists of: the specifications' areas, cases and requirements."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from uicctest.campaigns.campaign import shipped_campaigns
from uicctest.codec.frozen import frozen

SUPPLEMENTARY = "supplementary"
"""The tag of a test that is in a campaign's folder, but is no case of its specification."""
_NUMBERED_NAME = re.compile(r"(S?\d+(?:\.\d+)+(?:-\d+)?)([a-z]?) (.*)", re.DOTALL)


@frozen
class Area:
    """A clause with cases, or requirements, or both. Where it has both, they go together."""

    clause: str
    reference: str
    title: str
    group: str
    """The clause under which the report shows it."""
    cases: tuple[str, ...]
    requirements: tuple[str, ...]
    untested: Mapping[str, str]
    """The reason, for each requirement that no test covers."""
    inferred: tuple[str, ...] = ()
    """The cases whose numbers could not be read in the specification."""


@frozen
class CaseName:
    """What the name and the tags of a conformance test say."""

    specification: str
    case: str
    variant: str
    title: str

    @property
    def number(self) -> str:
        return self.case + self.variant


@frozen
class CaseTest:
    """The suites say which variants a case has, and which requirements each test covers."""

    name: CaseName
    tags: tuple[str, ...]
    """In lower case."""
    file: str
    suite: str

    @property
    def is_supplement(self) -> bool:
        """Its number is `S6.3.8.9-1`: the clause of its requirements, and a serial number."""
        return SUPPLEMENTARY in self.tags or self.name.case.startswith("S")


@frozen
class Specification:
    """All that the report needs of a campaign. An output.xml holds it for a lab's own."""

    tag: str
    name: str
    title: str
    derived_from: tuple[str, ...]
    clauses: Mapping[str, str]
    """The titles of the clauses by which areas are grouped."""
    areas: tuple[Area, ...]
    tests: tuple[CaseTest, ...]
    faults: tuple[str, ...]
    """What its author must mend before it can pass."""

    @property
    def origin(self) -> str:
        """What keeps a Pass from being one of the published cases, word for word."""
        said = []
        if self.derived_from:
            said.append(
                f"The cases of {self.name} are derived from {', '.join(self.derived_from)}. "
                "They are not a published test specification."
            )
        if rebuilt := len({test.name.case for test in self.tests if "reconstructed" in test.tags}):
            total = sum(len(area.cases) for area in self.areas)
            said.append(
                f"{rebuilt:,} of the {total:,} cases of {self.name} ({rebuilt / total:.0%}) are "
                "reconstructed, as their text was not available."
            )
        if inferred := sum(len(area.inferred) for area in self.areas):
            said.append(f"The numbers of {inferred:,} cases are inferred.")
        return " ".join(said)


def numbered(name: str, tag: str) -> CaseName | None:
    match = _NUMBERED_NAME.fullmatch(name)
    return CaseName(tag, match[1], match[2], match[3]) if match else None


def case_name(name: str, tags: Iterable[str]) -> CaseName | None:
    """Return the shipped case that a test's name and tags claim. A user's test may claim one."""
    folded = {tag.upper() for tag in tags}
    tag = next((each.tag for each in shipped_campaigns() if each.tag.upper() in folded), None)
    return numbered(name, tag) if tag else None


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
