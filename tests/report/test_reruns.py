"""A rerun is made on the first run's card, and no merge hides another card's failure."""

import re
from dataclasses import replace
from io import StringIO

import pytest
from robot import rebot

from support.outputs import CARD, find, saved, whole_campaign
from support.processes import UICCTEST, execute
from support.suites import run_suite
from uicctest.report.findings import assess
from uicctest.report.notices import notices
from uicctest.report.output import read_output
from uicctest.report.run_record import CardUse
from uicctest.simulator import SimulatedCard

STOPPED = "Test execution stopped due to a fatal error."
SUITE = """\
*** Settings ***
Library    uicctest
*** Test Cases ***
Good
    Reset Card
Bad
    Reset Card
    Should Be Equal    %{MENDED=no}    yes
"""
MODULE = """\
import os
from uicctest.simulator import SimulatedCard
class Card(SimulatedCard):
    def __init__(self):
        super().__init__(os.environ.get("VARIANT", ()))
class Other(Card):
    pass
"""


def one_test(facts, status, message="", *, is_recorded=True):
    result = whole_campaign(facts, "TS103481")
    result.suite.tests = [find(result, "6.5.1.1").config(status=status, message=message)]
    if is_recorded:
        CardUse(facts=facts, variables={}).add_to(result.suite.metadata)
    return result


def merge(folder, *paths):
    output = folder / "merged.xml"
    rebot(*paths, merge=True, output=output, log=None, report=None, stdout=StringIO())
    return assess(read_output(output))


def merged(folder, *results):
    findings = merge(folder, *(saved(each, folder / str(n)) for n, each in enumerate(results)))
    return findings, next(c for c in findings.assessments[0].checks if c.name.case == "6.5.1.1")


@pytest.mark.parametrize(
    "change",
    [
        {"iccid": "8955"},
        {"atr": "3B 01"},
        {"card": "simulator"},
        {"serial": "b"},
        {"variants": "wary"},
        {"bearer": "https"},
        {"managed_by": "SCP03"},
        {"profile": "other.toml"},
        {"card": "pcsc:1", "iccid": ""},
    ],
)
def test_a_pass_on_another_card_leaves_the_failure(tmp_path, change):
    other = replace(CARD, **{"bearer": "sms", **change})
    first = replace(CARD, bearer="sms")
    findings, check = merged(tmp_path, one_test(first, "FAIL", "a < b"), one_test(other, "PASS"))
    assert (check.verdict, check.note) == ("Fail", "a < b")
    assert [(r.verdict, r.facts) for r in check.results] == [("Fail", first), ("Pass", other)]
    assert any(text.startswith("A merge replaced 1 result") for text in notices(findings))


@pytest.mark.parametrize("change", [{}, {"card": "pcsc:1"}, {"iccid": ""}, {"tool": "later"}])
def test_a_pass_on_the_same_card_replaces_the_failure(tmp_path, change):
    _, check = merged(tmp_path, one_test(CARD, "FAIL"), one_test(replace(CARD, **change), "PASS"))
    assert (check.verdict, check.marks[-1]) == ("Pass", "rerun")


def test_a_third_run_does_not_hide_the_first_card(tmp_path):
    other = replace(CARD, iccid="8955")
    runs = [one_test(CARD, "FAIL", "first"), one_test(other, "PASS"), one_test(other, "PASS")]
    assert merged(tmp_path, *runs)[1].note == "first"


def test_without_records_the_other_tests_tell_the_first_card(tmp_path):
    first = whole_campaign(only="TS103481")
    find(first, "6.5.1.1").status = "FAIL"
    again = one_test(replace(CARD, iccid="8955"), "PASS", is_recorded=False)
    assert merged(tmp_path, first, again)[1].verdict == "Fail"


def test_the_simulator_replaces_no_failure_of_an_unknown_card(tmp_path):
    again = one_test(replace(CARD, card="simulator"), "PASS")
    assert merged(tmp_path, one_test(CARD, "FAIL", is_recorded=False), again)[1].verdict == "Fail"


def test_a_stopped_run_neither_hides_a_failure_nor_makes_one(tmp_path):
    stopped = one_test(CARD, "FAIL", STOPPED)
    stopped.suite.tests[0].tags.add("robot:exit")
    assert merged(tmp_path, one_test(CARD, "FAIL", "first"), stopped)[1].note == "first"
    elsewhere = one_test(replace(CARD, iccid="8955"), "PASS")
    assert merged(tmp_path, stopped, elsewhere)[1].verdict == "Pass"


def test_a_users_suite_records_the_iccid_of_a_card_in_a_reader(monkeypatch):
    monkeypatch.setattr("uicctest.adapters.choice.PcscCard", lambda *_reader: SimulatedCard())
    done = run_suite(SUITE, variables={"CARD": "pcsc", "PROFILE": "simulator"})
    assert done.output_xml.count('<meta name="ICCID">F0</meta>') == 2


@pytest.fixture
def lab(tmp_path):
    (tmp_path / "own.robot").write_text(SUITE)
    (tmp_path / "cards.py").write_text(MODULE)
    (tmp_path / "card.toml").write_text('format = 1\nextends = "simulator"\n')
    return tmp_path


def run(folder, *words, **env):
    options = ["--log", "NONE", "--report", "NONE"]
    return execute(*UICCTEST, "run", *options, *words, cwd=folder, env=env)


def first_run(lab, *words, card="Card"):
    variables = ["-v", f"CARD:python:cards.{card}", "-v", "PROFILE:card.toml"]
    assert run(lab, "-P", ".", *variables, *words, "own.robot").returncode == 1
    return lab / "results/output.xml"


def test_a_rerun_takes_the_card_the_profile_and_the_paths_from_any_folder(lab):
    first = first_run(lab, "--name", "Lab", "-v", "MY_KEY:0123456789ABCDEF")
    assert "0123456789ABCDEF" not in first.read_text()
    (elsewhere := lab / "elsewhere").mkdir()
    process = run(elsewhere, "--rerunfailed", first, MENDED="yes")
    assert (process.returncode, "also had MY_KEY" in process.stdout) == (0, True), process.stderr
    findings = merge(lab, first, elsewhere / "results/output.xml")
    assert [(r.name, r.verdict) for r in findings.others] == [("Good", "Pass"), ("Bad", "Pass")]
    assert [facts.card for facts in findings.cards] == ["python:cards.Card"]


def test_a_rerun_manages_the_card_as_the_first_run_did(lab):
    first = first_run(lab, "-v", "MANAGED_BY:cat-tp")
    run(lab, "-R", first, "-o", "again.xml", MENDED="yes")
    (again,) = read_output(lab / "results/again.xml").results
    assert again.facts.as_metadata()["Managed by"] == "CAT_TP"


def test_another_card_gets_no_profile_and_mends_nothing(lab):
    first = first_run(lab)
    run(lab, "-R", first, "-o", "again.xml", "-v", "card:simulator", MENDED="yes")
    (again,) = read_output(lab / "results/again.xml").results
    assert (again.verdict, again.facts.profile) == ("Pass", "uicctest simulator")
    assert merge(lab, first, lab / "results/again.xml").verdict == "Fail"


@pytest.mark.parametrize("words", [[], ["-v", "CARD:python:cards.Card"]])
def test_a_rerun_stops_if_the_card_was_swapped(lab, words):
    (lab / "own.robot").write_text(SUITE.replace("Good", "6.5.1.1 Good\n    [Tags]    TS103481"))
    iccid = '2FE2.transparent = "98 88 12 01 00 00 40 06 00 F1"'
    (lab / "swap.toml").write_text(f'format = 1\n["files/uicc".master]\n{iccid}\n')
    process = run(lab, "-R", first_run(lab), *words, VARIANT="swap.toml")
    assert process.returncode == 252
    assert "card F0, but python:cards.Card now has 8988211000000460001" in process.stderr


def test_an_output_without_records_needs_its_profile_named(lab):
    first = first_run(lab)
    first.write_text(re.sub(r'<meta name="(Card used|Run with).*', "", first.read_text()))
    refused = run(lab, "-P", ".", "-R", first)
    assert (refused.returncode, "add --variable PROFILE" in refused.stderr) == (252, True)
    assert run(lab, "-P", ".", "-R", first, "-v", "PROFILE:card.toml").returncode == 1
    assert [result.facts.card for result in read_output(first).results] == ["python:cards.Card"]


def test_failures_on_several_cards_are_rerun_card_by_card(lab):
    first_run(lab, "-o", "a.xml", "--name", "A")
    first_run(lab, "-o", "b.xml", "--name", "B", card="Other")
    for name in "ab":
        (lab / f"{name}.robot").write_text(SUITE)
    paths = [lab / "results/a.xml", lab / "results/b.xml"]
    rebot(*paths, output=lab / "both.xml", log=None, report=None, stdout=StringIO())
    words = ["-P", ".", "-R", "both.xml"]
    refused = run(lab, *words)
    assert (refused.returncode, "CARD:python:cards.Other" in refused.stderr) == (252, True)
    run(lab, *words, "-v", "CARD:python:cards.Other", "a.robot", "b.robot")
    (result,) = read_output(lab / "results/output.xml").results
    assert (result.suite, result.facts.profile) == ("B", "uicctest simulator (card.toml)")
