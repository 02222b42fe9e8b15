"""What SMS-PP and USSD share: the response is in the card's answer, or in proactive commands."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Iterable

from uicctest.codec.apdu import Command, Ins, Response
from uicctest.codec.cat import CommandType, ProactiveCommand
from uicctest.codec.ota.security import PorMode
from uicctest.codec.status import Sw, describe, is_success, is_warning
from uicctest.errors import CardFault, CommandRefused
from uicctest.terminal.ota.bearer import Effort, Silence
from uicctest.terminal.ota.sender import Packet
from uicctest.terminal.toolkit.proactive import ProactiveTerminal

POLLS = 3
MAX_EXCHANGES = 600
"""FETCH and TERMINAL RESPONSE for 255 parts, and some to spare."""


class DownloadBearer(ABC):
    def __init__(self, terminal: ProactiveTerminal) -> None:
        self._terminal = terminal
        self._link = terminal.link
        self._arrived: deque[bytes] = deque()
        self._unfinished_reference: int | None = None
        self._carrier: ProactiveCommand | None = None
        """The latest proactive command that held a response, or a part of one."""
        self._status: int = Sw.OK
        self._had_report = self._was_in_session = False
        self._is_for_target = False
        """Whether a MORE TIME before the response is remote management's, and no applet's."""
        self._link.after_exchange.append(self._watch)

    @abstractmethod
    def _asks_for_command(self, packet: Packet) -> bool:
        """Say whether the SPI wants the response in a proactive command."""

    @abstractmethod
    def _take_response(self, command: ProactiveCommand) -> bool:
        """Keep the response, or the part of one, that `command` holds; say whether it holds any."""

    def _download(self, commands: Iterable[tuple[Command, bool]]) -> bytes:
        """Send commands, each secret or not, up to one that is refused; return the last data."""
        self._was_in_session = self._terminal.in_session and not self._terminal.is_automatic
        self._is_for_target = False
        for command, is_secret in commands:
            reply = self._link.send(command, secret=is_secret)
            if not is_success(reply.first_sw):
                break
        self._status, self._had_report = reply.sw, bool(reply.data)
        return reply.data

    def effort_due(self, packet: Packet) -> Effort:
        if self._was_in_session or (packet.script and packet.script.has_actions):
            return Effort.NONE
        self._is_for_target = packet.is_for_target
        is_by_command = self._asks_for_command(packet)
        is_always = packet.header.spi.por_mode is PorMode.ALWAYS
        if is_warning(self._status) or (is_by_command and is_always):
            return Effort.POLL
        return Effort.FETCH if is_by_command or self._had_report else Effort.NONE

    def next_response(self, effort: Effort) -> bytes | None:
        if effort:
            envelopes_reply = self._link.last
            try:
                self._draw_out(effort)
            finally:
                self._link.last = envelopes_reply
        return self._arrived.popleft() if self._arrived else None

    def explain_silence(self, packet: Packet) -> Silence:
        text = f"The message was answered with {describe(self._status)}"
        if command := self._terminal.unanswered:
            return Silence(f"{text}, and the proactive command {command.name} came first.")
        if self._unfinished_reference is not None:
            return Silence(f"{text}, and only some parts of a response came.")
        if self._asks_for_command(packet) and self._terminal.profile is None:
            return Silence(
                f"{text}. A PoR by SMS-SUBMIT needs a TERMINAL PROFILE: use Start Card Session."
            )
        if is_success(self._status) or is_warning(self._status):
            return Silence(f"{text}.", may_be_dropped=True)
        return Silence(f"{text}.")

    def _draw_out(self, effort: Effort) -> None:
        terminal = self._terminal
        polls = POLLS if effort >= Effort.POLL else 0
        for _ in range(MAX_EXCHANGES):
            command = terminal.unanswered
            if command is not None and command is self._carrier:
                self._answer(command)
            elif self._arrived:
                return
            elif command is not None:
                is_delay = self._is_for_target and command.type == CommandType.MORE_TIME
                if effort < Effort.ANSWER_ALL and not (terminal.is_automatic or is_delay):
                    return
                self._answer(command)
            elif terminal.is_waiting:
                terminal.fetch()
            elif polls:
                polls -= 1
                if not is_success((reply := terminal.send_status()).sw):
                    raise CommandRefused("STATUS, which polls for the PoR,", reply.sw)
            else:
                return
        raise CardFault(f"No whole PoR has come in {MAX_EXCHANGES} exchanges.")

    def _answer(self, command: ProactiveCommand) -> None:
        reply = self._terminal.respond()
        if not is_success(reply.sw):
            raise CommandRefused(f"The TERMINAL RESPONSE to {command.name}", reply.sw)
        self._terminal.answered.append(command)

    def _watch(self, apdu: bytes, _response: Response) -> None:
        """Pick responses out of proactive commands, whoever fetches them."""
        command = self._terminal.unanswered
        if apdu[1:2] != bytes((Ins.FETCH,)) or command is None or command is self._carrier:
            return
        if self._take_response(command):
            self._carrier = command
