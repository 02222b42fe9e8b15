"""ECDSA and ECDH over a prime field (SEC 1). Only an applet that uses them brings this module in.

An applet gives its curve as numbers. `cryptography` does the work if it knows that curve. It takes
no other, such as secp160r1, and gives no shared point whole, so plain arithmetic stands in there.
A curve, a key or a point that does not fit is a `ValueError`.
"""

from __future__ import annotations

import secrets
from functools import lru_cache

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives.asymmetric import ec, utils
from cryptography.hazmat.primitives.hashes import HashAlgorithm

from uicctest.codec.frozen import frozen
from uicctest.simulator.api.security.default_curves import DEFAULT_CURVES
from uicctest.simulator.api.security.key_store import KeyStore, bytes_for

Point = tuple[int, int]

_UNCOMPRESSED = b"\x04"
_LEAST_BITS = 100
_NAMED = (
    *(ec.SECP192R1(), ec.SECP224R1(), ec.SECP256R1(), ec.SECP384R1(), ec.SECP521R1()),
    *(ec.SECP256K1(), ec.BrainpoolP256R1(), ec.BrainpoolP384R1(), ec.BrainpoolP512R1()),
)


@frozen
class Curve:
    p: int
    a: int
    b: int
    generator: Point
    order: int

    @classmethod
    def of(cls, store: KeyStore) -> Curve:
        p, a, b, order = map(store.number, ("Field", "A", "B", "R"))
        curve = cls(p, a, b, _coordinates(store.get("G"), p), order)
        _check(curve)
        return curve

    @classmethod
    def default(cls, bits: int) -> Curve:
        if bits not in DEFAULT_CURVES:
            raise ValueError(f"a key of {bits} bits has no curve until the applet sets one")
        p, b, x, y, order = (int(number, 16) for number in DEFAULT_CURVES[bits])
        return cls(p, p - 3, b, (x, y), order)

    @property
    def size(self) -> int:
        return bytes_for(self.p.bit_length())

    @property
    def scalar_size(self) -> int:
        return bytes_for(self.order.bit_length())

    def encode(self, point: Point) -> bytes:
        return _UNCOMPRESSED + b"".join(each.to_bytes(self.size) for each in point)

    def decode(self, data: bytes) -> Point:
        x, y = _coordinates(data, self.p)
        if max(x, y) >= self.p or (x**3 + self.a * x + self.b - y * y) % self.p:
            raise ValueError("the point is not on the curve")
        return x, y

    def new_secret(self) -> int:
        return 1 + secrets.randbelow(self.order - 1)

    def public_point(self, secret: int) -> Point:
        if named := _named(self):
            numbers = ec.derive_private_key(secret, named).public_key().public_numbers()
            return numbers.x, numbers.y
        return self.times(secret, self.generator)

    def shared_x(self, secret: int, point: Point) -> bytes:
        if named := _named(self):
            peer = ec.EllipticCurvePublicNumbers(*point, named).public_key()
            return ec.derive_private_key(self._reduced(secret), named).exchange(ec.ECDH(), peer)
        return self.times(secret, point)[0].to_bytes(self.size)

    def sign(self, secret: int, algorithm: HashAlgorithm, digest: bytes) -> tuple[int, int]:
        secret = self._reduced(secret)
        if named := _named(self):
            key = ec.derive_private_key(secret, named)
            return utils.decode_dss_signature(key.sign(digest, _ecdsa(algorithm)))
        nonce = self.new_secret()
        r = self.public_point(nonce)[0] % self.order
        return r, (self._number(digest) + r * secret) * pow(nonce, -1, self.order) % self.order

    def verify(self, point: Point, algorithm: HashAlgorithm, digest: bytes, r: int, s: int) -> bool:
        if not (0 < r < self.order and 0 < s < self.order):
            return False
        if named := _named(self):
            key = ec.EllipticCurvePublicNumbers(*point, named).public_key()
            try:
                key.verify(utils.encode_dss_signature(r, s), digest, _ecdsa(algorithm))
            except InvalidSignature:
                return False
            return True
        w = pow(s, -1, self.order)
        total = self._add(
            self._multiply(self._number(digest) * w % self.order, self.generator),
            self._multiply(r * w % self.order, point),
        )
        return total is not None and total[0] % self.order == r

    def times(self, secret: int, point: Point) -> Point:
        product = self._multiply(self._reduced(secret), point)
        if product is None:
            raise ValueError("the result is the point at infinity")
        return product

    def _reduced(self, secret: int) -> int:
        if secret % self.order == 0:
            raise ValueError("the private key is zero")
        return secret % self.order

    def _number(self, digest: bytes) -> int:
        return int.from_bytes(digest) >> max(8 * len(digest) - self.order.bit_length(), 0)

    def _multiply(self, count: int, point: Point) -> Point | None:
        total: Point | None = None
        for bit in f"{count:b}":
            total = self._add(total, total)
            if bit == "1":
                total = self._add(total, point)
        return total

    def _add(self, first: Point | None, second: Point | None) -> Point | None:
        """None is the point at infinity."""
        if first is None or second is None:
            return first or second
        (x1, y1), (x2, y2) = first, second
        if x1 != x2:
            slope = (y2 - y1) * pow(x2 - x1, -1, self.p) % self.p
        elif (y1 + y2) % self.p:
            slope = (3 * x1 * x1 + self.a) * pow(2 * y1, -1, self.p) % self.p
        else:
            return None
        x = (slope * slope - x1 - x2) % self.p
        return x, (slope * (x1 - x) - y1) % self.p


def encode_signature(r: int, s: int) -> bytes:
    return utils.encode_dss_signature(r, s)


def decode_signature(signature: bytes) -> tuple[int, int]:
    """What is not DER gives a pair that no key has signed."""
    try:
        return utils.decode_dss_signature(signature)
    except ValueError:
        return 0, 0


def _coordinates(data: bytes, p: int) -> Point:
    size = bytes_for(p.bit_length())
    if len(data) != 1 + 2 * size or not data.startswith(_UNCOMPRESSED):
        raise ValueError(f"a point is 04 and then two numbers of {size} bytes")
    return int.from_bytes(data[1 : 1 + size]), int.from_bytes(data[1 + size :])


def _ecdsa(algorithm: HashAlgorithm) -> ec.ECDSA:
    return ec.ECDSA(utils.Prehashed(algorithm))


@lru_cache(maxsize=16)
def _check(curve: Curve) -> None:
    if min(curve.p, curve.order).bit_length() < _LEAST_BITS:
        raise ValueError("the curve's field or order is too small")
    curve.decode(curve.encode(curve.generator))
    if curve._multiply(curve.order, curve.generator) is not None:
        raise ValueError("R is not the order of the curve's generator")


@lru_cache(maxsize=16)
def _named(curve: Curve) -> ec.EllipticCurve | None:
    """Two curves are the same if they agree on a multiple of the generator."""
    for named in _NAMED:
        if named.key_size == curve.p.bit_length() == curve.order.bit_length():
            numbers = ec.derive_private_key(3, named).public_key().public_numbers()
            if (numbers.x, numbers.y) == curve.times(3, curve.generator):
                return named
    return None
