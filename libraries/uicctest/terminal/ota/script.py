"""A remote script as the server sends it, and how it and its response read in the log."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import field

from uicctest.codec.apdu import Command, Ins
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.hexstring import show
from uicctest.codec.ota.script import (
    CommandTag,
    ScriptResponse,
    build_expanded,
    read_compact,
    read_compact_response,
    read_expanded,
    read_expanded_response,
)
from uicctest.codec.status import Sw, describe, is_normal_ending, is_success, is_warning
from uicctest.codec.tlv import Tlv, tlv
from uicctest.terminal.codes.watch import ScriptCodes, codes_in_script
from uicctest.terminal.journal import HIDDEN
from uicctest.terminal.link import SECRET_INSTRUCTIONS

_ACTIONS = (CommandTag.IMMEDIATE_ACTION, CommandTag.ERROR_ACTION)


@frozen
class Script:
    data: bytes = field(repr=False)
    is_expanded: bool
    items: tuple[Command | Tlv, ...] = field(repr=False)
    """What a card reads in `data`, up to the first fault."""
    is_secret: bool

    @classmethod
    def compact(cls, steps: Iterable[Command | bytes]) -> Script:
        """Bytes go in as they are."""
        steps = list(steps)
        data = b"".join(step if isinstance(step, bytes) else step.for_t0() for step in steps)
        items: list[Command] = []
        with suppress(CodecError):
            items.extend(read_compact(data))
        return cls(data, False, tuple(items), any(map(_is_secret, (*steps, *items))))

    @classmethod
    def expanded(cls, steps: Iterable[Command | bytes], is_definite: bool = True) -> Script:
        """Bytes are command TLVs, well formed or not."""
        steps = list(steps)
        objects = [s if isinstance(s, bytes) else tlv(CommandTag.C_APDU, bytes(s)) for s in steps]
        data = build_expanded(objects, is_definite)
        items = tuple(map(_command_in, read_expanded(data).objects))
        return cls(data, True, items, any(map(_is_secret, (*steps, *items))))

    def __bytes__(self) -> bytes:
        return self.data

    @property
    def codes(self) -> ScriptCodes:
        return codes_in_script(self.items)

    @property
    def has_actions(self) -> bool:
        """Whether the card may issue a proactive command before it responds."""
        return any(isinstance(item, Tlv) and item.tag in _ACTIONS for item in self.items)

    def describe(self) -> Iterator[str]:
        for number, item in enumerate(self.items, 1):
            if isinstance(item, Tlv):
                name = CommandTag(item.tag).name.replace("_", " ")
                shown = HIDDEN if _is_secret(item) else show(item.value)
            else:
                name = item.name
                shown = f"{show(item.header)} {HIDDEN}" if _is_secret(item) else show(bytes(item))
            yield f"  {number}. {name}: {shown}"

    def abnormal_endings(self, outcome: ScriptResponse) -> dict[int, str]:
        """Say, by its index in `outcome`, what each response reports that is no success."""
        places = self._answered_places(outcome)
        endings = {}
        for index, response in enumerate(outcome.responses):
            place = places[index] if index < len(places) else -1
            command = self._command_at(place)
            if command is None:
                if not is_success(response.sw):
                    endings[index] = f"A command ended with {describe(response.sw)}"
            elif not self._ended_normally(command, place, response.sw):
                endings[index] = f"{command.name} ended with {describe(response.sw)}"
        return endings

    def _answered_places(self, outcome: ScriptResponse) -> list[int]:
        """Return the place in `items` of each command that has a response (tables 5.1, 5.10)."""
        executed = self.items[: outcome.executed]
        places = [
            place
            for place, item in enumerate(executed)
            if isinstance(item, Command) or item.tag == CommandTag.C_APDU
        ]
        if outcome.executed is None:
            return places
        asking = [n for n in places[:-1] if getattr(executed[n], "le", None) is not None]
        return (asking if self.is_expanded else []) + places[-1:]

    def _command_at(self, place: int) -> Command | None:
        """GET RESPONSE speaks for the command before it."""
        item = self.items[place] if 0 <= place < len(self.items) else None
        if not isinstance(item, Command):
            return None
        return (self._command_at(place - 1) or item) if item.ins == Ins.GET_RESPONSE else item

    def _ended_normally(self, command: Command, place: int, sw: int) -> bool:
        following = self._command_at(place + 1)
        if command.ins == Ins.SELECT and sw == Sw.FILE_DEACTIVATED:
            # The file is selected, and a command that then works on it reports for itself.
            return following is not None and following.ins != Ins.SELECT
        if sw in (Sw.MORE_DATA_EXPECTED, Sw.MORE_EXPECTED_AND_PROACTIVE):
            # An object whose next block does not follow is lost (TS 102 221 11.3.2.1).
            return following is not None and command.ins == following.ins == Ins.SET_DATA
        return is_normal_ending(command, sw)

    def read_response(self, data: bytes) -> ScriptResponse:
        return read_expanded_response(data) if self.is_expanded else read_compact_response(data)


def _command_in(item: Tlv) -> Command | Tlv:
    if item.tag == CommandTag.C_APDU:
        with suppress(CodecError):
            return Command.parse(item.value)
    return item


def _is_secret(item: Command | Tlv | bytes) -> bool:
    if isinstance(item, Tlv):
        return item.tag == CommandTag.C_APDU and item.value[1] in SECRET_INSTRUCTIONS
    return isinstance(item, Command) and item.ins in SECRET_INSTRUCTIONS


def is_error(sw: int) -> bool:
    """Say whether a status word halts a script (TS 102 226 clause 4)."""
    return not (is_success(sw) or is_warning(sw) or sw >> 8 == 0x6C)


def describe_outcome(outcome: ScriptResponse) -> str:
    """Return, for example, `3 executed; 6A 82 (file or application not found)`."""
    notes = [] if outcome.executed is None else [f"{outcome.executed} executed"]
    for response in outcome.responses:
        size = f"{len(response.data)} bytes and " if response.data else ""
        notes.append(size + describe(response.sw))
    if outcome.error is not None:
        notes.append(outcome.error.name.lower().replace("_", " "))
    return "; ".join(notes) or "nothing executed"
