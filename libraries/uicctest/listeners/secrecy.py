"""Keeps keys and PINs out of Robot's own records: arguments, assignments, traces and messages."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from robot import result, running
from robot.api.types import Secret
from robot.libraries.BuiltIn import BuiltIn
from robot.output import LOGGER
from robot.output.loggerapi import LoggerApi
from robot.utils import normalize

from uicctest.codec import hexstring
from uicctest.listeners.typed_secrets import Reading, find_secrets
from uicctest.terminal.journal import HIDDEN, Journal

_PLAIN_VARIABLE = re.compile(r"[$@]\{[\w ]+\}")
_ONLY_A_VARIABLE = re.compile(rf"(\w+=)?{_PLAIN_VARIABLE.pattern}")
_READINGS = {"apdu": Reading.APDU, "steps": Reading.STEPS}
_BETWEEN_CALLS = ("AND", "ELSE", "ELSE IF")


def _text_of(value: object) -> str:
    if isinstance(value, bytes | bytearray):
        return hexstring.show(value)
    if isinstance(value, list | tuple):
        return " ".join(map(_text_of, value))
    if isinstance(value, int) and 0 <= value <= 0xFF:
        return f"{value:02X}"
    return str(value.value if isinstance(value, Secret) else value)


def _resolved(cell: object) -> str:
    """Return a cell as the keyword will see it. Only plain variables are looked up, not code."""

    def value_of(variable: re.Match[str]) -> str:
        value = BuiltIn().get_variable_value(f"${variable[0][1:]}")
        return variable[0] if value is None else _text_of(value)

    return _PLAIN_VARIABLE.sub(value_of, cell) if isinstance(cell, str) else _text_of(cell)


class Secrecy:
    """A listener. It learns the secrets that a suite types from the calls that carry them."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self, journal: Journal, library: object) -> None:
        self._journal = journal
        self._library = library
        self._call_has_secret = False
        self._typed_in_test: set[str] = set()
        """These may be too short to hide in the whole run, as a PIN of four digits is."""
        _AheadOfDebugFile.register(self)

    def start_suite(self, data: running.TestSuite, _outcome: result.TestSuite) -> None:
        for variable in data.resource.variables:
            self._without_secrets(variable.value, [variable.name])

    def start_library_keyword(
        self, data: running.Keyword, called: running.LibraryKeyword, outcome: result.Keyword
    ) -> None:
        # In a branch that is not run, a variable may have no value yet, or an earlier one.
        looks_up = not outcome.not_run
        self._call_has_secret = False
        if called.owner.code is type(self._library):
            reading = _READINGS.get(called.args.var_positional, Reading.ANYTHING)
            reading = Reading.PIN_NAMES if "pin" in called.args.positional else reading
            cells = self._without_secrets(data.args, called.args.positional, reading, looks_up)
        elif called.owner.name == "BuiltIn" and "keyword" in called.name.lower():
            cells = self._without_inner_secrets(data.args, looks_up)
        else:
            is_setting = called.name.startswith("Set ") and called.name.endswith(" Variable")
            names = (outcome.assign or ["", *data.args[:1]]) if is_setting else ()
            cells = self._without_secrets(data.args, names)
        outcome.args = (*cells, *outcome.args[len(cells) :])

    def start_keyword(self, data: running.Keyword, outcome: result.Keyword) -> None:
        """For a keyword that does not exist."""
        self._call_has_secret = False
        outcome.args = self._without_secrets(data.args)

    def start_user_keyword(
        self, data: running.Keyword, called: running.UserKeyword, outcome: result.Keyword
    ) -> None:
        self._call_has_secret = False
        # The names of a user's arguments are written as variables: they only hint at a secret.
        names = [f"${{{name}}}" for name in called.args.positional]
        cells = self._without_secrets(data.args, names)
        outcome.args = (*cells, *outcome.args[len(cells) :])

    def start_var(self, data: running.Var, outcome: result.Var) -> None:
        outcome.value = self._without_secrets(data.value, [data.name])

    def start_for(self, data: running.For, outcome: result.For) -> None:
        outcome.values = self._without_secrets(data.values, list(data.assign) * len(data.values))

    def start_for_iteration(self, _data: object, outcome: result.ForIteration) -> None:
        for name, value in outcome.assign.items():
            outcome.assign[name] = self._without_secrets([value], [name])[0]

    def start_return(self, data: running.Return, outcome: result.Return) -> None:
        outcome.values = self._without_secrets(data.values)

    def end_keyword(self, _data: running.Keyword, outcome: result.Keyword) -> None:
        self._call_has_secret = False
        self.redact_arguments(outcome)
        self._redact_message(outcome)

    def end_body_item(self, _data: object, outcome: result.Keyword) -> None:
        self._redact_message(outcome)

    def end_test(self, _data: running.TestCase, outcome: result.TestCase) -> None:
        self._redact_message(outcome)
        self._typed_in_test.clear()

    def end_suite(self, _data: running.TestSuite, outcome: result.TestSuite) -> None:
        self._redact_message(outcome)

    def log_message(self, message: result.Message) -> None:
        if self._call_has_secret and str(message.message).startswith("Arguments: ["):
            message.message = f"Arguments: {HIDDEN}"
        self._redact_message(message)

    def redact_arguments(self, outcome: result.Keyword) -> None:
        outcome.args = tuple(self.redact(str(cell)) for cell in outcome.args)

    def redact(self, text: str) -> str:
        for typed in self._typed_in_test:
            text = text.replace(f"'{typed}'", f"'{HIDDEN}'")
        return self._journal.redact(text)

    def _redact_message(
        self, item: result.Keyword | result.TestCase | result.TestSuite | result.Message
    ) -> None:
        if item.message and (clean := self.redact(item.message)) != item.message:
            item.message = clean

    def _without_inner_secrets(self, cells: Sequence[Any], looks_up: bool) -> tuple[Any, ...]:
        """`Run Keyword` and its kin record their arguments before the inner keyword starts."""
        shown: list[Any] = []
        start, reading = 0, Reading.ANYTHING
        for end, cell in enumerate([*cells, _BETWEEN_CALLS[0]], 1):
            name = normalize(str(cell), ignore="_").rpartition(".")[2]
            is_pin_keyword = name.endswith("pin") and name != "pin"
            if name == "sendapdu" or is_pin_keyword or cell in _BETWEEN_CALLS:
                names = ["pin"] if reading is Reading.PIN_NAMES else []
                shown += self._without_secrets(cells[start:end], names, reading, looks_up)
                start = end
                reading = Reading.APDU if name == "sendapdu" else Reading.ANYTHING
                reading = Reading.PIN_NAMES if is_pin_keyword else reading
        return tuple(shown)

    def _without_secrets(
        self,
        cells: Sequence[Any],
        names: Sequence[str] = (),
        reading: Reading = Reading.ANYTHING,
        looks_up: bool = False,
    ) -> tuple[Any, ...]:
        """Hide the cells' secrets from now on, and return what may be shown of the cells."""
        texts = tuple(map(_resolved if looks_up else _text_of, cells))
        found = find_secrets(texts, tuple(map(str, names)), reading)
        self._journal.conceal(*found.values)
        for text in found.texts:
            self._typed_in_test.add(text)
            if "${" not in text and HIDDEN not in self._journal.redact(text):
                self._journal.conceal_text(text)
        shown = list(cells)
        for index, rest in found.shown:
            self._call_has_secret = True
            if not _ONLY_A_VARIABLE.fullmatch(str(cells[index])):
                shown[index] = rest
        return tuple(shown)


class _AheadOfDebugFile(LoggerApi):  # type: ignore[misc]
    """Robot writes to `--debugfile` before it calls a listener.

    It has no public way to come first, so this joins Robot's own loggers.
    """

    def __init__(self, secrecy: Secrecy) -> None:
        self._secrecy = secrecy

    @classmethod
    def register(cls, secrecy: Secrecy) -> None:
        for logger in LOGGER.start_loggers:
            if type(logger).__module__ == "robot.output.debugfile":
                LOGGER.unregister_logger(logger)
                LOGGER.register_logger(cls(secrecy), logger)

    def start_library_keyword(self, data: Any, called: Any, outcome: result.Keyword) -> None:
        self._secrecy.start_library_keyword(data, called, outcome)
        self._secrecy.redact_arguments(outcome)

    def start_user_keyword(self, data: Any, called: Any, outcome: result.Keyword) -> None:
        self._secrecy.start_user_keyword(data, called, outcome)
        self._secrecy.redact_arguments(outcome)

    def start_keyword(self, data: Any, outcome: result.Keyword) -> None:
        self._secrecy.start_keyword(data, outcome)
        self._secrecy.redact_arguments(outcome)

    def start_body_item(self, data: Any, outcome: Any) -> None:
        starts = {
            result.Var: self._secrecy.start_var,
            result.For: self._secrecy.start_for,
            result.ForIteration: self._secrecy.start_for_iteration,
            result.Return: self._secrecy.start_return,
        }
        if start := starts.get(type(outcome)):
            start(data, outcome)

    def log_message(self, message: result.Message) -> None:
        self._secrecy.log_message(message)
