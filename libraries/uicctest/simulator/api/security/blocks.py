"""What ciphers and MACs share: a key, a chaining value, padding, and input that waits."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, auto

from cryptography.hazmat.decrepit.ciphers.algorithms import TripleDES
from cryptography.hazmat.primitives.ciphers import Cipher, algorithms, modes

from uicctest.simulator.api.security.keys import key_value
from uicctest.simulator.api.security.package import AES_KEY, CRYPTO_EXCEPTION, CryptoReason
from uicctest.simulator.vm.binding import NativeClass
from uicctest.simulator.vm.heap import ByteArray, JavaObject
from uicctest.simulator.vm.javacard import JavaCard

_DECRYPT = 1


class Padding(Enum):
    NONE = auto()
    ISO9797_M1 = auto()
    ISO9797_M2 = auto()
    PKCS5 = auto()


@dataclass(slots=True)
class Engine:
    """The state of a Cipher or a Signature."""

    number: int
    key_class: NativeClass
    padding: Padding
    takes_iv: bool
    key: JavaObject | None = None
    mode: int = 0
    iv: bytes = field(default=b"", repr=False)
    waiting: bytearray = field(default_factory=bytearray, repr=False)
    started: bool = False

    @property
    def references(self) -> tuple[JavaObject | None]:
        return (self.key,)

    @property
    def block_size(self) -> int:
        return 16 if self.key_class is AES_KEY else 8

    @property
    def decrypts(self) -> bool:
        return self.mode == _DECRYPT

    def restart(self) -> None:
        """Be as after `init`, but for the initial vector, which returns to zero."""
        self.iv, self.waiting, self.started = bytes(self.block_size), bytearray(), False

    def secret(self) -> bytes:
        if self.key is None:
            raise CRYPTO_EXCEPTION.error(CryptoReason.INVALID_INIT)
        return key_value(self.key)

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


def init(vm: JavaCard, this: JavaObject, key: JavaObject | None, mode: int) -> None:
    engine = this.state
    if key is None or mode not in (1, 2) or not vm.accessible(key).cls.is_a(engine.key_class):
        raise CRYPTO_EXCEPTION.error(CryptoReason.ILLEGAL_VALUE)
    key_value(key)
    engine.key, engine.mode = key, mode
    engine.restart()


def init_with_iv(
    vm: JavaCard,
    this: JavaObject,
    key: JavaObject | None,
    mode: int,
    array: ByteArray | None,
    offset: int,
    length: int,
) -> None:
    if not this.state.takes_iv or length != this.state.block_size:
        raise CRYPTO_EXCEPTION.error(CryptoReason.ILLEGAL_VALUE)
    iv = vm.read(array, offset, length)
    init(vm, this, key, mode)
    this.state.iv = iv
