"""Show what changed between two runs, or two cards.

  uicctest compare before/output.xml after/output.xml

As with diff, the exit status is 0 when no test changed, 1 when one did, and 2 when a file
cannot be read.
"""

from __future__ import annotations

import argparse
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from textwrap import indent

from uicctest.cli.report import tally
from uicctest.report.comparison import Change, changed_tests, facts_side_by_side
from uicctest.report.findings import ABSENT, Findings, assess
from uicctest.report.notices import notices, simulator_notice
from uicctest.report.output import read_output
from uicctest.report.text import counted, for_console
from uicctest.report.verdict import GRAVEST_FIRST, Verdict

TROUBLE = 2


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("first", type=Path, metavar="A", help="an output.xml, or its folder")
    parser.add_argument("second", type=Path, metavar="B", help="the one to compare it with")


def _overview(first: Findings, second: Findings) -> Iterator[str]:
    for letter, findings in (("A", first), ("B", second)):
        yield f"{letter}: {findings.output.path}: {findings.verdict}"
        yield from (
            f"   {text}" for text in (simulator_notice(findings), *notices(findings)) if text
        )
    rows = [row for row in facts_side_by_side(first, second) if row[1] != row[2]]
    yield "" if rows else "\nThe card and the set-up are the same."
    for old, new in zip(first.assessments, second.assessments, strict=True):
        rows.append((old.whole.number, tally(old.whole), tally(new.whole)))
    for label, a, b in rows:
        yield f"{label:23}both: {a}" if a == b else f"{label:23}A: {a}\n{'':23}B: {b}"


def _details(changes: list[Change]) -> Iterator[str]:
    kinds: dict[tuple[Verdict, Verdict], list[Change]] = defaultdict(list)
    for change in changes:
        kinds[change.before.verdict, change.after.verdict].append(change)
    for before, after in sorted(kinds, key=lambda kind: GRAVEST_FIRST.index(kind[1])):
        kind = (
            f"{after} in both, differently"
            if before is after
            else f"{before} in A, {after.lower()} in B"
        )
        yield f"\n{kind}: {counted(len(kinds[before, after]), 'test')}"
        for change in kinds[before, after]:
            yield f"  {change.origin}  {change.test}"
            for letter, standing in (("A", change.before), ("B", change.after)):
                if standing.note not in ("", ABSENT):
                    yield f"      {letter}: {indent(standing.note, ' ' * 9).lstrip()}"


def execute(arguments: argparse.Namespace) -> int:
    first, second = (assess(read_output(path)) for path in (arguments.first, arguments.second))
    changes = changed_tests(first, second)
    closing = f"\n{counted(len(changes), 'test') if changes else 'No test'} changed."
    print(for_console("\n".join([*_overview(first, second), *_details(changes), closing])))
    return int(bool(changes))
