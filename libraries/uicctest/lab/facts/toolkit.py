"""The needs that resident applets and the toolkit's handlers decide."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

from uicctest.bench.bench import Bench
from uicctest.bench.probe import fields_for
from uicctest.codec.cat import Envelope
from uicctest.lab.facts.lack import Lack, unless
from uicctest.probe.wire import Moment
from uicctest.terminal.toolkit.residents import Residents

_UNASSIGNED_TAG = 0x01
_ASK = "(--with-probe asks)"


@dataclass(frozen=True)
class ToolkitFacts:
    """They hold for one kind of session, which the caller has started."""

    bench: Bench
    may_list: bool
    with_probe: bool
    """Only an applet can see the free timers, the control events and a handler's size."""
    _capacities: dict[str, int | None] = field(default_factory=dict)

    def menu_item(self, identifier: str) -> Lack | None:
        is_free = int(identifier, 16) not in self._residents.item_identifiers
        return unless(is_free, f"a resident has the menu identifier {identifier.upper()}")

    def empty_menu(self) -> Lack | None:
        return unless(not self._residents.menu, "a resident has a menu entry")

    def no_help(self) -> Lack | None:
        return unless(not self._residents.has_help, "a resident offers help")

    def free_event(self, *events: str) -> Lack | None:
        is_any_free = any(int(event, 16) not in self._residents.events for event in events)
        return unless(is_any_free, f"residents have the events {' and '.join(events)}")

    def quiet_event(self, _event: str) -> None:
        """A resident's command fails such a test, and does not skip it: see `lab/residents.py`."""

    def timers(self, count: str) -> Lack | None:
        if self._residents and not self.with_probe:
            return Lack(f"residents hold timers {_ASK}", is_sure=False)
        free = len(self._residents.free_timers)
        return unless(free >= int(count), f"residents leave {free} of the timers")

    def control_event(self, name: str) -> Lack | None:
        if self._residents and not self.with_probe:
            return Lack(f"a resident has call control or MO SMS control {_ASK}", is_sure=False)
        event = f"EVENT_{name}_BY"
        return unless(event not in self._residents.taken_events, f"a resident has {event}_SIM")

    def handler(self, name: str, size: str) -> Lack | None:
        if not self.with_probe:
            return Lack(f"a handler is smaller than they need {_ASK}", is_sure=False)
        if name not in self._capacities:
            self._capacities[name] = self._capacity(name)
        if (capacity := self._capacities[name]) is None:
            return Lack(f"the {name} holds less than {size} bytes", is_sure=False)
        return unless(capacity >= int(size), f"the {name} holds {capacity} bytes")

    @cached_property
    def _residents(self) -> Residents:
        residents = self.bench.residents
        return residents.find() if self.with_probe else residents.look(may_list=self.may_list)

    def _capacity(self, handler: str) -> int | None:
        _ = self._residents  # they are measured before any probe is installed
        probe, terminal = self.bench.probe, self.bench.terminal
        applet = probe.declare("Surveyor")
        try:
            probe.install(applet, fields_for(applet), ["EVENT_UNRECOGNIZED_ENVELOPE"], [], True)
            probe.client.open_block(applet, Moment.ANY_EVENT)
            call = probe.client.queue(f"{handler}.getCapacity", (), {})
            terminal.send_envelope(Envelope.build(_UNASSIGNED_TAG))
            terminal.answer_all()
            probe.client.read()
        finally:
            probe.checks.begin_test()
            probe.client.forget(applet)
        return call.outcome.value if call.outcome and not call.outcome.exception else None
