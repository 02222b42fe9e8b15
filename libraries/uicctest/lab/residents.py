"""What `uicctest doctor` says of the applets that are on the card already."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from uicctest.bench.bench import Bench
from uicctest.campaigns.case_needs import Need
from uicctest.codec.cat import CommandType, Event, read_alpha
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import show
from uicctest.lab.contact import FAULTS
from uicctest.lab.findings import Finding, Level
from uicctest.lab.needs import Demand
from uicctest.terminal.toolkit.residents import Residents

_LISTS = (CommandType.SET_UP_MENU, CommandType.SET_UP_EVENT_LIST)
_CURE = "Such a failure is not the card's: have the applet locked or deleted, or waive the test."


def resident_findings(bench: Bench, demands: Sequence[Demand], may_list: bool) -> Iterator[Finding]:
    try:
        found = bench.residents.look(may_list=may_list)
        bench.terminal.send_status()
        polled = bench.terminal.answer_all()
    except FAULTS as fault:
        yield Finding(Level.NOTE, "residents", f"not known: {fault}")
        return
    facts = {
        "applications": "\n".join(show(entry.aid) for entry in found.applications),
        "menu": ", ".join(map(_item, found.menu)),
        "events": ", ".join(map(Event.label, found.events)),
        "at start-up": ", ".join(each.name for each in found.start_up if each.type not in _LISTS),
    }
    yield from (Finding(Level.NOTE, subject, text) for subject, text in facts.items() if text)
    if polled:
        sent = ", ".join(each.name for each in polled)
        text = f"{_who(found)} answers STATUS with {sent}. That fails the tests that poll the card."
        yield Finding(Level.NOTE, "warning", f"{text}\n{_CURE}", is_long=True)
    if exposed := list(_exposed(found, demands)):
        text = (
            f"{_who(found)} is triggered by events that tests send. If it then sends a proactive "
            "command, these tests can fail. No event is tried here, as the applet may act on it."
        )
        yield Finding(Level.NOTE, "warning", "\n".join([text, *exposed, _CURE]), is_long=True)


def _who(found: Residents) -> str:
    """The card does not tell which of its applets has an event."""
    names = [entry.aid.hex().upper() for entry in found.applications]
    if len(names) > 1:
        return f"One of the applets {', '.join(names)}"
    return f"The applet {names[0]}" if names else "A resident that GET STATUS has not named"


def _exposed(found: Residents, demands: Sequence[Demand]) -> Iterator[str]:
    needs = [Need("quiet_event", f"{event:02X}") for event in found.events]
    for demand in demands:
        if numbers := {number for need in needs for number in demand.case_needs.get(need, ())}:
            yield f"{demand.title}: {demand.cases.tests.in_words(numbers)}"


def _item(item: bytes) -> str:
    try:
        return f"{item[0]:02X}:{read_alpha(item[1:])!r}"
    except CodecError:
        return f"{item[0]:02X}:{show(item[1:])}"
