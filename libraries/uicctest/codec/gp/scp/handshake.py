"""INITIALIZE UPDATE and its response (GlobalPlatform E.5.1, Amendment D 7.1.1)."""

from __future__ import annotations

from enum import IntEnum

from uicctest.codec.apdu import Command, Ins
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.gp.commands import GP_CLASS
from uicctest.codec.tlv import Reader

CHALLENGE_SIZE = 8
CRYPTOGRAM_SIZE = 8
DIVERSIFICATION_SIZE = 10
LONG_CHALLENGE_SIZE = 16
# In SCP03's parameter "i" (Amendment D table 5-1).
PSEUDO_RANDOM = 0x10
S16 = 0x01
"""From Amendment D 1.2 on: challenges, cryptograms and MACs have 16 bytes."""


class Protocol(IntEnum):
    SCP02 = 0x02
    SCP03 = 0x03


def initialize_update(key_version: int, host_challenge: bytes) -> Command:
    """Key version 0 leaves the choice of keys to the card."""
    return Command(GP_CLASS, Ins.INITIALIZE_UPDATE, key_version, 0, host_challenge, le=0)


@frozen
class CardHello:
    """The response to INITIALIZE UPDATE."""

    diversification_data: bytes
    key_version: int
    protocol: Protocol
    challenge: bytes
    """In SCP02 it starts with the sequence counter, as it does in the cryptograms."""
    cryptogram: bytes
    options: int = 0
    """SCP03's parameter "i"."""
    counter: bytes = b""
    """SCP03's sequence counter, which comes with a pseudo-random challenge."""

    @classmethod
    def parse(cls, data: bytes) -> CardHello:
        reader = Reader(data, "the response to INITIALIZE UPDATE")
        diversification = reader.take(DIVERSIFICATION_SIZE, "the key diversification data")
        version, number = reader.byte("the key version"), reader.byte("the protocol")
        if number not in tuple(Protocol):
            raise CodecError(f"the card offers SCP{number:02X}; expected SCP02 or SCP03")
        options = reader.byte("the parameter i") if number == Protocol.SCP03 else 0
        size = LONG_CHALLENGE_SIZE if options & S16 else CHALLENGE_SIZE
        challenge = reader.take(size, "the card challenge")
        cryptogram = reader.take(size, "the card cryptogram")
        counter = reader.take(3, "the sequence counter") if options & PSEUDO_RANDOM else b""
        reader.end()
        protocol = Protocol(number)
        return cls(diversification, version, protocol, challenge, cryptogram, options, counter)

    def __bytes__(self) -> bytes:
        options = (self.options,) if self.protocol is Protocol.SCP03 else ()
        head = self.diversification_data + bytes((self.key_version, self.protocol, *options))
        return head + self.challenge + self.cryptogram + self.counter
