"""Which row of a worksheet is its header, and which column each heading names."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches
from enum import IntEnum
from functools import cached_property

from uicctest.codec.frozen import frozen
from uicctest.tables.cells import Cell, Line, is_marked_as_notes

MAX_LINES_ABOVE_HEADER = 50

_BYTES = re.compile(r'none|"[^"]*"|(?:[0-9a-fx\s:*.|]++|or)+', re.IGNORECASE)
_TWO_DIGITS = re.compile(r'none|"|\b(?:0x)?(?:[0-9a-fx]{2})+\b', re.IGNORECASE)
_ABBREVIATED = re.compile(r"^exp(?:ected|ect)?")


def key_of(heading: str) -> str:
    """Only the letters and digits of a heading count, in any case."""
    return re.sub(r"[\W_]+", "", heading.casefold())


def _loose_key(key: str) -> str:
    """`Exp. Data (hex)` is `Expected Data`."""
    return _ABBREVIATED.sub("expected", key.removesuffix("hex"))


@dataclass(frozen=True)
class Column:
    name: str
    aliases: tuple[str, ...] = ()
    is_required: bool = True
    may_span_rows: bool = False
    """Whether a cell merged over several rows may be read as empty in all but the first."""
    synonyms: tuple[str, ...] = ()
    """Headings that name it where the header has neither its name nor an alias."""
    unclear: tuple[str, ...] = ()
    """Headings that may mean this column, or may mean something else."""
    doubt: Callable[[Cell], str | None] | None = None
    """Says why a cell may not hold what the user meant."""
    may_be_unusable: bool = False
    """Whether the table's reader judges a cell with a `defect` by itself."""

    @cached_property
    def keys(self) -> list[str]:
        return [key_of(name) for name in (self.name, *self.aliases)]

    @cached_property
    def loose_keys(self) -> set[str]:
        return {_loose_key(key) for key in (*self.keys, *map(key_of, self.synonyms))}


class Fit(IntEnum):
    """How a header has the required columns."""

    NONE = 0
    BY_SYNONYMS = 1
    BY_NAMES = 2


@frozen
class Header:
    index: int
    """Among the worksheet's rows that are not empty."""
    cells: Line
    found: dict[str, list[Cell]]
    """The cells that head each column."""
    named: set[str]
    """The columns that are found by their name or an alias."""
    missing: list[str]
    fit: Fit


def read_header(line: Line, columns: Sequence[Column], index: int = 0) -> Header:
    by_key: dict[str, list[Cell]] = {}
    for cell in line:
        by_key.setdefault(key_of(cell.text), []).append(cell)
    present = ((c.name, [by_key[key] for key in c.keys if key in by_key]) for c in columns)
    found = {name: headed[0] for name, headed in present if headed}
    named = set(found)
    for key, cells in by_key.items():
        loose = _loose_key(key)
        for column in columns:
            if column.name not in named and loose in column.loose_keys:
                for cell in (cell for cell in cells if not is_marked_as_notes(cell.text)):
                    found.setdefault(column.name, []).append(cell)
    required = [column.name for column in columns if column.is_required]
    missing = [name for name in required if name not in found]
    fit = Fit.NONE if missing else Fit.BY_NAMES if named.issuperset(required) else Fit.BY_SYNONYMS
    return Header(index, line, found, named, missing, fit)


def find_header(lines: list[Line], columns: Sequence[Column]) -> Header:
    """Return the first row with all required headings, or else the nearest miss."""
    top = lines[: MAX_LINES_ABOVE_HEADER + 1] or [[]]
    headers = [read_header(line, columns, index) for index, line in enumerate(top)]
    whole = max(headers, key=lambda header: header.fit)
    return whole if whole.fit else max(headers, key=lambda h: (len(h.named), len(h.found)))


def settled(header: Header, columns: Sequence[Column], body: list[Line]) -> Header:
    """Return the header with one cell for each column, or refuse a heading that is ambiguous."""
    found = dict(header.found)
    taken = {cells[0].column for name, cells in found.items() if name in header.named}
    with_bytes = {
        cell.column
        for line in body
        for cell in line
        if cell.column not in taken and _is_bytes(cell)
    }
    for column in columns:
        if not column.is_required and column.name in found.keys() - header.named:
            # Under a heading such as `Response`, prose is a comment and no expectation.
            if not (cells := [c for c in found.pop(column.name) if c.column in with_bytes]):
                continue
            found[column.name] = cells
        if len(cells := found.get(column.name, [])) > 1:
            raise cells[1].error(f"a second column '{column.name}'. Remove or rename one.")
    absent = [column for column in columns if column.name not in found]
    known = {key for column in columns for key in column.keys}
    recognised = {cell.column for cells in header.found.values() for cell in cells}
    for cell in header.cells:
        is_known = key_of(cell.text) in known or cell.column in recognised
        if not is_known and not is_marked_as_notes(cell.text):
            _check_stranger(cell, absent, holds_bytes=cell.column in with_bytes)
    return replace(header, found=found)


def _is_bytes(cell: Cell) -> bool:
    return cell.is_number or bool(_BYTES.fullmatch(cell.text) and _TWO_DIGITS.search(cell.text))


def _check_stranger(heading: Cell, absent: Sequence[Column], *, holds_bytes: bool) -> None:
    """Taken for an extra column, a mistyped or unclear heading would drop its checks."""
    key, names = key_of(heading.text), {key: c.name for c in absent for key in c.keys}
    near = [names[other] for other in get_close_matches(key, names, 1, 0.8)]
    if holds_bytes:
        start = "expect" if re.match(r"exp\b", heading.text, re.IGNORECASE) else key[:6]
        near += [name for other, name in names.items() if len(other) > 7 and other[:6] == start]
        near += [c.name for c in absent if key.removesuffix("hex") in map(key_of, c.unclear)]
    if near:
        raise heading.error(
            f"'{heading.text}' is not a known column, but may mean '{near[0]}'. "
            "Use that heading, or put '# ' before this one if the column holds notes."
        )
