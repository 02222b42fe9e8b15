"""How T=0 carries commands and responses (TS 102 221 7.3.1, TS 51.011 9.1)."""

from __future__ import annotations

from collections.abc import Callable

from uicctest.codec.apdu import GSM_CLASS, Command, Ins, Response
from uicctest.codec.status import Sw, is_warning
from uicctest.simulator.errors import Refusal
from uicctest.simulator.files.commands import LONGEST_RESPONSE, wrong_le

_HEADER = 5
_MORE_DATA, _PROACTIVE, _GSM_DOWNLOAD_ERROR, _GSM_MORE_DATA = 0x61, 0x91, 0x9E, 0x9F
_WITH_PROACTIVE: dict[int, int] = {
    Sw.MORE_DATA_AVAILABLE: Sw.MORE_DATA_AND_PROACTIVE,
    Sw.MORE_DATA_EXPECTED: Sw.MORE_EXPECTED_AND_PROACTIVE,
}


def read_command(apdu: bytes) -> Command:
    """T=0 has a header of five bytes, then P3 bytes of data or none, and never an Le after them."""
    if len(apdu) < _HEADER or len(apdu) not in (_HEADER, _HEADER + apdu[4]):
        raise Refusal(Sw.WRONG_LENGTH, f"{len(apdu)} bytes are not a header and P3 bytes of data")
    if apdu[1] >> 4 in (0x6, 0x9):
        raise Refusal(Sw.INS_NOT_SUPPORTED, "such an instruction would pass for a procedure byte")
    return Command.parse(apdu)


def announce_proactive(response: Response, length: int) -> Response:
    """Say that a proactive command waits, where the status word has room for it."""
    if not length:
        return response
    if response.sw == Sw.OK:
        return Response(response.data, _with_length(_PROACTIVE, length))
    return Response(response.data, _WITH_PROACTIVE.get(response.sw, response.sw))


def _with_length(sw1: int, length: int) -> int:
    return sw1 << 8 | min(length, LONGEST_RESPONSE) & 0xFF


class Framing:
    """Holds response data until GET RESPONSE, which must be the next command."""

    def __init__(self, piece_size: int = LONGEST_RESPONSE) -> None:
        self._piece_size = piece_size
        self._held = Response()
        self._channel = 0
        self._first_gsm_response: Callable[[], bytes] | None = None

    def reset(self, first_gsm_response: Callable[[], bytes]) -> None:
        """A SIM answers a GET RESPONSE straight after the ATR (TS 51.011 9.2.18)."""
        self.discard()
        self._first_gsm_response = first_gsm_response

    def discard(self) -> None:
        self._held, self._first_gsm_response = Response(), None

    def frame(self, command: Command, response: Response) -> Response:
        data = response.data
        if not data or (not command.data and len(data) == (command.le or LONGEST_RESPONSE)):
            return response
        self._channel = command.channel
        is_gsm = command.cla == GSM_CLASS
        if is_warning(response.sw):
            # 63 10 comes again with the data, since some tools keep only the last status word.
            self._held = response if response.sw == Sw.MORE_STATUS_AVAILABLE else Response(data)
            is_download_error = is_gsm and command.ins == Ins.ENVELOPE
            sw = _with_length(_GSM_DOWNLOAD_ERROR, len(data)) if is_download_error else response.sw
            return Response(sw=sw)
        self._held = response
        return Response(sw=self._announce(len(data), is_gsm))

    def get_response(self, command: Command) -> Response:
        is_gsm = command.cla == GSM_CLASS
        if is_gsm and self._first_gsm_response:
            self._held, self._channel = Response(self._first_gsm_response()), 0
        self._first_gsm_response = None
        data = self._held.data
        if command.data:
            return Response(sw=Sw.WRONG_LENGTH)
        if command.p1 or command.p2:
            return Response(sw=Sw.WRONG_P1_P2 if is_gsm else Sw.INCORRECT_P1_P2)
        if not data or command.channel != self._channel:  # TS 102 221 12.1.1.1
            self.discard()
            return Response(sw=Sw.TECHNICAL_PROBLEM)
        length = command.le or LONGEST_RESPONSE
        available = len(data) if is_gsm else min(len(data), self._piece_size)
        if length > available:
            return Response(sw=wrong_le(command, available).sw)
        rest, sw = data[length:], self._held.sw
        self._held = Response(rest, sw)
        # A SIM lets the terminal take less than there is (TS 51.011 9.1).
        is_complete = not rest or (is_gsm and length < LONGEST_RESPONSE)
        return Response(data[:length], sw if is_complete else self._announce(len(rest), is_gsm))

    def _announce(self, length: int, is_gsm: bool) -> int:
        if is_gsm:
            return _with_length(_GSM_MORE_DATA, length)
        return _with_length(_MORE_DATA, min(length, self._piece_size))
