"""MessageDigest, Checksum and RandomData."""

from __future__ import annotations

import secrets
import zlib
from binascii import crc_hqx
from dataclasses import dataclass

from cryptography.hazmat.primitives import hashes

from uicctest.codec.frozen import frozen
from uicctest.simulator.api.security.package import (
    CHECKSUM,
    CRYPTO_EXCEPTION,
    MESSAGE_DIGEST,
    RANDOM_DATA,
    CryptoReason,
    choose,
    get_algorithm,
    read_input,
)
from uicctest.simulator.vm.heap import ByteArray, JavaObject
from uicctest.simulator.vm.javacard import JavaCard

Bytes = ByteArray | None
HASHES: dict[int, hashes.HashAlgorithm] = {
    1: hashes.SHA1(),
    2: hashes.MD5(),
    4: hashes.SHA256(),
    5: hashes.SHA384(),
    6: hashes.SHA512(),
    7: hashes.SHA224(),
}
_CRC_BYTES = {1: 2, 2: 4}
_GENERATORS = {number: number for number in range(1, 7)}


@dataclass(slots=True)
class _Digest:
    number: int
    hash: hashes.Hash


@dataclass(slots=True)
class _Crc:
    """`register` is the value as `init` takes it: not reflected, not complemented."""

    number: int
    size: int
    register: int = 0


@frozen
class _Generator:
    number: int


def digest_of(number: int, message: bytes) -> bytes:
    running = hashes.Hash(HASHES[number])
    running.update(message)
    return running.finalize()


MESSAGE_DIGEST.method(2, "byte getAlgorithm()")(get_algorithm)
CHECKSUM.method(2, "byte getAlgorithm()")(get_algorithm)
RANDOM_DATA.method(4, "byte getAlgorithm()")(get_algorithm)


@MESSAGE_DIGEST.static(0, "MessageDigest getInstance(byte, boolean)")
def new_digest(vm: JavaCard, number: int, external_access: int) -> JavaObject:
    algorithm = choose(HASHES, number, "MessageDigest.ALG_")
    return vm.new_object(MESSAGE_DIGEST, _Digest(number, hashes.Hash(algorithm)))


@MESSAGE_DIGEST.method(1, "short doFinal(byte[], short, short, byte[], short)")
def finish_digest(
    vm: JavaCard, this: JavaObject, source: Bytes, start: int, length: int, target: Bytes, at: int
) -> int:
    update_digest(vm, this, source, start, length)
    digest = this.state.hash.finalize()
    reset_digest(vm, this)
    return vm.write(target, at, digest) - at


@MESSAGE_DIGEST.method(3, "byte getLength()")
def get_digest_length(vm: JavaCard, this: JavaObject) -> int:
    return HASHES[this.state.number].digest_size


@MESSAGE_DIGEST.method(4, "void reset()")
def reset_digest(vm: JavaCard, this: JavaObject) -> None:
    this.state.hash = hashes.Hash(HASHES[this.state.number])


@MESSAGE_DIGEST.method(5, "void update(byte[], short, short)")
def update_digest(vm: JavaCard, this: JavaObject, source: Bytes, start: int, length: int) -> None:
    this.state.hash.update(read_input(vm, source, start, length))


@CHECKSUM.static(0, "Checksum getInstance(byte, boolean)")
def new_crc(vm: JavaCard, number: int, external_access: int) -> JavaObject:
    return vm.new_object(CHECKSUM, _Crc(number, choose(_CRC_BYTES, number, "Checksum.ALG_")))


@CHECKSUM.method(1, "void init(byte[], short, short)")
def init_crc(vm: JavaCard, this: JavaObject, source: Bytes, start: int, length: int) -> None:
    if length != this.state.size:
        raise CRYPTO_EXCEPTION.error(CryptoReason.ILLEGAL_VALUE)
    this.state.register = int.from_bytes(vm.read(source, start, length))


def _crc32_of(register: int) -> int:
    """Turn a register into zlib's running value, or back: reflect it and complement it."""
    return int(f"{register:032b}"[::-1], 2) ^ 0xFFFFFFFF


@CHECKSUM.method(3, "short doFinal(byte[], short, short, byte[], short)")
def finish_crc(
    vm: JavaCard, this: JavaObject, source: Bytes, start: int, length: int, target: Bytes, at: int
) -> int:
    update_crc(vm, this, source, start, length)
    crc = this.state
    value = crc.register ^ 0xFFFF if crc.size == 2 else _crc32_of(crc.register)
    crc.register = 0
    return vm.write(target, at, value.to_bytes(crc.size)) - at


@CHECKSUM.method(4, "void update(byte[], short, short)")
def update_crc(vm: JavaCard, this: JavaObject, source: Bytes, start: int, length: int) -> None:
    crc, data = this.state, read_input(vm, source, start, length)
    if crc.size == 2:
        crc.register = crc_hqx(data, crc.register)
    else:
        crc.register = _crc32_of(zlib.crc32(data, _crc32_of(crc.register)))


@RANDOM_DATA.static(0, "RandomData getInstance(byte)")
def new_generator(vm: JavaCard, number: int) -> JavaObject:
    return vm.new_object(RANDOM_DATA, _Generator(choose(_GENERATORS, number, "RandomData.ALG_")))


@RANDOM_DATA.method(1, "void generateData(byte[], short, short)")
@RANDOM_DATA.method(3, "short nextBytes(byte[], short, short)")
def generate(vm: JavaCard, this: JavaObject, target: Bytes, at: int, length: int) -> int:
    if not read_input(vm, target, at, length):
        raise CRYPTO_EXCEPTION.error(CryptoReason.ILLEGAL_VALUE)
    return vm.write(target, at, secrets.token_bytes(length))


@RANDOM_DATA.method(2, "void setSeed(byte[], short, short)")
def set_seed(vm: JavaCard, this: JavaObject, source: Bytes, start: int, length: int) -> None:
    """Check the arguments. The system's generator has no need of a seed."""
    vm.check(source, start, length)
