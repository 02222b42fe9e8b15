"""Keywords that put keys on the card without showing them."""

from __future__ import annotations

import dataclasses
from enum import Enum, IntEnum
from functools import partial

from robot.api.deco import keyword

from uicctest.bench.record import change_record
from uicctest.bench.storage.changes import KeysAdded, KeysReplaced
from uicctest.codec.apdu import Command
from uicctest.codec.gp import dap
from uicctest.codec.gp.keys import DEK, KIC, KID, Key, PutKey
from uicctest.config.profile import Profile
from uicctest.errors import UsageError
from uicctest.keywords.management import RAM_TARGET, card_manager
from uicctest.keywords.sms import ota_server
from uicctest.keywords.topic import Topic
from uicctest.terminal.management.key_sets import KeySet
from uicctest.terminal.ota.bearer import BearerName

_PACKET_VERSIONS = range(0x01, 0x10)


class KeyKind(Enum):
    """An algorithm and its key length."""

    DES = ("des", 8)
    TRIPLE_DES_2_KEYS = ("3des", 16)
    TRIPLE_DES_3_KEYS = ("3des", 24)
    AES_128 = ("aes", 16)
    AES_192 = ("aes", 24)
    AES_256 = ("aes", 32)


class KeyRole(IntEnum):
    """One key of a key set."""

    KIC = KIC
    KID = KID
    DEK = DEK


class DapUse(Enum):
    """What a DAP signs: a load file, or toolkit parameters and access domains."""

    LOAD_FILE = dap.LOAD_FILE_KEY
    PARAMETERS = dap.PARAMETERS_KEY


def profile_keys(profile: Profile, name: str) -> KeySet:
    entry = profile.key_sets[name]
    values = {KIC: entry.stated_kic, KID: entry.kid, DEK: entry.dek}
    keys = {
        number: Key.of(entry.algorithm, value, entry.mac_length if number == KID else None)
        for number, value in values.items()
        if value
    }
    return KeySet(entry.version, keys)


class KeyKeywords(Topic):
    @keyword("Generate Key Set")
    def generate_key_set(
        self, kind: KeyKind, *, version: int | None = None, only: KeyRole | None = None
    ) -> KeySet:
        """Returns random keys (KIc, KID and DEK, or ``only`` one) for `Put Key` or `Build Put Key`.

        The result has ``.version``, ``.check_values`` and ``.receipt``, which is both together,
        as PUT KEY answers. ``version`` defaults to the lowest that the card does not use.
        If the card has no such version now, `Restore Card` deletes it.

        Example:
        | ${keys} = | `Generate Key Set` | AES_128 |
        | `Put Key` | ${keys} | key_set=aes |
        """
        with self._bench.link.housekeeping():
            used = card_manager(self._bench).key_versions()
        if version is None:
            version = next((n for n in _PACKET_VERSIONS if n not in used), None)
            if version is None:
                raise UsageError("The card uses all key versions from 1 to 15.")
        if not 0 < version < 0x80:
            raise UsageError(f"A key version is 1 to 127, not {version}.")
        if version not in used:
            change = KeysAdded(version=version, identifiers=list(map(int, KeyRole)))
            undo = partial(card_manager(self._bench).delete_keys, version, change.identifiers)
            change_record(self._bench).expect(change, undo)
        return self._random(version, kind, (only,) if only else tuple(KeyRole))

    @keyword("Put Key")
    def put_key(
        self,
        keys: KeySet | str,
        *,
        replace: KeySet | str | None = None,
        key_set: str | None = None,
    ) -> None:
        """Adds a key set to the issuer security domain, and checks the key check values.

        ``keys`` and ``replace`` come from `Generate Key Set`, or name key sets of the profile.
        ``key_set`` secures the packet, and its DEK ciphers new keys; by default it is that of
        the target ``ram``. Over HTTPS it is the session's DEK that does.
        Replacements are ciphered with the DEK of the set that they replace.
        `Restore Card` deletes the added keys, or puts the replaced ones back.

        Examples:
        | ${keys} = | `Generate Key Set` | AES_128 |
        | `Put Key` | ${keys} | key_set=aes |
        | ${new} = | `Generate Key Set` | AES_128 | version=${keys.version} |
        | `Put Key` | ${new} | replace=${keys} |
        """
        manager, new = card_manager(self._bench), self._key_set(keys)
        request = self._request(new, replace, key_set)
        record = change_record(self._bench)
        if replace is None:
            with self._bench.link.housekeeping():
                # The next run must not delete keys that were the card's own.
                is_new = record.is_kept and new.version not in manager.key_versions()
            added = KeysAdded(version=new.version, identifiers=list(map(int, new.keys)))
            delete = partial(manager.delete_keys, new.version, added.identifiers)
            with record.making(added if is_new else None, delete):
                manager.put_key(request, key_set)
            return
        old = self._key_set(replace)
        if old.version in {self._packet_keys(name).version for name in (None, key_set)}:
            raise UsageError(
                f"Key version {old.version:02X} secures the card's management: once it was "
                "replaced, nothing could put it back."
            )
        restored = KeySet(old.version, {number: old.key(number) for number in new.keys})
        undo = restored.request(new.keys.get(DEK) or old.key(DEK), replaces=new.version)
        change = None  # generated keys are written down for deletion already
        if isinstance(replace, str):
            change = KeysReplaced(name=replace, version=new.version, secured_by=key_set)
        with record.making(change, partial(manager.put_key, undo, key_set)):
            manager.put_key(request, key_set)

    @keyword("Build Put Key")
    def build_put_key(
        self,
        keys: KeySet | str,
        *,
        replace: KeySet | str | None = None,
        key_set: str | None = None,
        extended: bool = False,
    ) -> Command:
        """Returns PUT KEY for a script. The arguments are those of `Put Key`.

        Send it under the same ``key_set``. ``extended=True`` adds each key's usage and access,
        as TS 103 481 annex C does.

        Example:
        | ${keys} = | `Generate Key Set` | TRIPLE_DES_2_KEYS |
        | ${put_key} = | `Build Put Key` | ${keys} | extended=True |
        """
        return self._request(self._key_set(keys), replace, key_set, extended).command

    @keyword("Provide DAP Key")
    def provide_dap_key(self, use: DapUse, kind: KeyKind, *, key_set: str | None = None) -> KeySet:
        """Returns the issuer security domain's key for DAPs, to sign with.

        It is the ``kid`` of the profile's key set of version 0x73 (``LOAD_FILE``) or 0x11
        (``PARAMETERS``). If the profile has none, a random key is put on the card as by
        `Put Key`, and `Restore Card` deletes it.

        Example:
        | ${dap} = | `Provide DAP Key` | LOAD_FILE | TRIPLE_DES_2_KEYS |
        | `Load Package` | ${CURDIR}/hello.cap | dap=${dap} |
        """
        version, identifier = use.value
        for name, entry in self._bench.profile.key_sets.items():
            if entry.version == version:
                if entry.algorithm != kind.value[0]:
                    raise UsageError(f"The profile's DAP key {name} is {entry.algorithm}.")
                return KeySet(version, {identifier: self._key_set(name).key(KID)})
        keys = self._random(version, kind, (identifier,))
        with self._bench.link.housekeeping():
            self.put_key(keys, key_set=key_set)
        return keys

    def _random(self, version: int, kind: KeyKind, identifiers: tuple[int, ...]) -> KeySet:
        keys = KeySet.random(version, *kind.value, identifiers)
        self._bench.journal.conceal(*(key.value for key in keys.keys.values()))
        return keys

    def _key_set(self, source: KeySet | str) -> KeySet:
        return source if isinstance(source, KeySet) else profile_keys(self._bench.profile, source)

    def _packet_keys(self, name: str | None) -> KeySet:
        return self._key_set(name or self._bench.profile.targets[RAM_TARGET].key_set)

    def _dek(self, key_set: str | None) -> Key:
        profile = self._bench.profile
        if profile.https is None or ota_server(self._bench).bearer.name is not BearerName.HTTPS:
            return self._packet_keys(key_set).key(DEK)
        session = profile.https.domains.get(RAM_TARGET)
        if session is None or session.dek is None:
            raise profile.missing(f"https.domains.{RAM_TARGET}.dek")
        return dataclasses.replace(Key.of(session.dek_algorithm, session.dek), is_for_tls=True)

    def _request(
        self, keys: KeySet, old: KeySet | str | None, key_set: str | None, extended: bool = False
    ) -> PutKey:
        replaced = None if old is None else self._key_set(old)
        dek = (replaced and replaced.keys.get(DEK)) or self._dek(key_set)
        request = keys.request(dek, replaces=replaced.version if replaced else 0, extended=extended)
        self._bench.journal.conceal(*(data.ciphered for data in request.keys))
        return request
