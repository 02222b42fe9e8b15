"""An event reaches the wrong applets, or comes at the wrong time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any
from unittest import mock

from faults.mutant import Condition, Original
from faults.specific.activations import USIM_EVENTS, is_for
from faults.specific.declaring import Fault, fault, returning, skipped, skipped_task
from uicctest.codec.apdu import Command, Response
from uicctest.codec.cat import EnvelopeTag
from uicctest.codec.status import Sw
from uicctest.simulator.task import Task
from uicctest.simulator.toolkit import translator
from uicctest.simulator.toolkit.events import CHANNEL_EVENTS, RESOURCE_EVENTS, Envelope, Event
from uicctest.simulator.toolkit.polling import Polling
from uicctest.simulator.toolkit.registry import POLL_NO_DURATION, Entry, Registry
from uicctest.simulator.toolkit.runtime import ToolkitRuntime
from uicctest.simulator.toolkit.triggering import Delivery, Triggering

_AREAS = {
    Event.PROFILE_DOWNLOAD: "ts51013/6.3.3.1",
    Event.MENU_SELECTION: "ts51013/6.3.3.2",
    Event.MENU_SELECTION_HELP_REQUEST: "ts51013/6.3.3.3",
    Event.FORMATTED_SMS_PP_ENV: "ts51013/6.3.3.4 ts31213/5.3.4.1",
    Event.UNFORMATTED_SMS_PP_ENV: "ts51013/6.3.3.5 ts31213/5.3.4.2",
    Event.CALL_CONTROL: "ts51013/6.3.3.6",
    Event.MO_SHORT_MESSAGE_CONTROL: "ts51013/6.3.3.7",
    Event.TIMER_EXPIRATION: "ts51013/6.3.3.8",
    Event.UNFORMATTED_SMS_CB: "ts51013/6.3.3.9 ts31213/5.3.4.6",
    Event.MT_CALL: "ts51013/6.3.3.10",
    Event.CALL_CONNECTED: "ts51013/6.3.3.11",
    Event.CALL_DISCONNECTED: "ts51013/6.3.3.12",
    Event.LOCATION_STATUS: "ts51013/6.3.3.13",
    Event.USER_ACTIVITY: "ts51013/6.3.3.14",
    Event.IDLE_SCREEN_AVAILABLE: "ts51013/6.3.3.15",
    Event.CARD_READER_STATUS: "ts51013/6.3.3.16",
    Event.UNRECOGNIZED_ENVELOPE: "ts51013/6.3.3.17",
    Event.STATUS_COMMAND: "ts51013/6.3.3.18",
    Event.FORMATTED_SMS_CB: "ts51013/6.3.3.19 ts31213/5.3.4.5",
    Event.LANGUAGE_SELECTION: "ts51013/6.3.3.20",
    Event.BROWSER_TERMINATION: "ts51013/6.3.3.21",
    Event.FIRST_COMMAND: "ts51013/6.3.3.22",
    Event.DATA_AVAILABLE: "ts51013/6.3.3.23",
    Event.CHANNEL_STATUS: "ts51013/6.3.3.24",
    Event.FORMATTED_SMS_PP_UPD: "ts51013/6.3.3.25 ts31213/5.3.4.3",
    Event.UNFORMATTED_SMS_PP_UPD: "ts51013/6.3.3.26 ts31213/5.3.4.4",
}


def _names(event: Event) -> Condition:
    return lambda _self, named, *_rest, **_named: named == event


def _twice(original: Original, *activation: Any) -> Task[None]:
    yield from original(*activation)
    yield from original(*activation)


def _outlasts_clearing(event: Event, areas: str) -> None:
    """The triggering goes by a list of its own, so isEventSet tells nothing of the fault."""
    listed: set[Entry] = set()

    @fault(f"{event.name} triggers after clearEvent", areas, Entry, "clear_event", _names(event))
    def cleared(original: Original, entry: Entry, number: int) -> None:
        original(entry, number)
        listed.add(entry)

    @cleared.also(Entry, "is_triggered_by", lambda entry, asked: entry in listed and asked is event)
    def still_listed(_original: Original, entry: Entry, _event: Event) -> bool:
        return entry.is_selectable


for _event, _areas in _AREAS.items():
    fault(f"{_event.name} is lost", _areas, Triggering, "_run", is_for(_event))(skipped_task)
    fault(f"{_event.name} comes twice", _areas, Triggering, "_run", is_for(_event))(_twice)
    if _event not in RESOURCE_EVENTS | CHANNEL_EVENTS:
        _outlasts_clearing(_event, _areas)


def _lost_in_session(event: Event, areas: str) -> None:
    def is_in_session(toolkit: ToolkitRuntime, named: Event, *_rest: object) -> bool:
        return named is event and toolkit.in_session

    name = f"{event.name} is lost during a proactive session"

    @fault(name, areas, ToolkitRuntime, "_deliver", is_in_session)
    def lost(original: Original, toolkit: ToolkitRuntime, *_rest: object) -> Any:
        return original(toolkit, event, [])


for _event in USIM_EVENTS:
    _lost_in_session(_event, "ts31213/5.3.1.6")
for _event in (
    Event.PROFILE_DOWNLOAD,
    Event.CALL_CONTROL,
    Event.MO_SHORT_MESSAGE_CONTROL,
    Event.STATUS_COMMAND,
):
    _lost_in_session(_event, _AREAS[_event])


def _busy_in_session(tag: EnvelopeTag, areas: str) -> None:
    fault(
        f"{tag.name} is answered busy during a proactive session",
        areas,
        ToolkitRuntime,
        "_receive",
        when=lambda toolkit, envelope: envelope.tag == tag and toolkit.in_session,
    )(returning(Response(sw=Sw.TOOLKIT_BUSY)))


_busy_in_session(EnvelopeTag.CALL_CONTROL, "ts51013/6.3.3.6 ts51013/6.3.7.1")
_busy_in_session(
    EnvelopeTag.MO_SHORT_MESSAGE_CONTROL,
    "ts51013/6.3.3.7 ts51013/6.3.7.2 ts31213/5.3.1.6 ts31213/5.3.5.1",
)


@fault(
    "an event reaches its first applet alone",
    "ts51013/6.3.3.1 ts51013/6.3.3.18 ts51013/6.3.3.22 ts51013/6.3.5.2",
    ToolkitRuntime,
    "_deliver",
    when=lambda _toolkit, _event, deliveries, *_rest: len(deliveries) > 1,
)
def first_alone(
    original: Original,
    toolkit: ToolkitRuntime,
    event: Event,
    deliveries: Sequence[Delivery],
    *rest: int,
) -> Any:
    return original(toolkit, event, deliveries[:1], *rest)


def _ignores_resource(name: str, event: Event) -> None:
    @fault(name, _AREAS[event], translator, "addressees", lambda named, *_rest: named is event)
    def everyone(
        _original: Original, _event: Event, _envelope: Envelope, registry: Registry, _channels: Any
    ) -> list[Entry]:
        return registry.triggered_by(event)


_ignores_resource("any item triggers every applet with a menu", Event.MENU_SELECTION)
_ignores_resource("any item triggers every applet with help", Event.MENU_SELECTION_HELP_REQUEST)
_ignores_resource("any timer triggers every applet with a timer", Event.TIMER_EXPIRATION)
for _event in sorted(CHANNEL_EVENTS):
    _ignores_resource("any channel triggers every registered applet", _event)


@fault("an item without help takes a help request", "ts51013/6.3.3.3", Registry, "add_item")
def help_for_all(original: Original, registry: Registry, entry: Entry, item: Any) -> Any:
    offers_help = item.has_help or entry.is_set(Event.MENU_SELECTION_HELP_REQUEST)
    return original(registry, entry, replace(item, has_help=offers_help))


fault("a released timer still triggers", "ts51013/6.3.3.8", Entry, "release_timer")(skipped)
fault(
    "STATUS triggers after POLL_NO_DURATION",
    "ts51013/6.3.3.18",
    Polling,
    "request",
    when=lambda _polling, _entry, seconds: seconds == POLL_NO_DURATION,
)(skipped)


@fault(
    "the profile is stored after the applets have run",
    "ts51013/6.3.3.1",
    ToolkitRuntime,
    "trigger",
    when=_names(Event.PROFILE_DOWNLOAD),
)
def profile_stored_late(original: Original, toolkit: ToolkitRuntime, event: Event) -> Any:
    with mock.patch.object(
        toolkit, "terminal_profile", bytes(len(toolkit.terminal_profile or b""))
    ):
        return original(toolkit, event)


def _is_first_command(toolkit: ToolkitRuntime, *_command: object) -> bool:
    return toolkit._is_first_command


def _before_first_event(original: Original, toolkit: ToolkitRuntime, *command: object) -> Any:
    with mock.patch.object(toolkit, "_is_first_command", False):
        return original(toolkit, *command)


def _first_command_follows(name: str) -> Fault:
    return fault(
        f"FIRST_COMMAND follows {name}",
        "ts51013/6.3.3.22",
        ToolkitRuntime,
        "execute",
        _is_first_command,
    )(_before_first_event)


_first_command_follows("PROFILE_DOWNLOAD")


@_first_command_follows("the status word").also(ToolkitRuntime, "command_done", _is_first_command)
def first_command_last(
    original: Original, toolkit: ToolkitRuntime, command: Command, sw: int
) -> None:
    _before_first_event(original, toolkit, command, sw)
    toolkit._note_first_command()
