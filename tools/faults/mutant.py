"""How a fault is declared.

    @mutant("priority reversed", ["ts51013/6.3.8.7"], Registry, "triggered_by")
    def priority_reversed(original: Original, registry: Registry, event: Event) -> list[Entry]:
        return original(registry, event)[::-1]

The function takes the place of a function, method or property of the simulator, or of an entry
of a table. It gets the original first, then the call's arguments. It runs in a process that ends
with the test, so it may keep state and need undo nothing.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any, TypeAlias

Original: TypeAlias = Callable[..., Any]
Change: TypeAlias = Callable[..., Any]
Condition: TypeAlias = Callable[..., bool]


class Span(Enum):
    """When the card is faulty. It is sound in every teardown."""

    TEST = auto()
    """In a test's set-up and body, but not while the probe is loaded, armed or read."""
    SUITE = auto()
    """In the suite's set-up too: for a fault in what that installs. It costs more."""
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


def mutant(
    name: str,
    areas: Iterable[str],
    owner: Any,
    attribute: Hashable,
    *,
    when: Condition | None = None,
    span: Span = Span.TEST,
) -> Callable[[Change], Mutant]:
    """Declare a fault, with the decorated function in place of `owner.attribute`."""
    DECLARED.append(Mutant(name, tuple(areas), span=span))
    return DECLARED[-1].also(owner, attribute, when)
