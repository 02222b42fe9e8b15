"""However a table was saved, it gives the clean file's tests or a refusal that says why."""

import csv
import datetime
import io
import zipfile

import pytest
from openpyxl import load_workbook

from support.sheets import APDU_HEADER, SAMPLES, SELECT_MF, write_csv, write_xlsx
from uicctest.sheets.kinds import KINDS, kinds_in
from uicctest.tables import workbook
from uicctest.tables.table import SheetError

HEADER = APDU_HEADER.split(",")
ROWS = [
    ["Größe, in €", SELECT_MF, "", "90 00", "smoke, files"],
    ["", "00 B0 00 00 02", "00 10", "6E 00", ""],
    ["Second; last", "00 02 00 00 00", "none", "6D 00", ""],
]
CLEAN = [
    (
        "Größe, in €",
        ["smoke", "files"],
        [("00a4000c023f00", None, "90 00"), ("00b0000002", "00 10", "6E 00")],
    ),
    ("Second; last", [], [("0002000000", "", "6D 00")]),
]


def read(path):
    return [
        (case.name, case.tags, [(s.command.hex(), s.data, s.status) for s in case.steps])
        for case in KINDS["apdu"].read(path)
    ]


def refusal(path, kind="apdu"):
    with pytest.raises(SheetError) as caught:
        KINDS[kind].read(path)
    return str(caught.value).replace(str(path), "FILE")


def save(folder, rows, separator=",", encoding="utf-8", end="\r\n"):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=end).writerows(rows)
    (folder / "mine.csv").write_bytes(text.getvalue().encode(encoding))
    return folder / "mine.csv"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("separator", [",", ";", "\t"])
def test_each_separator_and_encoding(tmp_path, separator, encoding):
    assert read(save(tmp_path, [HEADER, *ROWS], separator, encoding)) == CLEAN


LAYOUTS = {
    "a title": [["Tests of batch 7, week 3; final"], [], HEADER, *ROWS],
    "a title that is a heading": [["Test"], HEADER, *ROWS],
    "format 1": [["Format", "1"], HEADER, *ROWS],
    "blank rows": [[], HEADER, [""] * 5, ROWS[0], [], [" "] * 5, *ROWS[1:], [""] * 5],
    "reversed columns": [row[::-1] for row in (HEADER, *ROWS)],
    "case and spacing": [[" TEST", "apdu ", "expected_data", "Expected  STATUS", "tags"], *ROWS],
    "padded cells": [HEADER, *([f" {cell}\u00a0" for cell in row] for row in ROWS)],
    "extra columns": [["No", *HEADER, "Remark"], *(["7", *row, "a, b"] for row in ROWS)],
    "a remark alone": [[*HEADER, "Remark"], [*[""] * 5, "Files"], *ROWS],
    "the header again": [HEADER, *ROWS[:2], HEADER, ROWS[2]],
    "DataDriver's header": [
        ["*** Test Cases ***", "${apdu}", "${expected_data}", "${expected status}", "[Tags]"],
        *ROWS,
    ],
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_as_text_and_as_a_workbook(tmp_path, layout):
    assert read(save(tmp_path, LAYOUTS[layout], ";", end="\n")) == CLEAN
    assert read(write_xlsx(tmp_path, *LAYOUTS[layout])) == CLEAN


def test_a_workbook_may_have_a_cover_and_several_worksheets(tmp_path):
    path = write_xlsx(
        tmp_path,
        ["A cover"],
        A=[HEADER, *ROWS[:2]],
        Packets=[["Test", "TAR", "Script", "Expected PoR"], ["P", "rfm", "SELECT MF", "OK"]],
        B=[HEADER, ROWS[2]],
    )
    assert read(path) == CLEAN
    assert [kind.name for kind in kinds_in(path)] == ["apdu", "ota"]


def test_a_name_may_be_merged_over_its_steps_but_an_expectation_may_not(tmp_path):
    def merged(cells):
        return write_xlsx(tmp_path, HEADER, *ROWS, adjust=lambda sheet: sheet.merge_cells(cells))

    assert read(merged("A2:A3")) == CLEAN
    assert "cell C3: 'Expected Data' is merged with the cell above" in refusal(merged("C2:C3"))


@pytest.mark.parametrize("kind", KINDS)
def test_a_template_holds_its_sample_in_cells_formatted_as_text(kind):
    (sheet,) = load_workbook(SAMPLES / f"{kind}.xlsx").worksheets
    with (SAMPLES / f"{kind}.csv").open(newline="") as file:
        sample = list(csv.reader(file))
    assert [[cell or "" for cell in row] for row in sheet.values if any(row)] == sample
    assert {cell.number_format for row in sheet for cell in row} == {"@"}
    assert [c.number_format for c in sheet.column_dimensions.values()] == ["@"] * len(sample[0])
    assert sample[1] == [column.name for column in KINDS[kind].columns if column.name in sample[1]]


def test_the_number_9000_is_a_status(tmp_path):
    path = write_xlsx(tmp_path, HEADER, ["T", SELECT_MF, None, 9000])
    assert read(path) == [("T", [], [("00a4000c023f00", None, "9000")])]


@pytest.mark.parametrize(
    ("data", "status", "problem"),
    [
        (None, 6, "D2: 'Expected Status' is the number 6, not 2 bytes of hex"),
        (10, 9000, "C2: 'Expected Data' is a number, not hex"),
        (10000000000, 9000, "C2: 'Expected Data' is a number, not hex"),
        (9.8941000000000012e19, 9000, "C2: 'Expected Data' is a number, not hex"),
        (datetime.time(10, 20), 9000, "C2: 'Expected Data' holds a date or a time"),
        ("#VALUE!", 9000, "C2: 'Expected Data' holds the spreadsheet's error #VALUE!"),
    ],
)
def test_hex_that_a_workbook_has_changed_is_refused(tmp_path, data, status, problem):
    message = refusal(write_xlsx(tmp_path, HEADER, ["T", SELECT_MF, data, status]))
    assert message.startswith(f"FILE, sheet 'Tests', cell {problem}")
    assert "Format the column as Text and type the value again." in message


def test_9000_that_was_typed_as_9e03_is_refused(tmp_path):
    def as_excel_does(sheet):
        sheet["D2"].number_format = "0.00E+00"

    path = write_xlsx(tmp_path, HEADER, ["T", SELECT_MF, None, 9000], adjust=as_excel_does)
    assert "cell D2: 'Expected Status' is a number, not hex" in refusal(path)


@pytest.mark.parametrize("cells", [",6", ",6.00E+00", '"1,00E+10",9000', "10000000000,9000"])
def test_hex_that_was_exported_as_a_number_is_refused(tmp_path, cells):
    message = refusal(write_csv(tmp_path, APDU_HEADER, f"T,{SELECT_MF},{cells}"))
    assert "A spreadsheet makes 6 of 6E00" in message


def test_a_formula_that_was_never_calculated_is_refused(tmp_path):
    path = write_xlsx(tmp_path, HEADER, ["T", SELECT_MF, "=A1", "9000"])
    assert "cell C2: 'Expected Data' holds a formula without a saved result" in refusal(path)


ROW = f"T,{SELECT_MF},,9000,"


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ([], "FILE is empty. It needs a header with 'Test', 'APDU', 'Expected Status'"),
        ([ROW], "FILE has no header. It needs a row with 'Test', 'APDU', 'Expected Status'"),
        ([APDU_HEADER, ",,,,"], "FILE has no rows under its header."),
        (["Test,APDU", ROW], "FILE, row 1: the header has no column 'Expected Status'."),
        (["Test,APDU,Expcted Data,Expected Status", ROW], "C1: 'Expcted Data' is not a known"),
        ([f"{APDU_HEADER},apdu", ROW], "FILE, cell F1: a second column 'APDU'."),
        (["Format,2", APDU_HEADER, ROW], "has format 2, and this uicctest reads up to format 1"),
        ([APDU_HEADER, f"{ROW}a,b"], "FILE, cell F2: the row has more cells than the header."),
        ([APDU_HEADER, f'"{ROW}', ROW], "row 2: a cell that starts with a quote must end with one"),
        ([APDU_HEADER, ROW[1:]], "FILE, cell A2: the first row needs a test's name."),
        ([APDU_HEADER, ROW, ROW.lower()], "FILE, cell A3: row 2 has a test of this name."),
        ([APDU_HEADER, ROW, "U,,,,"], "FILE, cell A3: the test has no step."),
        ([APDU_HEADER, f"{ROW}Robot:Exclude"], "E2: tags that start with 'robot:' are Robot's"),
    ],
)
def test_a_bad_table_is_refused_with_its_cause(tmp_path, lines, message):
    assert message in refusal(write_csv(tmp_path, *lines))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "is an old .xls workbook, or has a password"),
        (b"PK\x03\x04 cut short", "is damaged, or is no .xlsx workbook"),
        (b"Test,APDU,Expected Status\n\0", "is not text in UTF-8, UTF-16 or Windows-1252"),
        (b"\x81\x8d\x90", "is not text in UTF-8, UTF-16 or Windows-1252"),
    ],
)
def test_another_kind_of_file_is_refused(tmp_path, content, message):
    (tmp_path / "mine.xlsx").write_bytes(content)
    assert refusal(tmp_path / "mine.xlsx").startswith(f"FILE {message}")


@pytest.mark.parametrize(
    "name",
    [
        "Выбор".encode("cp1251"),
        "选择文件".encode("gbk"),
        "파일선택".encode("cp949"),
        "Größe".encode() + b"\xff",
    ],
)
def test_another_code_page_is_not_read_as_windows_1252(tmp_path, name):
    (tmp_path / "mine.csv").write_bytes(f"{APDU_HEADER}\n".encode() + name + ROW.encode())
    assert refusal(tmp_path / "mine.csv").startswith("FILE, line 2: the text is neither UTF-8 nor")


def test_a_missing_file_and_a_folder_are_refused(tmp_path):
    assert refusal(tmp_path / "absent.csv") == "There is no file FILE."
    assert refusal(tmp_path) == "FILE is a folder, not a .csv, .tsv or .xlsx file."


def test_a_file_over_the_size_limit_is_refused(tmp_path):
    with (tmp_path / "big.csv").open("wb") as file:
        file.truncate(20_000_001)
    assert refusal(tmp_path / "big.csv") == "FILE has over 20 MB, which is the limit for a sheet."


def test_a_workbook_that_unpacks_beyond_the_limit_is_refused(tmp_path):
    path = write_xlsx(tmp_path, HEADER, *ROWS)
    with (
        zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/padding.xml", "w") as member,
    ):
        member.writelines([b" " * 1_000_000] * 101)
    assert refusal(path).startswith("FILE unpacks to 101 MB; the limit is 100 MB.")


def test_a_text_file_may_end_in_a_million_empty_rows_but_not_be_of_any_width(tmp_path):
    assert len(read(write_csv(tmp_path, APDU_HEADER, ROW, ",,,,\n" * 1_000_000))) == 1
    wide = write_csv(tmp_path, APDU_HEADER, ROW + "," * 20_000, ROW)
    assert refusal(wide) == "FILE, row 2 has over 16,384 cells."
    assert "FILE has over 2,000,000 cells" in refusal(write_csv(tmp_path, "a," * 3_000_000))


def test_too_many_rows_or_cells_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(workbook, "MAX_ROWS", 2)
    assert "FILE has over 2 rows, which is the limit" in refusal(save(tmp_path, [HEADER, *ROWS]))
    assert "FILE has over 2 rows" in refusal(write_xlsx(tmp_path, HEADER, *ROWS * 20))
    monkeypatch.setattr(workbook, "MAX_CELLS", 12)
    assert "FILE has over 12 cells" in refusal(write_xlsx(tmp_path, ["Many"], HEADER, *ROWS))
