"""A table with named columns, from a .csv, .tsv or .xlsx file as people save it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import chain, islice
from pathlib import Path

from uicctest.codec.frozen import frozen
from uicctest.tables import text_file, unused, workbook
from uicctest.tables.cells import Cell, Line, Page, Row, SheetError
from uicctest.tables.header import (
    MAX_LINES_ABOVE_HEADER,
    Column,
    Fit,
    Header,
    find_header,
    key_of,
    read_header,
    settled,
)

__all__ = ["Cell", "Column", "Row", "SheetError", "Table", "layouts_in", "read_table"]

MAX_FILE_MB = 20

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_FORMAT = re.compile(r"format\W*(\d[\d.,]*)", re.IGNORECASE)

Layout = Sequence[Column]
"""The columns of one kind of table."""


@frozen
class Table:
    rows: list[Row]
    """Never empty. A row with nothing in the known columns is left out."""
    preamble: list[Line]
    """What stands above the header."""
    warnings: list[str]
    """They name what is not used, and the cells that a spreadsheet may have changed."""


def read_table(
    path: Path, columns: Layout, *, newest_format: int = 1, foreign: Sequence[Layout] = ()
) -> Table:
    """Read the rows under the header, in each visible worksheet that has the header.

    A line `Format 2` above the header gives the version, which is 1 without it. A worksheet that
    fits a `foreign` layout better holds another kind of table, and is passed over.
    """
    table, headers = Table([], [], []), []
    for page in _pages(path, [*columns, *chain(*foreign)]):
        header, *rivals = (find_header(page.lines, layout) for layout in (columns, *foreign))
        above, body = page.lines[: header.index], page.lines[header.index + 1 :]
        _check_format(above, newest_format)
        best = _best_fit(page, [header, *rivals])
        if best and header.fit == best:
            header = settled(header, columns, body)
            if page.widths:
                _check_widths(body, page.widths[header.index])
            rows = list(_rows(body, columns, header.found))
            table.preamble.extend(above)
            table.rows.extend(rows)
            table.warnings.extend(unused.of_page(page, header, columns, rows))
        elif not best:
            is_foreign = any(rival.named - header.named for rival in rivals)
            if len(header.named) > 1 and not is_foreign and not page.is_notes:
                raise _lacking(path, header)
            nearest = min([header, *rivals], key=lambda each: (-len(each.found), each.missing))
            table.warnings.extend(unused.of_unread_page(page, nearest))
        headers.append(header)
    if not table.rows:
        header = min(headers, key=lambda each: (len(each.missing), not each.cells))
        if header.missing:
            raise _lacking(path, header)
        raise SheetError(f"{path} has no rows under its header.")
    if len(table.rows) > workbook.MAX_ROWS:
        raise workbook.too_many_rows(str(path))
    return table


def layouts_in(path: Path, layouts: Sequence[Layout]) -> list[int]:
    """Return the indexes of the layouts that the file is meant for, even with a heading amiss."""
    shared = set.intersection(*({column.name for column in layout} for layout in layouts))
    meant, hinted = set(), []
    for page in _pages(path, [*chain(*layouts)], only_top=True):
        headers = [find_header(page.lines, layout) for layout in layouts]
        if best := _best_fit(page, headers):
            meant |= {index for index, header in enumerate(headers) if header.fit == best}
        elif not page.is_notes:
            for index, (layout, header) in enumerate(zip(layouts, headers, strict=True)):
                if {c.name for c in layout if c.is_required} & header.found.keys() - shared:
                    hinted.append((-len(header.named), -len(header.found), index))
                    if len(header.named - shared) > 1:
                        meant.add(index)
    return sorted(meant) or [index for *_, index in sorted(hinted)[:1]]


def _best_fit(page: Page, headers: Sequence[Header]) -> Fit:
    best = max(header.fit for header in headers)
    return Fit.NONE if page.is_notes and best is Fit.BY_SYNONYMS else best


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


def _pages(path: Path, columns: Layout, *, only_top: bool = False) -> list[Page]:
    content, source = _content(path), str(path)
    if content.startswith(_ZIP):
        return workbook.read_worksheets(content, source) or [Page(source, [])]
    # A spreadsheet may export a million empty rows below the table.
    text = text_file.decode(content, source).rstrip(f"{text_file.SEPARATORS} \r\n")
    if max(map(text.count, f"{text_file.SEPARATORS}\r\n")) > workbook.MAX_CELLS:
        raise workbook.too_many_cells(source)

    def headings_found(separator: str) -> int:
        counts = [0]
        lines = text_file.read_lines(text, separator, source)
        with suppress(SheetError):  # under the wrong separator, quotes are out of place
            for line, _ in islice(lines, MAX_LINES_ABOVE_HEADER + 1):
                counts.append(len(read_header(line, columns).found))
        return max(counts)

    lines = text_file.read_lines(text, max(text_file.SEPARATORS, key=headings_found), source)
    rows = list(islice(lines, MAX_LINES_ABOVE_HEADER + 1 + (0 if only_top else workbook.MAX_ROWS)))
    if not only_top and next(lines, None):
        raise workbook.too_many_rows(str(path))
    return [Page(source, [line for line, _ in rows], [width for _, width in rows])]


def _lacking(path: Path, header: Header) -> SheetError:
    names = ", ".join(f"'{name}'" for name in header.missing)
    if not header.cells:
        return SheetError(f"{path} is empty. It needs a header with {names}, and rows under it.")
    if not header.found:
        return SheetError(
            f"{path} has no header. It needs a row with {names}, "
            "as cells or between commas, semicolons or tabs."
        )
    first = header.cells[0]
    return SheetError(f"{first.source}, row {first.row}: the header has no column {names}.")


def _check_format(preamble: list[Line], newest: int) -> None:
    for line in preamble:
        stated = _FORMAT.fullmatch(" ".join(cell.text for cell in line[:2]))
        if stated and stated[1] not in map(str, range(1, newest + 1)):
            raise line[0].error(
                f"the sheet has format {stated[1]}, and this uicctest reads up to format {newest}. "
                "Upgrade uicctest, or correct the line."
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
        is_header_again = all(key_of(row[n].text) == key_of(found[n][0].text) for n in found)
        if is_header_again or not any(cell.text or cell.defect for cell in row.values()):
            continue
        for column in columns:
            cell = row[column.name]
            if cell.defect and not column.may_be_unusable:
                raise cell.error(f"'{column.name}' holds {cell.defect}")
            if cell.is_merged and not column.may_span_rows:
                raise cell.error(
                    f"'{column.name}' is merged with the cell above. Give each row its own value."
                )
        yield row
