"""The workbook's file format, as openpyxl reads it."""

from io import BytesIO

import pytest
from openpyxl import load_workbook

from uicctest.report.xlsx import Sheet, Style, Text, xlsx_of

PLAIN = Style()


def read_back(*sheets, **options):
    return load_workbook(BytesIO(xlsx_of(sheets)), **options)


@pytest.mark.parametrize(
    "text",
    ["=1+1", "0010", "  a\n\tb ", "</t></is></c>", "&amp; \"'", "]]>", "#N/A", "Größe 卡 🂡"],
)
def test_text_stays_text(text):
    cell = read_back(Sheet("One", [9], [[Text(text, PLAIN)]]))["One"]["A1"]
    assert (cell.value, cell.data_type, cell.number_format) == (text, "s", "@")


@pytest.mark.parametrize("read_only", [False, True])
def test_gaps_and_wide_rows_keep_their_places(read_only):
    sheet = Sheet("Wide", [], [[0, None, 7], [], list(range(703))])
    rows = list(read_back(sheet, read_only=read_only)["Wide"].values)
    assert [row[:3] for row in rows] == [(0, None, 7), (None, None, None), (0, 1, 2)]
    assert rows[2] == tuple(range(703))


def test_styles_are_shared_by_the_sheets_and_kept_apart():
    loud = Style("FFFFFF", "1D2B3A", is_bold=True)
    link = Style("0B57A4", is_underlined=True, wraps=False)
    book = read_back(
        Sheet("A", [], [[Text("x", loud), Text("x", Style(fill="D5EFDD"))]]),
        Sheet("B", [], [[Text("x", link), Text("x", loud)]]),
    )
    for cell in (book["A"]["A1"], book["B"]["B1"]):
        assert (cell.font.b, cell.font.color.rgb) == (True, "FFFFFFFF")
        assert (cell.fill.fgColor.rgb, cell.alignment.wrap_text) == ("FF1D2B3A", True)
    assert book["A"]["B1"].fill.fgColor.rgb == "FFD5EFDD"
    cell = book["B"]["A1"]
    assert (cell.font.b, cell.font.u, cell.fill.fill_type) == (False, "single", None)
    assert not cell.alignment.wrap_text


def test_each_link_keeps_its_own_target():
    urls = ['log.html#s1-t1&"<', "../my%20log.html#s1-t2"]
    sheet = read_back(Sheet("One", [], [[1, Text("log", PLAIN, url)] for url in urls]))["One"]
    assert [cell.hyperlink.target for cell in sheet["B"]] == urls
    assert sheet["A1"].hyperlink is None


def test_only_a_header_is_frozen_and_filters():
    rows = [[Text("a", PLAIN), Text("b", PLAIN)], [1], [2]]
    book = read_back(Sheet("Lines", [5], rows), Sheet("A table", [12, 70], rows, has_header=True))
    table = book["A table"]
    assert (table.freeze_panes, table.auto_filter.ref) == ("A2", "A1:B3")
    assert [table.column_dimensions[column].width for column in "AB"] == [12, 70]
    assert (book["Lines"].freeze_panes, book["Lines"].auto_filter.ref) == (None, None)
