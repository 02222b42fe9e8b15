"""Keys, their check values, and PUT KEY (GlobalPlatform 11.8, TS 102 226 8.2.1.5)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import field
from enum import IntEnum

from uicctest.codec.apdu import Command, Ins
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.gp.commands import GP_CLASS, read_length
from uicctest.codec.ota.algorithms import Cipher, decrypt, encrypt
from uicctest.codec.tlv import Reader, lv, tlv

KIC, KID, DEK = 1, 2, 3
"""Key identifiers (TS 102 225 annex A)."""

MULTIPLE_KEYS = 0x80
_EXTENDED_FORMAT = 0xFF
_USAGE = {KIC: b"\x18", KID: b"\x14", DEK: b"\x48"}


class KeyType(IntEnum):
    """GlobalPlatform 2.3 keeps 82 to 84 for history only, but cards and tests still use them."""

    DES = 0x80
    TRIPLE_DES_CBC = 0x82
    DES_ECB = 0x83
    DES_CBC = 0x84
    TLS_PSK = 0x85
    AES = 0x88


_SIZES = {
    KeyType.DES: (8, 16, 24),
    KeyType.TRIPLE_DES_CBC: (16, 24),
    KeyType.DES_ECB: (8,),
    KeyType.DES_CBC: (8,),
    KeyType.TLS_PSK: tuple(range(16, 65)),
    KeyType.AES: (16, 24, 32),
}


@frozen
class Key:
    type: KeyType
    value: bytes = field(repr=False)
    mac_length: int | None = None
    """The length of a CMAC by this key, for an AES key that makes checksums."""
    is_for_tls: bool = False
    """Whether it is the DEK of an HTTPS session."""

    def __post_init__(self) -> None:
        if len(self.value) not in _SIZES[self.type]:
            raise CodecError(f"a key of type {self.type.name} cannot have {len(self.value)} bytes")
        if self.mac_length not in (None, 4, 8):
            raise CodecError(f"a MAC has 4 or 8 bytes, not {self.mac_length}")

    @classmethod
    def of(cls, algorithm: str, value: bytes, mac_length: int | None = None) -> Key:
        """Make a key of the algorithm `des`, `3des` or `aes`."""
        if algorithm == "aes":
            return cls(KeyType.AES, value, mac_length)
        return cls(KeyType.DES, value)

    @property
    def is_aes(self) -> bool:
        return self.type == KeyType.AES

    @property
    def cipher(self) -> Cipher:
        """How the key ciphers as a DEK."""
        if self.is_aes:
            return Cipher.AES_CBC
        if self.is_for_tls:  # Amendment B 3.9.3 has CBC, where TS 102 226 8.2.1.5.2 has ECB
            return {8: Cipher.DES_CBC, 16: Cipher.DES2_CBC, 24: Cipher.DES3_CBC}[len(self.value)]
        return Cipher.DES_ECB if len(self.value) == 8 else Cipher.TRIPLE_DES_ECB

    @property
    def check_value(self) -> bytes:
        """GlobalPlatform B.6."""
        block = b"\x01" * 16 if self.is_aes else bytes(8)
        return encrypt(self.cipher, self.value, block)[:3]

    def may_wrap(self, key: Key) -> bool:
        """Say whether this key is strong enough to be the other's DEK."""
        if self.is_aes != key.is_aes:
            return self.is_aes
        return len(self.value) >= len(key.value)

    def wrap(self, value: bytes) -> bytes:
        """Cipher a key value under this DEK. The padding may be anything."""
        size = self.cipher.block_size
        padding = b"\x80".ljust(size, b"\0")[: -len(value) % size]
        return encrypt(self.cipher, self.value, value + padding)


@frozen
class KeyData:
    """One key in PUT KEY."""

    type: KeyType
    ciphered: bytes = field(repr=False)
    check_value: bytes
    length: int | None = None
    """The key's length, where it is stated before the ciphered value."""
    mac_length: int | None = None
    usage: bytes | None = None
    """The usage qualifier. With one, the key is sent in the extended format."""
    access: bytes = b"\x00"

    @classmethod
    def wrapping(cls, key: Key, dek: Key, *, extended_as: int | None = None) -> KeyData:
        """Cipher `key`. `extended_as` is its identifier, to send it with that role's usage."""
        return cls(
            key.type,
            dek.wrap(key.value),
            key.check_value,
            len(key.value) if dek.is_aes else None,
            key.mac_length,
            None if extended_as is None else _USAGE.get(extended_as, b""),
        )

    @classmethod
    def read(cls, reader: Reader) -> KeyData:
        code = reader.byte("a key type")
        is_extended = code == _EXTENDED_FORMAT
        code = reader.byte("a key type") if is_extended else code
        if code not in _SIZES or code == KeyType.TLS_PSK:
            raise CodecError(f"key type {code:02X} is neither DES nor AES")
        block = reader.take(read_length(reader, "a key"), "a key")
        # The ciphered value is whole blocks, so what is over is its length and the MAC's.
        extra = len(block) % 8
        if extra > 2:
            raise CodecError(f"{len(block)} bytes are not a ciphered key")
        return cls(
            KeyType(code),
            block[min(extra, 1) :][: len(block) - extra],
            reader.lv("a key check value"),
            block[0] if extra else None,
            block[-1] if extra == 2 else None,
            reader.lv("a key usage") if is_extended else None,
            reader.lv("a key access") if is_extended else b"\x00",
        )

    def __bytes__(self) -> bytes:
        before, after = (b"" if n is None else bytes((n,)) for n in (self.length, self.mac_length))
        basic = tlv(self.type, before, self.ciphered, after) + lv(self.check_value)
        if self.usage is None:
            return basic
        return bytes((_EXTENDED_FORMAT,)) + basic + lv(self.usage) + lv(self.access)

    def unwrap(self, dek: Key) -> Key:
        """Return the key. The caller compares its check value."""
        padded = decrypt(dek.cipher, dek.value, self.ciphered)
        if self.length is not None and not 0 <= len(padded) - self.length < dek.cipher.block_size:
            raise CodecError(f"{len(padded)} ciphered bytes are not a key of {self.length}")
        return Key(self.type, padded[: self.length], self.mac_length)


@frozen
class PutKey:
    version: int
    keys: Sequence[KeyData]
    first_identifier: int = KIC
    replaces: int = 0
    """The version whose keys are replaced, or 0 to add keys."""

    @classmethod
    def parse(cls, command: Command) -> PutKey:
        reader = Reader(command.data, "PUT KEY")
        version = reader.byte("the key version")
        keys = [KeyData.read(reader)]
        while reader and command.p2 & MULTIPLE_KEYS:
            keys.append(KeyData.read(reader))
        reader.end()
        return cls(version, tuple(keys), command.p2 & ~MULTIPLE_KEYS, command.p1)

    @property
    def command(self) -> Command:
        p2 = self.first_identifier | (MULTIPLE_KEYS if len(self.keys) > 1 else 0)
        data = bytes((self.version,)) + b"".join(map(bytes, self.keys))
        return Command(GP_CLASS, Ins.PUT_KEY, self.replaces, p2, data, le=0)

    @property
    def receipt(self) -> bytes:
        """The response data of a card that took the keys."""
        return bytes((self.version,)) + b"".join(key.check_value for key in self.keys)
