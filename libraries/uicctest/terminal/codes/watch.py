"""Brings the codes in APDUs and in remote scripts before the guard, and the answers back to it."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager

from uicctest.codec.apdu import Command, Ins, channel_of
from uicctest.codec.ota.script import ScriptResponse
from uicctest.codec.selection import (
    BY_NAME,
)
from uicctest.codec.status import is_success
from uicctest.terminal.codes.guard import CodeGuard, CodeStore, new_states
from uicctest.terminal.codes.presentations import (
    Presentation,
    attempts_told,
    code_name,
    pin_named_by,
    presentation_of,
    presentations_within,
)

_SELECT_BY_NAME = bytes((Ins.SELECT, BY_NAME))
_TELL_ATTEMPTS = (Ins.VERIFY_PIN, Ins.UNBLOCK_PIN)
_CARRIERS = (Ins.ENVELOPE, Ins.UPDATE_RECORD)
_NETWORK_APPLICATIONS = (bytes.fromhex("A00000008710"), bytes.fromhex("A00000034310"))
"""USIM, ISIM and CSIM (TS 101 220 annexes E and M)."""

ScriptCodes = Sequence[tuple[int | None, Presentation]]
"""Each with the number of script items before it, if the format is known."""


def codes_in_script(items: Sequence[object]) -> ScriptCodes:
    commands = ((at, item) for at, item in enumerate(items) if isinstance(item, Command))
    return [(at, found) for at, item in commands if (found := presentation_of(bytes(item)))]


class CodeWatch:
    def __init__(
        self,
        guard: CodeGuard,
        adf_aids: Collection[bytes] = (),
        before_code: Callable[[], object] = lambda: None,
        *,
        guards_typed_values: bool = True,
    ) -> None:
        """`before_code` is called before one of the profile's codes goes, and may forbid it."""
        self.guard = guard
        self.verified: set[str] = set()
        """The PINs that the card has accepted at the terminal's interface since its reset."""
        self.adf_aids = {*adf_aids, *_NETWORK_APPLICATIONS}
        self._before_code = before_code
        self._guards_typed_values = guards_typed_values
        self._applet_channels: set[int] = set()
        self._is_delivering = False

    @classmethod
    def without_profile(cls) -> CodeWatch:
        return cls(CodeGuard({}, CodeStore(), new_states(), is_lasting=False, is_trusted=True))

    def forget_session(self) -> None:
        self.verified.clear()
        self._applet_channels.clear()

    def admit_command(self, apdu: bytes) -> None:
        if presented := self._presented_by(apdu):
            self._admit([presented], is_script=False)
        elif apdu[1:2] and apdu[1] in _CARRIERS and not self._is_delivering:
            self.admit_script(self.codes_in_data(apdu[5:]))

    def note_response(self, apdu: bytes, sw: int) -> None:
        if presented := self._presented_by(apdu):
            self.guard.note_answer(presented, sw)
            self.verified |= {presented.pin} if is_success(sw) else set()
        elif apdu[1:3] == _SELECT_BY_NAME and is_success(sw):
            aid, channel = apdu[5 : 5 + sum(apdu[4:5])], {channel_of(apdu[0])}
            is_adf = any(aid.startswith(each) or each.startswith(aid) for each in self.adf_aids)
            self._applet_channels -= channel
            self._applet_channels |= set() if is_adf else channel
        elif apdu[1:2] == bytes((Ins.MANAGE_CHANNEL,)) and is_success(sw):
            self._applet_channels -= set(apdu[3:4]) - {0}
        elif len(apdu) in (4, 5) and apdu[1] in _TELL_ATTEMPTS and not self._is_for_applet(apdu):
            self.guard.note_attempts(code_name(pin_named_by(apdu), apdu[1]), attempts_told(sw))

    def codes_in_data(self, data: bytes) -> ScriptCodes:
        """Any data may look like a command, so only the profile's values count here."""
        return [(None, each) for each in presentations_within(data) if self._is_profiles(each)]

    def prepare_script(self, codes: ScriptCodes) -> None:
        """Call it before the script takes a counter value or opens a channel."""
        if codes:
            self._before_code()
            self.guard.prepare([each for _, each in codes], is_script=True)

    def admit_script(self, codes: ScriptCodes) -> None:
        if codes:
            self._admit([each for _, each in codes], is_script=True)

    @contextmanager
    def delivering(self, codes: ScriptCodes) -> Iterator[None]:
        """Admit a packet's codes once, although its envelopes may show them again."""
        self.admit_script(codes)
        outer, self._is_delivering = self._is_delivering, True
        try:
            yield
        finally:
            self._is_delivering = outer

    def note_not_executed(self, codes: ScriptCodes) -> None:
        for _, each in codes:
            self.guard.note_answer(each, None)

    def note_outcome(self, codes: ScriptCodes, items: Sequence[object], of: ScriptResponse) -> None:
        statuses, executed = _statuses(items, of)
        for at, each in codes:
            if at is None:
                continue
            if at in statuses or at >= executed:
                self.guard.note_answer(each, statuses.get(at))
            else:
                self.guard.note_unseen(each)

    def _admit(self, presented: Sequence[Presentation], *, is_script: bool) -> None:
        self._before_code()
        self.guard.admit(presented, is_script=is_script)

    def _presented_by(self, apdu: bytes) -> Presentation | None:
        """An applet may have a PIN of its own under the same reference."""
        found = presentation_of(apdu)
        if found is None or self._is_profiles(found):
            return found
        return found if self._guards_typed_values and not self._is_for_applet(apdu) else None

    def _is_for_applet(self, apdu: bytes) -> bool:
        return channel_of(apdu[0]) in self._applet_channels

    def _is_profiles(self, presented: Presentation) -> bool:
        return presented.value in self.guard.profile_codes.values()


def _statuses(items: Sequence[object], outcome: ScriptResponse) -> tuple[Mapping[int, int], int]:
    """Return the status words that are known by item, and how many items were executed."""
    if outcome.executed is None:  # the indefinite format answers each command
        commands = [at for at, item in enumerate(items) if isinstance(item, Command)]
        known = dict(zip(commands, (each.sw for each in outcome.responses), strict=False))
        return known, max(known, default=-1) + 1
    if outcome.error is not None or not outcome.responses:
        return {}, outcome.executed
    return {outcome.executed - 1: outcome.responses[-1].sw}, outcome.executed
