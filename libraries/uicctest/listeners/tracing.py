"""Writes the run's APDUs to the file that the variable `PCAP` names."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from robot import result
from robot.libraries.BuiltIn import BuiltIn, RobotNotRunningError

from uicctest.locations import typed_path
from uicctest.terminal.journal import Journal
from uicctest.terminal.pcap import PcapFile

RESUMED = "UICCTEST_RESUMED"
"""The variable by which `uicctest run --resume` says that the trace goes on."""


def _chosen_path() -> Path | None:
    try:
        variable = BuiltIn().get_variable_value
        name, job = variable("${PCAP}"), variable("${PABOTQUEUEINDEX}")
    except RobotNotRunningError:
        return None
    if not name:
        return None
    path = typed_path(str(name))
    # All of pabot's processes get the same variables.
    return path if job is None else path.parent / f"{path.stem}-{job}{path.suffix}"


class Tracing:
    """A listener. A run has one trace, however many cards it opens."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self) -> None:
        self._file: PcapFile | None = None
        self._mark = ""

    def begin(self, journal: Journal) -> None:
        if self._file is None and (path := _chosen_path()):
            goes_on = bool(BuiltIn().get_variable_value(f"${{{RESUMED}}}"))
            self._file = PcapFile(path, goes_on=goes_on)
            journal.write_exchange = partial(self._write, self._file, journal)

    def start_suite(self, _data: object, suite: result.TestSuite) -> None:
        self._mark = f"Set-up of the suite {suite.name}"

    def start_test(self, _data: object, test: result.TestCase) -> None:
        self._mark = f"Test {test.name}"

    def end_test(self, _data: object, _test: object) -> None:
        self._mark = "Clean-up after the tests"

    def _write(self, file: PcapFile, journal: Journal, command: bytes, response: bytes) -> None:
        """A mark waits for the first APDU: a listener's failure to write would stop nothing."""
        if mark := self._mark:
            self._mark = ""
            file.mark(journal.redact(mark))
        file.write(command, response)

    def close(self) -> None:
        if self._file:
            self._file.close()
