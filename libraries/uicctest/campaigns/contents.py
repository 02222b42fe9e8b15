"""Reads a campaign's cases from its manifest and its suites."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache

from uicctest.campaigns.campaign import Campaign, option_problems, shipped_campaigns
from uicctest.campaigns.catalogue import (
    Area,
    CaseTest,
    Specification,
    expand_ids,
    in_clause_order,
    is_within,
    numbered,
)
from uicctest.campaigns.manifest import AreaEntry, read_areas


def specifications() -> tuple[Specification, ...]:
    return tuple(map(contents_of, shipped_campaigns()))


def contents_of(campaign: Campaign) -> Specification:
    return _read_once(campaign) if campaign.is_shipped else _read(campaign)


def _read(campaign: Campaign) -> Specification:
    manifest, entries = campaign.manifest, dict(campaign.manifest.areas)
    for name in manifest.area_files:
        more = read_areas(campaign.folder / name)
        if twice := sorted(more.keys() & entries.keys()):
            raise campaign.error(f"area_files: {name} has area {twice[0]} a second time")
        entries |= more
    tests, faults = _read_suites(campaign)
    areas = _areas(entries, [t for t in tests if not t.is_supplement], list(manifest.clauses))
    groups = {a.group: manifest.clauses.get(a.group, a.title) for a in areas if a.cases}
    faults += _faults(campaign, areas, tests)
    return Specification(
        manifest.tag,
        manifest.name,
        manifest.title,
        tuple(manifest.derived_from),
        groups,
        areas,
        tuple(tests),
        tuple(faults),
    )


_read_once = cache(_read)


def _read_suites(campaign: Campaign) -> tuple[list[CaseTest], list[str]]:
    from robot.errors import DataError

    from uicctest.campaigns.outline import outline, outline_by_robot

    try:
        listed = list(
            outline(campaign.folder) if campaign.is_shipped else outline_by_robot(campaign)
        )
    except DataError as error:
        return [], [error.message]
    tests, faults = [], []
    for title, tags, source, suite in listed:
        if name := numbered(title, campaign.tag):
            tests.append(CaseTest(name, tuple(sorted(tags)), source.name, suite))
        else:
            faults.append(f"'{title}' in {source.name} has no number, such as 1.1")
    return sorted(tests, key=lambda test: in_clause_order(test.name.case)), faults


def _nearest(number: str, clauses: Sequence[str]) -> str:
    return max((each for each in clauses if is_within(number, each)), key=len, default="")


def _numbers(clause: str, entry: AreaEntry, ids: str) -> list[str]:
    """An area with a reference has a table of ids. Without one, each case is a subclause."""
    return [f"{clause}{'-' if entry.area else '.'}{n}" for n in expand_ids(ids)]


def _areas(
    entries: dict[str, AreaEntry], tests: Sequence[CaseTest], clauses: Sequence[str]
) -> tuple[Area, ...]:
    """A case is one that an area lists, or that a test has the number of."""
    cases: dict[str, list[str]] = defaultdict(list)
    for clause, entry in entries.items():
        cases[clause] = _numbers(clause, entry, entry.cases)
    known, stated = {case for each in cases.values() for case in each}, list(entries)
    for test in tests:
        if (case := test.name.case) not in known:
            known.add(case)
            above = case.rpartition("-" if "-" in case else ".")[0]
            cases[clause := _nearest(case, stated) or above].append(case)
            title = test.suite.removeprefix(f"{clause} ")
            entries.setdefault(clause, AreaEntry.model_construct(title=title))
    return tuple(
        Area(
            clause,
            entry.area,
            entry.title,
            _nearest(clause, clauses) or clause,
            tuple(sorted(set(cases[clause]), key=in_clause_order)),
            tuple(entry.requirements.split()),
            entry.untested,
            tuple(_numbers(clause, entry, entry.inferred)),
        )
        for clause, entry in sorted(entries.items(), key=lambda item: in_clause_order(item[0]))
    )


def _faults(campaign: Campaign, areas: Sequence[Area], tests: Sequence[CaseTest]) -> Iterator[str]:
    if not tests:
        yield "its folder has no numbered test"
    for number, count in Counter(test.name.number for test in tests).items():
        if count > 1:
            yield f"{count} tests have the number {number}"
    cases = [case for area in areas for case in area.cases]
    cases += [test.name.case for test in tests if test.is_supplement]
    for index, condition in enumerate(campaign.manifest.conditions):
        for named in condition.cases.split():
            if not any(is_within(case, named) for case in cases):
                yield f"conditions.{index}.cases names {named}, which is no case or clause"
    yield from option_problems(campaign)
