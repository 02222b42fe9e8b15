"""`uicctest run --resume FOLDER`: runs the tests that are left, and joins the results."""

from __future__ import annotations

import sys
from contextlib import chdir
from pathlib import Path
from xml.etree.ElementTree import Element

from robot.conf import RobotSettings
from robot.rebot import rebot

from uicctest.cli.reporting_run import (
    FRAMEWORK_ERROR,
    Options,
    leave_or_remove_checkpoint,
    report_after,
    run_robot,
    say,
    say_how_to_resume,
)
from uicctest.listeners.tracing import RESUMED
from uicctest.report.files import remove_report
from uicctest.report.output import read_output
from uicctest.report.text import counted
from uicctest.resuming import parts
from uicctest.resuming.checkpoint import Checkpoint, read_checkpoint
from uicctest.resuming.follower import Follower
from uicctest.resuming.same_card import require_same_cards
from uicctest.resuming.stored_options import options_to_resume
from uicctest.toml_file import BadFile

_OF_REBOT = (
    *("log", "report", "xunit", "logtitle", "reporttitle", "reportbackground", "splitlog"),
    *("suitestatlevel", "tagstatinclude", "tagstatexclude", "tagstatcombine", "tagdoc"),
    *("tagstatlink", "expandkeywords", "removekeywords", "flattenkeywords", "prerebotmodifier"),
    *("statusrc", "consolecolors", "consolelinks"),
)
_MOST_FAILURES = 250


def resume(results: Path, given: Options) -> int:
    results = (results.parent if results.is_file() else results).absolute()
    if (checkpoint := read_checkpoint(results)) is None:
        return _nothing_to_resume(results)
    options = {**options_to_resume(checkpoint, given), "outputdir": str(results)}
    if not Path(checkpoint.working_folder).is_dir():
        raise BadFile(f"The run began in the folder {checkpoint.working_folder}, which is gone.")
    with chdir(checkpoint.working_folder):
        sys.path[:0] = RobotSettings(pythonpath=options.get("pythonpath", [])).pythonpath
        typed = (each.partition(":") for each in given.get("variable", ()))
        moved_to = {name.upper(): value for name, _, value in typed}.get("CARD")
        require_same_cards(checkpoint.cards, moved_to)
        return _run_the_rest(checkpoint, results, options)


def _nothing_to_resume(results: Path) -> int:
    if not (results / "output.xml").is_file():
        raise BadFile(f"{results} holds no run. Name the --outputdir of the run that was stopped.")
    output = read_output(results)
    if output.is_cut or any("robot:exit" in result.tags for result in output.results):
        raise BadFile(
            f"The run in {results} cannot be resumed: it has no folder `resume`, "
            "which only `uicctest run` writes."
        )
    say(f"The run in {results} is complete. There is nothing to resume.")
    return min(sum(result.has_failed for result in output.results), _MOST_FAILURES)


def _results_so_far(checkpoint: Checkpoint, results: Path) -> Element | None:
    path, finished = checkpoint.part_path(results), checkpoint.finished_path(results)
    earlier = parts.read_part(finished, {}) if finished.is_file() else None
    if not checkpoint.part_heading:  # it was stopped before its first suite
        return earlier
    if (heading := parts.heading_of(path)) not in ("", checkpoint.part_heading):
        raise BadFile(f"Another run has replaced {path}, so the stopped one cannot be resumed.")
    later = parts.read_part(path, checkpoint.open_suites) if heading else None
    if earlier is None or later is None:
        return later if earlier is None else earlier
    return parts.join(earlier, later)


def _begin_next_part(checkpoint: Checkpoint, results: Path) -> parts.Position | None:
    """The checkpoint changes last, so a stop in here loses nothing."""
    root, done, count = _results_so_far(checkpoint, results), None, 0
    old = [checkpoint.finished_path(results), checkpoint.part_path(results)] * bool(checkpoint.part)
    checkpoint.part += 1
    checkpoint.part_heading, checkpoint.open_suites = "", {}
    if root is not None:
        stops_at_failure = bool(checkpoint.options.get("exitonfailure"))
        if count := parts.keep_finished(root, stops_at_failure=stops_at_failure):
            parts.write_part(root, checkpoint.finished_path(results))
            done = parts.end_of(root)
    checkpoint.save(results)
    for path in old:
        path.unlink(missing_ok=True)
    say(f"Resuming after {counted(count, 'finished test')}.")
    return done


def _run_the_rest(checkpoint: Checkpoint, results: Path, options: Options) -> int:
    follower = Follower(checkpoint, results, _begin_next_part(checkpoint, results))
    output, part = checkpoint.output_path(results), checkpoint.part_path(results)
    of_part = {
        **options,
        **dict.fromkeys(("log", "report", "xunit"), "NONE"),
        "output": str(part),
        "variable": [*options["variable"], f"{RESUMED}:True"],
    }
    status, _ = run_robot(checkpoint.sources, of_part, follower)
    if follower.has_other_tests:
        raise BadFile(
            "The suites no longer have the tests of the first run. Put them back, or run anew."
        )
    if not follower.has_ended or status == FRAMEWORK_ERROR:
        say_how_to_resume(results)
        return status
    if (root := _results_so_far(checkpoint, results)) is None:
        raise BadFile(f"{part} cannot be read.")
    whole = part.with_name("part-all.xml")
    parts.write_part(root, whole)
    del root  # rebot needs the memory
    remove_report(output)
    shaping = {name: options[name] for name in _OF_REBOT if name in options}
    status = int(rebot(str(whole), outputdir=str(results), output=str(output), **shaping))
    whole.unlink()
    if status > _MOST_FAILURES:
        return status
    log = RobotSettings(outputdir=str(results), log=options.get("log", "log.html")).log
    status = report_after(status, output, log, options)
    leave_or_remove_checkpoint(follower)
    return status
