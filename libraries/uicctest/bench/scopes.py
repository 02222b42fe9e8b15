"""What a suite or a test has changed, and so has to put back."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from uicctest.errors import CardUnavailable

if TYPE_CHECKING:
    from uicctest.probe.traces import Reuse

Action = Callable[[], object]


@dataclass(slots=True)
class Scope:
    owner: object = None
    settings_to_revert: list[Action] = field(default_factory=list)
    card_changes_to_undo: list[Action] = field(default_factory=list)
    kept: set[Hashable] = field(default_factory=set)
    import_arguments: dict[str, str] = field(default_factory=dict)
    reuse: Reuse | None = None
    """What `Reuse Probes` has said here. None leaves it to the enclosing scope."""
    is_set_up: bool = False
    left_by_setup: list[str] = field(default_factory=list)
    """What a suite's set-up left unchecked. It fails each of the suite's tests."""

    def take_changes(self) -> Iterator[Action]:
        """The latest first."""
        while self.card_changes_to_undo:
            yield self.card_changes_to_undo.pop()


def run_all(actions: Iterable[Action], *, even_without_card: bool = False) -> list[str]:
    """Return what went wrong. An action that fails does not stop the others."""
    problems = []
    for action in actions:
        try:
            action()
        except Exception as error:
            if isinstance(error, CardUnavailable) and not even_without_card:
                raise
            problems.append(f"The card could not be put back: {error}")
    return problems
