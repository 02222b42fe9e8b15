"""Check a card against its profile, and say what can run on it.

It checks the keys, the counters, the API versions, the free memory and the test files, and names
the tests that will or may be skipped. Nothing on the card changes but its counters. No PIN is
presented, and the first packet that the card rejects for its keys is the last. The exit status is
1 if a line says FAULT.

Name campaigns, or give their folders, to check the card for those alone.
With --check-codes or --clear-refusal it deals with the PINs, unblock codes and ADM keys alone.
"""

from __future__ import annotations

import argparse
import textwrap
from collections.abc import Iterator
from typing import TYPE_CHECKING

from uicctest.cli.card_options import add_campaigns, add_card_options, require_profile
from uicctest.config.code_names import standard_name
from uicctest.errors import CardUnavailable

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench
    from uicctest.lab.findings import Finding
    from uicctest.lab.needs import Demand

_LEVEL_WIDTH = 7
_PAGE_WIDTH = 120


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_campaigns(parser)
    add_card_options(parser)
    codes = parser.add_mutually_exclusive_group()
    codes.add_argument(
        "--with-probe",
        action="store_true",
        help="install the probe and delete it again, to ask what only an applet can see",
    )
    codes.add_argument(
        "--check-codes",
        nargs="*",
        type=standard_name,
        metavar="CODE",
        help="present these codes, or all of the profile's; a wrong one costs one attempt",
    )
    codes.add_argument(
        "--clear-refusal",
        type=standard_name,
        metavar="CODE",
        help="say how many attempts a code has left, then let runs present it again",
    )
    parser.add_argument(
        "--spend-last-attempt",
        action="store_true",
        help="present the codes that --check-codes names even if a wrong one would be blocked",
    )


def execute(arguments: argparse.Namespace) -> int:
    from uicctest.campaigns.contents import contents_of
    from uicctest.lab.contact import bench_for
    from uicctest.lab.findings import Level
    from uicctest.lab.needs import demands

    if arguments.spend_last_attempt and not arguments.check_codes:
        raise CardUnavailable("--spend-last-attempt needs --check-codes with the code's name.")
    chosen, has_fault = demands(arguments.campaigns), False
    for campaign in {each.campaign for each in chosen if not each.campaign.is_shipped}:
        if faults := contents_of(campaign).faults:
            raise campaign.error(*faults)
    for each in chosen:
        _ = each.cases  # a fault in them is named before the card is touched
    require_profile(arguments)
    with bench_for(arguments.card, arguments.profile, (d.campaign for d in chosen)) as bench:
        for title, findings in _sections(bench, arguments, chosen):
            print(title)
            width = max(len(finding.subject) for finding in findings)
            for finding in findings:
                head = f"  {finding.level:{_LEVEL_WIDTH}}{finding.subject:{width}}  "
                text = bench.journal.redact(finding.text)
                lines = _wrapped(text, len(head)) if finding.is_long else text.split("\n")
                print(head + f"\n{' ' * len(head)}".join(lines), flush=True)
                has_fault |= finding.level is Level.FAULT
    return int(has_fault)


def _wrapped(text: str, indent: int) -> list[str]:
    wrapper = textwrap.TextWrapper(max(_PAGE_WIDTH - indent, 40), break_on_hyphens=False)
    wrapper.break_long_words = False
    return [line for paragraph in text.split("\n") for line in wrapper.wrap(paragraph)]


def _sections(
    bench: Bench, arguments: argparse.Namespace, chosen: list[Demand]
) -> Iterator[tuple[str, list[Finding]]]:
    from uicctest.lab.code_check import check_codes, clear_refusal
    from uicctest.lab.examination import Examination

    if arguments.clear_refusal:
        steps = clear_refusal(bench, arguments.clear_refusal)
        yield "Before", [next(steps)]
        yield "Now", list(steps)
    elif arguments.check_codes is not None:
        may_spend_last = arguments.spend_last_attempt
        if found := list(check_codes(bench, arguments.check_codes, may_spend_last=may_spend_last)):
            yield "Codes", found
        else:
            raise CardUnavailable("The profile has no [pins] to check.")
    else:
        yield from Examination(bench, chosen, with_probe=arguments.with_probe).sections()
