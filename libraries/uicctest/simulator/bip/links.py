"""What carries secured packets over a channel: CAT_TP links, or TCP (TS 102 225 6 and 7)."""

from __future__ import annotations

import logging
from collections.abc import Callable
from typing import TypeAlias

from uicctest.codec.bip import LinkFailure
from uicctest.codec.cattp.connection import Connection, State, refusal
from uicctest.codec.cattp.pdu import Pdu, Reason
from uicctest.codec.errors import CodecError
from uicctest.codec.tlv import Reader
from uicctest.simulator.bip.channel import Channel, Timer
from uicctest.simulator.bip.pause import Pause
from uicctest.simulator.task import Task
from uicctest.simulator.toolkit.runtime import ToolkitRuntime

_log = logging.getLogger("uicctest.simulator")
_FIRST_ALLOCABLE_PORT = 1024
_RETRANSMISSION_TIME = b"\x00\x00\x01"  # ten seconds

Send: TypeAlias = Callable[[bytes], Task[object]]
Receiver: TypeAlias = Callable[[bytes, Send, int], None]
"""Takes a command packet, the way back, and the most bytes that this carries at a time."""


class CatTpLinks:
    """The links on one channel, by the card's port."""

    def __init__(self, toolkit: ToolkitRuntime, channel: Channel) -> None:
        self.channel = channel
        self._toolkit = toolkit
        self._links: dict[int, _Link] = {}
        self._next_port = _FIRST_ALLOCABLE_PORT
        channel.user = self

    def establish(
        self, port: int, identification: bytes, max_sdu_size: int, sequence: int, receiver: Receiver
    ) -> Task[LinkFailure | None]:
        """Pauses until the link is open or has failed."""
        own_port, self._next_port = self._next_port, self._next_port + 1
        connection = Connection(own_port, self.channel.buffer_size, max_sdu_size, sequence)
        link = _Link(self._toolkit, self.channel, connection, receiver, self._remove)
        self._links[own_port] = link
        return link.establish(port, identification)

    def take(self, data: bytes) -> Task[None]:
        try:
            pdu = Pdu.parse(data)
        except CodecError as error:
            _log.info("A datagram is discarded: %s", error)
            return
        if link := self._links.get(pdu.destination_port):
            yield from link.take(pdu)
        elif answer := refusal(pdu, Reason.PORT_NOT_AVAILABLE):
            yield from self.channel.send(bytes(answer))

    def lose(self) -> Task[None]:
        for link in list(self._links.values()):
            yield from link.end()

    def abandon(self) -> None:
        for link in self._links.values():
            link.opening.abandon()

    def _remove(self, port: int) -> Task[None]:
        if self._links.pop(port, None) and not self._links:
            yield from self.channel.close()  # TS 102 226 9.3


class _Link:
    def __init__(
        self,
        toolkit: ToolkitRuntime,
        channel: Channel,
        connection: Connection,
        receiver: Receiver,
        remove: Callable[[int], Task[None]],
    ) -> None:
        self.opening = Pause()
        self._channel = channel
        self._connection = connection
        self._receiver = receiver
        self._remove = remove
        self._timer = Timer(toolkit, self._time_out)

    def establish(self, port: int, identification: bytes) -> Task[LinkFailure | None]:
        connection = self._connection
        connection.connect(port, identification)
        if not (yield from self._flush()):
            return LinkFailure.SYN_NOT_SENT
        yield self.opening
        if connection.state is State.OPEN:
            return None
        return LinkFailure.ACK_NOT_SENT if connection.peer else LinkFailure.SYN_ACK_NOT_RECEIVED

    def take(self, pdu: Pdu) -> Task[None]:
        connection = self._connection
        packets = connection.receive(pdu)
        if (yield from self._flush()) and connection.state is State.OPEN and connection.peer:
            for packet in packets:
                self._receiver(packet, self._send, connection.peer.max_sdu_size)
            yield from self.opening.resume()

    def end(self) -> Task[None]:
        self._connection.reset()
        yield from self._timer.stop()
        yield from self._remove(self._connection.port)
        yield from self.opening.resume()

    def _send(self, packet: bytes) -> Task[None]:
        try:
            self._connection.send(packet)
        except CodecError as error:
            _log.info("A response packet is lost: %s", error)
        else:
            yield from self._flush()

    def _time_out(self) -> Task[None]:
        if self._channel.is_open and (yield from self._channel.is_up()):
            self._connection.time_out()
            yield from self._flush()
        else:
            yield from self._channel.give_up()

    def _flush(self) -> Task[bool]:
        """Send what is due, and say whether the link lives on."""
        connection = self._connection
        for pdu in connection.take_output():
            if not (yield from self._channel.send(bytes(pdu))):
                connection.reset()
                break
        if connection.state is State.CLOSED:
            yield from self.end()
            return False
        if connection.is_waiting:
            yield from self._timer.start(_RETRANSMISSION_TIME)
        else:
            yield from self._timer.stop()
        return True


class TcpConnection:
    """Cuts the stream into packets, each an identifier and a BER length."""

    def __init__(self, channel: Channel, receiver: Receiver, capacity: int) -> None:
        self.channel = channel
        self._receiver = receiver
        self._capacity = capacity
        self._stream = b""
        channel.user = self

    def take(self, data: bytes) -> Task[None]:
        self._stream += data
        while packet := self._whole_packet():
            self._stream = self._stream[len(packet) :]
            self._receiver(packet, self.channel.send, 0xFFFF)
        if len(self._stream) > self._capacity:
            _log.info("The TCP connection is closed: no packet can be found in its data")
            yield from self.channel.close()

    def lose(self) -> Task[None]:
        yield from ()

    def _whole_packet(self) -> bytes:
        reader = Reader(self._stream)
        try:
            reader.byte("the identifier")
            reader.take(reader.length("the packet"), "the packet")
        except CodecError:
            return b""
        return self._stream[: reader.offset]
