"""Copies the sheet that `WAIVERS` names into the output, which alone then gives the report."""

from __future__ import annotations

from robot import result, running
from robot.api import logger
from robot.libraries.BuiltIn import BuiltIn

from uicctest.listeners.applicability import replace_fixtures
from uicctest.locations import typed_path
from uicctest.report.waiver_sheet import read_waivers
from uicctest.tables.table import SheetError


class WaiverRecord:
    """A listener. A sheet that cannot be used stops the run before the first test."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self) -> None:
        self._is_read = False
        self._fault = ""

    def start_suite(self, suite: running.TestSuite, outcome: result.TestSuite) -> None:
        if not self._is_read:
            self._is_read = True
            try:
                _record(outcome)
            except SheetError as error:  # a listener's error would not stop the run
                self._fault = f"WAIVERS: {error}"
        if self._fault:
            suite.setup = suite.teardown = None

    def start_test(self, test: running.TestCase, _outcome: result.TestCase) -> None:
        if self._fault:
            replace_fixtures(test, "BuiltIn.Fatal Error", self._fault)


def _record(outcome: result.TestSuite) -> None:
    name = str(BuiltIn().get_variables(no_decoration=True).get("WAIVERS") or "NONE")
    if name.upper() == "NONE":
        return
    sheet, warnings = read_waivers(typed_path(name))
    for warning in warnings:
        logger.warn(warning)
    top = outcome
    while top.parent:
        top = top.parent
    sheet.add_to(outcome.metadata, top.metadata)  # a killed run never ends its top suite
