"""The PUSH command (TS 102 226 clause 9)."""

from __future__ import annotations

import logging
from collections.abc import Callable
from itertools import count

from uicctest.codec.apdu import Command, Response
from uicctest.codec.bip import PUSH_CLASS, PUSH_P1, LinkFailure, Push
from uicctest.codec.cat import Tag
from uicctest.codec.cattp.connection import MIN_PDU_SIZE
from uicctest.codec.cattp.pdu import MAX_IDENTIFICATION
from uicctest.codec.errors import CodecError
from uicctest.codec.status import Sw
from uicctest.codec.tlv import find_comprehension, parse_comprehension, tlv
from uicctest.simulator.bip.channel import Channel, is_tcp, open_channel_command
from uicctest.simulator.bip.links import CatTpLinks, Receiver, TcpConnection
from uicctest.simulator.files import FileSystem
from uicctest.simulator.options import Options
from uicctest.simulator.remote.applications import Application, Multiplexer
from uicctest.simulator.task import Task
from uicctest.simulator.toolkit.runtime import ToolkitRuntime

_log = logging.getLogger("uicctest.simulator")
_EF_ICCID = bytes.fromhex("3F002FE2")
_IDENTIFICATION_PACKET = 0x03  # TS 102 225 table 6
_SEQUENCE_STEP = 0x3001  # keeps an old link's PDUs out of a new one's window


class PushCommands:
    """`receiver_for` gives what takes the packets on a link that an application has opened."""

    def __init__(
        self,
        toolkit: ToolkitRuntime,
        files: FileSystem,
        receiver_for: Callable[[Application], Receiver],
        max_sdu_size: int,
        options: Options,
    ) -> None:
        self._options = options
        self._toolkit = toolkit
        self._files = files
        self._receiver_for = receiver_for
        self._max_sdu_size = max_sdu_size
        self._channels: list[tuple[str, CatTpLinks]] = []
        self._tcp: TcpConnection | None = None
        self._sequences = count(0, _SEQUENCE_STEP)
        toolkit.watch_resets(self._reset)

    def _reset(self) -> None:
        while self._channels:
            self._channels.pop()[1].abandon()
        self._tcp = None

    def execute(self, application: Application, command: Command) -> Task[Response]:
        if command.cla != PUSH_CLASS:
            return Response(sw=Sw.CLASS_NOT_SUPPORTED)
        is_multiplexer = isinstance(application, Multiplexer)
        try:
            match command.p2 if command.p1 == PUSH_P1 else None:
                case Push.CHANNEL:
                    return (yield from self._open_channel(application, command.data))
                case Push.CAT_TP_LINK if self._options.has("O_CAT_TP"):
                    return (yield from self._establish_link(application, command.data))
                case Push.TCP_CONNECTION if is_multiplexer:
                    return (yield from self._connect(application, command.data))
                case Push.IDENTIFICATION if is_multiplexer:
                    return (yield from self._identify(command.data))
        except CodecError as error:
            _log.info("PUSH is refused: %s", error)
            return Response(sw=Sw.WRONG_DATA)
        return Response(sw=Sw.INCORRECT_P1_P2)

    def _open_channel(self, application: Application, data: bytes) -> Task[Response]:
        channel = Channel(self._toolkit, open_channel_command(data))
        if result := (yield from channel.open()):
            return Response(bytes(result), Sw.TECHNICAL_PROBLEM)
        self._channels = [entry for entry in self._channels if entry[1].channel.is_open]
        self._channels.append((application.name, CatTpLinks(self._toolkit, channel)))
        return Response()

    def _establish_link(self, application: Application, data: bytes) -> Task[Response]:
        objects = parse_comprehension(data, "PUSH")
        level = find_comprehension(objects, Tag.TRANSPORT_LEVEL) or b""
        port = int.from_bytes(level[1:])
        # The protocol type is not looked at, and TS 103 481 6.6.2.3 uses a port below 1024.
        if len(level) != 3 or not port:
            raise CodecError("the CAT_TP destination port is missing")
        size = int.from_bytes(find_comprehension(objects, Tag.BUFFER_SIZE) or b"")
        identification = self._identification(data)
        if len(identification) > MAX_IDENTIFICATION:
            raise CodecError("the identification data does not fit a SYN")
        links = self._latest_channel(application)
        failure: LinkFailure | None = LinkFailure.SYN_NOT_SENT
        if links and links.channel.buffer_size >= MIN_PDU_SIZE + len(identification):
            failure = yield from links.establish(
                port,
                identification,
                size if 0 < size <= self._max_sdu_size else self._max_sdu_size,
                next(self._sequences) & 0xFFFF,
                self._receiver_for(application),
            )
        return Response(bytes((failure,)), Sw.TECHNICAL_PROBLEM) if failure else Response()

    def _latest_channel(self, application: Application) -> CatTpLinks | None:
        for name, links in reversed(self._channels):
            if name == application.name and links.channel.is_open and not links.channel.is_stream:
                return links
        return None

    def _connect(self, application: Application, data: bytes) -> Task[Response]:
        command = open_channel_command(data)
        has_bearer = find_comprehension(parse_comprehension(data), Tag.BEARER_DESCRIPTION)
        if not (has_bearer and is_tcp(command) and command.find(Tag.OTHER_ADDRESS)):
            raise CodecError("a TCP connection needs a bearer, a TCP port and an address")
        channel = Channel(self._toolkit, command)
        if (yield from channel.open()):
            return Response(sw=Sw.TECHNICAL_PROBLEM)
        self._tcp = TcpConnection(channel, self._receiver_for(application), self._max_sdu_size)
        return Response()

    def _identify(self, data: bytes) -> Task[Response]:
        packet = tlv(_IDENTIFICATION_PACKET, tlv(Tag.CHANNEL_DATA, self._identification(data)))
        is_sent = self._tcp is not None and (yield from self._tcp.channel.send(packet))
        return Response(sw=Sw.OK if is_sent else Sw.TECHNICAL_PROBLEM)

    def _identification(self, data: bytes) -> bytes:
        given = find_comprehension(parse_comprehension(data, "PUSH"), Tag.CHANNEL_DATA)
        if given is not None:
            return given
        file = self._files.resolve(_EF_ICCID)
        return bytes(getattr(file.body, "data", b"")) if file else b""
