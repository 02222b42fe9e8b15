"""Checks the security of a command packet, and secures its response, on any bearer.

A UICC session follows TS 102 225 4.1 and 5.1, and a GSM session TS 23.048 4 and 5.1.
"""

from __future__ import annotations

import logging
from dataclasses import replace

from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.gp.keys import Key
from uicctest.codec.ota.algorithms import Checksum, Cipher, check_key
from uicctest.codec.ota.packet import (
    CommandHeader,
    Framing,
    OpenedCommand,
    PorStatus,
    ResponsePacket,
    SealedCommand,
    build_response,
)
from uicctest.codec.ota.sealing import ChecksumError, CipheringError
from uicctest.codec.ota.security import (
    MAX_COUNTER,
    NO_KEYS,
    CounterMode,
    Integrity,
    Keys,
    PorMode,
    Spi,
    checksum_of,
    cipher_of,
)
from uicctest.simulator.platform.registry import KeyVersion
from uicctest.simulator.remote.applications import Target

_log = logging.getLogger("uicctest.simulator")
_ALGORITHM_BITS = 0x03  # 00: the algorithm is known implicitly
_SPI1_FIELDS = (0x03, 0x04, 0x18)  # integrity, ciphering, counter
_IMPLICIT_DES = {8: Cipher.DES_CBC, 16: Cipher.DES2_CBC, 24: Cipher.DES3_CBC}
_CC = Integrity.CRYPTOGRAPHIC_CHECKSUM


class _UnusableHeader(Exception):
    """The header can be read, but asks for security that the card cannot or may not apply."""


@frozen
class Reception:
    """The verdict on a command packet. `opened` is there only when `status` is OK."""

    header: CommandHeader
    framing: Framing
    is_gsm: bool
    status: PorStatus
    counter: int = 0
    keys: Keys | None = None
    """None: the response packet goes without security."""
    opened: OpenedCommand | None = None
    padding: bytes = b""

    @property
    def wants_receipt(self) -> bool:
        mode = self.header.spi.por_mode
        return mode is PorMode.ALWAYS or (mode is PorMode.ON_ERROR and self.status != PorStatus.OK)

    def receipt(self, data: bytes = b"", status: PorStatus | None = None) -> bytes:
        """Return the response packet, with the verdict for its status unless another is given."""
        packet = ResponsePacket(
            self.header.tar, self.counter, status or self.status, data, self.keys is None
        )
        return build_response(
            packet, self.header, self.keys or NO_KEYS, self.framing, padding_start=self.padding
        )


def key_version(header: CommandHeader) -> int:
    """Return the version of the key set, and so of the counter, that a packet names."""
    names_kic = _uses_kic(header.spi) or not header.kid >> 4
    return (header.kic if names_kic and header.spi.integrity is not _CC else header.kid) >> 4


def receive(
    command: SealedCommand, target: Target, is_gsm: bool, capacity: int
) -> Reception | None:
    """Judge a packet and, if it is good, take its counter. None: it is to be discarded."""
    header = command.header
    key_set = target.domain.key_set(key_version(header))
    reception = _open(command, target, key_set, is_gsm)
    if reception is None:
        return None
    status = reception.status
    if target.application is None:
        status = PorStatus.TAR_UNKNOWN
    elif not _meets(header.spi, target.minimum_spi1):
        status = PorStatus.INSUFFICIENT_SECURITY_LEVEL
    elif len(command.body) > capacity:
        status = PorStatus.INSUFFICIENT_MEMORY
    elif status == PorStatus.OK and header.spi.checks_counter and key_set:
        status = _take_counter(key_set, reception.counter, header.spi.counter_mode)
    if status == PorStatus.OK:
        return reception
    _log.info("The packet with %s is rejected: %s", header, status.name)
    is_authentic = reception.opened is not None and header.spi.integrity is _CC
    if is_gsm or is_authentic:  # rule 3 of either standard
        return replace(reception, status=status, opened=None)
    return Reception(header, command.framing, is_gsm, status)  # TS 102 225 4.1, rule 4


def _open(
    command: SealedCommand, target: Target, key_set: KeyVersion | None, is_gsm: bool
) -> Reception | None:
    header = command.header
    good = Reception(header, command.framing, is_gsm, PorStatus.OK, padding=target.por_padding)
    try:
        if not is_gsm:
            _check_response_settings(header.spi)
        _check_algorithm_naming(header, target.implicit_algorithm)
        keys = _keys_for(header, key_set)
    except (_UnusableHeader, CodecError) as error:
        _log.info("The packet with %s cannot be opened: %s", header, error)
        return replace(good, status=PorStatus.UNIDENTIFIED_SECURITY_ERROR)
    try:
        opened = command.open(keys)
    except CipheringError:
        return replace(good, status=PorStatus.CIPHERING_ERROR, keys=keys)
    except ChecksumError as error:
        return replace(good, status=PorStatus.CHECKSUM_FAILED, counter=error.counter, keys=keys)
    except CodecError as error:
        _log.info("The packet with %s is discarded: %s", header, error)  # 4.1, rule 5
        return None
    return replace(good, counter=opened.counter, keys=keys, opened=opened)


def _check_response_settings(spi: Spi) -> None:
    """TS 102 225 5.1.1: a sender gets no more security than it has shown."""
    if spi.por_mode is PorMode.NONE:
        return
    if spi.por_integrity not in (Integrity.NONE, spi.integrity):
        raise _UnusableHeader("the PoR's checksum is not of the command's kind")
    if spi.por_is_ciphered and not (spi.is_ciphered and spi.integrity is _CC):
        raise _UnusableHeader("a ciphered PoR needs a ciphered and authenticated command")


def _check_algorithm_naming(header: CommandHeader, must_be_implicit: bool | None) -> None:
    """TS 102 225 5.1.2 and 5.1.3.1: an algorithm is implicit only if both entities know it so."""
    used = [header.kic] * _uses_kic(header.spi) + [header.kid] * (header.spi.integrity is _CC)
    if any(must_be_implicit == bool(octet & _ALGORITHM_BITS) for octet in used):
        wanted = "leave the algorithm implicit" if must_be_implicit else "name the algorithm"
        raise _UnusableHeader(f"KIc and KID must {wanted}")


def _uses_kic(spi: Spi) -> bool:
    return spi.is_ciphered or bool(spi.por_mode and spi.por_is_ciphered)


def _keys_for(header: CommandHeader, key_set: KeyVersion | None) -> Keys:
    """Return keys that serve the command and its response, or say why there are none."""
    spi, versions = header.spi, {header.kic >> 4, header.kid >> 4}
    integrities = {spi.integrity, spi.por_integrity if spi.por_mode else Integrity.NONE}
    integrities.discard(Integrity.NONE)
    uses_kic, uses_kid = _uses_kic(spi), _CC in integrities
    if len(integrities) > 1:
        raise _UnusableHeader("one KID cannot name two kinds of checksum")
    if uses_kic or uses_kid or spi.checks_counter:
        is_unnamed = (uses_kic and not header.kic >> 4) or (uses_kid and not header.kid >> 4)
        if key_set is None or is_unnamed or len(versions - {0}) > 1:  # TS 102 225 A.2
            raise _UnusableHeader("KIc and KID do not name one key set of the security domain")
    keys = NO_KEYS
    if uses_kic:
        key = _usable(key_set.kic if key_set else None, spi)
        cipher = cipher_of(header.kic) if header.kic & _ALGORITHM_BITS else _cipher_for(key)
        _check_suits(cipher, key)
        keys = Keys(kic=key.value, cipher=cipher)
    if uses_kid:
        key = _usable(key_set.kid if key_set else None, spi)
        mac = checksum_of(header.kid, _CC) if header.kid & _ALGORITHM_BITS else _mac_for(key)
        _check_suits(mac, key)
        return Keys(keys.kic, key.value, key.mac_length, keys.cipher, mac)
    for integrity in integrities:
        keys = replace(keys, checksum=checksum_of(header.kid, integrity))
    return keys


def _usable(key: Key | None, spi: Spi) -> Key:
    if key is None:
        raise _UnusableHeader("the key set lacks the key")
    if key.is_aes and not spi.checks_counter:  # TS 102 225 5.1.2 and 5.1.3.1
        raise _UnusableHeader("AES needs a counter that is checked")
    return key


def _cipher_for(key: Key) -> Cipher:
    return Cipher.AES_CBC if key.is_aes else _IMPLICIT_DES[len(key.value)]


def _mac_for(key: Key) -> Checksum:
    return Checksum.AES_CMAC if key.is_aes else Checksum(_cipher_for(key).value)


def _check_suits(algorithm: Cipher | Checksum, key: Key) -> None:
    """A key serves its own algorithm alone (TS 102 225 A.2)."""
    if key.is_aes != (algorithm in (Cipher.AES_CBC, Checksum.AES_CMAC)):
        raise _UnusableHeader(f"the key is not for {algorithm}")
    check_key(algorithm, key.value)


def _meets(spi: Spi, minimum: int | None) -> bool:
    """TS 102 226 8.2.1.3.2.4.2."""
    return minimum is None or all(spi.octets[0] & bits >= minimum & bits for bits in _SPI1_FIELDS)


def _take_counter(key_set: KeyVersion, counter: int, mode: CounterMode) -> PorStatus:
    """TS 102 225 5.1.4."""
    if key_set.counter == MAX_COUNTER:
        return PorStatus.COUNTER_BLOCKED
    if counter <= key_set.counter:
        return PorStatus.COUNTER_LOW
    if mode is CounterMode.ONE_HIGHER and counter > key_set.counter + 1:
        return PorStatus.COUNTER_HIGH
    key_set.counter = counter
    return PorStatus.OK
