"""Holds the waivers against the results: which failures they cover, and which do nothing."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from uicctest.campaigns.campaign import shipped_campaigns
from uicctest.campaigns.catalogue import CaseName, Specification
from uicctest.campaigns.contents import contents_of
from uicctest.report.result import Result
from uicctest.report.verdict import Verdict
from uicctest.report.waiver_sheet import Waiver, WaiverSheet
from uicctest.tables.header import key_of

# `TS 31.213 5.2.2.1-57a A title`, of which only the number is needed.
_NAMED_CASE = re.compile(
    r"(?P<of>.*?\w.*?[\s:,]+)??(?!31\.213|51\.01\d)(?P<number>S?\d+(?:\.\d+)+(?:-\d+)?[a-z]?)"
    r"(?:[\s:]+(?P<title>.*))?",
    re.IGNORECASE,
)


@dataclass(slots=True)
class WaiverUse:
    """What became of one waiver."""

    sheet: str
    waiver: Waiver
    results: list[Result] = field(default_factory=list)
    """Those of the test that it names, with all waivers applied."""
    fault: str = ""
    """Why it names no test."""

    @property
    def is_applied(self) -> bool:
        return any(self.waiver in result.waived_by for result in self.results)

    @property
    def problem(self) -> str:
        """Why its owner should look at it again."""
        verdicts = {result.verdict for result in self.results}
        if self.fault or self.is_applied:
            return self.fault
        if verdicts & {Verdict.FAIL, Verdict.WAIVED}:
            return "does not apply: the test has another failure"
        if verdicts and verdicts <= {Verdict.PASS, Verdict.NOT_APPLICABLE}:
            why = "passed" if Verdict.PASS in verdicts else "is not applicable"
            return f"no longer applies: the test {why}"
        return ""

    @property
    def state(self) -> str:
        return self.problem or (
            "applied" if self.is_applied else "not used: the test has no verdict"
        )


def _is_called(specification: Specification, name: str) -> bool:
    """`TS 31.213`, `31.213`, the tag and the folder all name 3GPP TS 31.213."""
    key, own = key_of(name), key_of(specification.name)
    return key in ("", own, key_of(specification.tag)) or (len(key) > 4 and own.endswith(key))


def _cases_named(waiver: Waiver, campaigns: Iterable[Specification]) -> list[CaseName]:
    """A number without a letter names each variant of its case."""
    if not (named := _NAMED_CASE.fullmatch(waiver.test)):
        return []
    found = [
        test.name
        for each in campaigns
        if _is_called(each, waiver.specification) and _is_called(each, named["of"] or "")
        for test in each.tests
        if named["number"].lower() in (test.name.case.lower(), test.name.number.lower())
    ]
    titled = {n.specification for n in found if key_of(n.title) == key_of(named["title"] or "")}
    return [name for name in found if name.specification in titled] or found


def _is_other_test(waiver: Waiver, result: Result) -> bool:
    def folded(name: str) -> str:
        return "".join(name.split()).casefold()

    names = (
        result.name,
        f"{result.suite}.{result.name}",
        f"{result.parent.full_name}.{result.name}",
    )
    is_of_suite = key_of(waiver.specification) in ("", key_of(result.suite))
    return is_of_suite and folded(waiver.test) in map(folded, names)


def _waived(result: Result, waivers: Sequence[Waiver]) -> Result:
    """Each of the test's failures needs a waiver. Only the card's failures can have one."""
    if result.verdict is not Verdict.FAIL:
        return result
    failures = (result.outcome, *result.outcome.further)
    if not all(any(waiver.covers(each) for waiver in waivers) for each in failures):
        return result
    return replace(result, waived_by=tuple(w for w in waivers if any(map(w.covers, failures))))


def apply_waivers(
    results: Sequence[Result], names: Sequence[CaseName | None], campaigns: Sequence[Specification]
) -> tuple[list[Result], list[WaiverUse]]:
    """`names` has the case that each result stands for. A sheet holds for its own run only."""
    by_sheet: dict[int, list[int]] = defaultdict(list)
    for at, result in enumerate(results):
        by_sheet[id(result.waivers)].append(at)
    runs: dict[WaiverSheet, list[int]] = defaultdict(list)
    for places in by_sheet.values():
        if sheet := results[places[0]].waivers:
            runs[sheet] += places
    uses: list[tuple[WaiverUse, list[int]]] = []
    waivers: dict[int, list[Waiver]] = defaultdict(list)
    for sheet, places in runs.items():
        for waiver in sheet.waivers:
            use, cases = WaiverUse(sheet.name, waiver), _cases_named(waiver, campaigns)
            numbers = {(name.specification, name.number) for name in cases}
            named = [
                at
                for at in places
                if (
                    (name.specification, name.number) in numbers
                    if (name := names[at])
                    else _is_other_test(waiver, results[at])
                )
            ]
            if len(tags := sorted({tag for tag, _ in numbers})) > 1:
                use.fault = f"names a case of {' and '.join(tags)}: add the column Specification"
                named = []
            elif not cases and not named and not _is_shipped_case(waiver):
                use.fault = "names no case"
            uses.append((use, named))
            for at in named:
                waivers[at].append(waiver)
    judged = [_waived(r, waivers[at]) if at in waivers else r for at, r in enumerate(results)]
    return judged, [replace(use, results=[judged[at] for at in named]) for use, named in uses]


def _is_shipped_case(waiver: Waiver) -> bool:
    """One sheet may serve several campaigns, of which this run has only one."""
    return any(_cases_named(waiver, [contents_of(each)]) for each in shipped_campaigns())
