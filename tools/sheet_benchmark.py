"""Print what a sheet of 10,000 tests costs, as a multiple of one of 1,000. Linux or macOS."""

from __future__ import annotations

import csv
import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from openpyxl import Workbook

_SUITE = Path(__file__).resolve().parents[1] / "suites" / "sheets" / "apdu.robot"
_COMMANDS = {"robot": ["robot"], "uicctest run": ["uicctest", "run"]}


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


def cost(command: list[str], sheet: Path, count: int) -> tuple[float, float]:
    """Return the processor time and the peak memory of a whole run, its log included."""
    write_sheet(sheet, count)
    words = [sys.executable, "-m", *command, "--variable", f"SHEET:{sheet}", str(_SUITE)]
    process = subprocess.Popen(words, cwd=sheet.parent, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"The run of {count} rows failed.")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss


if __name__ == "__main__":
    for name, command in _COMMANDS.items():
        for suffix in (".csv", ".xlsx"):
            with TemporaryDirectory() as folder:
                sheet = Path(folder, f"rows{suffix}")
                small, large = cost(command, sheet, 1_000), cost(command, sheet, 10_000)
            time, memory = (more / less for less, more in zip(small, large, strict=True))
            print(f"{name}, {suffix}: time {time:.1f} ({large[0]:.0f} s), memory {memory:.1f}")
