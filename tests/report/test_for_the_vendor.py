"""What the report tells a reader outside the lab, and what it keeps from them."""

from dataclasses import replace
from pathlib import Path

import pytest
from openpyxl import load_workbook

from support.outputs import CARD, find, saved, whole_campaign
from uicctest.adapters.simulator import open_simulator
from uicctest.cli import main
from uicctest.codec.hexstring import show
from uicctest.report.findings import assess
from uicctest.report.local_paths import path_remover
from uicctest.report.notices import is_simulator
from uicctest.report.outcome import Outcome
from uicctest.report.output import Output, read_output


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("Jo's lab")
    result = whole_campaign(only="TS51")
    result.suite.tests = [test for test in result.suite.tests if test.name.startswith("6.2.7.3-")]
    result.suite.metadata = {"lab": "Acme <Labs>", "Tester": "first", "OS_version": "2.1"}
    find(result, "6.2.7.3-1", "TS51.013").doc = "The row prints 00 for 01."
    for number in ("6.2.7.3-2", "6.2.7.3-7"):
        test = find(result, number, "TS51.013").config(status="FAIL", message=f"{folder}/a.cap")
        outcome = Outcome(kind="card", subject="The data", expected="01 02 03", actual="01 FF 03")
        outcome.add_to(test.metadata)
    details = ["--metadata", "Sample:S-17", "--metadata", "tester:second"]
    assert main(["report", str(saved(result, folder)), *details]) == 0
    return folder


@pytest.fixture(scope="module")
def book(folder):
    return load_workbook(folder / "conformance.xlsx", rich_text=True)


@pytest.fixture(scope="module")
def page(folder):
    return (folder / "conformance.html").read_text(encoding="utf-8")


def test_the_details_are_shown(page, book):
    details = {("Lab", "Acme <Labs>"), ("Tester", "second"), ("Sample", "S-17")}
    assert details | {("OS version", "2.1")} <= {row[:2] for row in book["Summary"].values}
    assert "<dt>Lab</dt><dd>Acme &lt;Labs&gt;</dd>" in page
    assert 'href="conformance.xlsx"' in page


def test_a_cause_and_its_bytes(page, book):
    title = "The data: expected 01 02 03, got 01 FF 03"
    assert [row[:3] for row in book["Causes"].values][1:] == [(1, title, 2)]
    actual = book["Failures"]["D2"].value
    assert (str(actual), actual[1].text, actual[1].font.b) == ("01 FF 03", "FF", True)
    assert (page.count('class="cause"'), page.count("01 <mark>FF</mark> 03")) == (1, 2)


def test_what_departs_from_the_specification_is_said(folder, page, book):
    cells = " ".join(str(cell) for sheet in book for row in sheet.values for cell in row)
    for text in ("(18%) are reconstructed", "110 cases are inferred", "The row prints 00 for 01."):
        assert (text in page, text in cells) == (True, True), text
    checks = assess(read_output(folder)).assessments[-1].checks
    inferred = {check.name.number: check.marks for check in checks if "inferred" in check.marks}
    assert (len(inferred), "6.2.7.3-7" in inferred, "6.2.7.3-6" in inferred) == (110, True, False)
    assert all("reconstructed" in marks for marks in inferred.values())


def test_no_folder_of_the_lab_is_shown(page, book):
    cells = " ".join(str(cell) for sheet in book for row in sheet.values for cell in row)
    for text in (page, cells):
        assert ("a.cap" in text, "s lab" in text) == (True, False)


def test_an_area_that_did_not_run_takes_one_line(page, book):
    assert page.count('data-row="case" data-verdict') == len(list(book["Tests"].values)) - 1 == 22


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        (
            "The profile /home/jo/my cards/a.toml lacks MF/7F10.",
            "The profile a.toml lacks MF/7F10.",
        ),
        ("Error in file '/lab7/x/own.robot' on line 3", "Error in file 'own.robot' on line 3"),
        (r"C:\Users\Jo Ann\rows.xlsx, cell A1", "rows.xlsx, cell A1"),
        (r"see \\server\share\keys.csv", "see keys.csv"),
        ("POST /server/adminagent?cmd=1", "POST /server/adminagent?cmd=1"),
        ("DF_TEST/tmp/EF and ../tmp/log.html", "DF_TEST/tmp/EF and ../tmp/log.html"),
    ],
)
def test_only_the_last_name_of_a_path_is_left(text, shown):
    remove = path_remover(Output(Path("/lab7/results/output.xml")))
    assert remove(text) == shown


@pytest.mark.parametrize("variants", [[], ["t1"], ["two-channels"]])
def test_the_simulator_is_known_whatever_its_iccid(variants):
    assert is_simulator(replace(CARD, atr=show(open_simulator(variants).reset())))
    assert not is_simulator(CARD)
