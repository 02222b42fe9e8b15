"""A run is judged on the campaigns that it was asked for, or else on its own tests."""

import shutil

import pytest

from support.lab import uicctest
from support.outputs import statement
from uicctest.locations import SUITES

OWN = """\
*** Settings ***
Library    uicctest
*** Test Cases ***
First
    Reset Card
6.5.3.2.40 Has A Case's Number And Tag
    [Tags]    TS103481
    {step}
"""


def checked(folder, *words):
    uicctest("run", "--console", "none", "--outputdir", folder, *words)
    return uicctest("report", "--check", folder)


@pytest.mark.parametrize(
    ("step", "status", "verdict"),
    [("Reset Card", 0, "Pass"), ("Fail", 1, "Fail"), ("Skip", 1, "Incomplete")],
)
def test_own_suites_alone_get_their_own_verdict(tmp_path, step, status, verdict):
    (own := tmp_path / "own.robot").write_text(OWN.format(step=step))
    said = checked(tmp_path, "--variable", f"ICS:{statement(tmp_path, 'O_CE')}", own)
    assert (said.status, said.lines[0]) == (status, f"Verdict: {verdict}")
    assert "No campaign is in this run. The verdict is on its 2 tests alone." in said.lines


def test_own_suites_of_a_killed_run_are_no_pass(tmp_path):
    (own := tmp_path / "own.robot").write_text(OWN.format(step="Reset Card"))
    checked(tmp_path, own)
    output = tmp_path / "output.xml"
    output.write_bytes(output.read_bytes().partition(b"</test>")[0] + b"</test>")
    assert uicctest("report", output).lines[0] == "Verdict: Incomplete"


def test_one_campaign_is_judged_alone(tmp_path):
    said = checked(tmp_path, "ts103481")
    assert (said.status, said.lines[:2]) == (
        0,
        ["ETSI TS 103 481: Pass (98 pass)", "Verdict: Pass"],
    )
    assert "The verdict is on ETSI TS 103 481 alone." in said.lines


def test_a_campaign_that_was_asked_for_and_filtered_out_is_not_run(tmp_path):
    said = checked(tmp_path, "--include", "example", "examples", "ts103481")
    assert said.lines[:2] == ["ETSI TS 103 481: Not run (98 not run)", "Verdict: Not run"]


def test_the_statement_applies_to_a_changed_copy_of_a_shipped_file(tmp_path):
    copy = shutil.copy(SUITES / "ts103481/6.5.4_load.robot", tmp_path)
    with open(copy, "a", encoding="utf-8") as file:  # noqa: PTH123
        file.write("# changed\n")
    ics = statement(tmp_path, "O_ISD_DAP_DES")
    assert checked(tmp_path, "--variable", f"ICS:{ics}", copy).status == 1
    assert "Not applicable: TS 103 481 C009" in (tmp_path / "output.xml").read_text("utf-8")
