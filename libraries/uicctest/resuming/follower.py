"""Follows a run: leaves out the finished tests, and keeps the checkpoint up to date."""

from __future__ import annotations

import hashlib
from pathlib import Path

from robot import result, running

from uicctest.report.card_facts import CardFacts
from uicctest.resuming.checkpoint import Checkpoint, remove_checkpoint
from uicctest.resuming.endings import INTERRUPTED, Ending, count_finished
from uicctest.resuming.parts import Position, heading_of
from uicctest.resuming.robot_internals import OutputSync, has_had_signal


def _digest_of_plan(top: running.TestSuite) -> str:
    names = "\n".join(test.full_name for test in top.all_tests)
    return hashlib.sha256(names.encode(errors="replace")).hexdigest()


class Follower:
    """A listener."""

    ROBOT_LISTENER_API_VERSION = 3
    ROBOT_LISTENER_PRIORITY = -1
    """After the libraries' listeners, which may add tests and give each its outcome."""

    def __init__(self, checkpoint: Checkpoint, results: Path, done: Position | None = None) -> None:
        self.has_other_tests = False
        """Whether the suites have changed since the first part. Then nothing is run."""
        self.has_begun = self.has_ended = False
        self._checkpoint = checkpoint
        self.results = results
        self.done = done
        self._half_done: running.TestSuite | None = None
        self._endings: list[Ending] = []

    @property
    def is_complete(self) -> bool:
        return self.has_ended and count_finished(self._endings) == len(self._endings)

    def start_suite(self, data: running.TestSuite, _outcome: result.TestSuite) -> None:
        if data.parent is None:
            self._start_run(data)
        if self.done and data is self._half_done:
            self._leave_out_tests(data, self.done.tests)

    def _start_run(self, top: running.TestSuite) -> None:
        checkpoint, plan = self._checkpoint, _digest_of_plan(top)
        if self.done and plan != checkpoint.plan:
            self.has_other_tests, top.suites, top.tests = True, [], []
            return
        OutputSync()
        if not checkpoint.part:
            remove_checkpoint(self.results)  # an earlier run's, whose output is gone by now
        checkpoint.plan = plan
        checkpoint.part_heading = heading_of(checkpoint.part_path(self.results))
        checkpoint.save(self.results)
        self.has_begun = True
        if self.done:
            self._half_done = top
            for count in self.done.suites:
                self._half_done.suites = self._half_done.suites[count:]
                self._half_done = self._half_done.suites[0]

    @staticmethod
    def _leave_out_tests(suite: running.TestSuite, count: int) -> None:
        suite.tests = [test for test in suite.tests if not test.tags.robot("exclude")][count:]

    def end_test(self, _data: running.TestCase, test: result.TestCase) -> None:
        if test.failed and has_had_signal():  # a keyword may have made it an error of its own
            test.metadata[INTERRUPTED] = "by a signal"
        self._endings.append(Ending.of(test.status, test.tags, test.metadata))
        checkpoint, open_suites, suite = self._checkpoint, {}, test.parent
        while suite:
            open_suites[suite.id], suite = dict(suite.metadata), suite.parent
        facts = CardFacts.from_metadata(test.metadata)
        is_new_card = bool(facts.atr) and facts not in checkpoint.cards
        if is_new_card or open_suites != checkpoint.open_suites:
            checkpoint.cards += [facts] * is_new_card
            checkpoint.open_suites = open_suites
            checkpoint.save(self.results)

    def end_suite(self, data: running.TestSuite, suite: result.TestSuite) -> None:
        if suite.has_teardown and suite.teardown.failed and has_had_signal():
            suite.metadata[INTERRUPTED] = "by a signal"
        self.has_ended = data.parent is None
