"""What block ciphers and their MACs share: a chaining value, and padding."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, auto

from cryptography.hazmat.decrepit.ciphers.algorithms import TripleDES
from cryptography.hazmat.primitives.ciphers import Cipher, algorithms, modes

from uicctest.simulator.api.security.constants import Pad
from uicctest.simulator.api.security.key_store import SECRET
from uicctest.simulator.api.security.operations import Operation
from uicctest.simulator.api.security.package import AES_KEY, CRYPTO_EXCEPTION, CryptoReason
from uicctest.simulator.vm.binding import NativeClass
from uicctest.simulator.vm.heap import JavaObject


class Padding(Enum):
    NONE = auto()
    ISO9797_M1 = auto()
    ISO9797_M2 = auto()
    PKCS5 = auto()


BLOCK_PADDINGS: dict[int, Padding] = {
    Pad.NOPAD: Padding.NONE,
    Pad.ISO9797_M1: Padding.ISO9797_M1,
    Pad.ISO9797_M2: Padding.ISO9797_M2,
    Pad.PKCS5: Padding.PKCS5,
}


@dataclass(slots=True)
class Engine(Operation):
    """The state of a Cipher or a Signature over DES or AES."""

    key_class: NativeClass
    padding: Padding
    takes_iv: bool
    iv: bytes = field(default=b"", repr=False)
    started: bool = False

    def accepts(self, key: JavaObject, mode: int) -> bool:
        return key.cls.is_a(self.key_class)

    def accepts_iv(self, length: int) -> bool:
        return self.takes_iv and length == self.block_size

    @property
    def block_size(self) -> int:
        return 16 if self.key_class is AES_KEY else 8

    def restart(self) -> None:
        """Be as after `init`, but for the initial vector, which returns to zero."""
        self.iv, self.waiting, self.started = bytes(self.block_size), bytearray(), False

    def secret(self) -> bytes:
        return self.usable_key().get(SECRET)

    def cipher(self, key: bytes, iv: bytes | None) -> Cipher[modes.CBC | modes.ECB]:
        # K1 K1 K1 is single DES, and K1 K2 K1 two-key triple DES.
        core = algorithms.AES(key) if self.key_class is AES_KEY else TripleDES((key * 3)[:24])
        return Cipher(core, modes.ECB() if iv is None else modes.CBC(iv))

    def transform(self, key: bytes, blocks: bytes) -> bytes:
        """Cipher whole blocks, and chain on from them."""
        cipher = self.cipher(key, self.iv if self.takes_iv else None)
        result = (cipher.decryptor() if self.decrypts else cipher.encryptor()).update(blocks)
        if blocks:
            self.iv, self.started = (blocks if self.decrypts else result)[-self.block_size :], True
        return result

    def finish(self, last: bytes) -> bytes:
        """Cipher the rest of a message."""
        key, data = self.secret(), bytes(self.waiting) + last
        try:
            if self.decrypts:
                return self.unpad(self.transform(key, self.whole(data)))
            return self.transform(key, self.pad(data))
        finally:
            self.restart()

    def pad(self, data: bytes) -> bytes:
        """Return the end of the message as whole blocks."""
        size = self.block_size
        if self.padding is Padding.PKCS5:
            count = size - len(data) % size
            return data + bytes((count,)) * count
        if self.padding is Padding.NONE:
            return self.whole(data)
        if self.padding is Padding.ISO9797_M2:
            data += b"\x80"
        return data + bytes(-len(data) % size) if data or self.started else bytes(size)

    def unpad(self, data: bytes) -> bytes:
        if self.padding is Padding.PKCS5:
            count = data[-1]
            is_sound = data.endswith(bytes((count,)) * count)
        elif self.padding is Padding.ISO9797_M2:
            count = len(data) - len(data.rstrip(b"\0")) + 1
            is_sound = data[-count:].startswith(b"\x80")
        else:
            return data
        if not is_sound or not 1 <= count <= self.block_size:
            raise CRYPTO_EXCEPTION.error(CryptoReason.ILLEGAL_USE)
        return data[:-count]

    def whole(self, data: bytes) -> bytes:
        if len(data) % self.block_size or not (data or self.started):
            raise CRYPTO_EXCEPTION.error(CryptoReason.ILLEGAL_USE)
        return data
