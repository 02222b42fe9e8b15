"""The platform as the rest of the card sees it: TARs, RAM commands and selection by AID."""

from __future__ import annotations

from collections.abc import Iterable

from uicctest.codec.apdu import GSM_CLASS, Command, Ins, Response, class_on_channel
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.gp.commands import GP_CLASS, WITH_RELATED, Install, Purpose
from uicctest.codec.gp.keys import Key
from uicctest.codec.gp.registry import CardState, Privilege, State
from uicctest.codec.gp.scp.session import Level, plain_class
from uicctest.codec.status import Sw
from uicctest.codec.tlv import find, parse_ber, tlv
from uicctest.simulator.choices import Choices
from uicctest.simulator.errors import Refusal
from uicctest.simulator.files import FileSystem
from uicctest.simulator.options import Options
from uicctest.simulator.personalisation import load_part
from uicctest.simulator.platform import key_management, life_cycle
from uicctest.simulator.platform.applet_api import AUTHENTICATED, GlobalPin, Security, Submission
from uicctest.simulator.platform.data_store import DataStore
from uicctest.simulator.platform.inquiry import Inquiry
from uicctest.simulator.platform.installation import Installer
from uicctest.simulator.platform.loading import Loader
from uicctest.simulator.platform.registry import Application, Registry, SecurityDomain
from uicctest.simulator.platform.secure_channel import SecureChannel
from uicctest.simulator.toolkit.runtime import ToolkitRuntime
from uicctest.simulator.vm.javacard import JavaCard

_NO_CONFIRMATION = Response(b"\x00")
_NEXT_OCCURRENCE, _NO_DATA = 0x02, 0x0C
# GlobalPlatform table 11-1.
_ALLOWED_IN = {
    CardState.CARD_LOCKED: (Ins.GET_DATA, Ins.STATUS, Ins.SET_STATUS),
    CardState.TERMINATED: (Ins.GET_DATA,),
}


@frozen
class Receiver:
    """The application behind a TAR."""

    aid: bytes
    is_security_domain: bool
    domain: SecurityDomain
    """The security domain itself or, for an applet, the one whose keys secure its packets."""
    minimum_spi1: int | None
    compact_only: bool
    """A security domain's first TAR takes the compact format, and its others detect the format."""


def security_of(channel: SecureChannel | None) -> Security:
    if channel is None or channel.level is None:
        return Security()
    return Security(AUTHENTICATED | channel.level, channel.dek)


class Platform:
    def __init__(
        self,
        vm: JavaCard,
        toolkit: ToolkitRuntime,
        files: FileSystem,
        variants: tuple[str, ...],
        options: Options,
        choices: Choices,
    ) -> None:
        self.registry = Registry(load_part("platform", variants), options, choices)
        self.issuer = self.registry.issuer
        self._vm = vm
        self._toolkit = toolkit
        self._loader = Loader(self.registry, vm)
        self._installer = Installer(self.registry, vm, toolkit, files)
        self._inquiry = Inquiry(self.registry, vm, toolkit)
        self._store = DataStore(self.registry, vm)
        self._selected_domains: dict[int, SecureChannel] = {}
        self.lent_channels: dict[int, SecureChannel] = {}
        """The sessions that applets keep through org.globalplatform, by logical channel."""
        self.personalization_security: Security | None = None
        """That of the STORE DATA command which is being carried out."""
        self.global_pin = GlobalPin()
        vm.provide(self)

    def reset(self) -> None:
        self._vm.reset()
        self._loader.abort()
        self._inquiry.reset()
        self._store.reset()
        self._selected_domains.clear()
        self.lent_channels.clear()
        self.global_pin.submission = Submission.NONE

    def announce_states(self) -> None:
        """Tell the toolkit runtime which applets it may trigger now."""
        for aid, application in self.registry.applications.items():
            self._toolkit.set_selectable(aid, self.registry.is_available(application))

    def reserve_tars(self, tars: Iterable[bytes]) -> None:
        self.registry.reserved_tars.update(tars)

    def receiver(self, tar: bytes) -> Receiver | None:
        owner = self.registry.owner_of(tar)
        if owner is None or not self.registry.is_available(owner):
            return None
        domain = owner if isinstance(owner, SecurityDomain) else owner.parent or self.issuer
        is_domain = domain is owner
        compact_only = is_domain and tar == owner.tars[0]
        return Receiver(owner.aid, is_domain, domain, owner.minimum_spi1, compact_only)

    def execute(self, domain: SecurityDomain, secured_by: int | Key, command: Command) -> Response:
        """Run one command. `secured_by` is its packet's key version, or its session's DEK."""
        iso_class = command.cla == 0x00 and command.ins == Ins.GET_DATA
        if command.cla not in (GP_CLASS, GSM_CLASS) and not iso_class:
            raise Refusal(Sw.CLASS_NOT_SUPPORTED)
        if command.ins not in _ALLOWED_IN.get(self.registry.card_state, (command.ins,)):
            raise Refusal(Sw.FUNCTION_NOT_SUPPORTED, f"the card is {self.registry.card_state.name}")
        try:
            return self._dispatch(domain, secured_by, command)
        except CodecError as error:
            raise Refusal(Sw.WRONG_DATA, str(error)) from None

    def select(self, command: Command) -> Response | None:
        channel = command.channel
        application = self._named_by(command)
        if application is None:
            return None
        self.lent_channels.pop(channel, None)  # a session ends with its applet's (10.2.3)
        if not isinstance(application, SecurityDomain):
            self._selected_domains.pop(channel, None)
            return self._vm.select(channel, application.aid, command)
        self._vm.deselect(channel)
        self._selected_domains[channel] = SecureChannel(application)
        # GlobalPlatform table 11-82; 9F65 is the longest command data field.
        fci = tlv(0x6F, tlv(0x84, application.aid), tlv(0xA5, tlv(0x9F65, b"\xff")))
        data = b"" if command.p2 & _NO_DATA == _NO_DATA else fci
        return Response(data, Sw.OK if self.registry.is_card_usable else Sw.FILE_DEACTIVATED)

    def deselect(self, channel: int) -> None:
        self._selected_domains.pop(channel, None)
        self._vm.deselect(channel)
        self.lent_channels.pop(channel, None)

    def is_selected(self, channel: int) -> bool:
        return self._selected_aid(channel) is not None

    def process(self, command: Command) -> Response:
        channel = self._selected_domains.get(command.channel)
        if channel is None:
            return self._vm.process(command.channel, command)
        is_proprietary = class_on_channel(plain_class(command.cla), 0) == GP_CLASS
        if is_proprietary and self.registry.card_state != CardState.TERMINATED:  # table E-6
            if command.ins == Ins.INITIALIZE_UPDATE:
                return channel.initialize_update(command)
            if command.ins == Ins.EXTERNAL_AUTHENTICATE:
                return channel.external_authenticate(command)
        command = channel.unwrap(command)
        if channel.dek:
            return self.execute(channel.domain, channel.dek, command.on_channel(0))
        if command.ins != Ins.GET_DATA:
            raise Refusal(Sw.SECURITY_NOT_SATISFIED, "no secure channel is open")
        return self._inquiry.get_data(channel.domain, command)

    def _selected_aid(self, channel: int) -> bytes | None:
        secure_channel = self._selected_domains.get(channel)
        selected = secure_channel.domain if secure_channel else self._vm.selected(channel)
        return selected.aid if selected else None

    def _named_by(self, command: Command) -> Application | None:
        """Find the first or the next application whose AID starts so (GlobalPlatform 6.4.2.1)."""
        if not command.data or command.data in self.registry.issuer_aliases:  # 11.9.2.3
            return self.issuer
        applications = self.registry.applications
        aids = [aid for aid in applications if aid.startswith(command.data)]
        current = self._selected_aid(command.channel)
        if command.p2 & 0x03 == _NEXT_OCCURRENCE:
            aids = aids[aids.index(current) + 1 :] if current and current in aids else aids
        elif command.data in applications:
            aids = [command.data]
        return next(filter(self.registry.is_available, map(applications.__getitem__, aids)), None)

    def _dispatch(
        self, domain: SecurityDomain, secured_by: int | Key, command: Command
    ) -> Response:
        match command.ins:
            case Ins.LOAD:
                self._loader.take_block(domain, command)
                return _NO_CONFIRMATION
            case Ins.INSTALL:
                self._install(domain, command)
                return _NO_CONFIRMATION
            case Ins.DELETE:
                self._delete(domain, command)
                return _NO_CONFIRMATION
            case Ins.SET_STATUS:
                life_cycle.set_status(self.registry, domain, command)
                self.announce_states()
                return Response()
            case Ins.STORE_DATA:
                return self._store_data(domain, secured_by, command)
            case Ins.PUT_KEY:
                options = self.registry.options
                return Response(key_management.put_key(domain, secured_by, command, options))
            case Ins.STATUS:
                return self._inquiry.get_status(domain, command)
            case Ins.GET_DATA:
                return self._inquiry.get_data(domain, command)
        raise Refusal(Sw.INS_NOT_SUPPORTED)

    def _store_data(
        self, domain: SecurityDomain, secured_by: int | Key, command: Command
    ) -> Response:
        # A packet or an HTTPS session reaches a security domain only with a checksum.
        if isinstance(secured_by, int):
            key_set = domain.key_set(secured_by)
            security = Security(AUTHENTICATED | Level.MAC, key_set.dek if key_set else None)
        else:
            sessions = (each for each in self._selected_domains.values() if each.dek is secured_by)
            remote = Security(AUTHENTICATED | Level.MAC, secured_by)
            security = next(map(security_of, sessions), remote)
        self.personalization_security = security
        try:
            return self._store.take_block(domain, command)
        finally:
            self.personalization_security = None

    def _install(self, domain: SecurityDomain, command: Command) -> None:
        if command.p1 not in list(Purpose) or command.p2:
            raise Refusal(Sw.INCORRECT_P1_P2)
        request = Install.parse(command)
        if request.token:
            raise Refusal(Sw.WRONG_DATA, "a token belongs to delegated management")
        if request.purpose == Purpose.PERSONALIZATION:
            self._store.personalize(domain, request.application)
            return
        self._begin_content_change(domain)
        match request.purpose:
            case Purpose.LOAD:
                self._loader.begin(domain, request)
            case Purpose.INSTALL | Purpose.INSTALL_AND_MAKE_SELECTABLE:
                self._installer.install(domain, request)
            case Purpose.MAKE_SELECTABLE:
                self._installer.make_selectable(domain, request)
            case Purpose.EXTRADITION | Purpose.REGISTRY_UPDATE:
                self._installer.update(domain, request)

    def _delete(self, domain: SecurityDomain, command: Command) -> None:
        if command.p1 or command.p2 & ~WITH_RELATED:
            raise Refusal(Sw.INCORRECT_P1_P2)
        names = parse_ber(command.data, "DELETE")
        if (aid := find(names, 0x4F)) is None:
            if not self.registry.choices.deletes_keys:  # TS 102 226 8.2.1.1
                raise Refusal(Sw.WRONG_DATA, "DELETE names no application or load file")
            key_management.delete_keys(domain, find(names, 0xD2), find(names, 0xD0))
            return
        self._begin_content_change(domain)
        if any(selected.domain.aid == aid for selected in self._selected_domains.values()):
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "the security domain is selected")
        self._installer.delete(domain, aid, with_related=bool(command.p2))

    def _begin_content_change(self, domain: SecurityDomain) -> None:
        if Privilege.AUTHORIZED_MANAGEMENT not in domain.privileges:
            raise Refusal(Sw.SECURITY_NOT_SATISFIED, "the domain lacks authorized management")
        if domain.state != State.PERSONALIZED:
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "the security domain has no keys yet")
        # A load in progress was checked against the registry as it stands.
        self._loader.abort()
