"""Skips the conformance tests that the options statement excludes."""

from __future__ import annotations

from robot import result, running
from robot.utils import escape

from uicctest.campaigns.applicability import Statement, exclusion
from uicctest.campaigns.catalogue import numbered
from uicctest.campaigns.membership import campaign_behind
from uicctest.errors import CardUnavailable, UsageError
from uicctest.listeners.lifecycle import Lifecycle


def replace_fixtures(test: running.TestCase, keyword: str, text: str) -> None:
    test.setup.config(name=keyword, args=[escape(text)])
    test.teardown = None


def _exclusion(test: running.TestCase, statement: Statement) -> str | None:
    campaign = campaign_behind(test.name, test.tags, test.source)
    name = numbered(test.name, campaign.tag) if campaign else None
    return exclusion(campaign, name.case, statement) if campaign and name else None


class Applicability:
    """A listener. It decides by a test's campaign and number, so no suite holds a condition."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self, lifecycle: Lifecycle) -> None:
        self._lifecycle = lifecycle
        self._statement: Statement | None = None
        self._fault = ""

    def start_suite(self, suite: running.TestSuite, _outcome: result.TestSuite) -> None:
        self._statement, self._fault = None, ""
        if not self._lifecycle.chosen_settings().ics:
            return
        bench = self._lifecycle.bench
        try:
            statement, _ = bench.statement, bench.bearer
        except (CardUnavailable, UsageError) as error:  # a listener's error would not stop the run
            self._fault = str(error)  # for the first test, whose message the console shows
            suite.setup = suite.teardown = None
            return
        self._statement = statement
        if statement and all(_exclusion(test, statement) for test in suite.all_tests):
            suite.setup = suite.teardown = None  # they may need what the card lacks

    def start_test(self, test: running.TestCase, _outcome: result.TestCase) -> None:
        if self._fault:
            replace_fixtures(test, "BuiltIn.Fatal Error", self._fault)
        elif self._statement and (reason := _exclusion(test, self._statement)):
            replace_fixtures(test, "Skip As Not Applicable", reason)
