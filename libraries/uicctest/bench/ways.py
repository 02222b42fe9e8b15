"""Chooses the way by which a card is managed, and builds it from the profile."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from functools import cached_property, partial
from typing import TYPE_CHECKING

from uicctest.bench.start_watchers import StartWatchers
from uicctest.codec.apdu import Command, Response
from uicctest.codec.gp.commands import get_data
from uicctest.codec.gp.scp.handshake import Protocol
from uicctest.codec.gp.scp.session import StaticKeys
from uicctest.codec.hexstring import show
from uicctest.codec.ota.packet import PorStatus
from uicctest.config.directory import ISSUER_TARGET
from uicctest.config.profile import Profile
from uicctest.errors import NotApplicable
from uicctest.terminal.codes.presentations import KEY_REFERENCES
from uicctest.terminal.link import Link
from uicctest.terminal.management.channel_guard import ChannelGuard, ChannelKeys
from uicctest.terminal.management.direct import DirectWay, SelectionTrail
from uicctest.terminal.management.secure_channel import SecureChannel
from uicctest.terminal.management.ways import Way, WayName
from uicctest.terminal.ota.bearer import BearerName
from uicctest.terminal.ota.exchange import Exchange
from uicctest.terminal.ota.script import Script
from uicctest.terminal.ota.sender import PorRequest, Security
from uicctest.toml_file import BadFile

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench

_KEY_INFORMATION = 0xE0
_WAS_RESET = (
    "The card has no logical channel in this kind of session, so it was reset to be managed "
    "directly, and its applets saw that. For a verdict, manage it over the air."
)


def choose_way(wanted: str | None, profile: Profile) -> WayName | None:
    """Return the way that `MANAGED_BY` or the profile names. None is the bearer in use."""
    if name := (wanted or "").strip().lower().replace("-", "_") or profile.managed_by:
        if name not in tuple(WayName):
            raise BadFile(f"MANAGED_BY is one of {', '.join(WayName)}; got '{wanted}'.")
        return WayName(name)
    if ISSUER_TARGET in profile.targets:
        return None
    return WayName.SCP03 if profile.scp03 else WayName.SCP02 if profile.scp02 else None


def channel_keys(profile: Profile, way: WayName) -> ChannelKeys:
    stated = profile.scp02 if way is WayName.SCP02 else profile.scp03
    if stated is None:
        hint = f"add a table [{way}] with key_version, enc and mac. No default key is tried."
        raise profile.missing(way, hint)
    keys = StaticKeys(stated.enc, stated.mac, stated.dek)
    return ChannelKeys(
        Protocol[way.name],
        stated.key_version,
        keys,
        stated.level,
        stated.i,
        stated.longest_data,
        stated.logical_channel,
        profile.aids.get("isd", b""),
    )


class OverTheAir:
    def __init__(self, bench: Bench, bearer: BearerName | None) -> None:
        """Without `bearer`, it takes the one that carries the suite's scripts."""
        self._bench = bench
        self._bearer = bearer

    @contextmanager
    def visit(self) -> Iterator[None]:
        server = self._bench.ota_server
        of_scripts = server.bearer
        server.bearer = self._bench.bearers.named(self._bearer) if self._bearer else of_scripts
        try:
            yield
        finally:
            server.bearer = of_scripts

    def send(self, commands: Sequence[Command], key_set: str | None) -> tuple[int, Response]:
        server, terminal = self._bench.ota_server, self._bench.terminal
        with self.visit():
            if server.bearer.name is BearerName.HTTPS:
                key_set = None  # the session has its own keys
            # SEND SHORT MESSAGE needs a terminal profile, and would queue behind other commands.
            can_submit = terminal.profile is not None and not terminal.in_session
            por = None if can_submit else PorRequest.DELIVER_REPORT
            outcome = server.run(commands, ISSUER_TARGET, Security(key_set=key_set, por=por))
        return outcome.executed or 0, outcome.responses[-1]

    def script_size(self) -> int:
        with self.visit():
            return self._bench.ota_server.script_size()


class Ways:
    """It is a way itself: the one that is chosen at the time."""

    def __init__(self, bench: Bench) -> None:
        self.is_remote_required = False
        """Whether the bearer in use goes before what the user has chosen."""
        self._bench = bench
        self._trail: SelectionTrail | None = None
        self._direct: dict[WayName, DirectWay] = {}
        self._why_not_remote: str | None = None
        self._start_watchers = StartWatchers(bench)

    def follow(self, link: Link) -> None:
        """Call it before the link's first command."""
        if self._bench.profile.scp02 or self._bench.profile.scp03:
            self._trail = SelectionTrail(link)

    @cached_property
    def _users_choice(self) -> WayName | None:
        return choose_way(self._bench.settings.managed_by, self._bench.profile)

    @property
    def _stated(self) -> WayName | None:
        return None if self.is_remote_required else self._users_choice

    def visit(self) -> AbstractContextManager[object]:
        return self.chosen.visit()

    def send(self, commands: Sequence[Command], key_set: str | None) -> tuple[int, Response]:
        return self.chosen.send(commands, key_set)

    def script_size(self) -> int:
        return self.chosen.script_size()

    @property
    def name(self) -> WayName:
        return self._stated or WayName(self._bench.ota_server.bearer.name)

    @property
    def is_direct(self) -> bool:
        return self._stated is not None and self._stated.is_direct

    @property
    def chosen(self) -> Way:
        return self.named(self._stated) if self._stated else OverTheAir(self._bench, None)

    def named(self, name: WayName) -> Way:
        bench = self._bench
        if not name.is_direct:
            return OverTheAir(bench, BearerName(name))
        if name not in self._direct:
            keys, link = channel_keys(bench.profile, name), bench.link
            guard = ChannelGuard(keys, link.codes.guard.store, bench.identity.require_own_profile)
            link.before_exchange.append(self._start_watchers.look)
            self._direct[name] = DirectWay(
                bench.session,
                SecureChannel(link, keys, guard),
                keys.domain,
                self._trail or SelectionTrail(link),
                self._verify_again,
            )
            self._direct[name].takes_logical_channel = keys.takes_logical_channel
        return self._direct[name]

    def begin_test(self) -> None:
        for way in self._direct.values():
            way.has_reset_card = way.has_interrupted_test = False
        if self._trail:
            self._trail.has_more = False

    @property
    def doubt(self) -> str:
        """Why a failure of the running test may not be the card's fault.

        A reset that only serves to set up a probe, before the test's first stimulus, is no excuse
        unless an applet of the suite may act on the new session.
        """
        ways = [way for way in self._direct.values() if way.has_reset_card]
        is_in_doubt = ways and (
            any(way.has_interrupted_test for way in ways)
            or self._bench.content.has_added
            or self._start_watchers.are_there
        )
        return _WAS_RESET if is_in_doubt else ""

    def _verify_again(self, names: set[str]) -> None:
        for name in sorted(names & KEY_REFERENCES.keys()):
            if name in self._bench.profile.pins:
                self._bench.pins.pin(name).satisfy()

    def require_remote(self, to: object = ISSUER_TARGET) -> None:
        """Skip a test that sends a packet to `ram`, on a card that is only managed directly."""
        if (
            isinstance(to, str)
            and to.casefold() == ISSUER_TARGET
            and (why := self.why_not_remote())
        ):
            raise NotApplicable(
                f"the case needs remote application management, and {why}. The card is managed by "
                f"{self.name.name}, and need not have SCP80 too (GlobalPlatform 10.7)."
            )

    def why_not_remote(self) -> str:
        """Return why a card that is managed directly takes no RAM script. It is asked once."""
        profile = self._bench.profile
        if not self.is_direct:
            return ""
        if ISSUER_TARGET not in profile.targets:
            is_blank = profile.is_unfilled(f"targets.{ISSUER_TARGET}")
            return "" if is_blank else f"the profile has no targets.{ISSUER_TARGET}"
        if self._why_not_remote is None and not self._bench.terminal.in_session:
            self._why_not_remote = self._ask_for_tar()
        return self._why_not_remote or ""

    def _ask_for_tar(self) -> str:
        bench = self._bench
        server, sms = bench.ota_server, bench.bearers.sms
        question = Script.compact([get_data(_KEY_INFORMATION)])

        def send() -> Exchange:
            security = Security(por=PorRequest.DELIVER_REPORT)
            packet = server.sender.build(question, ISSUER_TARGET, security)
            return server.exchange(packet, sms, partial(sms.deliver, packet))

        with bench.link.housekeeping():
            exchange = server.adapting(send)
        if exchange.por and exchange.por.status == PorStatus.TAR_UNKNOWN:
            return f"the card has no TAR {show(exchange.packet.header.tar)}"
        return ""
