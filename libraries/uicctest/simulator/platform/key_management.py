"""PUT KEY, and DELETE for keys (TS 102 226 8.2.1.5, GlobalPlatform 11.2 and 11.8)."""

from __future__ import annotations

from uicctest.codec.apdu import Command
from uicctest.codec.gp.keys import Key, KeyData, PutKey
from uicctest.codec.gp.registry import State
from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal
from uicctest.simulator.options import Options
from uicctest.simulator.platform.registry import PACKET_KEY_VERSIONS, KeyVersion, SecurityDomain

_VERSIONS = range(0x01, 0x80)
_SINGLE_DES_BYTES = 8


def put_key(
    domain: SecurityDomain, secured_by: int | Key, command: Command, options: Options
) -> bytes:
    """Store all the keys or none, and return the response data.

    `secured_by` is the key version of a packet, or the DEK of a secure channel session.
    """
    if command.p1 and command.p1 not in _VERSIONS:
        raise Refusal(Sw.INCORRECT_P1_P2, "a DES or AES key needs no chain of commands")
    request = PutKey.parse(command)
    old_version = request.replaces or request.version
    if request.version not in _VERSIONS or request.first_identifier + len(request.keys) > 0x80:
        raise Refusal(Sw.WRONG_DATA, "a key's version is 01 to 7F, and its identifier up to 7F")
    if request.version != old_version and request.version in domain.key_sets:
        raise Refusal(Sw.WRONG_DATA, f"key version {request.version:02X} is in use")
    old = domain.key_sets.get(old_version, KeyVersion())
    identifiers = range(request.first_identifier, request.first_identifier + len(request.keys))
    if request.replaces and not old.keys.keys() >= set(identifiers):
        raise Refusal(Sw.DATA_NOT_FOUND, "there is no such key to replace")
    dek = secured_by if isinstance(secured_by, Key) else _packet_dek(domain, secured_by, old)
    keys = dict(old.keys)
    for identifier, data in zip(identifiers, request.keys, strict=True):
        key, before = _unwrap(data, dek), keys.get(identifier)
        if len(key.value) == _SINGLE_DES_BYTES:
            options.require("O_DES_CHP")
        if before and not request.replaces:
            raise Refusal(Sw.WRONG_DATA, f"key {identifier:02X} of that version exists already")
        if before and (before.is_aes, len(before.value)) != (key.is_aes, len(key.value)):
            raise Refusal(Sw.WRONG_DATA, "a replacement keeps the key's algorithm and length")
        keys[identifier] = key
    # A new object, as the response to this very packet is still secured with the old keys.
    domain.key_sets.pop(old_version, None)
    new = domain.key_sets[request.version] = KeyVersion(keys, old.counter)
    opens_channel = request.version in domain.secure_channels()
    if opens_channel:
        new.counter = 0  # GlobalPlatform E.1.2
    if opens_channel or (
        request.version in PACKET_KEY_VERSIONS and new.kic and new.kid and new.dek
    ):
        domain.state = State.PERSONALIZED
    return request.receipt


def delete_keys(domain: SecurityDomain, version: bytes | None, identifier: bytes | None) -> None:
    """Delete one key or, without an identifier, all those of a version."""
    if version is None or len(version) != 1 or (identifier is not None and len(identifier) != 1):
        raise Refusal(Sw.WRONG_DATA, "DELETE names an AID, or a key version")
    old = domain.key_sets.get(version[0], KeyVersion())
    kept = {n: key for n, key in old.keys.items() if identifier not in (None, bytes((n,)))}
    if len(kept) == len(old.keys):
        raise Refusal(Sw.DATA_NOT_FOUND, "there is no such key")
    if kept:
        domain.key_sets[version[0]] = KeyVersion(kept, old.counter)
    else:
        del domain.key_sets[version[0]]


def _packet_dek(domain: SecurityDomain, packet_version: int, replaced: KeyVersion) -> Key:
    dek = replaced.dek or (domain.key_set(packet_version) or KeyVersion()).dek
    if dek is None:
        raise Refusal(Sw.DATA_NOT_FOUND, f"key version {packet_version:02X} has no DEK")
    return dek


def _unwrap(data: KeyData, dek: Key) -> Key:
    key = data.unwrap(dek)
    if not dek.may_wrap(key):
        raise Refusal(Sw.WRONG_DATA, "the DEK is weaker than the key that it ciphers")
    if not data.check_value:
        raise Refusal(Sw.WRONG_DATA, "the key check value is missing")
    if data.check_value != key.check_value:
        raise Refusal(Sw.SECURITY_NOT_SATISFIED, "the key check value is wrong")
    return key
