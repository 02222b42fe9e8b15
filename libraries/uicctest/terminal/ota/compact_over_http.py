"""A compact script in the format that TS 103 481 4.4.1 sets for HTTP, and its response back."""

from __future__ import annotations

from dataclasses import replace

from uicctest.codec.apdu import Command, Ins
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.ota.packet import ResponsePacket
from uicctest.codec.ota.script import build_compact_response, read_compact, read_expanded_response
from uicctest.codec.status import Sw
from uicctest.errors import UsageError
from uicctest.terminal.ota.script import Script, describe_outcome, is_error


@frozen
class TranslatedResponse(ResponsePacket):
    left_out: tuple[str, ...] = ()
    """The abnormal endings that the card reported, and the compact form has no place for."""


@frozen
class Translation:
    """GET RESPONSE has no place in the expanded format: it becomes the Le of the command before."""

    script: Script
    counts: tuple[int, ...]
    """How many of the compact script's commands each C-APDU stands for."""

    @classmethod
    def of(cls, compact: Script) -> Translation:
        commands: list[Command] = []
        counts: list[int] = []
        try:
            for command in read_compact(compact.data):
                if command.ins == Ins.GET_RESPONSE and commands and commands[-1].le is None:
                    commands[-1], counts[-1] = replace(commands[-1], le=command.le), 2
                else:
                    commands.append(command)
                    counts.append(1)
        except CodecError as error:
            raise UsageError(
                f"Over HTTPS a compact script must be whole commands; {error}."
            ) from None
        return cls(Script.expanded(commands, is_definite=False), tuple(counts))

    def left_out(self, data: bytes) -> tuple[str, ...]:
        outcome = read_expanded_response(data)
        endings = self.script.abnormal_endings(outcome)
        return tuple(text for index, text in endings.items() if index < len(outcome.responses) - 1)

    def compact_response(self, data: bytes) -> bytes:
        """Raise `CodecError` for a response that the compact form would hide a fault of."""
        outcome = read_expanded_response(data)
        responses, shown = outcome.responses, describe_outcome(outcome)
        if outcome.executed is not None:
            raise CodecError("the response to a script of indefinite length has a definite one")
        if outcome.error is not None or not 0 < len(responses) <= len(self.counts):
            raise CodecError(f"the response to {len(self.counts)} commands is: {shown}")
        *earlier, last = responses
        if any(is_error(response.sw) for response in earlier):
            raise CodecError(f"the script went on after an error: {shown}")
        has_halted = is_error(last.sw)
        if (
            len(responses) < len(self.counts)
            and not has_halted
            and last.sw != Sw.MORE_DATA_AVAILABLE
        ):
            raise CodecError(f"the script of {len(self.counts)} commands ended early: {shown}")
        executed = sum(self.counts[: len(earlier)]) + (
            1 if has_halted else self.counts[len(earlier)]
        )
        return build_compact_response(executed, last)
