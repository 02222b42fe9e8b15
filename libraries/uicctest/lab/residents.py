"""What `uicctest doctor` says of the applets that are on the card already."""

from __future__ import annotations

from collections.abc import Iterator

from uicctest.bench.bench import Bench
from uicctest.codec.cat import CommandType, Event, read_alpha
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import show
from uicctest.lab.contact import FAULTS
from uicctest.lab.findings import Finding, Level

_EFFECT = (
    "The campaigns leave these out of their checks. A case that needs a timer, a menu\n"
    "identifier or a control event that a resident has, or the whole menu, is not applicable."
)


def resident_findings(bench: Bench, may_list: bool) -> Iterator[Finding]:
    """Which timers and control events they hold is not tried: that takes an installation."""
    try:
        found = bench.residents.look(may_list=may_list)
    except FAULTS as fault:
        yield Finding(Level.NOTE, "residents", f"not known: {fault}")
        return
    listed = (CommandType.SET_UP_MENU, CommandType.SET_UP_EVENT_LIST)
    facts = {
        "applications": "\n".join(show(entry.aid) for entry in found.applications),
        "menu": ", ".join(map(_item, found.menu)),
        "events": ", ".join(map(Event.label, found.events)),
        "at start-up": ", ".join(each.name for each in found.start_up if each.type not in listed),
    }
    yield from (Finding(Level.NOTE, subject, text) for subject, text in facts.items() if text)
    if found:
        yield Finding(Level.NOTE, "effect", _EFFECT)


def _item(item: bytes) -> str:
    try:
        return f"{item[0]:02X}:{read_alpha(item[1:])!r}"
    except CodecError:
        return f"{item[0]:02X}:{show(item[1:])}"
