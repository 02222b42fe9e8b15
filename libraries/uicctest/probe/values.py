"""Numbers and arrays, written as in Java."""

from __future__ import annotations

import re
from collections.abc import Mapping

from uicctest.codec import hexstring
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.errors import UsageError
from uicctest.probe.api import Api, unknown

_BITS = {"boolean": 1, "byte": 8, "short": 16}
_CAST = re.compile(r"\((byte|short)\)\s*(.+)")
_LITERAL = re.compile(r"[-+]?(0[xX][0-9a-fA-F]+|0|[1-9]\d*)")
_EMPTY_ARRAY = re.compile(r"(?:new\s+)?(?:byte|short)\[(\d+)\]")
_NAME_OR_LIST = re.compile(r"\{.*\}|.*,.*|[A-Za-z.]+_\w+", re.DOTALL)
LONGEST_ARRAY = 2048


@frozen
class Array:
    """An array's whole content; a short takes two bytes."""

    content: bytes
    holds_shorts: bool = False

    def __len__(self) -> int:
        return len(self.content) // (2 if self.holds_shorts else 1)


def signed(value: int, kind: str) -> int:
    """Return `value` as the Java type holds it."""
    half = 1 << _BITS[kind] - 1
    return value if kind == "boolean" else (value + half) % (2 * half) - half


class Values:
    """Reads cells, given a family's constants and the profile's file identifiers."""

    def __init__(self, api: Api, files: Mapping[str, bytes]) -> None:
        self.api = api
        self._files = files

    def integer(self, cell: object) -> int:
        if isinstance(cell, int):
            return int(cell)
        text = str(cell).strip()
        if _LITERAL.fullmatch(text):
            return int(text, 0)
        if text.lower() in ("true", "false"):
            return int(text.lower() == "true")
        if (constant := self.api.constant(text)) is not None:
            return constant
        if text in self._files:
            return int.from_bytes(self._files[text])
        if not text[:1].isalpha():
            raise UsageError(f"'{text}' is not a number: write 12, 0x0C, -1 or a constant's name.")
        raise unknown("constant", text, [*self.api.constant_names(), *self._files])

    def number(self, cell: object, kind: str) -> int:
        """Return a value of Java type `kind`. As with a cast, 0x80 is a byte and means -128."""
        if isinstance(cell, str) and (cast := _CAST.fullmatch(cell.strip())):
            if cast[1] != kind:
                raise UsageError(f"'{cell}' is not a {kind}.")
            cell = cast[2]
        value = self.integer(cell)
        lowest = 0 if kind == "boolean" else -(1 << _BITS[kind] - 1)
        if not lowest <= value < 1 << _BITS[kind]:
            raise UsageError(f"'{cell}' does not fit a {kind}.")
        return signed(value, kind)

    def array(self, cell: object, kind: str) -> Array | None:
        """Read `null`, `byte[5]`, a byte string, or a list of numbers in braces or with commas."""
        size = 2 if kind == "short" else 1
        text = cell.strip() if isinstance(cell, str) else ""
        if cell is None or text == "null":
            return None
        if isinstance(cell, bytes | bytearray):
            content = bytes(cell)
        elif empty := _EMPTY_ARRAY.fullmatch(text):
            content = bytes(min(int(empty[1]), LONGEST_ARRAY + 1) * size)
        elif isinstance(cell, list | tuple):
            content = b"".join(self.number(n, kind).to_bytes(size, signed=True) for n in cell)
        elif kind == "short" or ('"' not in text and _NAME_OR_LIST.fullmatch(text)):
            return self.array([n for n in str(cell).strip("{} ").split(",") if n.strip()], kind)
        else:
            try:
                content = hexstring.parse(str(cell))
            except CodecError as error:
                forms = 'null, byte[5], hex, "text" or {1, 2}'
                raise UsageError(f"'{cell}' is not a byte[] ({error}): write {forms}.") from None
        if len(content) > LONGEST_ARRAY:
            raise UsageError(f"An array of the probe holds at most {LONGEST_ARRAY} bytes.")
        return Array(content, kind == "short")
