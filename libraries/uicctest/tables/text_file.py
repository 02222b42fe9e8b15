"""The rows of a .csv or .tsv file, in whichever encoding it was saved."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Iterator

from uicctest.tables.cells import Cell, Line, SheetError, tidy

SEPARATORS = ",;\t"
MAX_COLUMNS = 16_384  # as in a workbook

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def _encodings(content: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return (encoding,)
    even, odd = content[:400:2].count(0), content[1:400:2].count(0)
    if even + odd > len(content[:400]) // 10:  # more than a stray one
        return ("utf-16-be" if even > odd else "utf-16-le",)
    return ("utf-8", "cp1252")


def decode(content: bytes, source: str) -> str:
    for encoding in _encodings(content):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" in text:
            break
        if encoding == "cp1252":
            _check_is_western(content, source)
        return text.removesuffix("\x1a")  # the end mark of DOS
    raise SheetError(
        f"{source} is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV UTF-8 or as .xlsx."
    )


def _check_is_western(content: bytes, source: str) -> None:
    """Nearly any bytes decode as cp1252, so look for the signs of another encoding."""
    as_utf8 = content.decode("utf-8", "replace")
    faults = as_utf8.count("\ufffd")
    start: str | None
    if len(re.findall(r"[^\x00-\x7f]", as_utf8)) > 2 * faults:  # UTF-8 with a stray byte
        start = as_utf8[: as_utf8.index("\ufffd")]
    else:
        text = content.decode("cp1252")
        runs = re.finditer(r"[^\x00-\x7f]{4,}", text)
        start = next((text[: run.start()] for run in runs if _is_garbled(set(run[0]))), None)
    if start is not None:
        line = start.count("\n") + 1
        raise SheetError(
            f"{source}, line {line}: the text is neither UTF-8 nor Windows-1252. "
            "Save it as CSV UTF-8 or as .xlsx."
        )


def _is_garbled(neighbours: set[str]) -> bool:
    """Western text has few different characters beyond ASCII in a row, and fewer such letters."""
    return len(neighbours) > 4 or sum(map(str.isalpha, neighbours)) > 2


def read_lines(text: str, separator: str, source: str) -> Iterator[tuple[Line, int]]:
    """Yield each row that is not blank, and how many cells it has, the empty ones included."""
    # Not strict, a quote that is never closed would swallow the rows below it.
    rows = csv.reader(
        io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True
    )
    number = 0
    try:
        for number, row in enumerate(rows, 1):
            if len(row) > MAX_COLUMNS:
                raise SheetError(f"{source}, row {number} has over {MAX_COLUMNS:,} cells.")
            texts = enumerate(map(tidy, row if any(row) else ()))
            if line := [Cell(text, source, number, column) for column, text in texts if text]:
                yield line, len(row)
    except csv.Error as error:
        if "field limit" in str(error):
            cause = f"a cell has over {csv.field_size_limit():,} characters, or an unclosed quote"
        else:
            cause = (
                "a cell that starts with a quote must end with one. "
                "Put the whole cell in quotes, and double those inside it"
            )
        raise SheetError(f"{source}, row {number + 1}: {cause}.") from None
