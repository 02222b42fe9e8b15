"""The kinds of sheet, and which of them a file holds."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from uicctest.bench.bench import Bench
from uicctest.library import uicctest
from uicctest.locations import DATA, typed_path
from uicctest.sheets import apdu, api, ota
from uicctest.sheets.cases import TAGS, TEST, Case, read_cases
from uicctest.sheets.files import checking, columns, reading
from uicctest.tables.table import Column, SheetError, Table, layouts_in, read_table

FORMAT = 1


@dataclass(frozen=True, slots=True, eq=False)
class Kind:
    name: str
    columns: Sequence[Column]
    read_cases: Callable[[Table], list[Case[Any]]]
    run: Callable[[uicctest, Bench, Sequence[Any]], None]

    @property
    def sample(self) -> Path:
        return DATA / "sheets" / f"{self.name}.csv"

    def read(self, path: Path) -> list[Case[Any]]:
        foreign = [kind.columns for kind in KINDS.values() if kind is not self]
        table = read_table(path, self.columns, newest_format=FORMAT, foreign=foreign)
        return self.read_cases(table)


KINDS = {
    name: Kind(
        name,
        [TEST, *module.COLUMNS, TAGS],
        partial(read_cases, read_step=module.read_step),
        module.run,
    )
    for name, module in (("apdu", apdu), ("ota", ota), ("api", api))
} | {"files": Kind("files", columns.COLUMNS, reading.read_cases, checking.run)}


def sheet_path(given: object) -> Path:
    """Return the file that the variable `SHEET` names."""
    if not str(given).strip():
        raise SheetError("SHEET is empty. It names a .csv, .tsv or .xlsx file.")
    return typed_path(str(given))


def kinds_in(path: Path) -> list[Kind]:
    """Return the kinds that the file's headers are meant for, even with a heading amiss."""
    kinds = list(KINDS.values())
    if not (indexes := layouts_in(path, [kind.columns for kind in kinds])):
        raise SheetError(
            f"{path} is empty, or has no header of a sheet of tests. "
            f"It needs a row with '{TEST.name}' and "
            f"'{apdu.APDU}', '{ota.TAR}' or '{api.CALL}', and the columns that go with it. "
            f"A sheet of files needs '{columns.PATH}' and '{columns.STRUCTURE}'."
        )
    return [kinds[index] for index in indexes]


def kinds_left_out(path: Path, held: Iterable[str], in_run: set[str]) -> list[str]:
    """Warn of the kinds in a file for which the run has no suite."""
    return [
        f"{path} also holds tests for sheets/{name}.robot. They are not run, because that suite "
        "is not in this run."
        for name in held
        if name not in in_run
    ]
