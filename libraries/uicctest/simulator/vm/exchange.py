"""The state behind the APDU object."""

from __future__ import annotations

from enum import IntEnum

from uicctest.codec.apdu import Command, Response
from uicctest.simulator.vm.framework import APDU_EXCEPTION
from uicctest.simulator.vm.heap import ByteArray

BUFFER_BYTES = 261
DATA_OFFSET = 5
ILLEGAL_USE = 1  # of APDUException


class State(IntEnum):
    INITIAL = 0
    FULL_INCOMING = 2
    OUTGOING = 3
    OUTGOING_LENGTH_KNOWN = 4
    PARTIAL_OUTGOING = 5
    FULL_OUTGOING = 6


class Exchange:
    """The command that an applet is processing, and what it has sent so far."""

    def __init__(self, command: Command, buffer: ByteArray) -> None:
        self.command = command
        self.state = State.INITIAL
        self.length = 0
        self.sent = b""
        buffer.data[:] = command.for_t0()[:DATA_OFFSET].ljust(BUFFER_BYTES, b"\0")

    def require(self, *states: State) -> None:
        if self.state not in states:
            raise APDU_EXCEPTION.error(ILLEGAL_USE)

    def send(self, data: bytes) -> None:
        self.require(State.OUTGOING_LENGTH_KNOWN, State.PARTIAL_OUTGOING)
        if len(self.sent) + len(data) > self.length:
            raise APDU_EXCEPTION.error(ILLEGAL_USE)
        self.sent += data
        is_whole = len(self.sent) == self.length
        self.state = State.FULL_OUTGOING if is_whole else State.PARTIAL_OUTGOING

    def response(self, sw: int) -> Response:
        """Return the answer. An error comes without data (ISO/IEC 7816-4 5.1.3)."""
        return Response(b"" if 0x64 <= sw >> 8 <= 0x6F else self.sent, sw)
