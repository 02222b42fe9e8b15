"""Runs robot, and then writes the conformance report of what it wrote."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from robot.errors import DataError
from robot.libraries.BuiltIn import BuiltIn
from robot.run import RobotFramework

from uicctest.cli.report import report_on
from uicctest.cli.system_errors import complain, explain
from uicctest.report.files import remove_report
from uicctest.report.output import read_output
from uicctest.report.run_record import CampaignUse, Command
from uicctest.toml_file import BadFile

_FRAMEWORK_ERROR = 255


class _ResultFiles:
    """A listener that learns where robot writes, whatever its options are."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self, command: Command, campaigns: Sequence[CampaignUse]) -> None:
        self.output: Path | None = None
        self.log: Path | None = None
        self._command = command
        self._campaigns = campaigns

    def start_suite(self, data: Any, outcome: Any) -> None:
        if data.parent is None:
            self._command.add_to(outcome.metadata)
            for campaign in self._campaigns:
                campaign.add_to(outcome.metadata)
            folder, output = map(BuiltIn().get_variable_value, ("${OUTPUT_DIR}", "${OUTPUT_FILE}"))
            remove_report(Path(str(folder), str(output)))

    def output_file(self, path: Path | None) -> None:
        self.output = path

    def log_file(self, path: Path | None) -> None:
        self.log = path


class _Robot(RobotFramework):  # type: ignore[misc]
    """Robot itself takes a full disk for a fault in its code, and prints a traceback."""

    failure: OSError | None = None

    def main(self, datasources: Any, **options: Any) -> Any:
        try:
            return super().main(datasources, **options)
        except Exception as error:
            self.failure = _system_error(error)
            if not self.failure:
                raise
            return _FRAMEWORK_ERROR


def _system_error(error: BaseException | None) -> OSError | None:
    """After a failed write, robot's own clean-up may fail in some other way."""
    if error is None or isinstance(error, DataError):  # robot explains its own errors
        return None
    return error if isinstance(error, OSError) else _system_error(error.__context__)


def run_and_report(
    sources: Sequence[str],
    options: dict[str, Any],
    command: Command,
    campaigns: Sequence[CampaignUse],
) -> int:
    """Return robot's exit status, or 1 if only the report has failed."""
    files, robot = _ResultFiles(command, campaigns), _Robot()
    options = {**options, "listener": [*options.get("listener", []), files]}
    try:
        status = int(robot.execute(*sources, **options))
    except Exception as error:
        robot.failure = robot.failure or _system_error(error)
        if not robot.failure:
            raise
    if robot.failure:
        complain(f"uicctest run: the results are not complete. {explain(robot.failure)}")
        return _FRAMEWORK_ERROR
    if files.output and str(options.get("report", "")).upper() != "NONE":
        try:
            with suppress(BrokenPipeError):  # the files are written before their summary
                report_on(read_output(files.output), files.log)
        except (BadFile, OSError) as error:
            cause = explain(error) if isinstance(error, OSError) else error
            complain(f"uicctest run: the conformance report failed. {cause}")
            return status or 1
    return status
