"""A recording as script files of TS 51.013 annex B: the test up to its fault, and the clean-up."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile

from uicctest.codec.apdu import GSM_CLASS, Ins
from uicctest.codec.area_files.script import format_command
from uicctest.codec.hexstring import show
from uicctest.defects.exchange import FAULT, hidden_data, own_events
from uicctest.defects.fault import Fault
from uicctest.listeners.recorder import Recording
from uicctest.script_files.placeholders import PART, SECURE, directive
from uicctest.terminal.journal import HIDDEN
from uicctest.terminal.recording import CardReset, Event, PacketBuilt, Step, Transfer

_UNIQUE_START = 16  # from CPL to the end of CNTR
_WITH_LENGTH = (0x61, 0x6C, 0x91, 0x9E, 0x9F)


@dataclass(slots=True)
class _Packet:
    number: int
    raw: bytes
    sent: int = 0
    """How many of its bytes the commands so far have carried."""
    ins: int = 0

    def part_in(self, command: bytes) -> dict[str, int] | None:
        data = command[5 : 5 + sum(command[4:5])]
        for start in dict.fromkeys((self.sent % len(self.raw), 0)):  # it may be sent again
            rest = self.raw[start:]
            at = data.find(rest[:_UNIQUE_START]) if len(rest) > _UNIQUE_START else data.rfind(rest)
            if at >= 0 and (not start or command[1] == self.ins):
                size = sum(takewhile(bool, map(int.__eq__, rest, data[at:])))
                self.sent, self.ins = start + size, command[1]
                return {"packet": self.number, "from": start, "at": 5 + at, "size": size}
        return None


def _remark(text: str) -> str:
    # A line that ends with a backslash would go on in the next.
    return "\n".join(f"REM {line}".rstrip("\\ ") for line in text.splitlines())


def is_handshake(event: Event) -> bool:
    """Played again, these commands would be a failed authentication, and a card may lock."""
    command = event.command if isinstance(event, Transfer) else b""
    is_proprietary = len(command) > 5 and command[0] >= 0x80 and command[0] != GSM_CLASS
    return is_proprietary and command[1] in (Ins.INITIALIZE_UPDATE, Ins.EXTERNAL_AUTHENTICATE)


def _command(transfer: Transfer, status: str, data: str, recording: Recording) -> str:
    if hidden := HIDDEN if is_handshake(transfer) else hidden_data(transfer, recording):
        statement = f"CMD {show(transfer.command[:5])} {hidden} ({status})"
    else:
        statement = format_command(transfer.command, status)
    ending = f"({status})"
    return f"{statement.removesuffix(ending)}[{data}] {ending}" if data else statement


def _recorded_status(transfer: Transfer) -> str:
    status = transfer.response[-2:]
    if len(status) < 2:
        return "XX XX"
    return f"{status[0]:02X} XX" if status[0] in _WITH_LENGTH else show(status)


def _statements(recording: Recording, fault: Fault, test: str) -> Iterator[tuple[int, str]]:
    packets: list[_Packet] = []
    for at, event in own_events(recording):
        match event:
            case Step(text):
                yield at, f"\n{_remark(f'Step: {text}')}"
            case CardReset():
                yield at, "RST"
            case PacketBuilt(raw, _, recipe) if recipe:
                packets.append(_Packet(len(packets) + 1, raw))
                yield at, f"REM Packet {len(packets)} needs a fresh counter."
                yield at, directive(SECURE, {"packet": len(packets), **recipe})
            case Transfer(_, command):
                parts = (packet.part_in(command) for packet in reversed(packets))
                if part := next(filter(None, parts), None):
                    yield at, directive(PART, part)
                # The clean-up must go on, whatever the card answers.
                status, data = _recorded_status(event) if at <= fault.at else "XX XX", ""
                if at == fault.at:
                    whose = "the test expects" if fault.is_expectation else "the card answered"
                    yield at, _remark(f"{FAULT} of {test}. This command checks what {whose}.")
                    status = ", ".join(map(str, fault.statuses)) or status
                    data = str(fault.data or "").removesuffix(" ...")
                yield at, _command(event, status, data, recording)


def scripts(recording: Recording, fault: Fault, test: str) -> tuple[str, str]:
    """Return the .scr and the .clr file. The second is empty if nothing follows the fault."""
    statements = list(_statements(recording, fault, test))
    first = "\n".join(text for at, text in statements if at <= fault.at)
    rest = [text for at, text in statements if at > fault.at]
    has_commands = any(text.startswith(("CMD", "RST")) for text in rest)
    redact = recording.journal.redact
    return redact(first).strip() + "\n", (redact("\n".join(rest)).strip() + "\n") * has_commands
