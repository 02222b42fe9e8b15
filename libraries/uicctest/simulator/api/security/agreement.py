"""KeyAgreement: Diffie-Hellman on a curve."""

from __future__ import annotations

from enum import Enum, auto

from uicctest.simulator.api.security import operations
from uicctest.simulator.api.security.constants import Digest
from uicctest.simulator.api.security.digests import digest_of
from uicctest.simulator.api.security.package import (
    EC_PRIVATE_KEY,
    KEY_AGREEMENT,
    PUBLIC_KEY_WORK,
    CryptoReason,
    choose,
    get_algorithm,
    refusing,
)
from uicctest.simulator.vm.heap import ByteArray, JavaObject
from uicctest.simulator.vm.javacard import JavaCard

Bytes = ByteArray | None


class _Result(Enum):
    SHA1_OF_X = auto()
    X = auto()
    POINT = auto()


# The forms with a cofactor are in IEEE 1363's compatibility mode, so they give the same.
_RESULTS = {
    1: _Result.SHA1_OF_X,
    2: _Result.SHA1_OF_X,
    3: _Result.X,
    4: _Result.X,
    6: _Result.POINT,
}


class _Agreement(operations.Operation):
    def accepts(self, key: JavaObject, mode: int) -> bool:
        return key.cls.is_a(EC_PRIVATE_KEY)


KEY_AGREEMENT.method(2, "byte getAlgorithm()")(get_algorithm)


@KEY_AGREEMENT.static(0, "KeyAgreement getInstance(byte, boolean)")
def get_instance(vm: JavaCard, number: int, external_access: int) -> JavaObject:
    choose(_RESULTS, number, "KeyAgreement.ALG_")
    return vm.new_object(KEY_AGREEMENT, _Agreement(number))


@KEY_AGREEMENT.method(1, "void init(PrivateKey)")
def init(vm: JavaCard, this: JavaObject, key: JavaObject | None) -> None:
    operations.init(vm, this, key, operations.DECRYPT)


@KEY_AGREEMENT.method(3, "short generateSecret(byte[], short, short, byte[], short)")
def generate_secret(
    vm: JavaCard, this: JavaObject, source: Bytes, start: int, length: int, target: Bytes, at: int
) -> int:
    from uicctest.simulator.api.security.elliptic import Curve

    key, result = this.state.usable_key(), _RESULTS[this.state.number]
    vm.running.spend(PUBLIC_KEY_WORK)
    with refusing(CryptoReason.ILLEGAL_VALUE):
        curve = Curve.of(key)
        point = curve.decode(vm.read(source, start, length))
        if result is _Result.POINT:
            shared = curve.encode(curve.times(key.number("S"), point))
        else:
            shared = curve.shared_x(key.number("S"), point)
    if result is _Result.SHA1_OF_X:
        shared = digest_of(Digest.SHA, shared)
    return vm.write(target, at, shared) - at
