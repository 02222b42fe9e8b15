"""Rebuilds a good command packet with one defect in its checksum or its keys."""

from __future__ import annotations

from dataclasses import replace
from enum import StrEnum, auto

from uicctest.codec.frozen import frozen
from uicctest.codec.ota.algorithms import Checksum, checksum
from uicctest.codec.ota.packet import CommandHeader, read_command
from uicctest.codec.ota.sealing import Field, Protection, protection, seal
from uicctest.codec.ota.security import Integrity, Keys, checksum_of, cipher_of
from uicctest.errors import UsageError
from uicctest.terminal.ota.sender import Directory, Packet

_SINGLE_DES, _TWO_KEY_DES = 0x1, 0x5  # the low nibble of KID (TS 23.048 5.1.3)


class SignedField(StrEnum):
    """A field that the checksum covers (TS 102 225 table 2 and clause 6, TS 23.048 6.2)."""

    CPL = auto()
    CHL = auto()
    SPI1 = auto()
    SPI2 = auto()
    KIC = auto()
    KID = auto()
    TAR = auto()
    CNTR = auto()
    PCNTR = auto()
    FIRST_DATA_BYTE = auto()
    LAST_DATA_BYTE = auto()


# Each field's last byte, counted from the start of CNTR, and the bit that is changed in it.
_PLACES = {
    SignedField.CPL: (-9, 0x01),
    SignedField.CHL: (-8, 0x01),
    SignedField.SPI1: (-7, 0x08),
    SignedField.SPI2: (-6, 0x20),
    SignedField.KIC: (-5, 0x10),
    SignedField.KID: (-4, 0x10),
    SignedField.TAR: (-1, 0x01),
    SignedField.CNTR: (4, 0x01),
    SignedField.PCNTR: (5, 0x01),
    SignedField.FIRST_DATA_BYTE: (6, 0x01),
}
_COUNTERS_SIZE = 6  # CNTR and PCNTR


@frozen
class Forgery:
    """What is wrong with a packet's checksum or keys. These are keyword arguments."""

    wrong_bytes: str | None = None
    checksum_size: int | None = None
    changed: SignedField | None = None
    kic_of: str | None = None
    kid_of: str | None = None
    kic_version: int | None = None
    kid_version: int | None = None
    kid_algorithm: int | None = None
    weaker_algorithm: bool = False
    padding: bytes = b""
    """How the padding starts. This alone is no defect (TS 102 225 5.1.0)."""
    as_signature: bool = False


GENUINE = Forgery()


def forge(packet: Packet, forgery: Forgery, directory: Directory) -> Packet:
    """Return the packet with the defect. Its PoR is still read with the right keys."""
    if packet.script is None or packet.header.spi.integrity is not Integrity.CRYPTOGRAPHIC_CHECKSUM:
        raise UsageError("Only a script with a cryptographic checksum can be forged.")
    header, keys = _with_keys(packet.header, packet.keys, forgery, directory)
    spi, data = header.spi, packet.script.data
    security = protection(spi.integrity, spi.is_ciphered, header.kic, header.kid, keys)
    if forgery.checksum_size is not None:
        security = security._replace(checksum_size=forgery.checksum_size)
    spi1 = spi.octets[0] | Integrity.DIGITAL_SIGNATURE * forgery.as_signature
    fields = bytes((spi1, spi.octets[1], header.kic, header.kid)) + header.tar
    parts = packet.framing.command, fields, packet.counter, b"", data, security
    raw = seal(*parts, None, forgery.padding)
    if forgery.as_signature:
        raw = seal(*parts, {Field.CHECKSUM: bytes(security.checksum_size)})
    elif forgery.wrong_bytes or forgery.changed:
        sealed = read_command(raw, packet.framing)
        clear, start = sealed.open(keys).clear, len(sealed.head)
        wrong = _wrong_checksum(clear, start, len(data), security, forgery)
        raw = seal(*parts, {Field.CHECKSUM: wrong}, forgery.padding)
    defects = [
        f"{name}={getattr(forgery, name)}"
        for name in Forgery.__annotations__
        if getattr(forgery, name) != getattr(GENUINE, name)
    ]
    said = f"Forged on purpose: {', '.join(defects)}; KIc {header.kic:02X}, KID {header.kid:02X}"
    return replace(packet, raw=raw, description=f"{packet.description}\n{said}")


def _with_keys(
    header: CommandHeader, keys: Keys, forgery: Forgery, directory: Directory
) -> tuple[CommandHeader, Keys]:
    kic, kid = header.kic, header.kid
    if forgery.kic_of and header.spi.is_ciphered:
        other = directory.key_set(forgery.kic_of, True)
        kic = kic & 0xF0 | other.coded(other.kic) & 0x0F
        keys = replace(keys, kic=other.keys.kic, cipher=cipher_of(other.kic))
    if forgery.kid_of:
        other = directory.key_set(forgery.kid_of, False)
        kid = kid & 0xF0 | other.coded(other.kid) & 0x0F
        algorithm = checksum_of(other.kid, header.spi.integrity)
        keys = replace(keys, kid=other.keys.kid, checksum=algorithm)
    if forgery.weaker_algorithm:
        is_aes = (keys.checksum or checksum_of(kid, header.spi.integrity)) is Checksum.AES_CMAC
        kid = kid & 0xF0 | (_TWO_KEY_DES if is_aes else _SINGLE_DES)
        keys = replace(keys, kid=keys.kid[: 16 if is_aes else 8], checksum=None)
    if forgery.kid_algorithm is not None:
        keys = replace(keys, checksum=keys.checksum or checksum_of(kid, header.spi.integrity))
        kid = kid & 0xF0 | _nibble(forgery.kid_algorithm)
    if forgery.kic_version is not None and header.spi.is_ciphered:
        kic = _nibble(forgery.kic_version) << 4 | kic & 0x0F
    if forgery.kid_version is not None:
        kid = _nibble(forgery.kid_version) << 4 | kid & 0x0F
    return replace(header, kic=kic, kid=kid), keys


def _nibble(value: int) -> int:
    if not 0 <= value <= 0x0F:
        raise UsageError(f"A key version or algorithm in KIc and KID is 0 to 15, not {value}.")
    return value


def _wrong_checksum(
    clear: bytes, start: int, data_size: int, security: Protection, forgery: Forgery
) -> bytes:
    """`clear` is the good packet deciphered, and `start` the place of its CNTR."""
    size, end = security.checksum_size, start + _COUNTERS_SIZE
    signed = bytearray(clear[:end] + clear[end + size :])
    if forgery.changed:
        offset, bit = _PLACES.get(forgery.changed, (_COUNTERS_SIZE + data_size - 1, 0x01))
        signed[start + offset] ^= bit
    assert security.checksum
    value = bytearray(checksum(security.checksum, security.keys.kid, bytes(signed), size))
    names = {"first": 1, "middle": size // 2, "last": size}
    places = [
        names.get(word) or (int(word) if word.isdecimal() else 0)
        for word in (forgery.wrong_bytes or "").lower().split()
    ]
    if not all(0 < place <= size for place in places):
        raise UsageError(
            f"wrong_bytes takes first, middle, last, or 1 to {size}; got '{forgery.wrong_bytes}'."
        )
    for place in set(places):
        value[place - 1] ^= 1 << (places[0] - 1)  # one bit, and another for each place
    return bytes(value)
