"""One end of a CAT_TP link. It has no clock and does no I/O."""

from __future__ import annotations

from collections import deque
from dataclasses import replace
from enum import Enum, auto

from uicctest.codec.cattp.pdu import HEADER_SIZE, Flag, Pdu, Reason
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen

WINDOW = 8
MAX_RETRIES = 5
MIN_PDU_SIZE = HEADER_SIZE + 5
"""A SYN must fit."""
_NUMBERS = 1 << 16


class State(Enum):
    LISTEN = auto()
    SYN_SENT = auto()
    SYN_RECEIVED = auto()
    OPEN = auto()
    CLOSED = auto()


@frozen
class Ending:
    reason: int
    is_by_peer: bool


def _distance(start: int, end: int) -> int:
    return (end - start) % _NUMBERS


class Connection:
    """Listens until `connect`. After each call, `take_output` has the PDUs to send."""

    def __init__(self, port: int, max_pdu_size: int, max_sdu_size: int, sequence: int) -> None:
        self.port = port
        self.state = State.LISTEN
        self.ending: Ending | None = None
        self.peer: Pdu | None = None
        """The other end's SYN."""
        self._max_pdu_size, self._max_sdu_size = max_pdu_size, max_sdu_size
        self._peer_port = self._peer_window = 0
        self._next = sequence
        self._acknowledged = (sequence - 1) % _NUMBERS
        self._received = 0  # the last number that came in sequence
        self._unsent: deque[tuple[Flag, bytes]] = deque()
        self._unacknowledged: dict[int, Pdu] = {}
        self._early: dict[int, Pdu] = {}
        self._segments = b""
        self._output: list[Pdu] = []
        self._owes_acknowledgement = False
        self._retries = 0

    @property
    def is_waiting(self) -> bool:
        """Whether something is not acknowledged yet, so that `time_out` is due after a while."""
        return bool(self._unacknowledged or self._unsent)

    def connect(self, port: int, identification: bytes = b"") -> None:
        self._peer_port, self.state = port, State.SYN_SENT
        self._send_syn(Flag.SYN, identification)

    def send(self, sdu: bytes) -> None:
        if self.state is not State.OPEN or self.peer is None:
            raise CodecError("the CAT_TP link is not open")
        if len(sdu) > self.peer.max_sdu_size:
            raise CodecError(
                f"the other end of the CAT_TP link takes {self.peer.max_sdu_size} bytes at a time, "
                f"not {len(sdu)}"
            )
        size = min(self.peer.max_pdu_size, self._max_pdu_size) - HEADER_SIZE
        for start in range(0, len(sdu), size):
            flags = Flag.ACK | Flag.SEG if start + size < len(sdu) else Flag.ACK
            self._unsent.append((flags, sdu[start : start + size]))

    def receive(self, pdu: Pdu) -> list[bytes]:
        """Return the SDUs that this PDU completes."""
        is_stranger = self.state is not State.LISTEN and pdu.source_port != self._peer_port
        if is_stranger or pdu.destination_port != self.port or self.state is State.CLOSED:
            self._refuse(pdu, Reason.PORT_NOT_AVAILABLE)
        elif self.state is State.LISTEN:
            self._listen(pdu)
        elif self.state is State.SYN_SENT:
            self._take_syn_answer(pdu)
        else:
            return self._take_numbered(pdu)
        return []

    def time_out(self) -> None:
        """Send again what is not acknowledged, or give up."""
        if not self.is_waiting:
            return
        self._retries += 1
        if self._retries > MAX_RETRIES:
            self.reset(Reason.MAXIMUM_RETRIES_EXCEEDED)
        else:
            self._output += self._unacknowledged.values()

    def reset(self, reason: Reason = Reason.NORMAL_ENDING) -> None:
        if self.state is State.CLOSED:
            return
        was_listening = self.state is State.LISTEN
        self._close(Ending(reason, is_by_peer=False))
        if not was_listening:
            self._output.append(replace(self._pdu(Flag.RST), reason=reason))

    def take_output(self) -> list[Pdu]:
        while self._unsent and _distance(self._acknowledged, self._next) <= self._peer_window:
            self._send_numbered(self._pdu(*self._unsent.popleft()))
        output, self._output = self._output, []
        if self._owes_acknowledgement and (self._early or not any(pdu.data for pdu in output)):
            flags = Flag.ACK | Flag.EACK if self._early else Flag.ACK
            output.append(replace(self._pdu(flags), out_of_sequence=tuple(self._early)))
        self._owes_acknowledgement = False
        # A PDU that is sent again acknowledges what has come since.
        return [replace(p, acknowledgement=self._received) if p.data else p for p in output]

    def _pdu(self, flags: Flag, data: bytes = b"") -> Pdu:
        received = self._received if Flag.ACK in flags else 0
        return Pdu(flags, self.port, self._peer_port, self._next, received, WINDOW, data)

    def _send_syn(self, flags: Flag, identification: bytes = b"") -> None:
        self._send_numbered(
            replace(
                self._pdu(flags),
                max_pdu_size=self._max_pdu_size,
                max_sdu_size=self._max_sdu_size,
                identification=identification,
            )
        )

    def _send_numbered(self, pdu: Pdu) -> None:
        self._unacknowledged[pdu.sequence] = pdu
        self._output.append(pdu)
        self._next = (self._next + 1) % _NUMBERS

    def _refuse(self, pdu: Pdu, reason: Reason) -> None:
        if answer := refusal(pdu, reason):
            self._output.append(answer)

    def _close(self, ending: Ending) -> None:
        self.state, self.ending = State.CLOSED, ending
        self._unsent.clear()
        self._unacknowledged.clear()
        self._owes_acknowledgement = False

    def _listen(self, pdu: Pdu) -> None:
        if pdu.flags & (Flag.SYN | Flag.ACK) != Flag.SYN:
            self._refuse(pdu, Reason.UNEXPECTED_PDU)
        elif self._accept(pdu):
            self.state = State.SYN_RECEIVED
            self._send_syn(Flag.SYN | Flag.ACK)

    def _take_syn_answer(self, pdu: Pdu) -> None:
        if Flag.ACK not in pdu.flags or pdu.acknowledgement not in self._unacknowledged:
            return
        if Flag.RST in pdu.flags:
            self._close(Ending(pdu.reason, is_by_peer=True))
        elif Flag.SYN in pdu.flags and self._accept(pdu):
            self._take_acknowledgement(pdu)
            self._owes_acknowledgement = True

    def _accept(self, syn: Pdu) -> bool:
        if syn.version or syn.max_pdu_size < MIN_PDU_SIZE or not syn.max_sdu_size:
            reason = Reason.VERSION_NOT_SUPPORTED if syn.version else Reason.ILLEGAL_PARAMETERS
            self._refuse(syn, reason)
            self._close(Ending(reason, is_by_peer=False))
            return False
        self.peer, self._peer_port, self._received = syn, syn.source_port, syn.sequence
        return True

    def _take_numbered(self, pdu: Pdu) -> list[bytes]:
        is_in_window = 0 < _distance(self._received, pdu.sequence) <= WINDOW + 1
        if Flag.RST in pdu.flags:
            if is_in_window:
                self._close(Ending(pdu.reason, is_by_peer=True))
        elif not is_in_window and self.state is State.SYN_RECEIVED:
            self._output += self._unacknowledged.values()
        elif Flag.SYN in pdu.flags and is_in_window:
            self.reset(Reason.UNEXPECTED_PDU)
        else:
            if Flag.ACK in pdu.flags:
                self._take_acknowledgement(pdu)
            if self.state is State.OPEN and pdu.takes_a_number:
                self._owes_acknowledgement = True  # a repeat too: the first one may be lost
                if is_in_window:
                    self._early[pdu.sequence] = pdu
                    return self._reassemble()
        return []

    def _take_acknowledgement(self, pdu: Pdu) -> None:
        advance = _distance(self._acknowledged, pdu.acknowledgement)
        if advance >= _distance(self._acknowledged, self._next):
            return  # it is stale, or of something that was never sent
        covered = [(self._acknowledged + 1 + n) % _NUMBERS for n in range(advance)]
        for number in (*covered, *pdu.out_of_sequence):
            if self._unacknowledged.pop(number, None):
                self._retries = 0
        self._acknowledged, self._peer_window = pdu.acknowledgement, pdu.window
        if advance:
            self.state = State.OPEN

    def _reassemble(self) -> list[bytes]:
        sdus = []
        while pdu := self._early.pop((self._received + 1) % _NUMBERS, None):
            self._received = pdu.sequence
            self._segments += pdu.data
            if len(self._segments) > self._max_sdu_size:
                self.reset(Reason.UNEXPECTED_PDU)
                break
            if pdu.data and Flag.SEG not in pdu.flags:
                sdus.append(self._segments)
                self._segments = b""
        return sdus


def refusal(pdu: Pdu, reason: Reason) -> Pdu | None:
    """Return the RST for a PDU that no link takes. An RST is never answered."""
    if Flag.RST in pdu.flags:
        return None
    sequence = (pdu.acknowledgement + 1) % _NUMBERS if Flag.ACK in pdu.flags else 0
    ports = pdu.destination_port, pdu.source_port
    return Pdu(Flag.RST | Flag.ACK, *ports, sequence, pdu.sequence, reason=reason)
