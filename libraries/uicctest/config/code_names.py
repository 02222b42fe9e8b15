"""The names of a card's codes in a profile, as the trade says them and as people mistype them."""

from __future__ import annotations

import re
from collections.abc import Iterable

from uicctest.terminal.codes.presentations import CODES

_TRADE_WORDS = {"puk1": "unblock1", "puk2": "unblock2"}
_MEANT = {
    **{code: code for code in CODES},
    **_TRADE_WORDS,
    **{"chv1": "pin1", "chv2": "pin2", "admin1": "adm1"},
}


def standard_name(name: str) -> str:
    return _TRADE_WORDS.get(name.casefold(), name.casefold())


def misspelt_codes(names: Iterable[str]) -> dict[str, str]:
    """Return the standard codes that these names seem to mean, each with the name as typed."""
    return {
        code: name
        for name in names
        if standard_name(name) not in CODES
        for spelling, code in _MEANT.items()
        if _resembles(re.sub(r"[\W_]", "", name.casefold()), spelling)
    }


def _resembles(typed: str, name: str) -> bool:
    """`pin3` and `pin1b` do not resemble `pin1`: people choose such names for further values."""
    word, number = name[:-1], name[-1]
    if number == "1" and typed in (word, f"{word}l", f"{word}i"):
        return True
    if sorted(typed) == sorted(name) or typed == f"{word}0{number}":
        return True
    if not typed.endswith(number) or not typed[:-1].isalpha():
        return False
    # One letter is added, left out or changed.
    return bool(_with_one_less(typed[:-1]) & _with_one_less(word))


def _with_one_less(word: str) -> set[str]:
    return {word[:at] + word[at + 1 :] for at in range(min(len(word), 16) + 1)}
