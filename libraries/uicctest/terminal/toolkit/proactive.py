"""The phone's side of proactive sessions (TS 102 223 clause 6, TS 102 221 7.4.2)."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta

from uicctest.codec.apdu import Command, Ins, Response
from uicctest.codec.bip import CHANNEL_MASK, is_server
from uicctest.codec.cat import (
    CommandType,
    Device,
    Envelope,
    ProactiveCommand,
    Tag,
    TerminalResponse,
)
from uicctest.codec.cat.profile import FULL_PROFILE
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import show
from uicctest.codec.status import Sw, describe, is_success
from uicctest.errors import CardFault, CommandRefused, UsageError
from uicctest.terminal.link import Link, Reply
from uicctest.terminal.toolkit.clock import Clock
from uicctest.terminal.toolkit.handset import Phone, response_to
from uicctest.terminal.toolkit.network import GSM
from uicctest.terminal.toolkit.passing_time import PassingTime

MAX_COMMANDS = 200
"""How many commands in a row are answered before the card is taken to be looping."""

Responder = Callable[[ProactiveCommand], TerminalResponse | None]

_TOOLKIT_CLASS = 0x80
_NO_DATA_RETURNED = 0x0C
_BACK_TO_LISTEN = 0x01  # a qualifier of CLOSE CHANNEL, TS 102 223 8.6
_UNREADABLE = ProactiveCommand.build(0, number=0)  # is answered with zeros: TS 102 223 6.8.1


class ProactiveTerminal:
    """Sends the toolkit's APDUs, and follows them whoever sends them."""

    def __init__(self, link: Link) -> None:
        self.link = link
        self.is_automatic = False
        """Whether `settle` answers the commands that wait."""
        self.responders: list[Responder] = []
        """Asked in turn for the response to a command; a bearer takes its own commands so."""
        self.answered: list[ProactiveCommand] = []
        """What `answer_all` has answered since the suite's latest stimulus."""
        self.unanswered: ProactiveCommand | None = None
        self.profile: bytes | None = None
        """The TERMINAL PROFILE that the card has taken since its reset."""
        self.open_channels: list[int] = []
        """The bearer channels that responses have opened, the latest last."""
        self.event_list = b""
        """The events that the card has asked for."""
        self.hides_channel_data = False
        """Whether what RECEIVE DATA returns may hold a key or a PIN. It lasts until a reset."""
        self.menu: list[bytes] = []
        """The items of the menu that is set up: each an identifier, then its text."""
        self.may_stay_open = False
        """Whether the session may stay open: a script file, which has its own checks, left it."""
        self.clock = Clock()
        self.technologies = GSM
        """The access technologies in use. A reset of the card does not change them."""
        self.passing_time = PassingTime(self)
        self._is_in_dialogue = False
        self._is_server: dict[int, bool] = {}
        link.before_command.append(self._before_stimulus)
        link.after_exchange.append(self._follow)
        link.after_reset.append(self._forget)

    @property
    def phone(self) -> Phone:
        return Phone(set(self.open_channels), self.clock, self.technologies)

    @property
    def is_waiting(self) -> bool:
        """Whether the card has announced a command that has not been fetched."""
        return self.link.waiting_proactive is not None

    @property
    def in_session(self) -> bool:
        return self.is_waiting or self.unanswered is not None

    @property
    def silence(self) -> str:
        """What to tell a test that finds no command waiting."""
        last = self.link.last
        status = f" The last status word was {describe(last.sw)}." if last else ""
        return f"The card has announced no proactive command.{status}"

    def send_profile(self, profile: bytes = FULL_PROFILE) -> Reply:
        return self.link.send(self._command(Ins.TERMINAL_PROFILE, profile))

    def send_status(self, indication: int = 0) -> Reply:
        """Poll the card. A SIM has no STATUS without data, so it is asked for 22 bytes."""
        if self.link.is_gsm:
            return self.link.send(Command(self.link.class_byte(0), Ins.STATUS, indication, le=22))
        return self.link.send(Command(_TOOLKIT_CLASS, Ins.STATUS, indication, _NO_DATA_RETURNED))

    def send_envelope(self, envelope: Envelope | bytes) -> Reply:
        """Send one ENVELOPE. A `91 XX` is left for the caller, even when answering is automatic."""
        self.settle()
        if isinstance(envelope, Envelope):
            self.link.journal.note(str(envelope))
        return self.link.send(self._command(Ins.ENVELOPE, bytes(envelope)))

    def fetch(self) -> ProactiveCommand:
        """Fetch the command that the card has announced."""
        length = self.link.waiting_proactive
        if length is None:
            raise CardFault(self.silence)
        with self._dialogue():
            reply = self.link.send(
                Command(self.link.class_byte(_TOOLKIT_CLASS), Ins.FETCH, le=length)
            )
        if not is_success(reply.sw):
            self.link.waiting_proactive = None
            raise CommandRefused("FETCH", reply.sw)
        if len(reply.data) != (length or 256):
            raise CardFault(
                f"The card announced a proactive command of {length or 256} bytes, "
                f"but FETCH returned {len(reply.data)}."
            )
        try:
            command = ProactiveCommand.parse(reply.data)
            if bytes(command) != reply.data:
                raise CodecError("a length is not coded as TS 102 223 annex C requires")
        except CodecError as error:
            shown = self.link.journal.redact(show(reply.data))
            raise CardFault(f"FETCH returned no valid command: {error}.\n{shown}") from None
        self.link.journal.note(str(command))
        return command

    def respond(self, response: TerminalResponse | bytes | None = None) -> Reply:
        """Send TERMINAL RESPONSE; by default, the usual one for the command last fetched."""
        if response is None:
            asked = self.command_to_answer()
            response = self._usual_response(asked)
            if len(bytes(response)) > 0xFF:  # it repeats some of the command's objects
                raise CardFault(f"{asked.name} has objects too long for any TERMINAL RESPONSE.")
        is_read = self.unanswered is not None and self.unanswered.type == CommandType.RECEIVE_DATA
        command = self._command(Ins.TERMINAL_RESPONSE, bytes(response))
        with self._dialogue():
            reply = self.link.send(command, secret=is_read and self.hides_channel_data)
            if not self.in_session:
                with self.link.keeping_last():
                    self.passing_time.go_on()
        return reply

    def let_time_pass(self, time: timedelta, polls: bool = True) -> None:
        """Expire timers and poll. What is left at a `91 XX` passes when that session has ended."""
        self.link.prepare_for_command()
        self.link.last = None  # if nothing falls due, no older answer is left to be checked
        with self._dialogue():
            self.passing_time.begin(time, polls)
        self.settle()

    def command_to_answer(self) -> ProactiveCommand:
        if self.unanswered is None:
            raise UsageError("No proactive command has been fetched and waits for its response.")
        return self.unanswered

    def answer_all(self) -> list[ProactiveCommand]:
        """Fetch and answer until the session ends, and return the commands. `link.last` stays."""
        commands: list[ProactiveCommand] = []
        last, in_a_row = self.link.last, 0
        while self.in_session:
            if in_a_row == MAX_COMMANDS:
                raise CardFault(
                    f"The proactive session has not ended after {MAX_COMMANDS} commands; "
                    f"the last was {commands[-1].name}."
                )
            command = self.unanswered or self.fetch()
            commands.append(command)
            reply = self.respond()
            in_a_row = 0 if reply.sw == Sw.OK else in_a_row + 1  # time may bring a new session
            if not is_success(reply.sw):
                raise CommandRefused(f"The TERMINAL RESPONSE to {command.name}", reply.sw)
        self.link.last = last
        self.answered += commands
        return commands

    def settle(self) -> None:
        """If answering is automatic, answer what waits, unless the suite has fetched a command."""
        if self.is_automatic and self.is_waiting and self.unanswered is None:
            with self.link.housekeeping():
                commands = self.answer_all()
            self.link.journal.note("\n".join(["Answered automatically:", *map(str, commands)]))

    def _usual_response(self, command: ProactiveCommand) -> TerminalResponse:
        for responder in self.responders:
            if (response := responder(command)) is not None:
                return response
        return response_to(command, self.phone)

    def _command(self, ins: Ins, data: bytes) -> Command:
        return Command(self.link.class_byte(_TOOLKIT_CLASS), ins, data=data)

    @contextmanager
    def _dialogue(self) -> Iterator[None]:
        outer, self._is_in_dialogue = self._is_in_dialogue, True
        try:
            yield
        finally:
            self._is_in_dialogue = outer

    def _before_stimulus(self) -> None:
        self.may_stay_open = False
        if not self._is_in_dialogue:
            self.settle()
            self.answered.clear()

    def _follow(self, apdu: bytes, response: Response) -> None:
        if len(apdu) < 5 or not is_success(response.sw):
            return
        if apdu[1] == Ins.FETCH:
            self.link.waiting_proactive = None if response.sw == Sw.OK else response.sw2
            self.unanswered = _UNREADABLE
            with suppress(CodecError):  # `fetch` reports it
                self.unanswered = ProactiveCommand.parse(response.data)
        elif apdu[1] == Ins.TERMINAL_RESPONSE and self.unanswered is not None:
            command, self.unanswered = self.unanswered, None
            self.link.waiting_proactive = response.sw2 if response.sw1 == 0x91 else None
            with suppress(CodecError):  # a test may send a broken response on purpose
                self._follow_response(command, TerminalResponse.parse(apdu[5:]))
        elif apdu[1] == Ins.TERMINAL_PROFILE:
            self.profile = apdu[5:]
        elif apdu[1] == Ins.ENVELOPE:
            self.clock.note_envelope(apdu[5 : 5 + apdu[4]])

    def _follow_response(self, command: ProactiveCommand, response: TerminalResponse) -> None:
        if not response.is_successful:
            return
        if command.type == CommandType.SET_UP_MENU:
            self.menu = [item for item in command.find_all(Tag.ITEM) if item]
        elif command.type == CommandType.SET_UP_EVENT_LIST:
            self.event_list = command.find(Tag.EVENT_LIST) or b""
        elif command.type == CommandType.CLOSE_CHANNEL:
            closed = command.destination - Device.CHANNEL_1 + 1
            if not (self._is_server.get(closed) and command.qualifier & _BACK_TO_LISTEN):
                self.open_channels = [n for n in self.open_channels if n != closed]
        elif command.type == CommandType.OPEN_CHANNEL and (
            status := response.find(Tag.CHANNEL_STATUS)
        ):
            self.open_channels.append(status[0] & CHANNEL_MASK)
            self._is_server[status[0] & CHANNEL_MASK] = is_server(command)
        self.clock.note_success(command, response)

    def _forget(self) -> None:
        self.clock.note_reset()
        self.passing_time.stop()
        self.unanswered = self.profile = None
        self.event_list, self.hides_channel_data = b"", False
        self.answered, self.open_channels, self.menu = [], [], []
