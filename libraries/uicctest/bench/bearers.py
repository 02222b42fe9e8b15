"""The bearers of one bench, each built from the profile when it is first chosen."""

from __future__ import annotations

from functools import cached_property

from uicctest.bench.bench import Bench
from uicctest.codec.bip import Route, Transport
from uicctest.config.https_directory import HttpsDirectory
from uicctest.errors import CardFault, CardUnavailable
from uicctest.keywords.proactive import proactive_terminal
from uicctest.terminal.ota.bearer import BearerName, ScriptBearer
from uicctest.terminal.ota.cattp_bearer import CatTpBearer
from uicctest.terminal.ota.channel_bearer import ChannelBearer
from uicctest.terminal.ota.https_bearer import HttpsBearer
from uicctest.terminal.ota.server import OtaServer
from uicctest.terminal.ota.sms_bearer import SmsBearer
from uicctest.terminal.toolkit.bip_channels import Modem


class Bearers:
    def __init__(self, bench: Bench, server: OtaServer, sms: SmsBearer) -> None:
        self._bench = bench
        self.server = server
        self._sms = sms
        self._built: dict[BearerName, ChannelBearer] = {}
        bench.loose_ends.append(self._close_channels)

    def named(self, name: BearerName) -> ScriptBearer:
        if name is BearerName.SMS:
            return self._sms
        if name not in self._built:
            self._built[name] = self._cat_tp() if name is BearerName.CAT_TP else self._https()
        return self._built[name]

    @cached_property
    def _modem(self) -> Modem:
        return Modem(proactive_terminal(self._bench))

    def _cat_tp(self) -> CatTpBearer:
        profile = self._bench.profile
        if (stated := profile.cat_tp) is None:
            raise profile.missing("cat_tp")
        route = self._route(Transport.UDP, stated.udp_port)
        return CatTpBearer(self.server, self._sms, self._modem, route, stated.target, stated.port)

    def _https(self) -> HttpsBearer:
        profile = self._bench.profile
        if (stated := profile.https) is None:
            raise profile.missing("https")
        route = self._route(Transport.TCP, stated.port)
        find = HttpsDirectory(profile, stated, route).find
        return HttpsBearer(self.server, self._sms, self._modem, route, find)

    def _route(self, transport: Transport, port: int) -> Route:
        bip = self._bench.profile.bip
        return Route(
            transport, port, bip.address, bip.bearer_description, bip.buffer_size, bip.access_point
        )

    def _close_channels(self) -> list[str]:
        problems = []
        for bearer in self._built.values():
            try:
                with self._bench.link.housekeeping():
                    bearer.close()
            except (CardFault, CardUnavailable) as error:
                problems.append(f"The channel for {bearer.name.name} could not be closed: {error}")
        return problems
