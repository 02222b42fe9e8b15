"""Puts keys on the card, and writes down how to delete or restore them."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from uicctest.bench.security.routes import key_sets_of
from uicctest.bench.storage.changes import KeysAdded, KeysReplaced
from uicctest.bench.ways import OverTheAir, channel_keys
from uicctest.codec.gp.keys import DEK, KIC, KID, Key, PutKey
from uicctest.config.directory import ISSUER_TARGET
from uicctest.config.profile import Profile
from uicctest.errors import CannotRun, NotApplicable, UsageError
from uicctest.terminal.management.key_sets import KeySet
from uicctest.terminal.management.manager import CardManager
from uicctest.terminal.management.ways import WayName
from uicctest.terminal.ota.bearer import BearerName

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench


_PACKET_VERSIONS = range(0x01, 0x10)
_FACTORY_VERSION = 0xFF


def profile_keys(profile: Profile, name: str) -> KeySet:
    entry = profile.key_sets[name]
    values = {KIC: entry.stated_kic, KID: entry.kid, DEK: entry.dek}
    keys = {
        number: Key.of(entry.algorithm, value, entry.mac_length if number == KID else None)
        for number, value in values.items()
        if value
    }
    return KeySet(entry.version, keys)


class KeyKeeper:
    """A `kind` is an algorithm and its key length."""

    def __init__(self, bench: Bench) -> None:
        self._bench = bench
        self._cards_own: list[KeySet] = []
        """Random keys for a version that the card had, and that have not been put there."""
        self._free_versions: set[int] = set()

    def generate(
        self, kind: tuple[str, int], version: int | None, identifiers: tuple[int, ...]
    ) -> KeySet:
        with self._bench.link.housekeeping():
            used = self._used_versions()
            can_delete = self._bench.manager.can_delete_keys()
        profile = self._bench.profile  # a card need not list the keys of its secure channels
        used |= {each.key_version for each in (profile.scp02, profile.scp03) if each}
        if version is None:
            version = next((n for n in _PACKET_VERSIONS if n not in used), None)
            if version is None:
                raise UsageError("The card uses all key versions from 1 to 15.")
        if not 0 < version < 0x80:
            raise UsageError(f"A key version is 1 to 127, not {version}.")
        if version not in used and can_delete:
            change = KeysAdded(version=version, identifiers=[KIC, KID, DEK])
            undo = partial(self._bench.manager.delete_keys, version, change.identifiers)
            self._bench.record.expect(change, undo)
        keys = self._random(version, kind, identifiers)
        if version not in used:
            self._free_versions.add(version)
        elif version not in self._free_versions:
            self._cards_own.append(keys)
        return keys

    def _used_versions(self) -> set[int]:
        listed = self._bench.manager.list_keys()
        if not listed.is_whole:
            raise NotApplicable(
                "the card's response buffer cuts its list of keys, as TS 102 226 5.1.1 allows. "
                "So no key version is known to be free."
            )
        return set(listed.versions)

    def put(self, keys: KeySet | str, replace: KeySet | str | None, key_set: str | None) -> None:
        manager, new = self._bench.manager, self.key_set(keys)
        ways, dek = self._bench.ways, self.channel_dek(new, key_set)
        is_https = (self._bench.ota_server.bearer.name if ways.is_direct else ways.name) == "https"
        request = self._request(new, replace, partial(self._dek, key_set, is_https), dek)
        record = self._bench.record
        if replace is None:
            with self._bench.link.housekeeping():
                # The next run must not delete keys that were the card's own.
                is_new = record.is_kept and new.version not in self._used_versions()
                if dek and self._used_versions() == {_FACTORY_VERSION}:
                    raise CannotRun(
                        "The card has only its factory keys, of version FF. Many cards drop those "
                        "with the first PUT KEY, so none is sent. Have them replaced first."
                    )
            added = KeysAdded(version=new.version, identifiers=list(map(int, new.keys)))
            delete = partial(manager.delete_keys, new.version, added.identifiers)
            with record.making(added if is_new else None, delete):
                self.send(request, key_set)
            return
        old = self.key_set(replace)
        if self._secures_management(old, key_set):
            raise UsageError(
                f"Key version {old.version:02X} secures the card's management: once it was "
                "replaced, nothing could put it back."
            )
        if dek and old in self._cards_own:  # over the air, the card would refuse their DEK
            raise UsageError(
                f"replace= has random keys, not the card's own of version {old.version:02X}, so "
                "nothing could put those back. Name their key set in the profile."
            )
        restored = KeySet(old.version, {number: old.key(number) for number in new.keys})
        undo = restored.request(dek or new.keys.get(DEK) or old.key(DEK), replaces=new.version)
        change = None  # generated keys are written down for deletion already
        if isinstance(replace, str):
            change = KeysReplaced(name=replace, version=new.version, secured_by=key_set)
        with record.making(change, partial(self.send, undo, key_set)):
            self.send(request, key_set)
        self._cards_own = [each for each in self._cards_own if each != new]

    def provide_for_daps(
        self, version: int, identifier: int, kind: tuple[str, int], key_set: str | None
    ) -> KeySet:
        for name, entry in self._bench.profile.key_sets.items():
            if entry.version == version:
                if entry.algorithm != kind[0]:
                    raise UsageError(f"The profile's DAP key {name} is {entry.algorithm}.")
                return KeySet(version, {identifier: self.key_set(name).key(KID)})
        keys = self._random(version, kind, (identifier,))
        with self._bench.link.housekeeping():
            self.put(keys, None, key_set or self._stronger_key_set(keys))
        return keys

    def _stronger_key_set(self, keys: KeySet) -> str | None:
        """If the DEK of the target `ram` may not cipher these keys, name one of its others."""
        profile = self._bench.profile
        if self._bench.ways.name not in (WayName.SMS, WayName.CAT_TP):
            return None
        names = key_sets_of(profile, ISSUER_TARGET)
        for name in names:
            dek = self.key_set(name).keys.get(DEK)
            if dek and all(map(dek.may_wrap, keys.keys.values())):
                return None if name == names[0] else name
        return None

    def _random(self, version: int, kind: tuple[str, int], identifiers: tuple[int, ...]) -> KeySet:
        keys = KeySet.random(version, *kind, identifiers)
        self._bench.journal.conceal(*(key.value for key in keys.keys.values()))
        return keys

    def key_set(self, source: KeySet | str) -> KeySet:
        return source if isinstance(source, KeySet) else profile_keys(self._bench.profile, source)

    def _packet_keys(self, name: str | None) -> KeySet:
        return self.key_set(name or self._bench.profile.issuer_key_set)

    def _secures_management(self, keys: KeySet, key_set: str | None) -> bool:
        return not self._goes_directly(key_set) and keys.version in {
            self._packet_keys(name).version for name in (None, key_set)
        }

    def _require_no_channel_keys(self, keys: KeySet) -> None:
        """Both channels count, whichever way this run goes."""
        profile = self._bench.profile
        for table, channel in (("scp02", profile.scp02), ("scp03", profile.scp03)):
            if channel is None:
                continue
            # The card may choose the channel's keys, so their version may not be the profile's.
            is_same = any(key.value == channel.mac for key in keys.keys.values())
            is_for_packets = keys.version in _PACKET_VERSIONS and channel.key_version
            if keys.version == channel.key_version or (is_same and not is_for_packets):
                raise UsageError(
                    f"Key version {keys.version:02X} is that of the profile's [{table}]. It "
                    "secures the card's management, so it is never changed."
                )

    def _goes_directly(self, key_set: str | None) -> bool:
        """Who names a key set asks for a secured packet, and gets one if the card takes it."""
        ways = self._bench.ways
        return ways.is_direct and (key_set is None or bool(ways.why_not_remote()))

    def channel_dek(self, keys: KeySet, key_set: str | None) -> Key | None:
        """Return the secure channel's DEK, or None if these keys go over the air."""
        if not self._goes_directly(key_set):
            return None
        channel = channel_keys(self._bench.profile, self._bench.ways.name)
        if (dek := channel.key("dek")) is None:
            raise self._bench.profile.missing(f"{channel.table}.dek")
        if not all(map(dek.may_wrap, keys.keys.values())):
            raise CannotRun(
                f"The DEK of {channel.protocol.name} is weaker than these keys, so it cannot "
                "cipher them (TS 102 226 8.2.1.5). Manage the card another way."
            )
        return dek

    def send(self, request: PutKey, key_set: str | None) -> None:
        bench, manager = self._bench, self._bench.manager
        if bench.ways.is_direct and not self._goes_directly(key_set):
            manager = CardManager(OverTheAir(bench, None), bench.terminal)
        manager.put_key(request, key_set)

    def _dek(self, key_set: str | None, is_https: bool) -> Key:
        profile = self._bench.profile
        if profile.https is None or not is_https:
            return self._packet_keys(key_set).key(DEK)
        session = profile.https.domains.get(ISSUER_TARGET)
        if session is None or session.dek is None:
            raise profile.missing(f"https.domains.{ISSUER_TARGET}.dek")
        return dataclasses.replace(Key.of(session.dek_algorithm, session.dek), is_for_tls=True)

    def request_for_script(
        self, keys: KeySet | str, old: KeySet | str | None, key_set: str | None, extended: bool
    ) -> PutKey:
        self._bench.ways.require_remote()
        is_https = self._bench.ota_server.bearer.name is BearerName.HTTPS
        choose_dek = partial(self._dek, key_set, is_https)
        return self._request(self.key_set(keys), old, choose_dek, extended=extended)

    def _request(
        self,
        keys: KeySet,
        old: KeySet | str | None,
        usual_dek: Callable[[], Key],
        channel_dek: Key | None = None,
        *,
        extended: bool = False,
    ) -> PutKey:
        replaced = None if old is None else self.key_set(old)
        for each in filter(None, (keys, replaced)):
            self._require_no_channel_keys(each)
        with self._bench.link.housekeeping():
            if not self._bench.manager.can_delete_keys():
                raise NotApplicable(
                    "the card cannot delete keys, which TS 102 226 8.2.1.1 does not ask of it. "
                    "A key that was put on it would stay."
                )
        dek = channel_dek or (replaced and replaced.keys.get(DEK)) or usual_dek()
        request = keys.request(dek, replaces=replaced.version if replaced else 0, extended=extended)
        self._bench.journal.conceal(*(data.ciphered for data in request.keys))
        return request
