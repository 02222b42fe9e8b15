"""Writes the run's APDUs to the file that the variable `PCAP` names."""

from __future__ import annotations

from pathlib import Path

from robot.libraries.BuiltIn import BuiltIn, RobotNotRunningError

from uicctest.locations import typed_path
from uicctest.terminal.journal import Journal
from uicctest.terminal.pcap import PcapFile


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

    def begin(self, journal: Journal) -> None:
        if self._file is None and (path := _chosen_path()):
            self._file = PcapFile(path)
            journal.write_exchange = self._file.write

    def close(self) -> None:
        if self._file:
            self._file.close()
