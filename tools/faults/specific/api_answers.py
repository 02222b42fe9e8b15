"""Wrong answers of the API, for rows that allow a range or check that nothing has changed."""

from __future__ import annotations

from typing import Any

from faults.mutant import Original
from faults.specific.declaring import fault
from uicctest.simulator.toolkit.events import Event
from uicctest.simulator.toolkit.polling import Polling
from uicctest.simulator.toolkit.registry import Entry
from uicctest.simulator.vm import interpreter
from uicctest.simulator.vm.binding import NativeMethod
from uicctest.simulator.vm.javacard import JavaCard
from uicctest.simulator.vm.numbers import to_byte

_RELEASED: set[Entry] = set()


@fault(
    "the capacity is cut to a byte",
    "ts31213/5.2.2.20 ts51013/6.2.4.18 ts51013/6.2.8.20",
    interpreter,
    "_call_native",
    lambda _vm, method, _words: method.signature.name == "getCapacity",
)
def capacity_cut(original: Original, vm: JavaCard, method: NativeMethod, words: list[Any]) -> int:
    return to_byte(original(vm, method, words))


@fault("every menu entry registers to help", "ts51013/6.2.9.4", Entry, "is_set")
def help_with_every_entry(original: Original, entry: Entry, event: int) -> Any:
    is_help = event == Event.MENU_SELECTION_HELP_REQUEST
    return original(entry, Event.MENU_SELECTION if is_help else event)


@fault("the poll interval is given as requested", "ts51013/6.2.9.7", Polling, "interval_of")
def interval_as_requested(_original: Original, _polling: Polling, entry: Entry) -> int:
    return entry.poll_request


@fault("releasing any timer clears the event", "ts51013/6.2.9.10", Entry, "release_timer")
def release_noted(original: Original, entry: Entry, timer: int) -> None:
    original(entry, timer)
    _RELEASED.add(entry)


@release_noted.also(Entry, "is_set", lambda _entry, event: event == Event.TIMER_EXPIRATION)
def event_cleared(original: Original, entry: Entry, event: int) -> bool:
    return entry not in _RELEASED and original(entry, event)
