"""Bytes from a cell, which a spreadsheet may have turned into a number.

No error quotes a cell of free length: it may hold a key or a PIN.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from uicctest.codec import hexstring
from uicctest.codec.errors import CodecError
from uicctest.errors import UsageError
from uicctest.tables.cells import Cell, SheetError
from uicctest.tables.workbook import AS_TEXT

MAX_WRITTEN_OUT_MB = 16

_MADE_BY_SPREADSHEET = re.compile(r"\d+([.,]\d+)?E[-+]\d+|\d+[.,]\d+", re.IGNORECASE)
_DIGITS = re.compile(r"[0-9]+")
_TIME = re.compile(r"\d\d:[0-5]\d:00")
_REPEAT = re.compile(r"(?<![0-9A-FX])([0-9A-FX]{2,34})\*(\d{1,9})", re.IGNORECASE)
_RUN = re.compile(r"([0-9A-F]{2})\.\.([0-9A-F]{2})", re.IGNORECASE)
_CURLY_QUOTES = str.maketrans({"\u201c": '"', "\u201d": '"', "\u201e": '"', "\u2026": "..."})


def typed_text(cell: Cell) -> str:
    """Undo what a spreadsheet's autocorrection does to quotes and to three dots."""
    return cell.text.translate(_CURLY_QUOTES)


def hex_text(cell: Cell, column: str, size: int | None = None) -> str:
    """Return the cell's text, unless it is a number that may have been other hex when typed.

    A number is taken only where the value has `size` bytes and the number has all their digits.
    """
    text = typed_text(cell)
    is_digits = bool(_DIGITS.fullmatch(text))
    if size and is_digits:
        if len(text) == 2 * size or (size == 1 and len(text) == 1):
            return text.zfill(2)
        if cell.is_number or len(text) < 2 * size:
            shown = f" {text}" if len(text) < 4 else ""
            raise _became_number(cell, f"'{column}' is the number{shown}, not {size} bytes of hex")
    if cell.is_number or _MADE_BY_SPREADSHEET.fullmatch(text) or (is_digits and len(text) % 2):
        raise _became_number(cell, f"'{column}' is a number, not hex")
    return text


def doubt_hex(cell: Cell) -> str | None:
    """Find hex that `hex_text` takes, although a spreadsheet makes the same of other hex."""
    if cell.is_number and len(cell.text) > 2 and cell.text.endswith("00"):
        return (
            "is stored as a number, and its digits are read as hex. But a spreadsheet also "
            f"makes 9000 of 9E03 and of 90E2. {AS_TEXT}"
        )
    if _TIME.fullmatch(cell.text):
        return (
            "is read as three bytes, but a spreadsheet also makes 10:20:00 of 10:20. "
            "Put spaces between the bytes."
        )
    return None


def check_written_out_size(cells: Iterable[Cell]) -> None:
    """Refuse a table that `FF*99999` makes huge, before any of it is written out."""
    size = 0
    for cell in cells:
        size += len(cell.text) // 2
        if "*" in cell.text:
            repeats = (len(unit) // 2 * int(times) for unit, times in _REPEAT.findall(cell.text))
            size += sum(min(each, hexstring.MAX_SIZE) for each in repeats)  # more is refused
        if ".." in cell.text:
            size += sum(abs(int(a, 16) - int(b, 16)) for a, b in _RUN.findall(cell.text))
        if size > MAX_WRITTEN_OUT_MB * 1_000_000:
            raise cell.error(
                f"with FF*3 and 01..03 written out, the rows up to here hold over "
                f"{MAX_WRITTEN_OUT_MB} MB, which is the limit for a sheet. Split it."
            )


def read_bytes(cell: Cell, column: str, size: int | None = None) -> bytes:
    with blaming(cell, column):
        value = hexstring.parse(hex_text(cell, column, size))
    if size is not None and len(value) != size:
        raise cell.error(f"'{column}' has {len(value)} bytes, not {size}.")
    return value


def decimal_text(cell: Cell, column: str) -> str:
    """Return the text of a cell in which a whole number means itself."""
    if _MADE_BY_SPREADSHEET.fullmatch(cell.text):
        raise _became_number(cell, f"'{column}' is not a whole number")
    return typed_text(cell)


@contextmanager
def blaming(cell: Cell, column: str) -> Iterator[None]:
    """Put the cell's place before what is wrong with its content."""
    try:
        yield
    except SheetError:
        raise
    except (CodecError, UsageError) as error:
        raise cell.error(f"'{column}': {str(error).removesuffix('.')}.") from None


def _became_number(cell: Cell, problem: str) -> SheetError:
    return cell.error(
        f"{problem}. A spreadsheet makes 6 of 6E00, and 10 of 0010. {AS_TEXT} "
        "Spaces between the bytes also keep it text."
    )
