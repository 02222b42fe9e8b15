"""An applet's exception has the wrong consequences."""

from __future__ import annotations

from typing import Any

from faults.mutant import Change, Condition, Original
from faults.specific.activations import is_for
from faults.specific.declaring import fault, returning, skipped
from uicctest.codec.status import Sw
from uicctest.simulator.task import Task
from uicctest.simulator.toolkit import triggering
from uicctest.simulator.toolkit.events import Event
from uicctest.simulator.toolkit.triggering import Activation, Outcome, Triggering
from uicctest.simulator.vm.classes import JavaError
from uicctest.simulator.vm.framework import ISO_EXCEPTION

_SEVERAL_APPLETS = "ts31213/5.3.3.2 ts51013/6.3.5.2"


def _ends_the_event(event: Event, areas: str) -> None:
    ended: list[Outcome] = []

    @fault(f"an exception ends {event.name}", areas, Triggering, "_run", is_for(event))
    def run(original: Original, runner: Triggering, activation: Activation) -> Task[None]:
        if not any(outcome is activation.outcome for outcome in ended):
            try:
                yield from original(runner, activation)
            except JavaError:
                ended.append(activation.outcome)


for _event in (
    Event.UNFORMATTED_SMS_PP_ENV,
    Event.UNFORMATTED_SMS_PP_UPD,
    Event.UNFORMATTED_SMS_CB,
):
    _ends_the_event(_event, _SEVERAL_APPLETS)
_ends_the_event(Event.UNFORMATTED_USSD, "ts31213/5.3.3.2")
for _event in (
    Event.STATUS_COMMAND,
    Event.PROFILE_DOWNLOAD,
    Event.UNRECOGNIZED_ENVELOPE,
    Event.MT_CALL,
):
    _ends_the_event(_event, "ts51013/6.3.5.2")


@fault(
    "an exception among several applets reaches the terminal",
    f"ts31213/5.3.3.1 {_SEVERAL_APPLETS}",
    Triggering,
    "_run",
    when=is_for(Event.UNFORMATTED_SMS_PP_ENV),
)
def passed_on(original: Original, runner: Triggering, activation: Activation) -> Task[None]:
    try:
        yield from original(runner, activation)
    except JavaError as error:
        is_status = error.cls.is_a(ISO_EXCEPTION)
        activation.outcome.status = error.reason & 0xFFFF if is_status else Sw.TECHNICAL_PROBLEM


def _lone_applet(name: str, when: Condition, change: Change) -> None:
    fault(name, "ts31213/5.3.3.1", triggering, "_status_for_terminal", when)(change)


def _is_iso(_entry: Any, _event: Event, error: JavaError) -> bool:
    return error.cls.is_a(ISO_EXCEPTION)


def _busy_is_hidden(event: Event) -> None:
    _lone_applet(f"busy is hidden on {event.name}", lambda _entry, on, _error: on is event, skipped)


for _event in (Event.FORMATTED_SMS_PP_ENV, Event.UNFORMATTED_SMS_CB, Event.FORMATTED_USSD):
    _busy_is_hidden(_event)
_lone_applet(
    "any ISOException reaches the terminal", _is_iso, lambda *call: call[-1].reason & 0xFFFF
)
_lone_applet(
    "an exception of another class gives 6F 00",
    lambda *call: not _is_iso(*call),
    returning(Sw.TECHNICAL_PROBLEM),
)
