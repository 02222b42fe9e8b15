"""MILENAGE (TS 35.206) and what GBA_U derives from it (TS 33.220)."""

from __future__ import annotations

import hashlib
import hmac
from dataclasses import field
from typing import Literal

from cryptography.hazmat.primitives.ciphers import Cipher, algorithms, modes

from uicctest.codec.frozen import frozen

MacHash = Literal["sha256", "sha1"]

SQN_SIZE = 6
RAND_SIZE = 16
RESYNCHRONISATION_AMF = bytes(2)
# P2 of AUTHENTICATE, and the tags of its data and answers (TS 31.102 7.1.2).
GSM_CONTEXT, UMTS_CONTEXT, GBA_CONTEXT = 0x80, 0x81, 0x84
SUCCESS, OUT_OF_SEQUENCE, BOOTSTRAPPING, NAF_DERIVATION = 0xDB, 0xDC, 0xDD, 0xDE


def xor(left: bytes, right: bytes) -> bytes:
    """Return as many bytes as `left` has."""
    return bytes(a ^ b for a, b in zip(left, right, strict=False))


@frozen
class Milenage:
    """The functions f1 to f5* for one challenge."""

    k: bytes = field(repr=False)
    opc: bytes = field(repr=False)
    rand: bytes

    def mac(self, sqn: bytes, amf: bytes) -> bytes:
        return self._out1(sqn, amf)[:8]

    def resynchronisation_mac(self, sqn: bytes) -> bytes:
        return self._out1(sqn, RESYNCHRONISATION_AMF)[8:]

    @property
    def res(self) -> bytes:
        return self._out(rotation=0, constant=1)[8:]

    @property
    def ck(self) -> bytes:
        return self._out(rotation=4, constant=2)

    @property
    def ik(self) -> bytes:
        return self._out(rotation=8, constant=4)

    @property
    def ak(self) -> bytes:
        return self._out(rotation=0, constant=1)[:SQN_SIZE]

    @property
    def resynchronisation_ak(self) -> bytes:
        return self._out(rotation=12, constant=8)[:SQN_SIZE]

    @property
    def sres(self) -> bytes:
        """The conversion function c2 (TS 33.102 6.8.1.2)."""
        return xor(self.res[:4], self.res[4:])

    @property
    def kc(self) -> bytes:
        """The conversion function c3 (TS 33.102 6.8.1.2)."""
        folded = xor(self.ck, self.ik)
        return xor(folded[:8], folded[8:])

    def _out1(self, sqn: bytes, amf: bytes) -> bytes:
        rotated = _rotate(xor((sqn + amf) * 2, self.opc), 8)
        return xor(self._encrypt(xor(self._temp(), rotated)), self.opc)

    def _out(self, rotation: int, constant: int) -> bytes:
        rotated = _rotate(xor(self._temp(), self.opc), rotation)
        return xor(self._encrypt(xor(rotated, constant.to_bytes(16))), self.opc)

    def _temp(self) -> bytes:
        return self._encrypt(xor(self.rand, self.opc))

    def _encrypt(self, block: bytes) -> bytes:
        return Cipher(algorithms.AES(self.k), modes.ECB()).encryptor().update(block)


def opc_of(k: bytes, op: bytes) -> bytes:
    """TS 35.206 4.1."""
    return xor(Cipher(algorithms.AES(k), modes.ECB()).encryptor().update(op), op)


def _rotate(block: bytes, count: int) -> bytes:
    return block[count:] + block[:count]


def gba_mac(mac: bytes, ik: bytes, mac_hash: MacHash) -> bytes:
    """Turn MAC into MAC*, or MAC* back into MAC (TS 33.220 5.3.2)."""
    return xor(mac, hashlib.new(mac_hash, ik).digest())


def gba_res(res: bytes) -> bytes:
    """In GBA_U the least significant bit is flipped (TS 33.220 5.3.2)."""
    return res[:-1] + bytes((res[-1] ^ 1,))


@frozen
class BootstrappedKey:
    ks: bytes = field(repr=False)
    rand: bytes

    def external_key(self, impi: bytes, naf_id: bytes) -> bytes:
        """Ks_ext_NAF."""
        return self._derive(b"gba-me", self.rand, impi, naf_id)

    def internal_key(self, impi: bytes, naf_id: bytes) -> bytes:
        """Ks_int_NAF."""
        return self._derive(b"gba-u", self.rand, impi, naf_id)

    def _derive(self, *parameters: bytes) -> bytes:
        """TS 33.220 B.2 and B.3."""
        text = b"".join(parameter + len(parameter).to_bytes(2) for parameter in parameters)
        return hmac.digest(self.ks, b"\x01" + text, "sha256")
