"""Share a campaign among the cards of a rack, with pabot, and write one report.

  uicctest rack rack.toml
  uicctest rack rack.toml --outputdir results/mine my-campaign/
  uicctest rack rack.toml --each ts103481

The rack file names each card and its profile:

  format = 1
  [cards.left]
  card = "pcsc:0"
  profile = "left.toml"

What follows it is pabot's and robot's options, and paths as for `uicctest run`. The exit status
is pabot's.

With --each, every card runs all the tests, and the report compares the cards. That takes robot's
options and --resume FOLDER, and needs no pabot.
"""

from __future__ import annotations

import argparse
import os
import signal
import subprocess
import sys
import sysconfig
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from uicctest.cli.run import locate_suite
from uicctest.cli.streams import UTF8_ENVIRONMENT
from uicctest.errors import CardUnavailable
from uicctest.locations import SUITES
from uicctest.retrying import when_file_is_free

_DECIDED_BY_THE_RACK = ("--processes", "--resourcefile", "--testlevelsplit", "--no-pabotlib")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.usage = "%(prog)s RACK [--each] [pabot options] [PATH ...]"
    parser.add_argument("rack", type=Path, metavar="RACK", help="the rack file")
    parser.add_argument("--each", action="store_true", help="run all the tests on each card")
    parser.add_argument("words", nargs=argparse.REMAINDER, help=argparse.SUPPRESS)


def execute(arguments: argparse.Namespace) -> int:
    from uicctest.cli.rack_each import run_on_each
    from uicctest.cli.report import report_on
    from uicctest.config.rack_file import read_rack
    from uicctest.lab.rack import roll_call, write_value_sets
    from uicctest.report.files import remove_report
    from uicctest.report.output import read_output

    slots = read_rack(arguments.rack)
    if arguments.each or "--each" in arguments.words:
        return run_on_each(arguments.rack, slots, [w for w in arguments.words if w != "--each"])
    options, sources = _read(arguments.words)
    passed_on = arguments.words[: len(arguments.words) - len(sources)]
    sys.path += options.get("pythonpath", [])  # a card object's module may be there
    for label, name in roll_call(slots).items():
        print(f"{label}: {slots[label].card}, card {name}", flush=True)
    folder = Path(options.get("outputdir", "results"))
    output = folder / options.get("output", "output.xml")
    # An earlier run's must not be reported as this one's.
    when_file_is_free(lambda: output.unlink(missing_ok=True))
    remove_report(output)
    with TemporaryDirectory(prefix="uicctest-", ignore_cleanup_errors=True) as scratch:
        write_value_sets(slots, value_sets := Path(scratch, "cards.ini"))
        listed = enumerate(sources or [str(SUITES)])
        status = _pabot(
            # Without --chunk each file is a process, which loads the probe again.
            *("--processes", str(len(slots)), "--chunk", "--pabotlibport", "0"),
            # Its usual console repeats the names of all of a chunk's files every few seconds.
            *("--pabotconsole", "dotted"),
            # A chunk of files would forget --test, and run them whole.
            *["--testlevelsplit"] * bool(options.get("test")),
            *("--resourcefile", str(value_sets), "--outputdir", str(folder)),
            *("--variable", "CARD:rack", *passed_on),
            *(locate_suite(path, Path(scratch, str(n))) for n, path in listed),
        )
    if output.is_file() and options.get("report", "").upper() != "NONE":
        log = folder / options.get("log", "log.html")
        report_on(read_output(output), log if log.is_file() else None)
    return status


def _read(words: list[str]) -> tuple[dict[str, Any], list[str]]:
    if not find_spec("pabot"):
        raise CardUnavailable("A rack needs pabot: pip install 'robotframework-uicctest[rack]'.")
    from pabot.arguments import parse_args
    from robot.errors import DataError, Information

    try:
        options, sources, *_ = parse_args(words)
    except (DataError, Information) as error:
        raise CardUnavailable(f"{error.message}. `pabot --help` lists the options.") from None
    variables = [each.partition(":")[0].upper() for each in options.get("variable", [])]
    taken = [word for word in words if word in _DECIDED_BY_THE_RACK]
    if taken := taken + [f"--variable {each}" for each in variables if each in ("CARD", "PROFILE")]:
        raise CardUnavailable(f"Leave out {taken[0]}: the rack file decides it.")
    if options.get("rerunfailed") or options.get("rerunfailedsuites"):
        raise CardUnavailable("Each card would run them all. Rerun failures with `uicctest run`.")
    if len(sources) and words[-len(sources) :] != list(sources):
        raise CardUnavailable("Put the paths last, after all options.")
    return options, list(sources)


def _pabot(*words: str) -> int:
    # Pabot starts `robot` by name, and it has to be this installation's.
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ.get("PATH", "")])
    command = [sys.executable, "-m", "pabot.pabot", *words]
    with subprocess.Popen(command, env={**os.environ, **UTF8_ENVIRONMENT, "PATH": path}) as pabot:
        before = signal.signal(signal.SIGINT, signal.SIG_IGN)  # pabot gets Ctrl-C too, and ends
        try:
            return pabot.wait()
        finally:
            signal.signal(signal.SIGINT, before)
