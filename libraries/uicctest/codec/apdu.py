"""Command and response APDUs (TS 102 221 clause 10)."""

from __future__ import annotations

from dataclasses import replace
from enum import IntEnum

from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen

GSM_CLASS = 0xA0
MAX_CHANNEL = 19


class Ins(IntEnum):
    """Instructions of TS 102 221 table 10.5, TS 102 222, TS 51.011 and GlobalPlatform."""

    DEACTIVATE_FILE = 0x04
    TERMINAL_PROFILE = 0x10
    FETCH = 0x12
    TERMINAL_RESPONSE = 0x14
    VERIFY_PIN = 0x20
    CHANGE_PIN = 0x24
    DISABLE_PIN = 0x26
    ENABLE_PIN = 0x28
    UNBLOCK_PIN = 0x2C
    INCREASE = 0x32
    ACTIVATE_FILE = 0x44
    INITIALIZE_UPDATE = 0x50
    MANAGE_CHANNEL = 0x70
    EXTERNAL_AUTHENTICATE = 0x82
    GET_CHALLENGE = 0x84
    AUTHENTICATE = 0x88
    SEARCH_RECORD = 0xA2
    SELECT = 0xA4
    TERMINAL_CAPABILITY = 0xAA
    READ_BINARY = 0xB0
    READ_RECORD = 0xB2
    GET_RESPONSE = 0xC0
    ENVELOPE = 0xC2
    GET_DATA = 0xCA
    RETRIEVE_DATA = 0xCB
    RESIZE_FILE = 0xD4
    UPDATE_BINARY = 0xD6
    PUT_KEY = 0xD8
    SET_DATA = 0xDB
    UPDATE_RECORD = 0xDC
    CREATE_FILE = 0xE0
    STORE_DATA = 0xE2
    DELETE = 0xE4
    INSTALL = 0xE6
    LOAD = 0xE8
    PUSH = 0xEC
    SET_STATUS = 0xF0
    STATUS = 0xF2
    SLEEP = 0xFA


PIN_INSTRUCTIONS = frozenset(
    {Ins.VERIFY_PIN, Ins.CHANGE_PIN, Ins.DISABLE_PIN, Ins.ENABLE_PIN, Ins.UNBLOCK_PIN}
)
_NAMES = {ins.value: ins.name.replace("_", " ") for ins in Ins}


@frozen
class Command:
    """A short command APDU. `le` is the byte as coded (0 asks for up to 256), or None."""

    cla: int
    ins: int
    p1: int = 0
    p2: int = 0
    data: bytes = b""
    le: int | None = None

    @classmethod
    def parse(cls, apdu: bytes) -> Command:
        """Read any of the four cases. The fifth of five bytes is taken for Le."""
        if len(apdu) < 4:
            raise CodecError(f"a command APDU has at least 4 bytes, not {len(apdu)}")
        cla, ins, p1, p2 = apdu[:4]
        if len(apdu) <= 5:
            return cls(cla, ins, p1, p2, le=apdu[4] if len(apdu) == 5 else None)
        lc, body = apdu[4], apdu[5:]
        if lc == 0 or len(body) not in (lc, lc + 1):
            raise CodecError(f"the command APDU's Lc says {lc} bytes, but {len(body)} follow")
        return cls(cla, ins, p1, p2, body[:lc], body[lc] if len(body) > lc else None)

    def __bytes__(self) -> bytes:
        return self._with_le(self.le)

    def _with_le(self, le: int | None) -> bytes:
        if len(self.data) > 0xFF:
            raise CodecError(f"{self.name} holds at most 255 bytes of data, not {len(self.data)}")
        body = bytes((len(self.data),)) + self.data if self.data else b""
        return self.header + body + (b"" if le is None else bytes((le,)))

    def __repr__(self) -> str:
        # The data may be a PIN or a key.
        return f"<{self.name} {self.header.hex(' ').upper()}, {len(self.data)} bytes>"

    def for_t0(self) -> bytes:
        """Return the command as T=0 carries it: always a P3, and no Le after data."""
        return self._with_le(None if self.data else self.le or 0)

    @property
    def header(self) -> bytes:
        return bytes((self.cla, self.ins, self.p1, self.p2))

    @property
    def name(self) -> str:
        return instruction_name(self.ins)

    @property
    def channel(self) -> int:
        return channel_of(self.cla)

    def on_channel(self, channel: int) -> Command:
        return replace(self, cla=class_on_channel(self.cla, channel))


@frozen
class Response:
    """A response APDU."""

    data: bytes = b""
    sw: int = 0x9000

    @classmethod
    def parse(cls, raw: bytes) -> Response:
        if len(raw) < 2:
            raise CodecError(f"a response APDU has at least 2 bytes, not {len(raw)}")
        return cls(raw[:-2], int.from_bytes(raw[-2:]))

    def __bytes__(self) -> bytes:
        return self.data + self.status

    @property
    def status(self) -> bytes:
        return self.sw.to_bytes(2)

    @property
    def sw1(self) -> int:
        return self.sw >> 8

    @property
    def sw2(self) -> int:
        return self.sw & 0xFF


def instruction_name(ins: int) -> str:
    return _NAMES.get(ins) or f"INS {ins:02X}"


def channel_of(cla: int) -> int:
    """Return the logical channel that a class byte names (TS 102 221 10.1.1)."""
    return 4 + (cla & 0x0F) if cla & 0x40 else cla & 0x03


def class_on_channel(cla: int, channel: int) -> int:
    """Return the class byte `cla` moved to another logical channel."""
    if not 0 <= channel <= MAX_CHANNEL:
        raise CodecError(f"a logical channel is 0 to {MAX_CHANNEL}, not {channel}")
    # Secure messaging is shown in bits 4 and 3, or else in bit 6 (TS 102 221 tables 10.4, 10.4b).
    is_secured = cla & (0x20 if cla & 0x40 else 0x0C)
    if channel < 4:
        return (cla & 0x90 | (0x08 if is_secured else 0) if cla & 0x40 else cla & 0xFC) | channel
    if cla & 0xF0 == GSM_CLASS:
        raise CodecError(f"class {cla:02X} cannot name logical channel {channel}")
    return cla & 0x90 | (0x60 if is_secured else 0x40) | channel - 4
