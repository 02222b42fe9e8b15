"""Script files: .scr, .ldr and .clr (TS 51.013 annex B)."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import field

from uicctest.codec.area_files.lines import LineError, hex_bytes, hex_digits, read_lines
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.hexstring import Pattern, show

MAX_NESTING = 50
MAX_LINE_REST = 4096
"""Characters after a brace or a label. They are read anew after each further one."""
MAX_APDU = 261
"""A header, 255 bytes of data and Le."""

_KEYWORDS = ("RST", "INI", "CMD", "REM", "SWI")
_LABEL = re.compile(r"((?:[0-9A-FX]{2}[\s,]*)+):(.*)", re.IGNORECASE)
_COMMAND = re.compile(r"([^\[\]()]*)(?:\[([^\[\]()]*)\]\s*)?(?:\(([^\[\]()]*)\))?")
_CONTINUATION = re.compile(r"[\[\](){,]|(?:0x)?(?:[0-9A-FX]{2})+\b", re.IGNORECASE)
"""How the rest of a command starts. To ignore such a line would drop data or a check."""
_OTHER_COMMENT_SIGNS = ";#/*"
_COMMAND_PARTS = re.compile(
    r"(?:[0-9A-F]{2}\s*){4}|[(\[]\s*[0-9A-FX]{2}[0-9A-FX\s,]*[)\]]", re.IGNORECASE
)
_ROW_SIZE = 16


@frozen
class Reset:
    line: int


@frozen
class Initialise:
    line: int
    profile: bytes


@frozen
class Exchange:
    """CMD. `data` matches a longer answer too (4.7.1); no `statuses` means any."""

    line: int
    apdu: bytes = field(repr=False)
    data: Pattern | None = None
    statuses: tuple[Pattern, ...] = ()


@frozen
class Remark:
    line: int
    text: str


@frozen
class Unknown:
    """Another tool's statement."""

    line: int
    name: str
    seems_mistyped: bool = False


@frozen
class Branch:
    statuses: tuple[Pattern, ...]
    statements: tuple[Statement, ...]


@frozen
class Switch:
    line: int
    branches: tuple[Branch, ...]


Statement = Reset | Initialise | Exchange | Remark | Unknown | Switch
_Lines = deque[tuple[int, str]]


def parse_script(data: bytes) -> tuple[Statement, ...]:
    """Read a whole file. An error names the line, and quotes no data: it may hold a key."""
    lines = deque(_joined(read_lines(data)))
    statements = _statements(lines, 0)
    if lines:
        number, text = lines[0]
        raise LineError(number, f"{'}' if text[0] == '}' else 'a label'} stands outside any SWI")
    acting = [item for item in statements if not isinstance(item, Remark | Unknown)]
    if not acting:
        raise CodecError("it has no RST, INI or CMD statement")
    if isinstance(acting[0], Switch):
        raise LineError(acting[0].line, "SWI needs a command before it")
    return statements


def flatten(statements: Iterable[Statement]) -> Iterator[Statement]:
    """Yield the statements, and those of every branch."""
    for statement in statements:
        yield statement
        if isinstance(statement, Switch):
            for branch in statement.branches:
                yield from flatten(branch.statements)


def format_command(apdu: bytes, status: str) -> str:
    """Return a CMD statement in the style of B.4."""
    rows = [show(apdu[at : at + _ROW_SIZE]) for at in range(5, len(apdu), _ROW_SIZE)]
    return " \\\n    ".join([f"CMD {show(apdu[:5])}", *rows, f"({status})"])


def _ends_a_list(text: str) -> bool:
    return text.startswith("}") or _LABEL.match(text) is not None


def _joined(lines: list[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """Yield each statement in one piece, with the number of its first line."""
    first, parts = 0, list[str]()
    for number, text in lines:
        if parts and (text[:3].upper() in _KEYWORDS or _ends_a_list(text)):
            # A comment may end with a folder's name, and must not swallow the next statement.
            if parts[0][:3].upper() in ("CMD", "INI"):
                raise LineError(number - 1, "it ends with \\, but a new statement follows")
            yield from _statement(first, parts)
            parts = []
        if not parts:
            first = number
        parts.append(text.removesuffix("\\").rstrip())
        if not text.endswith("\\"):
            yield from _statement(first, parts)
            parts = []
    if parts[:1] and parts[0][:3].upper() in ("CMD", "INI"):
        raise LineError(lines[-1][0], "the file ends after a \\")
    yield from _statement(first, parts)


def _statement(line: int, parts: list[str]) -> Iterator[tuple[int, str]]:
    if text := " ".join(parts).strip():
        yield line, text


def _statements(lines: _Lines, depth: int) -> tuple[Statement, ...]:
    statements: list[Statement] = []
    while lines and not _ends_a_list(lines[0][1]):
        number, text = lines.popleft()
        name, rest = text[:3].upper(), text[3:].strip()
        if name == "SWI":
            statements.append(_switch(number, rest, lines, depth + 1))
            continue
        try:
            statements.append(_simple(number, name, rest, text))
        except CodecError as error:
            raise LineError(number, str(error)) from None
    return tuple(statements)


def _simple(number: int, name: str, rest: str, text: str) -> Statement:
    match name:
        case "REM":
            return Remark(number, rest)
        case "RST":
            if rest:
                raise CodecError("RST takes nothing after it")
            return Reset(number)
        case "INI":
            profile = hex_bytes(rest, "the terminal profile")
            if not 1 <= len(profile) <= 0xFF:
                raise CodecError(f"INI takes a profile of 1 to 255 bytes, not {len(profile)}")
            return Initialise(number, profile)
        case "CMD":
            return _exchange(number, rest)
    if _CONTINUATION.match(text):
        raise CodecError("this is part of a statement; does the line before lack its \\?")
    if text[0] not in _OTHER_COMMENT_SIGNS:
        if hidden := re.match(r"[\W\d]+(RST|INI|CMD|SWI)\b", text):
            raise CodecError(f"{text[0]!r} stands before {hidden[1]}; a comment starts with REM")
        if odd := re.search(r"[^\t -~]", text[:3]):  # a colour code, or a look-alike letter
            raise CodecError(f"no statement's name has {odd[0]!a}; a comment starts with REM")
    return Unknown(number, text[:3], text[0] not in _OTHER_COMMENT_SIGNS and _seems_mistyped(text))


def _seems_mistyped(text: str) -> bool:
    """Whether it has a command's bytes or expectations, or is RST but for one letter."""
    if _COMMAND_PARTS.search(text):
        return True
    return len(text) <= 5 and len(set(text.upper()) & set("RST")) >= 2


def _exchange(number: int, text: str) -> Exchange:
    parts = _COMMAND.fullmatch(text)
    if parts is None:
        raise CodecError(
            "CMD takes a command, then [data] and (status), each closed and at most once"
        )
    apdu = hex_bytes(parts[1], "the command")
    if not 4 <= len(apdu) <= MAX_APDU:
        raise CodecError(f"a command has 4 to {MAX_APDU} bytes, not {len(apdu)}")
    data = None if parts[2] is None else Pattern(hex_digits(parts[2], "the expected data"), True)
    return Exchange(number, apdu, data, () if parts[3] is None else _statuses(parts[3]))


def _switch(number: int, rest: str, lines: _Lines, depth: int) -> Switch:
    if depth > MAX_NESTING:
        raise LineError(number, f"SWI is nested more than {MAX_NESTING} deep")
    opening = number
    if not rest and lines:
        opening, rest = lines.popleft()
    if not rest.startswith("{"):
        raise LineError(number, "SWI must be followed by {")
    _put_back(lines, opening, rest[1:])
    if stray := [item for item in _statements(lines, depth) if not isinstance(item, Remark)]:
        raise LineError(stray[0].line, "a label, such as 90 00:, must come first in SWI")
    branches = []
    while lines and (label := _LABEL.match(lines[0][1])):
        line, _ = lines.popleft()
        _put_back(lines, line, label[2])
        try:
            statuses = _statuses(label[1])
        except CodecError as error:
            raise LineError(line, str(error)) from None
        branches.append(Branch(statuses, _statements(lines, depth)))
    if not lines:
        raise LineError(number, "SWI is not closed with }")
    if not branches:
        raise LineError(number, "SWI has no label")
    line, text = lines.popleft()
    _put_back(lines, line, text[1:])
    return Switch(number, tuple(branches))


def _put_back(lines: _Lines, number: int, rest: str) -> None:
    if len(rest) > MAX_LINE_REST:
        raise LineError(number, f"more than {MAX_LINE_REST} characters follow a brace or a label")
    if rest.strip():
        lines.appendleft((number, rest.strip()))


def _statuses(text: str) -> tuple[Pattern, ...]:
    patterns = tuple(Pattern(hex_digits(status, "a status")) for status in text.split(","))
    if wrong := [pattern for pattern in patterns if len(pattern) != 2]:
        raise CodecError(f"a status has 2 bytes, not {len(wrong[0])}; commas separate several")
    return patterns
