"""Warns of an applet that crashed and of a reply that no phone would send, or fails the test."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from robot.libraries.BuiltIn import BuiltIn, RobotNotRunningError

from uicctest.campaigns.membership import campaign_around, campaign_of
from uicctest.codec.cap.crash import Crash
from uicctest.errors import CardFault, Problem, UsageError
from uicctest.terminal.journal import Journal
from uicctest.toml_file import BadFile

ON_APPLET_CRASH, ON_ODD_REPLY = "ON_APPLET_CRASH", "ON_ODD_REPLY"


def _variable(name: str) -> str:
    try:
        return str(BuiltIn().get_variables(no_decoration=True).get(name) or "")
    except RobotNotRunningError:
        return ""


def _is_conformance_suite() -> bool:
    """The shipped campaigns throw exceptions and send odd replies on purpose."""
    if not (source := _variable("SUITE_SOURCE")):
        return False
    with suppress(BadFile):  # another listener stops the run for it
        campaign = campaign_around(Path(source)) or campaign_of(Path(source))
        return campaign is not None and campaign.is_shipped
    return False


class SuiteWarnings:
    """A variable for each kind says what happens: `WARN` (the default), `FAIL` or `IGNORE`."""

    def __init__(self, journal: Journal) -> None:
        self._journal = journal
        self._failures: list[Problem] = []
        self._warned: set[Hashable] = set()
        self._is_quiet = self._has_told_of_hiding = False

    def applet_crashed(self, crash: Crash, description: str) -> None:
        # A refused INSTALL is tried again with other quotas, which may make it crash elsewhere.
        subject = crash.applet if crash.method == "install" else description
        self._report(ON_APPLET_CRASH, CardFault(description), subject)

    def card_hides_crashes(self) -> None:
        if not self._has_told_of_hiding and _variable(ON_APPLET_CRASH).strip().upper() == "FAIL":
            self._has_told_of_hiding = True
            self._journal.warn(
                f"{ON_APPLET_CRASH} is FAIL, but that checks nothing on a card in a reader. Only "
                "a simulator in this process shows an applet's crash."
            )

    def reply_is_odd(self, description: str) -> None:
        self._report(ON_ODD_REPLY, UsageError(description), description)

    @contextmanager
    def quiet(self) -> Iterator[None]:
        """For a specification's own test applets, which throw on purpose."""
        outer, self._is_quiet = self._is_quiet, True
        try:
            yield
        finally:
            self._is_quiet = outer

    def take_loose_ends(self) -> list[Problem]:
        failures, self._failures = self._failures, []
        self._warned.clear()
        return failures

    def _report(self, variable: str, problem: Exception, subject: Hashable) -> None:
        """Warn once in a test of each subject. The card may be within a command: raise nothing."""
        typed = _variable(variable)
        choice = typed.strip().upper() or "WARN"
        is_repeated = (choice, subject) in self._warned
        if choice == "IGNORE" or is_repeated or self._is_quiet or _is_conformance_suite():
            self._journal.note(str(problem))
            return
        self._warned.add((choice, subject))
        self._journal.warn(str(problem))
        if choice not in ("WARN", "FAIL"):
            problem = UsageError(f"{variable} is '{typed}'; expected WARN, FAIL or IGNORE.")
        if choice != "WARN":
            self._failures.append(problem)
