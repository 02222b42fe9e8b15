"""Signature: MACs over DES and AES."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto

from uicctest.codec.ota.algorithms import Checksum, checksum
from uicctest.simulator.api.security.blocks import Engine, Padding, init, init_with_iv
from uicctest.simulator.api.security.package import (
    AES_KEY,
    CRYPTO_EXCEPTION,
    DES_KEY,
    SIGNATURE,
    CryptoReason,
    choose,
    get_algorithm,
    read_input,
)
from uicctest.simulator.vm.binding import NativeClass
from uicctest.simulator.vm.heap import ByteArray, JavaObject
from uicctest.simulator.vm.javacard import JavaCard

Bytes = ByteArray | None
_SIGN, _VERIFY = 1, 2


class _Kind(Enum):
    CBC = auto()
    RETAIL = auto()  # ISO/IEC 9797-1 algorithm 3
    CMAC = auto()


@dataclass(frozen=True, slots=True)
class _Mac:
    key_class: NativeClass
    padding: Padding
    length: int
    kind: _Kind = _Kind.CBC


_ALGORITHMS = {
    1: _Mac(DES_KEY, Padding.NONE, 4),
    2: _Mac(DES_KEY, Padding.NONE, 8),
    3: _Mac(DES_KEY, Padding.ISO9797_M1, 4),
    4: _Mac(DES_KEY, Padding.ISO9797_M1, 8),
    5: _Mac(DES_KEY, Padding.ISO9797_M2, 4),
    6: _Mac(DES_KEY, Padding.ISO9797_M2, 8),
    7: _Mac(DES_KEY, Padding.PKCS5, 4),
    8: _Mac(DES_KEY, Padding.PKCS5, 8),
    18: _Mac(AES_KEY, Padding.NONE, 16),
    19: _Mac(DES_KEY, Padding.ISO9797_M2, 4, _Kind.RETAIL),
    20: _Mac(DES_KEY, Padding.ISO9797_M2, 8, _Kind.RETAIL),
    47: _Mac(DES_KEY, Padding.ISO9797_M1, 4, _Kind.RETAIL),
    48: _Mac(DES_KEY, Padding.ISO9797_M1, 8, _Kind.RETAIL),
    49: _Mac(AES_KEY, Padding.NONE, 16, _Kind.CMAC),
}

SIGNATURE.declare(2, "Signature getInstance(byte, byte, byte, boolean)", static=True)
SIGNATURE.method(1, "byte getAlgorithm()")(get_algorithm)
SIGNATURE.method(3, "void init(Key, byte)")(init)
SIGNATURE.method(4, "void init(Key, byte, byte[], short, short)")(init_with_iv)


@SIGNATURE.static(0, "Signature getInstance(byte, boolean)")
def get_instance(vm: JavaCard, number: int, external_access: int) -> JavaObject:
    mac = choose(_ALGORITHMS, number, "signature algorithm")
    takes_iv = mac.kind is not _Kind.CMAC
    return vm.new_object(SIGNATURE, Engine(number, mac.key_class, mac.padding, takes_iv))


@SIGNATURE.method(2, "short getLength()")
def get_length(vm: JavaCard, this: JavaObject) -> int:
    this.state.secret()
    return _ALGORITHMS[this.state.number].length


@SIGNATURE.method(6, "void update(byte[], short, short)")
def update(vm: JavaCard, this: JavaObject, source: Bytes, start: int, length: int) -> None:
    this.state.secret()
    this.state.waiting += read_input(vm, source, start, length)


def _finish(engine: Engine, mode: int, last: bytes) -> bytes:
    key, mac, message = engine.secret(), _ALGORITHMS[engine.number], bytes(engine.waiting) + last
    if engine.mode != mode:
        raise CRYPTO_EXCEPTION.error(CryptoReason.INVALID_INIT)
    iv = engine.iv
    engine.restart()
    if mac.kind is _Kind.CMAC:
        return checksum(Checksum.AES_CMAC, key, message, mac.length)
    blocks = engine.pad(message)
    if mac.kind is _Kind.RETAIL:
        iv = (iv + engine.cipher(key[:8], iv).encryptor().update(blocks[:-8]))[-8:]
        blocks = blocks[-8:]
    return engine.cipher(key, iv).encryptor().update(blocks)[-engine.block_size :][: mac.length]


@SIGNATURE.method(5, "short sign(byte[], short, short, byte[], short)")
def sign(
    vm: JavaCard, this: JavaObject, source: Bytes, start: int, length: int, target: Bytes, at: int
) -> int:
    mac = _finish(this.state, _SIGN, read_input(vm, source, start, length))
    return vm.write(target, at, mac) - at


@SIGNATURE.method(7, "boolean verify(byte[], short, short, byte[], short, short)")
def verify(
    vm: JavaCard,
    this: JavaObject,
    source: Bytes,
    start: int,
    length: int,
    mac: Bytes,
    mac_start: int,
    mac_length: int,
) -> bool:
    given = vm.read(mac, mac_start, mac_length)
    return _finish(this.state, _VERIFY, read_input(vm, source, start, length)) == given
