"""Messages of the host controller interface, above SWP (TS 102 622 clauses 5 to 7 and 10)."""

from __future__ import annotations

from enum import Enum, IntEnum

from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen

ADMIN_PIPE = 0x01
DYNAMIC_PIPES = range(0x02, 0x70)
HOST_CONTROLLER, UICC_HOST = 0x00, 0x02
SESSION_IDENTITY = 0x01
"""The administration gate's parameter by which a host recognises its own configuration."""

_UNFRAGMENTED = 0x80


class Kind(IntEnum):
    COMMAND = 0
    EVENT = 1
    RESPONSE = 2


class Instruction(IntEnum):
    ANY_SET_PARAMETER = 0x01
    ANY_GET_PARAMETER = 0x02
    ANY_OPEN_PIPE = 0x03
    ANY_CLOSE_PIPE = 0x04
    ADM_CREATE_PIPE = 0x10
    ADM_DELETE_PIPE = 0x11
    ADM_CLEAR_ALL_PIPE = 0x14


class Code(IntEnum):
    """The code of a response."""

    ANY_OK = 0x00
    ANY_E_NOT_CONNECTED = 0x01
    ANY_E_CMD_PAR_UNKNOWN = 0x02
    ANY_E_NOK = 0x03
    ADM_E_NO_PIPES_AVAILABLE = 0x04
    ANY_E_REG_PAR_UNKNOWN = 0x05
    ANY_E_PIPE_NOT_OPENED = 0x06
    ANY_E_CMD_NOT_SUPPORTED = 0x07


class Gate(IntEnum):
    """Gates of the host controller. The administration gate has a static pipe instead."""

    LOOP_BACK = 0x04
    IDENTITY_MANAGEMENT = 0x05
    TYPE_B_READER = 0x11
    TYPE_A_READER = 0x13
    TYPE_B_CARD = 0x21
    TYPE_A_CARD = 0x23


class ReaderParameter(Enum):
    """What a host may write in the registries of the reader RF gates (TS 102 622 10.2.2)."""

    DATARATE_MAX = (Gate.TYPE_A_READER, 0x01)
    AFI = (Gate.TYPE_B_READER, 0x02)
    HIGHER_LAYER_DATA = (Gate.TYPE_B_READER, 0x05)


@frozen
class Message:
    """A whole message as one HCP packet."""

    pipe: int
    kind: Kind
    instruction: int
    data: bytes = b""

    @classmethod
    def parse(cls, packet: bytes) -> Message:
        if len(packet) < 2:
            raise CodecError(f"an HCP packet has at least 2 bytes, not {len(packet)}")
        if not packet[0] & _UNFRAGMENTED:
            raise CodecError("the HCP packet is a fragment, not a whole message")
        if packet[1] >> 6 > Kind.RESPONSE:
            raise CodecError("the HCP message's type is reserved")
        return cls(packet[0] & ~_UNFRAGMENTED, Kind(packet[1] >> 6), packet[1] & 0x3F, packet[2:])

    def __bytes__(self) -> bytes:
        return bytes((_UNFRAGMENTED | self.pipe, self.kind << 6 | self.instruction)) + self.data
