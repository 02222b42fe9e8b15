"""HTTPS as a bearer of scripts (TS 102 225 clause 8). TLS takes the place of the secured packet."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import field, replace
from enum import StrEnum, auto

from uicctest.codec.bip import Route
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.hexstring import show
from uicctest.codec.ota.packet import CommandHeader, PorStatus, ResponsePacket
from uicctest.codec.ota.security import NO_KEYS, Spi
from uicctest.codec.scp81.messages import Content, ScriptStatus
from uicctest.codec.scp81.tls import TlsUnavailable, context_class
from uicctest.codec.scp81.trigger import Trigger
from uicctest.errors import CardFault, UsageError
from uicctest.terminal.journal import HIDDEN
from uicctest.terminal.ota.admin_server import AdminServer, Order, PlainConnection
from uicctest.terminal.ota.bearer import BearerName, Effort, Silence
from uicctest.terminal.ota.channel_bearer import ChannelBearer
from uicctest.terminal.ota.compact_over_http import TranslatedResponse, Translation
from uicctest.terminal.ota.exchange import Exchange
from uicctest.terminal.ota.script import Script
from uicctest.terminal.ota.sender import DEFAULT_SECURITY, Packet, PorRequest, Security
from uicctest.terminal.ota.server import OtaServer
from uicctest.terminal.ota.sms_bearer import SmsBearer
from uicctest.terminal.toolkit.bip_channels import BipChannels

_ALWAYS_ANSWERED = Spi.parse(b"\x00\x01")
_RESPONSE_LOST = (
    "The channel was dropped, and a resumed session has no response (Amendment B 3.5). "
    "The script may have run, so it is not sent again."
)
_AS_POR = {
    ScriptStatus.OK: PorStatus.OK,
    ScriptStatus.UNKNOWN_APPLICATION: PorStatus.TAR_UNKNOWN,
    ScriptStatus.SECURITY_ERROR: PorStatus.UNIDENTIFIED_SECURITY_ERROR,
}


@frozen
class Domain:
    """A security domain that holds sessions. `target` takes the triggering message."""

    target: str
    trigger: Trigger
    psk: bytes = field(repr=False)
    suites: Sequence[str]

    @property
    def message(self) -> Script:
        return Script(bytes(self.trigger), is_expanded=True, items=(), is_secret=False)


@frozen
class Addressee:
    domain: Domain
    aid: bytes | None
    """None for the security domain itself."""
    tar: bytes
    """Names it in messages."""
    content: Content | None = Content.SECURITY_DOMAIN
    """None if it is not known whether this is a security domain."""


class Impostor(StrEnum):
    """A server with which a security domain must not open a session."""

    WRONG_PSK = auto()
    OTHER_PSK = auto()
    WRONG_IDENTITY = auto()
    UNKNOWN_KEY = auto()
    WRONG_CHECKSUM = auto()


class HttpsBearer(ChannelBearer):
    name = BearerName.HTTPS

    def __init__(
        self,
        server: OtaServer,
        sms: SmsBearer,
        bip: BipChannels,
        route: Route,
        find: Callable[[str | bytes], Addressee],
    ) -> None:
        super().__init__(server, sms, bip, route)
        self._find = find
        self._session: AdminServer | None = None
        self._domain: Domain | None = None
        self._orders: dict[Packet, Order] = {}

    def pack(self, script: Script, to: str | bytes, security: Security, effort: Effort) -> Packet:
        is_answered = security.por in (None, PorRequest.DELIVER_REPORT, PorRequest.SUBMIT)
        if not is_answered or replace(security, por=None) != DEFAULT_SECURITY:
            raise UsageError(
                "Over HTTPS there is no secured packet, and each script is answered: "
                "drop spi=, key_set=, por= and the like, or choose another bearer with Use Bearer."
            )
        addressee = self._find(to)
        translation = None if script.is_expanded else Translation.of(script)
        sent = translation.script if translation else script
        self._connect(addressee.domain, effort)
        is_secret = script.is_secret or self._journal.holds_secret(sent.data)
        lines = [
            f"Script over HTTPS to {show(addressee.aid or b'') or addressee.domain.target}",
            f"Body: {HIDDEN if is_secret else show(sent.data)}",
            *sent.describe(),
        ]
        header = CommandHeader(_ALWAYS_ANSWERED, 0, 0, addressee.tar)
        packet = Packet(
            sent.data, self.framing, header, 0, NO_KEYS, script, is_secret, "\n".join(lines)
        )
        self._orders = {packet: self._order(sent.data, addressee, translation)}
        return packet

    def next_response(self, effort: Effort) -> bytes | ResponsePacket | None:
        response, session = super().next_response(effort), self._session
        if response is None and effort and session and session.failure:
            raise CardFault(session.failure)
        return response

    def explain_silence(self, packet: Packet) -> Silence:
        return Silence(self._explanation() or "The card took the script, and posted nothing.")

    def is_deceived(self, target: str, impostor: Impostor, psks: Sequence[bytes]) -> bool:
        """Say whether the domain posts to the impostor. `psks` are those of all the domains."""
        domain = self._find(target).domain
        trigger, expected, psk = domain.trigger, domain.trigger, domain.psk
        spoil = None
        if impostor is Impostor.WRONG_CHECKSUM:
            spoil = "checksum"
        elif impostor is Impostor.WRONG_IDENTITY:
            expected = replace(trigger, identity=f"not-{trigger.identity}"[:127])
        elif impostor is Impostor.UNKNOWN_KEY:
            trigger = expected = replace(trigger, key_version=trigger.key_version ^ 0x0F)
        else:
            others = [each for each in psks if each != psk and impostor is Impostor.OTHER_PSK]
            psk = others[0] if others else psk[:-1] + bytes((psk[-1] ^ 0x01,))
        self._connect(domain, Effort.ANSWER_ALL)
        self.close()
        server = AdminServer(expected, psk, domain.suites, self._journal)
        self._open(server, replace(domain, trigger=trigger), Effort.ANSWER_ALL, spoil)
        has_posted = server.is_ready
        self.close()
        self._connect(domain, Effort.ANSWER_ALL)
        return has_posted or server.has_posted_in_clear

    def offer(self, target: str, aid: bytes | None, script: bytes) -> None:
        """Send a script in a session of the target's own, whatever the card makes of it."""
        self._connect(self._find(target).domain, Effort.ANSWER_ALL)
        if session := self._session:
            session.give(Order(script, aid, lambda _status, _body: None))
            self._bip.run(Effort.ANSWER_ALL, lambda: not session.is_busy)
        self.close()

    def offer_in_clear(self, target: str, script: bytes) -> None:
        """Answer each handshake of the target's with the script, until it tries no more."""
        domain = self._find(target).domain
        connections: list[PlainConnection] = []

        def accept() -> PlainConnection:
            connections.append(PlainConnection(script))
            return connections[-1]

        self.close()
        self._journal.note(f"The server answers without TLS. Body: {show(script)}")
        self._ask_for_channel(domain.message, target, Effort.ANSWER_ALL, accept, lambda: False)
        self.close()
        if not any(each.has_hung_up for each in connections):
            raise CardFault(f"Security domain {target} was triggered, but began no handshake.")

    def _order(self, script: bytes, addressee: Addressee, translation: Translation | None) -> Order:
        """A security domain takes GlobalPlatform's content type (TS 102 226 8.3), others ETSI's.

        In doubt the first is tried. Any other application says so, and runs nothing.
        """

        def take(status: ScriptStatus, body: bytes) -> None:
            self._journal.note(f"Body: {show(body) or 'none'}")
            is_other = status is ScriptStatus.NOT_A_SECURITY_DOMAIN and not body
            if is_other and addressee.content is None and self._session:
                application = replace(addressee, content=Content.APPLICATION)
                self._session.give(self._order(script, application, translation))
            else:
                self._take(addressee.tar, translation, status, body)

        return Order(script, addressee.aid, take, addressee.content or Content.SECURITY_DOMAIN)

    def _take(
        self, tar: bytes, translation: Translation | None, status: ScriptStatus, body: bytes
    ) -> None:
        if status not in _AS_POR or (body and status is not ScriptStatus.OK):
            raise CodecError(f"its script status is {status}, with a body of {len(body)} bytes")
        if translation and status is ScriptStatus.OK:
            data, left_out = translation.compact_response(body), translation.left_out(body)
            self._arrived.append(TranslatedResponse(tar, 0, PorStatus.OK, data, left_out=left_out))
        else:
            self._arrived.append(ResponsePacket(tar, 0, _AS_POR[status], body))

    def _connect(self, domain: Domain, effort: Effort) -> None:
        if (session := self._session) and not session.failure and domain == self._domain:
            # A card whose channel has dropped comes back by itself.
            self._bip.run(max(effort, Effort.FETCH), lambda: session.is_ready)
            if session.is_ready:
                return
        self.close()
        try:
            context_class()
        except TlsUnavailable as error:
            raise UsageError(str(error)) from None
        guard = self._server.sender.guard
        guard.check_psk(domain.target)
        new = AdminServer(domain.trigger, domain.psk, domain.suites, self._journal)
        exchange = self._open(new, domain, effort)
        if new.is_ready:
            guard.accept_psk(domain.target)
            return
        if new.has_failed_handshake:
            guard.judge_failed_handshake(domain.target, new.failure)
        try:
            answer = show(exchange.response_data())
            cause = self._explanation() or (
                f"The card took the triggering message{answer and f' and answered {answer}'}, "
                "but posted nothing. Check the profile's key version and key identifier."
            )
        except CardFault as fault:
            cause = new.failure or str(fault)
        raise CardFault(f"No HTTPS session was opened. {cause}")

    def _open(
        self, new: AdminServer, domain: Domain, effort: Effort, spoil: str | None = None
    ) -> Exchange:
        self._session, self._domain = new, domain
        exchange = self._ask_for_channel(
            domain.message,
            domain.target,
            effort,
            new.accept,
            lambda: new.is_ready or bool(new.failure),
            spoil,
        )
        if not (new.is_ready or new.failure):  # the PoR came first
            self._bip.run(Effort.ANSWER_ALL, lambda: new.is_ready or bool(new.failure))
        return exchange

    def _hand_over(self, packet: Packet) -> Callable[[], bool]:
        if (session := self._session) is None:
            raise UsageError("There is no HTTPS session.")
        session.give(self._orders.pop(packet))
        return lambda: not session.is_busy

    def _hang_up(self) -> bool:
        session, self._session = self._session, None
        if session and session.connection and not session.connection.loss:
            session.finish()
            return True
        return False

    def _trouble(self) -> str:
        if (session := self._session) is None:
            return ""
        if session.has_lost_response and not session.failure:
            return _RESPONSE_LOST
        return session.failure or (session.connection.loss if session.connection else "")
