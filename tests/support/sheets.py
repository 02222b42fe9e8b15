"""Writes sheets as people save them, and runs the shipped sheet suites on them."""

import re

from openpyxl import Workbook

from support.processes import ROOT
from support.suites import run_suite

SUITES = ROOT / "suites" / "sheets"
SAMPLES = ROOT / "data" / "sheets"
APDU_HEADER = "Test,APDU,Expected Data,Expected Status,Tags"
SELECT_MF = "00 A4 00 0C 02 3F 00"
UNREADABLE = "The Sheet Can Be Read"


def write_csv(folder, *lines, name="mine.csv", encoding="utf-8"):
    path = folder / name
    path.write_text("\n".join(lines) + "\n", encoding=encoding)
    return path


def write_xlsx(folder, *rows, adjust=lambda _sheet: None, **more_sheets):
    workbook = Workbook()
    workbook.active.title = "Tests"
    for title, content in {"Tests": rows, **more_sheets}.items():
        sheet = workbook[title] if title in workbook else workbook.create_sheet(title)
        for row in content:
            sheet.append(row)
    adjust(workbook.active)
    workbook.save(folder / "mine.xlsx")
    return folder / "mine.xlsx"


def run_sheet(kind, sheet=None, *, variables=None, **settings):
    """Run a shipped suite as plain robot does. `settings` are those of `run_suite`."""
    text = re.sub("Library +", "Library    ", (SUITES / f"{kind}.robot").read_text())
    given = {} if sheet is None else {"SHEET": sheet}
    return run_suite(text, variables={**given, **(variables or {})}, **settings)
