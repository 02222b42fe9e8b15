"""Access conditions in words, as a card has them and as a test expects them (TS 102 221 9.1)."""

from __future__ import annotations

import re

from uicctest.codec.access_rules import (
    ADMS,
    ALWAYS,
    APPLICATION_PINS,
    KEY_REFERENCES,
    LOCAL_PINS,
    NEVER,
    PIN1,
    PIN2,
    Condition,
)
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen

UNIVERSAL_PIN = 0x11
UNNAMED_KEY = 0x100
"""A compact rule asks for a code without saying which."""
UNNAMED_ADM = 0x101
"""A SIM's levels 4 to E are all ADM (TS 51.011 9.3)."""

_NAMES = {key: name for name, key in KEY_REFERENCES.items()} | {
    UNIVERSAL_PIN: "UPIN",
    UNNAMED_KEY: "KEY",
    UNNAMED_ADM: "ADM",
}
_PINS = frozenset({*APPLICATION_PINS, UNIVERSAL_PIN})
_ADMS = frozenset({*ADMS, UNNAMED_ADM})
_KEYS_BY_WORD = {name: frozenset({key}) for key, name in _NAMES.items()} | {
    "PIN": _PINS,
    "PIN2": frozenset(LOCAL_PINS),
    "ADM": _ADMS,
    "CHV1": frozenset({PIN1}),
    "CHV2": frozenset({PIN2}),
}
_NO_KEY = {"ALWAYS": ALWAYS, "ALW": ALWAYS, "NEVER": NEVER, "NEV": NEVER}

_Way = tuple[frozenset[int], ...]
"""Codes that are all needed, each as the key references that may stand for it."""


def show_condition(condition: Condition) -> str:
    """Return `ALWAYS`, `NEVER`, or such as `PIN1|PIN2&ADM1`."""
    if frozenset() in condition:
        return "ALWAYS"
    ways = ("&".join(_NAMES.get(k, f"KEY{k:02X}") for k in sorted(keys)) for keys in condition)
    return "|".join(sorted(set(ways))) or "NEVER"


@frozen
class ExpectedCondition:
    """`PIN1|ADM1` is one rule with two ways in. `PIN or PIN2` leaves the choice to the card."""

    text: str
    choices: tuple[tuple[_Way, ...], ...]

    @classmethod
    def parse(cls, text: str) -> ExpectedCondition:
        choices = re.split(r"\bOR\b|/", text.upper())
        return cls(" ".join(text.split()), tuple(_ways("".join(each.split())) for each in choices))

    def __str__(self) -> str:
        return self.text

    def accepts(self, condition: Condition) -> bool:
        condition = ALWAYS if frozenset() in condition else condition
        offered = [ways[0] for ways in self.choices if len(ways) == 1]
        if condition and all(any(_fits(keys, way) for way in offered) for keys in condition):
            return True
        return any(
            all(any(_fits(keys, way) for way in ways) for keys in condition)
            and all(any(_fits(keys, way) for keys in condition) for way in ways)
            for ways in self.choices
        )

    def accepts_from_issuer(self, condition: Condition) -> bool:
        """Read it as a standard's condition, in which ADM is the issuer's to define.

        So the issuer may have a way in beside the user's, and may have none at the terminal.
        """
        users = tuple(keys for keys in condition if not keys & _ADMS)
        return self.accepts(condition) or self.accepts(users or (frozenset({UNNAMED_ADM}),))


def _ways(text: str) -> tuple[_Way, ...]:
    if text in _NO_KEY:
        return tuple(() for _ in _NO_KEY[text])
    return tuple(tuple(map(_keys, way.split("&"))) for way in text.split("|"))


def _keys(word: str) -> frozenset[int]:
    if re.fullmatch("KEY[0-9A-F]{2}", word):
        return frozenset({int(word[3:], 16)})
    if word not in _KEYS_BY_WORD:
        raise CodecError(
            "expected ALWAYS, NEVER, PIN, PIN1, PIN2, ADM or ADM1 to ADM10, joined by |, & or 'or'"
        )
    return _KEYS_BY_WORD[word]


def _fits(keys: frozenset[int], way: _Way) -> bool:
    if keys == {UNNAMED_KEY}:
        return bool(way)
    return len(keys) == len(way) and all(keys & wanted for wanted in way)
