"""Takes what came over a channel to its application."""

from __future__ import annotations

import logging
from collections.abc import Callable
from dataclasses import replace

from uicctest.codec import sms
from uicctest.codec.cat import Device, EnvelopeTag, Tag, required
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.ota.packet import (
    CommandHeader,
    Framing,
    PorStatus,
    build_command,
    read_command,
)
from uicctest.codec.ota.security import Spi
from uicctest.simulator.bip.links import Receiver, Send
from uicctest.simulator.remote.applications import Application, Directory, Multiplexer, Target
from uicctest.simulator.remote.receiving_entity import Reception, key_version, receive
from uicctest.simulator.remote.replies import Reply
from uicctest.simulator.task import Task
from uicctest.simulator.toolkit.events import Envelope, Event
from uicctest.simulator.toolkit.runtime import ToolkitRuntime

_log = logging.getLogger("uicctest.simulator")
_EVENT = Event.FORMATTED_SMS_PP_ENV

RunScript = Callable[[Application, bytes, bool, Reply], Task[None]]


@frozen
class _PacketReply:
    reception: Reception
    way_back: Send
    capacity: int
    can_wait: bool = True

    def send(self, data: bytes) -> Task[None]:
        if self.reception.wants_receipt:
            packet = self.reception.receipt(data)
            if len(packet) > self.capacity:
                packet = self.reception.receipt(status=PorStatus.INSUFFICIENT_MEMORY)
            yield from self.way_back(packet)


class ChannelDelivery:
    """Starts an application only when the card is idle, so that it may send its own commands."""

    def __init__(
        self,
        toolkit: ToolkitRuntime,
        directory: Directory,
        run_script: RunScript,
        command_capacity: int,
        sends_unsecured_por: bool,
    ) -> None:
        self._toolkit = toolkit
        self._directory = directory
        self._run_script = run_script
        self._capacity = command_capacity
        self._sends_unsecured_por = sends_unsecured_por

    def receiver_for(self, opener: Application) -> Receiver:
        def take(packet: bytes, way_back: Send, capacity: int) -> None:
            self._toolkit.when_idle(self._take_packet(opener, packet, way_back, capacity))

        return take

    def reaches(self, target: Target) -> bool:
        receiver = target.application
        if isinstance(receiver, bytes):
            return self._toolkit.is_triggerable(receiver, _EVENT)
        return receiver is not None

    def deliver(self, target: Target, tar: bytes, data: bytes, reply: Reply) -> Task[None]:
        receiver = target.application
        if isinstance(receiver, bytes):
            outcome = self._toolkit.trigger(_EVENT, _as_short_message(tar, data), receiver)
            self._toolkit.start(reply.send(outcome.posted or b""), first=True)
        elif receiver is not None:
            yield from self._run_script(receiver, data, target.format.is_expanded(data), reply)

    def _take_packet(
        self, opener: Application, packet: bytes, way_back: Send, capacity: int
    ) -> Task[None]:
        try:
            command = read_command(packet, Framing.CAT_TP)
        except CodecError as error:
            _log.info("The packet is discarded: %s", error)  # TS 102 225 4.1, rule 5
            return
        target = self._directory.find(command.header.tar, key_version(command.header))
        # Only the multiplexing application forwards by TAR (TS 102 225 clause 6).
        is_own = getattr(target.application, "name", None) == opener.name
        if not (self.reaches(target) and (is_own or isinstance(opener, Multiplexer))):
            target = replace(target, application=None)
        reception = receive(command, target, False, self._capacity)
        if reception is None:
            return
        reply = _PacketReply(reception, way_back, capacity)
        if reception.opened:
            yield from self.deliver(target, command.header.tar, reception.opened.data, reply)
        elif reception.keys is not None or self._sends_unsecured_por:
            yield from reply.send(b"")


def _as_short_message(tar: bytes, data: bytes) -> Envelope:
    """TS 102 241 has no event for these bearers, so an applet sees an unsecured formatted SMS."""
    packet = build_command(CommandHeader(Spi.parse(b"\x00\x01"), 0, 0, tar), 0, data)
    user_data = sms.UserData.parse(b"\x02\x70\x00" + packet, has_header=True)
    head = sms.Deliver(user_data, sms.Address.of("0")).head
    tpdu = head + bytes((len(bytes(user_data)) & 0xFF,)) + bytes(user_data)
    devices = required(Tag.DEVICE_IDENTITIES, Device.NETWORK, Device.UICC)
    body = bytes(devices) + bytes(required(Tag.SMS_TPDU, tpdu))
    return Envelope(EnvelopeTag.SMS_PP_DOWNLOAD, body)
