"""The columns of a sheet of files, and what one file's rows expect."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

from uicctest.bench.file_checks import ExpectedDescription
from uicctest.codec.access_rules import Operation
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.keywords.arguments import Expected
from uicctest.sheets.cases import TAGS, TEST
from uicctest.tables.table import Cell, Column, Row
from uicctest.tables.values import blaming, decimal_text, doubt_hex

T = TypeVar("T")

PATH, STRUCTURE, SFI, STATE, CONTENT = "Path", "Structure", "SFI", "State", "Content"
SIZE, RECORD_LENGTH, RECORDS, RECORD = "Size", "Record Length", "Records", "Record"
FILE_ID, RULE_NUMBER, RESIZE_OR_INCREASE = "File Id", "AC Number", "Resize or Increase"
OTHER_FILES = "Other Files"
ACCESS = {
    "Read": Operation.READ,
    "Update": Operation.UPDATE,
    "Increase": Operation.INCREASE,
    "Deactivate": Operation.DEACTIVATE,
    "Activate": Operation.ACTIVATE,
    "Delete": Operation.DELETE,
}
_ACCESS_ALIASES = {"Deactivate": ("Deactivated", "Invalidate"), "Activate": ("Rehabilitate",)}

OWN_COLUMNS = (
    Column(TEST.name, (*TEST.aliases, "File Name"), is_required=False, may_span_rows=True),
    Column(PATH, ("File Path",), may_span_rows=True),
    Column(STRUCTURE, ("File Type",), may_span_rows=True),
    Column(SFI, is_required=False),
    # GSMA's workbook has a sum under this column.
    Column(SIZE, ("File Size", "Body Size"), is_required=False, may_be_unusable=True),
    Column(RECORD_LENGTH, ("Record Size", "Rec Size / Max Size"), is_required=False),
    Column(RECORDS, ("Number of Records", "Num Recs / Res. Size"), is_required=False),
    *(Column(name, _ACCESS_ALIASES.get(name, ()), is_required=False) for name in ACCESS),
    Column(STATE, is_required=False),
    Column(OTHER_FILES, is_required=False),
    Column(RECORD, is_required=False),
    Column(
        CONTENT,
        ("Contents", "Expected Content"),
        is_required=False,
        unclear=("Data", "Value"),
        doubt=doubt_hex,
    ),
)
_GSMA_COLUMNS = (FILE_ID, RULE_NUMBER, RESIZE_OR_INCREASE)
COLUMNS = (*OWN_COLUMNS, *(Column(name, is_required=False) for name in _GSMA_COLUMNS), TAGS)


@frozen
class Content:
    cell: Cell
    records: range | None
    """None is the whole of a file without records, or else each record."""
    expected: Expected


@dataclass(slots=True, repr=False)
class ExpectedFile:
    cell: Cell
    path: str
    description: ExpectedDescription = field(default_factory=ExpectedDescription)
    is_active: bool | None = None
    contents: list[Content] = field(default_factory=list)
    shares_with: str = ""
    """The path of a file that must have the same content."""
    allowed_files: Sequence[str] | None = None
    """For a DF that is to have no other files: all the paths of the sheet."""
    obstacle: str = ""
    """Why nothing of the row can be checked."""


def parsed(row: Row, column: str, parse: Callable[[str], T]) -> T | None:
    """Return None for an empty cell."""
    if (cell := row[column]).defect:
        raise cell.error(f"'{column}' holds {cell.defect}")
    cell = replace(cell, text=cell.text.removesuffix(".0"))  # as data tools write whole numbers
    with blaming(cell, column):
        return parse(decimal_text(cell, column)) if cell.text else None


def parse_count(text: str) -> int:
    if not (text.isascii() and text.isdecimal() and len(text) < 10):
        raise CodecError("expected a whole number")
    return int(text)
