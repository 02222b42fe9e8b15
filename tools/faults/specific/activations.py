"""What the faults in one call of processToolkit share."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeAlias

from faults.mutant import Condition, Original
from faults.specific.declaring import Fault, fault
from uicctest.simulator.task import Task
from uicctest.simulator.toolkit.events import Event
from uicctest.simulator.toolkit.triggering import Activation, Handler, Triggering

Alteration: TypeAlias = Callable[[Triggering, Activation], object]

# TS 31.130 table 1, as far as TS 31.213 has rows for it.
USIM_EVENTS = (
    Event.FORMATTED_SMS_PP_ENV,
    Event.FORMATTED_SMS_PP_UPD,
    Event.UNFORMATTED_SMS_PP_ENV,
    Event.UNFORMATTED_SMS_PP_UPD,
    Event.FORMATTED_SMS_CB,
    Event.UNFORMATTED_SMS_CB,
    Event.FORMATTED_USSD,
    Event.UNFORMATTED_USSD,
    Event.MO_SHORT_MESSAGE_CONTROL,
    Event.IWLAN_ACCESS_STATUS,
)
HANDLER_NAMES = {
    Handler.ENVELOPE: "EnvelopeHandler",
    Handler.USAT_ENVELOPE: "USATEnvelopeHandler",
    Handler.ENVELOPE_RESPONSE: "EnvelopeResponseHandler",
    Handler.PROACTIVE: "ProactiveHandler",
    Handler.PROACTIVE_RESPONSE: "ProactiveResponseHandler",
}


def is_for(event: Event) -> Condition:
    return lambda _triggering, activation: activation.event is event


def is_nested(triggering: Triggering, _activation: Activation) -> bool:
    """Say whether an applet waits in send() meanwhile."""
    return bool(triggering.unfinished)


def at_triggering(
    name: str, areas: str, when: Condition | None = None
) -> Callable[[Alteration], Fault]:
    """Declare a fault that alters things just before processToolkit is called."""

    def declare(alter: Alteration) -> Fault:
        def run(original: Original, triggering: Triggering, activation: Activation) -> Task[None]:
            alter(triggering, activation)
            yield from original(triggering, activation)

        return fault(name, areas, Triggering, "_run", when)(run)

    return declare


def after_sending(name: str, areas: str) -> Callable[[Callable[[Activation], object]], Fault]:
    """Declare a fault that alters things just before send() returns."""

    def declare(alter: Callable[[Activation], object]) -> Fault:
        def resume(
            original: Original, triggering: Triggering, activation: Activation, *rest: object
        ) -> object:
            alter(activation)
            return original(triggering, activation, *rest)

        return fault(name, areas, Triggering, "_resume", lambda *call: bool(call[-1]))(resume)

    return declare
