"""Writes a new table as a .csv or .xlsx file, with every cell as text."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence
from pathlib import Path

SUFFIXES = (".csv", ".xlsx")
_WIDEST_COLUMN = 50


def write_table(path: Path, lines: Sequence[Sequence[str]]) -> None:
    """It never replaces a file."""
    content = _workbook(lines) if path.suffix.lower() == ".xlsx" else _text(lines)
    with path.open("xb") as file:
        file.write(content)


def _text(lines: Sequence[Sequence[str]]) -> bytes:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(lines)
    return text.getvalue().encode()


def _workbook(lines: Sequence[Sequence[str]]) -> bytes:
    from openpyxl import Workbook

    book, content = Workbook(), io.BytesIO()
    sheet = book.worksheets[0]
    for row, line in enumerate(lines, 1):
        for column, text in enumerate(line, 1):
            cell = sheet.cell(row, column, text or None)
            cell.number_format, cell.data_type = "@", "s" if text else "n"
            width = sheet.column_dimensions[cell.column_letter]
            width.width = min(max(width.width, len(text) + 2), _WIDEST_COLUMN)
            width.number_format = "@"
    book.save(content)
    return content.getvalue()
