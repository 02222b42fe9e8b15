"""A table with named columns, from a .csv, .tsv or .xlsx file as people save it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from difflib import get_close_matches
from itertools import islice
from pathlib import Path

from uicctest.campaign.sheets import text_file, workbook
from uicctest.campaign.sheets.cells import Cell, Line, SheetError
from uicctest.campaign.sheets.workbook import MAX_LINES_ABOVE_HEADER

__all__ = ["Cell", "Column", "Row", "SheetError", "Table", "headings", "read_table"]

MAX_FILE_MB = 20

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_FORMAT = re.compile(r"format\W*(\d[\d.,]*)", re.IGNORECASE)

Row = dict[str, Cell]
"""A cell for each column's name; an empty one where the sheet has none."""


@dataclass(frozen=True, slots=True)
class Column:
    """Only the letters and digits of a heading count, in any case."""

    name: str
    aliases: tuple[str, ...] = ()
    is_required: bool = True
    may_span_rows: bool = False
    """Whether a cell merged over several rows may be read as empty in all but the first."""

    @property
    def keys(self) -> list[str]:
        return [_key(name) for name in (self.name, *self.aliases)]


@dataclass(frozen=True, slots=True)
class Table:
    rows: list[Row]
    """Never empty. A row with nothing in the known columns is left out."""
    preamble: list[Line]
    """What stands above the header."""


def read_table(
    path: Path, columns: Sequence[Column], *, newest_format: int = 1, foreign: Sequence[Column] = ()
) -> Table:
    """Read the rows under the header, in each visible worksheet that has the header.

    A line `Format 2` above the header gives the version, which is 1 without it. A worksheet with a
    `foreign` column holds another kind of table, and is passed over.
    """
    table, lacks = Table([], []), []
    for lines, widths in _pages(path, columns):
        index = _header_index(lines, columns)
        header = lines[index] if lines else []
        _check_format(lines[:index], newest_format)
        found = _known(header, columns)
        if missing := [c.name for c in columns if c.is_required and c.name not in found]:
            if len(found) > 1 and not _known(header, foreign):
                raise _lacking(path, header, missing, found)
            lacks.append((header, missing, found))
            continue
        _check_header(header, columns, found)
        if widths:
            _check_widths(lines[index + 1 :], widths[index])
        table.preamble.extend(lines[:index])
        table.rows.extend(_rows(lines[index + 1 :], columns, found))
        lacks.append((header, [], found))
    if not table.rows:
        header, missing, found = min(lacks, key=lambda lack: len(lack[1]))
        if missing:
            raise _lacking(path, header, missing, found)
        raise SheetError(f"{path} has no rows under its header.")
    if len(table.rows) > workbook.MAX_ROWS:
        raise workbook.too_many_rows(str(path))
    return table


def headings(path: Path, columns: Sequence[Column]) -> set[str]:
    """Return the names of those `columns` that a header in the file has."""
    pages = (lines for lines, _ in _pages(path, columns, only_top=True) if lines)
    return {name for p in pages for name in _known(p[_header_index(p, columns)], columns)}


def _key(heading: str) -> str:
    return re.sub(r"[\W_]+", "", heading.casefold())


def _content(path: Path) -> bytes:
    if path.is_dir():
        raise SheetError(f"{path} is a folder, not a .csv, .tsv or .xlsx file.")
    try:
        with path.open("rb") as file:
            content = file.read(MAX_FILE_MB * 1_000_000 + 1)
    except FileNotFoundError:
        raise SheetError(f"There is no file {path}.") from None
    except OSError as error:
        raise SheetError(f"{path} cannot be read: {error.strerror}.") from None
    if len(content) > MAX_FILE_MB * 1_000_000:
        raise SheetError(f"{path} has over {MAX_FILE_MB} MB, which is the limit for a sheet.")
    if content.startswith(_OLE):
        raise SheetError(
            f"{path} is an old .xls workbook, or has a password. Save it as a plain .xlsx or .csv."
        )
    return content


def _pages(
    path: Path, columns: Sequence[Column], *, only_top: bool = False
) -> list[tuple[list[Line], list[int]]]:
    """Return each worksheet's rows and, for a text file, the number of cells in each row."""
    content, source = _content(path), str(path)
    if content.startswith(_ZIP):
        return [(lines, []) for lines in workbook.read_worksheets(content, source) or [[]]]
    # A spreadsheet may export a million empty rows below the table.
    text = text_file.decode(content, source).rstrip(f"{text_file.SEPARATORS} \r\n")
    if max(map(text.count, f"{text_file.SEPARATORS}\r\n")) > workbook.MAX_CELLS:
        raise workbook.too_many_cells(source)

    def headings_found(separator: str) -> int:
        counts = [0]
        lines = text_file.read_lines(text, separator, source)
        with suppress(SheetError):  # under the wrong separator, quotes are out of place
            for line, _ in islice(lines, MAX_LINES_ABOVE_HEADER + 1):
                counts.append(len(_known(line, columns)))
        return max(counts)

    lines = text_file.read_lines(text, max(text_file.SEPARATORS, key=headings_found), source)
    rows = list(islice(lines, MAX_LINES_ABOVE_HEADER + 1 + (0 if only_top else workbook.MAX_ROWS)))
    if not only_top and next(lines, None):
        raise workbook.too_many_rows(str(path))
    return [([line for line, _ in rows], [width for _, width in rows])]


def _known(line: Line, columns: Sequence[Column]) -> dict[str, list[Cell]]:
    """Return the cells that head each column. Beside its own name, an alias is an extra column."""
    cells: dict[str, list[Cell]] = {}
    for cell in line:
        cells.setdefault(_key(cell.text), []).append(cell)
    present = ((c.name, [cells[key] for key in c.keys if key in cells]) for c in columns)
    return {name: headed[0] for name, headed in present if headed}


def _header_index(lines: list[Line], columns: Sequence[Column]) -> int:
    """Return the first row with all required headings, or else the nearest miss."""
    required = {column.name for column in columns if column.is_required}
    found = [_known(line, columns) for line in lines[: MAX_LINES_ABOVE_HEADER + 1]]
    whole = (index for index, names in enumerate(found) if required <= names.keys())
    return next(whole, max(range(len(found)), key=lambda index: len(found[index]), default=0))


def _lacking(path: Path, header: Line, missing: list[str], found: Iterable[str]) -> SheetError:
    names = ", ".join(f"'{name}'" for name in missing)
    if not header:
        return SheetError(f"{path} is empty. It needs a header with {names}, and rows under it.")
    if not found:
        return SheetError(
            f"{path} has no header. It needs a row with {names}, "
            "as cells or between commas, semicolons or tabs."
        )
    return SheetError(f"{header[0].source}, row {header[0].row}: the header has no column {names}.")


def _check_format(preamble: list[Line], newest: int) -> None:
    for line in preamble:
        stated = _FORMAT.fullmatch(" ".join(cell.text for cell in line[:2]))
        if stated and stated[1] not in map(str, range(1, newest + 1)):
            raise line[0].error(
                f"the sheet has format {stated[1]}, and this uicctest reads up to format {newest}. "
                "Upgrade uicctest, or correct the line."
            )


def _check_header(header: Line, columns: Sequence[Column], found: dict[str, list[Cell]]) -> None:
    for name, cells in found.items():
        if len(cells) > 1:
            raise cells[1].error(f"a second column '{name}'. Remove or rename one.")
    # Taken for an extra column, a mistyped heading would drop its checks in silence.
    known = {key for column in columns for key in column.keys}
    absent = {key: c.name for c in columns if c.name not in found for key in c.keys}
    for cell in header:
        if (key := _key(cell.text)) not in known:
            near = get_close_matches(key, absent, 1, 0.8)
            near += [other for other in absent if len(other) > 7 and other[:6] == key[:6]]
            if near:
                raise cell.error(
                    f"'{cell.text}' is not a known column, but is like '{absent[near[0]]}'. "
                    "Use that heading, or one that is less like it."
                )


def _check_widths(lines: list[Line], width: int) -> None:
    for line in lines:
        if line[-1].column >= width:
            raise line[-1].error(
                "the row has more cells than the header. Put a cell that holds the separator "
                "in quotes, or give the column a heading."
            )


def _rows(
    lines: list[Line], columns: Sequence[Column], found: dict[str, list[Cell]]
) -> Iterator[Row]:
    places = [(c, found[c.name][0].column if c.name in found else -1) for c in columns]
    for line in lines:
        cells, source, number = {cell.column: cell for cell in line}, line[0].source, line[0].row
        row = {c.name: cells.get(at) or Cell("", source, number, at) for c, at in places}
        is_header_again = all(_key(row[n].text) == _key(found[n][0].text) for n in found)
        if is_header_again or not any(cell.text or cell.defect for cell in row.values()):
            continue
        for column in columns:
            cell = row[column.name]
            if cell.defect:
                raise cell.error(f"'{column.name}' holds {cell.defect}")
            if cell.is_merged and not column.may_span_rows:
                raise cell.error(
                    f"'{column.name}' is merged with the cell above. Give each row its own value."
                )
        yield row
