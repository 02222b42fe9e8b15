"""Runs processToolkit, with the handlers that the event allows (TS 102 241 6.1 and 6.6)."""

from __future__ import annotations

import logging
from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any, TypeAlias

from uicctest.codec.apdu import Response
from uicctest.codec.hexstring import show
from uicctest.codec.status import Sw
from uicctest.simulator.choices import Choices
from uicctest.simulator.task import Task
from uicctest.simulator.toolkit import events
from uicctest.simulator.toolkit.errors import Reason, ToolkitError
from uicctest.simulator.toolkit.events import Envelope, Event
from uicctest.simulator.toolkit.handlers import MAX_RESPONSE, TlvList
from uicctest.simulator.toolkit.registry import Entry, Family
from uicctest.simulator.vm.classes import JavaError
from uicctest.simulator.vm.errors import VmFault
from uicctest.simulator.vm.framework import ISO_EXCEPTION
from uicctest.simulator.vm.heap import JavaObject
from uicctest.simulator.vm.javacard import JavaCard

_log = logging.getLogger("uicctest.simulator")
# Of getShareableInterfaceObject: TS 102 241 6.7.0, TS 43.019 7.2.
_INTERFACE_PARAMETER = {Family.UICC: 1, Family.SIM: 0}

Delivery: TypeAlias = tuple[Entry, Envelope | None]


class Handler(Enum):
    """The system handlers."""

    ENVELOPE = auto()
    USAT_ENVELOPE = auto()  # the same list, with a selection of its own (TS 31.130 6.6)
    ENVELOPE_RESPONSE = auto()
    PROACTIVE = auto()
    PROACTIVE_RESPONSE = auto()


@dataclass(slots=True)
class Outcome:
    """What the applets of one event have to say before the terminal's command is answered."""

    posted: bytes | None = None
    accepted: bool = True
    status: int | None = None  # that an applet threw, and that the terminal is to get
    is_open: bool = True
    needs_data_to_refuse: bool = False

    def response(self) -> Response:
        if self.status is not None:
            return Response(sw=self.status)
        if self.accepted or (self.needs_data_to_refuse and not self.posted):
            return Response(self.posted or b"")
        return Response(self.posted or b"", Sw.WARNING)


@dataclass(eq=False, slots=True)
class Activation:
    """One call of processToolkit. An applet that is re-entered has several."""

    entry: Entry
    event: Event
    outcome: Outcome
    handlers: dict[Handler, TlvList]
    scratch: dict[Any, Any] = field(default_factory=dict)  # what other APIs keep for this call
    after_send: dict[Handler, TlvList] = field(default_factory=dict)  # available from then on

    def handler(self, kind: Handler) -> TlvList:
        if kind not in self.handlers:
            raise ToolkitError(Reason.HANDLER_NOT_AVAILABLE)
        return self.handlers[kind]

    def post(self, data: bytes, accepted: bool) -> None:
        self.outcome.posted = data
        # A control envelope has no negative acknowledgement (TS 102 241 6.5).
        ignored = self.event in events.CONTROL_EVENTS and self.entry.family is Family.UICC
        self.outcome.accepted = accepted or ignored
        self.close_response()

    def close_response(self) -> None:
        self.outcome.is_open = False
        self.handlers.pop(Handler.ENVELOPE_RESPONSE, None)


class Triggering:
    """Triggers the applets of an event one after the other."""

    def __init__(self, vm: JavaCard, can_send: Callable[[], bool], choices: Choices) -> None:
        self._choices = choices
        self._vm = vm
        self._can_send = can_send
        self.running: Activation | None = None
        self.unfinished: list[Activation] = []

    def deliver(
        self,
        event: Event,
        deliveries: Sequence[Delivery],
        outcome: Outcome,
        capacity: int = MAX_RESPONSE,
    ) -> Task[None]:
        for entry, envelope in deliveries:
            # An earlier applet's proactive session may have changed the registration.
            if not entry.is_triggered_by(event):
                continue
            if event is Event.PROACTIVE_HANDLER_AVAILABLE:
                entry.clear_event(event)
            handlers = self._handlers(event, envelope, outcome, capacity)
            activation, late = (
                Activation(entry, event, outcome, handlers),
                Handler.PROACTIVE_RESPONSE,
            )
            is_late = self._choices.late_response_handler and entry.family is Family.SIM
            if is_late and late in handlers:  # TS 43.019 6.6
                activation.after_send[late] = handlers.pop(late)
            try:
                yield from self._run(activation)
            except (JavaError, VmFault) as error:
                _log.info("Applet %s ended %s with %s", show(entry.aid), event.name, error)
                if len(deliveries) == 1 and isinstance(error, JavaError):
                    outcome.status = _status_for_terminal(entry, event, error)

    def _handlers(
        self, event: Event, envelope: Envelope | None, outcome: Outcome, capacity: int
    ) -> dict[Handler, TlvList]:
        handlers, sizes = {}, self._choices
        if envelope:
            for kind in (Handler.ENVELOPE, Handler.USAT_ENVELOPE):
                handlers[kind] = TlvList(envelope.body, sizes.envelope_handler_size, envelope.tag)
        if event in events.WITH_RESPONSE_HANDLER and outcome.is_open:
            handlers[Handler.ENVELOPE_RESPONSE] = TlvList(
                capacity=min(capacity, sizes.envelope_response_handler_size)
            )
        if event not in events.WITHOUT_PROACTIVE_HANDLER and self._can_send():
            handlers[Handler.PROACTIVE] = TlvList(capacity=sizes.proactive_handler_size)
            handlers[Handler.PROACTIVE_RESPONSE] = TlvList(
                capacity=sizes.proactive_response_handler_size
            )
        return handlers

    def _run(self, activation: Activation) -> Task[None]:
        """Run the applet. It is `running` only while it is not waiting for the terminal."""
        entry = activation.entry
        target = entry.toolkit_object = entry.toolkit_object or self._toolkit_object(entry)
        if target is None or entry.interface is None:
            _log.info(
                "Applet %s is not triggered: its getShareableInterfaceObject(null, %d) gives no "
                "ToolkitInterface object (TS 102 241 6.7.0)",
                show(entry.aid),
                _INTERFACE_PARAMETER[entry.family],
            )
            return
        applet, event = self._vm.applets[entry.aid], int(activation.event)

        def is_status(error: JavaError) -> bool:
            return _status_for_terminal(entry, activation.event, error) is not None

        call = self._vm.invoke(
            applet, entry.interface, "processToolkit", event, target=target, is_status=is_status
        )
        response: Any = None
        self.unfinished.append(activation)
        with closing(call):
            try:
                while (command := self._resume(activation, call, response)) is not None:
                    response = yield command
            finally:
                self.unfinished.remove(activation)

    def _resume(self, activation: Activation, call: Task[Any], response: bytes) -> bytes | None:
        previous, self.running = self.running, activation
        try:
            return call.send(response)
        except StopIteration:
            return None
        finally:
            self.running = previous

    def _toolkit_object(self, entry: Entry) -> JavaObject | None:
        applet = self._vm.applets[entry.aid]
        found = self._vm.shareable(applet, None, _INTERFACE_PARAMETER[entry.family])
        if found is None and entry.family is Family.SIM:
            found = applet.object  # TS 43.019 4.1: the applet itself implements the interface
        return found if found and entry.interface and found.cls.is_a(entry.interface) else None


def _status_for_terminal(entry: Entry, event: Event, error: JavaError) -> int | None:
    """TS 102 241 6.1.1 and TS 31.130 6.1.1 let two statuses through, TS 43.019 6.2 none."""
    if entry.family is Family.SIM or not error.cls.is_a(ISO_EXCEPTION):
        return None
    sw = error.reason & 0xFFFF
    if sw == Sw.TOOLKIT_BUSY or (sw >> 8 == 0x6F and event is Event.FORMATTED_SMS_PP_ENV):
        return sw
    return None
