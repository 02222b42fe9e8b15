"""Reads the outputs of a run's parts, whole or cut off, and joins them."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from contextlib import suppress
from copy import copy
from datetime import datetime
from itertools import pairwise
from pathlib import Path
from xml.etree.ElementTree import Element, ElementTree, ParseError, SubElement, iterparse

from uicctest.codec.frozen import frozen
from uicctest.report.verdict import Verdict
from uicctest.resuming.endings import INTERRUPTED, Ending, count_finished

_ORDER = ("SETUP", "suite", "test", "TEARDOWN", "doc", "meta", "status")


@frozen
class Position:
    """Where the finished tests end."""

    suites: tuple[int, ...]
    """From the top down, how many suites come before the one with the last finished test."""
    tests: int
    """How many of that suite's tests are finished."""
    verdicts: tuple[Verdict, ...]
    """Those of all the finished tests."""


def heading_of(path: Path) -> str:
    """Return when robot began the file, to the microsecond."""
    with suppress(OSError, ParseError), path.open("rb") as file:
        return str(next(iterparse(file, events=("start",)))[1].get("generated", ""))
    return ""


def read_part(path: Path, open_suites: Mapping[str, Mapping[str, str]]) -> Element | None:
    """Of a file that ends early, return what comes before the running test."""
    still_open: list[Element] = []
    element = None
    with suppress(ParseError), path.open("rb") as file:
        for event, element in iterparse(file, events=("start", "end")):
            if event == "start":
                still_open.append(element)
            else:
                still_open.pop()
    root = still_open[0] if still_open else element
    for parent, child in pairwise(still_open):
        if child.tag != "suite":
            parent.remove(child)
        elif child.find("status") is None:
            for name, value in open_suites.get(child.get("id", ""), {}).items():
                SubElement(child, "meta", name=name).text = value
    if root is None or root.find("suite") is None:
        return None
    if root.find("errors") is None:  # robot gathers them at the end
        warnings = [each for each in root.iter("msg") if each.get("level") in ("WARN", "ERROR")]
        SubElement(root, "errors").extend(map(copy, warnings))
    return root


def _tests_in(suite: Element) -> Iterator[tuple[Element, Element]]:
    for child in suite:
        if child.tag == "test":
            yield suite, child
        elif child.tag == "suite":
            yield from _tests_in(child)


def _ending(test: Element) -> Ending:
    return Ending.of(
        test.findall("status")[-1].get("status", ""),
        [tag.text or "" for tag in test.findall("tag")],
        {meta.get("name", ""): meta.text or "" for meta in test.findall("meta")},
    )


def keep_finished(root: Element, *, stops_at_failure: bool) -> int:
    """Remove all that follows the last finished test, and return the number of those left."""
    tests = list(_tests_in(root))
    endings = [_ending(test) for _, test in tests]
    count = count_finished(endings)
    was_stopped_between = count < len(tests) and not endings[count].has_started
    unfinished = {test for _, test in tests[count:]}
    parent = root
    while suites := parent.findall("suite"):
        while suites and unfinished.issuperset(test for _, test in _tests_in(suites[-1])):
            parent.remove(suites.pop())
        if not suites:
            break
        parent = suites[-1]
        marks = parent.findall(f"meta[@name='{INTERRUPTED}']")
        is_half_done = any(test in unfinished for _, test in _tests_in(parent))
        if marks or is_half_done or (was_stopped_between and not stops_at_failure):
            # The stop made this teardown fail, and it would fail the suite's finished tests.
            for each in marks + parent.findall("kw[@type='TEARDOWN']/status[@status='FAIL']/.."):
                parent.remove(each)
    for suite, test in tests[count:]:
        suite.remove(test)
    return count


def end_of(root: Element) -> Position:
    suite, counts = root.findall("suite")[0], []
    while suites := suite.findall("suite"):
        counts.append(len(suites) - 1)
        suite = suites[-1]
    verdicts = tuple(_ending(test).verdict for _, test in _tests_in(root))
    return Position(tuple(counts), len(suite.findall("test")), verdicts)


def join(earlier: Element, later: Element) -> Element:
    """The later part begins in the suite in which the earlier one ends."""
    _join_suites(earlier.findall("suite")[0], later.findall("suite")[0])
    earlier.findall("errors")[0].extend(later.findall("errors/msg"))
    return earlier


def _place(child: Element) -> str:
    return child.get("type", "") if child.tag == "kw" else child.tag


def _join_suites(earlier: Element, later: Element) -> None:
    added = list(later)
    if (old := earlier.findall("suite")) and (new := later.findall("suite")):
        _join_suites(old[-1], new[0])
        added.remove(new[0])
    replaced = {(_place(c), c.tag == "meta" and c.get("name")) for c in added}
    kept = [
        child
        for child in earlier
        if child.tag in ("suite", "test")
        or (_place(child), child.tag == "meta" and child.get("name")) not in replaced
    ]
    starts = [status.get("start") for status in earlier.iter("status")]
    children = [child for child in kept + added if _place(child) in _ORDER]
    earlier[:] = sorted(children, key=lambda child: _ORDER.index(_place(child)))
    if (status := later.find("status")) is not None and any(starts):
        start = min(filter(None, starts))
        pause = datetime.fromisoformat(status.get("start", start)) - datetime.fromisoformat(start)
        elapsed = float(status.get("elapsed", 0)) + pause.total_seconds()
        status.attrib |= {"start": start, "elapsed": f"{elapsed:f}"}


def write_part(root: Element, path: Path) -> None:
    with path.open("wb") as file:
        ElementTree(root).write(file, encoding="UTF-8", xml_declaration=True)
        file.flush()
        os.fsync(file.fileno())
