"""What SCP02 and SCP03 have in common.

The terminal calls `external_authenticate`, and then `wrap` and `open_response`. The card calls
`unwrap`. The MAC chain moves on, so every wrapped command must be sent, once and in order.
"""

from __future__ import annotations

import hmac
from abc import ABC, abstractmethod
from dataclasses import field, replace
from enum import IntEnum
from typing import ClassVar

from uicctest.codec.apdu import Command, Ins, Response, class_on_channel
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.gp.commands import GP_CLASS
from uicctest.codec.gp.keys import Key

MAC_SIZE = 8
_LONGEST_DATA = 0xFF
# Secure messaging on channels 0 to 3, and on 4 to 19 (GlobalPlatform tables 11-11 and 11-12).
_SECURED, _SECURED_FURTHER, _FURTHER_CHANNEL = 0x04, 0x20, 0x40


class Level(IntEnum):
    """P1 of EXTERNAL AUTHENTICATE (GlobalPlatform table E-11, Amendment D table 7-3)."""

    PLAIN = 0x00
    MAC = 0x01
    CIPHERED = 0x03


@frozen
class StaticKeys:
    enc: bytes = field(repr=False)
    mac: bytes = field(repr=False)
    dek: bytes | None = field(default=None, repr=False)


def is_secured(cla: int) -> bool:
    """Say whether a class byte announces GlobalPlatform's secure messaging."""
    return bool(cla & (_SECURED_FURTHER if cla & _FURTHER_CHANNEL else _SECURED))


def plain_class(cla: int) -> int:
    """Return the class byte on the same logical channel, without secure messaging."""
    return cla & ~(_SECURED_FURTHER if cla & _FURTHER_CHANNEL else _SECURED)


def padded(data: bytes, block_size: int) -> bytes:
    """GlobalPlatform B.1.3 and B.2.3."""
    return data + b"\x80" + bytes(-(len(data) + 1) % block_size)


def unpadded(data: bytes, block_size: int) -> bytes:
    plain = data.rstrip(b"\0")[:-1]
    if padded(plain, block_size) != data:
        raise CodecError("the deciphered data does not end in padding")
    return plain


def capacity_of(level: Level, block_size: int, mac_size: int, longest: int = _LONGEST_DATA) -> int:
    """Return the most data that a command can have before it is wrapped."""
    room = longest - (mac_size if level else 0)
    return room - room % block_size - 1 if level is Level.CIPHERED else room


class Session(ABC):
    """The keys and the MAC chain of one secure channel session."""

    block_size: ClassVar[int]
    card_cryptogram: bytes
    host_cryptogram: bytes
    dek: Key | None
    """The key under which PUT KEY carries keys in this session."""
    level = Level.MAC
    """EXTERNAL AUTHENTICATE has a MAC alone, and sets the level of what follows."""
    response_level = 0
    """The bits of that level which ask for protected responses."""
    mac_size = MAC_SIZE

    @property
    def capacity(self) -> int:
        return capacity_of(self.level, self.block_size, self.mac_size)

    def external_authenticate(self, level: Level, channel: int = 0) -> Command:
        p1 = level | self.response_level
        command = Command(GP_CLASS, Ins.EXTERNAL_AUTHENTICATE, p1, 0, self.host_cryptogram)
        wrapped = replace(self.wrap(command.on_channel(channel)), le=None)
        self.level = level
        return wrapped

    def wrap(self, command: Command) -> Command:
        if len(command.data) > self.capacity:
            raise CodecError(
                f"in this secure channel {command.name} holds at most {self.capacity} bytes of "
                f"data, not {len(command.data)}"
            )
        if self.level is Level.PLAIN:
            return command
        cla = command.cla | (_SECURED_FURTHER if command.cla & _FURTHER_CHANNEL else _SECURED)
        # The wrapped command has data, so an Le of less than all would cut the response.
        le = None if command.le is None and not self.response_level else 0
        return replace(command, cla=cla, data=self._protect(command), le=le)

    def unwrap(self, command: Command) -> Command:
        """Return the plain command. `CodecError` means that the session is to be aborted."""
        if not is_secured(command.cla):
            if self.level is not Level.PLAIN:
                raise CodecError("the command has no MAC")
            return command
        if len(command.data) < (size := self.mac_size):
            raise CodecError("the command is shorter than a MAC")
        data = self._open(replace(command, data=command.data[:-size]), command.data[-size:])
        return replace(command, cla=plain_class(command.cla), data=data)

    def open_response(self, response: Response) -> Response:
        """Return the plain response."""
        return response

    @abstractmethod
    def _protect(self, command: Command) -> bytes:
        """Return the data field with its MAC."""

    @abstractmethod
    def _open(self, command: Command, mac: bytes) -> bytes:
        """Return the plain data of a command whose MAC has been taken off."""

    @abstractmethod
    def _next_mac(self, message: bytes) -> bytes:
        """Return the message's MAC, and chain the next one to it."""

    def _mac(self, command: Command, data: bytes) -> bytes:
        """The logical channel is left out (GlobalPlatform E.4.4, Amendment D 6.2.4)."""
        cla = class_on_channel(plain_class(command.cla), 0) | _SECURED
        return self._next_mac(bytes((cla, *command.header[1:], len(data) + self.mac_size)) + data)

    def _verify(self, command: Command, data: bytes, mac: bytes) -> None:
        if not hmac.compare_digest(self._mac(command, data), mac):
            raise CodecError("the command's MAC is wrong")
