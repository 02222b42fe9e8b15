"""The rows of an .xlsx file's worksheets."""

from __future__ import annotations

import io
import re
import warnings
from collections.abc import Iterator
from datetime import date, time, timedelta
from functools import lru_cache
from typing import Any

from uicctest.tables.archive import MAX_EXPANDED_MB, Archive, too_large
from uicctest.tables.cells import Cell, Line, Page, SheetError, is_marked_as_notes, tidy
from uicctest.tables.header import MAX_LINES_ABOVE_HEADER

MAX_ROWS = 100_000
MAX_CELLS = 2_000_000
"""Empty cells and rows before the last filled one count too."""

AS_TEXT = "Format the column as Text and type the value again."

_MERGED = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)["']""")
_VALUE = re.compile(rb"</(?:\w+:)?(?:v|is|f)>")
_FILLED_ROW = re.compile(rb"</(?:v|is)>.*?(?:</row>|\Z)", re.DOTALL)
_HIDDEN_ROW = re.compile(
    rb"""<(?:\w+:)?row(?=[^<>]*\shidden=["'](?:1|true))[^<>]*\sr=["'](\d+)["']"""
)
_ESCAPED_RETURN = "_x000D_"


@lru_cache(maxsize=1)  # a file is asked for each kind of table in turn
def read_worksheets(content: bytes, source: str) -> list[Page]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            return _Workbook(content, source).worksheets()
    except SheetError:
        raise
    except Exception as error:  # openpyxl lets out whatever a damaged file causes
        raise SheetError(
            f"{source} is damaged, or is no .xlsx workbook ({type(error).__name__}). "
            "Open it in a spreadsheet program and save it again."
        ) from None


class _Workbook:
    def __init__(self, content: bytes, source: str) -> None:
        self._content = content
        self._source = source
        self._cells_left = MAX_CELLS
        self._characters_left = MAX_EXPANDED_MB * 1_000_000
        self._results: Any = None

    def _open(self, *, data_only: bool) -> Any:
        # It is slow to import, and most runs have no workbook.
        from openpyxl.reader.excel import ExcelReader

        file = io.BytesIO(self._content)
        reader = ExcelReader(file, read_only=True, data_only=data_only, keep_links=False)
        reader.archive = Archive(self._content, self._source)
        reader.read()
        return reader.wb

    def worksheets(self) -> list[Page]:
        return [self._page(sheet) for sheet in self._open(data_only=False).worksheets]

    def _page(self, sheet: Any) -> Page:
        source, is_notes = f"{self._source}, sheet '{sheet.title}'", is_marked_as_notes(sheet.title)
        with sheet._get_source() as file:
            xml = file.read()
        if sheet.sheet_state != "visible":
            return Page(source, [], is_notes=is_notes, is_hidden=bool(_VALUE.search(xml)))
        lines = self._lines(sheet, xml, source)
        hidden_rows = frozenset(map(int, _HIDDEN_ROW.findall(xml)))
        return Page(source, lines, is_notes=is_notes, hidden_rows=hidden_rows)

    def _lines(self, sheet: Any, xml: bytes, source: str) -> list[Line]:
        # Counted in the XML, since openpyxl would take half a minute to get that far.
        if sum(1 for _ in _FILLED_ROW.finditer(xml)) > MAX_LINES_ABOVE_HEADER + 1 + MAX_ROWS:
            raise too_many_rows(self._source)
        cells: dict[tuple[int, int], Cell] = {}
        formulas, cells_left = set(), self._cells_left
        for stored in self._stored_cells(sheet):
            if stored.data_type == "f":
                formulas.add((stored.row, stored.column))
            elif stored.value is not None:
                cells[stored.row, stored.column] = self._cell(stored, source)
        if formulas:
            self._cells_left = cells_left  # the same cells are read again
            self._results = self._results or self._open(data_only=True)
            for stored in self._stored_cells(self._results[sheet.title]):
                if (stored.row, stored.column) in formulas:
                    cells[stored.row, stored.column] = self._cell(stored, source)
        for area in self._merged_downwards(xml):
            top = cells.get((area.min_row, area.min_col))
            for row in range(area.min_row + 1, area.max_row + 1):
                place, text = (source, row, area.min_col - 1), top.text if top else ""
                self._count_text(text)
                cells[row, area.min_col] = Cell("", *place, is_merged=True, merged_text=text)
        lines: dict[int, Line] = {}
        for _, cell in sorted(cells.items()):
            if cell.text or cell.defect or cell.is_merged:
                lines.setdefault(cell.row, []).append(cell)
        return list(lines.values())

    def _cell(self, stored: Any, source: str) -> Cell:
        if isinstance(stored.value, str):
            self._count_text(stored.value)
        return _cell(stored, source)

    def _count_text(self, text: str) -> None:
        """A workbook stores a text once, however many cells hold it."""
        self._characters_left -= len(text)
        if self._characters_left < 0:
            raise too_large(self._source, f"has over {MAX_EXPANDED_MB} MB of text, the limit")

    def _stored_cells(self, sheet: Any) -> Iterator[Any]:
        from openpyxl.cell.read_only import EMPTY_CELL

        sheet.reset_dimensions()  # some programs declare fewer rows than they write
        for row in sheet.iter_rows():
            self._count(len(row) or 1)
            yield from (stored for stored in row if stored is not EMPTY_CELL)

    def _merged_downwards(self, xml: bytes) -> Iterator[Any]:
        from openpyxl.worksheet.cell_range import CellRange

        # openpyxl gives merged cells only when it loads them all, whatever their number.
        for area in (CellRange(found.decode()) for found in _MERGED.findall(xml)):
            self._count(area.max_row - area.min_row)
            yield area

    def _count(self, cells: int) -> None:
        self._cells_left -= cells
        if self._cells_left < 0:
            raise too_many_cells(self._source)


def too_many_rows(source: str) -> SheetError:
    return SheetError(f"{source} has over {MAX_ROWS:,} rows, which is the limit. Split it.")


def too_many_cells(source: str) -> SheetError:
    return too_large(source, f"has over {MAX_CELLS:,} cells, which is the limit")


def _cell(stored: Any, source: str) -> Cell:
    value, place = stored.value, (source, stored.row, stored.column - 1)
    if value is None:
        is_empty_text = stored.data_type == "str"
        defect = "a formula without a saved result. Open the file in a spreadsheet and save it."
        return Cell("", *place, defect="" if is_empty_text else defect)
    if stored.data_type == "e":
        return Cell("", *place, defect=f"the spreadsheet's error {value}. {AS_TEXT}")
    if isinstance(value, date | time | timedelta):
        return Cell("", *place, defect=f"a date or a time. {AS_TEXT}")
    if isinstance(value, bool):
        return Cell(str(value).lower(), *place)
    if isinstance(value, int | float):
        return Cell(_as_shown(value, stored.number_format or ""), *place, is_number=True)
    return Cell(tidy(str(value).replace(_ESCAPED_RETURN, "\r")), *place)


def _as_shown(value: float, number_format: str) -> str:
    if "E+" in number_format.upper():  # the only trace of a typed 9E03, which is stored as 9000
        return f"{value:.2E}"
    if value != int(value):
        return str(value)
    return str(int(value)).zfill(len(number_format) if set(number_format) == {"0"} else 0)
