"""Command and response packets (TS 102 225 clause 5), as each bearer frames them."""

from __future__ import annotations

from dataclasses import field
from enum import Enum, IntEnum
from functools import lru_cache

from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.hexstring import show
from uicctest.codec.ota.sealing import (
    PacketFrame,
    Protection,
    Spoil,
    protection,
    seal,
    split,
    unseal,
)
from uicctest.codec.ota.security import NO_KEYS, Keys, Spi

SMS_RESPONSE_HEADER = b"\x02\x71\x00"
"""The user data header of a response packet that fits one short message (TS 23.048 6.4)."""

_COMMAND, _RESPONSE = "the command packet", "the response packet"
_UNPROTECTED = Protection(None, None, NO_KEYS)


class Framing(Enum):
    """A bearer's framing. Over SMS and cell broadcast a packet starts at CPL or RPL."""

    SMS = PacketFrame(_COMMAND), PacketFrame(_RESPONSE, signed_prefix=SMS_RESPONSE_HEADER)
    CELL_BROADCAST = PacketFrame(_COMMAND, may_be_filled=True), SMS[1]  # TS 23.048 clause 7
    USSD = PacketFrame(_COMMAND, b"\x03"), PacketFrame(_RESPONSE, b"\x04")  # TS 31.115 clause 6
    CAT_TP = (
        PacketFrame(_COMMAND, b"\x01"),
        PacketFrame(_RESPONSE, b"\x02"),
    )  # TCP too: TS 102 225 6 and 7

    def __init__(self, command: PacketFrame, response: PacketFrame) -> None:
        self.command = command
        self.response = response


class PorStatus(IntEnum):
    """Response status codes (TS 102 225 table 5; `0B` and `0C` are TS 31.115's)."""

    OK = 0x00
    CHECKSUM_FAILED = 0x01
    COUNTER_LOW = 0x02
    COUNTER_HIGH = 0x03
    COUNTER_BLOCKED = 0x04
    CIPHERING_ERROR = 0x05
    UNIDENTIFIED_SECURITY_ERROR = 0x06
    INSUFFICIENT_MEMORY = 0x07
    MORE_TIME = 0x08
    TAR_UNKNOWN = 0x09
    INSUFFICIENT_SECURITY_LEVEL = 0x0A
    RESPONSE_BY_SMS_SUBMIT = 0x0B
    RESPONSE_BY_USSD = 0x0C


_STATUS_NAMES = {status.value: status.name for status in PorStatus}


def describe_status(status: int) -> str:
    """Return, for example, `02 (COUNTER_LOW)`."""
    other = "proprietary" if 0xC0 <= status <= 0xFE else "reserved"
    return f"{status:02X} ({_STATUS_NAMES.get(status, other)})"


@frozen
class CommandHeader:
    """The fields of a command packet that are never ciphered."""

    spi: Spi
    kic: int
    kid: int
    tar: bytes

    def __post_init__(self) -> None:
        if len(self.tar) != 3:
            raise CodecError(f"a TAR has 3 bytes, not {len(self.tar)}")

    def __str__(self) -> str:
        return f"TAR {show(self.tar)}, SPI {self.spi}, KIc {self.kic:02X}, KID {self.kid:02X}"


@frozen
class OpenedCommand:
    """A command packet whose checksum is right."""

    counter: int
    data: bytes = field(repr=False)
    """The secured data without its padding."""
    clear: bytes = field(repr=False)
    """The whole packet deciphered, padding included, as an applet is shown it."""


@frozen
class SealedCommand:
    """A received command packet. Its header tells which keys open it."""

    header: CommandHeader
    head: bytes
    body: bytes = field(repr=False)
    checksum_size: int
    framing: Framing

    def open(self, keys: Keys = NO_KEYS) -> OpenedCommand:
        """Raise `CipheringError`, `ChecksumError`, or `CodecError` for an inconsistent header."""
        spi, head, size = self.header.spi, self.head, self.checksum_size
        security = protection(
            spi.integrity, spi.is_ciphered, self.header.kic, self.header.kid, keys
        )
        body, data = unseal(self.framing.command, head, self.body, 0, size, security)
        return OpenedCommand(int.from_bytes(body[:5]), data, head + body)


@frozen
class ResponsePacket:
    """A proof of receipt."""

    tar: bytes
    counter: int
    status: int
    data: bytes = field(default=b"", repr=False)
    is_unsecured: bool = False
    """It has no checksum and no ciphering although the SPI asked (TS 102 225 4.1, rule 4)."""


def build_command(
    header: CommandHeader,
    counter: int,
    data: bytes,
    keys: Keys = NO_KEYS,
    framing: Framing = Framing.SMS,
    spoil: Spoil | None = None,
) -> bytes:
    spi = header.spi
    security = protection(spi.integrity, spi.is_ciphered, header.kic, header.kid, keys)
    fields = spi.octets + bytes((header.kic, header.kid)) + header.tar
    return seal(framing.command, fields, counter, b"", data, security, spoil)


def read_command(raw: bytes, framing: Framing = Framing.SMS) -> SealedCommand:
    """Read the header. A `CodecError` means that it cannot be recognised (4.1, rule 5)."""
    head, body, checksum_size = split(framing.command, raw, 7, 0)
    return SealedCommand(_header(head[-7:]), head, body, checksum_size, framing)


@lru_cache(maxsize=256)
def _header(fields: bytes) -> CommandHeader:
    return CommandHeader(Spi.parse(fields[:2]), fields[2], fields[3], fields[4:])


def build_response(
    response: ResponsePacket,
    command: CommandHeader,
    keys: Keys = NO_KEYS,
    framing: Framing = Framing.SMS,
    spoil: Spoil | None = None,
    padding_start: bytes = b"",
) -> bytes:
    """Return the response, secured as `command` asked unless it `is_unsecured`."""
    security = _UNPROTECTED if response.is_unsecured else _response_protection(command, keys)
    status = bytes((response.status,))
    fields = response.tar, response.counter, status, response.data
    return seal(framing.response, *fields, security, spoil, padding_start)


def read_response(
    raw: bytes, command: CommandHeader, keys: Keys = NO_KEYS, framing: Framing = Framing.SMS
) -> ResponsePacket:
    """Decipher and verify the response to `command`. Over SMS it may start with `02 71 00`."""
    frame, spi = framing.response, command.spi
    # An RPL of 02 71 is no header: RHL, which follows it, is never 00.
    head, body, size = split(frame, raw.removeprefix(frame.signed_prefix), 3, 1)
    is_bare_error = size == 0 and len(body) == 7 and body[6] != PorStatus.OK
    is_unsecured = is_bare_error and bool(spi.por_integrity or spi.por_is_ciphered)
    security = _UNPROTECTED if is_unsecured else _response_protection(command, keys)
    body, data = unseal(frame, head, body, 1, size, security)
    return ResponsePacket(head[-3:], int.from_bytes(body[:5]), body[6], data, is_unsecured)


def _response_protection(command: CommandHeader, keys: Keys) -> Protection:
    spi = command.spi
    return protection(spi.por_integrity, spi.por_is_ciphered, command.kic, command.kid, keys)
