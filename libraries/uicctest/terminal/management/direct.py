"""Reaches the issuer security domain by SELECT, with the least disturbance to a test.

1. On a logical channel of its own. The session stays open until the next reset, or until
   somebody else selects an application or manages a channel: SCP02 counts sessions for life.
2. If no channel is free, on the basic one. The application, the current file and the PINs of
   the test are brought back afterwards.
3. If SELECT cannot bring them back, as in a GSM session, between two resets.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress

from uicctest.codec.apdu import GSM_CLASS, Command, Ins, Response, channel_of
from uicctest.codec.gp.scp.offer import DomainFci
from uicctest.codec.hexstring import show
from uicctest.codec.selection import BY_NAME, MF
from uicctest.codec.status import Sw, describe, is_success
from uicctest.errors import CannotRun, CardFault, CardUnavailable, CommandRefused, Kind
from uicctest.terminal.link import Link, Reply
from uicctest.terminal.management.secure_channel import (
    SESSION_ENDED,
    NeedsBasicChannel,
    SecureChannel,
)
from uicctest.terminal.session import CardSession

_HEADER_SIZE = 5
_QUESTIONS = (Ins.STATUS, Ins.GET_DATA)
_REPEATED_AFTER_RESET = frozenset(
    {Ins.SELECT, Ins.GET_RESPONSE, Ins.TERMINAL_PROFILE, Ins.FETCH, Ins.TERMINAL_RESPONSE}
)


class NoSecurityDomain(CardUnavailable):
    kind = Kind.PROFILE


class SelectionTrail:
    """The SELECT commands that have led to the basic channel's current file."""

    def __init__(self, link: Link) -> None:
        self.commands: list[bytes] = []
        self.has_more = False
        """Whether the test has done more in this session than a new one would repeat."""
        self._link = link
        link.after_reset.append(self._forget)
        link.after_exchange.append(self._follow)

    def _forget(self) -> None:
        self.commands.clear()
        self.has_more = False

    def _follow(self, apdu: bytes, response: Response) -> None:
        if len(apdu) > 1 and not self._link.is_housekeeping:
            self.has_more |= apdu[1] not in _REPEATED_AFTER_RESET
        is_select = len(apdu) > 4 and apdu[1] == Ins.SELECT and channel_of(apdu[0]) == 0
        if is_select and is_success(response.sw):
            if apdu[2] == BY_NAME:
                self.commands.clear()
            elif apdu[5:7] == MF:
                self.commands[:] = [each for each in self.commands[:1] if each[2] == BY_NAME]
            self.commands.append(apdu)


class DirectWay:
    def __init__(
        self,
        session: CardSession,
        channel: SecureChannel,
        aid: bytes,
        trail: SelectionTrail,
        verify_again: Callable[[set[str]], object],
    ) -> None:
        """An empty `aid` selects the issuer security domain (GlobalPlatform 11.9.2.3)."""
        self.takes_logical_channel = True
        self.has_reset_card = False
        """Whether it has done so since the running test began."""
        self.has_interrupted_test = False
        """Whether it was for a step of the test's own, or ended a session that had one."""
        self._session = session
        self._link = link = session.link
        self._secure = channel
        self._aid = aid
        self._trail = trail
        self._verify_again = verify_again
        self._number: int | None = None
        """The logical channel on which the security domain is selected."""
        self._fci = DomainFci()
        self._way_back: Callable[[], None] | None = None
        self._is_visiting = self._is_fresh = self._has_changed = False
        self._owns_waiting_command = self._is_step_of_test = False
        link.after_reset.append(self._forget)
        link.before_exchange.append(self._give_way)

    def script_size(self) -> int:
        return _HEADER_SIZE + self._secure.capacity

    @contextmanager
    def visit(self) -> Iterator[None]:
        if self._is_visiting:
            yield
            return
        self._link.prepare_for_command()  # it may manage the card too
        self._is_visiting, self._is_fresh, self._has_changed = True, False, False
        self._is_step_of_test = not self._link.is_housekeeping
        try:
            self._open()
            yield
        finally:
            way_back, self._way_back = self._way_back, None
            try:
                if way_back and not self._link.is_lost:
                    with self._link.housekeeping():
                        way_back()
            finally:
                self._is_visiting = False

    def send(self, commands: Sequence[Command], _key_set: str | None) -> tuple[int, Response]:
        count, response = 0, Response()
        with self.visit():
            for count, command in enumerate(commands, 1):  # noqa: B007
                if command.ins != Ins.GET_RESPONSE:  # the link has fetched the data
                    response = self._send(command)
                if not is_success(response.sw):
                    break
        return count, response

    def _send(self, command: Command) -> Response:
        """A card may end a session that has been idle, as when its domain takes a packet."""
        if command.ins == Ins.PUT_KEY and not self._is_fresh:
            self._leave()  # a refusal must be known to be the DEK's
        self._open()
        self._has_changed |= command.ins not in _QUESTIONS
        response = self._secure.send(command)
        if response.sw in SESSION_ENDED and not self._is_fresh:
            self._leave()
            self._open()
            response = self._secure.send(command)
        self._is_fresh = True
        return response

    def _open(self) -> None:
        if self._secure.is_open:
            return
        self._secure.check_keys()
        with self._link.housekeeping():
            if self._number is None:
                self._number = self._select_on_own_channel() or self._select_on_basic_channel()
            try:
                self._secure.open(self._number, self._aid, self._fci)
            except NeedsBasicChannel:
                self._leave()
                self.takes_logical_channel = False
                self._open()
        self._is_fresh = True

    def _select_on_own_channel(self) -> int | None:
        if not self.takes_logical_channel:
            return None
        try:
            number = self._session.open_channel()
        except CommandRefused:
            return None
        self._session.logical_channels.discard(number)  # those are the suite's, for it to close
        if _is_selected(self._select(number)):
            return number
        self._session.close_channel(number)
        return None

    def _select_on_basic_channel(self) -> int:
        link, terminal = self._link, self._session.terminal
        trail, verified = list(self._trail.commands), set(link.codes.verified)
        profile, was_waiting = terminal.profile, terminal.is_waiting
        needs_reset = link.is_gsm or not trail or trail[0][2] != BY_NAME

        def go_back() -> None:
            self._forget()
            if needs_reset:
                self._session.start(profile)
            if trail != self._trail.commands:
                for apdu in trail:
                    link.send_raw(apdu)
            self._verify_again(verified)
            if needs_reset and not (was_waiting or self._has_changed):
                terminal.answer_all()
            self._owns_waiting_command = needs_reset and terminal.is_waiting

        if needs_reset:
            self._require_nothing_to_lose()
            self.has_reset_card = True
            self.has_interrupted_test |= self._is_step_of_test or self._trail.has_more
            link.reset()
        self._way_back = go_back
        if not _is_selected(reply := self._select(0)):
            raise NoSecurityDomain(self._explain(reply))
        return 0

    def _require_nothing_to_lose(self) -> None:
        has_session = self._session.terminal.in_session and not self._owns_waiting_command
        if has_session or self._session.logical_channels:
            raise CannotRun(
                "The card has no logical channel free in this session, so it must be reset to be "
                "managed directly. That would end the test's proactive session or its channels."
            )

    def _select(self, number: int) -> Reply:
        reply = self._session.select(self._aid, number)
        self._fci = DomainFci.read(reply.data)
        return reply

    def _explain(self, refusal: Reply) -> str:
        name = f"the profile's aids.isd, {show(self._aid)}," if self._aid else "the security domain"
        text = f"SELECT of {name} was refused with {describe(refusal.sw)}. No key was tried."
        if self._aid and (own := DomainFci.read(self._session.select(b"").data).aid):
            return f"{text} The card gives {show(own)} as its issuer security domain."
        return f"{text} State the AID of the issuer security domain as aids.isd."

    def _give_way(self, apdu: bytes) -> None:
        """The suite must find all logical channels free, and no application selected elsewhere."""
        if self._is_visiting or len(apdu) < 4:
            return
        self._owns_waiting_command &= apdu[1] not in (Ins.FETCH, Ins.ENVELOPE)
        is_on_ours = apdu[0] != GSM_CLASS and channel_of(apdu[0]) == self._number
        is_by_name = (apdu[1], apdu[2]) == (Ins.SELECT, BY_NAME)
        if is_on_ours or is_by_name or apdu[1] == Ins.MANAGE_CHANNEL:
            self._leave()

    def _leave(self) -> None:
        self._secure.forget()
        if number := self._number:
            self._number = None
            with self._link.housekeeping(), suppress(CardFault):
                self._session.close_channel(number)

    def _forget(self) -> None:
        self._secure.forget()
        self._number, self._owns_waiting_command = None, False


def _is_selected(reply: Reply) -> bool:
    """A locked card still lists its content (GlobalPlatform 11.9.3.2)."""
    return is_success(reply.sw) or reply.sw == Sw.FILE_DEACTIVATED
