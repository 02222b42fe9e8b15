"""Declares a fault once for each area, so that no area leans on another to catch it."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Any

from faults.mutant import DECLARED, Change, Condition, Mutant, Original
from uicctest.simulator.task import Task


@dataclass(frozen=True, slots=True)
class Fault:
    mutants: list[Mutant]

    def also(
        self, owner: Any, name: Hashable, when: Condition | None = None
    ) -> Callable[[Change], Fault]:
        def add(change: Change) -> Fault:
            for mutant in self.mutants:
                mutant.also(owner, name, when)(change)
            return self

        return add


def fault(
    name: str, areas: str, owner: Any, attribute: Hashable, when: Condition | None = None
) -> Callable[[Change], Fault]:
    """As `mutant`, with spaces between the areas. Each mutant's name starts with its area."""
    mutants = [Mutant(f"{area}: {name}", (area,)) for area in areas.split()]
    DECLARED.extend(mutants)
    return Fault(mutants).also(owner, attribute, when)


def skipped(_original: Original, *_arguments: Any, **_named: Any) -> None:
    """In place of a function that then does nothing."""


def skipped_task(_original: Original, *_arguments: Any) -> Task[None]:
    yield from ()


def returning(result: object) -> Change:
    return lambda _original, *_arguments, **_named: result


def raising(error: Exception) -> Change:
    def change(_original: Original, *_arguments: Any, **_named: Any) -> None:
        raise error

    return change
