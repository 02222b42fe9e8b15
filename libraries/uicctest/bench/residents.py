"""Asks the card what its resident applets hold, and skips the cases that need the same."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

from uicctest.bench.probe import fields_for
from uicctest.codec.gp.registry import Entry, Privilege, Subset
from uicctest.errors import CannotRun, CardFault, NotApplicable, UsageError
from uicctest.probe.calls import Call
from uicctest.probe.wire import Moment
from uicctest.terminal.toolkit.residents import ALL_TIMERS, NO_RESIDENTS, Residents

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench

# Only one applet can have each (TS 43.019 6.2). The APIs end the names in _SIM or _NAA.
_EXCLUSIVE_EVENTS = {"EVENT_CALL_CONTROL_BY": 9, "EVENT_MO_SHORT_MESSAGE_CONTROL_BY": 10}


def _not_applicable(what: str) -> NotApplicable:
    return NotApplicable(
        f"{what}. No initial condition forbids resident applets (as in TS 51.013 4.4)."
    )


class ResidentApplets:
    def __init__(self, bench: Bench) -> None:
        self._bench = bench
        self.set_aside = NO_RESIDENTS
        """What the running suite's checks leave out."""
        self._found: dict[bool, Residents] = {}

    def look(self, *, may_list: bool = True) -> Residents:
        """Start a session and see what the card shows. Nothing is installed."""
        session = self._bench.session
        with self._bench.link.housekeeping():
            session.start()
            start_up = session.terminal.answer_all()
            return Residents(start_up, self._applications() if may_list else [])

    def find(self) -> Residents:
        """Ask once for each kind of session, so that what a faulty card keeps of ours shows."""
        is_gsm = self._bench.link.is_gsm
        if is_gsm not in self._found:
            if self._bench.has_built("probe") and self._bench.probe.client.instances:
                raise UsageError("Set the resident applets aside before a probe is installed.")
            self._found[is_gsm] = self._measure()
        return self._found[is_gsm]

    def _measure(self) -> Residents:
        """A card that shows no resident owes the tests every timer and event: it is not tried."""
        if not self.look():
            return NO_RESIDENTS
        timers, events = list(ALL_TIMERS), list[str]()
        with suppress(CannotRun):  # the options statement denies the probe's API
            timers, events = self._try_resources()
        found = self.look()  # loading the probe has removed what a killed run left
        return replace(found, free_timers=timers, taken_events=events) if found else NO_RESIDENTS

    def _applications(self) -> list[Entry]:
        known = set(self._bench.profile.aids.values())
        with suppress(CardFault):  # the commands at start-up still tell of most residents
            return [
                entry
                for entry in self._bench.manager.entries(Subset.APPLICATIONS)
                if entry.aid not in known and not _is_security_domain(entry)
            ]
        return []

    def _try_resources(self) -> tuple[list[int], list[str]]:
        """Return the free timers and the taken events. A wrong answer is left for the tests."""
        probe = self._bench.probe
        client, applet = probe.client, probe.declare("Surveyor")
        client.open_block(applet, Moment.INSTALLATION)
        allocations = [client.queue("ToolkitRegistry.allocateTimer", (), {}) for _ in ALL_TIMERS]
        registrations = {
            name: client.queue("ToolkitRegistry.setEvent", (number,), {})
            for name, number in _EXCLUSIVE_EVENTS.items()
        }
        with suppress(CardFault):
            probe.install(applet, fields_for(applet, timers=len(ALL_TIMERS)), [], [], answer=True)
        probe.checks.begin_test()
        with self._bench.link.housekeeping():
            client.forget(applet)
        outcomes = [call.outcome for call in allocations if call.outcome]
        free = sorted({each.value for each in outcomes if not each.exception} & {*ALL_TIMERS})
        refused = sum(_threw(call, "NO_TIMER_AVAILABLE") for call in allocations)
        return (
            free if len(free) + refused == len(ALL_TIMERS) else list(ALL_TIMERS),
            [n for n, call in registrations.items() if _threw(call, "EVENT_ALREADY_REGISTERED")],
        )

    def require_timers(self, count: int) -> None:
        if count > (free := len(self.set_aside.free_timers)):
            raise _not_applicable(f"the case needs {count} timers, and residents leave {free}")

    def require_items(self, identifiers: Iterable[int]) -> None:
        if taken := self.set_aside.item_identifiers.intersection(identifiers):
            raise _not_applicable(f"a resident has the menu identifier {min(taken):02X}")

    def require_empty_menu(self) -> None:
        if self.set_aside.menu:
            raise _not_applicable("the case needs the whole menu, and a resident has an entry")

    def require_no_help(self) -> None:
        if self.set_aside.has_help:
            raise _not_applicable("the case needs a menu without help, and a resident offers it")

    def require_events(self, cells: Iterable[object]) -> None:
        """Each cell is an event's name or a list of them."""
        written = " ".join(map(str, cells))
        for name in self.set_aside.taken_events:
            if name in written:
                raise _not_applicable(f"a resident has {name}_SIM, which only one applet can have")


def _is_security_domain(entry: Entry) -> bool:
    first_byte = (entry.privileges or b"\0")[:1]
    return Privilege.SECURITY_DOMAIN in Privilege.parse(first_byte)


def _threw(call: Call, reason: str) -> bool:
    outcome, reasons = call.outcome, call.values.api.constants["ToolkitException"]
    thrown = (outcome.exception, outcome.reason) if outcome else None
    return thrown == ("ToolkitException", reasons[reason])
