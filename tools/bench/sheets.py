"""A sheet of 10,000 tests against one of 1,000, as whole runs with their logs."""

from __future__ import annotations

import csv
from pathlib import Path

from openpyxl import Workbook

from bench.processes import Cost, cost_of
from bench.results import Results, ratio
from uicctest.locations import SUITES

# Each format has its own reader, and each command its own way to turn rows into tests.
_RUNS = {".csv": ["robot"], ".xlsx": ["uicctest", "run"]}


def write_sheet(path: Path, count: int) -> None:
    rows = [["Test", "APDU", "Expected Status"]]
    rows += [[f"Row {number}", "00 A4 00 0C 02 3F 00", "90 00"] for number in range(count)]
    if path.suffix == ".csv":
        with path.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows(rows)
        return
    workbook = Workbook(write_only=True)
    sheet = workbook.create_sheet()
    for row in rows:
        sheet.append(row)
    workbook.save(path)


def _cost(sheet: Path, count: int) -> Cost:
    write_sheet(sheet, count)
    module, *command = _RUNS[sheet.suffix]
    options = ["--console", "quiet", "--outputdir", "sheet", "--variable", f"SHEET:{sheet}"]
    return cost_of(sheet.parent, module, *command, *options, SUITES / "sheets" / "apdu.robot")


def measure(folder: Path, results: Results) -> None:
    for suffix, command in _RUNS.items():
        sheet = folder / f"rows{suffix}"
        _compiling, small, large = (_cost(sheet, count) for count in (1, 1_000, 10_000))
        subject = f"10,000 rows / 1,000, {suffix}, `{' '.join(command)}`"
        results.figures += [
            ratio(f"{subject}: time", large.seconds, small.seconds, 12, "s"),
            ratio(f"{subject}: memory", large.megabytes, small.megabytes, 12, "MB"),
        ]
