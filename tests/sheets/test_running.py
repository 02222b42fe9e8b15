"""The exit status, and which rows run, under plain robot and under `uicctest run`."""

import html
import io
from contextlib import chdir, redirect_stderr, redirect_stdout

import pytest
from openpyxl import load_workbook
from robot import run_cli
from robot.api import ExecutionResult

from support.sheets import APDU_HEADER, SELECT_MF, SUITES, UNREADABLE, write_csv, write_xlsx
from uicctest.cli import main

ROWS = [
    f"One,{SELECT_MF},,9000,smoke",
    f"Two,{SELECT_MF},,6A82,negative",
    f'Three,{SELECT_MF},,9000,"mine, smoke"',
    f"Four [a*] ${{x}} \\n,{SELECT_MF},,6A82,",
]
FOUR = "Four [a*] ${x} \\n"


class Run:
    def __init__(self, folder, start, *words, suites=SUITES):
        output, console = folder / "output.xml", io.StringIO()
        quiet = ["--output", output, "--log", "NONE", "--report", "NONE", "--console", "none"]
        with chdir(folder), redirect_stdout(console), redirect_stderr(console):
            self.status = start([str(word) for word in (*quiet, *words, suites)])
        result = ExecutionResult(output) if output.exists() else None
        self.tests = {test.name: test for test in result.suite.all_tests} if result else {}
        self.errors = [error.message for error in result.errors] if result else []
        self.said = "\n".join([console.getvalue(), *(t.message for t in self.tests.values())])


def robot(words):
    return run_cli(words, exit=False)


def uicctest_run(words):
    return main(["run", *words])


both = pytest.mark.parametrize("start", [robot, uicctest_run])


@pytest.fixture
def sheet(tmp_path):
    write_csv(tmp_path, APDU_HEADER, *ROWS)
    return ["--variable", "SHEET:mine.csv"]


@both
def test_without_a_sheet_the_samples_run(tmp_path, start):
    run = Run(tmp_path, start)
    assert (run.status, len(run.tests), run.errors) == (0, 21, [])


@both
def test_a_sheet_runs_in_the_suite_of_its_kind_alone(tmp_path, start, sheet):
    run = Run(tmp_path, start, *sheet)
    assert (run.status, list(run.tests), run.errors) == (2, ["One", "Two", "Three", FOUR], [])
    assert [list(run.tests[name].tags) for name in ("Three", FOUR)] == [
        ["mine", "sheet", "smoke"],
        ["sheet"],
    ]


@both
@pytest.mark.parametrize(
    ("options", "names"),
    [
        ("--include smoke", ["One", "Three"]),
        ("--exclude smoke", ["Two", FOUR]),
        ("--include smoke --exclude mine", ["One"]),
        ("--include sheetNOTnegative", ["One", "Three", FOUR]),
        ("--include rows --include mine", ["Three"]),
    ],
)
def test_tags_pick_rows(tmp_path, start, sheet, options, names):
    run = Run(tmp_path, start, *sheet, *options.split())
    assert (list(run.tests), run.errors) == (names, [])


@both
def test_a_tag_may_be_in_one_worksheet_only(tmp_path, start):
    packets = [["Test", "TAR", "Script", "Expected PoR"], ["Packet", "rfm", "SELECT MF", "OK"]]
    path = write_xlsx(tmp_path, APDU_HEADER.split(","), ROWS[0].split(","), Packets=packets)
    assert list(Run(tmp_path, start, "-v", f"SHEET:{path}").tests) == ["One", "Packet"]
    run = Run(tmp_path, start, "-v", f"SHEET:{path}", "--include", "smoke")
    assert (run.status, list(run.tests)) == (0, ["One"])


@both
@pytest.mark.parametrize("options", ["--include absent", "--include rows --include absent"])
def test_tags_that_pick_no_row_are_no_success(tmp_path, start, sheet, options):
    assert Run(tmp_path, start, *sheet, *options.split()).status != 0


def test_plain_robot_does_not_drop_a_sheet_in_silence(tmp_path, sheet):
    options = ["--include", "mine", "--include", "example", SUITES.parent / "examples"]
    (warning,) = Run(tmp_path, robot, *sheet, *options).errors
    assert warning.startswith("SHEET is given, but none of its rows is in this run.")


@pytest.mark.parametrize(
    ("options", "names"),
    [
        (["--include", "mine"], ["Three"]),
        (["--test", "T*"], ["Two", "Three"]),
        (["--test", "Sheets.Apdu.One"], ["One"]),
    ],
)
def test_uicctest_run_picks_rows_by_any_tag_or_name(tmp_path, sheet, options, names):
    assert list(Run(tmp_path, uicctest_run, *sheet, *options).tests) == names


def test_a_variable_file_may_name_the_sheet(tmp_path, sheet):
    (tmp_path / "lab.json").write_text('{"SHEET": "mine.csv"}')
    run = Run(tmp_path, uicctest_run, "--variablefile", "lab.json", "--test", "One")
    assert (run.status, list(run.tests)) == (0, ["One"])


@pytest.mark.parametrize("first", [robot, uicctest_run])
def test_every_failed_row_is_run_again(tmp_path, sheet, first):
    Run(tmp_path, first, *sheet)
    (tmp_path / "output.xml").rename(tmp_path / "first.xml")
    again = Run(tmp_path, uicctest_run, *sheet, "--rerunfailed", "first.xml")
    assert list(again.tests) == ["Two", FOUR]


@both
@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (None, "There is no file mine.csv."),
        ([APDU_HEADER], "mine.csv has no rows under its header."),
        (["Test,APDU", "T,00"], "mine.csv, row 1: the header has no column 'Expected Status'."),
        (["Name,Price", "T,1"], "mine.csv is empty, or has no header of a sheet of tests."),
        ([APDU_HEADER, f"T,{SELECT_MF},,6"], "mine.csv, cell D2: 'Expected Status' is the number"),
    ],
)
def test_a_sheet_that_cannot_be_used_fails_the_run(tmp_path, start, lines, cause):
    if lines:
        write_csv(tmp_path, *lines)
    run = Run(tmp_path, start, "--variable", "SHEET:mine.csv")
    assert run.status != 0
    assert cause in run.said
    assert set(run.tests) <= {UNREADABLE}


@both
def test_an_empty_name_does_not_run_the_sample(tmp_path, start):
    run = Run(tmp_path, start, "--variable", "SHEET:")
    assert run.status != 0
    assert "SHEET is empty." in run.said


@both
def test_a_sheet_of_another_kind_fails_the_suite_that_was_asked_for(tmp_path, start, sheet):
    run = Run(tmp_path, start, *sheet, suites=SUITES / "ota.robot")
    assert run.status == 1
    assert "the header has no column 'TAR', 'Script', 'Expected PoR'." in run.said


def test_a_job_of_pabot_leaves_a_sheet_of_another_kind_to_the_other_jobs(tmp_path, sheet):
    run = Run(tmp_path, robot, *sheet, "-v", "PABOTQUEUEINDEX:1", suites=SUITES / "ota.robot")
    assert (run.status, run.tests) == (0, {})


@both
@pytest.mark.parametrize("card", ["simulator", "absent"], ids=["running", "after a fatal error"])
def test_no_cell_is_evaluated(tmp_path, start, card):
    code = "${{open('evaluated', 'w').close()}}"
    name = f"{code} %{{HOME}} \\{code}"
    write_csv(
        tmp_path,
        "Test,Call,Expected Result,Tags",
        f'"{name}",EnvelopeHandler.getLength(),"{code}",${{{{1/0}}}}',
        f'Argument,"EnvelopeHandler.getValueByte({code})",0',
    )
    options = ["-v", "SHEET:mine.csv", "-v", f"CARD:{card}", SUITES.parent / "examples"]
    run = Run(tmp_path, start, *options[: 4 if card == "simulator" else 5])
    assert not (tmp_path / "evaluated").exists()
    if card == "simulator":
        assert list(run.tests[name].tags) == ["${{1/0}}", "sheet"]
        assert f"'{code}' is not a number" in run.tests[name].message
    else:
        assert run.said.endswith("Test execution stopped due to a fatal error.")


@both
def test_what_is_not_used_is_warned_of_once(tmp_path, start):
    packets = [["Test", "TAR", "Script", "Expected PoR"], ["Packet", "rfm", "SELECT MF", "OK"]]
    rows = ["Test", "APDU", "Expected Status", "Remark"], ["One", SELECT_MF, "90 00", "new"]
    write_xlsx(tmp_path, *rows, Packets=packets, Cover=[["Batch 7"]])
    run = Run(tmp_path, start, "-v", "SHEET:mine.xlsx")
    assert (run.status, list(run.tests), len(run.errors)) == (0, ["One", "Packet"], 2)
    assert "column D ('Remark') is not used" in run.errors[0]
    assert "sheet 'Cover' is not used" in run.errors[1]
    alone = Run(tmp_path, start, "-v", "SHEET:mine.xlsx", suites=SUITES / "apdu.robot")
    assert alone.errors[:2] == run.errors
    assert "also holds tests for sheets/ota.robot. They are not run" in alone.errors[2]


def test_a_warning_reaches_the_console_and_both_reports(tmp_path, capfd):
    path = write_csv(tmp_path, f"{APDU_HEADER},Remark", f"{ROWS[0]},new")
    assert uicctest_run(["-d", str(tmp_path), "-v", f"SHEET:{path}", str(SUITES)]) == 0
    summary = load_workbook(tmp_path / "conformance.xlsx").worksheets[0]
    (warning,) = (row[1] for row in summary.values if row[0] == "Warning")
    assert "column F ('Remark') is not used" in warning
    assert warning in capfd.readouterr().err
    assert warning in html.unescape((tmp_path / "conformance.html").read_text(encoding="utf-8"))
