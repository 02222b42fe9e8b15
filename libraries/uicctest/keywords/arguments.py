"""How the text in a suite's cells becomes bytes, numbers and expectations."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Any

from robot.api.types import Secret

from uicctest.codec import hexstring
from uicctest.codec.cattp.pdu import Pdu
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.hexstring import Pattern, show
from uicctest.errors import CardFault, UsageError
from uicctest.terminal.management.key_sets import KeySet

Cell = str | bytes | int
"""Hex, or the bytes or the number that a keyword returned. A number is one byte."""

_OR = re.compile(r'(?:\bor\b|\|)(?=[^"]*(?:"[^"]*"[^"]*)*$)', re.IGNORECASE)  # outside quotes
_CHECKS_NOTHING = "The expectation '{}' accepts anything, so it checks nothing."
_TRUE, _FALSE = ("true", "yes", "on", "1"), ("false", "no", "off", "0", "")


class BadExpectation(CodecError, UsageError):
    """What a suite expects cannot be read."""


def to_bytes(value: str | bytes | bytearray | Secret) -> bytes:
    """Hex in any case, with or without spaces, colons or ``0x``.

    ``FF*3`` stands for ``FF FF FF``, ``01..03`` for ``01 02 03``, and ``"SIM"`` for its
    letters in ASCII.
    """
    if isinstance(value, Secret):
        return hexstring.parse(value.value)
    return hexstring.parse(value) if isinstance(value, str) else _returned_bytes(value)


def _returned_bytes(value: object) -> bytes:
    """Read what a variable holds. The digits of a number are decimal, so they are never hex."""
    if isinstance(value, bytes | bytearray):
        return bytes(value)
    if isinstance(value, int) and -0x80 <= value <= 0xFF:
        return bytes((value & 0xFF,))
    raise CodecError("neither hex, nor bytes, nor a number that fits one byte")


def cell_bytes(cell: Cell) -> bytes:
    return _returned_bytes(cell) if isinstance(cell, int) else to_bytes(cell)


class CommandCell(bytes):
    """Bytes of a command, or none and the `words` of a step."""

    words = ""


def to_command_cell(value: str | bytes | bytearray | Secret) -> CommandCell:
    """Hex, or a step in words such as ``SELECT EF_ICCID`` or ``READ BINARY length=10``."""
    if not (isinstance(value, str) and is_in_words(value)):
        return CommandCell(to_bytes(value))
    cell = CommandCell()
    cell.words = value
    return cell


def is_in_words(step: str) -> bool:
    """Tell `SELECT MF` from hex, mistyped or not."""
    word = "".join(step.split()[:1])
    return word.isalpha() and len(word) > 2 and not set(word.upper()) <= set("ABCDEF")


def to_key_set(value: object) -> KeySet:
    """What `Generate Key Set` or `Provide DAP Key` returned."""
    if not isinstance(value, KeySet):
        raise ValueError("expected what Generate Key Set or Provide DAP Key returned")
    return value


def to_pdu(value: object) -> Pdu:
    """What `Decode CAT-TP PDU` returned."""
    if not isinstance(value, Pdu):
        raise ValueError("expected what Decode CAT-TP PDU returned")
    return value


def to_bool(value: str | int) -> bool:
    """``True``, ``yes``, ``on`` or ``1``; ``False``, ``no``, ``off``, ``0`` or nothing. Case is ignored."""
    word = str(value).strip().lower()
    if word not in (*_TRUE, *_FALSE):
        raise ValueError("expected True or False")
    return word in _TRUE


@frozen
class Expected:
    """Bytes that a test accepts."""

    patterns: tuple[Pattern, ...]

    @classmethod
    def of(cls, value: str | bytes | bytearray | int) -> Expected:
        """Hex in which ``X`` matches any nibble and a closing ``...`` any further bytes.

        ``or`` separates alternatives: ``90 00 or 91 XX``.
        """
        if not isinstance(value, str):
            return cls((Pattern.exactly(_expected_bytes(value)),))
        alternatives = _OR.split(value)
        if len(alternatives) > 1 and not all(text.strip() for text in alternatives):
            raise BadExpectation(f"The expectation '{value}' has an 'or' with an empty side.")
        try:
            patterns = tuple(Pattern.parse(text) for text in alternatives)
        except CodecError as error:
            raise BadExpectation(f"The expectation '{value}' is {error}.") from None
        if any(pattern.open_ended and not pattern.digits for pattern in patterns):
            raise BadExpectation(_CHECKS_NOTHING.format(value))
        return cls(patterns)

    @classmethod
    def joined(cls, cells: Iterable[Cell]) -> Expected:
        """Read one expectation that is spread over several cells or lines."""
        texts = (cell if isinstance(cell, str) else show(_expected_bytes(cell)) for cell in cells)
        return cls.of(" ".join(texts))

    @classmethod
    def status_words(cls, cells: Sequence[Cell]) -> Expected:
        """Read status words. Whole ones in cells of their own are alternatives."""
        words = [f"{cell:04X}" if isinstance(cell, int) and cell > 0xFF else cell for cell in cells]
        expected = cls.joined(words)  # two spaces split `90  00` into two cells
        if len(words) > 1 and len(expected.patterns) == 1 and len(expected.patterns[0]) > 2:
            expected = cls(tuple(cls.of(word).patterns[0] for word in words))
        if any(len(pattern) != 2 for pattern in expected.patterns):
            raise UsageError(f"A status word has two bytes, such as 90 00; got '{expected}'.")
        return expected.selective()

    @property
    def has_only_wildcards(self) -> bool:
        """Whether an alternative fixes nothing but the length."""
        return any(set(pattern.digits) == {"X"} for pattern in self.patterns)

    def selective(self) -> Expected:
        """Refuse wildcards alone, for a field whose length is fixed anyway."""
        if self.has_only_wildcards:
            raise BadExpectation(_CHECKS_NOTHING.format(self))
        return self

    def __str__(self) -> str:
        return " or ".join(str(pattern) or "nothing" for pattern in self.patterns)

    def matches(self, actual: bytes) -> bool:
        return any(pattern.matches(actual) for pattern in self.patterns)

    def mismatch(
        self, subject: str, actual: bytes, shown_as: str | None = None
    ) -> CardFault | None:
        """Say how `actual` differs, or return None if it is accepted."""
        offsets = [pattern.first_difference(actual) for pattern in self.patterns]
        if None in offsets:
            return None
        offset, nearest = max(zip(offsets, self.patterns, strict=True), key=lambda at: at[0] or 0)
        assert offset is not None
        wanted = nearest.digits[2 * offset : 2 * offset + 2] or "the end"
        got = show(actual[offset : offset + 1]) or "the end"
        headline = f"{subject} differs at byte {offset}: expected {wanted}, got {got}."
        return CardFault.of_values(headline, subject, self, shown_as or show(actual) or "nothing")


def _expected_bytes(value: object) -> bytes:
    try:
        return _returned_bytes(value)
    except CodecError as error:
        raise BadExpectation(f"The expectation '{value}' is {error}.") from None


CONVERTERS: dict[type, Any] = {
    CommandCell: to_command_cell,  # Robot takes the first that fits
    bytes: to_bytes,
    bool: to_bool,
    Expected: Expected.of,
    KeySet: to_key_set,
    Pdu: to_pdu,
}
