"""How the text in a suite's cells becomes bytes, numbers and expectations."""

from __future__ import annotations

import inspect
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import wraps
from typing import Any, get_type_hints

from robot.api import TypeInfo
from robot.api.types import Secret

from uicctest.codec import hexstring
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import Pattern, show
from uicctest.terminal.errors import UsageError

_OR = re.compile(r'(?:\bor\b|\|)(?=[^"]*(?:"[^"]*"[^"]*)*$)', re.IGNORECASE)  # outside quotes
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
    return hexstring.parse(value) if isinstance(value, str) else bytes(value)


def to_bool(value: str | int) -> bool:
    """``True``, ``yes``, ``on`` or ``1``; ``False``, ``no``, ``off``, ``0`` or nothing. Case is ignored."""
    word = str(value).strip().lower()
    if word not in (*_TRUE, *_FALSE):
        raise ValueError("expected True or False")
    return word in _TRUE


@dataclass(frozen=True, slots=True)
class Expected:
    """Bytes that a test accepts."""

    patterns: tuple[Pattern, ...]

    @classmethod
    def of(cls, value: str | bytes | bytearray) -> Expected:
        """Hex in which ``X`` matches any nibble and a closing ``...`` any further bytes.

        ``or`` separates alternatives: ``90 00 or 91 XX``.
        """
        if not isinstance(value, str):
            return cls((Pattern.exactly(bytes(value)),))
        alternatives = _OR.split(value)
        if len(alternatives) > 1 and not all(text.strip() for text in alternatives):
            raise BadExpectation(f"The expectation '{value}' has an 'or' with an empty side.")
        try:
            return cls(tuple(Pattern.parse(text) for text in alternatives))
        except CodecError as error:
            raise BadExpectation(f"The expectation '{value}' is {error}.") from None

    @classmethod
    def joined(cls, cells: Iterable[str | bytes]) -> Expected:
        """Read one expectation that is spread over several cells or lines."""
        return cls.of(" ".join(cell if isinstance(cell, str) else show(cell) for cell in cells))

    def __str__(self) -> str:
        return " or ".join(str(pattern) or "nothing" for pattern in self.patterns)

    def matches(self, actual: bytes) -> bool:
        return any(pattern.matches(actual) for pattern in self.patterns)

    def mismatch(self, subject: str, actual: bytes, shown_as: str | None = None) -> str | None:
        """Say how `actual` differs, or return None if it is accepted."""
        offsets = [pattern.first_difference(actual) for pattern in self.patterns]
        if None in offsets:
            return None
        offset, nearest = max(zip(offsets, self.patterns, strict=True), key=lambda at: at[0] or 0)
        assert offset is not None
        wanted = nearest.digits[2 * offset : 2 * offset + 2] or "the end"
        got = show(actual[offset : offset + 1]) or "the end"
        return (
            f"{subject} differs at byte {offset}: expected {wanted}, got {got}.\n"
            f"Expected: {self}\n"
            f"Actual:   {shown_as or show(actual) or 'nothing'}"
        )


def _described(convert: Callable[[Any], object]) -> Callable[[Any], object]:
    """Robot inspects every converter anew for each keyword call. Give it the answers ready."""

    @wraps(convert)
    def converter(value: object) -> object:
        return convert(value)

    vars(converter).update(
        __signature__=inspect.signature(convert),
        robot_types={"value": TypeInfo.from_type_hint(get_type_hints(convert)["value"])},
    )
    return converter


CONVERTERS: dict[type, Any] = {
    bytes: _described(to_bytes),
    bool: _described(to_bool),
    Expected: _described(Expected.of),
}
