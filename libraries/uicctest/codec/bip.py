"""Bearer independent channels (TS 102 223), and the PUSH command that asks for one (TS 102 226)."""

from __future__ import annotations

from enum import IntEnum
from ipaddress import IPv4Address, IPv6Address

from uicctest.codec.apdu import Command, Ins
from uicctest.codec.cat import Device, ProactiveCommand, Tag
from uicctest.codec.frozen import frozen
from uicctest.codec.tlv import lv, tlv

CHANNEL_MASK, LINK_ESTABLISHED, LINK_DROPPED = 0x07, 0x80, 0x05  # TS 102 223 8.56
LISTENING = 0x40
IMMEDIATELY = 0x01
"""The qualifier of OPEN CHANNEL and SEND DATA that leaves nothing for later (TS 102 223 8.6)."""
IN_BACKGROUND = 0x04
"""The qualifier of an OPEN CHANNEL whose outcome comes as an event."""
DEFAULT_BEARER = b"\x03"  # TS 102 223 8.52
PUSH_CLASS, PUSH_P1 = 0x80, 0x01

_ADDRESS_TYPES = {4: b"\x21", 6: b"\x57"}  # TS 102 223 8.58


class Transport(IntEnum):
    """With the card as the client of a remote server (TS 102 223 8.59)."""

    UDP = 0x01
    TCP = 0x02


class BipError(IntEnum):
    """TS 102 223 8.12.11."""

    NO_CHANNEL_AVAILABLE = 0x01
    CHANNEL_CLOSED = 0x02
    BUFFER_SIZE_NOT_AVAILABLE = 0x04


class Push(IntEnum):
    """P2 of PUSH (TS 102 226 9.2.0)."""

    CHANNEL = 0x01
    CAT_TP_LINK = 0x02
    TCP_CONNECTION = 0x03
    IDENTIFICATION = 0x04

    def command(self, *objects: bytes) -> Command:
        return Command(PUSH_CLASS, Ins.PUSH, PUSH_P1, self, b"".join(objects))


class LinkFailure(IntEnum):
    """Why a CAT_TP link did not open (TS 102 226 9.2.2)."""

    SYN_NOT_SENT = 0x01
    SYN_ACK_NOT_RECEIVED = 0x02
    ACK_NOT_SENT = 0x03


def channel_device(channel: int) -> int:
    return Device.CHANNEL_1 - 1 + channel


def is_server(opening: ProactiveCommand) -> bool:
    """Say whether an OPEN CHANNEL is for UICC server mode (TS 102 223 8.59)."""
    return (opening.find(Tag.TRANSPORT_LEVEL) or b"")[:1] == b"\x03"


def transport_level(protocol: int, port: int) -> bytes:
    """Return the value of a UICC/terminal interface transport level object."""
    return bytes((protocol,)) + port.to_bytes(2)


@frozen
class Route:
    """How the card is told to reach a server."""

    transport: Transport
    port: int
    address: IPv4Address | IPv6Address
    bearer_description: bytes = DEFAULT_BEARER
    buffer_size: int = 1400
    access_point: str = ""

    @property
    def level(self) -> bytes:
        return transport_level(self.transport, self.port)

    def __bytes__(self) -> bytes:
        """Return the data objects for OPEN CHANNEL."""
        name = b"".join(lv(label.encode()) for label in self.access_point.split("."))
        return b"".join(
            (
                tlv(Tag.BEARER_DESCRIPTION, self.bearer_description),
                tlv(Tag.BUFFER_SIZE, self.buffer_size.to_bytes(2)),
                tlv(Tag.NETWORK_ACCESS_NAME, name) if self.access_point else b"",
                tlv(Tag.TRANSPORT_LEVEL, self.level),
                tlv(Tag.OTHER_ADDRESS, _ADDRESS_TYPES[self.address.version], self.address.packed),
            )
        )
