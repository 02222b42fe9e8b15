"""INSTALL [for load] and LOAD (GlobalPlatform 9.3.5)."""

from __future__ import annotations

from dataclasses import field

from uicctest.codec.apdu import Command
from uicctest.codec.cap import Cap
from uicctest.codec.frozen import frozen
from uicctest.codec.gp import dap
from uicctest.codec.gp.commands import LAST_BLOCK, Install, LoadFile
from uicctest.codec.gp.parameters import NO_LIMIT, LoadParameters
from uicctest.codec.gp.registry import Privilege
from uicctest.codec.hexstring import show
from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal
from uicctest.simulator.platform.registry import LoadedFile, Registry, SecurityDomain
from uicctest.simulator.vm.javacard import JavaCard


@frozen
class _Load:
    request: Install
    loader: SecurityDomain
    host: SecurityDomain
    blocks: list[bytes] = field(default_factory=list)


class Loader:
    """Takes one load file at a time. It may come in many packets (TS 102 226 8.2.1.4)."""

    def __init__(self, registry: Registry, vm: JavaCard) -> None:
        self._registry = registry
        self._vm = vm
        self._load: _Load | None = None

    def abort(self) -> None:
        self._load = None

    def begin(self, domain: SecurityDomain, request: Install) -> None:
        self._registry.require_unused(request.load_file)
        host = self._registry.host_domain(request.domain or domain.aid)
        domain.require_reach(host)
        needs = LoadParameters.parse(request.parameters)
        code, volatile, data = (
            0 if size in (None, NO_LIMIT) else size or 0
            for size in (needs.code, needs.volatile, needs.non_volatile)
        )
        if code + data > self._vm.free_persistent or volatile > self._vm.free_transient:
            raise Refusal(Sw.NOT_ENOUGH_MEMORY, "the load file asks for more than is free")
        self._load = _Load(request, domain, host)

    def take_block(self, domain: SecurityDomain, command: Command) -> None:
        """Add a block. Any refusal ends the load."""
        load, self._load = self._load, None
        if load is None or load.loader is not domain:
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "LOAD comes without INSTALL [for load]")
        if command.p1 & ~LAST_BLOCK or command.p2 != len(load.blocks):
            raise Refusal(Sw.INCORRECT_P1_P2, f"block {len(load.blocks)} is due")
        load.blocks.append(command.data)
        if command.p1 == LAST_BLOCK:
            self._finish(load)
        else:
            self._load = load

    def _finish(self, load: _Load) -> None:
        aid = load.request.load_file
        load_file = LoadFile.parse(b"".join(load.blocks))
        self._verify(load, load_file)
        self._check_imports(load.loader, load_file.code)
        package = self._vm.load(load_file.code)
        if package.aid != aid:
            self._vm.unload(package.aid)
            raise Refusal(Sw.WRONG_DATA, f"the package is {show(package.aid)}, not {show(aid)}")
        self._registry.load_files[aid] = LoadedFile(
            aid=aid,
            parent=load.host,
            version=bytes(package.version),
            modules=tuple(package.applet_aids),
        )

    def _verify(self, load: _Load, load_file: LoadFile) -> None:
        digest = load.request.load_file_hash
        if digest and digest != dap.load_file_hash(load_file.code, len(digest)):
            raise Refusal(Sw.WRONG_DATA, "the load file does not have the announced hash")
        signers = {block.domain for block in load_file.daps}
        for domain in self._registry.domains():
            must_sign = Privilege.MANDATED_DAP in domain.privileges or (
                domain is load.host and Privilege.DAP_VERIFICATION in domain.privileges
            )
            if must_sign and domain.aid not in signers:
                raise Refusal(Sw.SECURITY_NOT_SATISFIED, f"{show(domain.aid)} requires a DAP")
        for block in load_file.daps:
            key = self._registry.host_domain(block.domain).key(*dap.LOAD_FILE_KEY)
            if key is None:
                raise Refusal(Sw.DATA_NOT_FOUND, f"{show(block.domain)} has no DAP key")
            if block.domain == self._registry.issuer.aid and not key.is_aes:
                self._registry.options.require("O_ISD_DAP_DES")
            if len(digest) < dap.hash_size_for(key):
                raise Refusal(Sw.WRONG_DATA, "a DAP needs a load file hash as strong as its key")
            if block.signature != dap.load_file_dap(key, digest):
                raise Refusal(Sw.SECURITY_NOT_SATISFIED, "the load file's DAP is wrong")

    def _check_imports(self, loader: SecurityDomain, code: bytes) -> None:
        """TS 102 226 8.2.1.8."""
        lists = (domain.forbidden.get(loader.aid, ()) for domain in self._registry.domains())
        if forbidden := {aid for aids in lists for aid in aids}:
            for imported in Cap.parse(code).imports:
                if imported.aid in forbidden:
                    reason = f"{show(imported.aid)} is forbidden to this security domain"
                    raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, reason)
