"""Holds a run's results against the cases of its campaigns."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import groupby

from uicctest.campaigns.catalogue import SUPPLEMENTARY, Area, CaseName, Specification
from uicctest.errors import Kind
from uicctest.report.card_facts import CardFacts
from uicctest.report.causes import Cause, Failure, causes_of
from uicctest.report.output import Output
from uicctest.report.result import Result
from uicctest.report.scope import Scope
from uicctest.report.verdict import FAILURES, Verdict, of_case, of_group, of_test
from uicctest.report.waiving import WaiverUse, apply_waivers

MARKS = {
    "erratum": "corrects a value that the specification misprints",
    "reconstructed": "is rebuilt from the requirements, as the case's text was not available",
    "inferred": "has a number that could not be read in the specification either",
    SUPPLEMENTARY: "is derived from the requirements, and is no published case",
    "rerun": "replaces an earlier result",
}
"""Each mark with its meaning. A test has those that are among its tags."""
ABSENT = "It is not in this run."


@dataclass(slots=True)
class Check:
    """A conformance test with its results: none if it is absent, several for several cards."""

    name: CaseName
    tags: frozenset[str]
    """In lower case."""
    results: list[Result] = field(default_factory=list)

    @property
    def verdict(self) -> Verdict:
        if not self.results:
            return Verdict.NOT_RUN
        # What one bearer's run leaves to another is settled by the other's result.
        tried = (result for result in self.results if result.outcome.kind is not Kind.OTHER_BEARER)
        return of_test(result.verdict for result in tried)

    @property
    def decisive(self) -> Result | None:
        """The result that gives the verdict."""
        verdict = self.verdict
        return next((result for result in self.results if result.verdict is verdict), None)

    @property
    def note(self) -> str:
        return self.decisive.note if self.decisive else ABSENT

    @property
    def marks(self) -> list[str]:
        was_rerun = any(result.earlier for result in self.results)
        return [mark for mark in MARKS if (was_rerun if mark == "rerun" else mark in self.tags)]

    @property
    def doc(self) -> str:
        return next((result.doc for result in self.results if result.doc), "")


@dataclass(frozen=True)
class Case:
    number: str
    checks: list[Check]

    @cached_property
    def verdict(self) -> Verdict:
        return of_case(check.verdict for check in self.checks)

    @property
    def is_absent(self) -> bool:
        return not any(check.results for check in self.checks)

    @property
    def title(self) -> str:
        return "; ".join(check.name.title for check in self.checks)

    @property
    def marks(self) -> list[str]:
        return list(dict.fromkeys(mark for check in self.checks for mark in check.marks))

    @property
    def note(self) -> str:
        notes = (check.note for check in self.checks if check.verdict is self.verdict)
        return next(notes, "There is no test for it.")


@dataclass(frozen=True)
class Group:
    """The cases of an area, a clause or a specification."""

    number: str
    title: str
    cases: list[Case]
    parts: list[Group] = field(default_factory=list)
    reference: str = ""
    has_gap: bool = False
    """Whether something that is no case keeps it from passing."""

    @cached_property
    def is_absent(self) -> bool:
        """The report gives such an area one line, so that its size follows the run."""
        return all(case.is_absent for case in self.cases)

    @cached_property
    def counts(self) -> Counter[Verdict]:
        return Counter(case.verdict for case in self.cases)

    @property
    def verdict(self) -> Verdict:
        return of_group([*self.counts, *[Verdict.NOT_RUN] * self.has_gap])


@dataclass(frozen=True)
class Requirement:
    area: Area
    name: str
    checks: list[Check]

    @cached_property
    def verdict(self) -> Verdict:
        return of_group(c.verdict for c in self.checks) if self.checks else Verdict.NOT_COVERED

    @property
    def is_absent(self) -> bool:
        return not any(check.results for check in self.checks)

    @property
    def reason(self) -> str:
        return "" if self.checks else self.area.untested.get(self.name, "")


@dataclass(frozen=True)
class Assessment:
    """How the card did in one specification."""

    specification: Specification
    whole: Group
    requirements: list[Requirement]
    supplements: list[Check]
    """They are no part of `whole`, so they change neither its verdict nor its counts."""

    @property
    def checks(self) -> list[Check]:
        return [check for case in self.whole.cases for check in case.checks] + self.supplements

    def covered_by(self, supplement: Check) -> list[str]:
        return [r.name for r in self.requirements if _covers(supplement, r.area, r.name)]

    @cached_property
    def requirement_counts(self) -> Counter[Verdict]:
        return Counter(requirement.verdict for requirement in self.requirements)

    @cached_property
    def _absent_area_of(self) -> dict[str, str]:
        areas = (area for clause in self.whole.parts for area in clause.parts if area.is_absent)
        return {case.number: area.number for area in areas for case in area.cases}

    def place_of(self, check: Check) -> str:
        """Return the number of the line that stands for a test: its case's, or else its area's."""
        return self._absent_area_of.get(check.name.case, check.name.case)

    def requirements_by_area(self) -> Iterator[tuple[Area, list[Requirement], bool]]:
        """Yield each area that has requirements, with them, and whether the run left it out."""
        absent = set(self._absent_area_of.values())
        for clause, alike in groupby(self.requirements, key=lambda each: each.area.clause):
            listed = list(alike)
            is_left_out = self.whole.is_absent or clause in absent
            yield listed[0].area, listed, is_left_out and all(each.is_absent for each in listed)


@dataclass(frozen=True)
class Findings:
    output: Output
    assessments: list[Assessment]
    others: list[Result]
    """The results that stand for no case: sheets, examples and the user's own tests."""
    unknown_campaigns: list[str]
    waivers: list[WaiverUse]

    @property
    def verdict(self) -> Verdict:
        apart = [r.verdict for r in self.others] + [c.verdict for c in self.supplements]
        failures = [verdict for verdict in apart if verdict in (*FAILURES, Verdict.WAIVED)]
        parts = [each.whole.verdict for each in self.assessments]
        has_gap = (self.output.is_cut and not parts) or bool(self.unknown_campaigns)
        parts = (parts or [result.verdict for result in self.others]) + [Verdict.NOT_RUN] * has_gap
        return of_group(failures + parts)

    @property
    def supplements(self) -> list[Check]:
        return [check for each in self.assessments for check in each.supplements]

    @cached_property
    def cards(self) -> Counter[CardFacts]:
        """Each card or set-up that was used, with its number of results."""
        counts = Counter(result.facts for result in self.output.results if result.facts.card)
        # A test that never reached the card, or had no reason to read its ICCID, knows less.
        for partial in sorted(counts, key=lambda facts: len(facts.as_metadata())):
            known = partial.as_metadata().items()
            fuller = [facts for facts in counts if known < facts.as_metadata().items()]
            if fuller:
                count = counts.pop(partial)
                counts[fuller[0]] += count if len(fuller) == 1 else 0
        return counts

    def card_number(self, result: Result) -> int | None:
        return next((n for n, facts in enumerate(self.cards, 1) if facts == result.facts), None)

    def failures(self, verdict: Verdict = Verdict.FAIL) -> Iterator[Failure]:
        for assessment in self.assessments:
            for check in assessment.checks:
                for result in check.results:
                    if result.verdict is verdict:
                        yield Failure(assessment.specification.name, check.marks, result)
        yield from (Failure(r.suite, [], r) for r in self.others if r.verdict is verdict)

    @cached_property
    def causes(self) -> list[Cause]:
        return causes_of(self.failures())


def _covers(supplement: Check, area: Area, requirement: str) -> bool:
    clause = supplement.name.case.removeprefix("S").partition("-")[0]
    return requirement.lower() in supplement.tags and (clause == area.clause or not area.reference)


def _folded(tags: Iterable[str]) -> frozenset[str]:
    return frozenset(tag.lower() for tag in tags)


def assess(output: Output) -> Findings:
    scope = Scope(output)
    campaigns = scope.specifications
    known = {(s.tag, case) for s in campaigns for area in s.areas for case in area.cases}
    known |= {(s.tag, test.name.case) for s in campaigns for test in s.tests}
    checks: dict[tuple[str, str], dict[str, Check]] = defaultdict(dict)
    inferred = {(s.tag, case) for s in campaigns for area in s.areas for case in area.inferred}
    for test in (test for campaign in campaigns for test in campaign.tests):
        is_inferred = (test.name.specification, test.name.case) in inferred
        check = Check(test.name, _folded(test.tags + ("inferred",) * is_inferred))
        checks[test.name.specification, test.name.case][test.name.variant] = check
    others = []
    claimed = map(scope.case_of, output.results)
    names = [n if n and (n.specification, n.case) in known else None for n in claimed]
    results, waivers = apply_waivers(output.results, names, campaigns)
    for result, name in zip(results, names, strict=True):
        if name is None:
            others.append(result)
            continue
        variants = checks[name.specification, name.case]
        check = variants.setdefault(name.variant, Check(name, _folded(result.tags)))
        check.results.append(result)
    assessments = [_assess(each, checks, output.is_cut) for each in campaigns]
    return Findings(replace(output, results=results), assessments, others, scope.unknown, waivers)


def _assess(
    specification: Specification, checks: dict[tuple[str, str], dict[str, Check]], is_cut: bool
) -> Assessment:
    def group_of(area: Area) -> Group:
        cases = [Case(n, list(checks[specification.tag, n].values())) for n in area.cases]
        return Group(area.clause, area.title, cases, reference=area.reference)

    def joined(number: str, title: str, parts: list[Group], has_gap: bool = False) -> Group:
        cases = [case for part in parts for case in part.cases]
        return Group(number, title, cases, parts, has_gap=has_gap)

    with_cases = [area for area in specification.areas if area.cases]
    areas = {area.clause: group_of(area) for area in with_cases}
    clauses = [
        joined(clause, title, [areas[a.clause] for a in with_cases if a.group == clause])
        for clause, title in specification.clauses.items()
    ]
    # What is cut off may be a teardown that failed.
    has_gap = is_cut or bool(specification.faults)
    whole = joined(specification.name, specification.title, clauses, has_gap)
    requirements = []
    for area in specification.areas:
        # A test area's requirements, such as CRRN1, have their names in common with other areas'.
        scope = group_of(area) if area.reference else areas.get(area.clause, whole)
        candidates = [check for case in scope.cases for check in case.checks]
        for name in area.requirements:
            tag = name.lower()
            requirements.append(Requirement(area, name, [c for c in candidates if tag in c.tags]))
    names = (test.name for test in specification.tests if test.is_supplement)
    supplements = [checks[name.specification, name.case][name.variant] for name in names]
    for each in requirements:
        if not each.checks:  # the published cases alone judge a requirement that they cover
            each.checks.extend(c for c in supplements if _covers(c, each.area, each.name))
    return Assessment(specification, whole, requirements, supplements)
