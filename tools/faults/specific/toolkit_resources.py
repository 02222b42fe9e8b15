"""Faults in the timers, channels, services and menu entries that an installation grants."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any
from unittest import mock

from faults.mutant import Condition, Original
from faults.specific.declaring import fault, raising, skipped
from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal
from uicctest.simulator.toolkit import registry as registry_module
from uicctest.simulator.toolkit.registry import (
    CHANNELS,
    SERVICES,
    TIMERS,
    Allowance,
    Entry,
    MenuItem,
    Registry,
)

_INSTALL = "ts103481/6.5.3.2"
_TIMERS, _IDENTIFIERS, _POSITIONS = "ts51013/6.3.8.1", "ts51013/6.3.8.2", "ts51013/6.3.8.3"
_TEXTS, _ENTRIES, _CHANNELS = "ts51013/6.3.8.4", "ts51013/6.3.8.5", "ts51013/6.3.8.8"


def _refused(name: str, areas: str, when: Callable[[Registry, Allowance], bool]) -> None:
    fault(name, areas, Registry, "add", lambda registry, _aid, asked: when(registry, asked))(
        raising(Refusal(Sw.WRONG_DATA))
    )


def _excess_is_cut(resource: str, most: int, areas: str) -> None:
    def is_excessive(_registry: Registry, _aid: bytes, asked: Allowance) -> bool:
        return bool(getattr(asked, resource) > most)

    @fault(f"more than {most} {resource} are accepted", areas, Registry, "add", is_excessive)
    def cut(original: Original, registry: Registry, aid: bytes, asked: Allowance) -> None:
        limit: dict[str, Any] = {resource: most}
        original(registry, aid, replace(asked, **limit))


def _pool_faults(resource: str, most: int, area: str) -> None:
    def promised(registry: Registry) -> int:
        return sum(getattr(entry.allowance, resource) for entry in registry.entries)

    _excess_is_cut(resource, most, f"{area} {_INSTALL}")
    _refused(f"{most} {resource} are refused", area, lambda _, it: getattr(it, resource) == most)
    _refused(f"more than 3 {resource} are refused", area, lambda _, it: getattr(it, resource) > 3)
    _refused(
        f"{resource} are reserved at installation",
        area,
        lambda registry, it: promised(registry) + getattr(it, resource) > most,
    )


_pool_faults("timers", len(TIMERS), _TIMERS)
_pool_faults("channels", len(CHANNELS), _CHANNELS)
_excess_is_cut("services", len(SERVICES), _INSTALL)


def _limit_is_off(name: str, areas: str, method: str, field: str, by: int) -> None:
    @fault(name, areas, Registry, method)
    def limit(original: Original, registry: Registry, entry: Entry, *rest: object) -> Any:
        changed: dict[str, Any] = {field: getattr(entry.allowance, field) + by}
        with mock.patch.object(entry, "allowance", replace(entry.allowance, **changed)):
            return original(registry, entry, *rest)


_limit_is_off("an applet gets a timer too many", _TIMERS, "allocate_timer", "timers", 1)
_limit_is_off("an applet gets a timer too few", _TIMERS, "allocate_timer", "timers", -1)
_limit_is_off("a new text can be a byte too long", _TEXTS, "add_item", "text_length", 1)
_limit_is_off("a new text of full length is refused", _TEXTS, "add_item", "text_length", -1)
_limit_is_off("a changed text can be a byte too long", _TEXTS, "change_item", "text_length", 1)
_limit_is_off("a changed text of full length is refused", _TEXTS, "change_item", "text_length", -1)


def _pool_is(name: str, areas: str, method: str, constant: str, pool: range) -> None:
    @fault(name, areas, Registry, method)
    def drawn(original: Original, *arguments: object) -> Any:
        with mock.patch.object(registry_module, constant, pool):
            return original(*arguments)


_pool_is("timers are numbered from 0", _TIMERS, "allocate_timer", "TIMERS", range(8))
_pool_is("there is a ninth timer", _TIMERS, "allocate_timer", "TIMERS", range(1, 10))
_pool_is("there are seven timers", _TIMERS, "allocate_timer", "TIMERS", range(1, 8))


@fault("each applet numbers its own timers", _TIMERS, Registry, "allocate_timer")
def timers_overlap(original: Original, registry: Registry, entry: Entry) -> Any:
    with mock.patch.object(registry, "entries", [entry]):
        return original(registry, entry)


fault(
    "another applet's timer can be released",
    "ts51013/6.3.10.3",
    Entry,
    "release_timer",
    when=lambda entry, timer: timer not in entry.timers,
)(skipped)


def _asks_for(identifier: int) -> Condition:
    return lambda _registry, asked: any(wanted == identifier for _, wanted in asked.menus)


def _card_chooses_from(name: str, areas: str, asked: int, pool: range) -> None:
    @fault(name, areas, Registry, "_menu_slots", _asks_for(asked))
    def slots(original: Original, registry: Registry, allowance: Allowance) -> Any:
        with mock.patch.object(registry_module, "_SYSTEM_ITEM_IDENTIFIERS", pool):
            return original(registry, allowance)


_card_chooses_from("identifier 128 is granted", f"{_IDENTIFIERS} {_INSTALL}", 128, range(129, 256))
_card_chooses_from("identifier 127 is refused", _IDENTIFIERS, 127, range(127, 256))
_card_chooses_from("the card's choice starts at 129", _IDENTIFIERS, 0, range(129, 256))


@fault("an identifier is given twice", _IDENTIFIERS, Registry, "_menu_slots")
def identifiers_overlap(original: Original, registry: Registry, allowance: Allowance) -> Any:
    with mock.patch.object(registry, "entries", []):
        return original(registry, allowance)


_DELETED: list[Entry] = []


@fault("a deleted applet's identifier stays taken", _IDENTIFIERS, Registry, "remove")
def remembered(original: Original, registry: Registry, entry: Entry) -> None:
    original(registry, entry)
    _DELETED.append(entry)


@remembered.also(Registry, "_menu_slots", when=lambda *_call: bool(_DELETED))
def still_taken(original: Original, registry: Registry, allowance: Allowance) -> Any:
    with mock.patch.object(registry, "entries", registry.entries + _DELETED):
        return original(registry, allowance)


def _placed(name: str, position_of: Callable[[int], int]) -> None:
    @fault(name, _POSITIONS, Registry, "_menu_slots")
    def slots(original: Original, registry: Registry, allowance: Allowance) -> Any:
        return tuple((position_of(asked), item) for asked, item in original(registry, allowance))


_placed("each new entry goes first", lambda _asked: 1)
_placed("each new entry goes last", lambda _asked: 0)
_placed("position 0 is the first", lambda asked: asked or 1)


@fault(
    "an applet can make an entry too many",
    _ENTRIES,
    Registry,
    "add_item",
    when=lambda _registry, entry, _item: len(entry.items) == len(entry.menu_slots),
)
def extra_slot(original: Original, registry: Registry, entry: Entry, item: MenuItem) -> Any:
    entry.menu_slots += registry._menu_slots(replace(entry.allowance, menus=((0, 0),)))
    return original(registry, entry, item)


@fault("an applet can make an entry too few", _ENTRIES, Registry, "_menu_slots")
def slot_missing(original: Original, registry: Registry, allowance: Allowance) -> Any:
    return original(registry, allowance)[:-1]
