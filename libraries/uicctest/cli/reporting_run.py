"""Runs robot, and then writes the conformance report of what it wrote."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from robot.errors import DataError
from robot.libraries.BuiltIn import BuiltIn
from robot.run import RobotFramework

from uicctest.campaigns.membership import campaigns_in
from uicctest.cli.progress import Progress
from uicctest.cli.report import report_on
from uicctest.cli.rerun import PUBLIC_VARIABLES, command_of
from uicctest.cli.run import locate_suite
from uicctest.cli.system_errors import complain, explain
from uicctest.locations import SUITES
from uicctest.report.files import remove_report
from uicctest.report.output import read_output
from uicctest.report.run_record import CampaignUse, Command
from uicctest.report.text import for_console
from uicctest.resuming.checkpoint import remove_checkpoint
from uicctest.resuming.follower import Follower
from uicctest.resuming.stored_options import can_be_resumed, checkpoint_of, with_fixed_order
from uicctest.sheets.expansion import with_rows_expanded
from uicctest.toml_file import BadFile

Options = dict[str, Any]

FRAMEWORK_ERROR = 255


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
            return FRAMEWORK_ERROR


def _system_error(error: BaseException | None) -> OSError | None:
    """After a failed write, robot's own clean-up may fail in some other way."""
    if error is None or isinstance(error, DataError):  # robot explains its own errors
        return None
    return error if isinstance(error, OSError) else _system_error(error.__context__)


def say(text: str) -> None:
    with suppress(BrokenPipeError):
        print(for_console(text), flush=True)


def _with_progress(options: Options, follower: Follower | None) -> Options:
    is_chosen = any(options.get(name) for name in ("console", "dotted", "quiet"))
    if is_chosen or not (sys.__stdout__ and sys.__stdout__.isatty()):
        return options
    earlier = follower.done.verdicts if follower and follower.done else ()
    look = {name: options.get(f"console{name}", "AUTO") for name in ("colors", "links")}
    return {**options, "console": Progress(earlier, **look)}


def run_robot(
    sources: Sequence[str], options: Options, follower: Follower | None
) -> tuple[int, _ResultFiles]:
    """Return robot's exit status, and the files that it has completed."""
    command = command_of(sources, options)
    options = _with_progress(with_rows_expanded(options), follower)
    with TemporaryDirectory(prefix="uicctest-", ignore_cleanup_errors=True) as scratch:
        listed = enumerate(sources or [str(SUITES)])
        paths = [locate_suite(path, Path(scratch, str(n))) for n, path in listed]
        # Robot forgets a path of which a filter leaves nothing, so they are noted here.
        asked = dict.fromkeys(each for path in paths for each in campaigns_in(Path(path)))
        files, robot = _ResultFiles(command, [CampaignUse.of(each) for each in asked]), _Robot()
        listeners = [*options.get("listener", []), files, *filter(None, [follower])]
        try:
            status = int(robot.execute(*paths, **{**options, "listener": listeners}))
        except Exception as error:
            robot.failure = robot.failure or _system_error(error)
            if not robot.failure:
                raise
    if robot.failure:
        complain(f"uicctest run: the results are not complete. {explain(robot.failure)}")
        status, files.output = FRAMEWORK_ERROR, None
    return status, files


def report_after(status: int, output: Path | None, log: Path | None, options: Options) -> int:
    """Return robot's exit status, or 1 if only the report has failed."""
    if output and str(options.get("report", "")).upper() != "NONE":
        try:
            with suppress(BrokenPipeError):  # the files are written before their summary
                report_on(read_output(output), log)
        except (BadFile, OSError) as error:
            cause = explain(error) if isinstance(error, OSError) else error
            complain(f"uicctest run: the conformance report failed. {cause}")
            return status or 1
    return status


def say_how_to_resume(results: Path) -> None:
    folder = f'"{results}"' if " " in str(results) else results
    say(f"The run was stopped. To go on: uicctest run --resume {folder}")


def leave_or_remove_checkpoint(follower: Follower) -> None:
    if follower.is_complete:
        remove_checkpoint(follower.results)
    elif follower.has_begun:
        say_how_to_resume(follower.results)


def run_and_report(sources: Sequence[str], options: Options) -> int:
    options, follower = with_fixed_order(options), None
    if can_be_resumed(options):
        checkpoint = checkpoint_of(sources, options, PUBLIC_VARIABLES)
        follower = Follower(checkpoint, Path(options["outputdir"]).absolute())
    status, files = run_robot(sources, options, follower)
    status = report_after(status, files.output, files.log, options)
    if follower and status != FRAMEWORK_ERROR:
        leave_or_remove_checkpoint(follower)
    return status
