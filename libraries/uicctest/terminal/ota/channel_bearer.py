"""What CAT_TP and HTTPS share: a short message has the card open a channel to the server."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Callable

from uicctest.codec.bip import Route
from uicctest.codec.ota.packet import Framing, ResponsePacket
from uicctest.codec.ota.security import PorMode
from uicctest.errors import CardFault, UsageError
from uicctest.terminal.ota.bearer import BearerName, Effort, Silence
from uicctest.terminal.ota.exchange import Exchange
from uicctest.terminal.ota.script import Script
from uicctest.terminal.ota.sender import Packet, PorRequest, Security
from uicctest.terminal.ota.server import OtaServer
from uicctest.terminal.ota.sms_bearer import SmsBearer
from uicctest.terminal.toolkit.bip_channels import BipChannels, Server


class ChannelBearer(ABC):
    """The channel is opened for the first script, and stays until `close` or a reset."""

    name: BearerName
    framing = Framing.CAT_TP

    def __init__(self, server: OtaServer, sms: SmsBearer, bip: BipChannels, route: Route) -> None:
        self._server = server
        self._sms = sms
        self._bip = bip
        self._route = route
        self._terminal = bip.terminal
        self._journal = server.sender.journal
        self._arrived: deque[bytes | ResponsePacket] = deque()

    @abstractmethod
    def pack(
        self, script: Script, to: str | bytes, security: Security, effort: Effort
    ) -> Packet: ...

    @abstractmethod
    def _hand_over(self, packet: Packet) -> Callable[[], bool]:
        """Give the packet to the server. Return what says that the card has it."""

    @abstractmethod
    def _hang_up(self) -> bool:
        """Have the server end the connection. Say whether there was one."""

    @abstractmethod
    def _trouble(self) -> str:
        """Say in a sentence what has gone wrong with the connection, if anything has."""

    def deliver(self, packet: Packet) -> None:
        terminal = self._terminal
        terminal.settle()
        terminal.answered.clear()
        terminal.hides_channel_data |= packet.is_secret
        terminal.link.last = None  # no status word speaks of the packet
        self._bip.run(Effort.FETCH, self._hand_over(packet))

    def effort_due(self, packet: Packet) -> Effort:
        return Effort.POLL if packet.header.spi.por_mode is PorMode.ALWAYS else Effort.FETCH

    def next_response(self, effort: Effort) -> bytes | ResponsePacket | None:
        if effort:
            self._bip.run(effort, lambda: bool(self._arrived))
        return self._arrived.popleft() if self._arrived else None

    def explain_silence(self, packet: Packet) -> Silence:
        cause = self._explanation()
        return Silence(cause or "The card took it.", may_be_dropped=not cause)

    def close(self) -> None:
        try:
            if self._hang_up():
                self._bip.run(Effort.FETCH, lambda: True)
        finally:
            self._bip.stop_listening(self._route.level)

    def _explanation(self) -> str:
        return " ".join(filter(None, (self._bip.explain_stall(), self._trouble())))

    def _ask_for_channel(
        self,
        script: Script,
        to: str,
        effort: Effort,
        accept: Callable[[], Server],
        is_settled: Callable[[], bool],
        spoil: str | None = None,
    ) -> Exchange:
        """Send the script by SMS, and serve the channel until `is_settled` and the PoR has come."""
        terminal, label = self._terminal, self.name.name
        if terminal.profile is None:
            raise UsageError(f"{label} needs a TERMINAL PROFILE: use Start Card Session.")
        terminal.settle()
        if effort >= Effort.ANSWER_ALL:
            terminal.answer_all()
        elif terminal.in_session:
            command = terminal.unanswered or terminal.fetch()
            raise CardFault(
                f"No channel for {label} can be opened: the proactive command {command.name} "
                "is not answered."
            )
        self._bip.listen(self._route.level, accept)

        def deliver(packet: Packet) -> None:
            self._sms.deliver(packet)
            self._bip.run(Effort.ANSWER_ALL, is_settled)

        def send() -> Exchange:
            security = Security(por=PorRequest.SUBMIT, spoil=spoil)
            packet = self._server.sender.build(script, to, security)
            return self._server.exchange(packet, self._sms, lambda: deliver(packet))

        return send() if spoil else self._server.adapting(send)
