"""An engineer can hold a shipped test against its row with the suite file alone."""

import re
from functools import cache

import pytest
from robot import running
from robot.libdoc import LibraryDocumentation
from robot.utils import normalize

from support.processes import ROOT

EXPECTATION = re.compile(r"expect|should|answerproactivecommand|appletcopiesandchecks")
INLINE_PYTHON = re.compile(
    r"[$@&]\{\{"  # an expression
    r"|(?:^|  )Evaluate(?:  |$)"
    r"|[$@&]\{\w+(?:\.\w+|\[[^\]]*\])*\("  # a call in a variable
    r"|\$\w+(?:\.\w+)+\(|\w\(\$"  # a call in a condition
)
FRAMEWORK_FOLDERS = ["ts31213/5.3.*", "ts51013/6.3.*"]


def by_name(resource):
    return {normalize(keyword.name): keyword for keyword in resource.keywords}


@cache
def resource_steps():
    """Map a name to its keywords in all resource files. A skip is no row's expectation."""
    steps = {}
    for path in (ROOT / "resources").rglob("*.resource"):
        for name, keyword in by_name(running.ResourceFile.from_file_system(path)).items():
            steps.setdefault(name, []).extend([] if name.startswith("skip") else [keyword])
    return steps


def calls_in(item):
    for step in item.body:
        if isinstance(step, running.Keyword):
            yield normalize(step.name), step.args
            if normalize(step.name).startswith(("runkeyword", "repeatkeyword")):
                yield from ((normalize(cell), step.args) for cell in step.args)
        elif hasattr(step, "body"):
            yield from calls_in(step)


def places_of_expectations(item, own_keywords, place="own file"):
    for name, cells in calls_in(item):
        if name in own_keywords:
            yield from places_of_expectations(own_keywords[name], own_keywords, place)
        elif name in resource_steps():
            for keyword in resource_steps()[name]:
                yield from places_of_expectations(keyword, {}, "resource")
        elif EXPECTATION.match(name) or any(cell.startswith("outcome=") for cell in cells):
            yield place


def is_readable(test):
    """It has an expectation in its own file, and none in a resource file."""
    return set(places_of_expectations(test, by_name(test.parent.resource))) == {"own file"}


@pytest.mark.parametrize("folders", FRAMEWORK_FOLDERS)
def test_framework_tests_show_their_expectations_in_their_own_file(folders):
    suite = running.TestSuite.from_file_system(*(ROOT / "suites").glob(folders))
    hidden = [test.name for test in suite.all_tests if not is_readable(test)]
    assert suite.test_count > 200
    assert len(hidden) <= 0.05 * suite.test_count, hidden


@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        ("Expect Status    90 00", True),
        ("Own Step", True),
        ("Send Status", False),
        ("Trigger Applet", False),
        ("Own Step\n    Repeat Keyword    2    Trigger Applet", False),
    ],
)
def test_the_measure_tells_a_shown_expectation_from_a_hidden_one(steps, expected):
    own = "Own Step\n    GROUP\n        Expect Triggered\n    END\n"
    suite = running.TestSuite.from_string(
        f"*** Test Cases ***\nRow\n    {steps}\n*** Keywords ***\n{own}"
    )
    assert is_readable(suite.tests[0]) is expected


@pytest.mark.parametrize("folders", FRAMEWORK_FOLDERS)
def test_no_outcome_of_a_framework_test_is_a_variable_of_another_file(folders):
    paths = list((ROOT / "suites").glob(f"{folders}/*.robot"))
    assert paths
    for path in paths:
        text = path.read_text(encoding="utf-8")
        used = set(re.findall(r"outcome=(\$\{[A-Z_]+\})", text))
        assert used <= set(re.findall(r"(?m)^\$\{[A-Z_]+\}", text)), path.name


def test_no_suite_or_resource_has_inline_python():
    paths = [
        p for top in ("suites", "resources") for p in (ROOT / top).rglob("*.r*") if p.is_file()
    ]
    assert paths
    assert [
        f"{path.name}: {line.strip()}"
        for path in paths
        for line in path.read_text(encoding="utf-8").splitlines()
        if INLINE_PYTHON.search(line)
    ] == []


@pytest.mark.parametrize(
    "cell", ["${{1 + 1}}", "Evaluate", "${aid.hex()}", "$a.endswith(1)", "len($a)"]
)
def test_each_form_of_inline_python_is_found(cell):
    assert INLINE_PYTHON.search(f"    Step    {cell}")


def test_each_erratum_test_says_what_it_corrects():
    tests = running.TestSuite.from_file_system(*(ROOT / "suites").glob("ts*")).all_tests
    errata = {test.name: test.doc for test in tests if "erratum" in test.tags}
    assert errata
    assert [name for name, documentation in errata.items() if not documentation] == []


def test_no_resource_keyword_hides_one_of_the_library():
    library = {normalize(keyword.name) for keyword in LibraryDocumentation("uicctest").keywords}
    assert library & resource_steps().keys() == set()
