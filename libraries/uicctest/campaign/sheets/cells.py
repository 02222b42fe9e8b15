"""A cell's text and place, and the error that names them."""

from __future__ import annotations

import re
from dataclasses import dataclass

from uicctest.terminal.errors import UsageError

_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")
_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')  # how exporters stop a spreadsheet from making a number


class SheetError(UsageError):
    """A sheet cannot be used. The message names the file, the cause and, if it can, the cell."""


@dataclass(frozen=True, slots=True)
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

    @property
    def place(self) -> str:
        if self.column < 0:
            return f"{self.source}, row {self.row}"
        letters, rest = "", self.column + 1
        while rest:
            rest, letter = divmod(rest - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return f"{self.source}, cell {letters}{self.row}"

    def error(self, problem: str) -> SheetError:
        return SheetError(f"{self.place}: {problem}")


Line = list[Cell]
"""The cells of one row that are not empty."""


def tidy(text: str) -> str:
    """Drop what nobody sees in a cell."""
    if not (text.isascii() and text.isprintable()):
        text = _CONTROLS.sub(" ", _INVISIBLE.sub("", text.replace("\r\n", "\n")))
    text = text.strip()
    kept = _KEPT_AS_TEXT.fullmatch(text)
    return kept[1].strip() if kept else text
