"""Stores why each test did not pass, from the errors that ended it."""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence
from dataclasses import replace
from enum import Enum, auto
from traceback import walk_tb
from typing import Any

from robot import result, running
from robot.errors import ExecutionStatus
from robot.libraries.BuiltIn import BuiltIn

from uicctest.adapters.python import raised_by_card_object
from uicctest.codec.frozen import frozen
from uicctest.errors import SKIPS, CardFault, Kind, LooseEnd, NotApplicable
from uicctest.listeners.lifecycle import Lifecycle
from uicctest.report.old_outputs import outcome_of_skip
from uicctest.report.outcome import LABEL, Outcome, label_in_suite
from uicctest.report.text import printable

_LONGEST_VALUE = 2000


class _Phase(Enum):
    SET_UP = auto()
    BODY = auto()
    TEARDOWN = auto()


@frozen
class _Cause:
    """One error that no step of the suite has caught."""

    outcome: Outcome
    message: str
    phase: _Phase = _Phase.BODY
    is_loose_end: bool = False
    unproved_codes: frozenset[str] = frozenset()
    """The profile's codes that the test had presented by then, for the first time."""
    doubt: str = ""
    """What the bench had done by then that may explain it. A later teardown explains nothing."""


def _kind_of(error: BaseException | None) -> Kind:
    if isinstance(error, ExecutionStatus):  # Robot's own: a signal, or a mistake in the suite
        return Kind.NOT_RUN if error.exit or error.skip else Kind.SUITE
    if not isinstance(error, Exception):  # a timeout of the suite's
        return Kind.SUITE
    kind = getattr(error, "kind", None)
    if isinstance(kind, Kind) and kind is not Kind.CARD:
        return kind
    if raised_by_card_object(error):
        return Kind.BENCH
    if kind is Kind.CARD:
        return Kind.CARD
    modules = (frame.f_globals.get("__name__", "") for frame, _ in walk_tb(error.__traceback__))
    if any(module.partition(".")[0] == "uicctest" for module in modules):
        return Kind.BENCH if isinstance(error, OSError) else Kind.LIBRARY
    # A check of another library, such as `Should Be Equal`, is a check of the card's answer.
    return Kind.CARD if isinstance(error, AssertionError) else Kind.SUITE


def _outcome_of(error: BaseException | None, message: str, is_skip: bool) -> Outcome:
    if isinstance(error, NotApplicable):
        return Outcome(kind=error.kind, reason=error.reason)
    if is_skip and not hasattr(error, "kind"):
        return outcome_of_skip(message)
    kind = _kind_of(error)
    if isinstance(error, CardFault):
        return Outcome(
            kind=kind, subject=error.subject, expected=error.expected, actual=error.actual
        )
    return Outcome(kind=kind)


def _decisive(causes: Sequence[_Cause], is_skipped: bool) -> Outcome:
    """Fail outranks Inconclusive, and that outranks a skip."""
    skips = [cause.outcome for cause in causes if cause.outcome.kind in SKIPS]
    failures = [cause for cause in causes if cause.outcome.kind not in SKIPS]
    if is_skipped and not skips:  # by a tag, or by --skiponfailure
        return Outcome(kind=Kind.NOT_RUN)
    is_ended = any(c.phase is not _Phase.TEARDOWN and not c.is_loose_end for c in causes)
    # A test that ended early leaves loose ends, whatever the card did.
    own = [c for c in failures if (not is_ended if c.is_loose_end else c.phase is _Phase.BODY)]
    for cause in failures:
        if cause.outcome.kind is Kind.BENCH:  # what the card does next may follow from it
            break
        if cause.outcome.kind is Kind.CARD and cause in own:
            further = dict.fromkeys(c.outcome for c in own if c.outcome != cause.outcome)
            return cause.outcome.model_copy(update={"further": tuple(further)})
    is_interrupted = skips and not is_skipped and causes[0].outcome.kind is Kind.NOT_RUN
    if not failures or is_interrupted:
        return skips[0] if skips else Outcome(kind=Kind.SUITE)
    first = failures[0]
    if first.outcome.kind is not Kind.CARD:
        return first.outcome
    kind = Kind.SET_UP if first.phase is _Phase.SET_UP else Kind.CLEAN_UP
    return first.outcome.model_copy(update={"kind": kind})


class Outcomes:
    """A listener. It comes last, when a test's status and message are final."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self, lifecycle: Lifecycle, redact: Callable[[str], str]) -> None:
        self._lifecycle = lifecycle
        self._redact = redact
        self._causes: dict[int, list[_Cause]] = {}
        """By the `id` of the running step, test or suite in which they arose."""

    def end_body_item(self, _data: object, step: Any) -> None:
        """Hand a failed step's causes up. One that passes has caught those within it."""
        causes = self._causes.pop(id(step), [])
        if step.type == step.EXCEPT and not step.not_run:
            self._causes.pop(id(step.parent), None)
        is_of_suite = isinstance(step.parent, result.TestSuite)
        if is_of_suite and step.type == step.TEARDOWN:
            self._store_for_tests_below(step.parent)  # before Robot adds to their messages
        elif step.failed or step.skipped:
            if step.failed:  # a template goes on after a row that is skipped
                causes = [c for c in causes if c.outcome.kind is not Kind.NOT_APPLICABLE]
            causes = causes or [self._cause_in(step)]
            if is_of_suite or isinstance(step.parent, result.TestCase):
                phases = {step.SETUP: _Phase.SET_UP, step.TEARDOWN: _Phase.TEARDOWN}
                causes = [replace(c, phase=phases.get(step.type, _Phase.BODY)) for c in causes]
            self._causes.setdefault(id(step.parent), []).extend(causes)

    def end_test(self, _data: running.TestCase, test: result.TestCase) -> None:
        causes = self._causes.pop(id(test), [])
        if BuiltIn().dry_run_active:
            return
        outcome = Outcome() if test.passed else self._outcome(test, causes)
        outcome.add_to(test.metadata)
        if outcome.kind and test.parent and "robot:exit" not in test.tags:
            outcome.add_to(test.parent.metadata, label_in_suite(test.message))

    def end_suite(self, _data: running.TestSuite, suite: result.TestSuite) -> None:
        self._store_for_tests_below(suite)
        self._causes.pop(id(suite), None)

    def _outcome(self, test: result.TestCase, causes: list[_Cause]) -> Outcome:
        if of_set_up := self._causes.get(id(test.parent)):
            return self._after_set_up(test, of_set_up)
        if "robot:exit" in test.tags:
            return Outcome(kind=Kind.NOT_RUN)
        if left := self._lifecycle.left_by_test:
            causes.append(replace(self._cause(left, str(left)), is_loose_end=True))
        if self._lifecycle.is_set_up_in_doubt and not test.skipped:
            return Outcome(kind=Kind.SET_UP)
        refused = self._lifecycle.codes_on_trial()[1]
        for at, cause in enumerate(causes):
            if cause.outcome.kind is Kind.CARD and cause.unproved_codes & refused:
                blamed = cause.outcome.model_copy(update={"kind": Kind.PROFILE})
                causes[at] = replace(cause, outcome=blamed)
            elif cause.outcome.kind is Kind.CARD and cause.doubt:
                update = {"kind": Kind.BENCH, "reason": f"{cause.message}\n{cause.doubt}"}
                causes[at] = replace(cause, outcome=cause.outcome.model_copy(update=update))
        return self._redacted(_decisive(causes, test.skipped), _LONGEST_VALUE)

    def _after_set_up(self, test: result.TestCase, causes: list[_Cause]) -> Outcome:
        outcome = _decisive(causes, test.skipped)
        if "robot:exit" in test.tags and outcome.kind not in SKIPS:
            outcome = outcome.model_copy(update={"reason": causes[0].message})
        return self._redacted(outcome, _LONGEST_VALUE)

    def _store_for_tests_below(self, suite: result.TestSuite) -> None:
        """After a set-up that did not pass, Robot calls no listener for the suites below."""
        if causes := self._causes.get(id(suite)):
            for test in suite.all_tests:
                if LABEL not in test.metadata:
                    outcome = self._after_set_up(test, causes)
                    outcome.add_to(suite.metadata, label_in_suite(test.message))

    def _cause_in(self, step: Any) -> _Cause:
        cause = self._cause(sys.exception(), step.message, step.skipped)
        if cause.outcome.kind is not Kind.CARD or not isinstance(step, result.Keyword):
            return cause
        named = cause.outcome.model_copy(update={"keyword": step.name})
        return replace(cause, outcome=self._redacted(named))

    def _cause(self, error: BaseException | None, message: str, is_skip: bool = False) -> _Cause:
        return _Cause(
            self._redacted(_outcome_of(error, message, is_skip)),
            message,
            is_loose_end=isinstance(error, LooseEnd),
            unproved_codes=self._lifecycle.codes_on_trial()[0],
            doubt=self._lifecycle.bench.ways.doubt,
        )

    def _redacted(self, outcome: Outcome, length: int | None = None) -> Outcome:
        texts = {name: value for name, value in outcome if type(value) is str and value}
        safe = {name: printable(self._redact(text))[:length] for name, text in texts.items()}
        further = tuple(self._redacted(each, length) for each in outcome.further)
        return outcome.model_copy(update={**safe, "further": further})
