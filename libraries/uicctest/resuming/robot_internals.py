"""What resuming needs of Robot, and Robot has no public way to give."""

from __future__ import annotations

import os
from contextlib import suppress
from typing import Any

from robot.output import LOGGER
from robot.output.loggerapi import LoggerApi
from robot.running import EXECUTION_CONTEXTS
from robot.running.signalhandler import STOP_SIGNAL_MONITOR

from uicctest.report.card_facts import CardFacts


def has_had_signal() -> bool:
    return bool(STOP_SIGNAL_MONITOR._signal_count)


class OutputSync(LoggerApi):  # type: ignore[misc]
    """Puts output.xml on the disk after each test. A listener is called before it is written."""

    def __init__(self) -> None:
        self._file = EXECUTION_CONTEXTS.current.output.output_file.real_logger._writer.output
        LOGGER.register_logger(self)
        self._file.flush()

    def end_test(self, _data: object, test: Any) -> None:
        self._file.flush()
        # The built-in card's tests are quicker to repeat than to wait for the disk.
        if not CardFacts.from_metadata(test.metadata).is_built_in:
            with suppress(OSError):  # not every file system can
                os.fsync(self._file.fileno())

    def end_suite(self, _data: object, _suite: object) -> None:
        self._file.flush()
