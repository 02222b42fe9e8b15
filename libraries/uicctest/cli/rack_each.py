"""`uicctest rack --each`: every card runs all the tests, in a process and a folder of its own."""

from __future__ import annotations

import os
import re
import signal
import subprocess
import sys
from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from robot.errors import DataError, Information
from robot.rebot import rebot
from robot.run import USAGE
from robot.utils import ArgumentParser

from uicctest.cli.report import report_on
from uicctest.cli.run import without_resume
from uicctest.cli.streams import UTF8_ENVIRONMENT
from uicctest.config.rack_file import Slot
from uicctest.errors import CardUnavailable
from uicctest.lab.rack import roll_call
from uicctest.report.files import remove_report
from uicctest.report.output import read_output
from uicctest.resuming.checkpoint import read_checkpoint
from uicctest.retrying import when_file_is_free

_CONSOLE = "console.txt"
_MOST_FAILURES = 250


def run_on_each(rack: Path, slots: Mapping[str, Slot], words: list[str]) -> int:
    words, stopped = without_resume(words)
    options, sources = _read(words)
    results = stopped or Path(options.get("outputdir") or "results")
    folders = _folders(slots, results)
    sys.path += options["pythonpath"]  # a card object's module may be there
    if stopped:
        commands = {
            label: ["--resume", str(folder), *words]
            for label, folder in folders.items()
            if read_checkpoint(folder)
        }
        if not (commands or all((each / "output.xml").is_file() for each in folders.values())):
            raise CardUnavailable(f"{stopped} holds no run of this rack.")
    else:
        for label, name in roll_call(slots).items():
            print(f"{label}: {slots[label].card}, card {name}", flush=True)
        passed_on = words[: len(words) - len(sources)]
        commands = {
            label: [*passed_on, *_own_options(slot, folders[label], options), *sources]
            for label, slot in slots.items()
        }
        for folder in folders.values():
            _remove_results(folder)
    _remove_results(results)
    _run_all(commands, folders)
    return _report(rack, folders, results)


def _read(words: list[str]) -> tuple[dict[str, Any], list[str]]:
    try:
        options, sources = ArgumentParser(USAGE).parse_args(words)
    except (DataError, Information) as error:
        raise CardUnavailable(f"{error.message}. `robot --help` lists the options.") from None
    names = [each.partition(":")[0].upper() for each in options["variable"]]
    taken = [f"--variable {name}" for name in names if name in ("CARD", "PROFILE")]
    unfit = ("output", "timestampoutputs", "rerunfailed", "rerunfailedsuites")
    if taken := taken + [f"--{name}" for name in unfit if options.get(name)]:
        raise CardUnavailable(f"Leave out {taken[0]}: with --each, the rack decides it.")
    return options, list(sources)


def _folders(slots: Mapping[str, Slot], results: Path) -> dict[str, Path]:
    names = {label: re.sub(r"[^\w-]", "_", label) or "_" for label in slots}
    if len({name.casefold() for name in names.values()}) < len(slots):
        raise CardUnavailable(
            "Two cards of the rack would share a folder. Rename one [cards.NAME]."
        )
    return {label: results / name for label, name in names.items()}


def _own_options(slot: Slot, folder: Path, options: Mapping[str, Any]) -> list[str]:
    variables = [f"CARD:{slot.card}", f"PROFILE:{slot.profile}"]
    for name, _, value in (each.partition(":") for each in options["variable"]):
        if name.upper() == "PCAP" and value:
            variables.append(f"PCAP:{folder / Path(value).name}")
    return [f"--outputdir={folder}", *(f"--variable={each}" for each in variables)]


def _remove_results(folder: Path) -> None:
    """An earlier run's must not be reported as this one's."""
    when_file_is_free(lambda: (folder / "output.xml").unlink(missing_ok=True))
    remove_report(folder / "output.xml")


def _run_all(commands: Mapping[str, list[str]], folders: Mapping[str, Path]) -> None:
    with ExitStack() as stack:
        runs = []
        for label, words in commands.items():
            folders[label].mkdir(parents=True, exist_ok=True)
            console = stack.enter_context((folders[label] / _CONSOLE).open("wb"))
            command = [sys.executable, "-m", "uicctest", "run", *words]
            environment = {**os.environ, **UTF8_ENVIRONMENT}
            runs.append(subprocess.Popen(command, stdout=console, stderr=console, env=environment))
            print(f"{label}: running; see {console.name}", flush=True)
        before = signal.signal(signal.SIGINT, signal.SIG_IGN)  # the runs get Ctrl-C too, and end
        stack.callback(signal.signal, signal.SIGINT, before)
        for run in runs:
            run.wait()


def _report(rack: Path, folders: Mapping[str, Path], results: Path) -> int:
    """A report on some of the cards could be taken for one on all."""
    outputs = [folder / "output.xml" for folder in folders.values()]
    stopped = [label for label, folder in folders.items() if read_checkpoint(folder)]
    if stopped:
        raise CardUnavailable(
            f"The run of {', '.join(stopped)} was stopped; {_CONSOLE} in its folder says why. "
            f"To go on: uicctest rack {rack} --each --resume {results}"
        )
    if absent := next((output for output in outputs if not output.is_file()), None):
        raise CardUnavailable(f"{absent} was not written; {absent.with_name(_CONSOLE)} says why.")
    status = int(
        rebot(*map(str, outputs), outputdir=str(results), output="output.xml", name="Rack")
    )
    if status <= _MOST_FAILURES:
        report_on(read_output(results), results / "log.html")
    return status
