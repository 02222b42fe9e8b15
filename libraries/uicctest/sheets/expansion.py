"""Turns a sheet's rows into tests before Robot chooses among them."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from robot import running
from robot.api import SuiteVisitor
from robot.conf import RobotSettings
from robot.errors import DataError
from robot.utils import normalize
from robot.variables import Variables

from uicctest.listeners.sheet_suites import kind_of, kinds_of_run
from uicctest.sheets.cases import Case
from uicctest.sheets.kinds import KINDS, kinds_in, kinds_left_out, sheet_path

SUITE_TAG = "sheet"
"""Every row has it. The other tags of a suite's stand-in tests are not passed on."""


def literal(text: str) -> str:
    """Escape what Robot would evaluate in a test's name, tags or documentation."""
    return re.sub(r"\\|[$@&%](?=\{)", r"\\\g<0>", text)


def place_of(case: Case[Any]) -> str:
    return f"{case.heading.source}, row {case.heading.row}"


def case_in(test: running.TestCase) -> Case[Any] | None:
    """Return the case of a test that `RowExpansion` has made."""
    arguments = getattr(test.body[0], "args", ()) if test.body else ()
    return arguments[0] if arguments and isinstance(arguments[0], Case) else None


def copy_fixtures(source: running.TestCase, test: running.TestCase) -> None:
    """Shared, the set-up that skips one destructive test would skip every test after it."""
    test.config(setup=source.setup.copy(), teardown=source.teardown.copy())


def with_rows_expanded(options: Mapping[str, Any]) -> dict[str, Any]:
    """Return robot's options, with what lets `--test`, `--rerunfailed` and `--include` see rows.

    A `SHEET` that cannot be used raises `SheetError`, before any card is touched.
    """
    return {
        **options,
        "prerunmodifier": [RowExpansion(_sheet_in(options)), *options.get("prerunmodifier", ())],
        "listener": [Escaping(), *options.get("listener", ())],
    }


def _sheet_in(options: Mapping[str, Any]) -> object:
    variables = Variables()
    for name, arguments in RobotSettings(
        variablefile=options.get("variablefile", [])
    ).variable_files:
        with suppress(DataError):  # robot reports it
            variables.set_from_file(name, arguments)
    sheet = variables.store.get("SHEET", None, decorated=False)
    for variable in options.get("variable", ()):
        name, _, value = variable.partition(":")
        if normalize(name, ignore="_") == "sheet":
            sheet = re.sub(r"^ [^:]+:", "", value)  # `NAME: type:value`
    return sheet


class RowExpansion(SuiteVisitor):  # type: ignore[misc]
    """A pre-run modifier. `Escaping` must be a listener of the same run."""

    def __init__(self, sheet: object) -> None:
        self._given: dict[str, list[Case[Any]]] = {}
        self._path = None if sheet is None else sheet_path(sheet)
        if self._path:
            self._given = {kind.name: kind.read(self._path) for kind in kinds_in(self._path)}

    def start_suite(self, suite: Any) -> None:
        if (kind := kind_of(suite)) not in KINDS or not suite.tests:
            return
        if self._given and kind not in self._given:
            if self._given.keys() & kinds_of_run(suite):
                suite.tests.clear()
            return  # else the library says which column is missing
        if not self._given and suite.resource.variables:
            return  # a user's copy of the suite, which may name its own sheet
        cases = self._given.get(kind) or KINDS[kind].read(KINDS[kind].sample)
        if self._path:
            cases[0].warnings += kinds_left_out(self._path, self._given, kinds_of_run(suite))
        stand_in = suite.tests[0]
        suite.tests.clear()
        for case in cases:
            tags = [SUITE_TAG, *case.tags]
            test = suite.tests.create(case.name, place_of(case), tags, stand_in.timeout)
            test.body.create_keyword(stand_in.template, args=[case])
            copy_fixtures(stand_in, test)

    def visit_test(self, test: object) -> None:
        """There is nothing to do for a test."""


class Escaping:
    """A listener. Robot picks tests by their plain names, and evaluates the names afterwards.

    The library cannot do this: after a fatal error it is not imported, yet names are evaluated.
    """

    ROBOT_LISTENER_API_VERSION = 3

    def start_suite(self, suite: running.TestSuite, _outcome: object) -> None:
        for test in suite.tests:
            if case_in(test):
                tags = [literal(tag) for tag in test.tags]
                test.config(name=literal(test.name), doc=literal(test.doc), tags=tags)
