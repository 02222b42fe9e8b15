"""Reads and writes a shipped campaign's case_needs.toml."""

from __future__ import annotations

import json
import re
import textwrap
from collections.abc import Mapping

from uicctest.campaigns.campaign import Campaign
from uicctest.campaigns.case_needs import Need, Tests, stated_needs
from uicctest.campaigns.contents import contents_of

_HEAD = """\
# What each test needs of a card, for `uicctest doctor`. tools/needs writes this file.
format = 1

[case_needs]
"""
_WIDTH = 100

ByTest = Mapping[str, set[Need]]


def tests_of(campaign: Campaign) -> Tests:
    return Tests(test.name for test in contents_of(campaign).tests)


def stored(campaign: Campaign) -> ByTest:
    tests = tests_of(campaign)
    needs: dict[str, set[Need]] = {number: set() for number in tests.numbers}
    for text, cases in stated_needs(campaign):
        for number in tests.named(cases, must_exist=False):
            needs[number].add(Need.parse(text))
    return needs


def stale(campaign: Campaign, recorded: ByTest) -> list[str]:
    old = stored(campaign)
    return [
        f"{campaign.tag} {number} {'needs' if need in needs else 'no longer needs'} '{need}'"
        for number, needs in recorded.items()
        for need in sorted(needs ^ old[number])
    ]


def store(campaign: Campaign, recorded: ByTest) -> None:
    """The tests that were not run keep their needs."""
    tests, by_test, text = tests_of(campaign), {**stored(campaign), **recorded}, _HEAD
    for need in sorted({need for needs in by_test.values() for need in needs}, key=_in_order):
        cases = " ".join(tests.abridge([n for n, needs in by_test.items() if need in needs]))
        line = f'{json.dumps(str(need))} = "{cases}"\n'
        if len(line) > _WIDTH:
            lines = textwrap.wrap(cases, _WIDTH - 4, break_on_hyphens=False)
            line = "\n    ".join([f'{json.dumps(str(need))} = """', *lines]) + '\n"""\n'
        text += line
    (campaign.folder / campaign.manifest.case_needs_file).write_text(text, encoding="utf-8")


def _in_order(need: Need) -> str:
    return re.sub(r"\b\d+\b", lambda number: number[0].zfill(6), str(need))
