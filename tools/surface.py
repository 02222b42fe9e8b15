"""Prints the public surface (docs/compatibility.md), one name a line.

    python tools/surface.py > tests/released/surface.txt

Run it for a release. The tests then hold each of its lines in every later version.
"""

from __future__ import annotations

import argparse
import inspect
from collections import defaultdict
from collections.abc import Iterator

from robot.api import TestSuiteBuilder
from robot.libdoc import LibraryDocumentation

from uicctest.cli import _parser
from uicctest.locations import SUITES
from uicctest.simulator import SimulatedCard


def keywords() -> Iterator[str]:
    for library in ("uicctest", "uicctest.Sheet::apdu"):
        documented = LibraryDocumentation(library)
        for keyword in documented.keywords:
            for place, argument in enumerate(keyword.args, 1):
                if argument.kind == argument.POSITIONAL_OR_NAMED:
                    yield f"argument {keyword.name}: {place}. {argument.name}"
                elif argument.kind == argument.NAMED_ONLY:
                    yield f"argument {keyword.name}: {argument.name}"
                elif argument.name:
                    yield f"argument {keyword.name}: {place}. {argument.kind}"
            required = " ".join(each.name for each in keyword.args if each.required)
            yield f"keyword {keyword.name}, which needs: {required or 'nothing'}"
        for kind in documented.type_docs:
            yield from (f"value {kind.name}: {member.name}" for member in kind.members or ())


def commands() -> Iterator[str]:
    (group,) = (a for a in _parser()._actions if isinstance(a, argparse._SubParsersAction))
    for name, parser in group.choices.items():
        flags = (flag for action in parser._actions for flag in action.option_strings)
        yield from (f"command {name} {flag}" for flag in flags)


def cases() -> Iterator[str]:
    """A line for each area, with the ends of its test numbers."""
    areas = defaultdict(list)
    for folder in sorted(SUITES.glob("ts*")):
        for test in TestSuiteBuilder().build(folder).all_tests:
            number = test.name.partition(" ")[0]
            area, joint, end = number.rpartition("-" if "-" in number else ".")
            areas[f"{folder.name} {area}{joint}"].append(end)
    return (f"cases {area}: {' '.join(ends)}" for area, ends in areas.items())


def python() -> Iterator[str]:
    for place, name in enumerate(inspect.signature(SimulatedCard).parameters, 1):
        yield f"python SimulatedCard: {place}. {name}"
    yield from (f"python SimulatedCard.{name}" for name in dir(SimulatedCard) if name[0] != "_")


if __name__ == "__main__":
    print(*keywords(), *commands(), *cases(), *python(), sep="\n")
