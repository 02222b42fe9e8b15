"""Finds one card's codes and keys in the vendor's file of a batch. No message quotes a secret."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import field
from pathlib import Path

from uicctest.codec import hexstring
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.config.key_columns import ICCID, KeyColumn
from uicctest.config.profile_values import CODE_SIZE, as_iccid, code_of_digits
from uicctest.tables.table import Cell, Column, Row, SheetError, read_table
from uicctest.toml_file import BadFile

_EXACT_DIGITS = 15  # of a number in a spreadsheet
_SHORTEST_CODE = 4
_SCIENTIFIC = re.compile(r"\d(?:[.,]\d+E\+?|E\+)\d+", re.IGNORECASE)
_FORMATTED = re.compile(r"(?=(?:[.,]?\d){16})\d+(?:[.,]\d+)+")  # as 8,988,... or ...000.0
_CURE = "Take the vendor's own file again, and open it only with its columns formatted as Text."


@frozen
class CardSecrets:
    place: str
    """The file and the row."""
    entries: dict[str, bytes] = field(repr=False)
    """By entry of the profile. Empty where other cards have a value and this one has none."""
    unused: list[bytes] = field(repr=False)
    """The row's other values, which are secret too."""


def read_card_secrets(path: Path, columns: Sequence[KeyColumn], iccid: str) -> CardSecrets:
    layout = [Column(c.heading, c.aliases, is_required=c.is_required) for c in columns]
    try:
        rows = read_table(path, layout).rows
        heading = next(column.heading for column in columns if column.entry == ICCID)
        row = _row_of(iccid, rows, heading, path)
        place = f"{row[heading].source}, row {row[heading].row}"
        secrets = CardSecrets(place, {}, [])
        for column in (column for column in columns if column.entry != ICCID):
            _take(column, row[column.heading], [each[column.heading] for each in rows], secrets)
        if not any(secrets.entries.values()):
            raise SheetError(
                f"{place} has no code or key that the profile can use. "
                "If the file has other headings, name them in the profile's [key_columns]."
            )
    except SheetError as error:
        raise BadFile(f"The key file cannot be used: {error} No key or PIN was sent.") from None
    return secrets


def _take(column: KeyColumn, cell: Cell, batch: Sequence[Cell], secrets: CardSecrets) -> None:
    if not any(each.text for each in batch):
        return
    if column.doubt:
        raise cell.error(f"'{column.heading}' {column.doubt}")
    if not column.entry:
        text = _text(cell)
        is_key = re.fullmatch(r"(?:[0-9A-Fa-f]{2}){8,}", text)
        secrets.unused.append(bytes.fromhex(text) if is_key else text.encode())
    elif not cell.text:
        secrets.entries[column.entry] = b""
    elif column.entry.startswith("pins."):
        secrets.entries[column.entry] = _code(column, cell, batch)
    else:
        secrets.entries[column.entry] = _hex(column, cell)


def _text(cell: Cell) -> str:
    """An apostrophe in front is how people keep digits as text."""
    return "".join(cell.text.removeprefix("'").split())


def _row_of(iccid: str, rows: Sequence[Row], heading: str, path: Path) -> Row:
    cards: dict[str, list[Row]] = {}
    for row in rows:
        text = _text(cell := row[heading])
        # Any rounded row may be this card's.
        is_long_number = cell.is_number and len(text) > _EXACT_DIGITS
        if is_long_number or _SCIENTIFIC.fullmatch(text) or _FORMATTED.fullmatch(text):
            raise _rounded(cell)
        try:
            cards.setdefault(as_iccid(text.replace("-", "")), []).append(row)
        except ValueError:  # a note or a total
            continue
    if iccid not in cards:
        _check_none_is_rounded(iccid, {key: found[0][heading] for key, found in cards.items()})
        raise SheetError(f"{path} has no row for the card's ICCID {iccid}.")
    first, *others = cards[iccid]
    if others:
        where = first[heading].place
        raise others[0][heading].error(f"the ICCID {iccid} is there twice; see also {where}.")
    return first


def _check_none_is_rounded(iccid: str, cells: Mapping[str, Cell]) -> None:
    """A spreadsheet cuts off or rounds what follows the 15th digit, and writes zeros for it."""
    if iccid.isdecimal() and (lost := len(iccid) - _EXACT_DIGITS) > 0:
        kept = int(iccid[:_EXACT_DIGITS])
        for digits in (f"{start}{'0' * lost}" for start in (kept, kept + 1)):
            if digits in cells:
                raise _rounded(cells[digits])


def _rounded(cell: Cell) -> SheetError:
    return cell.error(
        f"the ICCID was rounded: a spreadsheet keeps {_EXACT_DIGITS} digits of a number. {_CURE}"
    )


def _code(column: KeyColumn, cell: Cell, batch: Sequence[Cell]) -> bytes:
    text = _text(cell)
    if len(text) == 2 * CODE_SIZE:
        return _hex(column, cell)
    if not re.fullmatch(r"[0-9]{1,8}", text):
        raise cell.error(f"'{column.heading}' is neither 4 to 8 digits nor 8 bytes in hex.")
    expected = _SHORTEST_CODE if text[0] == "0" else _full_length(column.entry, batch)
    if len(text) < expected:
        raise cell.error(
            f"'{column.heading}' has {len(text)} digits where {expected} are expected, so it may "
            f"have lost a leading zero. {_CURE} If the code is right, write it as 8 bytes in hex."
        )
    return code_of_digits(text)


def _full_length(entry: str, batch: Sequence[Cell]) -> int:
    """The codes of a batch have one length, which is all that shows a lost zero in a PIN."""
    lengths = [len(text) for text in map(_text, batch) if re.fullmatch(r"[0-9]{1,8}", text)]
    longest = max(_SHORTEST_CODE, *lengths)
    # An unblock code has 8 digits (TS 102 221 9.5.1), but test cards have some of 4.
    is_unblock_code = entry.startswith("pins.unblock") and longest > _SHORTEST_CODE
    if is_unblock_code or entry.startswith("pins.adm"):
        return CODE_SIZE
    return longest + longest % 2 if lengths.count(longest) == 1 else longest


def _hex(column: KeyColumn, cell: Cell) -> bytes:
    text = _text(cell)
    if cell.is_number or _SCIENTIFIC.fullmatch(text):
        raise cell.error(f"'{column.heading}' became a number, and has lost digits. {_CURE}")
    try:
        return hexstring.parse(text)
    except CodecError:
        cause = "it may have lost a leading zero" if text.isdecimal() else "check its digits"
        raise cell.error(f"'{column.heading}' is not whole bytes in hex: {cause}.") from None
