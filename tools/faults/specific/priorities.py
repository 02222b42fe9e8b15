"""Faults in the order in which applets are triggered."""

from faults.mutant import Original, mutant
from uicctest.simulator.toolkit.events import Event
from uicctest.simulator.toolkit.registry import Entry, Registry


@mutant("priority reversed", ["ts51013/6.3.8.7"], Registry, "triggered_by")
def priority_reversed(original: Original, registry: Registry, event: Event) -> list[Entry]:
    return list(reversed(original(registry, event)))
