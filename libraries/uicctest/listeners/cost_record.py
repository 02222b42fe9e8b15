"""Writes into the output what each test cost the card."""

from __future__ import annotations

from datetime import datetime

from robot import result

from uicctest.report.cost import LABEL, Cost
from uicctest.terminal.cost import Meter
from uicctest.terminal.journal import Journal


class CostRecord:
    """A listener. A suite's set-up counts with its first test."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self, journal: Journal) -> None:
        self._journal = journal

    def end_test(self, _data: object, test: result.TestCase) -> None:
        if cost := self._take():
            cost.add_to(test.metadata)

    def end_suite(self, _data: object, suite: result.TestSuite) -> None:
        if cost := self._take():  # the time keeps a merge from replacing it
            cost.add_to(suite.metadata, f"{LABEL} at {datetime.now():%Y-%m-%d %H:%M:%S.%f}")

    def _take(self) -> Cost | None:
        meter, self._journal.meter = self._journal.meter, Meter()
        if not (meter.apdus or meter.resets):
            return None
        return Cost(
            apdus=meter.apdus,
            resets=meter.resets,
            loads=meter.loads,
            installs=meter.installs,
            seconds=round(meter.seconds, 4),
            slowest=(round(meter.slowest[0], 4), meter.slowest[1]),
        )
