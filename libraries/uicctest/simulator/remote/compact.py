"""Runs a script in the compact format (TS 102 226 5.1)."""

from uicctest.codec.apdu import GSM_CLASS, Command, Ins, Response
from uicctest.codec.errors import CodecError
from uicctest.codec.ota.script import build_compact_response, read_compact
from uicctest.codec.status import Sw
from uicctest.simulator.remote.applications import Perform, halts_script
from uicctest.simulator.task import Task

_COUNT_AND_STATUS = 3


def run_compact(script: bytes, perform: Perform, capacity: int) -> Task[bytes]:
    """Return the additional response data, which is at most `capacity` bytes."""
    executed, last, waiting = 0, Response(), Response()
    try:
        for command in read_compact(script):
            executed += 1
            if command.ins == Ins.GET_RESPONSE:
                last = _get_response(command, waiting)
            else:
                last = waiting = yield from perform(command)
            if command.le is not None:
                break  # a command that returns data is the last (5.1.1)
            last = _announced(command, waiting)
            if halts_script(last.sw):
                break
    except CodecError:
        executed, last = executed + 1, Response(sw=Sw.WRONG_LENGTH)
    room = capacity - _COUNT_AND_STATUS
    if len(last.data) > room:
        last = Response(last.data[:room], Sw.MORE_DATA_AVAILABLE)
    return build_compact_response(executed, last)


def _announced(command: Command, response: Response) -> Response:
    """Return what T=0 says of a response whose data waits for GET RESPONSE."""
    if command.ins == Ins.PUSH:
        return response  # the reason for a failure comes at once (9.2.1, 9.2.2)
    if not response.data or response.sw != Sw.OK:
        return Response(sw=response.sw)
    return Response(sw=_waiting_status(command, len(response.data)))


def _get_response(command: Command, waiting: Response) -> Response:
    is_gsm, size = command.cla == GSM_CLASS, len(waiting.data)
    wanted = command.le or size
    if not size:
        return Response(sw=Sw.TECHNICAL_PROBLEM)  # TS 102 221 12.1.1.1
    if wanted > size:
        return Response(sw=(0x6700 if is_gsm else 0x6C00) | size)
    if wanted < size and not is_gsm:
        return Response(waiting.data[:wanted], _waiting_status(command, size - wanted))
    return Response(waiting.data[:wanted], waiting.sw)  # a warning, such as 63 10, is kept


def _waiting_status(command: Command, size: int) -> int:
    return (0x9F00 if command.cla == GSM_CLASS else 0x6100) | (size if size <= 0xFF else 0)
