"""How T=1 carries commands and responses: whole, with no GET RESPONSE (TS 102 221 7.3.2)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from uicctest.codec.apdu import Command, Ins, Response
from uicctest.codec.errors import CodecError
from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal

_WRONG_LE = 0x6C


def read_command(apdu: bytes) -> Command:
    try:
        return Command.parse(apdu)
    except CodecError as error:
        raise Refusal(Sw.WRONG_LENGTH, str(error)) from None


def as_t0(command: Command) -> Command:
    """The card's parts take a command as T=0 brings it. Only RETRIEVE DATA's blocks need Le."""
    if not command.data:
        return replace(command, le=command.le or 0)
    return command if command.ins == Ins.RETRIEVE_DATA else replace(command, le=None)


def run(command: Command, execute: Callable[[Command], Response]) -> Response:
    """Le is the most that the terminal takes, and 00 asks for all there is (10.1.6)."""
    response = execute(as_t0(command))
    if response.sw1 == _WRONG_LE and not command.data:
        available, most = response.sw2 or 256, command.le or 256
        if command.le is None or most < available:
            return Response(sw=Sw.WRONG_LENGTH)
        response = execute(replace(command, le=response.sw2))
        if command.le and command.ins == Ins.READ_BINARY and response.sw == Sw.OK:
            return Response(response.data, Sw.END_REACHED)
    return Response(response.data[: command.le or None], response.sw)
