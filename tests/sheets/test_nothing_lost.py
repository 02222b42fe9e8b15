"""What a sheet holds is run, or refused, or named in a warning."""

import zipfile

import pytest
from openpyxl import load_workbook

from support.sheets import APDU_HEADER, SAMPLES, SELECT_MF, run_sheet, write_csv, write_xlsx
from uicctest.sheets.kinds import KINDS, kinds_in
from uicctest.tables import workbook
from uicctest.tables.table import SheetError

HEADER = ["Test", "APDU", "Expected Status"]
ROW = ["T", SELECT_MF, "90 00"]
APDU = f"Test,APDU,Expected Status,{{}}\nT,{SELECT_MF},90 00,{{}}"
OTA = "Test,TAR,Script,Expected PoR,{}\nT,rfm,SELECT MF,OK,{}"
API = "Test,Call,Expected Result,{}\nT,A.b(),0,{}"


def read(path):
    (kind,) = kinds_in(path)
    return kind.read(path)


def warnings(path):
    return [text.replace(str(path), "FILE") for text in read(path)[0].warnings]


@pytest.mark.parametrize(
    ("sheet", "heading", "attribute"),
    [
        (APDU, "Response", "data"),
        (APDU, "Exp. Data", "data"),
        (APDU, "Expected response (hex)", "data"),
        (OTA, "Response", "response"),
        (OTA, "Exp Response", "response"),
        (API, "Exp. Buffer", "buffer"),
    ],
)
def test_a_synonym_names_an_expectation(tmp_path, sheet, heading, attribute):
    (case,) = read(write_csv(tmp_path, sheet.format(heading, "DE AD")))
    assert (getattr(case.steps[0], attribute), case.warnings) == ("DE AD", [])


@pytest.mark.parametrize(
    ("sheet", "heading", "cells", "message"),
    [
        (APDU, "Data", "DE AD", "'Data' is not a known column, but may mean 'Expected Data'"),
        (APDU, "Expected", "none", "may mean 'Expected Data'"),
        (APDU, "Exp. Answer", "62 ...", "may mean 'Expected Data'"),
        (APDU, "Response,Exp. Data", "01,02", "E1: a second column 'Expected Data'"),
        (OTA, "SW", "6A82", "may mean 'Expected Response'"),
        (API, "Buffer", "55*4", "may mean 'Expected Buffer'"),
    ],
)
def test_an_ambiguous_heading_is_refused(tmp_path, sheet, heading, cells, message):
    with pytest.raises(SheetError, match=message):
        read(write_csv(tmp_path, sheet.format(heading, cells)))


@pytest.mark.parametrize(
    ("sheet", "heading", "cell"),
    [
        (APDU, "Comment", "as in clause 11"),
        (APDU, "Response", "the card returns its FCP"),
        (APDU, "Data", "bad"),
        (APDU, "Expected behaviour", "the MF is selected"),
        (APDU, "Explanation", "12"),
        (APDU, "Status", "Pass"),
        (APDU, "Script", "first.scr"),
        (OTA, "Script comment", "selects the MF"),
        (OTA, "Command,SW note", "SELECT,"),
    ],
)
def test_a_column_of_comments_is_named_and_stops_nothing(tmp_path, sheet, heading, cell):
    (warning,) = warnings(write_csv(tmp_path, sheet.format(heading, cell)))
    assert f"('{heading.split(',')[0]}') is not used" in warning
    assert cell not in warning


def test_a_column_that_is_empty_or_marked_as_notes_gets_no_warning(tmp_path):
    (case,) = read(write_csv(tmp_path, APDU.format("Remark,# Response,# Data,#", ",01,02,7")))
    assert (case.steps[0].data, case.warnings) == (None, [])


def test_every_unused_column_is_named(tmp_path):
    header = [*HEADER, "Expected Data", "Response", None, "Expected SW"]
    path = write_xlsx(tmp_path, header, [*ROW, "01", "02", "03", "6A 82", "=A1"])
    (warning,) = warnings(path)
    assert warning.startswith(
        "FILE, sheet 'Tests': columns E ('Response'), F (no heading), G ('Expected SW'), "
        "H (no heading) are not used"
    )


def test_a_worksheet_is_read_or_named(tmp_path):
    def hide(sheet):
        for title in ("Hidden", "Blank"):
            sheet.parent[title].sheet_state = "hidden"

    others = {
        "Synonyms": [["Test", "Command", "SW"], ["U", SELECT_MF, "6A 82"]],
        "Headless": [ROW],
        "Summary": [["Test", "Status"], ["T", "Pass"]],
        "Hidden": [HEADER, ["V", *ROW[1:]]],
        "Blank": [],
        "Empty": [],
        "# Log": [["Test", "Command", "SW"], ROW],
    }
    path = write_xlsx(tmp_path, HEADER, ROW, adjust=hide, **others)
    assert [case.name for case in read(path)] == ["T", "U"]
    assert [text.split(". ")[0].removeprefix("FILE, sheet ") for text in warnings(path)] == [
        "'Headless' is not used, because it has no header",
        "'Summary' is not used, because its header lacks 'APDU'",
        "'Hidden' is not used, because it is hidden",
    ]


def test_rows_above_the_header_and_hidden_rows_are_named(tmp_path):
    def hide(sheet):
        sheet.row_dimensions[4].hidden = sheet.row_dimensions[9].hidden = True

    path = write_xlsx(tmp_path, ["Author", "Lab 2"], ["A", *ROW[1:]], HEADER, ROW, adjust=hide)
    assert warnings(path) == [
        "FILE, sheet 'Tests', row 2: what stands above the header is not run.",
        "FILE, sheet 'Tests', row 4: a hidden row is run like any other.",
    ]


def test_a_number_that_an_exponent_also_gives_is_named(tmp_path):
    rows = [[f"T{n}", SELECT_MF, sw] for n, sw in enumerate((6982, "9000", 9000, 6200))]
    (warning,) = warnings(write_xlsx(tmp_path, HEADER, *rows))
    assert "cell C4 and 1 more: 'Expected Status' is stored as a number" in warning


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (f"{APDU_HEADER}\nT,84000008,,6E 00", "B2: 'APDU' may have lost a leading 00"),
        (APDU.format("Expected Data", "10:20:00"), "D2: 'Expected Data' is read as three bytes"),
        (APDU.format("Tags", "smoke destructive"), "D2: 'Tags' has a tag like 'destructive'"),
        (APDU.format("Tags", "Destructive."), "D2: 'Tags' has a tag like 'destructive'"),
        (OTA.format("Counter", "0"), "E2: 'Counter' is 0, and is read as +0"),
    ],
)
def test_a_doubtful_cell_is_named(tmp_path, text, warning):
    (found,) = warnings(write_csv(tmp_path, text))
    assert found.startswith(f"FILE, cell {warning}")


def test_a_tag_merged_over_two_tests_holds_for_both(tmp_path):
    rows = [*HEADER, "Tags"], [*ROW, "destructive"], ["U", *ROW[1:]], ["V", *ROW[1:]]
    path = write_xlsx(tmp_path, *rows, adjust=lambda sheet: sheet.merge_cells("D2:D3"))
    assert [case.tags for case in read(path)] == [["destructive"], ["destructive"], []]


@pytest.mark.parametrize("line_break", ["\r", "\x0b", "\u2028"])
def test_any_line_break_separates_the_steps_of_a_script(tmp_path, line_break):
    script = f"UPDATE BINARY 01{line_break}00 B0 00 00 01"
    (case,) = read(write_csv(tmp_path, "Test,TAR,Script,Expected PoR", f'T,rfm,"{script}",OK'))
    assert len(case.steps[0].script) == 2


@pytest.mark.parametrize(
    ("cell", "counter"),
    [("last", "+0"), ("Last + 2", "+2"), ("last-1", "-1"), ("+0", "+0"), ("-1", "-1"), ("0", "+0")],
)
def test_a_counter_step_has_a_form_that_a_spreadsheet_keeps(tmp_path, cell, counter):
    (case,) = read(write_csv(tmp_path, OTA.format("Counter", cell)))
    assert case.steps[0].security.counter == counter


@pytest.mark.parametrize("kind", KINDS)
def test_a_sample_passes_after_a_spreadsheet_has_made_numbers_of_it(tmp_path, kind):
    def as_spreadsheet(text):
        try:
            return float(text or "")
        except ValueError:
            return text

    rows = load_workbook(SAMPLES / f"{kind}.xlsx").active.values
    result = run_sheet(kind, write_xlsx(tmp_path, *([*map(as_spreadsheet, r)] for r in rows)))
    assert (result.failures, result.errors) == ({}, [])
    assert len(result.tests) == len(KINDS[kind].read(SAMPLES / f"{kind}.csv"))


@pytest.mark.parametrize(
    "cells", ["RAW FF*99999,", "SELECT MF,XX*99999", f"SELECT MF,{'00..FF ' * 400}"]
)
def test_a_sheet_that_expands_beyond_the_limit_is_refused(tmp_path, cells):
    path = write_csv(tmp_path, APDU_HEADER, *(f"T{n},{cells},9000" for n in range(200)))
    with pytest.raises(SheetError, match=r"cell [BC]1[56]\d: .* over 16 MB, which is the limit"):
        read(path)


@pytest.mark.parametrize(
    ("part", "before", "added", "message"),
    [
        ("styles", b"</cellXfs>", b"<xf/>" * 300_001, "has over 300,000 XML elements"),
        ("sheet1", b"</row>", b"<c/>" * 300_001, "has over 300,000 XML elements"),
        ("sheet1", b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]>', "defines XML entities"),
    ],
    ids=["styles", "row", "entity"],
)
def test_a_small_workbook_with_a_huge_part_is_refused(tmp_path, part, before, added, message):
    with (
        zipfile.ZipFile(write_xlsx(tmp_path, HEADER, ROW)) as plain,
        zipfile.ZipFile(tmp_path / "big.xlsx", "w", zipfile.ZIP_DEFLATED) as big,
    ):
        for name in plain.namelist():
            extra = added if name.endswith(f"/{part}.xml") else b""
            big.writestr(name, plain.read(name).replace(before, extra + before, 1))
    with pytest.raises(SheetError, match=message):
        read(tmp_path / "big.xlsx")


def test_a_text_counts_in_every_cell_that_holds_it(tmp_path, monkeypatch):
    monkeypatch.setattr(workbook, "MAX_EXPANDED_MB", 1)
    rows = [*HEADER, "Remark"], [*ROW, "a" * 30_000]
    path = write_xlsx(tmp_path, *rows, adjust=lambda sheet: sheet.merge_cells("D2:D40"))
    with pytest.raises(SheetError, match="has over 1 MB of text"):
        read(path)
