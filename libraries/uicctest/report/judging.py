"""Gives a test of an output.xml its result, from the outcome that the run stored."""

from __future__ import annotations

from dataclasses import dataclass, field

from uicctest.campaigns.campaign import NO_CAMPAIGN
from uicctest.campaigns.catalogue import case_name
from uicctest.campaigns.shipped_cases import LABEL
from uicctest.errors import SKIPS, Kind
from uicctest.report.card_facts import CardFacts
from uicctest.report.merge_markup import unmerge
from uicctest.report.old_outputs import infer_outcome
from uicctest.report.outcome import Outcome, label_in_suite
from uicctest.report.result import Attempt, Result, Suite
from uicctest.report.waiver_sheet import WaiverSheet

_NO_CARD = "No card took part, as in a dry run."
_NOT_RUN = Outcome(kind=Kind.NOT_RUN)


@dataclass(slots=True)
class Item:
    """A suite or a test, as the file has it."""

    anchor: str
    name: str
    suite: Suite
    """The suite itself, or that of a test."""
    parents: list[Item]
    """The innermost first."""
    tags: list[str] = field(default_factory=list)
    metadata: dict[str, str] = field(default_factory=dict)
    doc: str = ""
    status: str = ""
    message: str = ""
    teardown: tuple[str, str] = ("", "")
    """A suite's teardown: status and message, unless rebot has given them to its tests."""
    waivers: WaiverSheet | None = None


def judge(test: Item, facts: CardFacts, waivers: WaiverSheet | None) -> Result:
    message, earlier = unmerge(test.message)
    is_case = test.metadata.get(LABEL, NO_CAMPAIGN) != NO_CAMPAIGN or case_name(
        test.name, test.tags
    )
    stored = Outcome.found_in(test.metadata) or _stored_in_suite(test, message)
    outcome = stored or infer_outcome(test.status, message)
    if not stored and "robot:exit" in test.tags:
        outcome = _NOT_RUN
    elif not stored and outcome.kind is Kind.CARD and is_case and not facts.card:
        outcome = Outcome(kind=Kind.SUITE)  # the library was not even imported
    elif outcome.kind is None and test.status != "PASS":  # rebot has applied a suite's teardown
        outcome = Outcome(kind=Kind.CLEAN_UP) if test.status == "FAIL" else _NOT_RUN
    elif outcome.kind is None and not (facts.atr if is_case else facts.card):
        outcome, message = _NOT_RUN, _NO_CARD
    message, has_failed = outcome.reason or message, test.status == "FAIL"
    for status, text in (suite.teardown for suite in test.parents):
        if status == "FAIL" and outcome.kind not in SKIPS:
            lead = f"{message}\n\nAlso parent" if message else "Parent"
            message, has_failed = f"{lead} suite teardown failed:\n{text}", True
            outcome = outcome if outcome.kind else Outcome(kind=Kind.CLEAN_UP)
        elif status == "SKIP" and outcome.kind is None:
            outcome, message = _NOT_RUN, f"Skipped in parent suite teardown:\n{text}"
    return Result(
        test.anchor,
        test.parents[0].name,
        test.name,
        tuple(test.tags),
        outcome,
        message,
        facts,
        test.suite,
        case_of=test.metadata.get(LABEL, ""),
        has_failed=has_failed,
        waivers=waivers,
        doc=test.doc,
        earlier=tuple(filter(None, (_attempt(test, *each) for each in earlier))),
    )


def _stored_in_suite(test: Item, message: str) -> Outcome | None:
    if not message:
        return None
    label = label_in_suite(message)
    return next(filter(None, (Outcome.found_in(s.metadata, label) for s in test.parents)), None)


def _attempt(test: Item, status: str, message: str) -> Attempt | None:
    """Return None for a test that a stop kept from running."""
    outcome = _stored_in_suite(test, message) or infer_outcome(status, message)
    is_stopped = status == "FAIL" and outcome.kind is Kind.NOT_RUN
    return None if is_stopped else Attempt(outcome, outcome.reason or message)
