"""The keyword reference names each method that the probe can call, and no other."""

import re

import pytest

from support.suites import run_steps
from uicctest.keywords.probe import ProbeApi, ProbeKeywords
from uicctest.probe.api import api_of, families

MARKS = {"": {"sim", "uicc", "gba"}, "s": {"sim"}, "u": {"uicc", "gba"}, "g": {"gba"}}


def marked(text):
    name, mark = re.fullmatch(r"(.+?)(?: \((\w)\))?", text).groups("")
    return name, MARKS[mark]


def listed(family):
    table = ProbeKeywords.applet_calls.__doc__.partition("| =Class= | =Methods= |\n")[2]
    rows = [line.strip(" |").split(" | ") for line in table.partition("\n\n")[0].splitlines()]
    methods = {marked(classes)[0]: cell.split(", ") for classes, cell in rows}
    for classes, cell in rows:
        names, having = marked(classes)
        entries = cell.split(", ")
        if entries[0].startswith("those of "):
            entries[:1] = methods[entries[0].removeprefix("those of ")]
        for method, with_method in map(marked, entries):
            if family in having & with_method:
                yield from (f"{name}.{method}" for name in names.split(", "))


@pytest.mark.parametrize("family", families())
def test_the_table_of_methods_is_that_of_api_toml(family):
    assert set(listed(family)) == set(api_of(family)._overloads)


def test_the_api_argument_has_a_value_for_each_family():
    assert sorted(each.name.lower() for each in ProbeApi) == sorted(families())


def test_every_earlier_spelling_of_the_api_works():
    packages = {"sim": 4, "SIM": 4, "Uicc": 8, "gba": 0, "": 8, "${EMPTY}": 8, "${NONE}": 8}
    steps = "".join(
        f"${{p}} =    Declare Probe    P{number}    api={spelling}\n"
        f"Should Be Equal As Integers    ${{p.aid}}[12]    {0x70 + package}\n"
        for number, (spelling, package) in enumerate(packages.items())
    )
    assert run_steps(steps).message == ""
