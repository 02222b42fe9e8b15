"""A table's rows as named tests, each of one or more steps."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Generic, TypeVar

from uicctest.tables.table import Cell, Column, Row, Table
from uicctest.tables.values import check_written_out_size


def _doubt_tags(cell: Cell) -> str | None:
    for tag in map(str.casefold, read_tags(cell)):
        words = set(re.findall(r"\w+", unicodedata.normalize("NFKC", tag)))
        if tag != "destructive" and "destructive" in words and not {"non", "not"} & words:
            return "has a tag like 'destructive', which guards nothing. Separate tags by commas."
    return None


TEST = Column(
    "Test", ("Test Cases", "Test Case", "Test Name"), may_span_rows=True, synonyms=("Name",)
)
TAGS = Column("Tags", ("Tag",), is_required=False, may_span_rows=True, doubt=_doubt_tags)

S = TypeVar("S")


@dataclass(slots=True, repr=False)
class Case(Generic[S]):
    heading: Cell
    """The cell that names it."""
    tags: list[str] = field(default_factory=list)
    steps: list[S] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    """Those of its file. The file's cases share one list."""

    @property
    def name(self) -> str:
        return " ".join(self.heading.text.split())

    def __repr__(self) -> str:
        # This is all that Robot logs of it; the steps may hold keys and PINs.
        return f"<row {self.heading.row}>"


def name_key(name: str) -> str:
    """Return what Robot compares of two names."""
    return re.sub(r"[\s_]", "", name.casefold())


def read_cases(table: Table, read_step: Callable[[Row], S]) -> list[Case[S]]:
    """A row with an empty `Test` cell is a further step of the test above."""
    check_written_out_size(cell for row in table.rows for cell in row.values())
    cases: dict[str, Case[S]] = {}
    case: Case[S] | None = None
    for row in table.rows:
        heading = row[TEST.name]
        if heading.text:
            # A cell that is merged over several tests, such as a tag, holds for each of them.
            row = {n: replace(c, text=c.merged_text) if c.is_merged else c for n, c in row.items()}
            case = Case(heading, warnings=table.warnings)
            if (twin := cases.setdefault(name_key(case.name), case)) is not case:
                raise heading.error(
                    f"row {twin.heading.row} has a test of this name. "
                    "Rename one, or leave the cell empty for a further step."
                )
        elif case is None or case.heading.source != heading.source:
            raise heading.error("the first row needs a test's name.")
        case.tags += read_tags(row[TAGS.name])
        if any(cell.text for name, cell in row.items() if name not in (TEST.name, TAGS.name)):
            case.steps.append(read_step(row))
    for case in cases.values():
        if not case.steps:
            raise case.heading.error("the test has no step. Fill in its row, or remove it.")
    return list(cases.values())


def read_tags(cell: Cell) -> list[str]:
    tags = [" ".join(tag.split()) for tag in re.split(r"[,;\n]", cell.text) if tag.strip()]
    # Such a tag would be an order: robot:exclude drops the test without a word.
    if any(re.sub(r"[\s_]", "", tag.casefold()).startswith("robot:") for tag in tags):
        raise cell.error("tags that start with 'robot:' are Robot's own. Use --skip or --exclude.")
    return tags
