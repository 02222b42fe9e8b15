"""Signature: its algorithms and its methods."""

from __future__ import annotations

from functools import partial

from uicctest.simulator.api.security import signers
from uicctest.simulator.api.security.blocks import BLOCK_PADDINGS, Padding
from uicctest.simulator.api.security.constants import Digest, Pad, constant_name
from uicctest.simulator.api.security.constants import SignatureKind as Kind
from uicctest.simulator.api.security.digests import HASHES, digest_of
from uicctest.simulator.api.security.operations import (
    SIGN,
    VERIFY,
    Operation,
    init,
    init_with_iv,
    part_of_recipe,
)
from uicctest.simulator.api.security.package import (
    AES_KEY,
    CRYPTO_EXCEPTION,
    DES_KEY,
    PUBLIC_KEY_WORK,
    SIGNATURE,
    CryptoReason,
    choose,
    get_algorithm,
    lacking,
    read_input,
    refusing,
)
from uicctest.simulator.vm.heap import ByteArray, JavaObject
from uicctest.simulator.vm.javacard import JavaCard

Bytes = ByteArray | None
Recipe = tuple[int, int, int]

# The numbers of the algorithms with a MAC of 4 and of 8 bytes, by padding.
_DES_MACS = {
    Pad.NOPAD: (1, 2),
    Pad.ISO9797_M1: (3, 4),
    Pad.ISO9797_M2: (5, 6),
    Pad.PKCS5: (7, 8),
    Pad.ISO9797_1_M2_ALG3: (19, 20),
    Pad.ISO9797_1_M1_ALG3: (47, 48),
}
_DIGESTS = (Digest.MD5, Digest.SHA, Digest.SHA_224, Digest.SHA_256, Digest.SHA_384, Digest.SHA_512)
# The algorithm's number with each of those digests. With 0 it can be asked for by its parts alone.
_WITH_DIGEST = {
    (Kind.RSA, Pad.PKCS1): (11, 10, 39, 40, 41, 42),
    (Kind.RSA, Pad.PKCS1_PSS): (22, 21, 43, 44, 45, 46),
    (Kind.ECDSA, Pad.NULL): (0, 17, 37, 33, 34, 38),
    (Kind.ECDSA_PLAIN, Pad.NULL): (0, 0, 0, 0, 0, 0),
    (Kind.HMAC, Pad.NULL): (28, 24, 0, 25, 26, 27),
}
_NUMBERS: dict[Recipe, int] = {
    (Digest.NULL, Kind.AES_MAC128, Pad.NOPAD): 18,
    (Digest.NULL, Kind.AES_MAC128, Pad.ISO9797_M1): 0,
    (Digest.NULL, Kind.AES_MAC128, Pad.ISO9797_M2): 0,
    (Digest.NULL, Kind.AES_CMAC128, Pad.ISO9797_M2): 49,
    **{
        (Digest.NULL, kind, pad): number
        for pad, numbers in _DES_MACS.items()
        for kind, number in zip((Kind.DES_MAC4, Kind.DES_MAC8), numbers, strict=True)
    },
    **{
        (digest, kind, pad): number
        for (kind, pad), numbers in _WITH_DIGEST.items()
        for digest, number in zip(_DIGESTS, numbers, strict=True)
    },
}
_RECIPES = {number: recipe for recipe, number in _NUMBERS.items() if number}
_STATES: dict[int, type[Operation]] = {
    Kind.HMAC: signers.Hmac,
    Kind.RSA: signers.RsaSignature,
    Kind.ECDSA: signers.Ecdsa,
    Kind.ECDSA_PLAIN: signers.Ecdsa,
}
_MAC_PADDINGS = BLOCK_PADDINGS | {
    Pad.ISO9797_1_M1_ALG3: Padding.ISO9797_M1,
    Pad.ISO9797_1_M2_ALG3: Padding.ISO9797_M2,
}

SIGNATURE.method(1, "byte getAlgorithm()")(get_algorithm)
SIGNATURE.method(3, "void init(Key, byte)")(init)
SIGNATURE.method(4, "void init(Key, byte, byte[], short, short)")(init_with_iv)
SIGNATURE.method(11, "byte getMessageDigestAlgorithm()")(partial(part_of_recipe, signers.DIGEST))
SIGNATURE.method(12, "byte getCipherAlgorithm()")(partial(part_of_recipe, signers.KIND))
SIGNATURE.method(13, "byte getPaddingAlgorithm()")(partial(part_of_recipe, signers.PADDING))


@SIGNATURE.static(0, "Signature getInstance(byte, boolean)")
def get_instance(vm: JavaCard, number: int, external_access: int) -> JavaObject:
    return get_instance_by_parts(vm, *choose(_RECIPES, number, "Signature.ALG_"), external_access)


@SIGNATURE.static(2, "Signature getInstance(byte, byte, byte, boolean)")
def get_instance_by_parts(
    vm: JavaCard, digest: int, kind: int, pad: int, external_access: int
) -> JavaObject:
    recipe = digest, kind, pad
    if recipe not in _NUMBERS:
        families = ("MessageDigest.ALG_", "Signature.SIG_CIPHER_", "Cipher.PAD_")
        raise lacking(" with ".join(map(constant_name, families, recipe)))
    if kind in _STATES:
        return vm.new_object(SIGNATURE, _STATES[kind](_NUMBERS[recipe], recipe=recipe))
    key_class = DES_KEY if kind in (Kind.DES_MAC4, Kind.DES_MAC8) else AES_KEY
    traits = key_class, _MAC_PADDINGS[pad], kind != Kind.AES_CMAC128
    return vm.new_object(SIGNATURE, signers.BlockMac(_NUMBERS[recipe], *traits, recipe=recipe))


@SIGNATURE.method(2, "short getLength()")
def get_length(vm: JavaCard, this: JavaObject) -> int:
    this.state.usable_key()
    return int(this.state.length)


@SIGNATURE.method(6, "void update(byte[], short, short)")
def update(vm: JavaCard, this: JavaObject, source: Bytes, start: int, length: int) -> None:
    this.state.usable_key()
    this.state.waiting += read_input(vm, source, start, length)


@SIGNATURE.method(5, "short sign(byte[], short, short, byte[], short)")
def sign(
    vm: JavaCard, this: JavaObject, source: Bytes, start: int, length: int, target: Bytes, at: int
) -> int:
    last = read_input(vm, source, start, length)
    _require_mode(this.state, SIGN)
    if isinstance(this.state, signers.DigitalSignature):
        return vm.write(target, at, _sign(vm, this.state, _digest(this.state, last))) - at
    return vm.write(target, at, this.state.mac(last)) - at


@SIGNATURE.method(7, "boolean verify(byte[], short, short, byte[], short, short)")
def verify(
    vm: JavaCard,
    this: JavaObject,
    source: Bytes,
    start: int,
    length: int,
    signature: Bytes,
    signature_start: int,
    signature_length: int,
) -> bool:
    given = vm.read(signature, signature_start, signature_length)
    last = read_input(vm, source, start, length)
    _require_mode(this.state, VERIFY)
    if isinstance(this.state, signers.DigitalSignature):
        return _verify(vm, this.state, _digest(this.state, last), given)
    return bool(this.state.mac(last) == given)


@SIGNATURE.method(9, "short signPreComputedHash(byte[], short, short, byte[], short)")
def sign_digest(
    vm: JavaCard, this: JavaObject, source: Bytes, start: int, length: int, target: Bytes, at: int
) -> int:
    digest = _given_digest(this.state, SIGN, vm.read(source, start, length))
    return vm.write(target, at, _sign(vm, this.state, digest)) - at


@SIGNATURE.method(10, "boolean verifyPreComputedHash(byte[], short, short, byte[], short, short)")
def verify_digest(
    vm: JavaCard,
    this: JavaObject,
    source: Bytes,
    start: int,
    length: int,
    signature: Bytes,
    signature_start: int,
    signature_length: int,
) -> bool:
    digest = _given_digest(this.state, VERIFY, vm.read(source, start, length))
    return _verify(vm, this.state, digest, vm.read(signature, signature_start, signature_length))


def _require_mode(operation: Operation, mode: int) -> None:
    operation.usable_key()
    if operation.mode != mode:
        raise CRYPTO_EXCEPTION.error(CryptoReason.INVALID_INIT, "init was given the other mode")


def _digest(signer: Operation, last: bytes) -> bytes:
    return digest_of(signer.recipe[signers.DIGEST], signer.take_message(last))


def _given_digest(signer: Operation, mode: int, digest: bytes) -> bytes:
    _require_mode(signer, mode)
    is_digital = isinstance(signer, signers.DigitalSignature)
    if not is_digital or len(digest) != HASHES[signer.recipe[signers.DIGEST]].digest_size:
        cause = "the algorithm takes no digest of that length"
        raise CRYPTO_EXCEPTION.error(CryptoReason.ILLEGAL_USE, cause)
    signer.restart()
    return digest


def _sign(vm: JavaCard, signer: signers.DigitalSignature, digest: bytes) -> bytes:
    vm.running.spend(PUBLIC_KEY_WORK)
    with refusing(CryptoReason.ILLEGAL_USE):
        return signer.sign(digest)


def _verify(vm: JavaCard, signer: signers.DigitalSignature, digest: bytes, given: bytes) -> bool:
    vm.running.spend(PUBLIC_KEY_WORK)
    with refusing(CryptoReason.ILLEGAL_USE):
        return signer.verify(digest, given)
