"""Measure speed and memory, and print the tables of docs/speed.md. Linux or macOS."""

from __future__ import annotations

import argparse
import os
import platform
import sys
from importlib.metadata import version
from pathlib import Path

from bench import area, campaign, packets, sheets, wear
from bench.processes import RunFailed
from bench.results import Results, table

_PARTS = {
    "campaign": campaign.measure,
    "packets": packets.measure,
    "area": area.measure,
    "sheets": sheets.measure,
    "wear": wear.measure,
}


def _machine(load: float) -> str:
    return (
        f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, load average "
        f"{load:.1f} at the start. Python {platform.python_version()}, Robot Framework "
        f"{version('robotframework')}, cryptography {version('cryptography')}."
    )


def main() -> int:
    parser = argparse.ArgumentParser(prog="make bench ARGS=", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"of: {', '.join(_PARTS)}")
    parser.add_argument("--output", type=Path, default=Path("results/bench"), help="for the runs")
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.parts if name not in _PARTS]:
        parser.error(f"there is no part '{unknown[0]}'; choose from {', '.join(_PARTS)}")
    folder = arguments.output.resolve()
    folder.mkdir(parents=True, exist_ok=True)
    machine, results, status = _machine(os.getloadavg()[0]), Results(), 0
    for name in arguments.parts or _PARTS:
        print(f"Measuring: {name}", file=sys.stderr)
        try:
            _PARTS[name](folder, results)
        except RunFailed as failure:
            print(failure, file=sys.stderr)
            status = 1
    rows = [figure.cells for figure in results.figures]
    figures = table(["What", "Measured", "Limit", "From"], rows)
    print(machine, figures, *results.tables, sep="\n\n")
    return status


if __name__ == "__main__":
    sys.exit(main())
