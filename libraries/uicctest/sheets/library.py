"""`Library  uicctest.Sheet  apdu`: DataDriver with the project's own reader."""

from __future__ import annotations

import sys
from importlib.metadata import version
from pathlib import Path
from typing import Any

from DataDriver import DataDriver
from DataDriver.AbstractReaderClass import AbstractReaderClass
from DataDriver.ReaderConfig import TestCaseData
from robot import running
from robot.api.deco import keyword, library
from robot.libraries.BuiltIn import BuiltIn
from robot.model import Tags

from uicctest.errors import UsageError
from uicctest.listeners.sheet_suites import is_pabot_job, kinds_of_run, warn_once
from uicctest.sheets.cases import Case
from uicctest.sheets.expansion import SUITE_TAG, case_in, copy_fixtures, literal, place_of
from uicctest.sheets.kinds import KINDS, kinds_in, kinds_left_out, sheet_path
from uicctest.tables.table import SheetError


class _Reader(AbstractReaderClass):  # type: ignore[misc]
    """Hands DataDriver each case as an object, in which Robot finds nothing to evaluate."""

    def get_data_from_source(self) -> list[TestCaseData]:
        return [
            TestCaseData(
                literal(case.name),
                {"${rows}": case},
                [SUITE_TAG, *map(literal, case.tags)],
                literal(place_of(case)),
            )
            for case in self.kwargs["cases"]
        ]


@library(scope="SUITE", version=version("robotframework-uicctest"), listener="SELF")
class Sheet:
    """Replaces a suite's tests with those of a spreadsheet.

    ``kind`` is ``apdu``, ``ota``, ``api`` or ``files``. The file is the variable ``SHEET``, or else
    the shipped sample. The suites in ``suites/sheets`` show how the library is used.
    """

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self, kind: str) -> None:
        if kind not in KINDS:
            raise UsageError(f"A sheet's kind is one of {', '.join(KINDS)}; got '{kind}'.")
        self._kind = KINDS[kind]

    @keyword("Run Sheet Rows")
    def run_sheet_rows(self, rows: Any) -> None:
        """Runs the rows of one test, from a reset card. A failure names its row.

        Example:
        | `Run Sheet Rows` | ${rows} |
        """
        if not isinstance(rows, Case):
            raise UsageError("This keyword takes the rows that the library gives the template.")
        keywords: Any = BuiltIn().get_library_instance("uicctest")
        self._kind.run(keywords, keywords._bench, rows.steps)

    def start_suite(self, suite: running.TestSuite, _outcome: object) -> None:
        given = BuiltIn().get_variable_value("${SHEET}")
        try:
            if suite.tests:
                self._fill(suite, None if given is None else sheet_path(given))
        except Exception as error:
            # Left to Robot, a listener's error would not change the exit status.
            message = str(error) if isinstance(error, SheetError) else f"SHEET: {error!r}"
            suite.tests.clear()
            suite.tests.create("The Sheet Can Be Read", tags=[SUITE_TAG], error=message)

    def _fill(self, suite: running.TestSuite, given: Path | None) -> None:
        path = given or self._kind.sample
        if case := case_in(suite.tests[0]):
            if not f"{case.heading.source}, ".startswith(f"{path}, "):
                raise SheetError(f"SHEET became {path} during the run. Give it with --variable.")
            warn_once(suite, case.warnings)
            return
        # A job of pabot does not see the suites of the other jobs.
        in_run = set(KINDS) if is_pabot_job() else kinds_of_run(suite)
        others = [kind for kind in KINDS.values() if kind.name in in_run - {self._kind.name}]
        if given and others:
            held = kinds_in(given)
            others = [kind for kind in others if kind in held]
            if others and self._kind not in held:
                suite.tests.clear()
                return
        cases = self._kind.read(path)
        warn_once(suite, cases[0].warnings)
        if given and len(in_run) < len(KINDS):
            names = [kind.name for kind in kinds_in(given) if kind is not self._kind]
            warn_once(suite, kinds_left_out(given, names, in_run))
        self._drive(suite, cases)
        elsewhere = (case for kind in others for case in kind.read(given or kind.sample))
        if not suite.tests and not any(map(_is_picked, elsewhere)):
            raise SheetError(f"--include and --exclude leave no test of {path}.")

    def _drive(self, suite: running.TestSuite, cases: list[Case[Any]]) -> None:
        stand_in = suite.tests[0]
        stand_in.tags = [SUITE_TAG]
        # DataDriver's constructor parses the command line again, and so would wait for
        # `--argumentfile STDIN`, or stumble over the options of a program that embeds Robot.
        words, sys.argv = sys.argv, sys.argv[:1]
        try:
            driver = DataDriver(reader_class=_Reader, file_search_strategy="NONE", cases=cases)
        finally:
            sys.argv = words
        driver._start_suite(suite)
        for test in suite.tests:
            copy_fixtures(stand_in, test)


def _is_picked(case: Case[Any]) -> bool:
    options, tags = BuiltIn().get_variable_value("${OPTIONS}"), Tags([SUITE_TAG, *case.tags])
    return (not options.include or tags.match(options.include)) and not tags.match(options.exclude)
