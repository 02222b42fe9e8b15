"""What the rows of every kind of sheet share."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache

from uicctest.codec.errors import CodecError
from uicctest.config.profile import MissingEntry, Profile, profile_for
from uicctest.errors import CardFault, UsageError, reworded
from uicctest.keywords.arguments import BadExpectation, Expected
from uicctest.keywords.steps import read_steps
from uicctest.tables.table import Cell, Row
from uicctest.tables.values import hex_text

NONE = "none"


def required(row: Row, column: str, hint: str = "") -> Cell:
    if not (cell := row[column]).text:
        raise cell.error(f"'{column}' is empty. {hint}".rstrip())
    return cell


def expectation(cell: Cell, column: str, size: int | None = None) -> str | None:
    """Return the checked text of an expectation; None if the cell is empty, and "" for `none`."""
    if not cell.text:
        return None
    text = "" if cell.text.lower() == NONE else hex_text(cell, column, size)
    if text.strip() == "...":
        raise cell.error(f"'{column}' accepts anything. Leave it empty to check nothing.")
    try:
        patterns = Expected.of(text).patterns
    except BadExpectation as error:  # its message quotes the cell, but that of its cause does not
        cause = error.__context__ if isinstance(error.__context__, CodecError) else None
        problem = f"is {cause}" if cause else "has an alternative that is empty or accepts anything"
        raise cell.error(
            f"'{column}' {problem}. It takes hex, with X for any digit, a closing ... and 'or'."
        ) from None
    if size and any(len(pattern) != size for pattern in patterns):
        raise cell.error(f"'{column}' must have {size} bytes. Put 'or' between alternatives.")
    return text


def check_wording(step: str) -> None:
    """Find a mistyped step before any is sent. Only the card's own profile can judge its names."""
    with suppress(MissingEntry):
        list(read_steps([step], _any_profile(), is_expanded=True))


@cache
def _any_profile() -> Profile:
    return profile_for("simulator", None)


@contextmanager
def at_row(cell: Cell) -> Iterator[None]:
    """Put the row's place before a failure."""
    place = f"{cell.source}, row {cell.row}"
    try:
        yield
    except (CardFault, UsageError) as error:
        raise reworded(error, f"{place}: {error}") from None
    except CodecError as error:
        raise UsageError(f"{place}: {error}") from None
