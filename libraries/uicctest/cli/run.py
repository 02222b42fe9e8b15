"""Run the shipped suites, or the given ones, with robot's options.

  uicctest run
  uicctest run my-campaign/
  uicctest run --variable CARD:pcsc --variable PROFILE:card.toml
  uicctest run --variable SHEET:mine.xlsx sheets
  uicctest run --resume results

A path that does not exist is looked for among the shipped suites, so a shipped campaign runs
by the name of its folder. A folder that holds
TS 51.013 script files (.ldr, .scr, .clr, .par) and no .robot file runs as one test per area.
--rerunfailed takes the first run's card, profile and paths, unless others are given.
--resume FOLDER goes on with a run that was stopped, on the same card and with its options.
On a terminal the run shows its progress; --console verbose lists each test instead.
Results go to the folder `results` unless --outputdir names another. The conformance report is
written beside them, except with --report NONE. `robot --help` lists the options,
and the exit status is robot's.
"""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from uicctest.importing import collector_paused
from uicctest.locations import SUITES
from uicctest.script_files.script_suite import is_script_folder, write_suite
from uicctest.tables.table import SheetError
from uicctest.toml_file import BadFile, suggestion

_INVALID_USAGE = 252


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.usage = "%(prog)s [robot options] [PATH ...]"


def locate_suite(source: str, scratch: Path) -> str:
    if is_script_folder(Path(source)):
        return str(write_suite(Path(source), scratch))
    if Path(source).exists():
        return source
    if (SUITES / source).exists():
        return str(SUITES / source)
    if source.isalnum():  # a bare name; Robot reports any other path
        shipped = sorted(folder.name for folder in SUITES.iterdir() if folder.is_dir())
        raise BadFile(f"There is no folder or campaign {source}; {suggestion(source, shipped)}")
    return source


def without_resume(words: list[str]) -> tuple[list[str], Path | None]:
    for at, word in enumerate(words):
        name, equals, folder = word.partition("=")
        if name == "--resume":
            end = at + (1 if equals else 2)
            if not (folder := folder or "".join(words[at + 1 : end])):
                raise BadFile("--resume needs the folder of the stopped run, such as `results`.")
            return words[:at] + words[end:], Path(folder)
    return words, None


def refuse_card_options(words: list[str]) -> None:
    """The other subcommands take these, but a run takes robot's options."""
    for word in words:
        if (name := word.partition("=")[0]) in ("--card", "--profile", "--ics"):
            raise BadFile(f"Write --variable {name[2:].upper()}:VALUE in place of {name}.")


def execute(arguments: argparse.Namespace) -> int:
    with collector_paused():
        from robot.errors import DataError, Information
        from robot.run import USAGE
        from robot.utils import ArgumentParser

        from uicctest.cli.reporting_run import run_and_report
        from uicctest.cli.rerun import as_first_run
        from uicctest.cli.resume import resume

    try:
        words, stopped = without_resume(arguments.robot_arguments)
        refuse_card_options(words)
        # The stopped run's options already hold those of ROBOT_OPTIONS.
        parser = ArgumentParser(USAGE, env_options=None if stopped else "ROBOT_OPTIONS")
        parsed, sources = parser.parse_args(words)
        options = {name: value for name, value in parsed.items() if value not in (None, [])}
        if stopped and sources:
            raise BadFile(f"Leave out {sources[0]}: a resumed run has the first run's paths.")
        if stopped:
            return resume(stopped, options)
        return run_and_report(*as_first_run(sources, {"outputdir": "results", **options}))
    except Information as information:
        print(information.message)
        return 0
    except DataError as error:
        print(f"uicctest run: {error.message}. `robot --help` lists the options.", file=sys.stderr)
    except (SheetError, BadFile) as error:
        print(f"uicctest run: {error}", file=sys.stderr)
    return _INVALID_USAGE
