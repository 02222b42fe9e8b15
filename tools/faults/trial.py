"""Runs tests on a sound card, and forks where one first reaches a mutant's code.

The child finishes that test on the faulty card and reports. The parent then finishes it on the
sound card, from the very same state, and is the control.
"""

from __future__ import annotations

import gc
import os
import pickle
import signal
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import Enum
from io import StringIO
from pathlib import Path
from typing import Any, BinaryIO, NoReturn

from robot import result, running
from robot.run import run as run_robot

from faults.cases import Case
from faults.mutant import Mutant, Original, Span
from faults.switch import Switchboard, wrap
from uicctest.bench.bench import Bench
from uicctest.errors import Kind
from uicctest.report.outcome import Outcome

_CPU_SECONDS = 30
_WARM_UP = "Warm-up"


class Verdict(Enum):
    PASS = "passed"
    FAIL = "failed"
    SKIP = "skipped"
    VOID = "void"
    """It did not pass, but the report would not call it Fail."""


@dataclass(frozen=True, slots=True)
class Run:
    case: str
    mutant: str | None
    verdict: Verdict
    message: str = ""


Plan = Mapping[Case, Sequence[Mutant]]


def mutants_of(plan: Plan) -> list[Mutant]:
    return list({mutant: None for mutants in plan.values() for mutant in mutants})


def run_plan(plan: Plan, every_pair: bool = False) -> list[Run]:
    """Run each case with its mutants. This changes the simulator for the rest of the process."""
    trial, errors = _Trial(plan, every_pair), StringIO()
    files = dict.fromkeys(case.file for case in plan)
    quiet = {"output": None, "log": None, "report": None, "loglevel": "NONE", "console": "none"}
    run_robot(*files, listener=trial, stdout=errors, stderr=errors, **quiet)
    if trial.is_child:
        os._exit(1)
    ran = {run.case for run in trial.runs if run.mutant is None}
    absent = [case.id for case in plan if case.id not in ran]
    return trial.runs + [Run(id_, None, Verdict.VOID, errors.getvalue()) for id_ in absent]


class _Trial:
    ROBOT_LISTENER_API_VERSION = 3
    ROBOT_LISTENER_PRIORITY = -1  # after the library's, which may fail a test

    def __init__(self, plan: Plan, every_pair: bool) -> None:
        self.runs: list[Run] = []
        self._every_pair = every_pair
        self._plan = {case.id: mutants for case, mutants in plan.items()}
        self._files: dict[Path, dict[str, str]] = {}
        for case in plan:
            self._files.setdefault(case.file, {})[case.id.partition("/")[2]] = case.id
        self._board = Switchboard(mutants_of(plan), self._reach)
        self._ids: dict[str, str] = {}
        self._case: str | None = None
        self._caught: dict[str, int] = {}
        """Each mutant that this file has caught, and how lately."""
        self._failed: set[str] = set()
        self._to_parent: BinaryIO | None = None
        self._is_past_body = False
        wrap(Bench, "undo_card_changes", self._undo_card_changes)

    @property
    def is_child(self) -> bool:
        return self._to_parent is not None

    def start_suite(self, data: running.TestSuite, _result: result.TestSuite) -> None:
        self._ids = self._files.get(data.source, {})
        self._caught.clear()  # so that a file's runs do not depend on the files before it
        data.tests = [test for test in data.tests if self._id_of(test)]
        if data.tests:  # or every child of the first test might load the probe
            data.tests.insert(0, data.tests[0].copy(name=_WARM_UP))

    def start_test(self, data: running.TestCase, _result: result.TestCase) -> None:
        board, self._case = self._board, self._id_of(data)
        mutants = self._plan[self._case] if self._case else ()
        self._is_past_body = False
        # Robot's model counts `[Setup]    NONE` as a set-up, though none runs.
        has_setup = data.has_setup and data.setup.name.upper() != "NONE"
        board.spans = {Span.TEST} if has_setup else set(Span)
        # Those that must run anyway come first, then the likeliest: rows come in like groups.
        board.waiting = sorted(mutants, key=lambda m: -self._caught.get(m.name, sys.maxsize))

    def start_keyword(self, _data: running.Keyword, outcome: result.Keyword) -> None:
        if outcome.type == outcome.TEARDOWN and not isinstance(outcome.parent, result.Keyword):
            self._board.spans, self._is_past_body = set(), True

    def end_keyword(self, _data: running.Keyword, outcome: result.Keyword) -> None:
        active = self._board.active
        if outcome.type == outcome.SETUP and isinstance(outcome.parent, result.TestCase):
            self._board.spans = set(Span)
            if active and not outcome.passed:
                self._board.mishap = f"the set-up failed: {outcome.message}"

    def end_test(self, _data: running.TestCase, outcome: result.TestCase) -> None:
        if self.is_child:
            self._report(outcome)
        if self._case:
            self.runs.append(Run(self._case, None, Verdict[outcome.status], outcome.message))
        self._case, self._board.spans = None, set()

    def _id_of(self, test: running.TestCase) -> str | None:
        return self._ids.get(test.name.partition(" ")[0])

    def _reach(self, mutant: Mutant) -> None:
        """Fork, unless the mutant is caught and the test has failed already."""
        assert self._case
        if mutant.name in self._caught and self._case in self._failed and not self._every_pair:
            return
        reading, writing = os.pipe()
        if not (child := os.fork()):
            os.close(reading)
            gc.disable()  # a collection would have every page copied
            signal.setitimer(signal.ITIMER_PROF, _CPU_SECONDS)
            self._to_parent = os.fdopen(writing, "wb")
            self._board.active, self._board.waiting = mutant, []
            return
        os.close(writing)
        with os.fdopen(reading, "rb") as pipe:
            answer = pipe.read()
        os.waitpid(child, 0)
        verdict, message = pickle.loads(answer) if answer else (Verdict.VOID, "it hung or died")
        self.runs.append(Run(self._case, mutant.name, verdict, message))
        if verdict is Verdict.FAIL:
            self._failed.add(self._case)
            self._caught[mutant.name] = len(self._failed)

    def _report(self, test: result.TestCase) -> NoReturn:
        board, verdict, message = self._board, Verdict[test.status], test.message
        assert self._to_parent
        outcome = Outcome.found_in(test.metadata)
        assert outcome and board.active
        is_own = outcome.kind is Kind.CARD
        if board.active.span is Span.WHOLE_BODY:  # such a card may be taken for a broken bench
            is_own = outcome.kind not in (Kind.SET_UP, Kind.CLEAN_UP)
        if verdict is Verdict.FAIL and (board.mishap or not is_own):
            verdict, message = Verdict.VOID, board.mishap or f"{outcome.kind}: {message}"
        with self._to_parent as pipe:
            pickle.dump((verdict, message), pipe)
        os._exit(0)

    def _undo_card_changes(self, original: Original, bench: Bench) -> Any:
        return [] if self.is_child and self._is_past_body else original(bench)
