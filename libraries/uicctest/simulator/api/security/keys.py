"""DES and AES keys."""

from __future__ import annotations

from dataclasses import dataclass

from uicctest.simulator.api.security.package import (
    AES_KEY,
    CRYPTO_EXCEPTION,
    DES_KEY,
    KEY,
    KEY_BUILDER,
    KEY_ENCRYPTION,
    SECURITY_PACKAGE,
    CryptoReason,
    choose,
)
from uicctest.simulator.vm.heap import ByteArray, Clear, JavaObject
from uicctest.simulator.vm.javacard import JavaCard

PACKAGE = SECURITY_PACKAGE

_TYPES = {
    1: (DES_KEY, Clear.ON_RESET),
    2: (DES_KEY, Clear.ON_DESELECT),
    3: (DES_KEY, Clear.NEVER),
    13: (AES_KEY, Clear.ON_RESET),
    14: (AES_KEY, Clear.ON_DESELECT),
    15: (AES_KEY, Clear.NEVER),
}
_BYTES_BY_BITS = {DES_KEY: {64: 8, 128: 16, 192: 24}, AES_KEY: {128: 16, 192: 24, 256: 32}}
_WITH_ENCRYPTION = {
    interface: SECURITY_PACKAGE.define(name, None, implements=(interface, KEY_ENCRYPTION))
    for interface, name in ((DES_KEY, "EncryptedDESKey"), (AES_KEY, "EncryptedAESKey"))
}

KEY_BUILDER.declare(1, "Key buildKey(byte, byte, short, boolean)", static=True)


@dataclass(slots=True)
class _Key:
    """`store` holds a byte that says whether the key is set, then the key."""

    type: int
    size: int
    store: ByteArray
    cipher: JavaObject | None = None

    @property
    def references(self) -> tuple[JavaObject | None, ...]:
        return self.store, self.cipher


def key_value(key: JavaObject) -> bytes:
    is_set, *value = key.state.store.data
    if not is_set:
        raise CRYPTO_EXCEPTION.error(CryptoReason.UNINITIALIZED_KEY)
    return bytes(value)


@KEY_BUILDER.static(0, "Key buildKey(byte, short, boolean)")
def build_key(vm: JavaCard, key_type: int, bits: int, encrypted: int) -> JavaObject:
    interface, clear = choose(_TYPES, key_type, "a key of type")
    size = choose(_BYTES_BY_BITS[interface], bits, "a key of length")
    cls = _WITH_ENCRYPTION[interface] if encrypted else interface
    return vm.new_object(cls, _Key(key_type, size, vm.new_bytes(1 + size, clear)))


@KEY.method(0, "void clearKey()")
def clear_key(vm: JavaCard, this: JavaObject) -> None:
    vm.write(this.state.store, 0, bytes(1 + this.state.size))


@KEY.method(1, "short getSize()")
def get_size(vm: JavaCard, this: JavaObject) -> int:
    return 8 * int(this.state.size)


@KEY.method(2, "byte getType()")
def get_type(vm: JavaCard, this: JavaObject) -> int:
    return int(this.state.type)


@KEY.method(3, "boolean isInitialized()")
def is_initialized(vm: JavaCard, this: JavaObject) -> bool:
    return bool(this.state.store.data[0])


@DES_KEY.method(4, "byte getKey(byte[], short)")
@AES_KEY.method(5, "byte getKey(byte[], short)")
def get_key(vm: JavaCard, this: JavaObject, array: ByteArray | None, offset: int) -> int:
    return vm.write(array, offset, key_value(this)) - offset


@DES_KEY.method(5, "void setKey(byte[], short)")
@AES_KEY.method(4, "void setKey(byte[], short)")
def set_key(vm: JavaCard, this: JavaObject, array: ByteArray | None, offset: int) -> None:
    size, cipher = this.state.size, this.state.cipher
    if cipher is None:
        value = vm.read(array, offset, size)
    else:
        value = cipher.state.finish(vm.read(array, offset, size + -size % cipher.state.block_size))
        if len(value) < size:
            raise CRYPTO_EXCEPTION.error(CryptoReason.ILLEGAL_VALUE)
    vm.write(this.state.store, 0, b"\1" + value[:size])


@KEY_ENCRYPTION.method(0, "Cipher getKeyCipher()")
def get_key_cipher(vm: JavaCard, this: JavaObject) -> JavaObject | None:
    cipher: JavaObject | None = this.state.cipher
    return cipher


@KEY_ENCRYPTION.method(1, "void setKeyCipher(Cipher)")
def set_key_cipher(vm: JavaCard, this: JavaObject, cipher: JavaObject | None) -> None:
    this.state.cipher = cipher and vm.accessible(cipher)
