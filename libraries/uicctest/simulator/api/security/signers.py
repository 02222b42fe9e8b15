"""The states of a Signature: MACs over DES and AES, HMAC, RSA and ECDSA."""

from __future__ import annotations

from dataclasses import dataclass

from cryptography.hazmat.primitives import hmac

from uicctest.codec.ota.algorithms import Checksum, checksum
from uicctest.simulator.api.security.blocks import Engine
from uicctest.simulator.api.security.constants import Pad, SignatureKind
from uicctest.simulator.api.security.digests import HASHES
from uicctest.simulator.api.security.key_store import SECRET, bytes_for
from uicctest.simulator.api.security.operations import SIGN, Operation
from uicctest.simulator.api.security.package import (
    EC_KEY,
    HMAC_KEY,
    PRIVATE_KEY,
    PUBLIC_KEY,
)
from uicctest.simulator.vm.heap import JavaObject

DIGEST, KIND, PADDING = range(3)
"""The parts of a signature's recipe."""


@dataclass(slots=True)
class BlockMac(Engine):
    @property
    def length(self) -> int:
        return 4 if self.recipe[KIND] == SignatureKind.DES_MAC4 else self.block_size

    def mac(self, last: bytes) -> bytes:
        key, iv = self.secret(), self.iv
        message = self.take_message(last)
        if self.recipe[KIND] == SignatureKind.AES_CMAC128:
            return checksum(Checksum.AES_CMAC, key, message, self.length)
        blocks = self.pad(message)
        if self.recipe[PADDING] in (Pad.ISO9797_1_M1_ALG3, Pad.ISO9797_1_M2_ALG3):
            iv = (iv + self.cipher(key[:8], iv).encryptor().update(blocks[:-8]))[-8:]
            blocks = blocks[-8:]
        return self.cipher(key, iv).encryptor().update(blocks)[-self.block_size :][: self.length]


class Hmac(Operation):
    def accepts(self, key: JavaObject, mode: int) -> bool:
        return key.cls.is_a(HMAC_KEY)

    @property
    def length(self) -> int:
        return HASHES[self.recipe[DIGEST]].digest_size

    def mac(self, last: bytes) -> bytes:
        running = hmac.HMAC(self.usable_key().get(SECRET), HASHES[self.recipe[DIGEST]])
        running.update(self.take_message(last))
        return running.finalize()


class DigitalSignature(Operation):
    """Signs a digest with a private key, and verifies with a public one."""

    def accepts(self, key: JavaObject, mode: int) -> bool:
        is_own_kind = key.cls.is_a(EC_KEY) == isinstance(self, Ecdsa)
        return is_own_kind and key.cls.is_a(PRIVATE_KEY if mode == SIGN else PUBLIC_KEY)

    def sign(self, digest: bytes) -> bytes:
        raise NotImplementedError

    def verify(self, digest: bytes, signature: bytes) -> bool:
        raise NotImplementedError


class RsaSignature(DigitalSignature):
    @property
    def length(self) -> int:
        return bytes_for(self.usable_key().bits)

    def sign(self, digest: bytes) -> bytes:
        from uicctest.simulator.api.security import rsa

        key, is_pss = rsa.RsaKey.of(self.usable_key()), self.recipe[PADDING] == Pad.PKCS1_PSS
        return rsa.sign(key, HASHES[self.recipe[DIGEST]], is_pss, digest)

    def verify(self, digest: bytes, signature: bytes) -> bool:
        from uicctest.simulator.api.security import rsa

        key, is_pss = rsa.RsaKey.of(self.usable_key()), self.recipe[PADDING] == Pad.PKCS1_PSS
        return rsa.verify(key, HASHES[self.recipe[DIGEST]], is_pss, digest, signature)


class Ecdsa(DigitalSignature):
    """The signature is DER, or with ECDSA_PLAIN two numbers as long as the order."""

    @property
    def length(self) -> int:
        """The longest that a signature can be."""
        bits = self.usable_key().number("R").bit_length()
        if self._is_plain:
            return 2 * bytes_for(bits)
        content = 2 * (2 + bytes_for(bits + 1))
        return content + (2 if content < 0x80 else 3)

    @property
    def _is_plain(self) -> bool:
        return self.recipe[KIND] == SignatureKind.ECDSA_PLAIN

    def sign(self, digest: bytes) -> bytes:
        from uicctest.simulator.api.security import elliptic

        key = self.usable_key()
        curve = elliptic.Curve.of(key)
        pair = curve.sign(key.number("S"), HASHES[self.recipe[DIGEST]], digest)
        if self._is_plain:
            return b"".join(number.to_bytes(curve.scalar_size) for number in pair)
        return elliptic.encode_signature(*pair)

    def verify(self, digest: bytes, signature: bytes) -> bool:
        from uicctest.simulator.api.security import elliptic

        key = self.usable_key()
        curve = elliptic.Curve.of(key)
        if not self._is_plain:
            r, s = elliptic.decode_signature(signature)
        elif len(signature) == 2 * curve.scalar_size:
            r, s = divmod(int.from_bytes(signature), 256**curve.scalar_size)
        else:
            return False
        return curve.verify(curve.decode(key.get("W")), HASHES[self.recipe[DIGEST]], digest, r, s)
