"""Text files as labs' editors and tools have saved them."""

from __future__ import annotations

import codecs
import re

from uicctest.codec.errors import CodecError

MAX_FILE_SIZE = 4 * 1024 * 1024

_MARKED = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Not `splitlines`: Latin-1 text may hold 85. A run of returns is scanned only from its start.
_LINE_BREAK = re.compile(r"(?<!\r)\r*+\n|\r")
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\x1a"))
"""Byte order marks, which joined files have in their middle, and DOS's end of file."""


class LineError(CodecError):
    def __init__(self, line: int, cause: str) -> None:
        super().__init__(f"line {line}: {cause}")


def read_lines(data: bytes) -> list[tuple[int, str]]:
    """Return each line, stripped, with its number. Only comments can hold more than ASCII."""
    if len(data) > MAX_FILE_SIZE:
        raise CodecError(f"it is larger than {MAX_FILE_SIZE >> 20} MB")
    lines = _LINE_BREAK.split(_decode(data).translate(_INVISIBLE))
    for number, line in enumerate(lines, 1):
        if "\0" in line:
            raise LineError(number, "this is not text; save the file as UTF-8")
    return [(number, line.strip()) for number, line in enumerate(lines, 1)]


def hex_digits(text: str, subject: str, wildcard: str = "X") -> str:
    """Read hex as the annexes write it. No error quotes it: it may be a key."""
    groups = text.upper().split()
    for index, group in enumerate(groups, 1):
        if wrong := re.search(f"[^0-9A-F{wildcard}]", group):
            raise CodecError(f"{subject} is not hex: {wrong[0]!r} in group {index}")
        if len(group) % 2:
            raise CodecError(f"{subject} has an odd number of digits in group {index}")
    return "".join(groups)


def hex_bytes(text: str, subject: str) -> bytes:
    return bytes.fromhex(hex_digits(text, subject, wildcard=""))


def _decode(data: bytes) -> str:
    for mark, encoding in _MARKED:
        if data.startswith(mark):
            return data.decode(encoding, "replace")
    try:
        return data.decode()
    except UnicodeDecodeError:
        return data.replace(codecs.BOM_UTF8, b"").decode("cp1252", "replace")
