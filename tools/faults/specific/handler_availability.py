"""A system handler is there when it must not be, or the reverse."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from faults.mutant import Condition, Original
from faults.specific.activations import (
    HANDLER_NAMES,
    USIM_EVENTS,
    after_sending,
    at_triggering,
    is_for,
    is_nested,
)
from faults.specific.declaring import fault
from uicctest.simulator.api.toolkit import binder
from uicctest.simulator.toolkit.errors import ToolkitError
from uicctest.simulator.toolkit.events import SIM_EVENTS, WITH_RESPONSE_HANDLER, Event
from uicctest.simulator.toolkit.handlers import MAX_PROACTIVE_LIST, TlvList
from uicctest.simulator.toolkit.triggering import Activation, Handler, Outcome, Triggering
from uicctest.simulator.vm.heap import JavaObject
from uicctest.simulator.vm.javacard import JavaCard

_RESPONSE = Handler.ENVELOPE_RESPONSE
_RESPONSE_AREAS = "ts31213/5.3.1.4 ts51013/6.3.1.4"
_WITHOUT_ENVELOPE = {Event.FIRST_COMMAND, Event.PROFILE_DOWNLOAD, Event.STATUS_COMMAND}
_AREAS = {
    Handler.PROACTIVE: "ts31213/5.3.1.1 ts51013/6.3.1.1",
    Handler.PROACTIVE_RESPONSE: "ts31213/5.3.1.2 ts51013/6.3.1.2",
    Handler.ENVELOPE: "ts31213/5.3.1.3 ts51013/6.3.1.3",
    Handler.USAT_ENVELOPE: "ts31213/5.3.1.5",
}


def _withhold(kind: Handler, areas: str, occasion: str, when: Condition) -> None:
    @at_triggering(f"no {HANDLER_NAMES[kind]} {occasion}", areas, when)
    def withheld(_triggering: Triggering, activation: Activation) -> None:
        activation.handlers.pop(kind, None)


def _grant(kind: Handler, areas: str, occasion: str, when: Condition) -> None:
    def is_absent(triggering: Triggering, activation: Activation) -> bool:
        return kind not in activation.handlers and when(triggering, activation)

    @at_triggering(f"{HANDLER_NAMES[kind]} available {occasion}", areas, is_absent)
    def granted(_triggering: Triggering, activation: Activation) -> None:
        activation.handlers[kind] = TlvList(capacity=MAX_PROACTIVE_LIST)


def _table_is_wrong(
    kind: Handler, area: str, *, due: Iterable[Event] = (), undue: Iterable[Event] = ()
) -> None:
    """One wrong cell of the table of handlers and events, for each of these events."""
    for event in sorted(due):
        _withhold(kind, area, f"on {event.name}", is_for(event))
    for event in sorted(undue):
        _grant(kind, area, f"on {event.name}", is_for(event))


_SIM_PROACTIVE = SIM_EVENTS - {Event.FIRST_COMMAND}
_table_is_wrong(
    Handler.PROACTIVE, "ts51013/6.3.1.1", due=_SIM_PROACTIVE, undue=[Event.FIRST_COMMAND]
)
_table_is_wrong(Handler.PROACTIVE_RESPONSE, "ts51013/6.3.1.2", due=_SIM_PROACTIVE)
_table_is_wrong(
    Handler.ENVELOPE, "ts51013/6.3.1.3", due=SIM_EVENTS - _WITHOUT_ENVELOPE, undue=_WITHOUT_ENVELOPE
)
for _area, _events in (("ts51013/6.3.1.4", SIM_EVENTS), ("ts31213/5.3.1.4", set(USIM_EVENTS))):
    _table_is_wrong(
        _RESPONSE,
        _area,
        due=_events & WITH_RESPONSE_HANDLER,
        undue=_events - WITH_RESPONSE_HANDLER,
    )
_table_is_wrong(Handler.ENVELOPE, "ts31213/5.3.1.3", due=USIM_EVENTS)
_table_is_wrong(Handler.USAT_ENVELOPE, "ts31213/5.3.1.5", due=USIM_EVENTS)
for _kind, _area in (
    (Handler.PROACTIVE, "ts31213/5.3.1.1"),
    (Handler.PROACTIVE_RESPONSE, "ts31213/5.3.1.2"),
):
    _table_is_wrong(_kind, _area, due=USIM_EVENTS)
    for _event in USIM_EVENTS:
        _grant(_kind, _area, f"before the terminal profile on {_event.name}", is_for(_event))


def _first_applet_keeps(kind: Handler, areas: str) -> None:
    served: list[Outcome] = []

    @at_triggering(f"{HANDLER_NAMES[kind]} for an event's first applet alone", areas)
    def kept(_triggering: Triggering, activation: Activation) -> None:
        if any(outcome is activation.outcome for outcome in served):
            activation.handlers.pop(kind, None)
        served.append(activation.outcome)


def _send_withdraws(kind: Handler, areas: str) -> None:
    @after_sending(f"no {HANDLER_NAMES[kind]} after send", areas)
    def withdrawn(activation: Activation) -> None:
        activation.handlers.pop(kind, None)


def _comes_empty(kind: Handler, areas: str) -> None:
    @at_triggering(f"{HANDLER_NAMES[kind]} available but empty", areas)
    def emptied(_triggering: Triggering, activation: Activation) -> None:
        if kind in activation.handlers:
            activation.handlers[kind].replace()


for _kind, _areas in (*_AREAS.items(), (_RESPONSE, _RESPONSE_AREAS)):
    _first_applet_keeps(_kind, _areas)
for _kind in (Handler.ENVELOPE, Handler.USAT_ENVELOPE):
    _comes_empty(_kind, _AREAS[_kind])
_send_withdraws(Handler.PROACTIVE, "ts31213/5.3.1.1 ts51013/6.3.2.1")
_send_withdraws(Handler.ENVELOPE, "ts31213/5.3.2.2 ts51013/6.3.2.3")
_send_withdraws(Handler.USAT_ENVELOPE, "ts31213/5.3.2.3")

for _kind in (Handler.ENVELOPE, Handler.USAT_ENVELOPE):
    _withhold(_kind, "ts31213/5.3.1.6", "during a proactive session", is_nested)
_withhold(
    _RESPONSE,
    "ts31213/5.3.1.6 ts31213/5.3.5.1 ts51013/6.3.1.4 ts51013/6.3.7.1 ts51013/6.3.7.2",
    "during a proactive session",
    is_nested,
)
_grant(_RESPONSE, "ts31213/5.3.1.6", "on any event during a proactive session", is_nested)


@fault("EnvelopeResponseHandler available after post", _RESPONSE_AREAS, Activation, "post")
def outlasts_post(original: Original, activation: Activation, *arguments: Any) -> None:
    handler = activation.handlers[_RESPONSE]
    original(activation, *arguments)
    activation.handlers[_RESPONSE] = handler


@after_sending("EnvelopeResponseHandler available after send", _RESPONSE_AREAS)
def outlasts_send(activation: Activation) -> None:
    activation.handlers[_RESPONSE] = TlvList(capacity=MAX_PROACTIVE_LIST)


@fault(
    "EnvelopeResponseHandler available to the next applet after post",
    _RESPONSE_AREAS,
    Activation,
    "post",
)
def reopened_after_post(original: Original, activation: Activation, *arguments: Any) -> None:
    original(activation, *arguments)
    activation.outcome.is_open = True


@after_sending("EnvelopeResponseHandler available to the next applet after send", _RESPONSE_AREAS)
def reopened_after_send(activation: Activation) -> None:
    activation.outcome.is_open = True


@fault(
    "a kept reference to the EnvelopeResponseHandler stays usable",
    _RESPONSE_AREAS,
    binder,
    "_subject",
    when=lambda _vm, this: this.state is _RESPONSE,
)
def checked_by_getter_alone(original: Original, vm: JavaCard, this: JavaObject) -> Any:
    try:
        return original(vm, this)
    except ToolkitError:
        return TlvList(capacity=MAX_PROACTIVE_LIST)
