"""Groups the failures that look like one fault of the card, by what their outcomes share."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from uicctest.codec.frozen import frozen
from uicctest.report.differences import difference_in
from uicctest.report.result import Result
from uicctest.report.text import counted

# A probe's call is its own subject: `Applet1: ProactiveHandler.copy(…)`.
_METHOD = re.compile(r"\b[A-Z]\w+\.(\w+)\(")
_LONGEST_VALUE = 80


class Failure(NamedTuple):
    origin: str
    """Its specification or, for another test, its suite."""
    marks: list[str]
    result: Result


@frozen
class Cause:
    title: str
    """What the failures have in common."""
    failures: list[Failure]


class _Trait(NamedTuple):
    title: str
    identity: tuple[str, ...] = ()
    """What the title cuts short or leaves out."""


def _short(value: str) -> str:
    return value if len(value) <= _LONGEST_VALUE else f"{value[:_LONGEST_VALUE]}…"


def _traits(result: Result) -> Iterator[_Trait]:
    """Yield what a failure may share with others, the most telling first."""
    outcome = result.outcome
    expected, actual = outcome.expected, outcome.actual
    if not (expected or actual):
        # With no values to go by, only the very same failure is the same cause.
        yield _Trait(_short(result.message.partition("\n")[0]), (result.message,))
        return
    method = _METHOD.search(outcome.subject)
    subject = f"{method[1]}()" if method else outcome.subject or "The value"
    values = f"expected {_short(expected)}, got {_short(actual)}"
    yield _Trait(f"{subject}: {values}", (expected, actual))
    difference = difference_in(outcome)
    if difference and len(difference.expected.items) > 2:
        wanted, found = difference.expected, difference.actual
        if difference.surplus:
            how = "long" if difference.surplus > 0 else "short"
            yield _Trait(f"{subject}: {counted(abs(difference.surplus), 'byte')} too {how}")
        elif wanted.differing:
            wrong = wanted.wrong, found.wrong
            yield _Trait(f"{subject}: {_short(wrong[1])} in place of {_short(wrong[0])}", wrong)
            places = ", ".join(map(str, found.differing))
            yield _Trait(f"{subject}: wrong at byte {_short(places)}", (places,))
    yield _Trait(f"{subject}: got {_short(actual)}", (actual,))
    if method:
        if "Exception" in expected + actual:  # one wrong check may serve many methods
            yield _Trait(f"Several methods: {values}", (expected, actual))
        yield _Trait(f"{subject} does not do what is expected")


def causes_of(failures: Iterable[Failure]) -> list[Cause]:
    """The trait that most failures share makes the first cause, and so on with the rest."""
    listed = list(failures)
    traits = [list(dict.fromkeys(_traits(failure.result))) for failure in listed]
    sharing: dict[_Trait, set[int]] = defaultdict(set)
    rank: dict[_Trait, int] = {}
    for at, own in enumerate(traits):
        for place, trait in enumerate(own):
            sharing[trait].add(at)
            rank.setdefault(trait, place)
    causes, left = [], set(range(len(listed)))
    while sharing := {
        trait: some for trait, all_ in sharing.items() if len(some := all_ & left) > 1
    }:
        best = max(sharing, key=lambda trait: (len(sharing[trait]), -rank[trait]))
        causes.append(Cause(best.title, [listed[at] for at in sorted(sharing[best])]))
        left -= sharing[best]
    return causes + [Cause(traits[at][0].title, [listed[at]]) for at in sorted(left)]
