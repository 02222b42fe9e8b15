"""A cell's text and place, and the error that names them."""

from __future__ import annotations

import re
from dataclasses import field

from uicctest.codec.frozen import frozen
from uicctest.errors import UsageError

_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")
_LINE_BREAKS = re.compile("\r\n?|[\x0b\u2028\u2029]")
_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')  # how exporters stop a spreadsheet from making a number


class SheetError(UsageError):
    """A sheet cannot be used. The message names the file, the cause and, if it can, the cell."""


@frozen
class Cell:
    text: str
    source: str
    """The file and, in a workbook, the worksheet."""
    row: int
    column: int
    """From 0; -1 for a column that the sheet does not have."""
    is_number: bool = False
    """A workbook stores it as a number, so `text` may not be what was typed."""
    defect: str = ""
    """Why a workbook's cell has no usable text."""
    is_merged: bool = False
    """It lies under a cell of an earlier row."""
    merged_text: str = ""
    """The text of the cell that it lies under."""

    @property
    def letters(self) -> str:
        letters, rest = "", self.column + 1
        while rest:
            rest, letter = divmod(rest - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return letters

    @property
    def place(self) -> str:
        if self.column < 0:
            return f"{self.source}, row {self.row}"
        return f"{self.source}, cell {self.letters}{self.row}"

    def error(self, problem: str) -> SheetError:
        return SheetError(f"{self.place}: {problem}")


Line = list[Cell]
"""The cells of one row that are not empty."""

Row = dict[str, Cell]
"""A cell for each column's name; an empty one where the sheet has none."""


@frozen
class Page:
    """A worksheet, or the whole of a text file."""

    source: str
    lines: list[Line]
    widths: list[int] = field(default_factory=list)
    """In a text file, the number of cells in each line."""
    is_notes: bool = False
    is_hidden: bool = False
    """It has content, which is not read."""
    hidden_rows: frozenset[int] = frozenset()


def is_marked_as_notes(name: str) -> bool:
    """Whether a heading or a worksheet's name says that no test is meant there."""
    return name.split(maxsplit=1)[:1] == ["#"]


def tidy(text: str) -> str:
    """Drop what nobody sees in a cell."""
    if not (text.isascii() and text.isprintable()):
        text = _CONTROLS.sub(" ", _INVISIBLE.sub("", _LINE_BREAKS.sub("\n", text)))
    text = text.strip()
    kept = _KEPT_AS_TEXT.fullmatch(text)
    return kept[1].strip() if kept else text
