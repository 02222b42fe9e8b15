"""The ciphers and checksums of secured packets (TS 102 225 5.1.2 and 5.1.3, TS 23.048 5.1)."""

from __future__ import annotations

import zlib
from binascii import crc_hqx
from enum import StrEnum
from functools import lru_cache, reduce
from operator import xor

from cryptography.hazmat.decrepit.ciphers.algorithms import TripleDES
from cryptography.hazmat.primitives import ciphers
from cryptography.hazmat.primitives.ciphers.algorithms import AES
from cryptography.hazmat.primitives.ciphers.modes import CBC, ECB
from cryptography.hazmat.primitives.cmac import CMAC

from uicctest.codec.errors import CodecError


class Cipher(StrEnum):
    """A cipher. Chaining starts from zero."""

    DES_CBC = "des-cbc"
    DES_ECB = "des-ecb"
    DES2_CBC = "3des2-cbc"
    DES3_CBC = "3des3-cbc"
    TRIPLE_DES_ECB = "3des-ecb"
    AES_CBC = "aes-cbc"

    @property
    def block_size(self) -> int:
        return 16 if self is Cipher.AES_CBC else 8


class Checksum(StrEnum):
    """A redundancy check or a cryptographic checksum. XOR is only ever known implicitly."""

    CRC16 = "crc16"
    CRC32 = "crc32"
    XOR4 = "xor4"
    XOR8 = "xor8"
    DES_MAC = "des-cbc"
    DES2_MAC = "3des2-cbc"
    DES3_MAC = "3des3-cbc"
    AES_CMAC = "aes-cmac"


REDUNDANCY_CHECK_SIZES = {Checksum.CRC16: 2, Checksum.CRC32: 4, Checksum.XOR4: 4, Checksum.XOR8: 8}
MAC_SIZES = (4, 8)

_KEY_SIZES: dict[str, tuple[int, ...]] = {
    Cipher.DES_CBC: (8,),
    Cipher.DES_ECB: (8,),
    Cipher.DES2_CBC: (16,),
    Cipher.DES3_CBC: (24,),
    Cipher.TRIPLE_DES_ECB: (16, 24),
    Cipher.AES_CBC: (16, 24, 32),
    Checksum.AES_CMAC: (16, 24, 32),
}
_MIRRORED = bytes(int(f"{byte:08b}"[::-1], 2) for byte in range(256))


def check_key(algorithm: Cipher | Checksum, key: bytes) -> None:
    """Refuse a key whose length the algorithm does not take."""
    sizes = _KEY_SIZES.get(algorithm)
    if sizes and len(key) not in sizes:
        wanted = " or ".join(map(str, sizes))
        raise CodecError(f"{algorithm} takes a key of {wanted} bytes, not {len(key)}")


@lru_cache(maxsize=64)
def _engine(algorithm: Cipher | Checksum, key: bytes) -> ciphers.Cipher[CBC | ECB]:
    check_key(algorithm, key)
    if algorithm == Cipher.AES_CBC:
        return ciphers.Cipher(AES(key), CBC(bytes(16)))
    is_ecb = algorithm in (Cipher.DES_ECB, Cipher.TRIPLE_DES_ECB)
    # K1 K1 K1 is single DES and K1 K2 K1 two-key triple DES; shorter keys raise a warning.
    return ciphers.Cipher(TripleDES((key * 3)[:24]), ECB() if is_ecb else CBC(bytes(8)))


@lru_cache(maxsize=64)
def _cmac(key: bytes) -> CMAC:
    check_key(Checksum.AES_CMAC, key)
    return CMAC(AES(key))


def encrypt(cipher: Cipher, key: bytes, blocks: bytes) -> bytes:
    return _whole(cipher, blocks, _engine(cipher, key).encryptor().update(blocks))


def decrypt(cipher: Cipher, key: bytes, blocks: bytes) -> bytes:
    return _whole(cipher, blocks, _engine(cipher, key).decryptor().update(blocks))


def _whole(cipher: Cipher, blocks: bytes, result: bytes) -> bytes:
    if len(result) != len(blocks):
        raise CodecError(f"{len(blocks)} bytes are not whole {cipher.block_size}-byte blocks")
    return result


def checksum(algorithm: Checksum, key: bytes, data: bytes, mac_size: int = 8) -> bytes:
    """Return the checksum of `data`. A MAC is cut to its first `mac_size` bytes."""
    if algorithm is Checksum.AES_CMAC:
        mac = _cmac(key).copy()
        mac.update(data)
        return mac.finalize()[:mac_size]
    size = REDUNDANCY_CHECK_SIZES.get(algorithm)
    if size is None:
        chain = _engine(algorithm, key).encryptor().update(data + bytes(-len(data) % 8))
        return chain[-8:][:mac_size]
    if algorithm is Checksum.CRC32:
        return zlib.crc32(data).to_bytes(4)
    if algorithm is Checksum.CRC16:
        # X.25 is the CCITT polynomial with the bits of input and output in reverse order.
        register = crc_hqx(data.translate(_MIRRORED), 0xFFFF) ^ 0xFFFF
        return register.to_bytes(2, "little").translate(_MIRRORED)
    return bytes(reduce(xor, data[column::size], 0) for column in range(size))
