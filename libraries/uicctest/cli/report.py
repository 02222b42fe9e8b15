"""Write the conformance report of a run, as one HTML page and a workbook.

  uicctest report results/output.xml

The files are conformance.html and conformance.xlsx, beside the output. The exit status is 0
when they are written, whatever the verdict, unless --check is given.
"""

from __future__ import annotations

import argparse
from datetime import datetime
from pathlib import Path

from uicctest.locations import typed_path
from uicctest.report.by_card import compare_cards
from uicctest.report.details import LABELS, details_in
from uicctest.report.files import write_report
from uicctest.report.findings import Findings, Group, assess
from uicctest.report.notices import notices, simulator_notice
from uicctest.report.output import Output, read_output
from uicctest.report.text import counted, for_console
from uicctest.report.verdict import CASE_VERDICTS, Verdict
from uicctest.report.waiver_sheet import read_waivers
from uicctest.tables.table import SheetError
from uicctest.toml_file import BadFile


def _detail(text: str) -> dict[str, str]:
    name, _, value = text.partition(":")
    if not (detail := details_in({name: value})):
        raise argparse.ArgumentTypeError(
            f"expected one of {', '.join(LABELS)}, a colon and a value"
        )
    return detail


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "output",
        nargs="?",
        type=Path,
        default=Path("results", "output.xml"),
        metavar="OUTPUT",
        help="an output of robot, rebot or pabot, or its folder (default: %(default)s)",
    )
    parser.add_argument("--outputdir", type=Path, metavar="DIR", help="write the report here")
    parser.add_argument(
        "--log",
        type=Path,
        metavar="FILE",
        help="the log that links lead to (default: the log.html beside an output.xml)",
    )
    parser.add_argument(
        "--waivers",
        metavar="FILE",
        help="a sheet of agreed deviations, in place of the run's WAIVERS; NONE for no waivers",
    )
    parser.add_argument(
        "--metadata",
        type=_detail,
        action="append",
        default=[],
        metavar="NAME:VALUE",
        help=f"as robot's option, for the names {', '.join(LABELS)}",
    )
    parser.add_argument(
        "--check", action="store_true", help="exit with 1 unless the verdict is Pass or Waived"
    )


def tally(group: Group) -> str:
    counts = [
        f"{group.counts[each]} {each.lower()}" for each in CASE_VERDICTS if group.counts[each]
    ]
    return f"{group.verdict} ({', '.join(counts)})"


def summary(findings: Findings, paths: tuple[Path, Path]) -> str:
    lines = [f"{each.whole.number + ':':16} {tally(each.whole)}" for each in findings.assessments]
    if compared := compare_cards(findings):
        lines += map("{}: {}".format, compared.cards, compared.verdicts)
        count = len(compared.differences)
        lines.append(f"The cards differ in {counted(count, 'test') if count else 'no test'}.")
    lines += [f"Verdict: {findings.verdict}", simulator_notice(findings), *notices(findings)]
    lines += [each.specification.origin for each in findings.assessments]
    lines += [f"Conformance: {paths[0]}", f"Workbook:    {paths[1]}"]
    return for_console("\n".join(filter(None, lines)))


def report_on(output: Output, log: Path | None, folder: Path | None = None) -> Verdict:
    """Write the page and the workbook, and print their summary."""
    findings = assess(output)
    print(summary(findings, write_report(findings, log, folder)))
    return findings.verdict


def _log_beside(output: Output) -> Path | None:
    """After a kill or with `--log NONE`, the log that lies there is an earlier run's."""
    log = output.path.with_name("log.html")
    if output.path.name != "output.xml" or output.is_cut or not output.end or not log.is_file():
        return None
    return log if datetime.fromtimestamp(log.stat().st_mtime) >= output.end else None


def _with_waivers(output: Output, name: str) -> Output:
    if name.upper() == "NONE":
        return output.with_waivers(None)
    try:
        sheet, warnings = read_waivers(typed_path(name))
    except SheetError as error:
        raise BadFile(str(error)) from None
    for warning in warnings:
        print(for_console(f"Warning: {warning}"))
    output.problems += warnings
    return output.with_waivers(sheet)


def execute(arguments: argparse.Namespace) -> int:
    output = read_output(arguments.output)
    for detail in arguments.metadata:
        output.details |= detail
    if arguments.waivers:
        output = _with_waivers(output, arguments.waivers)
    log: Path | None = arguments.log
    if log and not log.is_file():
        raise BadFile(f"The log {log} does not exist.")
    verdict = report_on(output, log or _log_beside(output), arguments.outputdir)
    return int(arguments.check and verdict not in (Verdict.PASS, Verdict.WAIVED))
