"""The bearers of one bench, each built from the profile when it is first chosen."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

from uicctest.codec.apdu import Ins, Response
from uicctest.codec.bip import Route, Transport
from uicctest.codec.cat import EnvelopeTag
from uicctest.codec.status import Sw
from uicctest.config.https_directory import HttpsDirectory
from uicctest.config.profile import Profile
from uicctest.errors import CardFault, CardUnavailable, Problem, reworded
from uicctest.terminal.ota.bearer import BearerName, ScriptBearer
from uicctest.terminal.ota.broadcast import Broadcaster
from uicctest.terminal.ota.cattp_bearer import CatTpBearer
from uicctest.terminal.ota.channel_bearer import ChannelBearer
from uicctest.terminal.ota.https_bearer import HttpsBearer
from uicctest.terminal.ota.messages import Composer
from uicctest.terminal.ota.sender import Sender
from uicctest.terminal.ota.server import OtaServer
from uicctest.terminal.ota.sms_bearer import SmsBearer
from uicctest.terminal.ota.ussd_bearer import UssdBearer
from uicctest.terminal.toolkit.bip_channels import BipChannels
from uicctest.terminal.toolkit.proactive import ProactiveTerminal

_MESSAGE_TAGS = frozenset(
    {EnvelopeTag.SMS_PP_DOWNLOAD, EnvelopeTag.CELL_BROADCAST_DOWNLOAD, EnvelopeTag.USSD_DOWNLOAD}
)


class Bearers:
    def __init__(
        self,
        profile: Profile,
        terminal: ProactiveTerminal,
        sender: Sender,
        before_domain: Callable[[str], object],
    ) -> None:
        self._before_domain = before_domain
        self._profile = profile
        self._terminal = terminal
        self.sms = SmsBearer(terminal, Composer(profile.sms.header_in_every_part), sender)
        self.server = OtaServer(sender, self.sms)
        self._built: dict[BearerName, ChannelBearer] = {}
        terminal.link.after_exchange.append(self._notice_message)

    @cached_property
    def cell_broadcast(self) -> Broadcaster:
        return Broadcaster(self._terminal.link)

    @cached_property
    def ussd(self) -> UssdBearer:
        return UssdBearer(self._terminal)

    def named(self, name: BearerName) -> ScriptBearer:
        if name is BearerName.SMS:
            return self.sms
        if name not in self._built:
            self._built[name] = self._cat_tp() if name is BearerName.CAT_TP else self._https()
        return self._built[name]

    @property
    def cat_tp(self) -> CatTpBearer:
        bearer = self.named(BearerName.CAT_TP)
        assert isinstance(bearer, CatTpBearer)
        return bearer

    @property
    def https(self) -> HttpsBearer:
        bearer = self.named(BearerName.HTTPS)
        assert isinstance(bearer, HttpsBearer)
        return bearer

    @cached_property
    def _bip(self) -> BipChannels:
        return BipChannels(self._terminal)

    def _cat_tp(self) -> CatTpBearer:
        profile = self._profile
        if (stated := profile.cat_tp) is None:
            raise profile.missing("cat_tp")
        route = self._route(Transport.UDP, stated.udp_port)
        return CatTpBearer(self.server, self.sms, self._bip, route, stated.target, stated.port)

    def _https(self) -> HttpsBearer:
        profile = self._profile
        if (stated := profile.https) is None:
            raise profile.missing("https")
        route = self._route(Transport.TCP, stated.port)
        find = HttpsDirectory(profile, stated, route, self._before_domain).find
        return HttpsBearer(self.server, self.sms, self._bip, route, find)

    def _route(self, transport: Transport, port: int) -> Route:
        bip = self._profile.bip
        return Route(
            transport, port, bip.address, bip.bearer_description, bip.buffer_size, bip.access_point
        )

    def close_channels(self) -> list[Problem]:
        problems: list[Problem] = []
        for bearer in self._built.values():
            try:
                with self._terminal.link.housekeeping():
                    bearer.close()
            except (CardFault, CardUnavailable) as error:
                said = f"The channel for {bearer.name.name} could not be closed: {error}"
                problems.append(reworded(error, said))
        return problems

    def _notice_message(self, apdu: bytes, response: Response) -> None:
        """After a message made by hand, an earlier packet's PoR must not pass for its own."""
        if len(apdu) > 5 and apdu[1] == Ins.ENVELOPE and apdu[5] in _MESSAGE_TAGS:
            self.server.forget_latest()
            if response.sw == Sw.TOOLKIT_BUSY:
                self.server.note_busy()
