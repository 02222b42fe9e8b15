"""Keeps keys and PINs out of Robot's own records: arguments, assignments, traces and messages."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import groupby

from robot import result, running
from robot.api.types import Secret
from robot.libraries.BuiltIn import BuiltIn
from robot.utils import normalize

from uicctest.codec import hexstring
from uicctest.codec.errors import CodecError
from uicctest.terminal.journal import HIDDEN, Journal
from uicctest.terminal.link import SECRET_INSTRUCTIONS

_SECRET_NAME = re.compile(r"(\w+_)?(key|dek)")
_PLAIN_VARIABLE = re.compile(r"\$\{[\w -]+\}")
_SECRET_CODES = frozenset(f"{ins:02X}" for ins in SECRET_INSTRUCTIONS)
_HEADER_DIGITS = 10
_BETWEEN_CALLS = ("AND", "ELSE", "ELSE IF")


def _text_of(cell: object) -> str:
    """Return a cell as the keyword will see it. Only plain variables are looked up, not code."""

    def value_of(variable: re.Match[str]) -> str:
        value = BuiltIn().get_variable_value(variable[0], variable[0])
        return value if isinstance(value, str) else _text_of(value)

    if isinstance(cell, bytes | bytearray):
        return hexstring.show(cell)
    if isinstance(cell, Secret):
        return str(cell.value)
    return _PLAIN_VARIABLE.sub(value_of, str(cell))


def _digits_of(text: str) -> str:
    """Return the hex digits of `text`, even when it has a typing error."""
    try:
        return hexstring.parse(text).hex()
    except CodecError:
        return re.sub(r"0x|[\s:]", "", text)


class Secrecy:
    """A listener. It learns the secrets that a suite types from the calls that carry them."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self, journal: Journal, library: object) -> None:
        self._journal = journal
        self._library = library
        self._call_has_secret = False

    def start_library_keyword(
        self, _data: running.Keyword, called: running.LibraryKeyword, outcome: result.Keyword
    ) -> None:
        self._call_has_secret = False
        if outcome.args and called.owner.code is type(self._library):
            cells = self._without_keys(outcome.args, called.args.positional)
            if called.args.var_positional == "apdu":
                cells = self._without_secret_data(cells)
        elif called.owner.name == "BuiltIn" and "keyword" in called.name.lower():
            cells = self._without_inner_secrets(outcome.args)
        else:
            return
        self._call_has_secret |= cells != list(outcome.args)
        outcome.args = tuple(cells)

    def end_keyword(self, _data: running.Keyword, outcome: result.Keyword) -> None:
        self._call_has_secret = False
        redact = self._journal.redact
        outcome.args = tuple(redact(str(cell)) for cell in outcome.args)
        self._redact_message(outcome)

    def end_body_item(self, _data: object, outcome: result.Keyword) -> None:
        self._redact_message(outcome)

    def end_test(self, _data: running.TestCase, outcome: result.TestCase) -> None:
        self._redact_message(outcome)

    def end_suite(self, _data: running.TestSuite, outcome: result.TestSuite) -> None:
        self._redact_message(outcome)

    def log_message(self, message: result.Message) -> None:
        if self._call_has_secret and str(message.message).startswith("Arguments: ["):
            message.message = f"Arguments: {HIDDEN}"
        self._redact_message(message)

    def _redact_message(
        self, item: result.Keyword | result.TestCase | result.TestSuite | result.Message
    ) -> None:
        if item.message and (clean := self._journal.redact(item.message)) != item.message:
            item.message = clean

    def _without_inner_secrets(self, cells: Sequence[str]) -> list[str]:
        """`Run Keyword` and its kin trace their arguments before the inner keyword starts."""
        shown: list[str] = []
        for _, group in groupby(self._without_keys(cells, ()), _BETWEEN_CALLS.__contains__):
            call = list(group)
            names = [normalize(str(cell), ignore="_").rpartition(".")[2] for cell in call]
            start = names.index("sendapdu") + 1 if "sendapdu" in names else len(call)
            shown += [*call[:start], *self._without_secret_data(call[start:])]
        return shown

    def _without_keys(self, cells: Sequence[str], positional: Sequence[str]) -> list[str]:
        shown = list(cells)
        for index, cell in enumerate(cells):
            name, equals, value = str(cell).partition("=")
            if not equals:
                name, value = "".join(positional[index : index + 1]), cell
            if _SECRET_NAME.fullmatch(name):
                shown[index] = f"{name}={self._learn(value)}" if equals else self._learn(value)
        return shown

    def _without_secret_data(self, cells: list[str]) -> list[str]:
        parts = [cell for cell in cells if "=" not in str(cell)]
        digits = [_digits_of(_text_of(cell)) for cell in parts]
        apdu = "".join(digits)
        if len(apdu) <= _HEADER_DIGITS or apdu[2:4].upper() not in _SECRET_CODES:
            return cells
        body = apdu[_HEADER_DIGITS:]
        for start in range(0, len(body), 16) if len(body) <= 32 else ():  # one PIN, or two
            with suppress(ValueError):
                self._journal.conceal(bytes.fromhex(body[start : start + 16]))
        for index, cell in enumerate(parts):
            if len("".join(digits[: index + 1])) > _HEADER_DIGITS:
                self._learn(cell)
        header = " ".join(re.findall("..", apdu[:_HEADER_DIGITS].upper()))
        return [f"{header} {HIDDEN}", *(cell for cell in cells if "=" in str(cell))]

    def _learn(self, cell: str) -> str:
        """Hide the cell's value from now on, and return what may be shown of the cell."""
        self._call_has_secret = True
        text = _text_of(cell)
        with suppress(CodecError):
            self._journal.conceal(hexstring.parse(text))
        if "${" not in text and self._journal.redact(text) != HIDDEN:
            self._journal.conceal_text(text)
        return cell if _PLAIN_VARIABLE.fullmatch(str(cell)) else HIDDEN
