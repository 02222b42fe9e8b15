"""What is known to leave no trace in a probe instance. Anything else may leave one."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum

from uicctest.codec.cat import CommandType
from uicctest.codec.frozen import frozen
from uicctest.probe.calls import Call
from uicctest.probe.values import signed


class Reuse(IntEnum):
    """Which probes one test may leave to the next. ``PLAIN`` ones are seen only by an envelope or
    a stored message. ``PREPARED`` ones may also have a menu, an event list, timers and polling.
    """

    NONE = 0
    PLAIN = 1
    PREPARED = 2


_HANDLERS = ("Envelope", "USATEnvelope", "EnvelopeResponse", "Proactive", "ProactiveResponse")
# These objects are the framework's, and last for one triggering (TS 43.019 6.6, TS 102 241 6.5).
_CLASSES = {f"{name}Handler{system}" for name in _HANDLERS for system in ("", "System")}
_CLASSES |= {"MEProfile", "TerminalProfile", "SIMSystem", "SIMView"}
_METHODS = {
    "ToolkitRegistry.getEntry",
    "ToolkitRegistrySystem.getEntry",
    "ToolkitRegistry.isEventSet",
    "ToolkitRegistry.getPollInterval",
    "ToolkitException.throwIt",
    "SIMViewException.throwIt",
    "Probe.setNumber",  # the field is the package's, so a new instance finds it too
    "Probe.getNumber",
}
_PREPARING = {"setEvent", "setEventList", "initMenuEntry", "requestPollInterval", "allocateTimer"}

TRACELESS_COMMANDS = frozenset(
    {CommandType.DISPLAY_TEXT, CommandType.GET_INKEY, CommandType.GET_INPUT, CommandType.MORE_TIME}
    | {CommandType.SELECT_ITEM, CommandType.PLAY_TONE, CommandType.PROVIDE_LOCAL_INFORMATION}
    | {CommandType.SEND_SHORT_MESSAGE}
)
"""Proactive commands that are over with their response, unlike those for a channel or a timer."""
START_UP_COMMANDS = frozenset(
    {CommandType.SET_UP_MENU, CommandType.SET_UP_EVENT_LIST, CommandType.POLL_INTERVAL}
)
"""The framework sends these for the applets. An applet may not (TS 43.019 6.4)."""

# Events by their numbers in ToolkitConstants. Those of a channel end with the card session.
EVENTS_OF_A_STORED_MESSAGE = frozenset({3, 5})
_ENVELOPE_EVENTS = frozenset({-1, 2, 4, 6, 9, 10, 24, 121, 122})
_DOWNLOADED_EVENTS = frozenset({*range(12, 19), 20, 21, 25, 26, 28, 29, 30, 31})
_START_EVENTS = frozenset({1, 127})
_PLAIN_EVENTS = _ENVELOPE_EVENTS | EVENTS_OF_A_STORED_MESSAGE
_LASTING_EVENTS = _PLAIN_EVENTS | _DOWNLOADED_EVENTS | _START_EVENTS


def is_traceless(call: Call) -> bool:
    """Say whether a triggered applet is the same after this call as before it."""
    method = call.method
    is_listed = method.owner in _CLASSES or f"{method.owner}.{method.name}" in _METHODS
    return is_listed and not call.lets_escape


@frozen
class Recipe:
    """All that goes into an installation. Equal recipes make equal instances."""

    aid: bytes
    parameters: bytes
    calls: tuple[object, ...] = ()
    events: tuple[int, ...] = ()
    needs: Reuse | None = None
    """The least that a suite must allow for such an instance to be kept, if it ever is."""
    only_sets_events: bool = False
    """Whether its calls are just those with which the library registers it to events."""

    def is_kept_under(self, allowed: Reuse) -> bool:
        return self.needs is not None and self.needs <= allowed


def recipe_of(aid: bytes, parameters: bytes, calls: Sequence[Call], own: bool) -> Recipe:
    """With `own`, some of the calls are the suite's."""
    events: list[int] = []
    needs = Reuse.PREPARED if own else Reuse.PLAIN
    for call in calls:
        name, numbers = call.method.name, [n for n in call.numbers if isinstance(n, int)]
        is_listed = name == "getEntry" or (
            call.method.owner == "ToolkitRegistry" and name in _PREPARING
        )
        if not is_listed or call.lets_escape or len(numbers) < len(call.numbers):
            return Recipe(aid, parameters)
        if name == "setEvent":
            events += numbers
        elif name == "setEventList":
            if (array := call.arrays[0]) is None or array.holds_shorts:
                return Recipe(aid, parameters)
            events += [signed(n, "byte") for n in array.content[numbers[0] :][: numbers[1]]]
        elif name != "getEntry":
            needs = Reuse.PREPARED
    if not _LASTING_EVENTS.issuperset(events):
        return Recipe(aid, parameters)
    only_sets_events = needs is Reuse.PLAIN
    if not _PLAIN_EVENTS.issuperset(events):
        needs = Reuse.PREPARED
    made = tuple((call.method.number, *call.numbers, *call.arrays) for call in calls)
    return Recipe(aid, parameters, made, tuple(events), needs, only_sets_events)
