"""KeyBuilder, and the methods of DES, AES, HMAC, RSA and EC keys."""

from __future__ import annotations

from collections.abc import Container
from functools import partial

from uicctest.codec.frozen import frozen
from uicctest.simulator.api.security.constants import constant_name
from uicctest.simulator.api.security.key_store import (
    COFACTOR,
    DOMAIN,
    LENGTH_BYTES,
    SECRET,
    KeyStore,
    bytes_for,
)
from uicctest.simulator.api.security.operations import Operation, store_of
from uicctest.simulator.api.security.package import (
    AES_KEY,
    CRYPTO_EXCEPTION,
    DES_KEY,
    EC_KEY,
    EC_PRIVATE_KEY,
    EC_PUBLIC_KEY,
    HMAC_KEY,
    KEY,
    KEY_BUILDER,
    KEY_ENCRYPTION,
    RSA_CRT_KEY,
    RSA_PRIVATE_KEY,
    RSA_PUBLIC_KEY,
    SECURITY_PACKAGE,
    CryptoReason,
    choose,
    lacking,
)
from uicctest.simulator.vm.binding import NativeClass
from uicctest.simulator.vm.errors import Unsupported
from uicctest.simulator.vm.heap import ByteArray, Clear, JavaObject
from uicctest.simulator.vm.javacard import JavaCard

PACKAGE = SECURITY_PACKAGE

Bytes = ByteArray | None

_CRT_COMPONENTS = ("P", "Q", "DP1", "DQ1", "PQ")
_RSA_BITS = range(512, 4097, 32)
_EC_BITS = (112, 128, 160, 192, 224, 256, 320, 384, 512, 521)
_LONGEST_HMAC_KEY = 256


@frozen
class _Kind:
    interface: NativeClass
    bits: Container[int]
    types: tuple[int, ...]
    """Its TYPE_ constants, in the order of `Clear`."""


# By their ALG_TYPE_ constants.
_KINDS = {
    1: _Kind(DES_KEY, (64, 128, 192), (3, 1, 2)),
    2: _Kind(AES_KEY, (128, 192, 256), (15, 13, 14)),
    7: _Kind(EC_PUBLIC_KEY, _EC_BITS, (11,)),
    8: _Kind(EC_PRIVATE_KEY, _EC_BITS, (12, 30, 31)),
    9: _Kind(HMAC_KEY, range(1, 0x8000), (21, 19, 20)),
    11: _Kind(RSA_PUBLIC_KEY, _RSA_BITS, (4,)),
    12: _Kind(RSA_PRIVATE_KEY, _RSA_BITS, (5, 22, 23)),
    13: _Kind(RSA_CRT_KEY, _RSA_BITS, (6, 24, 25)),
}
_TYPES = {
    number: (kind, Clear(clear))
    for kind in _KINDS.values()
    for clear, number in enumerate(kind.types)
}
_WITH_ENCRYPTION = {
    kind.interface: SECURITY_PACKAGE.define(
        f"Encrypted{kind.interface.name.rpartition('.')[2]}",
        None,
        implements=(kind.interface, KEY_ENCRYPTION),
    )
    for kind in _KINDS.values()
}


def _capacities(interface: NativeClass, bits: int) -> dict[str, int]:
    size = bytes_for(bits)
    if interface is HMAC_KEY:  # LENGTH_HMAC_* count bytes, but some applets give bits
        return {SECRET: min(bits, _LONGEST_HMAC_KEY)}
    if interface is RSA_CRT_KEY:
        return dict.fromkeys(_CRT_COMPONENTS, size // 2)
    if interface in (RSA_PUBLIC_KEY, RSA_PRIVATE_KEY):
        return {"Modulus": size, "Exponent": size}
    if not interface.is_a(EC_KEY):
        return {SECRET: size}
    # The order can be one bit longer than the field, as on secp160r1.
    point, scalar = 1 + 2 * size, size + 1
    domain = {"Field": size, "A": size, "B": size, "G": point, "R": scalar, COFACTOR: 2}
    return domain | ({"W": point} if interface is EC_PUBLIC_KEY else {"S": scalar})


@KEY_BUILDER.static(0, "Key buildKey(byte, short, boolean)")
def build_key(vm: JavaCard, key_type: int, bits: int, encrypted: int) -> JavaObject:
    kind, clear = choose(_TYPES, key_type, "KeyBuilder.TYPE_")
    if bits not in kind.bits:
        raise lacking(f"{constant_name('KeyBuilder.TYPE_', key_type)} of {bits} bits")
    components = {
        name: vm.new_bytes(LENGTH_BYTES + capacity, clear)
        for name, capacity in _capacities(kind.interface, bits).items()
    }
    cls = _WITH_ENCRYPTION[kind.interface] if encrypted else kind.interface
    return vm.new_object(cls, KeyStore(key_type, bits, components))


@KEY_BUILDER.static(1, "Key buildKey(byte, byte, short, boolean)")
def build_key_in(
    vm: JavaCard, algorithm: int, memory: int, bits: int, encrypted: int
) -> JavaObject:
    types = choose(_KINDS, algorithm, "KeyBuilder.ALG_TYPE_").types
    if not 0 <= memory < len(types):
        name = constant_name("KeyBuilder.ALG_TYPE_", algorithm)
        raise lacking(f"{name} in memory of type {memory}")
    return build_key(vm, types[memory], bits, encrypted)


@KEY.method(0, "void clearKey()")
def clear_key(vm: JavaCard, this: JavaObject) -> None:
    for array in this.state.components.values():
        vm.write(array, 0, bytes(len(array.data)))


@KEY.method(1, "short getSize()")
def get_size(vm: JavaCard, this: JavaObject) -> int:
    return int(this.state.bits)


@KEY.method(2, "byte getType()")
def get_type(vm: JavaCard, this: JavaObject) -> int:
    return int(this.state.type)


@KEY.method(3, "boolean isInitialized()")
def is_initialized(vm: JavaCard, this: JavaObject) -> bool:
    return bool(this.state.is_initialized)


def _get(name: str, vm: JavaCard, this: JavaObject, array: Bytes, offset: int) -> int:
    return vm.write(array, offset, this.state.get(name)) - offset


def _set(name: str, vm: JavaCard, this: JavaObject, array: Bytes, offset: int, length: int) -> None:
    value, cipher = vm.read(array, offset, length), this.state.cipher
    this.state.put(vm, name, cipher.state.finish(value) if cipher else value)


@DES_KEY.method(5, "void setKey(byte[], short)")
@AES_KEY.method(4, "void setKey(byte[], short)")
def set_key(vm: JavaCard, this: JavaObject, array: Bytes, offset: int) -> None:
    size, cipher = this.state.capacity(SECRET), this.state.cipher
    if cipher is None:
        value = vm.read(array, offset, size)
    else:
        value = cipher.state.finish(vm.read(array, offset, size + -size % cipher.state.block_size))
        if len(value) < size:
            raise CRYPTO_EXCEPTION.error(CryptoReason.ILLEGAL_VALUE)
    this.state.put(vm, SECRET, value[:size])


for _interface, _token in ((DES_KEY, 4), (AES_KEY, 5), (HMAC_KEY, 5)):
    _interface.method(_token, "byte getKey(byte[], short)")(partial(_get, SECRET))
HMAC_KEY.method(4, "void setKey(byte[], short, short)")(partial(_set, SECRET))

# Each component with the tokens of its getter and its setter.
for _interface, _tokens in {
    RSA_PUBLIC_KEY: {"Exponent": (4, 6), "Modulus": (5, 7)},
    RSA_PRIVATE_KEY: {"Exponent": (4, 6), "Modulus": (5, 7)},
    RSA_CRT_KEY: {"DP1": (4, 9), "DQ1": (5, 10), "P": (6, 11), "PQ": (7, 12), "Q": (8, 13)},
    EC_KEY: {"Field": (8, 0), "A": (9, 3), "B": (10, 4), "G": (11, 5), "R": (12, 6)},
    EC_PRIVATE_KEY: {"S": (19, 18)},
    EC_PUBLIC_KEY: {"W": (19, 18)},
}.items():
    for _name, (_getter, _setter) in _tokens.items():
        _suffix = "FieldFP" if _name == "Field" else _name
        _interface.method(_getter, f"short get{_name}(byte[], short)")(partial(_get, _name))
        _interface.method(_setter, f"void set{_suffix}(byte[], short, short)")(partial(_set, _name))


@EC_KEY.method(1, "void setFieldF2M(short)")
@EC_KEY.method(2, "void setFieldF2M(short, short, short)")
def set_binary_field(vm: JavaCard, this: JavaObject, *exponents: int) -> None:
    raise CRYPTO_EXCEPTION.error(CryptoReason.NO_SUCH_ALGORITHM, "the key is over a prime field")


@EC_KEY.method(7, "void setK(short)")
def set_cofactor(vm: JavaCard, this: JavaObject, cofactor: int) -> None:
    this.state.put(vm, COFACTOR, cofactor.to_bytes(2, signed=True))


@EC_KEY.method(13, "short getK()")
def get_cofactor(vm: JavaCard, this: JavaObject) -> int:
    return int(this.state.number(COFACTOR))


@EC_KEY.method(14, "void copyDomainParametersFrom(ECKey)")
@EC_PRIVATE_KEY.method(20, "void copyDomainParametersFrom(ECKey)")
@EC_PUBLIC_KEY.method(20, "void copyDomainParametersFrom(ECKey)")
def copy_domain(vm: JavaCard, this: JavaObject, other: JavaObject | None) -> None:
    source = store_of(vm.accessible(other))
    if source.bits != this.state.bits:
        raise CRYPTO_EXCEPTION.error(CryptoReason.ILLEGAL_VALUE, "the keys differ in length")
    names = (*DOMAIN, COFACTOR) if source.has(COFACTOR) else DOMAIN
    for name, value in [(name, source.get(name)) for name in names]:
        this.state.put(vm, name, value)


@KEY_ENCRYPTION.method(0, "Cipher getKeyCipher()")
def get_key_cipher(vm: JavaCard, this: JavaObject) -> JavaObject | None:
    cipher: JavaObject | None = this.state.cipher
    return cipher


@KEY_ENCRYPTION.method(1, "void setKeyCipher(Cipher)")
def set_key_cipher(vm: JavaCard, this: JavaObject, cipher: JavaObject | None) -> None:
    if cipher and not isinstance(vm.accessible(cipher).state, Operation):
        raise Unsupported("KeyEncryption with a Cipher that the applet has written itself")
    this.state.cipher = cipher
