"""Applications come and go: INSTALL and DELETE (GlobalPlatform 9.3.6 to 9.5)."""

from __future__ import annotations

from contextlib import ExitStack

from uicctest.codec.gp.commands import Install, Purpose
from uicctest.codec.gp.parameters import NO_LIMIT, InstallParameters
from uicctest.codec.gp.registry import Privilege, State
from uicctest.codec.hexstring import show
from uicctest.codec.status import Sw
from uicctest.simulator.choices import status_word
from uicctest.simulator.errors import Refusal
from uicctest.simulator.files import FileSystem
from uicctest.simulator.platform import resources
from uicctest.simulator.platform.registry import (
    DOMAIN_LOAD_FILE,
    Application,
    LoadedFile,
    Registry,
    SecurityDomain,
)
from uicctest.simulator.toolkit.runtime import ToolkitRuntime
from uicctest.simulator.vm.javacard import JavaCard

_CRYPTOGRAPHIC_CHECKSUM = 0x02
_DOMAINS_ONLY = (
    Privilege.SECURITY_DOMAIN
    | Privilege.DAP_VERIFICATION
    | Privilege.MANDATED_DAP
    | Privilege.AUTHORIZED_MANAGEMENT
)
_UNSUPPORTED = (
    Privilege.DELEGATED_MANAGEMENT
    | Privilege.TOKEN_VERIFICATION
    | Privilege.RECEIPT_GENERATION
    | Privilege.CIPHERED_LOAD
)


class Installer:
    def __init__(
        self, registry: Registry, vm: JavaCard, toolkit: ToolkitRuntime, files: FileSystem
    ) -> None:
        self._registry = registry
        self._vm = vm
        self._toolkit = toolkit
        self._files = files

    def install(self, domain: SecurityDomain, request: Install) -> None:
        """Install an application. After a refusal nothing of it is left."""
        registry, aid = self._registry, request.application
        load_file = registry.load_file(request.load_file)
        if request.module not in load_file.modules:
            raise Refusal(Sw.DATA_NOT_FOUND, f"the load file has no class {show(request.module)}")
        is_domain = load_file.aid == DOMAIN_LOAD_FILE
        if not is_domain:
            domain.require_reach(load_file)
        registry.require_unused(aid)
        if self._files.adf(aid):
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, f"{show(aid)} is the AID of an ADF")
        parameters = InstallParameters.parse(request.parameters)
        resources.check(parameters, aid, registry)
        application = (SecurityDomain if is_domain else Application)(
            aid=aid,
            parent=domain if is_domain else load_file.parent,
            load_file=load_file.aid,
            privileges=_privileges(request.privileges, is_domain),
            tars=resources.tars(parameters, aid, registry),
            minimum_spi1=parameters.toolkit.minimum_spi1 if parameters.toolkit else None,
            contactless=parameters.contactless,
        )
        if Privilege.CARD_RESET in application.privileges and request.purpose == Purpose.INSTALL:
            reason = "only a selectable application has the card reset privilege"
            raise Refusal(Sw.WRONG_DATA, reason)  # GlobalPlatform 11.5.2.3.2
        if is_domain:
            application.minimum_spi1 = _domain_security_level(application.minimum_spi1)
        # An install method may ask org.globalplatform about its own entry.
        registry.applications[aid] = application
        if not is_domain:
            self._create_applet(application, request, parameters)
        if request.purpose == Purpose.INSTALL_AND_MAKE_SELECTABLE and not application.is_locked:
            self.make_selectable(domain, request)

    def make_selectable(self, domain: SecurityDomain, request: Install) -> None:
        application = self._registry.application(request.application)
        domain.require_reach(application)
        if application.state != State.INSTALLED or application.is_locked:
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "it is locked, or selectable already")
        application.state = State.SELECTABLE
        self._toolkit.set_selectable(application.aid, True)

    def update(self, domain: SecurityDomain, request: Install) -> None:
        """Extradite, or change privileges: both or neither (GlobalPlatform 9.4)."""
        content = self._registry.content(request.application)
        domain.require_reach(content)
        if content is self._registry.issuer:
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "the issuer's entry is fixed")
        if request.parameters:
            raise Refusal(Sw.WRONG_DATA, f"{request.purpose.title} takes no parameters here")
        host = content.parent
        if request.domain or request.purpose == Purpose.EXTRADITION:
            host = self._registry.host_domain(request.domain)
            if isinstance(content, SecurityDomain) and host.belongs_to(content):
                raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "the domain would belong to itself")
        if request.privileges:
            if request.purpose == Purpose.EXTRADITION or isinstance(content, LoadedFile):
                raise Refusal(Sw.WRONG_DATA, "privileges have no place in this command")
            is_domain = isinstance(content, SecurityDomain)
            content.privileges = _privileges(request.privileges, is_domain)
        content.parent = host

    def delete(self, domain: SecurityDomain, aid: bytes, *, with_related: bool) -> None:
        content = self._registry.content(aid, status_word(self._registry.choices.delete_not_found))
        domain.require_reach(content, Privilege.GLOBAL_DELETE)
        if isinstance(content, LoadedFile):
            self._unload(content, with_related)
            return
        if isinstance(content, SecurityDomain):
            self._require_empty(content, domain)
        else:
            self._require_idle(aid)
            self._vm.delete(aid)
        self._forget(aid)

    def _create_applet(
        self, applet: Application, request: Install, parameters: InstallParameters
    ) -> None:
        aid = applet.aid
        with ExitStack() as undo:
            undo.callback(self._forget, aid)
            self._files.applet_rights[aid] = resources.rights(parameters, self._files)
            if toolkit := parameters.toolkit:
                is_sim, has_tar = parameters.sim is not None, bool(applet.tars)
                allowance = resources.allowance(toolkit, is_sim=is_sim, has_tar=has_tar)
                self._toolkit.register(aid, allowance)
            self._vm.install(
                applet.load_file,
                request.module,
                aid,
                privileges=request.privileges,
                parameters=parameters.applet_data,
                persistent_quota=self._quota(parameters.non_volatile_quota, parameters),
                transient_quota=self._quota(parameters.volatile_quota, parameters),
            )
            undo.pop_all()

    def _quota(self, size: int | None, parameters: InstallParameters) -> int | None:
        """To TS 23.048, which has no tag EA, 0 says that no memory is required (A.1.1.4.2.2)."""
        zero_is_no_limit = not parameters.uicc or self._registry.choices.zero_quota_is_no_limit
        return None if size == NO_LIMIT or (size == 0 and zero_is_no_limit) else size

    def _unload(self, load_file: LoadedFile, with_related: bool) -> None:
        if load_file.aid not in self._vm.packages:
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "that load file is part of the platform")
        applications = self._registry.applications.values()
        instances = [entry.aid for entry in applications if entry.load_file == load_file.aid]
        for aid in instances:
            self._require_idle(aid)
        self._vm.unload(load_file.aid, with_applets=with_related)
        for aid in instances:
            self._forget(aid)
        del self._registry.load_files[load_file.aid]

    def _require_idle(self, aid: bytes) -> None:
        if self._toolkit.is_active(aid):
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, f"{show(aid)} waits for the terminal")

    def _require_empty(self, deleted: SecurityDomain, acting: SecurityDomain) -> None:
        registry = self._registry
        contents = (*registry.applications.values(), *registry.load_files.values())
        if deleted in (acting, registry.issuer) or any(c.parent is deleted for c in contents):
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "the security domain is in use")

    def _forget(self, aid: bytes) -> None:
        self._toolkit.unregister(aid)
        self._files.applet_rights.pop(aid, None)
        self._registry.applications.pop(aid, None)


def _privileges(field: bytes, is_domain: bool) -> Privilege:
    privileges = Privilege.parse(field)
    if privileges & _UNSUPPORTED:
        raise Refusal(Sw.WRONG_DATA, f"the card lacks {(privileges & _UNSUPPORTED).name}")
    if is_domain and Privilege.SECURITY_DOMAIN not in privileges:
        raise Refusal(Sw.WRONG_DATA, "a security domain needs the privilege of that name")
    if not is_domain and privileges & _DOMAINS_ONLY:
        raise Refusal(Sw.WRONG_DATA, "these privileges are for a security domain")
    return privileges


def _domain_security_level(asked: int | None) -> int:
    """A security domain takes nothing without a checksum or a signature (TS 102 226 8.0)."""
    if asked is not None and not asked & _CRYPTOGRAPHIC_CHECKSUM:
        raise Refusal(Sw.WRONG_DATA, "a security domain's MSL must ask for a checksum")
    return asked or _CRYPTOGRAPHIC_CHECKSUM
