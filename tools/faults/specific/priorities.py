"""Faults in the order in which applets are triggered."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from faults.mutant import Original
from faults.specific.declaring import fault
from uicctest.simulator.toolkit.events import Event
from uicctest.simulator.toolkit.registry import Entry, Registry
from uicctest.simulator.vm.numbers import to_byte

_AREAS = "ts51013/6.3.8.7 ts103481/6.5.3.2"


def _has_rivals(registry: Registry, event: Event) -> bool:
    return sum(entry.is_triggered_by(event) for entry in registry.entries) > 1


def _ordered(name: str, areas: str, key: Callable[[int, int], Any]) -> None:
    """`key` takes an applet's priority and its place in the order of installation."""

    @fault(name, areas, Registry, "triggered_by", _has_rivals)
    def order(original: Original, registry: Registry, event: Event) -> list[Entry]:
        installed = list(registry._by_aid.values())
        return sorted(
            original(registry, event),
            key=lambda entry: key(entry.allowance.priority, installed.index(entry)),
        )


_ordered("priority reversed", _AREAS, lambda priority, place: (-priority, -place))
_ordered("priority read as signed", _AREAS, lambda priority, place: (to_byte(priority), -place))
_ordered("priority ignored, newest first", _AREAS, lambda _priority, place: -place)
_ordered("priority ignored, oldest first", _AREAS, lambda _priority, place: place)
_ordered("of one priority the oldest is first", _AREAS, lambda priority, place: (priority, place))


@fault(
    "the highest priority counts as none",
    "ts51013/6.3.8.7",
    Entry,
    "is_triggered_by",
    when=lambda entry, event: event is Event.UNFORMATTED_SMS_PP_ENV,
)
def first_level_skipped(original: Original, entry: Entry, event: Event) -> bool:
    return entry.allowance.priority > 1 and original(entry, event)


@fault("a deletion swaps the last applet into the gap", "ts51013/6.3.8.7", Registry, "remove")
def gap_filled(original: Original, registry: Registry, entry: Entry) -> None:
    place = registry.entries.index(entry)
    original(registry, entry)
    if registry.entries:
        registry.entries.insert(place, registry.entries.pop())
