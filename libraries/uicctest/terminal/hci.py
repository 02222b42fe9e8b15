"""A contactless front end that is new to the card, as host controller (TS 102 622 6 and 8.4)."""

from __future__ import annotations

from dataclasses import dataclass

from uicctest.adapters.hci import HciCard
from uicctest.codec import hci
from uicctest.codec.errors import CodecError
from uicctest.codec.hci import Code, Gate, Instruction, Kind, Message
from uicctest.codec.hexstring import show
from uicctest.errors import CardFault
from uicctest.terminal.journal import Journal

MAX_MESSAGES = 500

_ADMIN_GATE = -1
_NO_SESSION = b"\xff" * 8
_Answer = tuple[Code, bytes]


@dataclass(slots=True)
class _Pipe:
    gate: int
    is_open: bool = False


class HostController:
    def __init__(self, card: HciCard, journal: Journal) -> None:
        self.written: dict[tuple[int, int], bytes] = {}
        """The registry entries that the card has set, by gate and parameter."""
        self._card = card
        self._journal = journal
        self._pipes = {hci.ADMIN_PIPE: _Pipe(_ADMIN_GATE)}

    def initialise(self) -> None:
        """Activate SWP and serve the card until it falls silent."""
        packet = self._card.activate_swp()
        for _ in range(MAX_MESSAGES):
            if packet is None:
                break
            answer = self._serve(packet)
            self._journal.note(f"HCI\n< {show(packet)}\n> {show(answer or b'') or 'nothing'}")
            packet = self._card.exchange_hcp(answer)
        else:
            raise CardFault(f"HCI initialisation has not ended after {MAX_MESSAGES} messages.")
        if self.written.get((_ADMIN_GATE, hci.SESSION_IDENTITY), _NO_SESSION) == _NO_SESSION:
            raise CardFault("The card did not end HCI initialisation by setting SESSION_IDENTITY.")

    def _serve(self, packet: bytes) -> bytes | None:
        try:
            message = Message.parse(packet)
        except CodecError as error:
            raise CardFault(f"The card sent {show(packet)} over SWP: {error}.") from None
        if message.kind != Kind.COMMAND:
            return None
        return bytes(Message(message.pipe, Kind.RESPONSE, *self._run(message)))

    def _run(self, command: Message) -> _Answer:
        pipe, data = self._pipes.get(command.pipe), command.data
        if pipe is None:
            return Code.ANY_E_NOT_CONNECTED, b""
        if not pipe.is_open and command.instruction != Instruction.ANY_OPEN_PIPE:
            return Code.ANY_E_PIPE_NOT_OPENED, b""
        match command.instruction:
            case Instruction.ANY_OPEN_PIPE | Instruction.ANY_CLOSE_PIPE:
                pipe.is_open = command.instruction == Instruction.ANY_OPEN_PIPE
            case Instruction.ANY_SET_PARAMETER if data:
                self.written[pipe.gate, data[0]] = data[1:]
            case Instruction.ANY_GET_PARAMETER if data:
                return self._read(pipe.gate, data[0])
            case _ if pipe.gate == _ADMIN_GATE:
                return self._administer(command.instruction, data)
            case _:
                return Code.ANY_E_CMD_NOT_SUPPORTED, b""
        return Code.ANY_OK, b""

    def _read(self, gate: int, parameter: int) -> _Answer:
        value = ({(_ADMIN_GATE, hci.SESSION_IDENTITY): _NO_SESSION} | self.written).get(
            (gate, parameter)
        )
        return (Code.ANY_E_REG_PAR_UNKNOWN, b"") if value is None else (Code.ANY_OK, value)

    def _administer(self, instruction: int, data: bytes) -> _Answer:
        match instruction, tuple(data):
            case Instruction.ADM_CREATE_PIPE, (_, hci.HOST_CONTROLLER, gate) if gate in list(Gate):
                number = next((n for n in hci.DYNAMIC_PIPES if n not in self._pipes), None)
                if number is None:
                    return Code.ADM_E_NO_PIPES_AVAILABLE, b""
                self._pipes[number] = _Pipe(gate)
                return Code.ANY_OK, bytes((hci.UICC_HOST, *data, number))
            case Instruction.ADM_DELETE_PIPE, (number,) if number in hci.DYNAMIC_PIPES:
                if number not in self._pipes:
                    return Code.ANY_E_NOK, b""
                gate = self._pipes.pop(number).gate
                self.written = {at: value for at, value in self.written.items() if at[0] != gate}
            case Instruction.ADM_CLEAR_ALL_PIPE, (_, _):
                self._pipes = {hci.ADMIN_PIPE: _Pipe(_ADMIN_GATE)}
                self.written.clear()
            case _:
                return Code.ANY_E_NOK, b""
        return Code.ANY_OK, b""
