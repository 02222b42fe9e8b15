"""Warnings about what a worksheet holds and no test uses, or what may be read amiss.

They quote headings, but no other cell: it may hold a key or a PIN.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from textwrap import shorten

from uicctest.tables.cells import Cell, Line, Page, Row, is_marked_as_notes
from uicctest.tables.header import Column, Header, key_of


def of_unread_page(page: Page, nearest: Header) -> Iterator[str]:
    if page.is_notes:
        return
    hint = "If it holds notes, put '# ' before its name."
    if page.is_hidden:
        yield f"{page.source} is not used, because it is hidden. {hint}"
    elif page.lines:
        names = ", ".join(f"'{name}'" for name in nearest.missing)
        lack = f"its header lacks {names}" if len(nearest.found) > 1 else "it has no header"
        yield f"{page.source} is not used, because {lack}. {hint}"


def of_page(
    page: Page, header: Header, columns: Sequence[Column], rows: list[Row]
) -> Iterator[str]:
    if unused := _unused_columns(header, page.lines[header.index + 1 :]):
        subject = (
            f"column {unused[0]} is" if len(unused) == 1 else f"columns {', '.join(unused)} are"
        )
        yield (
            f"{page.source}: {subject} not used, so nothing there is checked. "
            "Put '# ' before the heading of a column of notes."
        )
    # Sorting a table with its header moves rows there. A further step has no name.
    required = [column for column in columns if column.is_required]
    in_every_row = [column for column in required if not column.may_span_rows]
    needed = {header.found[column.name][0].column for column in in_every_row or required}
    above = [line for line in page.lines[: header.index] if key_of(line[0].text) != "format"]
    if stray := [line[0].row for line in above if needed <= {cell.column for cell in line}]:
        yield f"{page.source}, row {_and_more(stray)}: what stands above the header is not run."
    numbers = (row[columns[0].name].row for row in rows)
    if hidden := [number for number in numbers if number in page.hidden_rows]:
        yield f"{page.source}, row {_and_more(hidden)}: a hidden row is run like any other."
    for column in columns:
        yield from _doubts(column, rows)


def _unused_columns(header: Header, body: list[Line]) -> list[str]:
    used = {cells[0].column for cells in header.found.values()}
    headings = {cell.column: cell.text for cell in header.cells}
    filled = {cell.column: cell for line in body for cell in line if cell.text or cell.defect}
    return [
        f"{filled[at].letters} ({_quoted(headings.get(at, ''))})"
        for at in sorted(filled.keys() - used)
        if not is_marked_as_notes(headings.get(at, ""))
    ]


def _quoted(heading: str) -> str:
    return f"'{shorten(heading, 60, placeholder='...')}'" if heading else "no heading"


def _doubts(column: Column, rows: list[Row]) -> Iterator[str]:
    doubted: dict[str, list[Cell]] = {}
    for cell in (row[column.name] for row in rows):
        if column.doubt and cell.text and (doubt := column.doubt(cell)):
            doubted.setdefault(doubt, []).append(cell)
    for doubt, cells in doubted.items():
        yield f"{_and_more([cell.place for cell in cells])}: '{column.name}' {doubt}"


def _and_more(places: Sequence[object]) -> str:
    return f"{places[0]} and {len(places) - 1:,} more" if len(places) > 1 else str(places[0])
