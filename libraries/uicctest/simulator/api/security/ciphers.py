"""javacardx.crypto: DES and AES in CBC and ECB mode."""

from __future__ import annotations

from uicctest.simulator.api.security.blocks import Engine, Padding, init, init_with_iv
from uicctest.simulator.api.security.package import (
    AES_KEY,
    CIPHER,
    CRYPTO_PACKAGE,
    DES_KEY,
    choose,
    get_algorithm,
    read_input,
)
from uicctest.simulator.vm.heap import ByteArray, JavaObject
from uicctest.simulator.vm.javacard import JavaCard

PACKAGE = CRYPTO_PACKAGE

Bytes = ByteArray | None
# The algorithm's number with each kind of padding, by key and by whether blocks are chained.
_NUMBERS = {
    (DES_KEY, True): (1, 2, 3, 4),
    (DES_KEY, False): (5, 6, 7, 8),
    (AES_KEY, True): (13, 22, 23, 24),
    (AES_KEY, False): (14, 25, 26, 27),
}
ALGORITHMS = {
    number: (key_class, padding, is_chained)
    for (key_class, is_chained), numbers in _NUMBERS.items()
    for number, padding in zip(numbers, Padding, strict=True)
}

CIPHER.declare(2, "Cipher getInstance(byte, byte, boolean)", static=True)
CIPHER.method(2, "byte getAlgorithm()")(get_algorithm)
CIPHER.method(3, "void init(Key, byte)")(init)
CIPHER.method(4, "void init(Key, byte, byte[], short, short)")(init_with_iv)
CIPHER.declare(6, "byte getCipherAlgorithm()")
CIPHER.declare(7, "byte getPaddingAlgorithm()")


@CIPHER.static(0, "Cipher getInstance(byte, boolean)")
def get_instance(vm: JavaCard, number: int, external_access: int) -> JavaObject:
    return vm.new_object(CIPHER, Engine(number, *choose(ALGORITHMS, number, "cipher")))


@CIPHER.method(1, "short doFinal(byte[], short, short, byte[], short)")
def do_final(
    vm: JavaCard, this: JavaObject, source: Bytes, start: int, length: int, target: Bytes, at: int
) -> int:
    return vm.write(target, at, this.state.finish(read_input(vm, source, start, length))) - at


@CIPHER.method(5, "short update(byte[], short, short, byte[], short)")
def update(
    vm: JavaCard, this: JavaObject, source: Bytes, start: int, length: int, target: Bytes, at: int
) -> int:
    engine: Engine = this.state
    key, data = engine.secret(), bytes(engine.waiting) + read_input(vm, source, start, length)
    # The last block may turn out to hold padding.
    holds_back = engine.decrypts and engine.padding in (Padding.ISO9797_M2, Padding.PKCS5)
    ready = max(len(data) - holds_back, 0) // engine.block_size * engine.block_size
    vm.check(target, at, ready)
    engine.waiting[:] = data[ready:]
    return vm.write(target, at, engine.transform(key, data[:ready])) - at
