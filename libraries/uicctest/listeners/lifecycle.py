"""Follows the run: chooses the card, ends settings with their scope, fails silent tests."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from robot import result, running
from robot.api import logger
from robot.libraries.BuiltIn import BuiltIn, RobotNotRunningError
from robot.running import EXECUTION_CONTEXTS

from uicctest.bench.bench import Bench
from uicctest.bench.scopes import Scope
from uicctest.bench.settings import Settings
from uicctest.listeners.rack_lease import RackLease
from uicctest.terminal.journal import Journal


def _read_settings() -> Settings:
    try:
        # Asked for an absent variable by name, Robot spends a millisecond on suggestions.
        variables = BuiltIn().get_variables(no_decoration=True)
        card, profile, bearer, ics = map(variables.get, ("CARD", "PROFILE", "BEARER", "ICS"))
    except RobotNotRunningError:
        return Settings()
    return Settings(
        str(card or Settings().card),
        str(profile) if profile else None,
        str(bearer) if bearer else None,
        ics=str(ics) if ics else None,
    )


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
        self._scopes = [Scope()]
        self._bench: Bench | None = None
        self._lease = RackLease()
        self._on_arrival = partial(on_arrival, self.journal)
        self._settings_may_differ = True

    @property
    def bench(self) -> Bench:
        """The bench for the running suite's `CARD` and `PROFILE`."""
        if self._bench is None or self._settings_may_differ:
            self._settings_may_differ = False
            settings = self._lease.resolve(_read_settings())
            if self._bench is None or self._bench.settings != settings:
                self._close_bench()
                self._bench = Bench(
                    settings, self.journal, self._scopes, on_arrival=self._on_arrival
                )
        return self._bench

    def start_suite(self, _data: running.TestSuite, outcome: result.TestSuite) -> None:
        self._end_suite_setup()
        self._scopes.append(Scope(outcome))
        self._settings_may_differ = True

    def end_suite(self, data: running.TestSuite, outcome: result.TestSuite) -> None:
        for loose_end in self._take_loose_ends():
            logger.warn(self.journal.redact(f"Suite '{outcome.name}': {loose_end}"))
        self._leave_scope(outcome, data.has_teardown and not outcome.has_teardown)
        self._settings_may_differ = True

    def start_test(self, _data: running.TestCase, outcome: result.TestCase) -> None:
        self._end_suite_setup()
        self._scopes.append(Scope(outcome))
        # Read now: to Robot, a test's own ${card} or ${profile} is the same variable.
        self._settings_may_differ = True
        self.bench.begin_test()

    def end_test(self, data: running.TestCase, outcome: result.TestCase) -> None:
        loose_ends = [
            f"In a suite's set-up: {each}" for scope in self._scopes for each in scope.left_by_setup
        ] + self._take_loose_ends()
        if loose_ends and outcome.passed:
            outcome.status = outcome.FAIL
            outcome.message = self.journal.redact("\n".join(loose_ends))
        self._leave_scope(outcome, data.has_teardown and not outcome.has_teardown)

    def close(self) -> None:
        if self._bench and len(self._scopes) > 1:  # a second Ctrl-C skips the teardowns
            self._bench.is_cut_short = True
        self._close_bench()
        self._lease.give_back()

    def _take_loose_ends(self) -> list[str]:
        return self._bench.take_loose_ends() if self._bench else []

    def _end_suite_setup(self) -> None:
        """No test may check a set-up's answers: it would pass only as the suite's first."""
        scope = self._scopes[-1]
        if not scope.is_set_up:
            scope.is_set_up = True
            scope.left_by_setup = self._take_loose_ends()

    def _close_bench(self) -> None:
        bench, self._bench = self._bench, None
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
