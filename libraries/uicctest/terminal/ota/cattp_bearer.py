"""CAT_TP as a bearer of secured packets (TS 102 225 clause 6, TS 102 226 9.2)."""

from __future__ import annotations

from collections.abc import Callable

from uicctest.codec.bip import LinkFailure, Push, Route, transport_level
from uicctest.codec.cat import Tag
from uicctest.codec.cattp.connection import Connection, State
from uicctest.codec.cattp.pdu import Pdu, Reason
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import show
from uicctest.codec.status import describe, is_success
from uicctest.codec.tlv import tlv
from uicctest.errors import CardFault, UsageError
from uicctest.terminal.journal import Journal
from uicctest.terminal.ota.bearer import BearerName, Effort
from uicctest.terminal.ota.channel_bearer import ChannelBearer
from uicctest.terminal.ota.exchange import Exchange
from uicctest.terminal.ota.script import Script
from uicctest.terminal.ota.sender import Packet, Security
from uicctest.terminal.ota.server import OtaServer
from uicctest.terminal.ota.sms_bearer import SmsBearer
from uicctest.terminal.toolkit.bip_channels import BipChannels

_MAX_SDU_SIZE = 0xFFFF
_FIRST_SEQUENCE = 0xFFFC  # soon wraps, which a card must cope with
_PUSHES = ("OPEN CHANNEL", "a CAT_TP link")
_FAILURES = {bytes((failure,)): failure.name.replace("_", " ") for failure in LinkFailure}


class CatTpServer:
    """Takes one link, and hands each SDU to `take`."""

    has_hung_up = False

    def __init__(
        self, port: int, max_pdu_size: int, take: Callable[[bytes], None], journal: Journal
    ) -> None:
        self.link = Connection(port, max_pdu_size, _MAX_SDU_SIZE, _FIRST_SEQUENCE)
        self._take = take
        self._journal = journal
        self._loss = self._fault = ""

    @property
    def is_open(self) -> bool:
        return self.link.state is State.OPEN and not self._loss

    @property
    def trouble(self) -> str:
        notes = [self._fault]
        if ending := self.link.ending:
            side = "card" if ending.is_by_peer else "server"
            notes.append(f"The {side} reset the link: {Reason.label(ending.reason).lower()}.")
        return " ".join(filter(None, (*notes, "" if ending else self._loss)))

    def receive(self, data: bytes) -> None:
        try:
            pdu = Pdu.parse(data)
        except CodecError as error:
            self._fault = f"A datagram from the card was discarded: {error}."
            self._journal.note(self._fault)
            return
        self._journal.note(f"CAT_TP from the card: {pdu}")
        for sdu in self.link.receive(pdu):
            self._take(sdu)

    def take_output(self) -> list[bytes]:
        pdus = self.link.take_output()
        for pdu in pdus:
            self._journal.note(f"CAT_TP to the card: {pdu}")
        return list(map(bytes, pdus))

    def time_out(self) -> bool:
        was_waiting = self.link.is_waiting
        self.link.time_out()
        return was_waiting

    def disconnect(self, cause: str) -> None:
        self._loss = self._loss or cause


class CatTpBearer(ChannelBearer):
    """PUSH goes to `target`, and names the server's CAT_TP `port`."""

    name = BearerName.CAT_TP

    def __init__(
        self,
        server: OtaServer,
        sms: SmsBearer,
        bip: BipChannels,
        route: Route,
        target: str,
        port: int,
    ) -> None:
        super().__init__(server, sms, bip, route)
        self._target = target
        self._port = port
        self._end: CatTpServer | None = None

    def pack(self, script: Script, to: str | bytes, security: Security, effort: Effort) -> Packet:
        # The link first: PUSH may use up a value of the same counter.
        if self._end and self._end.is_open:
            self._bip.run(Effort.FETCH, lambda: True)
        if not (self._end and self._end.is_open):
            self._connect(self._target, effort)
        return self._server.sender.build(script, to, security, self.framing)

    def open_through(self, target: str) -> None:
        """Replace the link by one whose PUSH goes to this target."""
        self.close()
        self._connect(target, Effort.ANSWER_ALL)

    def _connect(self, target: str, effort: Effort) -> None:
        self._end = None
        port = tlv(Tag.TRANSPORT_LEVEL, transport_level(0, self._port))
        script = Script.compact(
            [Push.CHANNEL.command(bytes(self._route)), Push.CAT_TP_LINK.command(port)]
        )
        exchange = self._ask_for_channel(script, target, effort, self._accept, self._is_open)
        refusal = _refusal(exchange)
        if refusal or not self._is_open():
            self._bip.run(Effort.FETCH, lambda: True)
            text = refusal or "The card reports one, but the server has none."
            raise CardFault(f"No CAT_TP link was opened. {text} {self._explanation()}".rstrip())

    def _accept(self) -> CatTpServer:
        size = self._route.buffer_size
        self._end = CatTpServer(self._port, size, self._arrived.append, self._journal)
        return self._end

    def _is_open(self) -> bool:
        return self._end is not None and self._end.is_open

    def _hand_over(self, packet: Packet) -> Callable[[], bool]:
        if (end := self._end) is None:
            raise UsageError("There is no CAT_TP link.")
        try:
            end.link.send(packet.raw)
        except CodecError as error:
            raise UsageError(f"The packet cannot be sent: {error}.") from None
        return lambda: not end.link.is_waiting

    def _hang_up(self) -> bool:
        end, self._end = self._end, None
        if end and end.is_open:
            end.link.reset()
            return True
        return False

    def _trouble(self) -> str:
        return self._end.trouble if self._end else ""


def _refusal(exchange: Exchange) -> str:
    try:
        outcome = exchange.outcome()
    except CardFault as fault:
        return str(fault)
    last, is_link = outcome.responses[-1], outcome.executed == len(_PUSHES)
    if is_link and is_success(last.sw):
        return ""
    detail = _FAILURES.get(last.data, show(last.data)) if is_link else show(last.data)
    text = f"PUSH for {_PUSHES[is_link]} ended with {describe(last.sw)}"
    return f"{text}: {detail}." if detail else f"{text}."
