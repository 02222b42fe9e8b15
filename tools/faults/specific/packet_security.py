"""A command packet is checked, deciphered or addressed wrongly."""

from __future__ import annotations

import operator
from collections.abc import Callable
from dataclasses import replace
from typing import Any
from unittest import mock

from faults.mutant import Change, Condition, Original
from faults.specific.declaring import fault
from uicctest.codec.ota import sealing
from uicctest.codec.ota.packet import PorStatus, SealedCommand, read_command
from uicctest.codec.ota.security import Spi
from uicctest.simulator.remote import message_view, receiving_entity
from uicctest.simulator.remote.applications import ApplicationManager, FileManager, Target
from uicctest.simulator.remote.downloads import RemoteManagement
from uicctest.simulator.remote.messages import Message
from uicctest.simulator.remote.receiving_entity import Reception
from uicctest.simulator.toolkit.events import Event
from uicctest.simulator.toolkit.handlers import TlvList
from uicctest.simulator.toolkit.runtime import ToolkitRuntime

_INPUT = "ts31213/5.3.8.1 ts51013/6.3.6.1"
_LEVEL, _NO_LEVEL, _INSTALL = "ts31213/5.3.6.1", "ts51013/6.3.8.9", "ts103481/6.5.3.2"
_CIPHERING = 0x04
_PADDING_COUNTER = 5  # its place after the five bytes of CNTR


def _comparing(is_same: Callable[[bytes, bytes], bool]) -> Change:
    def change(original: Original, *arguments: object) -> Any:
        with mock.patch.object(sealing, "compare_digest", is_same):
            return original(*arguments)

    return change


_unchecked = _comparing(lambda _right, _given: True)


def _left_ciphered(
    original: Original, remote: Any, way: Any, message: Message, *rest: object
) -> Any:
    as_it_came = replace(
        message, envelope_with=lambda _clear: message.envelope_with(message.payload)
    )
    return original(remote, way, as_it_came, *rest)


def _faults_of_way(event: Event, areas: str) -> None:
    def is_for_applet(remote: RemoteManagement, way: Any, message: Message, *_rest: object) -> bool:
        if way.formatted is not event:
            return False
        tar = read_command(message.payload, way.framing).header.tar
        return isinstance(remote._directory.find(tar, 0).application, bytes)

    for name, change in (("checksum ignored", _unchecked), ("data left ciphered", _left_ciphered)):
        fault(f"{name} on {event.name}", areas, RemoteManagement, "_take_packet", is_for_applet)(
            change
        )


for _event in (Event.FORMATTED_SMS_PP_ENV, Event.FORMATTED_SMS_PP_UPD, Event.FORMATTED_SMS_CB):
    _faults_of_way(_event, _INPUT)
_faults_of_way(Event.FORMATTED_USSD, "ts31213/5.3.8.1")


def _goes_to(kind: type) -> Condition:
    return lambda _command, target, *_rest: isinstance(target.application, kind)


_to_applet = _goes_to(bytes)
fault("checksum ignored", "ts51013/6.3.6.2", receiving_entity, "receive", _to_applet)(_unchecked)
fault("half of the checksum is compared", _INPUT, receiving_entity, "receive", _to_applet)(
    _comparing(lambda right, given: right[:4] == given[:4])
)


def _counter_ignored(original: Original, *arguments: object) -> Any:
    with mock.patch.object(receiving_entity, "_take_counter", return_value=PorStatus.OK):
        return original(*arguments)


def _level_ignored(
    original: Original, command: SealedCommand, target: Target, *rest: object
) -> Any:
    return original(command, replace(target, minimum_spi1=None), *rest)


fault("counter ignored", "security/8", receiving_entity, "receive", _to_applet)(_counter_ignored)
fault("MSL ignored", "security/8", receiving_entity, "receive", _to_applet)(_level_ignored)
# The published procedures send the file managers and the security domain only good packets.
for _name, _change, _areas in (
    ("checksum", _unchecked, "security/1 security/4 security/5 security/6 security/7"),
    ("counter", _counter_ignored, "security/3 security/4 security/5 security/7"),
    ("MSL", _level_ignored, "security/2 security/5 security/7"),
):
    for _whose, _kind in (("file manager", FileManager), ("security domain", ApplicationManager)):
        fault(
            f"{_name} ignored by a {_whose}", _areas, receiving_entity, "receive", _goes_to(_kind)
        )(_change)


@fault(
    "a packet triggers every registered applet",
    _INPUT,
    ToolkitRuntime,
    "trigger",
    when=lambda _toolkit, _event, _envelope=None, aid=None: aid is not None,
)
def tar_ignored(original: Original, toolkit: ToolkitRuntime, event: Event, *rest: object) -> Any:
    return original(toolkit, event, rest[0])


@fault("padding counts as secured data", _INPUT, message_view, "_secured_data")
def padding_shown(original: Original, objects: TlvList) -> tuple[int, int]:
    offset, length = original(objects)
    packet, framing = message_view._command_packet(objects)
    return offset, length + read_command(packet, framing).body[_PADDING_COUNTER]


def _level_fault(name: str, areas: str, has_level: bool, meets: Callable[[int, int], bool]) -> None:
    """`meets` takes the packet's SPI1 and the applet's minimum, or 0."""

    def concerns(command: SealedCommand, target: Target, *_rest: object) -> bool:
        return _to_applet(command, target) and (target.minimum_spi1 is not None) == has_level

    def judge(spi: Spi, minimum: int | None) -> bool:
        return meets(spi.octets[0], minimum or 0)

    @fault(name, areas, receiving_entity, "receive", concerns)
    def receive(original: Original, *arguments: object) -> Any:
        with mock.patch.object(receiving_entity, "_meets", judge):
            return original(*arguments)


_level_fault(
    "MSL ignored", f"{_LEVEL} {_INSTALL} ts51013/S6.3.8.9", True, lambda _spi1, _least: True
)
_level_fault("MSL compared as one number", _LEVEL, True, operator.ge)
_level_fault("MSL must be met exactly", _LEVEL, True, operator.eq)
_level_fault("MSL must be exceeded", _INSTALL, True, operator.gt)
_level_fault(
    "MSL ignored for ciphering", _INSTALL, True, lambda spi1, least: not least & ~spi1 & ~_CIPHERING
)
_level_fault("no MSL asks for a checksum", f"{_LEVEL} {_NO_LEVEL}", False, lambda spi1, _: spi1 > 0)
_level_fault("no MSL allows no security", f"{_LEVEL} {_NO_LEVEL}", False, operator.eq)


@fault(
    "an MSL that is not met is reported as status 06",
    f"{_LEVEL} {_INSTALL}",
    Reception,
    "receipt",
    when=lambda it, *_data, **_status: it.status == PorStatus.INSUFFICIENT_SECURITY_LEVEL,
)
def wrong_status(original: Original, reception: Reception, *_data: bytes, **_status: object) -> Any:
    return original(reception, status=PorStatus.UNIDENTIFIED_SECURITY_ERROR)
