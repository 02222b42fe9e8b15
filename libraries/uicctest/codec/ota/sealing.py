"""What command and response packets share: lengths, padding, checksum and ciphering.

Both have the form of TS 102 225 tables 2 and 4: an identifier, the packet's length, the header's
length, fields in clear, then CNTR, PCNTR, a response's status, the checksum and the padded data.
"""

from __future__ import annotations

from collections.abc import Mapping
from enum import StrEnum
from functools import lru_cache
from hmac import compare_digest
from typing import NamedTuple

from uicctest.codec.errors import CodecError
from uicctest.codec.ota import algorithms
from uicctest.codec.ota.algorithms import MAC_SIZES, REDUNDANCY_CHECK_SIZES, Checksum, Cipher
from uicctest.codec.ota.security import MAX_COUNTER, Integrity, Keys, checksum_of, cipher_of
from uicctest.codec.tlv import Reader, encode_length


class CipheringError(CodecError):
    """The ciphered part is not whole blocks, or PCNTR counts more bytes than there are."""


class ChecksumError(CodecError):
    """The checksum is wrong. `counter` is what the packet claims, after deciphering."""

    def __init__(self, message: str, counter: int) -> None:
        super().__init__(message)
        self.counter = counter


class Field(StrEnum):
    """A field that a test can spoil."""

    LENGTH = "length"
    HEADER_LENGTH = "header_length"
    COUNTER = "counter"
    PADDING_COUNTER = "padding_counter"
    CHECKSUM = "checksum"
    PADDING = "padding"


Spoil = Mapping[Field, bytes | None]
"""The bytes to put in a field, or None for a wrong value of the library's choice.

The checksum covers what is sent, so each packet has only the faults named.
"""


class PacketFrame(NamedTuple):
    """How a bearer frames one kind of packet."""

    subject: str
    identifier: bytes = b""
    """CPI or RPI, where it is part of the packet. The lengths are then BER lengths."""
    signed_prefix: bytes = b""
    """Bytes outside the packet that the checksum covers."""
    may_be_filled: bool = False
    """Whether the bearer adds bytes after the packet."""


class Protection(NamedTuple):
    """The algorithms and keys of one packet."""

    cipher: Cipher | None
    checksum: Checksum | None
    keys: Keys
    block_size: int = 1
    checksum_size: int = 0


@lru_cache(maxsize=64)
def protection(
    integrity: Integrity, is_ciphered: bool, kic: int, kid: int, keys: Keys
) -> Protection:
    cipher = keys.cipher or cipher_of(kic) if is_ciphered else None
    checksum = keys.checksum or checksum_of(kid, integrity) if integrity else None
    size = REDUNDANCY_CHECK_SIZES.get(checksum) or keys.mac_length or 8 if checksum else 0
    return Protection(cipher, checksum, keys, cipher.block_size if cipher else 1, size)


def seal(
    frame: PacketFrame,
    clear_fields: bytes,
    counter: int,
    status: bytes,
    data: bytes,
    security: Protection,
    spoil: Spoil | None,
    padding_start: bytes = b"",
) -> bytes:
    """Return the packet. `status` is empty in a command. Zeros follow `padding_start`."""
    if not 0 <= counter <= MAX_COUNTER:
        raise CodecError(f"a counter is 0 to {MAX_COUNTER:X} (hex), not {counter:X}")
    cipher, algorithm, keys, block, size = security
    given = spoil.get(Field.CHECKSUM) if spoil else None
    secured_header = 6 + len(status) + (size if given is None else len(given))
    padding = (padding_start + bytes(block))[: -(secured_header + len(data)) % block]
    if spoil:
        padding = _spoiled(spoil, Field.PADDING, padding, padding + b"\x00")
    header_length = len(clear_fields) + secured_header
    lengths = _lengths(frame, header_length, len(data) + len(padding), spoil)
    cntr, pcntr = counter.to_bytes(5), (len(padding) & 0xFF).to_bytes()
    if spoil:
        cntr = _spoiled(spoil, Field.COUNTER, cntr, bytes(5))
        pcntr = _spoiled(spoil, Field.PADDING_COUNTER, pcntr, b"\xff")
    head, fields, data = lengths + clear_fields, cntr + pcntr + status, data + padding
    check = b""
    if algorithm:
        signed = frame.signed_prefix + head + fields + data
        check = algorithms.checksum(algorithm, keys.kid, signed, size)
    if spoil:
        if not algorithm and given is None and Field.CHECKSUM in spoil:
            raise CodecError("the checksum cannot be spoiled: the SPI asks for none")
        # Only the last byte is wrong, which a card that compares too few bytes does not notice.
        wrong = check[:-1] + bytes(byte ^ 0xFF for byte in check[-1:])
        check = _spoiled(spoil, Field.CHECKSUM, check, wrong)
    body = fields + check + data
    if cipher:
        whole = len(body) - len(body) % block  # all of it, unless the padding is spoiled
        body = algorithms.encrypt(cipher, keys.kic, body[:whole]) + body[whole:]
    return head + body


def _spoiled(spoil: Spoil, field: Field, right: bytes, wrong: bytes) -> bytes:
    given = spoil.get(field, right)
    return wrong if given is None else given


def _lengths(frame: PacketFrame, header: int, data: int, spoil: Spoil | None) -> bytes:
    code = encode_length if frame.identifier else int.to_bytes
    if header > 0xFE or header + data > 0xFFFC:
        raise CodecError(f"{frame.subject} cannot hold {header + data} bytes")
    chl = code(header)
    if spoil:
        chl = _spoiled(spoil, Field.HEADER_LENGTH, chl, code(header + 1))
    total = len(chl) + header + data
    cpl = encode_length(total) if frame.identifier else total.to_bytes(2)
    if spoil:
        longer = encode_length(total + 1) if frame.identifier else (total + 1).to_bytes(2)
        cpl = _spoiled(spoil, Field.LENGTH, cpl, longer)
    return frame.identifier + cpl + chl


def split(
    frame: PacketFrame, raw: bytes, clear_size: int, status_size: int
) -> tuple[bytes, bytes, int]:
    """Check the lengths. Return all up to CNTR, all from CNTR on, and the checksum's size."""
    if frame.identifier:
        reader = Reader(raw, frame.subject)
        if reader.take(1, "the identifier") != frame.identifier:
            raise CodecError(
                f"{frame.subject} starts with {raw[0]:02X}, not {frame.identifier[0]:02X}"
            )
        length, start = reader.length("the packet"), reader.offset
        header, fields = reader.length("the header"), reader.offset
    elif len(raw) < 3:
        raise CodecError(f"{frame.subject} has only {len(raw)} bytes")
    else:
        length, start, header, fields = raw[0] << 8 | raw[1], 2, raw[2], 3
    end = start + length
    if end > len(raw) or (end < len(raw) and not frame.may_be_filled):
        raise CodecError(
            f"the length of {frame.subject} says {length} bytes, but {len(raw) - start} follow"
        )
    checksum_size = header - clear_size - 6 - status_size
    if checksum_size < 0 or fields + header > end:
        raise CodecError(f"{frame.subject} of {length} bytes cannot have a header of {header}")
    return raw[: fields + clear_size], raw[fields + clear_size : end], checksum_size


def unseal(
    frame: PacketFrame,
    head: bytes,
    body: bytes,
    status_size: int,
    checksum_size: int,
    security: Protection,
) -> tuple[bytes, bytes]:
    """Decipher and verify. Return `body` in clear, and its data without the padding."""
    cipher, algorithm, keys, block, size = security
    if checksum_size != size and not (
        algorithm is Checksum.AES_CMAC and keys.mac_length is None and checksum_size in MAC_SIZES
    ):
        raise CodecError(
            f"the header of {frame.subject} leaves {checksum_size} bytes for the checksum, "
            f"but the SPI and KID call for {size}"
        )
    if cipher:
        if len(body) % block:
            raise CipheringError(
                f"the ciphered part of {frame.subject} has {len(body)} bytes, "
                f"not whole blocks of {block}"
            )
        body = algorithms.decrypt(cipher, keys.kic, body)
    start = 6 + status_size
    data = body[start + checksum_size :]
    if algorithm:
        signed = frame.signed_prefix + head + body[:start] + data
        right = algorithms.checksum(algorithm, keys.kid, signed, checksum_size)
        if not compare_digest(right, body[start : start + checksum_size]):
            raise ChecksumError(
                f"the {algorithm} checksum of {frame.subject} is wrong", int.from_bytes(body[:5])
            )
    if body[5] > len(data):
        raise CipheringError(
            f"{frame.subject} counts {body[5]} bytes of padding in {len(data)} bytes of data"
        )
    return body, data[: len(data) - body[5]]
