"""Export a failed test for the card's vendor.

  uicctest defect results 6.5.4.1

The test runs again, alone and on the same card, so that the package has all that it needs, from
the loading of the probe to the clean-up. The package holds no key or PIN.
"""

from __future__ import annotations

import argparse
import re
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

from uicctest.campaigns.catalogue import numbered
from uicctest.report.findings import assess
from uicctest.report.output import Output, read_output
from uicctest.report.result import Result
from uicctest.report.text import for_console
from uicctest.report.verdict import Verdict
from uicctest.toml_file import BadFile

if TYPE_CHECKING:
    from uicctest.listeners.recorder import Recording

_TRACE = "trace.pcap"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("output", type=Path, metavar="OUTPUT", help="an output.xml, or its folder")
    parser.add_argument("test", metavar="TEST", help="the number or the name of a failed test")
    parser.add_argument(
        "--outputdir", type=Path, metavar="DIR", help="(default: defect-TEST beside the output)"
    )
    parser.add_argument(
        "--variable",
        action="append",
        default=[],
        metavar="NAME:VALUE",
        help="a variable of the run that its output does not hold",
    )


def _short_name(result: Result) -> str:
    name = numbered(result.name, "")
    return name.number if name else result.name


def _failed_test(output: Output, wanted: str) -> Result:
    def names(result: Result) -> set[str]:
        forms = (_short_name(result), result.name, f"{result.parent.full_name}.{result.name}")
        return {form.casefold() for form in forms}

    named = [result for result in output.results if wanted.casefold() in names(result)]
    failed = [result for result in named if result.outcome.verdict is Verdict.FAIL]
    if len({(r.facts.card, r.facts.iccid) for r in named if r.facts.iccid}) > 1:
        raise BadFile(f"{wanted} ran on several cards. Name the folder of one card's run.")
    if len(failed) > 1:
        choices = (f"{result.parent.full_name}.{result.name}" for result in failed)
        raise BadFile("\n  ".join(["Several such tests failed. Name one in full:", *choices]))
    if failed:
        return failed[0]
    if named:
        raise BadFile(f"The verdict of {wanted} is {named[0].verdict}, so it shows no defect.")
    others = [_short_name(r) for r in output.results if r.outcome.verdict is Verdict.FAIL]
    listed = ", ".join(others[:20]) + ", ..." * (len(others) > 20)
    raise BadFile(f"{output.path} has no test {wanted}. Its failed tests: {listed or 'none'}.")


def _run_alone(first: Output, test: Result, variables: list[str], scratch: Path) -> Recording:
    from robot.libraries.BuiltIn import BuiltIn
    from robot.utils import glob_escape

    from uicctest.cli.reporting_run import run_robot
    from uicctest.cli.rerun import as_first_run
    from uicctest.listeners.recorder import VARIABLE, Recording

    recording = Recording()

    class HandOver:
        ROBOT_LISTENER_PRIORITY = 1

        def start_suite(self, *_suite: Any) -> None:
            BuiltIn().set_global_variable(f"${{{VARIABLE}}}", recording)

    variables = [*variables, "WAIVERS:NONE", f"PCAP:{scratch / _TRACE}"]
    sources, options = as_first_run([], {"rerunfailed": str(first.path), "variable": variables})
    options.pop("rerunfailed", None)
    options |= dict.fromkeys(("log", "report"), "NONE")
    options |= {"outputdir": str(scratch), "quiet": True, "listener": [HandOver()]}
    options["test"] = [glob_escape(f"{test.parent.full_name}.{test.name}")]
    run_robot(sources, options, None)
    return recording


def execute(arguments: argparse.Namespace) -> int:
    from uicctest.defects.cover import cover
    from uicctest.defects.exchange import decoded_exchange
    from uicctest.defects.fault import find_fault
    from uicctest.defects.script import scripts

    first = read_output(arguments.output)
    test = _failed_test(first, arguments.test)
    with TemporaryDirectory(prefix="uicctest-", ignore_cleanup_errors=True) as scratch:
        recording = _run_alone(first, test, arguments.variable, Path(scratch))
        if not Path(scratch, "output.xml").is_file():
            raise BadFile(f"The suites of the run no longer have the test {test.name}.")
        findings = assess(read_output(Path(scratch)))
        result = findings.output.results[0]
        if result.verdict is not Verdict.FAIL:
            raise BadFile(
                f"Run alone, {test.name} has the verdict {result.verdict}, so no package "
                f"was written. {result.message}".strip()
            )
        if (fault := find_fault(recording, result.outcome)) is None:
            raise BadFile(f"{test.name} fails before it sends a command: {result.message}")
        trace = Path(scratch, _TRACE).read_bytes()
    stem = re.sub(r"[^\w.-]+", "-", _short_name(test))[:80]
    folder: Path = arguments.outputdir or first.path.with_name(f"defect-{stem}")
    script, clean_up = scripts(recording, fault, result.name)
    texts = {
        "README.txt": cover(findings, result, recording, fault, script + clean_up),
        "exchange.txt": decoded_exchange(recording, fault.at),
        f"{stem}_1.scr": script,
        f"{stem}_1.clr": clean_up,
    }
    folder.mkdir(parents=True, exist_ok=True)
    (folder / _TRACE).write_bytes(trace)
    for name, text in texts.items():
        if text:
            (folder / name).write_text(text, encoding="utf-8", errors="replace")
        else:
            (folder / name).unlink(missing_ok=True)
    if result.message != test.message:
        print(for_console(f"Run alone, it fails in another way: {result.message}"))
    print(for_console(f"Defect package: {folder}"))
    return 0
