"""Finds out with good packets what each target is, which SPI it takes, and what witnesses it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import TYPE_CHECKING

from uicctest.bench.file_names import file_path
from uicctest.bench.security.routes import PROVIDER_TARGET, Role, Route, routes_of
from uicctest.bench.security.witnesses import FileWitness, LockWitness, Witness
from uicctest.codec.apdu import Command, Response
from uicctest.codec.errors import CodecError
from uicctest.codec.gp import commands
from uicctest.codec.ota.packet import PorStatus
from uicctest.codec.ota.script import read_expanded_response
from uicctest.codec.ota.security import Integrity, Spi
from uicctest.codec.selection import MF, select_file
from uicctest.codec.status import Sw, is_success
from uicctest.config.directory import ISSUER_TARGET
from uicctest.errors import CardFault, CommandRefused
from uicctest.terminal.ota.exchange import Exchange
from uicctest.terminal.ota.sender import Security

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench

CHECKSUM, CIPHERING, HIGHER, ONE_HIGHER = 0x02, 0x04, 0x10, 0x18  # in SPI1 (TS 102 225 5.1.1)
_POR_ALWAYS, _POR_CHECKSUM, _POR_CIPHERING, _BY_SUBMIT = 0x01, 0x08, 0x10, 0x20  # in SPI2
_FILE_MANAGERS = 0xB0  # how their TARs start (TS 101 220 annex D)
_KEY_INFORMATION = commands.get_data(0xE0)
_TEST_FILE = "DF_TEST/EF_TARU"


def spi_with(spi1: int, spi2: int) -> bytes:
    """Return an SPI that asks for a PoR, with no more security than 5.1.1 allows after `spi1`."""
    allowed = _BY_SUBMIT
    if spi1 & 0x03 == Integrity.CRYPTOGRAPHIC_CHECKSUM:
        allowed |= _POR_CHECKSUM | (_POR_CIPHERING if spi1 & CIPHERING else 0)
    return bytes((spi1, spi2 & allowed | _POR_ALWAYS))


@dataclass(slots=True)
class Application:
    role: Role
    witness: Witness
    routes: list[Route]
    is_gsm: bool = False


class Survey:
    """It holds for one suite, whose `Restore Card` puts the witnesses back."""

    def __init__(self, bench: Bench, applets: Sequence[bytes]) -> None:
        self._bench = bench
        self._spis: dict[Route, bytes] = {}
        self._applets = applets
        self._marks: dict[bytes, str] = {}
        self._witnesses: dict[object, Witness] = {}
        self.taken: dict[object, bool] = {}
        """Whether a route has accepted a good packet of some form."""
        self.applications: dict[str, Application] = {}

    def run(self) -> None:
        self._mark_files()
        targets, tars = self._bench.profile.targets, set()
        for name, target in targets.items():
            if name.casefold() == ISSUER_TARGET and self._bench.ways.why_not_remote():
                continue
            if (target.tar, target.key_set) not in tars:
                tars.add((target.tar, target.key_set))
                self.applications[name.casefold()] = self._examine(name.casefold())

    @property
    def test_files(self) -> list[str]:
        """The paths of the card's copies of EF_TARU."""
        return list(self._marks.values())

    def spi(self, route: Route) -> bytes:
        """Return the SPI of the route's good packets: it has a checksum and a checked counter."""
        return self._spis[route]

    def prove(self, route: Route, script: Sequence[Command]) -> Exchange:
        """Send a good packet under the key guard. It also brings the counter in step."""
        server = self._bench.ota_server
        spi1, spi2 = self._spis.get(route) or server.sender.target(route.target).spi
        ciphering = CIPHERING if route.keys.stated_kic else 0
        spi1 = spi1 & (ONE_HIGHER if spi1 & HIGHER else 0) | spi1 & ciphering | CHECKSUM | HIGHER
        for each in dict.fromkeys((spi1, spi1 | ONE_HIGHER, spi1 | ONE_HIGHER | ciphering)):
            spi = spi_with(each, spi2)
            exchange = server.ask(
                route.script(script), route.target, Security(spi=spi, key_set=route.key_set)
            )
            if not exchange.por or exchange.por.status != PorStatus.INSUFFICIENT_SECURITY_LEVEL:
                break
        try:
            exchange.response_data()
        except CardFault as fault:
            raise CardFault(f"{route} does not take a good packet. {fault}") from None
        self._spis[route] = spi
        return exchange

    def can_send(self, route: Route, spi1: int) -> bool:
        """AES is never used without a checked counter (TS 102 225 5.1.2, 5.1.3.1)."""
        spi = Spi.parse(bytes((spi1, 0)))
        uses_keys = spi.is_ciphered or spi.integrity is Integrity.CRYPTOGRAPHIC_CHECKSUM
        if spi.is_ciphered and route.keys.stated_kic is None:
            return False
        return spi.checks_counter or not (uses_keys and route.algorithm == "aes")

    def _answer(self, route: Route, script: Sequence[Command]) -> Response:
        """An applet's own answer need not be that of a script."""
        exchange = self.prove(route, script)
        with suppress(CardFault, IndexError):
            return exchange.outcome().responses[-1]
        return Response(sw=Sw.INS_NOT_SUPPORTED)

    def _examine(self, name: str) -> Application:
        profile = self._bench.profile
        routes = routes_of(profile, name, is_expanded=False)
        application = self._identify(routes[0])
        application.routes += routes
        expanded = routes_of(profile, name, is_expanded=True)
        if profile.targets[name].expanded_tar or self._is_expanded(expanded[0], application):
            application.routes += expanded
        for route in application.routes:
            self.prove(route, application.witness.reading)
        is_due = application.role is Role.FILES or self._applets
        if is_due and application.role is not Role.OTHER and not application.witness.shows_effect:
            cure = f"Run uicctest prepare, or name a file in targets.{name}.scratch_file."
            self._bench.journal.warn(
                f"Target {name} has nothing that a script may change, so a refusal is judged by "
                f"the PoR and the counter alone. {cure * (application.role is Role.FILES)}".strip()
            )
        return application

    def _is_expanded(self, route: Route, application: Application) -> bool:
        """Say whether a target's only TAR takes the expanded format too."""
        if application.role is not Role.OTHER:
            with suppress(CardFault, CodecError):
                data = self.prove(route, application.witness.reading).response_data()
                return bool(read_expanded_response(data).responses)
        return False

    def _identify(self, route: Route) -> Application:
        if route.tar[0] != _FILE_MANAGERS:
            is_known = route.target in (ISSUER_TARGET, PROVIDER_TARGET)
            if is_known or is_success(self._answer(route, [_KEY_INFORMATION]).sw):
                witness = self._lock_witness(route) or Witness("", [_KEY_INFORMATION])
                return Application(Role.APPLICATIONS, witness, [])
        is_gsm, answer = False, self._answer(route, [select_file(MF)])
        if answer.sw == Sw.CLASS_NOT_SUPPORTED:
            is_gsm, answer = True, self._answer(route, [select_file(MF, is_gsm=True)])
        harmless = Witness("", [select_file(MF, is_gsm=is_gsm)])
        if route.tar[0] == _FILE_MANAGERS or is_success(answer.sw):
            witness = self._file_witness(route, is_gsm) or harmless
            return Application(Role.FILES, witness, [], is_gsm)
        return Application(Role.OTHER, harmless, [])

    def _mark_files(self) -> None:
        """Give each copy of the test file another first byte, to see which one a target reaches."""
        bench, profile = self._bench, self._bench.profile
        if all(name in profile.files for name in _TEST_FILE.split("/")):
            roots = ["MF", *(name for name in profile.aids if name.upper().startswith("ADF"))]
            paths = (f"{root}/{_TEST_FILE}" for root in roots)
            for number, path in enumerate(filter(self._is_present, paths)):
                self._keep(path)
                self._marks[mark := bytes((0xA0 + number,))] = path
                bench.files.select(path).update(mark)
        for path in {target.scratch_file for target in profile.targets.values()} - {""}:
            self._keep(path)
        bench.files.select("MF")  # a script cannot have a file that the terminal has

    def _is_present(self, path: str) -> bool:
        with suppress(CommandRefused):  # its DF or ADF is absent
            return bool(self._bench.files.present([path]))
        return False

    def _keep(self, path: str) -> None:
        files = self._bench.files
        files.prove_way_back(file_path(self._bench.profile, path), with_content=True)
        files.keep(path, with_content=True)

    def _file_witness(self, route: Route, is_gsm: bool) -> Witness | None:
        profile = self._bench.profile
        stated = profile.targets[route.target].scratch_file
        if not (stated or self._marks):
            return None
        # A session starts at the MF or at the ADF (TS 102 226 7.2, 7.3).
        ids = file_path(profile, stated).ids if stated else file_path(profile, _TEST_FILE).ids[1:]
        witness = FileWitness.at(stated, ids, is_gsm)
        answer = self._answer(route, witness.reading)
        witness.name = stated or self._marks.get(answer.data, "")
        if not (witness.name and is_success(answer.sw)):
            return None
        shared = self._witnesses.setdefault((witness.name, is_gsm), witness)
        if not self._shows_change(route, shared, answer.data):
            return None
        self._answer(route, witness.writing(answer.data))  # the next target may reach it too
        return shared

    def _lock_witness(self, route: Route) -> Witness | None:
        for aid in self._applets_for(route.target):
            for is_tagged in (True, False):
                witness = LockWitness.of(aid, is_tagged)
                answer = self._answer(route, witness.reading)
                if is_success(answer.sw) and aid in answer.data:
                    witness.unlocked = answer.data
                    if self._shows_change(route, witness, answer.data):
                        self._answer(route, witness.change())
                        return witness
        return None

    def _applets_for(self, name: str) -> Iterator[bytes]:
        """A security domain locks its own applications, so the provider is given the second."""
        profile = self._bench.profile
        yield from self._applets
        if name == PROVIDER_TARGET and name in profile.aids and len(self._applets) > 1:
            aid = self._applets[-1]
            request = commands.Install(
                commands.Purpose.EXTRADITION, application=aid, domain=profile.aids[name]
            )
            self._bench.ways.send([request.command], None)
            yield aid

    def _shows_change(self, route: Route, witness: Witness, state: bytes) -> bool:
        witness.state = state
        self._answer(route, witness.change())
        witness.state = self._answer(route, witness.reading).data
        return witness.state != state
