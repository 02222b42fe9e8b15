"""A recording as it may be shown: without keys and PINs, and decoded."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from textwrap import indent

from uicctest.codec.apdu import PIN_INSTRUCTIONS, Ins, instruction_name
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import show
from uicctest.codec.status import describe
from uicctest.errors import UsageError
from uicctest.lab.decoding import explain
from uicctest.listeners.recorder import Recording
from uicctest.terminal.journal import HIDDEN
from uicctest.terminal.recording import CardReset, Event, PacketBuilt, Step, Transfer

FAULT = "THE FAULT"
_CODE_SIZE = 8


def own_events(recording: Recording) -> Iterator[tuple[int, Event]]:
    """Leave out the checks on the card's arrival, and the undoing of an earlier run."""
    has_begun = False
    for at, event in enumerate(recording.events):
        if isinstance(event, CardReset | Transfer):
            has_begun |= event.link is recording.link
            if event.link is recording.link:
                yield at, event
        elif has_begun or isinstance(event, Step):
            yield at, event


def hidden_data(transfer: Transfer, recording: Recording) -> str | None:
    """Return what stands for a command's secret data, or None if it has none."""
    command = transfer.command
    if not (transfer.is_command_secret or recording.journal.holds_secret(command)):
        return None
    if command[1] not in PIN_INSTRUCTIONS or not recording.profile:
        return HIDDEN
    names = {value: f"<{name}>" for name, value in [*recording.profile.pins.items()][::-1]}
    blocks = (command[at : at + _CODE_SIZE] for at in range(5, len(command), _CODE_SIZE))
    return " ".join(names.get(block, HIDDEN) for block in blocks)


def has_secret_response(transfer: Transfer, recording: Recording) -> bool:
    return transfer.is_response_secret or recording.journal.holds_secret(transfer.response)


def _decoded(data: bytes, form: str, recording: Recording) -> Iterator[str]:
    with suppress(CodecError, UsageError):  # a test may send nonsense on purpose
        yield indent(explain(data, form, recording.profile), "    ")


def _transfer_lines(transfer: Transfer, recording: Recording) -> Iterator[str]:
    command, data, status = transfer.command, transfer.response[:-2], transfer.response[-2:]
    if hidden := hidden_data(transfer, recording):
        yield f"> {show(command[:5])} {hidden}\n    Command {instruction_name(command[1])}"
    else:
        yield f"> {show(command)}"
        yield from _decoded(command, "apdu", recording)
    if len(status) < 2:
        yield "< no answer"
    elif data and has_secret_response(transfer, recording):
        yield f"< {HIDDEN} {describe(int.from_bytes(status))}"
    else:
        yield f"< {show(data) + ' ' if data else ''}{describe(int.from_bytes(status))}"
        if data and command[1:2] == bytes((Ins.FETCH,)):
            yield from _decoded(data, "proactive", recording)


def decoded_exchange(recording: Recording, fault_at: int | None) -> str:
    lines: list[str] = []
    for at, event in own_events(recording):
        match event:
            case Step(text):
                lines.append(f"\n== {text}")
            case CardReset(_, atr):
                lines.append(f"\nReset, ATR {show(atr)}")
            case PacketBuilt():
                lines.append(f"\n{event.description}")
            case Transfer():
                lines += ["", *_transfer_lines(event, recording)]
        if at == fault_at:
            lines.append(f"^^^ {FAULT}")
    return recording.journal.redact("\n".join(lines).strip()) + "\n"
