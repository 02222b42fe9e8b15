"""One area's file against an empty suite: what somebody waits for who edits a test."""

from __future__ import annotations

from pathlib import Path
from statistics import median

from bench.processes import cost_of
from bench.results import Results, ratio
from uicctest.locations import SUITES

AREAS = {
    "TS 51.013 6.2.4.9": "ts51013/*/6.2.4.9_*.robot",
    "TS 103 481 6.4.1": "ts103481/6.4.1_*.robot",
}
_ROUNDS = 9


def measure(folder: Path, results: Results) -> None:
    empty = folder / "empty.robot"
    empty.write_text("*** Test Cases ***\nNothing\n    No Operation\n", encoding="utf-8")
    files = [empty, *(next(SUITES.glob(pattern)) for pattern in AREAS.values())]
    commands = [*(["robot", str(file)] for file in files), ["uicctest", "run", str(files[1])]]
    rounds = [[cost_of(folder, *each).seconds for each in commands] for _ in range(_ROUNDS + 1)]
    # The first round compiles the bytecode.
    bare, *areas, reporting = map(median, zip(*rounds[1:], strict=True))
    for name, seconds in zip(AREAS, areas, strict=True):
        results.figures.append(ratio(f"{name} alone / an empty suite", seconds, bare, 3, "s"))
    subject = f"{next(iter(AREAS))} by `uicctest run`, with the report / an empty suite"
    results.figures.append(ratio(subject, reporting, bare, 6, "s"))
