"""Write data/sheets/*.xlsx, the templates, from the samples beside them."""

from __future__ import annotations

import csv
from pathlib import Path

from openpyxl import Workbook
from openpyxl.styles import Font, PatternFill
from openpyxl.utils import get_column_letter

SHEETS = Path(__file__).resolve().parents[1] / "data" / "sheets"
_TEXT = "@"
_HEADER_ROW = 2
_FORMATTED_ROWS = 200
"""Below them the column's own format applies, which not every program honours."""


def write_template(sample: Path) -> None:
    with sample.open(newline="", encoding="utf-8") as file:
        rows = list(csv.reader(file))
    workbook = Workbook()
    sheet = workbook.worksheets[0]
    sheet.title, sheet.freeze_panes = sample.stem, f"B{_HEADER_ROW + 1}"
    for number, texts in enumerate(zip(*rows, strict=True), 1):
        column = sheet.column_dimensions[get_column_letter(number)]
        column.number_format, column.width = _TEXT, max(map(len, texts)) + 4
        for row in range(1, _FORMATTED_ROWS + 1):
            text = texts[row - 1] if row <= len(texts) else ""
            sheet.cell(row, number, text or None).number_format = _TEXT
        heading = sheet.cell(_HEADER_ROW, number)
        heading.font, heading.fill = Font(bold=True), PatternFill("solid", fgColor="DDE5F0")
    workbook.properties.creator = "uicctest"
    workbook.save(sample.with_suffix(".xlsx"))


if __name__ == "__main__":
    for path in sorted(SHEETS.glob("*.csv")):
        write_template(path)
