"""Notes a need wherever a test passes a place at which the library may skip it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import fields
from functools import wraps
from typing import Any
from unittest.mock import patch

from uicctest.bench.bench import Bench
from uicctest.bench.files import FileKeeper
from uicctest.bench.keys import KeyKeeper
from uicctest.bench.probe import ProbeBench
from uicctest.bench.residents import ResidentApplets
from uicctest.bench.security import detours, selection
from uicctest.bench.security.trials import Trials
from uicctest.bench.ways import OverTheAir, Ways
from uicctest.campaigns.case_needs import MANAGEMENT, MEMORY_PARAMETERS
from uicctest.codec.access_rules import ADMS, Operation
from uicctest.codec.apdu import Command, Ins
from uicctest.codec.cat import Tag
from uicctest.codec.errors import CodecError
from uicctest.codec.ota.packet import Framing
from uicctest.codec.tlv import parse_ber
from uicctest.config.directory import ISSUER_TARGET
from uicctest.keywords.arguments import Expected
from uicctest.keywords.bearers import BearerKeywords
from uicctest.keywords.contactless import ContactlessKeywords
from uicctest.keywords.files import FileKeywords
from uicctest.keywords.packets import PacketKeywords
from uicctest.keywords.services import ServiceKeywords
from uicctest.probe.client import COPIES_OF_A_PACKAGE
from uicctest.terminal.access import read_rule
from uicctest.terminal.link import Link
from uicctest.terminal.ota import room
from uicctest.terminal.ota.bearer import BearerName
from uicctest.terminal.ota.flaws import SMALLEST_BUFFER
from uicctest.terminal.ota.https_bearer import HttpsBearer
from uicctest.terminal.ota.server import OtaServer
from uicctest.terminal.session import Application, CardSession
from uicctest.terminal.toolkit.residents import Residents

Note = Callable[[str], None]

SKIPPING = {
    "bench/files.py": {"_send_remotely_or_skip", "_rehearse"},
    "bench/keys.py": {"_request", "_used_versions", "channel_dek", "put"},
    "bench/probe.py": {"declare", "_skip_without_sim"},
    "bench/residents.py": {"_not_applicable"},
    "bench/security/detours.py": {
        "require_https",
        "_check_other_link",
        "_check_plain_http",
        "_check_provider_session",
    },
    "bench/security/selection.py": {"choose_routes", "other_key_sets", "unused_key_version"},
    "bench/security/trials.py": {"count_failed_checksum"},
    "bench/ways.py": {"require_remote"},
    "keywords/bearers.py": {"choose_bearer_for_case"},
    "keywords/contactless.py": {"activate_swp_interface"},
    "keywords/files.py": {"find_file"},
    "keywords/services.py": {"skip_as_not_applicable", "skip_unless_card_has_service"},
    "keywords/session.py": {"start_card_session"},
    "probe/client.py": {"_load_where_it_fits"},
    "terminal/management/direct.py": {"_require_nothing_to_lose"},
    "terminal/ota/exchange.py": {"skip_if_cut_short"},
    "terminal/ota/room.py": {"too_long"},
}
"""The functions that make a skip, and for which a need is noted. A test holds it to the source."""
NOT_FORETOLD = {
    "sheets/files/checking.py": "no campaign has a sheet",
    "terminal/authentication.py": "only a challenge shows the sequence number, and that moves it",
}

_DETOURS = {
    "OTHER_LINK": "no security domain takes PUSH and then a packet on its own CAT_TP link",
    "PLAIN_HTTP": "no security domain locks a test application over HTTPS",
    "PROVIDER_SESSION": "no security domain locks a test application over HTTPS",
}
_FOR_INSTALL = 0x04
_EVENT_DOWNLOAD = 0xD6
_LEAST_SCRIPT = room.script_size(1)
_NOT_NARROWING = ("one_per", "in_parts")
_ANY_FREE_ITEM = range(0x51, 0x70)


class _SetAside(Residents):
    """No resident. A test that takes any free menu identifier shows by the one that it gets."""

    @property
    def free_chosen_items(self) -> list[str]:
        return self.free_items(_ANY_FREE_ITEM.start)


class Watch:
    """Each method stands before the library's function of that name, and takes its arguments."""

    def __init__(self, note: Note, count_failed_checksum: Callable[[], None]) -> None:
        self._note = note
        self._count_failed_checksum = count_failed_checksum
        self._is_managing = self._takes_any_domain = False

    @contextmanager
    def watching(self) -> Iterator[None]:
        note = self._note
        before: list[tuple[object, str, Callable[..., object]]] = [
            (OtaServer, "_start", self._packet),
            (room.Room, "require", lambda _, parts: note(f"short_messages {parts}")),
            (PacketKeywords, "expect_response", self._response),
            (KeyKeeper, "_request", lambda *_, **__: note("key_deletion")),
            (KeyKeeper, "channel_dek", self._put_key),
            (Ways, "require_remote", self._remote_management),
            (CardSession, "start", self._session),
            (Link, "send", self._envelope),
            (FileKeeper, "prove_way_back", self._way_back),
            (FileKeywords, "use_issuer_access", self._issuer_access),
            (FileKeywords, "find_file", lambda _, *paths: note(f"file {' '.join(paths)}")),
            (ServiceKeywords, "skip_unless_card_has_service", self._services),
            (BearerKeywords, "use_bearer", self._bearer),
            (ContactlessKeywords, "activate_swp_interface", lambda _: note("swp")),
            (ProbeBench, "declare", self._probe),
            (ResidentApplets, "require_timers", self._of_residents(_timers)),
            (ResidentApplets, "require_empty_menu", self._of_residents(lambda: ["empty_menu"])),
            (ResidentApplets, "require_no_help", self._of_residents(lambda: ["no_help"])),
            (ResidentApplets, "require_items", self._of_residents(_items)),
            (ResidentApplets, "require_events", self._of_residents(_events)),
            (selection, "choose_routes", self._routes),
            (selection, "other_key_sets", self._other_key_sets),
            (detours, "require_https", lambda _: note("tls")),
            (detours, "check_closed", self._detour),
            (Trials, "count_failed_checksum", lambda _: self._count_failed_checksum()),
        ]
        with ExitStack() as stack:
            # The library's own scripts shrink to fit a card, so they are no need of a test's.
            stack.enter_context(patch.object(room.Room, "script_size", _LEAST_SCRIPT))
            stack.enter_context(patch.object(ResidentApplets, "find", lambda _: _SetAside()))
            stack.enter_context(patch.object(OverTheAir, "send", self._managing(OverTheAir.send)))
            stack.enter_context(patch.object(Bench, "network", self._network(Bench.network)))
            stack.enter_context(patch.object(detours, "_obeys", self._optional(detours._obeys)))
            offer = self._optional(HttpsBearer.offer_in_clear)
            stack.enter_context(patch.object(HttpsBearer, "offer_in_clear", offer))
            for owner, name, watcher in before:
                stack.enter_context(patch.object(owner, name, _after(watcher, owner, name)))
            yield

    def _managing(self, send: Callable[..., object]) -> Callable[..., object]:
        def marked(way: Any, *arguments: object) -> object:
            if way._bench.ways.is_remote_required:
                return send(way, *arguments)
            session = way._bench.session
            if session.terminal.in_session or session.logical_channels:
                self._note("management_in_session")
            with patch.object(self, "_is_managing", True):
                return send(way, *arguments)

        return marked

    def _optional(self, function: Callable[..., object]) -> Callable[..., object]:
        """It is called only for the security domains that the card has shown."""

        def marked(*arguments: object) -> object:
            with patch.object(self, "_takes_any_domain", True):
                return function(*arguments)

        return marked

    def _network(self, built_once: Any) -> property:
        def network(bench: Bench) -> object:
            self._note("profile authentication")
            return built_once.__get__(bench)

        return property(network)

    def _put_key(self, keys: Any, *_: object) -> None:
        if not keys._bench.ways.is_remote_required:
            self._note("put_key")

    def _remote_management(self, _ways: Ways, to: object = ISSUER_TARGET) -> None:
        if isinstance(to, str) and to.casefold() == ISSUER_TARGET and not self._takes_any_domain:
            self._note("remote_management")

    def _packet(self, server: OtaServer, packet: Any, *_: object) -> None:
        if packet.framing is not Framing.SMS or not packet.is_for_target:
            return
        if not (packet.script and packet.usual_for):
            self._note(f"short_messages {room.parts_of(len(packet.raw))}")
            return
        targets = server.sender.directory.profile.targets  # type: ignore[attr-defined]
        target = next(name for name, each in targets.items() if each.tar == packet.usual_for)
        target, size = MANAGEMENT if self._is_managing else target, len(packet.script.data)
        if any(map(_installs, packet.script.items)):
            if size + MEMORY_PARAMETERS > _LEAST_SCRIPT:
                self._note(f"install {target} {size}")
        elif size > _LEAST_SCRIPT:
            self._note(f"script {target} {size}")

    def _response(self, keywords: Any, *data: Any) -> None:
        size = min(map(len, Expected.joined(data).patterns))
        if size > SMALLEST_BUFFER and keywords._bench.ota_server.examine().packet.script:
            self._note(f"response {size}")

    def _session(self, session: CardSession, *_: object) -> None:
        if session.kind.application is Application.SIM:
            self._note("sim")

    def _envelope(self, _link: Link, command: Any, *_: object, **__: object) -> None:
        if not isinstance(command, Command) or command.ins != Ins.ENVELOPE:
            return
        try:
            (envelope,) = parse_ber(command.data)
        except (CodecError, ValueError):
            return
        value = envelope.value
        if envelope.tag == _EVENT_DOWNLOAD and value[2:] and value[0] & 0x7F == Tag.EVENT_LIST:
            self._note(f"quiet_event {value[2]:02X}")

    def _way_back(self, files: FileKeeper, path: Any, *, with_content: bool) -> None:
        link = files._bench.link
        with link.housekeeping():
            rule = read_rule(link, path)
        condition = rule.get(Operation.UPDATE if with_content else Operation.ACTIVATE, ())
        if condition and all(keys & {*ADMS} for keys in condition):
            self._note(f"issuer_access {'ADF1' if path.aid else 'MF'}")

    def _issuer_access(self, keywords: Any) -> None:
        self._note(f"issuer_access {'MF' if keywords._bench.link.is_gsm else 'ADF1'}")

    def _services(self, _keywords: object, *services: Any) -> None:
        for service in services:
            self._note(f"service {getattr(service, 'value', service)}")

    def _bearer(self, _keywords: object, name: BearerName, *_: object, **__: object) -> None:
        if name in (BearerName.CAT_TP, BearerName.HTTPS):
            self._note(f"profile {name}")

    def _probe(
        self, probe: ProbeBench, _name: str, family: str | None = None, copy: int = 1, *_: object
    ) -> None:
        family = (family or probe.usual_family).lower()
        if family == "sim":
            self._note("sim")
        applets = [a for a in probe.client.instances.values() if a is not probe.implicit_applet]
        packages = {
            (a.values.api.family, a.package.number % COPIES_OF_A_PACKAGE + 1) for a in applets
        }
        if len(packages := packages | {(family, copy)}) > 1:
            self._note(f"probes {' '.join(sorted(each for each, _ in packages))}")

    def _of_residents(self, needs: Callable[..., Iterable[str]]) -> Callable[..., None]:
        def watch(residents: ResidentApplets, *arguments: object) -> None:
            if isinstance(residents.set_aside, _SetAside):
                for need in needs(*arguments):
                    self._note(need)

        return watch

    def _routes(self, _bench: object, choice: selection.Choice) -> None:
        if choice.in_parts:
            self._note("short_messages 3")
        words = []
        for name in (each.name for each in fields(choice) if each.name not in _NOT_NARROWING):
            if (value := getattr(choice, name)) is True:
                words.append(name)
            elif value:
                text = value.hex().upper() if isinstance(value, bytes) else str(value)
                words.append(f"{name}={text.replace(' ', ',')}")
        if words:
            self._note(f"route {' '.join(words)}")

    def _detour(self, _bench: object, way: detours.Detour) -> None:
        self._note(f"unless {_DETOURS[way.name]}")
        if way is detours.Detour.PROVIDER_SESSION:
            self._needs_both_domains()

    def _other_key_sets(self, _bench: object, _route: object, of_other_domain: bool) -> None:
        if of_other_domain:
            self._needs_both_domains()

    def _needs_both_domains(self) -> None:
        for need in ("profile targets.provider", "profile targets.ram", "remote_management"):
            self._note(need)


def _timers(count: int) -> list[str]:
    return [f"timers {count}"] if count else []


def _items(identifiers: Iterable[int]) -> list[str]:
    return [f"menu_item {n:02X}" for n in identifiers if n and n not in _ANY_FREE_ITEM]


def _events(cells: Iterable[object]) -> list[str]:
    written, events = " ".join(map(str, cells)), ("CALL_CONTROL", "MO_SHORT_MESSAGE_CONTROL")
    return [f"control_event {event}" for event in events if f"EVENT_{event}_BY" in written]


def _installs(item: object) -> bool:
    head = bytes(item)[:3] if isinstance(item, Command) else getattr(item, "value", b"")[:3]
    return len(head) == 3 and head[1] == Ins.INSTALL and bool(head[2] & _FOR_INSTALL)


def _after(watcher: Callable[..., object], owner: object, name: str) -> Callable[..., object]:
    function = getattr(owner, name)

    @wraps(function)
    def watched(*arguments: Any, **named: Any) -> object:
        arguments = tuple(list(a) if isinstance(a, Iterator) else a for a in arguments)
        watcher(*arguments, **named)
        return function(*arguments, **named)

    return watched
