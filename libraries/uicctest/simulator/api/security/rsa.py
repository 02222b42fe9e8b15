"""RSA (RFC 8017). Only an applet that uses it brings this module in.

`cryptography` makes the primes, the signatures and OAEP. It has no bare RSA, and does not cipher
with a private key or report wrong PKCS #1 padding, so `Cipher` gets those from `pow`.
A key or a message that does not fit is a `ValueError`.
"""

from __future__ import annotations

import secrets
from dataclasses import field
from fractions import Fraction
from functools import lru_cache
from math import gcd

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives.asymmetric import padding, rsa, utils
from cryptography.hazmat.primitives.hashes import HashAlgorithm

from uicctest.codec.frozen import frozen
from uicctest.simulator.api.security.key_store import KeyStore, bytes_for

USUAL_EXPONENT = 65537
_LEAST_BITS = 512
_LEAST_BITS_OF_LIBRARY = 1024
_LEAST_PADDING = 8


@frozen
class RsaKey:
    """A modulus with either exponent, or with P, Q, DP1, DQ1 and PQ."""

    modulus: int
    exponent: int = field(default=0, repr=False)
    crt: tuple[int, ...] = field(default=(), repr=False)

    def __post_init__(self) -> None:
        if self.modulus % 2 == 0 or self.modulus.bit_length() < _LEAST_BITS - 8:
            raise ValueError("the RSA modulus is even or too short")

    @classmethod
    def of(cls, store: KeyStore) -> RsaKey:
        if "Modulus" in store.components:
            return cls(store.number("Modulus"), store.number("Exponent"))
        crt = tuple(map(store.number, store.components))
        return cls(crt[0] * crt[1], crt=crt)

    @property
    def size(self) -> int:
        return bytes_for(self.modulus.bit_length())

    def transform(self, block: bytes) -> bytes:
        number = int.from_bytes(block)
        if len(block) != self.size or number >= self.modulus:
            raise ValueError(f"an RSA block has {self.size} bytes here, and is below the modulus")
        if not self.crt:
            return pow(number, self.exponent, self.modulus).to_bytes(self.size)
        p, q, dp, dq, q_inverse = self.crt
        by_p, by_q = pow(number, dp, p), pow(number, dq, q)
        return (by_q + (by_p - by_q) * q_inverse % p * q).to_bytes(self.size)


def pad(message: bytes, size: int, by_private_key: bool) -> bytes:
    """Make a block of type 1 for a private key, or of type 2 (RFC 2313 8.1)."""
    count = size - 3 - len(message)
    if count < _LEAST_PADDING:
        raise ValueError(f"this key ciphers at most {size - 3 - _LEAST_PADDING} bytes")
    if by_private_key:
        return b"\0\1" + b"\xff" * count + b"\0" + message
    return b"\0\2" + bytes(1 + secrets.randbelow(255) for _ in range(count)) + b"\0" + message


def unpad(block: bytes, by_private_key: bool) -> bytes:
    """`by_private_key` says which key has ciphered it."""
    filler, end, message = block[2:].partition(b"\0")
    head = b"\0\1" + b"\xff" * len(filler) if by_private_key else b"\0\2"
    if not end or len(filler) < _LEAST_PADDING or not block.startswith(head):
        raise ValueError("the deciphered block has no PKCS #1 padding")
    return message


def encrypt_oaep(key: RsaKey, algorithm: HashAlgorithm, message: bytes) -> bytes:
    return _public(key).encrypt(message, padding.OAEP(padding.MGF1(algorithm), algorithm, None))


def decrypt_oaep(key: RsaKey, algorithm: HashAlgorithm, block: bytes) -> bytes:
    return _private(key).decrypt(block, padding.OAEP(padding.MGF1(algorithm), algorithm, None))


def sign(key: RsaKey, algorithm: HashAlgorithm, is_pss: bool, digest: bytes) -> bytes:
    return _private(key).sign(digest, _scheme(algorithm, is_pss), utils.Prehashed(algorithm))


def verify(
    key: RsaKey, algorithm: HashAlgorithm, is_pss: bool, digest: bytes, signature: bytes
) -> bool:
    try:
        scheme = _scheme(algorithm, is_pss)
        _public(key).verify(signature, digest, scheme, utils.Prehashed(algorithm))
    except InvalidSignature:
        return False
    return True


def generate(bits: int, exponent: int) -> dict[str, int]:
    """Return a new key's components, with the private exponent as `Exponent`."""
    if exponent < 3 or exponent % 2 == 0:
        raise ValueError("a public exponent is odd, and at least 3")
    while True:
        p, q = _primes(bits, exponent)
        if gcd(exponent, (p - 1) * (q - 1)) == 1:
            break
    d = pow(exponent, -1, (p - 1) * (q - 1))
    crt = {"P": p, "Q": q, "DP1": d % (p - 1), "DQ1": d % (q - 1), "PQ": pow(q, -1, p)}
    return {"Modulus": p * q, "Exponent": d} | crt


def _primes(bits: int, exponent: int) -> tuple[int, int]:
    if bits < _LEAST_BITS_OF_LIBRARY:
        return _prime(bits // 2), _prime(bits // 2)
    key = rsa.generate_private_key(3 if exponent == 3 else USUAL_EXPONENT, bits).private_numbers()
    return key.p, key.q


def _prime(bits: int) -> int:
    """Fermat's test is enough for candidates that are drawn at random."""
    while True:
        candidate = secrets.randbits(bits) | 3 << bits - 2 | 1
        if gcd(candidate, 3 * 5 * 7 * 11 * 13 * 17 * 19 * 23) == 1 and all(
            pow(base, candidate - 1, candidate) == 1 for base in (2, 3, 5, 7)
        ):
            return candidate


def _scheme(algorithm: HashAlgorithm, is_pss: bool) -> padding.AsymmetricPadding:
    if is_pss:  # Java Card's salt is as long as the digest
        return padding.PSS(padding.MGF1(algorithm), algorithm.digest_size)
    return padding.PKCS1v15()


def _public(key: RsaKey) -> rsa.RSAPublicKey:
    return rsa.RSAPublicNumbers(key.exponent, key.modulus).public_key()


@lru_cache(maxsize=8)
def _private(key: RsaKey) -> rsa.RSAPrivateKey:
    """The library wants every component, and a card's private key holds only some."""
    if key.crt:
        p, q, dp, dq, q_inverse = key.crt
        if min(p, q) < 3 or gcd(dp, p - 1) != 1:
            raise ValueError("the components of the RSA key do not belong together")
        e = pow(dp, -1, p - 1)
        d = pow(e, -1, (p - 1) * (q - 1))
    else:
        d, e = key.exponent, _public_exponent(key)
        p, q = rsa.rsa_recover_prime_factors(key.modulus, e, d)
        dp, dq, q_inverse = d % (p - 1), d % (q - 1), pow(q, -1, p)
    public = rsa.RSAPublicNumbers(e, key.modulus)
    return rsa.RSAPrivateNumbers(p, q, d, dp, dq, q_inverse, public).private_key()


def _public_exponent(key: RsaKey) -> int:
    """d/n is very near a fraction whose denominator is a small multiple of e (Wiener, 1990)."""
    multiple = Fraction(key.exponent, key.modulus).limit_denominator(1 << 96).denominator
    ciphered = pow(2, key.exponent, key.modulus)
    for factor in range(1, 1 << 16):
        if multiple % factor == 0 and pow(ciphered, multiple // factor, key.modulus) == 2:
            return multiple // factor
    raise ValueError("the RSA key's exponent and modulus do not belong together")
