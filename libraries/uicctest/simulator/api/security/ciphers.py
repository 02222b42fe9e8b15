"""javacardx.crypto: DES and AES in CBC and ECB mode, and RSA."""

from __future__ import annotations

from functools import partial

from uicctest.simulator.api.security.blocks import BLOCK_PADDINGS, Engine, Padding
from uicctest.simulator.api.security.constants import CipherKind as Kind
from uicctest.simulator.api.security.constants import Digest, Pad, constant_name
from uicctest.simulator.api.security.digests import HASHES
from uicctest.simulator.api.security.key_store import bytes_for
from uicctest.simulator.api.security.operations import (
    Operation,
    init,
    init_with_iv,
    part_of_recipe,
)
from uicctest.simulator.api.security.package import (
    AES_KEY,
    CIPHER,
    CRYPTO_PACKAGE,
    DES_KEY,
    PRIVATE_KEY,
    PUBLIC_KEY_WORK,
    RSA_CRT_KEY,
    RSA_PRIVATE_KEY,
    RSA_PUBLIC_KEY,
    CryptoReason,
    choose,
    get_algorithm,
    lacking,
    read_input,
    refusing,
)
from uicctest.simulator.vm.heap import ByteArray, JavaObject
from uicctest.simulator.vm.javacard import JavaCard

PACKAGE = CRYPTO_PACKAGE

Bytes = ByteArray | None

_KIND, _PADDING = range(2)
# The key, whether blocks are chained, and the algorithm's number with each of BLOCK_PADDINGS.
_BLOCK_CIPHERS = {
    Kind.DES_CBC: (DES_KEY, True, (1, 2, 3, 4)),
    Kind.DES_ECB: (DES_KEY, False, (5, 6, 7, 8)),
    Kind.AES_CBC: (AES_KEY, True, (13, 22, 23, 24)),
    Kind.AES_ECB: (AES_KEY, False, (14, 25, 26, 27)),
}
_OAEP_DIGESTS: dict[int, int] = {
    Pad.PKCS1_OAEP: Digest.SHA,
    Pad.PKCS1_OAEP_SHA224: Digest.SHA_224,
    Pad.PKCS1_OAEP_SHA256: Digest.SHA_256,
    Pad.PKCS1_OAEP_SHA384: Digest.SHA_384,
    Pad.PKCS1_OAEP_SHA512: Digest.SHA_512,
}
# With the number 0, an algorithm can be asked for by its parts alone.
_NUMBERS: dict[tuple[int, int], int] = {
    **{(Kind.RSA, pad): 0 for pad in _OAEP_DIGESTS},
    (Kind.RSA, Pad.PKCS1): 10,
    (Kind.RSA, Pad.NOPAD): 12,
    (Kind.RSA, Pad.PKCS1_OAEP): 15,
    **{
        (kind, pad): number
        for kind, (_, _, numbers) in _BLOCK_CIPHERS.items()
        for pad, number in zip(BLOCK_PADDINGS, numbers, strict=True)
    },
}
_RECIPES = {number: recipe for recipe, number in _NUMBERS.items() if number}
BLOCK_ALGORITHMS = {
    number: (key_class, padding, is_chained)
    for key_class, is_chained, numbers in _BLOCK_CIPHERS.values()
    for number, padding in zip(numbers, BLOCK_PADDINGS.values(), strict=True)
}


class _RsaCipher(Operation):
    """It ciphers one block, with either key in either direction."""

    def accepts(self, key: JavaObject, mode: int) -> bool:
        return any(map(key.cls.is_a, (RSA_PUBLIC_KEY, RSA_PRIVATE_KEY, RSA_CRT_KEY)))

    @property
    def block_size(self) -> int:
        return bytes_for(self.usable_key().bits)

    def finish(self, last: bytes) -> bytes:
        from uicctest.simulator.api.security import rsa

        store, data, pad = self.usable_key(), self.take_message(last), self.recipe[_PADDING]
        is_private = self.key is not None and self.key.cls.is_a(PRIVATE_KEY)
        with refusing(CryptoReason.ILLEGAL_USE):
            key = rsa.RsaKey.of(store)
            if pad == Pad.NOPAD:
                return key.transform(data)
            if pad == Pad.PKCS1 and self.decrypts:
                return rsa.unpad(key.transform(data), not is_private)
            if pad == Pad.PKCS1:
                return key.transform(rsa.pad(data, key.size, is_private))
            if is_private != self.decrypts:
                raise ValueError("OAEP ciphers with the public key")
            oaep = rsa.decrypt_oaep if is_private else rsa.encrypt_oaep
            return oaep(key, HASHES[_OAEP_DIGESTS[pad]], data)


CIPHER.method(2, "byte getAlgorithm()")(get_algorithm)
CIPHER.method(3, "void init(Key, byte)")(init)
CIPHER.method(4, "void init(Key, byte, byte[], short, short)")(init_with_iv)
CIPHER.method(6, "byte getCipherAlgorithm()")(partial(part_of_recipe, _KIND))
CIPHER.method(7, "byte getPaddingAlgorithm()")(partial(part_of_recipe, _PADDING))


@CIPHER.static(0, "Cipher getInstance(byte, boolean)")
def get_instance(vm: JavaCard, number: int, external_access: int) -> JavaObject:
    return get_instance_by_parts(vm, *choose(_RECIPES, number, "Cipher.ALG_"), external_access)


@CIPHER.static(2, "Cipher getInstance(byte, byte, boolean)")
def get_instance_by_parts(vm: JavaCard, kind: int, pad: int, external_access: int) -> JavaObject:
    recipe = kind, pad
    if recipe not in _NUMBERS:
        raise lacking(" with ".join(map(constant_name, ("Cipher.CIPHER_", "Cipher.PAD_"), recipe)))
    number = _NUMBERS[recipe]
    if kind == Kind.RSA:
        return vm.new_object(CIPHER, _RsaCipher(number, recipe=recipe))
    return vm.new_object(CIPHER, Engine(number, *BLOCK_ALGORITHMS[number], recipe=recipe))


@CIPHER.method(1, "short doFinal(byte[], short, short, byte[], short)")
def do_final(
    vm: JavaCard, this: JavaObject, source: Bytes, start: int, length: int, target: Bytes, at: int
) -> int:
    if isinstance(this.state, _RsaCipher):
        vm.running.spend(PUBLIC_KEY_WORK)
    return vm.write(target, at, this.state.finish(read_input(vm, source, start, length))) - at


@CIPHER.method(5, "short update(byte[], short, short, byte[], short)")
def update(
    vm: JavaCard, this: JavaObject, source: Bytes, start: int, length: int, target: Bytes, at: int
) -> int:
    if isinstance(this.state, _RsaCipher):
        this.state.usable_key()
        this.state.waiting += read_input(vm, source, start, length)
        return 0
    engine: Engine = this.state
    key, data = engine.secret(), bytes(engine.waiting) + read_input(vm, source, start, length)
    # The last block may turn out to hold padding.
    holds_back = engine.decrypts and engine.padding in (Padding.ISO9797_M2, Padding.PKCS5)
    ready = max(len(data) - holds_back, 0) // engine.block_size * engine.block_size
    vm.check(target, at, ready)
    engine.waiting[:] = data[ready:]
    return vm.write(target, at, engine.transform(key, data[:ready])) - at
