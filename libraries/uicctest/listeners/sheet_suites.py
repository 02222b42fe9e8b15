"""Finds the suites of a run that take their tests from a sheet."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache

from robot import running
from robot.api import logger
from robot.libraries.BuiltIn import BuiltIn

LIBRARY = "uicctest.Sheet"
ANY_ROW = "rows"
"""The tag of the stand-in that lets robot's `--include` through to the rows."""


def kind_of(suite: running.TestSuite) -> str | None:
    """Return the kind of sheet for which a suite imports the library."""
    imports = (each for each in suite.resource.imports if each.name == LIBRARY and each.args)
    return next((each.args[0] for each in imports), None)


def _root(suite: running.TestSuite) -> running.TestSuite:
    while suite.parent:
        suite = suite.parent
    return suite


def kinds_of_run(suite: running.TestSuite) -> set[str]:
    kinds, waiting = set(), [_root(suite)]
    while waiting:
        suite = waiting.pop()
        waiting += suite.suites
        kinds.add(kind_of(suite))
    return {kind for kind in kinds if kind}


@lru_cache(maxsize=1)
def _warnings_given(_run: running.TestSuite) -> set[str]:
    return set()


def warn_once(suite: running.TestSuite, warnings: Iterable[str]) -> None:
    """Several suites may read one workbook, and each finds the worksheet that none of them uses."""
    given = _warnings_given(_root(suite))
    for warning in warnings:
        if warning not in given:
            given.add(warning)
            logger.warn(warning)


def is_pabot_job() -> bool:
    return BuiltIn().get_variable_value("${PABOTQUEUEINDEX}") is not None


class UnreadSheet:
    """A listener. Robot's `--include` drops a suite before its library can say a word."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self) -> None:
        self._has_looked = False

    def start_suite(self, suite: running.TestSuite, _outcome: object) -> None:
        if self._has_looked:
            return
        self._has_looked, variable = True, BuiltIn().get_variable_value
        is_at_risk = variable("${OPTIONS}").include and variable("${SHEET}")
        if is_at_risk and not is_pabot_job() and not kinds_of_run(suite):
            logger.warn(
                "SHEET is given, but none of its rows is in this run. To pick rows by tags of "
                f"your own, use `uicctest run`, or add `--include {ANY_ROW}`."
            )
