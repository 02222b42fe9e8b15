"""Finds the bytes in which an actual value differs from the expected one."""

from __future__ import annotations

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import groupby, takewhile

from uicctest.codec.frozen import frozen
from uicctest.report.outcome import Outcome

_BYTES = re.compile(r"(?P<bytes>[0-9A-FX]{2}(?: [0-9A-FX]{2})*)(?P<rest> ?\.\.\.| \(.*\)|)")

Piece = tuple[str, bool]
"""A part of a value's text, and whether it differs."""


@frozen
class Bytes:
    """A value as the keywords show it, with the places that differ."""

    items: list[str]
    differing: list[int]
    rest: str

    @property
    def wrong(self) -> str:
        return " ".join(self.items[at] for at in self.differing)

    def pieces(self) -> Iterator[Piece]:
        differing = set(self.differing)
        runs = groupby(enumerate(self.items), key=lambda item: item[0] in differing)
        parts = [(" ".join(text for _, text in run), differs) for differs, run in runs]
        for at, (text, differs) in enumerate(parts):
            is_last = at == len(parts) - 1
            before, after = " " * (at > 0), self.rest if is_last else " "
            yield (text, True) if differs else (before + text + after, False)
            if differs and is_last and self.rest:
                yield self.rest, False


@frozen
class Difference:
    expected: Bytes
    actual: Bytes
    alternative: int
    """Which of the expectation's alternatives is the nearest."""

    @property
    def surplus(self) -> int:
        """How many bytes the actual value has too many."""
        return len(self.actual.differing) - len(self.expected.differing)


def _fits(wanted: str, found: str) -> bool:
    return all(nibble in ("X", other) for nibble, other in zip(wanted, found, strict=True))


def _places(wanted: list[str], found: list[str]) -> tuple[list[int], list[int]]:
    if len(wanted) == len(found):
        places = [at for at, each in enumerate(wanted) if not _fits(each, found[at])]
        return places, places
    # Bytes are missing or added. Wildcards can only be matched before and after that place.
    head = _fitting_length(wanted, found)
    tail = _fitting_length(wanted[head:][::-1], found[head:][::-1])
    middles = (each[head : len(each) - tail] for each in (wanted, found))
    matcher = SequenceMatcher(None, next(middles), next(middles), autojunk=False)
    changes = [change for kind, *change in matcher.get_opcodes() if kind != "equal"]
    return (
        [head + at for start, end, _, _ in changes for at in range(start, end)],
        [head + at for _, _, start, end in changes for at in range(start, end)],
    )


def _fitting_length(wanted: list[str], found: list[str]) -> int:
    return len(list(takewhile(bool, map(_fits, wanted, found))))


def difference_in(outcome: Outcome) -> Difference | None:
    """Return None unless both values are bytes."""
    if not (actual := _BYTES.fullmatch(outcome.actual)):
        return None
    found, differences = actual["bytes"].split(), []
    for number, text in enumerate(outcome.expected.split(" or ")):
        if expected := _BYTES.fullmatch(text):
            wanted, is_open = expected["bytes"].split(), expected["rest"].endswith("...")
            lacking, surplus = _places(wanted, found[: len(wanted)] if is_open else found)
            sides = Bytes(wanted, lacking, expected["rest"]), Bytes(found, surplus, actual["rest"])
            differences.append(Difference(*sides, number))
    return min(
        differences,
        key=lambda each: len(each.expected.differing) + len(each.actual.differing),
        default=None,
    )


def highlighted(outcome: Outcome) -> tuple[list[Piece], list[Piece]]:
    """Return the expected and the actual value, whole, in pieces."""
    if not (difference := difference_in(outcome)):
        return [(outcome.expected, False)], [(outcome.actual, False)]
    texts, at = outcome.expected.split(" or "), difference.alternative
    before = "".join(f"{text} or " for text in texts[:at])
    after = "".join(f" or {text}" for text in texts[at + 1 :])
    expected = [(before, False), *difference.expected.pieces(), (after, False)]
    return [piece for piece in expected if piece[0]], list(difference.actual.pieces())
