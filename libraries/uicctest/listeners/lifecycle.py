"""Follows the run: chooses the card, ends settings with their scope, fails silent tests."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from robot import result, running
from robot.api import logger
from robot.libraries.BuiltIn import BuiltIn, RobotNotRunningError
from robot.running import EXECUTION_CONTEXTS

from uicctest.adapters.simulator import CrashWatch
from uicctest.bench.bench import Bench
from uicctest.bench.crashes import describe_crash
from uicctest.bench.scopes import Scope
from uicctest.bench.settings import Settings
from uicctest.campaigns.membership import campaign_around
from uicctest.codec.cap.crash import Crash
from uicctest.errors import Problem, UsageError, as_one_error
from uicctest.listeners.rack_lease import RackLease
from uicctest.listeners.suite_warnings import SuiteWarnings
from uicctest.terminal.journal import Journal
from uicctest.toml_file import BadFile

_CHOICES = ("card", "profile", "bearer", "ics", "managed_by")


def _read_variables() -> dict[str, str]:
    try:
        # Asked for an absent variable by name, Robot spends a millisecond on suggestions.
        variables = BuiltIn().get_variables(no_decoration=True)
    except RobotNotRunningError:
        return {}
    return {name: str(value) for name in _CHOICES if (value := variables.get(name))}


def _file_sets_of(suite: running.TestSuite | None) -> tuple[Path, ...]:
    with suppress(BadFile):  # another listener stops the run for it
        if suite and suite.source and (campaign := campaign_around(suite.source)):
            return campaign.file_sets
    return ()


def _log_keeps_debug() -> bool:
    # ${LOG_LEVEL} would not do: `${log_level} = Set Log Level  DEBUG` leaves the old level in it.
    try:
        return EXECUTION_CONTEXTS.current.output.log_level.level in ("DEBUG", "TRACE")
    except AttributeError:  # Robot is not running, or has moved what it does not promise
        return True


class Lifecycle:
    """The library's listener."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self, on_arrival: Callable[[Journal], None]) -> None:
        self.journal = Journal(logger.write, _log_keeps_debug)  # type: ignore[arg-type]
        self.warnings = SuiteWarnings(self.journal)
        self._crashes = CrashWatch(self._report_crash)
        self._scopes = [Scope()]
        self._bench: Bench | None = None
        self._lease = RackLease()
        self._on_arrival = partial(on_arrival, self.journal)
        self._settings_may_differ = True
        self._file_sets: tuple[Path, ...] = ()
        self.left_by_test: Exception | None = None
        """The latest test's loose ends, if no `Restore Card` has reported them."""
        self.is_set_up_in_doubt = False
        """Whether a suite's set-up left loose ends to the latest test."""

    def codes_on_trial(self) -> tuple[frozenset[str], frozenset[str]]:
        """Return the profile's codes that this test presented unproved, and those refused."""
        if not (self._bench and self._bench.has_built("link")):
            return frozenset(), frozenset()
        guard = self._bench.link.codes.guard
        return frozenset(guard.on_trial), frozenset(guard.found_wrong)

    @property
    def bench(self) -> Bench:
        """The bench for the running suite's `CARD` and `PROFILE`."""
        if self._bench is None or self._settings_may_differ:
            self._settings_may_differ = False
            settings = self._lease.resolve(self.chosen_settings())
            if settings.is_built_in:
                settings = replace(settings, file_sets=self._file_sets)
            if self._bench is None or self._bench.settings != settings:
                self._close_bench()
                self._bench = Bench(
                    settings, self.journal, self._scopes, on_arrival=self._on_arrival
                )
                self._crashes.start()
        return self._bench

    def chosen_settings(self) -> Settings:
        """An import's arguments hold for the suites within, and go before the variables."""
        chosen = _read_variables()
        for scope in self._scopes:
            chosen |= scope.import_arguments
        return Settings(**chosen, file_sets=())

    def use_arguments(self, arguments: Mapping[str, str]) -> None:
        suite = next(s for s in reversed(self._scopes) if not isinstance(s.owner, result.TestCase))
        if suite.import_arguments != arguments:
            if suite.import_arguments:
                raise UsageError("A suite has one card: import uicctest with one set of arguments.")
            suite.import_arguments, self._settings_may_differ = dict(arguments), True

    def start_suite(self, data: running.TestSuite, outcome: result.TestSuite) -> None:
        self._end_suite_setup()
        self._file_sets = _file_sets_of(data)
        self._scopes.append(Scope(outcome))
        self._settings_may_differ = True

    def end_suite(self, data: running.TestSuite, outcome: result.TestSuite) -> None:
        for loose_end in self._take_loose_ends():
            logger.warn(self.journal.redact(f"Suite '{outcome.name}': {loose_end}"))
        self._leave_scope(outcome, data.has_teardown and not outcome.has_teardown)
        self._file_sets = _file_sets_of(data.parent)
        self._settings_may_differ = True

    def start_test(self, _data: running.TestCase, outcome: result.TestCase) -> None:
        self._end_suite_setup()
        self._scopes.append(Scope(outcome))
        # Read now: to Robot, a test's own ${card} or ${profile} is the same variable.
        self._settings_may_differ = True
        self.bench.begin_test()

    def end_test(self, data: running.TestCase, outcome: result.TestCase) -> None:
        of_set_up = [
            f"In a suite's set-up: {each}" for scope in self._scopes for each in scope.left_by_setup
        ]
        if self._bench and not self._bench.settings.is_built_in:
            self.warnings.card_hides_crashes()
        own = self._take_loose_ends()
        message = self.journal.redact("\n".join([*of_set_up, *(str(e) or repr(e) for e in own)]))
        if message and outcome.passed:
            outcome.status, outcome.message = outcome.FAIL, message
        self.left_by_test = as_one_error(own, message) if own and outcome.failed else None
        self.is_set_up_in_doubt = bool(of_set_up)
        self._leave_scope(outcome, data.has_teardown and not outcome.has_teardown)

    def close(self) -> None:
        if self._bench and len(self._scopes) > 1:  # a second Ctrl-C skips the teardowns
            self._bench.is_cut_short = True
        self._close_bench()
        self._lease.give_back()

    def _take_loose_ends(self) -> list[Problem]:
        try:
            found = self._bench.take_loose_ends() if self._bench else []
        except Exception as error:  # left to Robot, a listener's error would let the test pass
            found = [error]
        return [*self.warnings.take_loose_ends(), *found]

    def _report_crash(self, crash: Crash) -> None:
        if self._bench and (description := describe_crash(self._bench, crash)):
            self.warnings.applet_crashed(crash, description)

    def _end_suite_setup(self) -> None:
        """No test may check a set-up's answers: it would pass only as the suite's first."""
        scope = self._scopes[-1]
        if not scope.is_set_up:
            scope.is_set_up = True
            scope.left_by_setup = [str(each) for each in self._take_loose_ends()]

    def _close_bench(self) -> None:
        bench, self._bench = self._bench, None
        self._crashes.stop()
        for problem in bench.close() if bench else []:
            logger.warn(self.journal.redact(problem))

    def _leave_scope(self, owner: object, is_teardown_skipped: bool) -> None:
        if self._scopes[-1].owner is not owner:  # the library was imported after it began
            return
        scope = self._scopes.pop()
        if self._bench and is_teardown_skipped and scope.card_changes_to_undo:
            self._bench.is_cut_short = True  # as with --skipteardownonexit
        for revert in reversed(scope.settings_to_revert):
            revert()
        # What no `Restore Card` undid is left to the enclosing suite's.
        self._scopes[-1].card_changes_to_undo += scope.card_changes_to_undo
