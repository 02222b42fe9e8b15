"""Run the shipped suites, or the given ones, with robot's options.

  uicctest run
  uicctest run my-campaign/
  uicctest run --variable CARD:pcsc --variable PROFILE:card.toml
  uicctest run --variable SHEET:mine.xlsx sheets

A path that does not exist is looked for among the shipped suites, so a shipped campaign runs
by the name of its folder. A folder that holds
TS 51.013 script files (.ldr, .scr, .clr, .par) and no .robot file runs as one test per area.
--rerunfailed takes the first run's card, profile and paths, unless others are given.
Results go to the folder `results` unless --outputdir names another. The conformance report is
written beside them, except with --report NONE. `robot --help` lists the options,
and the exit status is robot's.
"""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from uicctest.locations import SUITES
from uicctest.script_files.script_suite import is_script_folder, write_suite
from uicctest.tables.table import SheetError
from uicctest.toml_file import BadFile

_INVALID_USAGE = 252


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.usage = "%(prog)s [robot options] [PATH ...]"


def locate_suite(source: str, scratch: Path) -> str:
    if is_script_folder(Path(source)):
        return str(write_suite(Path(source), scratch))
    is_shipped = not Path(source).exists() and (SUITES / source).exists()
    return str(SUITES / source) if is_shipped else source


def execute(arguments: argparse.Namespace) -> int:
    from robot.errors import DataError, Information
    from robot.run import USAGE
    from robot.utils import ArgumentParser

    from uicctest.campaigns.membership import campaigns_in
    from uicctest.cli.reporting_run import run_and_report
    from uicctest.cli.rerun import as_first_run, command_of
    from uicctest.report.run_record import CampaignUse
    from uicctest.sheets.expansion import with_rows_expanded

    parser = ArgumentParser(USAGE, env_options="ROBOT_OPTIONS")
    try:
        parsed, sources = parser.parse_args(arguments.robot_arguments)
    except Information as information:
        print(information.message)
        return 0
    except DataError as error:
        print(f"uicctest run: {error.message}. `robot --help` lists the options.", file=sys.stderr)
        return _INVALID_USAGE
    options = {name: value for name, value in parsed.items() if value not in (None, [])}
    options.setdefault("outputdir", "results")
    try:
        sources, options = as_first_run(sources, options)
        command = command_of(sources, options)
        options = with_rows_expanded(options)
    except (SheetError, BadFile) as error:
        print(f"uicctest run: {error}", file=sys.stderr)
        return _INVALID_USAGE
    with TemporaryDirectory(prefix="uicctest-", ignore_cleanup_errors=True) as scratch:
        listed = enumerate(sources or [str(SUITES)])
        paths = [locate_suite(path, Path(scratch, str(n))) for n, path in listed]
        try:
            # Robot forgets a path of which a filter leaves nothing, so they are noted here.
            asked = dict.fromkeys(each for path in paths for each in campaigns_in(Path(path)))
            campaigns = [CampaignUse.of(campaign) for campaign in asked]
        except BadFile as error:
            print(f"uicctest run: {error}", file=sys.stderr)
            return _INVALID_USAGE
        return run_and_report(paths, options, command, campaigns)
