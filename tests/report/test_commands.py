"""`uicctest report`, `compare` and `run`, and the workbook."""

import os
from dataclasses import replace

import pytest
from openpyxl import load_workbook

from support.outputs import CARD, find, saved, whole_campaign
from support.processes import UICCTEST, execute
from uicctest.cli import main

SUITE = """\
*** Settings ***
Library    uicctest
Library    OperatingSystem
*** Test Cases ***
6.5.1.1 Case
    [Tags]    TS103481
    File Should Not Exist    ${OUTPUT_DIR}/conformance.html
"""


def command(capsys, *words):
    status = main([str(word) for word in words])
    return status, "".join(capsys.readouterr())


def test_run_writes_the_report_beside_robots_and_removes_the_last_one_first(tmp_path):
    (tmp_path / "own.robot").write_text(SUITE)
    results = tmp_path / "results"
    results.mkdir()
    (results / "conformance.html").write_text("Pass")
    process = execute(*UICCTEST, "run", "own.robot", cwd=tmp_path)
    assert process.returncode == 0, process.stdout
    assert "No campaign is in this run." in process.stdout
    assert 'href="log.html#s1-t1"' in (results / "conformance.html").read_text(encoding="utf-8")
    assert (results / "conformance.xlsx").is_file()
    for name in ("report.html", "log.html"):
        assert "window.output" in (results / name).read_text(encoding="utf-8")
    execute(*UICCTEST, "run", "--report", "NONE", "own.robot", cwd=tmp_path)
    assert list(results.glob("conformance.*")) == []


def test_check_tells_a_whole_pass_from_a_part(tmp_path, capsys):
    status, said = command(capsys, "report", "--check", saved(whole_campaign(), tmp_path))
    assert (status, "Verdict: Pass" in said) == (0, True)
    status, said = command(capsys, "report", "--check", saved(whole_campaign(only="TS1"), tmp_path))
    assert (status, "Verdict: Incomplete" in said) == (1, True)


def test_an_earlier_runs_log_is_not_linked(tmp_path, capsys):
    saved(whole_campaign(only="TS1"), tmp_path)
    (tmp_path / "log.html").touch()
    os.utime(tmp_path / "log.html", (1e9, 1e9))
    assert command(capsys, "report", tmp_path)[0] == 0
    assert "log.html#" not in (tmp_path / "conformance.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("absent.xml", None, "absent.xml cannot be read: No such file or directory."),
        ("output.xml", "", "is empty; expected a Robot Framework output in XML."),
        ("log.html", "<!DOCTYPE html><html/>", "is not a Robot Framework output in XML."),
        ("xunit.xml", "<testsuite/>", "is not a Robot Framework output in XML."),
        ("output.json", "{}", "`rebot --output output.xml` converts it."),
    ],
)
def test_what_is_no_output_is_refused(tmp_path, capsys, name, content, message):
    path = tmp_path / name
    if content is not None:
        path.write_text(content)
    for words, due in ((["report", path], 1), (["compare", path, path], 2)):
        status, said = command(capsys, *words)
        assert (status, message in said) == (due, True), said


def test_a_missing_log_and_a_folder_that_cannot_be_written_are_named(tmp_path, capsys):
    output = saved(whole_campaign(only="none"), tmp_path)
    status, said = command(capsys, "report", output, "--log", "absent.html")
    assert (status, said) == (1, "uicctest report: The log absent.html does not exist.\n")
    status, said = command(capsys, "report", output, "--outputdir", output / "folder")
    assert (status, "conformance.html cannot be written: Not a directory." in said) == (1, True)


def test_the_workbook_holds_the_report_and_no_formula(tmp_path, capsys):
    result = whole_campaign(replace(CARD, profile="=1+1"), "TS103481")
    find(result, "6.5.4.1").config(status="FAIL", message="=2+2\nExpected: =A1\nActual:   #N/A")
    find(result, "6.5.6.2").config(status="SKIP", message="Not applicable: C008\u202e")
    result.suite.tests.create("=HYPERLINK(1)", status="SKIP")
    (tmp_path / "my log.html").touch()
    words = ["--log", tmp_path / "my log.html", "--outputdir", tmp_path / "out"]
    assert command(capsys, "report", saved(result, tmp_path), *words)[0] == 0
    book = load_workbook(tmp_path / "out/conformance.xlsx")
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n"}
    rows = {sheet.title: list(sheet.values) for sheet in book}
    assert ("ETSI TS 103 481", "Fail", 98, 96, 1, 0, 1, 0, 0) in rows["Summary"]
    assert {("Profile", "=1+1"), ("ICCID", "8944")} <= {row[:2] for row in rows["Summary"]}
    cases = {row[1]: row[3:] for row in rows["Cases"] if row[0] == "ETSI TS 103 481"}
    assert (cases["6.5.6.2"][0], cases["6.5.6.2"][2]) == ("Not applicable", "C008\\u202e")
    assert ("RQ05_2801", "Fail", "6.5.4.1", "Fail") in [row[2:6] for row in rows["Requirements"]]
    assert ("RQ03_0101", "Not covered") in [row[2:4] for row in rows["Requirements"]]
    assert rows["Tests"][-1][1] == "=HYPERLINK(1)"
    assert rows["Failures"][1][2:5] == ("=A1", "#N/A", "erratum")
    assert book["Failures"]["H2"].hyperlink.target.startswith("../my%20log.html#s1-t")


def test_compare_shows_what_changed(tmp_path, capsys):
    old = whole_campaign(only="TS103481")
    new = whole_campaign(replace(CARD, iccid="8955"), "TS103481")
    for result, number, message in (
        (old, "6.5.1.1", "mended"),
        (old, "6.5.2.1", "one way"),
        (new, "6.5.2.1", "another"),
        (new, "6.5.4.1", "broken\x9b"),
        (old, "6.5.7.1", "as ever"),
        (new, "6.5.7.1", "as ever"),
    ):
        find(result, number).config(status="FAIL", message=message)
    new.suite.tests.remove(find(new, "6.6.2.1"))
    a, b = saved(old, tmp_path / "a"), saved(new, tmp_path / "b")
    status, said = command(capsys, "compare", a, b.parent)
    assert status == 1
    assert "ICCID A: 8944 B: 8955" in " ".join(said.split())
    for part in (
        "Fail in A, pass in B: 1 test\n  ETSI TS 103 481  6.5.1.1 ",
        "Pass in A, fail in B: 1 test\n  ETSI TS 103 481  6.5.4.1 ",
        "B: broken\\x9b\n",
        "Fail in both, differently: 1 test\n  ETSI TS 103 481  6.5.2.1 ",
        "Pass in A, not run in B: 1 test\n  ETSI TS 103 481  6.6.2.1 ",
        "4 tests changed.",
    ):
        assert part in said
    status, said = command(capsys, "compare", a, a)
    assert (status, said.endswith("No test changed.\n")) == (0, True)
