"""Lists the names and tags of a campaign's tests.

Robot's parser takes a second for a large campaign, which each report would pay however few tests
ran. So `outline` reads the plain syntax of the shipped suites, and a test holds it to Robot's.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from robot.running import TestSuite, TestSuiteBuilder

from uicctest.campaigns.campaign import Campaign
from uicctest.campaigns.membership import campaign_around

_CELLS = r"(.*(?:\n[ \t]*\.\.\..*)*)"
_SECTION = re.compile(r"^\*\*\* (.+?) \*\*\*.*", re.MULTILINE)
_SUITE_TAGS = re.compile(rf"^Test Tags{_CELLS}", re.MULTILINE)
_SUITE_NAME = re.compile(r"^Name  +(.+)", re.MULTILINE)
_NAME = re.compile(r"^(?!\.\.\.)([^\s#]\S*(?: \S+)*)", re.MULTILINE)
_TAGS = re.compile(rf"\[Tags\]{_CELLS}")

Listed = tuple[str, set[str], Path, str]
"""A test's name, its tags in lower case, its file and its suite's name."""


def outline_by_robot(campaign: Campaign) -> Iterator[Listed]:
    suites = [TestSuiteBuilder(allow_empty_suite=True).build(campaign.folder)]
    for suite in suites:
        source = Path(suite.source)
        if (around := campaign_around(source)) and around.tag != campaign.tag:
            continue
        suites += suite.suites
        for test in suite.tests:
            yield test.name, {tag.lower() for tag in test.tags}, source, suite.name


def _tags(pattern: re.Pattern[str], text: str) -> set[str]:
    found = pattern.search(text)
    cells = re.split(r"\s{2,}|\n", re.sub(r"  #.*", "", found[1])) if found else []
    return {cell.strip().lower() for cell in cells} - {"", "..."}


def outline(folder: Path, inherited: frozenset[str] = frozenset()) -> Iterator[Listed]:
    if (init := folder / "__init__.robot").is_file():
        inherited |= _tags(_SUITE_TAGS, init.read_text(encoding="utf-8"))
    for path in sorted(folder.iterdir()):
        if path.name.startswith(("_", ".")):
            continue
        if path.suffix == ".robot":
            yield from _tests_in(path, inherited)
        elif path.is_dir():
            yield from outline(path, inherited)


def _tests_in(path: Path, inherited: frozenset[str]) -> Iterator[Listed]:
    _, *parts = _SECTION.split(path.read_text(encoding="utf-8"))
    sections = list(zip(parts[::2], parts[1::2], strict=True))
    settings, tests = (
        "".join(text for name, text in sections if name == wanted)
        for wanted in ("Settings", "Test Cases")
    )
    named = _SUITE_NAME.search(settings)
    suite = named[1] if named else TestSuite.name_from_source(path)
    common = _tags(_SUITE_TAGS, settings) | inherited
    _, *parts = _NAME.split(tests)
    for name, body in zip(parts[::2], parts[1::2], strict=True):
        own = _tags(_TAGS, body)
        removed = {tag for tag in own if tag.startswith("-")}
        yield name, (common | own) - removed - {tag[1:] for tag in removed}, path, suite
