"""Waivers: the sheet, what they cover, and what the report says of those that cover nothing."""

from io import StringIO

import pytest
import robot
from openpyxl import Workbook, load_workbook

from support.outputs import find, saved, whole_campaign
from uicctest.cli import main
from uicctest.report.findings import assess
from uicctest.report.notices import notices
from uicctest.report.outcome import Outcome
from uicctest.report.output import read_output
from uicctest.report.waiver_sheet import read_waivers
from uicctest.tables.table import SheetError

SUITE = """\
*** Settings ***
Library    uicctest
*** Test Cases ***
Two Faults
    [Template]    Answers 90 00
    00 A4 00 0C 02 12 34
    00 FF 00 00 00
Mistake
    No Such Keyword
*** Keywords ***
Answers 90 00
    [Arguments]    ${apdu}
    Send APDU    ${apdu}
    Expect Status    90 00
"""


def sheet(folder, *lines):
    path = folder / "waivers.csv"
    path.write_text("\n".join(lines), encoding="utf-8")
    return path


def run(folder, *variables):
    (folder / "own.robot").write_text(SUITE)
    quiet = {"log": None, "report": None, "stdout": StringIO(), "stderr": StringIO()}
    robot.run(folder / "own.robot", outputdir=folder, variable=list(variables), **quiet)
    return folder / "output.xml"


@pytest.fixture(scope="module")
def campaign(tmp_path_factory):
    result = whole_campaign()
    failed = find(result, "6.5.4.1").config(status="FAIL", message="wrong")
    Outcome(kind="card", expected="90 00", actual="6A 82 (file not found)").add_to(failed.metadata)
    return saved(result, tmp_path_factory.mktemp("campaign"))


@pytest.fixture(scope="module")
def output(campaign):
    return read_output(campaign)


def judged(output, folder, *lines):
    return assess(output.with_waivers(read_waivers(sheet(folder, *lines))[0]))


@pytest.mark.parametrize(
    ("row", "verdict", "state"),
    [
        ("6.5.4.1;why;;", "Waived", "applied"),
        ("6.5.4.1 Any title;why;;", "Waived", "applied"),
        ("ETSI TS 103 481 6.5.4.1;why;;", "Waived", "applied"),
        ("6.5.4.1, 6.5.1.1;why;ts103481;6a82", "Waived", "applied"),
        ("6.5.4.1;why;;6A", "Fail", "does not apply: the test has another failure"),
        ("6.5.4.1;why;TS 31.213;", "Fail", "names no case"),
        ("6.5.4;why;;", "Fail", "names no case"),
        ("6.5.4.11;why;;", "Fail", "names no case"),
        ("TS 31.213 5.2.2.1\u201357;why;;", "Fail", "no longer applies: the test passed"),
    ],
)
def test_what_a_waiver_names(output, tmp_path, row, verdict, state):
    findings = judged(output, tmp_path, "test;REASON;Spec;Actual", row)
    assert (findings.verdict, findings.waivers[0].state) == (verdict, state)
    assert any(state in notice for notice in notices(findings)) == (state != "applied")


def test_a_waived_failure_is_no_pass_and_check_accepts_it(campaign, tmp_path, capsys):
    path = sheet(tmp_path, "Test,Reason,Reference", "6.5.4.1,<b>Agreed</b>,CR-7")
    words = ["report", str(campaign), "--check", "--outputdir", str(tmp_path)]
    assert main([*words, "--waivers", str(path)]) == 0
    said = capsys.readouterr().out
    assert "ETSI TS 103 481: Waived (97 pass, 1 waived)" in said
    assert "Verdict: Waived" in said
    assert "&lt;b&gt;Agreed&lt;/b&gt; (CR-7)" in (tmp_path / "conformance.html").read_text("utf-8")
    book = load_workbook(tmp_path / "conformance.xlsx", read_only=True)
    assert list(book["Waivers"].values)[1][:4] == (2, "6.5.4.1", "<b>Agreed</b>", "CR-7")
    book.close()


def test_a_waiver_does_not_complete_a_partial_run(tmp_path):
    result = whole_campaign(only="TS103481")
    find(result, "6.5.4.1").config(status="FAIL", message="wrong")
    findings = judged(read_output(saved(result, tmp_path)), tmp_path, "Test,Reason", "6.5.4.1,why")
    assert findings.verdict == "Incomplete"


def test_each_failure_of_a_test_needs_its_waiver(tmp_path, capsys):
    head, first, second = "Test,Reason,Actual", "Two Faults,one,6A 82", "two faults,two,6D 00"
    path = sheet(tmp_path, head, first, second, "Mistake,never,")
    output = read_output(run(tmp_path, f"WAIVERS:{path}"))
    path.unlink()  # the output has its own copy
    assert [result.verdict for result in assess(output).others] == ["Waived", "Inconclusive"]
    for only in (first, second):
        assert judged(output, tmp_path, head, only).verdict == "Fail"
    assert main(["report", str(tmp_path), "--waivers", "NONE"]) == 0
    assert "Verdict: Fail" in capsys.readouterr().out


def test_a_sheet_that_cannot_be_used_stops_the_run(tmp_path):
    first, second = read_output(run(tmp_path, "WAIVERS:absent.csv")).results
    assert (first.verdict, second.verdict) == ("Inconclusive", "Not run")
    assert "WAIVERS: There is no file absent.csv." in first.message


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        (["Format,2", "Test,Reason", "1.1,why"], "the sheet has format 2"),
        (["Test,Reason,Reference", "1.1,,CR-1"], "cell B2: 'Reason' is empty"),
        (["Test,Reason,Actuall", "1.1,why,6A 82"], "may mean 'Actual'"),
    ],
)
def test_a_bad_sheet_is_refused(tmp_path, lines, message):
    with pytest.raises(SheetError, match=message):
        read_waivers(sheet(tmp_path, *lines))


def test_a_merged_cell_holds_for_each_of_its_rows(tmp_path):
    book = Workbook()
    for row in (["Test", "Reason", "Actual"], ["1.1", "why", "6A 82"], [1.2]):
        book.active.append(row)
    book.active.merge_cells("B2:B3")
    book.active.merge_cells("C2:C3")
    book.save(tmp_path / "waivers.xlsx")
    read, warnings = read_waivers(tmp_path / "waivers.xlsx")
    assert [(each.reason, each.actual) for each in read.waivers] == [("why", "6A 82")] * 2
    assert "may have been typed as 1.20" in warnings[0]
