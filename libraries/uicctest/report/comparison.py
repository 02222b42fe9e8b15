"""What differs between two runs."""

from __future__ import annotations

from collections import defaultdict

from uicctest.codec.frozen import frozen
from uicctest.report.card_facts import LABELS
from uicctest.report.findings import ABSENT, Findings
from uicctest.report.result import Result
from uicctest.report.verdict import FAILURES, Verdict, of_test


@frozen
class Standing:
    verdict: Verdict = Verdict.NOT_RUN
    note: str = ABSENT


@frozen
class Change:
    origin: str
    """The specification or, for another test, its suite."""
    test: str
    before: Standing
    after: Standing


def _standings(findings: Findings) -> dict[tuple[str, str], tuple[str, Standing]]:
    """A conformance test is known by its number, as its title may be reworded."""
    standings = {}
    for assessment in findings.assessments:
        for check in assessment.checks:
            name, standing = check.name, Standing(check.verdict, check.note)
            key = assessment.specification.name, name.number
            standings[key] = f"{name.number} {name.title}", standing
    others: dict[tuple[str, str], list[Result]] = defaultdict(list)
    for result in findings.others:
        others[result.suite, result.name].append(result)
    for key, results in others.items():
        verdict = of_test(result.verdict for result in results)
        note = next(result.message for result in results if result.verdict is verdict)
        standings[key] = key[1], Standing(verdict, note)
    return standings


def changed_tests(first: Findings, second: Findings) -> list[Change]:
    """Return the tests with another verdict, and those that fail in another way."""
    olds, news = _standings(first), _standings(second)
    changes = []
    for key, (test, _) in {**olds, **news}.items():
        before, after = (each[key][1] if key in each else Standing() for each in (olds, news))
        if before.verdict != after.verdict or (after.verdict in FAILURES and before != after):
            changes.append(Change(key[0], test, before, after))
    return changes


def facts_side_by_side(first: Findings, second: Findings) -> list[tuple[str, str, str]]:
    def values(findings: Findings, label: str) -> str:
        stated = {facts.as_metadata().get(label, "") for facts in findings.cards}
        return " | ".join(sorted(stated - {""})) or "none"

    return [(label, values(first, label), values(second, label)) for label in LABELS.values()]
