"""KeyPair, for RSA and for EC over a prime field."""

from __future__ import annotations

from uicctest.codec.frozen import frozen
from uicctest.simulator.api.security.key_store import COFACTOR, DOMAIN, KeyStore
from uicctest.simulator.api.security.keys import build_key, copy_domain
from uicctest.simulator.api.security.operations import store_of
from uicctest.simulator.api.security.package import (
    CRYPTO_EXCEPTION,
    EC_KEY,
    KEY_PAIR,
    PUBLIC_KEY_WORK,
    CryptoReason,
    choose,
    refusing,
)
from uicctest.simulator.vm.heap import JavaObject
from uicctest.simulator.vm.javacard import JavaCard

# The TYPE_ constants of the public and the private key, for ALG_RSA, ALG_RSA_CRT and ALG_EC_FP.
_KEY_TYPES = {1: (4, 5), 2: (4, 6), 5: (11, 12)}
_RSA_GENERATION_WORK = 20 * PUBLIC_KEY_WORK


@frozen
class _Pair:
    public: JavaObject
    private: JavaObject

    @property
    def references(self) -> tuple[JavaObject, JavaObject]:
        return self.public, self.private


@KEY_PAIR.static(0, "void <init>(byte, short)")
def construct(vm: JavaCard, this: JavaObject, algorithm: int, bits: int) -> None:
    types = choose(_KEY_TYPES, algorithm, "KeyPair.ALG_")
    this.state = _Pair(*(build_key(vm, key_type, bits, False) for key_type in types))


@KEY_PAIR.static(1, "void <init>(PublicKey, PrivateKey)")
def construct_from(
    vm: JavaCard, this: JavaObject, public: JavaObject | None, private: JavaObject | None
) -> None:
    public, private = vm.accessible(public), vm.accessible(private)
    is_same_kind = public.cls.is_a(EC_KEY) == private.cls.is_a(EC_KEY)
    if not is_same_kind or store_of(public).bits != store_of(private).bits:
        cause = "the keys differ in algorithm or length"
        raise CRYPTO_EXCEPTION.error(CryptoReason.ILLEGAL_VALUE, cause)
    this.state = _Pair(public, private)


KEY_PAIR.method(2, "PrivateKey getPrivate()")(lambda vm, this: this.state.private)
KEY_PAIR.method(3, "PublicKey getPublic()")(lambda vm, this: this.state.public)


@KEY_PAIR.method(1, "void genKeyPair()")
def generate(vm: JavaCard, this: JavaObject) -> None:
    pair: _Pair = this.state
    with refusing(CryptoReason.ILLEGAL_VALUE):
        if pair.public.cls.is_a(EC_KEY):
            _generate_ec(vm, pair)
        else:
            _generate_rsa(vm, pair.public.state, pair.private.state)


def _generate_rsa(vm: JavaCard, public: KeyStore, private: KeyStore) -> None:
    """A public exponent that the applet has set is kept."""
    from uicctest.simulator.api.security import rsa

    vm.running.spend(_RSA_GENERATION_WORK)
    if not public.has("Exponent"):
        public.put_number(vm, "Exponent", rsa.USUAL_EXPONENT)
    numbers = rsa.generate(public.bits, public.number("Exponent"))
    public.put_number(vm, "Modulus", numbers["Modulus"])
    for name in private.components:
        private.put_number(vm, name, numbers[name], private.capacity(name))


def _generate_ec(vm: JavaCard, pair: _Pair) -> None:
    """The curve is the public key's, or else the default for its length."""
    from uicctest.simulator.api.security.elliptic import Curve

    vm.running.spend(PUBLIC_KEY_WORK)
    public: KeyStore = pair.public.state
    if not all(map(public.has, DOMAIN)):
        curve = Curve.default(public.bits)
        for name, number in (("Field", curve.p), ("A", curve.a), ("B", curve.b)):
            public.put_number(vm, name, number, curve.size)
        public.put(vm, "G", curve.encode(curve.generator))
        public.put_number(vm, "R", curve.order)
        public.put_number(vm, COFACTOR, 1)
    curve = Curve.of(public)
    secret = curve.new_secret()
    copy_domain(vm, pair.private, pair.public)
    pair.private.state.put_number(vm, "S", secret, curve.scalar_size)
    public.put(vm, "W", curve.encode(curve.public_point(secret)))
