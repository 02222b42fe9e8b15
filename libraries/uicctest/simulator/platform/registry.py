"""What is on the card, and which security domain it belongs to (GlobalPlatform 6.5)."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from uicctest.codec.gp.keys import DEK, KIC, KID, Key, KeyType
from uicctest.codec.gp.parameters import ContactlessParameters
from uicctest.codec.gp.registry import LOCKED, CardState, Privilege, State
from uicctest.codec.gp.scp.handshake import Protocol
from uicctest.codec.hexstring import parse, show
from uicctest.codec.status import Sw
from uicctest.simulator.choices import Choices, status_word
from uicctest.simulator.errors import Refusal
from uicctest.simulator.options import Options

PACKET_KEY_VERSIONS = range(0x01, 0x10)
"""The versions that a secured packet can name (TS 102 225 annex A)."""

_CHANNEL_KEY_VERSIONS = {Protocol.SCP02: range(0x20, 0x30), Protocol.SCP03: range(0x30, 0x40)}
"""As the GlobalPlatform UICC Configuration assigns them."""

DOMAIN_LOAD_FILE = bytes.fromhex("A0000001515350")
DOMAIN_MODULE = bytes.fromhex("A000000151535041")
"""Where instances of a security domain come from (GlobalPlatform H.1.3)."""

_ISSUER_PRIVILEGES = (
    Privilege.SECURITY_DOMAIN
    | Privilege.CARD_LOCK
    | Privilege.CARD_TERMINATE
    | Privilege.TRUSTED_PATH
    | Privilege.AUTHORIZED_MANAGEMENT
    | Privilege.GLOBAL_DELETE
    | Privilege.GLOBAL_LOCK
    | Privilege.GLOBAL_REGISTRY
    | Privilege.FINAL_APPLICATION
)


@dataclass(slots=True)
class KeyVersion:
    """The keys of one version by their identifier, and that version's counter."""

    keys: dict[int, Key] = field(default_factory=dict)
    counter: int = 0

    @property
    def kic(self) -> Key | None:
        return self.keys.get(KIC)

    @property
    def kid(self) -> Key | None:
        return self.keys.get(KID)

    @property
    def dek(self) -> Key | None:
        # The DEK of a TLS session has the identifier after the pre-shared key's (Amendment B).
        for identifier, key in self.keys.items():
            if key.type == KeyType.TLS_PSK:
                dek = self.keys.get(identifier + 1)
                return dek and replace(dek, is_for_tls=True)
        return self.keys.get(DEK)

    def suits(self, protocol: Protocol) -> bool:
        """Three AES keys for SCP03, and three keys of double-length DES for SCP02."""
        keys = [self.keys.get(identifier) for identifier in (KIC, KID, DEK)]
        if protocol is Protocol.SCP03:
            return all(key and key.is_aes for key in keys)
        return all(key and not key.is_aes and len(key.value) == 16 for key in keys)


@dataclass(eq=False, kw_only=True)
class Content:
    aid: bytes
    parent: SecurityDomain | None
    """The associated security domain. Only the issuer's has none."""

    def ancestors(self) -> Iterator[SecurityDomain]:
        domain = self.parent
        while domain:
            yield domain
            domain = domain.parent

    def belongs_to(self, domain: SecurityDomain) -> bool:
        return self is domain or domain in self.ancestors()


@dataclass(eq=False, kw_only=True)
class LoadedFile(Content):
    version: bytes
    modules: tuple[bytes, ...]


@dataclass(eq=False, kw_only=True)
class Application(Content):
    load_file: bytes
    privileges: Privilege
    state: int = State.INSTALLED
    """An applet may also give itself a state that `State` lacks (GlobalPlatform 5.3.1.5)."""
    is_locked: bool = False
    tars: tuple[bytes, ...] = ()
    minimum_spi1: int | None = None
    contactless: ContactlessParameters | None = None

    @property
    def life_cycle_state(self) -> int:
        return self.state | (LOCKED if self.is_locked else 0)

    @property
    def is_selectable(self) -> bool:
        return self.state != State.INSTALLED and not self.is_locked


@dataclass(eq=False, kw_only=True)
class SecurityDomain(Application):
    key_sets: dict[int, KeyVersion] = field(default_factory=dict)
    data_objects: dict[int, bytes] = field(default_factory=dict)
    forbidden: dict[bytes, frozenset[bytes]] = field(default_factory=dict)
    """For another security domain's AID, the load files here that it may not import."""

    def key_set(self, version: int) -> KeyVersion | None:
        """Return a key set for secured packets. A domain with none relies on its parent's."""
        if self.parent and not any(own in PACKET_KEY_VERSIONS for own in self.key_sets):
            return self.parent.key_set(version)
        return self.key_sets.get(version)

    def secure_channels(self) -> dict[int, Protocol]:
        """Return the protocol of each key version with which a secure channel can be opened."""
        return {
            version: protocol
            for protocol, versions in _CHANNEL_KEY_VERSIONS.items()
            for version, key_set in self.key_sets.items()
            if version in versions and key_set.suits(protocol)
        }

    def key(self, version: int, identifier: int) -> Key | None:
        return self.key_sets[version].keys.get(identifier) if version in self.key_sets else None

    def require_reach(self, content: Content, privilege: Privilege | None = None) -> None:
        """Refuse unless `content` is in this domain's hierarchy, or `privilege` makes up for it."""
        if not content.belongs_to(self) and not (privilege and privilege in self.privileges):
            raise Refusal(
                Sw.SECURITY_NOT_SATISFIED, f"{show(content.aid)} belongs to another security domain"
            )


class Registry:
    def __init__(
        self, personalisation: Mapping[str, Any], options: Options, choices: Choices
    ) -> None:
        self.options = options
        self.choices = choices
        self.card_state = CardState.SECURED
        self.reserved_tars: set[bytes] = set()
        self.issuer = _domain(personalisation["issuer"], None, _ISSUER_PRIVILEGES)
        self.issuer_aliases = tuple(map(parse, personalisation["issuer"].get("aliases", ())))
        self.applications: dict[bytes, Application] = {self.issuer.aid: self.issuer}
        for entry in personalisation.get("providers", {}).values():
            domain = _domain(entry, self.issuer, Privilege.SECURITY_DOMAIN | Privilege.TRUSTED_PATH)
            self.applications[domain.aid] = domain
        self.load_files = {
            DOMAIN_LOAD_FILE: LoadedFile(
                aid=DOMAIN_LOAD_FILE, parent=self.issuer, version=b"\1\0", modules=(DOMAIN_MODULE,)
            )
        }

    @property
    def is_card_usable(self) -> bool:
        return self.card_state not in (CardState.CARD_LOCKED, CardState.TERMINATED)

    def is_available(self, application: Application) -> bool:
        """Say whether the application can be selected and triggered (GlobalPlatform 5.1.1)."""
        return application.is_selectable and (self.is_card_usable or application is self.issuer)

    def domains(self) -> list[SecurityDomain]:
        return [entry for entry in self.applications.values() if isinstance(entry, SecurityDomain)]

    def application(self, aid: bytes) -> Application:
        if aid not in self.applications:
            raise Refusal(Sw.DATA_NOT_FOUND, f"no application has the AID {show(aid)}")
        return self.applications[aid]

    def load_file(self, aid: bytes) -> LoadedFile:
        if aid not in self.load_files:
            raise Refusal(Sw.DATA_NOT_FOUND, f"no load file has the AID {show(aid)}")
        return self.load_files[aid]

    def content(self, aid: bytes, not_found: int = Sw.DATA_NOT_FOUND) -> Application | LoadedFile:
        if found := self.applications.get(aid) or self.load_files.get(aid):
            return found
        raise Refusal(not_found, f"no application or load file has the AID {show(aid)}")

    def host_domain(self, aid: bytes) -> SecurityDomain:
        """Return a security domain that is ready to have content associated with it."""
        domain = self.issuer if aid in self.issuer_aliases else self.application(aid)
        if not isinstance(domain, SecurityDomain):
            raise Refusal(Sw.DATA_NOT_FOUND, f"{show(aid)} is not a security domain")
        if domain.state != State.PERSONALIZED or domain.is_locked:
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, f"{show(aid)} is locked or has no keys yet")
        return domain

    def require_unused(self, aid: bytes) -> None:
        if not 5 <= len(aid) <= 16:
            raise Refusal(Sw.WRONG_DATA, f"an AID has 5 to 16 bytes, not {len(aid)}")
        if aid in self.applications or aid in self.load_files or aid in self.issuer_aliases:
            raise Refusal(
                status_word(self.choices.aid_in_use), f"{show(aid)} is on the card already"
            )

    def owner_of(self, tar: bytes) -> Application | None:
        return next((entry for entry in self.applications.values() if tar in entry.tars), None)


def _domain(
    entry: Mapping[str, Any], parent: SecurityDomain | None, privileges: Privilege
) -> SecurityDomain:
    return SecurityDomain(
        aid=parse(entry["aid"]),
        parent=parent,
        load_file=DOMAIN_LOAD_FILE,
        privileges=privileges,
        state=State.PERSONALIZED,
        tars=tuple(map(parse, entry["tars"])),
        minimum_spi1=entry["minimum_spi1"],
        key_sets={int(n, 16): _key_set(keys) for n, keys in entry.get("key_sets", {}).items()},
        data_objects={int(tag, 16): parse(text) for tag, text in entry.get("data", {}).items()},
    )


def _key_set(entry: Mapping[str, Any]) -> KeyVersion:
    def key(name: str, mac_length: int | None = None) -> Key:
        return Key.of(entry["algorithm"], parse(entry[name]), mac_length)

    if "psk" in entry:
        return KeyVersion({1: Key(KeyType.TLS_PSK, parse(entry["psk"])), 2: key("dek")})
    return KeyVersion({KIC: key("kic"), KID: key("kid", entry.get("mac_length")), DEK: key("dek")})
