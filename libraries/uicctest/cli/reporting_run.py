"""Runs robot, and then writes the conformance report of what it wrote."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from uicctest.campaign.report.files import report_paths
from uicctest.campaign.report.output import read_output
from uicctest.campaign.toml_file import BadFile
from uicctest.cli.report import report_on
from uicctest.retrying import when_file_is_free


class _ResultFiles:
    """A listener that learns where robot writes, whatever its options are."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self) -> None:
        self.output: Path | None = None
        self.log: Path | None = None
        self._has_begun = False

    def start_suite(self, _data: object, _outcome: object) -> None:
        """Should this run be killed, an earlier run's report must not speak for it."""
        from robot.libraries.BuiltIn import BuiltIn

        if not self._has_begun:
            self._has_begun = True
            output = Path(str(BuiltIn().get_variable_value("${OUTPUT_FILE}")))
            for path in report_paths(output) if output.is_file() else ():
                with suppress(OSError):
                    when_file_is_free(path.unlink)

    def output_file(self, path: Path | None) -> None:
        self.output = path

    def log_file(self, path: Path | None) -> None:
        self.log = path


def run_and_report(sources: Sequence[str], options: dict[str, Any]) -> int:
    """Return robot's exit status, or 1 if only the report has failed."""
    from robot.run import run

    files = _ResultFiles()
    status = int(run(*sources, **{**options, "listener": [*options.get("listener", []), files]}))
    if files.output and str(options.get("report", "")).upper() != "NONE":
        try:
            report_on(read_output(files.output), files.log)
        except BadFile as error:
            print(f"uicctest run: no conformance report. {error}", file=sys.stderr)
            return status or 1
    return status
