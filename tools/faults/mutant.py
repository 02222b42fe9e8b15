"""A fault, as functions that take the place of the simulator's own.

Each replaces a function, method or property, or an entry of a table. It gets the original first,
then the call's arguments. It runs in a process that ends with the test, so it may keep state and
need undo nothing. specific/declaring.py has the decorator that declares one.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any, TypeAlias

Original: TypeAlias = Callable[..., Any]
Change: TypeAlias = Callable[..., Any]
Condition: TypeAlias = Callable[..., bool]


class Span(Enum):
    """When the card is faulty. It is sound in a suite's set-up and in every teardown."""

    TEST = auto()
    """In a test's set-up and body, but not while the probe is loaded, armed or read."""
    WHOLE_BODY = auto()
    """In all of a test's body, where any failure counts. No measured mutant has this."""


@dataclass(frozen=True, slots=True)
class Patch:
    owner: Any
    """A class, a module or a dict."""
    name: Hashable
    change: Change
    when: Condition | None = None
    """Takes the call's arguments, and says whether the fault concerns this call."""


@dataclass(eq=False, slots=True)
class Mutant:
    name: str
    areas: tuple[str, ...]
    """The tests that should catch it: `ts103481/6.4`, `ts51013/6.3.8.7`, `ts31213/5.3.6.2-4`."""
    patches: list[Patch] = field(default_factory=list)
    span: Span = Span.TEST

    def also(
        self, owner: Any, name: Hashable, when: Condition | None = None
    ) -> Callable[[Change], Mutant]:
        """Decorate a further replacement that belongs to the same fault."""

        def add(change: Change) -> Mutant:
            self.patches.append(Patch(owner, name, change, when))
            return self

        return add


DECLARED: list[Mutant] = []
