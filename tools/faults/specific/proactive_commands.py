"""Faults in the proactive session, the system's commands and the control of an applet's."""

from __future__ import annotations

from dataclasses import replace
from typing import Any
from unittest import mock

from faults.mutant import Condition, Original
from faults.specific.declaring import fault, returning, skipped
from uicctest.codec.apdu import Command, Ins, Response
from uicctest.codec.cat import CommandType, ProactiveCommand, Result, Tag
from uicctest.codec.status import Sw
from uicctest.codec.tlv import parse_comprehension
from uicctest.simulator import t0
from uicctest.simulator.routing import Router
from uicctest.simulator.task import Task
from uicctest.simulator.toolkit import sending
from uicctest.simulator.toolkit.channels import Channels
from uicctest.simulator.toolkit.handlers import TlvList
from uicctest.simulator.toolkit.registry import Entry
from uicctest.simulator.toolkit.runtime import ToolkitRuntime
from uicctest.simulator.toolkit.session import ProactiveSession
from uicctest.simulator.toolkit.system_commands import SystemCommands
from uicctest.simulator.toolkit.triggering import Activation, Handler
from uicctest.simulator.vm.javacard import JavaCard

_SYSTEM, _GSM, _CONTROL = "ts51013/6.3.4.1", "ts51013/6.3.4.2", "ts51013/6.3.4.3"
_CHANNEL_EVENTS = "ts51013/6.3.3.23 ts51013/6.3.3.24"
_HELP_AVAILABLE = 0x80

fault("no SET UP EVENT LIST", _SYSTEM, SystemCommands, "_event_list_command")(skipped)
fault(
    "the event list is never updated",
    _SYSTEM,
    SystemCommands,
    "_event_list_command",
    when=lambda system: bool(system._event_list),
)(skipped)


@fault(
    "the menu is not sent again in a new session",
    f"{_GSM} {_CONTROL} ts51013/6.3.8.3 ts51013/6.3.8.4 ts51013/6.3.8.5",
    SystemCommands,
    "reset",
    when=lambda system: bool(system._menu),
)
def menu_remembered(original: Original, system: SystemCommands) -> None:
    with mock.patch.object(system, "_menu", []):
        original(system)


@fault(
    "a system command overtakes the applet's",
    _SYSTEM,
    ToolkitRuntime,
    "_use_idle_session",
    when=lambda toolkit: toolkit.in_session,
)
def system_first(_original: Original, toolkit: ToolkitRuntime) -> None:
    if task := toolkit._system.next_due(toolkit.terminal_profile or b""):
        toolkit.start(task, first=True)


@fault("a disabled item still offers help", "ts51013/6.3.3.3", SystemCommands, "_menu_command")
def help_of_disabled_items(original: Original, system: SystemCommands) -> ProactiveCommand | None:
    if (command := original(system)) is None:
        return None
    has_help = any(entry.items[item].has_help for entry, item in system._registry.menu)
    objects = parse_comprehension(command.body)[2:]  # after the details and the devices
    qualifier = _HELP_AVAILABLE if has_help else 0
    return ProactiveCommand.build(CommandType.SET_UP_MENU, *objects, qualifier=qualifier)


def _selects_in_session(router: Router, command: Command) -> bool:
    toolkit: Any = router._toolkit
    return command.ins == Ins.SELECT and toolkit.in_session


fault("SELECT is answered busy during a session", _GSM, Router, "execute", _selects_in_session)(
    returning(Response(sw=Sw.TOOLKIT_BUSY))
)


@fault("SELECT ends the proactive session", _GSM, Router, "execute", _selects_in_session)
def session_dropped(original: Original, router: Any, command: Command) -> Any:
    router._toolkit._session.reset()
    return original(router, command)


@fault(
    "91 XX takes the place of an error",
    _GSM,
    t0,
    "announce_proactive",
    when=lambda response, length: bool(length) and response.sw >> 8 == 0x94,
)
def error_hidden(original: Original, response: Response, length: int) -> Any:
    return original(Response(response.data), length)


@fault(
    "no 91 XX after response data",
    _GSM,
    t0,
    "announce_proactive",
    when=lambda response, length: bool(length and response.data),
)
def not_announced(_original: Original, response: Response, _length: int) -> Response:
    return response


@fault(
    "a fetched command is still announced",
    _GSM,
    ProactiveSession,
    "waiting_length",
    when=lambda session: session._is_fetched,
)
def announced_again(_original: Original, session: ProactiveSession) -> int:
    return len(session._waiting[0][1])


def _type_of(command: TlvList) -> int | None:
    return sending._byte(command, Tag.COMMAND_DETAILS, 1)


def _is(kind: CommandType) -> Condition:
    return lambda command, *_rest: _type_of(command) == kind


def _verdict(name: str, areas: str, when: Condition, is_allowed: bool) -> None:
    fault(name, areas, sending, "_is_allowed", when)(returning(is_allowed))


for _kind in (
    CommandType.SET_UP_MENU,
    CommandType.SET_UP_EVENT_LIST,
    CommandType.POLL_INTERVAL,
    CommandType.POLLING_OFF,
    CommandType.TIMER_MANAGEMENT,
    CommandType.OPEN_CHANNEL,
    CommandType.SEND_DATA,
    CommandType.RECEIVE_DATA,
    CommandType.CLOSE_CHANNEL,
):
    _verdict(f"any {_kind.name} is let through", _CONTROL, _is(_kind), True)
_verdict("every TIMER_MANAGEMENT is refused", _CONTROL, _is(CommandType.TIMER_MANAGEMENT), False)
_verdict(
    "a command of an unknown type is refused",
    _CONTROL,
    lambda command, *_rest: _type_of(command) not in list(CommandType),
    False,
)


@fault("another applet's channel can be used", _CONTROL, sending, "_is_allowed")
def foreign_channel(original: Original, command: TlvList, entry: Entry, channels: Channels) -> Any:
    return original(command, entry, channels) or bool(channels.owner(sending._channel(command)))


def _channel_limit_is_off(name: str, by: int) -> None:
    areas = f"{_CONTROL} ts51013/6.3.8.8"

    @fault(name, areas, sending, "_is_allowed", _is(CommandType.OPEN_CHANNEL))
    def limit(original: Original, command: TlvList, entry: Entry, channels: Channels) -> Any:
        allowance = replace(entry.allowance, channels=entry.allowance.channels + by)
        with mock.patch.object(entry, "allowance", allowance):
            return original(command, entry, channels)


_channel_limit_is_off("an applet can open a channel too many", 1)
_channel_limit_is_off("an applet can open a channel too few", -1)


def _failure_counts(kind: CommandType) -> None:
    def sends_it(activation: Activation, _channels: Channels) -> bool:
        return _type_of(activation.handler(Handler.PROACTIVE)) == kind

    @fault(f"a failed {kind.name} takes effect", _CHANNEL_EVENTS, sending, "send", sends_it)
    def send(original: Original, activation: Activation, channels: Channels) -> Task[int]:
        result: int = yield from original(activation, channels)
        if result >= Result.TERMINATED_BY_USER:
            command = activation.handler(Handler.PROACTIVE)
            response = activation.handler(Handler.PROACTIVE_RESPONSE)
            sending._note_success(command, response, activation.entry, channels)
        return result


_failure_counts(CommandType.OPEN_CHANNEL)
_failure_counts(CommandType.CLOSE_CHANNEL)
fault(
    "a closed channel stays the applet's",
    _CHANNEL_EVENTS,
    sending,
    "_note_success",
    when=_is(CommandType.CLOSE_CHANNEL),
)(skipped)
fault(
    "a channel outlasts a reset",
    _CHANNEL_EVENTS,
    Channels,
    "reset",
    when=lambda channels: bool(channels._owners),
)(skipped)


@fault(
    "send commits the open transaction",
    "ts51013/6.3.10.2",
    JavaCard,
    "abort_transaction",
    when=lambda vm: vm.transaction is not None,
)
def committed(_original: Original, vm: JavaCard) -> None:
    vm.transaction = None
