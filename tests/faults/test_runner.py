"""What the fault runner counts as a catch, and what it does not."""

import os
from dataclasses import replace
from fnmatch import fnmatchcase

import pytest
from robot.api import TestSuiteBuilder as SuiteBuilder

from faults import campaign
from faults.cases import find_cases, is_within
from faults.generic import subjects
from faults.mutant import Mutant, Patch
from faults.score import Score, explained_survivors
from faults.trial import Verdict
from uicctest.locations import SUITES
from uicctest.simulator import SimulatedCard
from uicctest.simulator.toolkit.errors import Reason, ToolkitError
from uicctest.simulator.toolkit.handlers import TlvList
from uicctest.simulator.toolkit.registry import Registry

SUITE = """\
*** Settings ***
Resource    uicctest/ts51013/sim_api.resource
Suite Setup    Prepare
Suite Teardown    Restore Card
Test Setup    Prepare SIM API Test
Test Teardown    Restore Card
*** Test Cases ***
1.1-1 Checks
    Send APDU    A0 A4 00 00 02 12 34
    Expect Status    94 04
1.1-2 Checks Nothing
    Send APDU    A0 A4 00 00 02 12 34
    Expect Status    9X XX
1.1-3 Checks In Its Set-up
    [Setup]    Run Keywords    Send APDU    A0 A4 00 00 02 12 34    AND    Expect Status    94 04
    No Operation
1.1-4 Fails Anyway
    Send APDU    A0 A4 00 00 02 12 34
    Expect Status    6F 00
1.2-1 Leaves An Exception Unexpected
    Applet Calls    ProactiveHandler.appendTLV    1    2
    Trigger Applet
1.3-1 Needs What The Suite Installed
    Applet Calls    ToolkitRegistry.allocateTimer
    Trigger Applet
    Expect Result    1
*** Keywords ***
Prepare
    Prepare SIM API Suite
    Install Probe    events=EVENT_FORMATTED_SMS_PP_ENV    timers=1
"""


def on_select(name, change):
    def is_the_select(_card, apdu):
        return apdu.endswith(b"\x12\x34")

    return Mutant(name, ("ts0/1.1",), [Patch(SimulatedCard, "transmit", change, is_the_select)])


def without_timers(original, registry, aid, allowance):
    original(registry, aid, replace(allowance, timers=0))


def overflow(*_):
    raise ToolkitError(Reason.HANDLER_OVERFLOW)


MUTANTS = [
    on_select("accepts", lambda *_: b"\x90\x00"),
    on_select("harmless", lambda original, *arguments: original(*arguments)),
    on_select("crashes", lambda *_: 1 / 0),
    on_select("dies", lambda *_: os._exit(0)),
    Mutant("throws", ("ts0/1.2",), [Patch(TlvList, "append_tlv", overflow)]),
    Mutant("only the probe needs it", ("ts0/1.3",), [Patch(TlvList, "append", overflow)]),
    Mutant("too late", ("ts0/1.3",), [Patch(Registry, "add", without_timers)]),
]


@pytest.fixture(scope="module")
def score(tmp_path_factory):
    suites = tmp_path_factory.mktemp("suites")
    (suites / "ts0").mkdir()
    (suites / "ts0" / "campaign.toml").write_text('format = 1\nname = "Trial"\ntag = "TS0"')
    (suites / "ts0" / "area.robot").write_text(SUITE)
    plan = campaign.plan_for(find_cases(suites), MUTANTS)
    return Score(plan, campaign.run(plan, processes=1, every_pair=True))


def verdicts(score, mutant):
    return {r.case.removeprefix("ts0/"): r.verdict for r in score.runs if r.mutant == mutant}


def test_only_a_check_in_the_body_of_a_sound_test_catches(score):
    assert verdicts(score, "accepts") == {
        "1.1-1": Verdict.FAIL,
        "1.1-2": Verdict.PASS,
        "1.1-3": Verdict.VOID,
    }
    assert [run.case for run in score.unsound] == ["ts0/1.1-4"]


def test_a_fork_alone_fails_nothing(score):
    assert set(verdicts(score, "harmless").values()) == {Verdict.PASS}


@pytest.mark.parametrize("mutant", ["crashes", "dies"])
def test_a_mishap_is_no_catch(score, mutant):
    assert set(verdicts(score, mutant).values()) == {Verdict.VOID}


def test_a_loose_end_is_the_tests_own_failure(score):
    assert verdicts(score, "throws") == {"1.2-1": Verdict.FAIL}


def test_the_probe_and_the_suites_set_up_get_a_sound_card(score):
    assert verdicts(score, "only the probe needs it") == {}
    assert verdicts(score, "too late") == {}


def test_the_figures_count_every_mutant_and_every_test(score):
    assert set(score.mutants) - set(score.survivors) == {"accepts", "throws"}
    assert score.unexplained == score.survivors
    assert score.never_failed == ["ts0/1.1-2", "ts0/1.1-3", "ts0/1.1-4", "ts0/1.3-1"]
    assert list(score.summary())[-2:] == [
        "A mutant failed 2 of 6 tests (33.3%).",
        "The tests caught 2 of 7 mutants (28.6%).",
    ]


@pytest.mark.parametrize(
    ("case", "area", "expected"),
    [
        ("ts51013/6.2.4.1-2", "ts51013", True),
        ("ts51013/6.2.4.1-2", "ts51013/6.2.4.1", True),
        ("ts51013/6.2.4.10-2", "ts51013/6.2.4.1", False),
        ("ts51013/6.2.4.1-20", "ts51013/6.2.4.1-2", False),
        ("ts103481/6.4.1.2a", "ts103481/6.4.1.2", True),
    ],
)
def test_an_area_ends_where_a_number_does(case, area, expected):
    assert is_within(case, area) is expected


def test_every_conformance_test_is_found_once():
    folders = [manifest.parent for manifest in SUITES.glob("*/campaign.toml")]
    built = [
        f"{folder.name}/{test.name.split()[0]}"
        for folder in folders
        for test in SuiteBuilder().build(folder).all_tests
    ]
    assert sorted(case.id for case in find_cases(SUITES)) == sorted(set(built)) == sorted(built)


def test_every_area_has_a_mutant():
    cases = find_cases(SUITES)
    plan = campaign.plan_for(cases, campaign.all_mutants())
    assert {case.file.name for case in cases} == {c.file.name for c, its in plan.items() if its}


def test_the_table_names_the_method_that_each_api_area_calls():
    api = ("ts51013/6.1", "ts51013/6.2", "ts31213/5.2", "ts31213/5.4")
    files = {
        case.id.partition("-")[0]: case.file for case in find_cases(SUITES) if case.is_in(*api)
    }
    methods = {subject.area: subject.method for subject in subjects()}
    assert methods.keys() == files.keys()
    for area, method in methods.items():
        name = method.owner if method.name == "new" else f"{method.owner}.{method.name}"
        assert f"``{name}" in files[area].read_text(encoding="utf-8")


def test_the_manual_explains_only_mutants_that_exist():
    names = [mutant.name for mutant in campaign.all_mutants()]
    patterns = explained_survivors()
    assert patterns
    assert [p for p in patterns if not any(fnmatchcase(name, p) for name in names)] == []
