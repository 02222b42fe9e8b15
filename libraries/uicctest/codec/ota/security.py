"""What SPI, KIc and KID say (TS 102 225 5.1.1 to 5.1.3), and the keys that they point to."""

from __future__ import annotations

from dataclasses import field
from enum import IntEnum
from functools import lru_cache

from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.hexstring import show
from uicctest.codec.ota.algorithms import MAC_SIZES, Checksum, Cipher

MAX_COUNTER = 0xFF_FFFF_FFFF


class Integrity(IntEnum):
    NONE = 0
    REDUNDANCY_CHECK = 1
    CRYPTOGRAPHIC_CHECKSUM = 2
    DIGITAL_SIGNATURE = 3


class CounterMode(IntEnum):
    NONE = 0
    UNCHECKED = 1
    HIGHER = 2
    ONE_HIGHER = 3


class PorMode(IntEnum):
    NONE = 0
    ALWAYS = 1
    ON_ERROR = 2
    RESERVED = 3


@frozen
class Spi:
    """The security parameter indicator. Get one from `Spi.parse`."""

    octets: bytes
    integrity: Integrity
    is_ciphered: bool
    counter_mode: CounterMode
    por_mode: PorMode
    por_integrity: Integrity
    por_is_ciphered: bool
    por_by_submit: bool

    @staticmethod
    @lru_cache(maxsize=256)
    def parse(octets: bytes) -> Spi:
        if len(octets) != 2:
            raise CodecError(f"an SPI has 2 bytes, not {len(octets)}")
        first, second = octets
        return Spi(
            octets,
            Integrity(first & 3),
            bool(first & 0x04),
            CounterMode(first >> 3 & 3),
            PorMode(second & 3),
            Integrity(second >> 2 & 3),
            bool(second & 0x10),
            bool(second & 0x20),
        )

    @property
    def checks_counter(self) -> bool:
        return self.counter_mode >= CounterMode.HIGHER

    def __str__(self) -> str:
        notes = _protection(self.integrity, self.is_ciphered) or ["unsecured"]
        if self.counter_mode:
            notes.append(f"counter {self.counter_mode.name.lower().replace('_', ' ')}")
        por = [("no PoR", "PoR", "PoR on error", "reserved PoR mode")[self.por_mode]]
        if self.por_mode:
            por += _protection(self.por_integrity, self.por_is_ciphered)
            por.append("by SMS-SUBMIT" if self.por_by_submit else "by SMS-DELIVER-REPORT")
        return f"{show(self.octets)} ({', '.join(notes)}; {', '.join(por)})"


def _protection(integrity: Integrity, is_ciphered: bool) -> list[str]:
    words = [("", "RC", "CC", "DS")[integrity], "ciphered" if is_ciphered else ""]
    return [word for word in words if word]


@frozen
class Keys:
    """The keys for one packet. A named algorithm takes the place of what KIc or KID says.

    Without `mac_length`, a MAC is built with 8 bytes, and a received CMAC may have 4 or 8.
    """

    kic: bytes = field(default=b"", repr=False)
    kid: bytes = field(default=b"", repr=False)
    mac_length: int | None = None
    cipher: Cipher | None = None
    checksum: Checksum | None = None

    def __post_init__(self) -> None:
        if self.mac_length is not None and self.mac_length not in MAC_SIZES:
            raise CodecError(f"a MAC has 4 or 8 bytes, not {self.mac_length}")


NO_KEYS = Keys()

# Single DES is reserved in TS 102 225 and defined in TS 23.048 5.1.2 and 5.1.3.
_CIPHERS = {
    0x1: Cipher.DES_CBC,
    0x5: Cipher.DES2_CBC,
    0x9: Cipher.DES3_CBC,
    0xD: Cipher.DES_ECB,
    0x2: Cipher.AES_CBC,
}
_CHECKSUMS = {
    Integrity.REDUNDANCY_CHECK: {0x1: Checksum.CRC16, 0x5: Checksum.CRC32},
    Integrity.CRYPTOGRAPHIC_CHECKSUM: {
        0x1: Checksum.DES_MAC,
        0x5: Checksum.DES2_MAC,
        0x9: Checksum.DES3_MAC,
        0x2: Checksum.AES_CMAC,
    },
}


def is_implicit(coding: int) -> bool:
    """Say whether a KIc or KID leaves the algorithm to be "known implicitly by both entities"."""
    return not coding & 0x03


def cipher_of(kic: int) -> Cipher:
    if cipher := _CIPHERS.get(kic & 0x0F):
        return cipher
    raise _unnamed("KIc", kic, "cipher")


def checksum_of(kid: int, integrity: Integrity) -> Checksum:
    if integrity not in _CHECKSUMS:
        raise CodecError("the SPI asks for a digital signature, which no standard defines")
    if algorithm := _CHECKSUMS[integrity].get(kid & 0x0F):
        return algorithm
    raise _unnamed("KID", kid, integrity.name.lower().replace("_", " "))


def _unnamed(name: str, coding: int, what: str) -> CodecError:
    kind = {0: "known implicitly", 3: "proprietary"}.get(coding & 3, "reserved")
    return CodecError(f"{name} {coding:02X} names no {what}: its algorithm is {kind}")
