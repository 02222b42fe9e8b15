"""Records what a campaign sends to the simulator, one event a line."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

from robot import running
from robot.run import run

from uicctest.simulator import SimulatedCard

NEW_CARD, RESET, SUITE = "card", "reset", "suite "

_events: list[str] = []


class RecordingCard(SimulatedCard):
    def __init__(self) -> None:
        _events.append(NEW_CARD)
        super().__init__()

    def reset(self) -> bytes:
        _events.append(RESET)
        return super().reset()

    def transmit(self, apdu: bytes, /) -> bytes:
        _events.append(apdu.hex())
        return super().transmit(apdu)


class _SuiteNames:
    def start_suite(self, suite: running.TestSuite, _result: object) -> None:
        _events.append(SUITE + suite.name)


def record(suites: Sequence[Path]) -> list[str]:
    _events.clear()
    with TemporaryDirectory() as folder, patch.dict(os.environ, UICCTEST_DATA=folder):
        run(
            *suites,
            variable=[f"CARD:python:{__name__}.RecordingCard", "PROFILE:simulator"],
            listener=_SuiteNames(),
            console="none",
            **dict.fromkeys(("output", "log", "report")),
        )
    return list(_events)
