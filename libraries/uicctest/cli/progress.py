"""Robot's console on a terminal: one line of progress, under the failures so far."""

from __future__ import annotations

import shutil
import time
from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any

from robot import result, running
from robot.api.console import BaseConsole

from uicctest.report.text import for_console
from uicctest.report.verdict import FAILURES, Verdict
from uicctest.resuming.endings import Ending

_TESTS_FOR_AN_ESTIMATE = 5


def _duration(seconds: float) -> str:
    hours, minutes = divmod(round(seconds / 60), 60)
    if hours:
        return f"{hours} h {minutes} min"
    return f"{minutes} min" if seconds >= 60 else f"{seconds:.0f} s"


class Progress(BaseConsole):  # type: ignore[misc]
    def __init__(
        self,
        earlier: Iterable[Verdict],
        clock: Callable[[], float] = time.monotonic,
        **settings: Any,
    ) -> None:
        """`earlier` has the verdicts of the finished tests, if the run is resumed."""
        super().__init__(**settings)
        self._clock = clock
        self._start = clock()
        self._top: running.TestSuite | None = None
        self._total = self._ended = 0
        self._counts: Counter[Verdict] = Counter()
        self._earlier = Counter(earlier)
        self._line = ""
        self._is_counted = False

    def start_suite(self, data: running.TestSuite, _outcome: result.TestSuite) -> None:
        if data.parent is None:
            self._top, self._start = data, self._clock()
        self._is_counted = False  # a listener may yet add or remove tests

    def start_test(self, _data: running.TestCase, test: result.TestCase) -> None:
        if self._top and not self._is_counted:
            self._total, self._is_counted = self._top.test_count, True
        if "robot:exit" not in test.tags:
            self._show(f"{self._standing()} | {test.name}")

    def end_test(self, _data: running.TestCase, test: result.TestCase) -> None:
        if "robot:exit" in test.tags:
            return
        verdict = Ending.of(test.status, test.tags, test.metadata).verdict
        self._ended += 1
        self._counts[verdict] += 1
        if verdict in FAILURES:
            self._show("")
            self.highlight("FAIL" if verdict is Verdict.FAIL else "SKIP", f"{verdict}:")
            self.write(for_console(f" {test.name}\n{test.message.strip()}") + "\n\n")

    def end_suite(self, data: running.TestSuite, suite: result.TestSuite) -> None:
        if suite.has_teardown and suite.teardown.failed:
            self._show("")
            self.write(for_console(f"{suite.name}: {suite.message.strip()}") + "\n\n")
        if data.parent is None:
            self._show("")
            self.write(f"{self._tally()}, in {_duration(self._clock() - self._start)}\n")

    def message(self, msg: Any) -> None:
        if msg.level in ("WARN", "ERROR"):
            line = self._line
            self._show("")
            super().message(msg)
            self._show(line)

    def _tally(self) -> str:
        earlier, counts = self._earlier.total(), self._earlier + self._counts
        said = f"{earlier + self._ended:,} of {earlier + self._total:,} tests"
        said += f", {counts[Verdict.FAIL]:,} failed"
        unjudged = counts[Verdict.INCONCLUSIVE]
        return f"{said}, {unjudged:,} inconclusive" if unjudged else said

    def _standing(self) -> str:
        if self._ended < _TESTS_FOR_AN_ESTIMATE:
            return self._tally()
        left = (self._clock() - self._start) / self._ended * (self._total - self._ended)
        return f"{self._tally()}, about {_duration(left)} left"

    def _show(self, line: str) -> None:
        line = for_console(" ".join(line.split()))[: shutil.get_terminal_size().columns - 1]
        if line or self._line:
            self.write(f"\r{' ' * len(self._line)}\r{line}")
        self._line = line
