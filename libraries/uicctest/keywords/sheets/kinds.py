"""The kinds of sheet, and which of them a file holds."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from uicctest.campaign.sheets.cases import TAGS, TEST, Case, read_cases
from uicctest.campaign.sheets.table import Column, Row, SheetError, headings, read_table
from uicctest.keywords.bench import Bench
from uicctest.keywords.library import uicctest
from uicctest.keywords.sheets import apdu, api, ota
from uicctest.locations import DATA, typed_path

FORMAT = 1


@dataclass(frozen=True, slots=True, eq=False)
class Kind:
    name: str
    own_columns: Sequence[Column]
    read_step: Callable[[Row], Any]
    run: Callable[[uicctest, Bench, Sequence[Any]], None]

    @property
    def columns(self) -> list[Column]:
        return [TEST, *self.own_columns, TAGS]

    @property
    def sample(self) -> Path:
        return DATA / "sheets" / f"{self.name}.csv"

    def read(self, path: Path) -> list[Case[Any]]:
        foreign = [c for kind in KINDS.values() if kind is not self for c in kind.own_columns]
        table = read_table(path, self.columns, newest_format=FORMAT, foreign=foreign)
        return read_cases(table.rows, self.read_step)


KINDS = {
    name: Kind(name, module.COLUMNS, module.read_step, module.run)
    for name, module in (("apdu", apdu), ("ota", ota), ("api", api))
}


def sheet_path(given: object) -> Path:
    """Return the file that the variable `SHEET` names."""
    if not str(given).strip():
        raise SheetError("SHEET is empty. It names a .csv, .tsv or .xlsx file.")
    return typed_path(str(given))


def kinds_in(path: Path) -> list[Kind]:
    """Return the kinds that the file's headers are meant for, even with a heading amiss."""
    counts = {}
    for kind in KINDS.values():
        own = headings(path, kind.columns) - {TEST.name, TAGS.name}
        if any(column.is_required and column.name in own for column in kind.own_columns):
            counts[kind] = len(own)
    if not counts:
        raise SheetError(
            f"{path} is empty, or has no header of a sheet of tests. It needs a row with '{TEST.name}' and "
            f"'{apdu.APDU}', '{ota.TAR}' or '{api.CALL}', and the columns that go with it."
        )
    # One heading alone may be an extra column of another kind's sheet.
    return [kind for kind, count in counts.items() if count > 1] or list(counts)[:1]
