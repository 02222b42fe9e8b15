"""Keys to put on a card, which a suite can pass around without ever seeing them."""

from __future__ import annotations

import secrets
from collections.abc import Mapping
from dataclasses import field, replace

from uicctest.codec.frozen import frozen
from uicctest.codec.gp.keys import DEK, KIC, KID, Key, KeyData, KeyType, PutKey
from uicctest.errors import UsageError

MAC_LENGTH = 8


@frozen
class KeySet:
    """The keys of one version. It shows its ``version`` and check values, but no key."""

    version: int
    keys: Mapping[int, Key] = field(repr=False)

    @classmethod
    def random(
        cls, version: int, algorithm: str, size: int, identifiers: tuple[int, ...] = (KIC, KID, DEK)
    ) -> KeySet:
        def key(identifier: int) -> Key:
            mac_length = MAC_LENGTH if identifier == KID else None
            return Key.of(algorithm, secrets.token_bytes(size), mac_length)

        return cls(version, {identifier: key(identifier) for identifier in identifiers})

    @property
    def check_values(self) -> bytes:
        return b"".join(key.check_value for key in self.keys.values())

    @property
    def receipt(self) -> bytes:
        """What PUT KEY answers for these keys: the version, then the check values."""
        return bytes((self.version,)) + self.check_values

    def key(self, identifier: int) -> Key:
        if identifier not in self.keys:
            raise UsageError(f"Key set {self.version:02X} has no key {identifier:02X}.")
        return self.keys[identifier]

    def request(self, dek: Key, *, replaces: int = 0, extended: bool = False) -> PutKey:
        """Return PUT KEY for these keys; `extended` uses the format of TS 103 481 annex C."""
        first = min(self.keys)
        wrapped = []
        for identifier in range(first, first + len(self.keys)):
            key = self.key(identifier)
            if not dek.may_wrap(key):
                raise UsageError(
                    f"A DEK of {_name(dek)} is too weak to cipher a key of {_name(key)} "
                    "(TS 102 226 8.2.1.5): name a key set with a stronger one."
                )
            if extended and not key.is_aes:
                is_single = len(key.value) == 8
                key = replace(key, type=KeyType.DES_ECB if is_single else KeyType.TRIPLE_DES_CBC)
            wrapped.append(KeyData.wrapping(key, dek, extended_as=identifier if extended else None))
        return PutKey(self.version, tuple(wrapped), first, replaces)


def _name(key: Key) -> str:
    return f"{len(key.value)} bytes of {'AES' if key.is_aes else 'DES'}"
