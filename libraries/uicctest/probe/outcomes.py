"""How a call ended, and what a test accepts of it."""

from __future__ import annotations

import re
from collections.abc import Callable
from enum import IntFlag

from uicctest.codec.frozen import frozen
from uicctest.errors import UsageError
from uicctest.probe.api import Api, Method, unknown
from uicctest.probe.values import Values, signed

NO_EXCEPTION = "no exception"
_OR = re.compile(r"\s+or\s+")
_EXCEPTION = re.compile(r"(\w+Exception)(?:[. ]\s*(\S+))?")
_RANGE = re.compile(r"(\S+?)\s*\.\.\s*(\S+)")
_BOUND = re.compile(r"([<>]=?)\s*(\S+)")


class Reference(IntFlag):
    """What the record says of a returned object."""

    NOT_NULL = 1
    SAME_AS_BEFORE = 2
    OF_ITS_TYPE = 4


_REFERENCE_TESTS: dict[str, Callable[[int], bool]] = {
    "null": lambda found: found == 0,
    "not null": lambda found: bool(found & Reference.NOT_NULL),
    "same": lambda found: bool(found & Reference.SAME_AS_BEFORE),
    "instance": lambda found: bool(found & Reference.OF_ITS_TYPE),
}


@frozen
class Outcome:
    value: int = 0
    exception: str | None = None
    reason: int | None = None
    """Set when the exception is a CardRuntimeException."""
    buffer: bytes | None = None

    @property
    def is_true(self) -> bool:
        return self.exception is None and self.value == 1

    def describe(self, method: Method, api: Api) -> str:
        if self.exception is not None:
            if self.reason is None:
                return self.exception
            name = api.name_of(self.reason, self.exception)
            return f"{self.exception}.{name or f'0x{self.reason & 0xFFFF:04X}'} ({self.reason})"
        if method.returns == "void":
            return NO_EXCEPTION
        if method.returns == "boolean":
            return str(bool(self.value)).lower()
        if method.returns_object:
            words = [word for word, holds in _REFERENCE_TESTS.items() if holds(self.value)]
            return ", ".join(words)
        digits = 2 if method.returns == "byte" else 4
        return f"{self.value} (0x{self.value & (1 << 4 * digits) - 1:0{digits}X})"


class Accepted:
    """Alternatives separated by `or`: values, ranges, exceptions or `no exception`."""

    def __init__(self, text: object) -> None:
        self._alternatives = _OR.split(str(text).strip())

    def __str__(self) -> str:
        return " or ".join(self._alternatives)

    @property
    def suits_void(self) -> bool:
        """Whether a void method that ends normally can meet it."""
        return any(text.lower() == NO_EXCEPTION for text in self._alternatives)

    def test_for(self, method: Method, values: Values) -> Callable[[Outcome], bool]:
        """Every alternative is read here, so that a mistyped one fails on a good card too."""
        tests = [_test_for(text, method, values) for text in self._alternatives]
        return lambda outcome: any(test(outcome) for test in tests)


def _test_for(text: str, method: Method, values: Values) -> Callable[[Outcome], bool]:
    if text.lower() == NO_EXCEPTION:
        return lambda outcome: outcome.exception is None
    if match := _EXCEPTION.fullmatch(text):
        return _exception_test(match[1], match[2], values)
    holds = _value_test(text, method, values)
    return lambda outcome: outcome.exception is None and holds(outcome.value)


def _exception_test(name: str, reason: str | None, values: Values) -> Callable[[Outcome], bool]:
    api = values.api
    if name not in api.exception_names:
        raise unknown("exception", name, api.exception_names)
    wanted = None
    if reason is not None:
        named = api.constants.get(name, {})
        if reason[0].isalpha() and reason not in named:
            raise unknown(f"reason of {name}", reason, named)
        wanted = named[reason] if reason in named else values.number(reason, "short")

    def test(outcome: Outcome) -> bool:
        is_subclass = name == "CardRuntimeException" and outcome.reason is not None
        return (outcome.exception == name or is_subclass) and wanted in (None, outcome.reason)

    return test


def _value_test(text: str, method: Method, values: Values) -> Callable[[int], bool]:
    kind = method.returns
    if kind == "void":
        return lambda _: False
    if method.returns_object:
        if text.lower() not in _REFERENCE_TESTS:
            raise UsageError(f"{method} returns an object: expect {', '.join(_REFERENCE_TESTS)}.")
        return _REFERENCE_TESTS[text.lower()]
    if text.startswith("not "):
        holds = _value_test(text[4:].strip(), method, values)
        return lambda found: not holds(found)
    if match := _RANGE.fullmatch(text):
        allowed = range(values.integer(match[1]), values.integer(match[2]) + 1)
        if not allowed:
            raise UsageError(f"The range {text} is empty: write the lower end first.")
        # 128..255 is how a specification writes the bytes that Java takes for negative.
        return lambda found: any(
            n in allowed and signed(n, kind) == found for n in (found, found & 0xFF)
        )
    if match := _BOUND.fullmatch(text):
        bound = values.number(match[2], kind)
        sign = 1 if match[1][0] == ">" else -1
        return lambda found: (found - bound) * sign > 0 or (found == bound and "=" in match[1])
    wanted = values.number(text, kind)
    return lambda found: found == wanted
