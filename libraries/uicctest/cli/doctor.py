"""Check a card against its profile, and say what can run on it.

It checks the keys, the counters, the API versions, the free memory and the test files. Nothing
on the card changes but its counters. No PIN is presented, and the first packet that the card
rejects for its keys is the last. The exit status is 1 if a line says FAULT.
"""

from __future__ import annotations

import argparse

from uicctest.cli.card_options import add_card_options

_LEVEL_WIDTH = 7


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_card_options(parser)


def execute(arguments: argparse.Namespace) -> int:
    from uicctest.lab.contact import bench_for
    from uicctest.lab.examination import Examination
    from uicctest.lab.findings import Level

    has_fault = False
    with bench_for(arguments.card, arguments.profile) as bench:
        for title, findings in Examination(bench).sections():
            print(title)
            width = max(len(finding.subject) for finding in findings)
            for finding in findings:
                head = f"  {finding.level:{_LEVEL_WIDTH}}{finding.subject:{width}}  "
                text = bench.journal.redact(finding.text).replace("\n", "\n" + " " * len(head))
                print(head + text, flush=True)
                has_fault |= finding.level is Level.FAULT
    return int(has_fault)
