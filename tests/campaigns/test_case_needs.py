"""The shipped lists of needs follow the suites and the library. `python -m needs` writes them."""

import ast
import random
import re
from pathlib import Path

import pytest

import uicctest
from needs import files, library, suites
from needs.recording import record
from uicctest.campaigns.campaign import shipped_campaigns
from uicctest.campaigns.case_needs import Need, Tests, read_cases
from uicctest.campaigns.catalogue import numbered
from uicctest.locations import SUITES

CAMPAIGNS = {each.folder.name: each for each in shipped_campaigns()}
CURE = "run `PYTHONPATH=tools python -m needs` on the suite"
NUMBERS = ["1.1", "1.2", "1.3", "1.4", "2.1-1", "2.1-2a", "2.1-2b", "2.2-1", "S2.1-1"]
TESTS = Tests(numbered(f"{number} Title", "") for number in NUMBERS)


@pytest.mark.parametrize(
    ("numbers", "names"),
    [
        ("1.1 1.2 1.3", "1.1..3"),
        ("1.1 1.3 1.4", "1.1 1.3..4"),
        ("1.1 1.2 1.3 1.4 2.2-1", "1 2.2-1"),
        ("2.1-2a 2.1-2b S2.1-1", "2.1-2 S2.1-1"),
        ("2.1-1 2.1-2a", "2.1-1 2.1-2a"),
    ],
)
def test_tests_are_named_by_clauses_and_ranges(numbers, names):
    assert " ".join(TESTS.abridge(numbers.split())) == names
    assert TESTS.named(names) == set(numbers.split())


@pytest.mark.parametrize("name", CAMPAIGNS)
def test_any_choice_of_shipped_tests_can_be_named(name):
    tests, chance = read_cases(CAMPAIGNS[name]).tests, random.Random(1)
    for share in (0.1, 0.9):
        chosen = {number for number in sorted(tests.numbers) if chance.random() < share}
        assert tests.named(" ".join(tests.abridge(chosen))) == chosen


def test_each_skip_in_the_library_is_watched():
    root, found = Path(uicctest.__file__).parent, {}
    for path in root.rglob("*.py"):
        text = path.read_text(encoding="utf-8")
        if re.search(r"(NotApplicable|CannotRun)\(", text):
            for node in ast.walk(ast.parse(text)):
                is_function = isinstance(node, ast.FunctionDef)
                if is_function and re.search(r"(NotApplicable|CannotRun)\(", ast.unparse(node)):
                    found.setdefault(path.relative_to(root).as_posix(), set()).add(node.name)
    foretold = {path: names for path, names in found.items() if path not in library.NOT_FORETOLD}
    assert foretold == library.SKIPPING, "note the skip's need in tools/needs/library.py"


def test_each_skip_in_the_suites_is_in_a_list():
    paths = [*SUITES.rglob("*.robot"), *(SUITES.parent / "resources").rglob("*.resource")]
    text = "".join(path.read_text(encoding="utf-8") for path in paths)
    assert re.findall(r"(?m)^ +(?:.*  )?(?:Skip|Skip If|Pass Execution.*)(?:  .*)?$", text) == []
    reasons = re.findall(rf"  {suites.SKIP}\s+(?:\.\.\.\s+)?(.+)", text)
    listed = [str(need) for each in CAMPAIGNS.values() for need in read_cases(each).needs]
    for need in filter(None, map(suites.need_behind, reasons)):
        pattern = ".+".join(map(re.escape, re.split(r"\$\{.*?\}", need)))
        assert any(re.fullmatch(pattern, each) for each in listed), f"{need}: {CURE}"
    assert [start for start in suites.REASONS if start not in text] == []


@pytest.mark.parametrize(
    "pattern",
    ["ts103481/6.2*", "ts31213/*/5.3.9.1*", "ts51013/*/6.3.8.[17]_*", "interface/2_*"],
)
def test_a_sample_of_the_lists_is_what_the_tests_show(pattern):
    campaign = CAMPAIGNS[pattern.partition("/")[0]]
    recorder = record(campaign, sorted(SUITES.glob(pattern)))
    assert (recorder.not_passed, any(recorder.needs.values())) == ([], True)
    assert files.stale(campaign, recorder.needs) == [], CURE


def test_a_stale_list_is_found():
    stale = files.stale(CAMPAIGNS["interface"], {"2.3": {Need("swp")}})
    assert stale == ["INTERFACE 2.3 no longer needs 'protocol T=0'", "INTERFACE 2.3 needs 'swp'"]
