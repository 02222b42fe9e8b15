"""What a reader must know before trusting the verdicts."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from textwrap import shorten

from uicctest.adapters.simulator import is_simulators_atr
from uicctest.campaigns.campaign import shipped_campaigns
from uicctest.campaigns.catalogue import case_name
from uicctest.report.card_facts import CardFacts, this_tool
from uicctest.report.findings import Findings
from uicctest.report.result import Result
from uicctest.report.text import counted
from uicctest.report.verdict import Verdict


def is_simulator(facts: CardFacts) -> bool:
    """In a reader or behind a card object, its ATR gives it away."""
    with suppress(ValueError):
        return facts.is_built_in or is_simulators_atr(bytes.fromhex(facts.atr))
    return False


def simulator_notice(findings: Findings) -> str:
    simulated = [is_simulator(facts) for facts in findings.cards]
    if not any(simulated):
        return ""
    which = "These results" if all(simulated) else "Some of these results"
    return f"{which} come from the built-in simulator. They say nothing about a real card."


def _about_campaigns(findings: Findings) -> Iterator[str]:
    campaigns = [assessment.specification for assessment in findings.assessments]
    for each in campaigns:
        if each.faults:
            yield f"{each.name} cannot pass until it is mended: {'; '.join(each.faults)}."
    for tag in findings.unknown_campaigns:
        yield f"The output does not list the cases of the campaign {tag}, so the run cannot pass."
    if not campaigns and not findings.unknown_campaigns:
        tests = counted(len(findings.others), "test")
        yield f"No campaign is in this run. The verdict is on its {tests} alone."
    elif campaigns and {c.tag for c in shipped_campaigns()} - {c.tag for c in campaigns}:
        yield f"The verdict is on {' and '.join(each.name for each in campaigns)} alone."


def _about_supplements(findings: Findings) -> Iterator[str]:
    for each in findings.assessments:
        if failed := [c.name.number for c in each.supplements if c.verdict is Verdict.FAIL]:
            name = each.specification.name
            yield (
                f"The card failed {counted(len(failed), 'supplementary test')} of {name}: "
                f"{', '.join(failed)}. The run fails for that. The verdict on the published cases "
                f"does not count them, and is {each.whole.verdict}."
            )


def _cures(findings: Findings) -> list[str]:
    """Say what to mend, once for each kind of cause."""
    results: dict[str, list[Result]] = defaultdict(list)
    for result in findings.output.results:
        if result.verdict is Verdict.INCONCLUSIVE:
            results[result.outcome.cure].append(result)
    return [
        f"Inconclusive, {counted(len(alike), 'test')}. {cure} "
        f"The first is '{alike[0].name}': {shorten(alike[0].message, 400)}"
        for cure, alike in results.items()
    ]


def _about_waivers(findings: Findings) -> Iterator[str]:
    if waived := sum(bool(result.waived_by) for result in findings.output.results):
        yield f"{counted(waived, 'failure')} waived. A waived failure is not a pass."
    for use in findings.waivers:
        if use.problem:
            place = f"{use.sheet}, row {use.waiver.row}"
            yield f"The waiver for {use.waiver.test} ({place}) {use.problem}."


def notices(findings: Findings) -> list[str]:
    output, cards = findings.output, findings.cards
    said = []
    if output.is_cut:
        said.append(
            f"{output.path.name} ends early, so the run was killed or the file is damaged. "
            "No specification can pass."
        )
    if output.stopped_by:
        said.append(f"The run was stopped: {output.stopped_by}")
    said += _about_supplements(findings)
    said += _cures(findings)
    if not any(facts.atr for facts in cards):
        said.append("No card took part in this run. It may be a dry run.")
    wholes = [assessment.whole for assessment in findings.assessments]
    if not_run := sum(whole.counts[Verdict.NOT_RUN] for whole in wholes):
        total = sum(len(whole.cases) for whole in wholes)
        said.append(f"This is a partial run: {not_run:,} of {total:,} cases did not run.")
    said += _about_campaigns(findings)
    said += _about_waivers(findings)
    if len(cards) > 1:
        said.append(
            f"The results come from {len(cards)} cards or set-ups. "
            "A verdict speaks only for those on which the test ran."
        )
    if restored := sum(result.is_restored for result in output.results):
        said.append(
            f"A merge replaced {counted(restored, 'result')} with those of another card or set-up. "
            "The results of both count here, though Robot's log and report show only the later."
        )
    passed = (result for result in output.results if result.verdict is Verdict.PASS)
    if mended := sum(any(old.verdict is Verdict.FAIL for old in r.earlier) for r in passed):
        said.append(f"{counted(mended, 'test')} failed at first and passed when run again.")
    if failed := sum(result.verdict is Verdict.FAIL for result in findings.others):
        said.append(f"{counted(failed, 'test')} outside the specifications failed.")
    if alike := sum(bool(case_name(result.name, result.tags)) for result in findings.others):
        said.append(
            f"{counted(alike, 'test')} with the number and tag of a case did not come from "
            "the shipped suites. Such a test counts for no specification."
        )
    if tools := sorted({facts.tool for facts in cards} - {this_tool()}):
        said.append(
            f"The run was made by {', '.join(tools)}; the cases are those of {this_tool()}."
        )
    if output.problems:
        said.append(f"The run logged {counted(len(output.problems), 'warning')}.")
    return said
