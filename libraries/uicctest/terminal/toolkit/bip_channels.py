"""The phone's side of bearer independent channels (TS 102 223 6.4.27 to 6.4.31, 7.5.10, 7.5.11).

A channel ends in a server of this process. The address that the card names is never used.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Protocol

from uicctest.codec.bip import (
    IMMEDIATELY,
    IN_BACKGROUND,
    LINK_DROPPED,
    LINK_ESTABLISHED,
    BipError,
    Transport,
    channel_device,
)
from uicctest.codec.cat import (
    CommandType,
    Device,
    Envelope,
    EnvelopeTag,
    Event,
    ProactiveCommand,
    Result,
    Tag,
    TerminalResponse,
    required,
)
from uicctest.codec.status import Sw, is_success
from uicctest.codec.tlv import Tlv
from uicctest.errors import CardFault, CommandRefused
from uicctest.terminal.ota.bearer import Effort
from uicctest.terminal.ota.download_bearer import POLLS
from uicctest.terminal.toolkit.clock import START, TIMER_ACTION
from uicctest.terminal.toolkit.handset import CHANNELS, channel_status, local_address, response_to
from uicctest.terminal.toolkit.proactive import ProactiveTerminal

MAX_EXCHANGES = 4000
"""Enough for 64 KB each way, sent several times."""
MAX_WAITS = 40
MAX_BUSY_ANSWERS = 20
_MAX_RECEIVED = 237  # the most that a TERMINAL RESPONSE holds
_MANY = 0xFF
_UPKEEP = frozenset(
    {CommandType.SET_UP_EVENT_LIST, CommandType.TIMER_MANAGEMENT, CommandType.MORE_TIME}
    | {CommandType.POLL_INTERVAL, CommandType.POLLING_OFF, CommandType.PROVIDE_LOCAL_INFORMATION}
)
"""What a card may need beside a channel's own commands."""


class Server(Protocol):
    """The far end of one channel."""

    has_hung_up: bool

    def receive(self, data: bytes) -> None:
        """Take a datagram, or a piece of the stream."""

    def take_output(self) -> list[bytes]: ...

    def time_out(self) -> bool:
        """A long time has passed. Say whether the server was waiting for that."""

    def disconnect(self, cause: str) -> None:
        """The channel is gone. `cause` is a sentence."""


@dataclass(slots=True, eq=False)
class _Channel:
    number: int
    server: Server
    is_stream: bool
    buffer_size: int
    stored: bytes = b""
    buffer: bytes = field(default=b"", repr=False)
    """What the card can read: one datagram at a time (6.4.29)."""
    queue: deque[bytes] = field(default_factory=deque, repr=False)
    is_announced: bool = False
    is_dropped: bool = False
    is_drop_announced: bool = False
    link_news: list[Tlv] = field(default_factory=list)
    """What is still to be told of a link that came up in the background (7.5.11.2)."""

    @property
    def status(self) -> Tlv:
        if self.is_dropped:
            return required(Tag.CHANNEL_STATUS, self.number, LINK_DROPPED)
        return required(Tag.CHANNEL_STATUS, LINK_ESTABLISHED | self.number, 0)

    def fill(self) -> None:
        if not self.is_dropped:
            self.queue += self.server.take_output()
        while self.queue and not self.buffer:
            data = self.queue.popleft()
            if self.is_stream and len(data) > self.buffer_size:
                self.queue.appendleft(data[self.buffer_size :])
            self.buffer, self.is_announced = data[: self.buffer_size], False
        if self.server.has_hung_up and not (self.buffer or self.is_dropped):
            self.is_dropped = True
            self.server.disconnect("The channel was dropped.")


class BipChannels:
    """Serves the channels that a bearer has asked for. Any other is the suite's."""

    def __init__(self, terminal: ProactiveTerminal) -> None:
        self.terminal = terminal
        self._listeners: dict[bytes, Callable[[], Server]] = {}
        self._channels: dict[int, _Channel] = {}
        self._timers: list[bytes] = []
        self._due: deque[Envelope] = deque()
        """Expired timers, and an envelope for which the card was too busy."""
        terminal.responders.append(self._respond)
        terminal.link.after_reset.append(self._forget)

    def listen(self, level: bytes, accept: Callable[[], Server]) -> None:
        """Give each channel with this transport protocol and port a server, until a reset."""
        self._listeners[level] = accept

    def stop_listening(self, level: bytes) -> None:
        self._listeners.pop(level, None)

    def run(self, effort: Effort, is_done: Callable[[], bool]) -> None:
        """Work until all is quiet, or up to a command that is the suite's, which stays fetched.

        There is no clock: time passes only when nothing else can happen and `is_done` says no.
        """
        terminal, last = self.terminal, self.terminal.link.last
        answered, earlier = list(terminal.answered), set(terminal.clock.timers.values())
        try:
            self._run(effort, is_done, answered)
        finally:
            terminal.link.last, terminal.answered = last, answered
            for timer in set(terminal.clock.timers.values()) - earlier:
                timer.is_of_bearer = bool(self._channels)

    def explain_stall(self) -> str:
        if command := self.terminal.unanswered:
            return f"The proactive command {command.name} came first."
        if any(channel.buffer for channel in self._channels.values()):
            if Event.DATA_AVAILABLE not in self.terminal.event_list:
                return "The card has not put the data available event in its event list."
            return "The card does not read the data that waits for it."
        return ""

    def _run(
        self, effort: Effort, is_done: Callable[[], bool], answered: list[ProactiveCommand]
    ) -> None:
        terminal, waits, patience = self.terminal, MAX_WAITS, MAX_BUSY_ANSWERS
        polls = POLLS if effort >= Effort.POLL else 0
        for _ in range(MAX_EXCHANGES):
            if command := terminal.unanswered:
                is_in_the_way = effort >= Effort.ANSWER_ALL and not is_done()
                if not self._is_served(command):
                    if not (command.type in _UPKEEP or is_in_the_way or terminal.is_automatic):
                        return
                    answered.append(command)
                _require(f"The TERMINAL RESPONSE to {command.name}", terminal.respond().sw)
            elif terminal.is_waiting:
                terminal.fetch()
            elif envelope := self._next_envelope():
                sw = terminal.send_envelope(envelope).sw
                if sw == Sw.TOOLKIT_BUSY and patience:  # it is sent again: 7.4.1, 7.5.0
                    patience -= 1
                    self._due.appendleft(envelope)
                    terminal.send_status()
                else:
                    patience = MAX_BUSY_ANSWERS
                    _require("An event of the channel", sw)
            elif is_done():
                return
            elif waits and self._let_time_pass():
                waits -= 1
            elif polls:
                polls -= 1
                terminal.send_status()
            else:
                return
        raise CardFault(f"The channel has not come to rest in {MAX_EXCHANGES} exchanges.")

    def _next_envelope(self) -> Envelope | None:
        if self._due:
            return self._due.popleft()
        wanted = self.terminal.event_list
        for channel in self._channels.values():
            if channel.link_news and Event.CHANNEL_STATUS in wanted:
                news, channel.link_news = channel.link_news, []
                return _event(Event.CHANNEL_STATUS, channel.status, *news)
            channel.fill()
            if channel.buffer and not channel.is_announced and Event.DATA_AVAILABLE in wanted:
                channel.is_announced = True
                return _event(Event.DATA_AVAILABLE, channel.status, _length(len(channel.buffer)))
            is_news = channel.is_dropped and not channel.is_drop_announced
            if is_news and Event.CHANNEL_STATUS in wanted:
                channel.is_drop_announced = True
                return _event(Event.CHANNEL_STATUS, channel.status)
        return None

    def _let_time_pass(self) -> bool:
        waited = [c.server.time_out() for c in self._channels.values() if not c.is_dropped]
        clock = self.terminal.clock
        while self._timers:
            identifier = self._timers.pop()
            if identifier in clock.timers:  # else it has ended since
                self._due.append(clock.expiration(identifier))
        return any(waited) or bool(self._due)

    def _is_served(self, command: ProactiveCommand) -> bool:
        match command.type:
            case CommandType.OPEN_CHANNEL:
                return command.find(Tag.TRANSPORT_LEVEL) in self._listeners
            case CommandType.GET_CHANNEL_STATUS:
                return bool(self._channels)
            case CommandType.SEND_DATA | CommandType.RECEIVE_DATA | CommandType.CLOSE_CHANNEL:
                devices = command.find(Tag.DEVICE_IDENTITIES) or b""
                return len(devices) > 1 and command.destination in self._channels
        return False

    def _respond(self, command: ProactiveCommand) -> TerminalResponse | None:
        if command.type == CommandType.TIMER_MANAGEMENT and self._listeners:
            self._note_timer(command)
        if not self._is_served(command):
            return None
        match command.type:
            case CommandType.OPEN_CHANNEL:
                return self._open(command)
            case CommandType.GET_CHANNEL_STATUS:
                own = {channel.number: channel.status for channel in self._channels.values()}
                numbers = sorted(self.terminal.open_channels)
                return TerminalResponse.to(
                    command, *(own.get(n, channel_status(n)) for n in numbers)
                )
            case CommandType.SEND_DATA:
                return _send(command, self._channels[command.destination])
            case CommandType.RECEIVE_DATA:
                return _receive(command, self._channels[command.destination])
        self._channels.pop(command.destination).server.disconnect("The card closed the channel.")
        return TerminalResponse.to(command)

    def _note_timer(self, command: ProactiveCommand) -> None:
        identifier = command.find(Tag.TIMER_IDENTIFIER) or b""
        if command.qualifier & TIMER_ACTION == START and identifier not in self._timers:
            self._timers.append(identifier)

    def _open(self, command: ProactiveCommand) -> TerminalResponse:
        taken = set(self.terminal.open_channels)
        level = command.find(Tag.TRANSPORT_LEVEL) or b""
        size = int.from_bytes(command.find(Tag.BUFFER_SIZE) or b"")
        if not size or (bearer := command.find(Tag.BEARER_DESCRIPTION)) is None:
            return response_to(command, self.terminal.phone, result=Result.REQUIRED_VALUES_MISSING)
        if number := next((n for n in CHANNELS if n not in taken), None):
            channel = _Channel(number, self._listeners[level](), level[0] == Transport.TCP, size)
            self._channels[channel_device(number)] = channel
            if command.qualifier & IN_BACKGROUND:
                described = required(Tag.BEARER_DESCRIPTION, bearer)
                channel.link_news = [described, *local_address(command)]
        return response_to(command, self.terminal.phone)

    def _forget(self) -> None:
        while self._channels:
            self._channels.popitem()[1].server.disconnect("The card was reset.")
        self._listeners.clear()
        self._timers.clear()
        self._due.clear()


def _send(command: ProactiveCommand, channel: _Channel) -> TerminalResponse:
    if (data := command.find(Tag.CHANNEL_DATA)) is None:
        return TerminalResponse.to(command, result=Result.REQUIRED_VALUES_MISSING)
    if channel.is_dropped:
        return _refusal(command, BipError.CHANNEL_CLOSED)
    if len(channel.stored) + len(data) > channel.buffer_size:
        return _refusal(command, BipError.BUFFER_SIZE_NOT_AVAILABLE)
    channel.stored += data
    if command.qualifier & IMMEDIATELY:
        data, channel.stored = channel.stored, b""
        channel.server.receive(data)
    return TerminalResponse.to(command, _length(channel.buffer_size - len(channel.stored)))


def _receive(command: ProactiveCommand, channel: _Channel) -> TerminalResponse:
    if not (asked := command.find(Tag.CHANNEL_DATA_LENGTH)):
        return TerminalResponse.to(command, result=Result.REQUIRED_VALUES_MISSING)
    channel.fill()
    if channel.is_dropped and not channel.buffer:
        return _refusal(command, BipError.CHANNEL_CLOSED)
    result = Result.OK if asked[0] <= len(channel.buffer) else Result.MISSING_INFORMATION
    count = min(asked[0], _MAX_RECEIVED)
    data, channel.buffer = channel.buffer[:count], channel.buffer[count:]
    objects = required(Tag.CHANNEL_DATA, data), _length(len(channel.buffer))
    return TerminalResponse.to(command, *objects, result=result)


def _refusal(command: ProactiveCommand, cause: BipError) -> TerminalResponse:
    return TerminalResponse.to(command, result=Result.BIP_ERROR, additional=bytes((cause,)))


def _length(count: int) -> Tlv:
    return required(Tag.CHANNEL_DATA_LENGTH, min(count, _MANY))


def _event(event: Event, *objects: Tlv) -> Envelope:
    devices = required(Tag.DEVICE_IDENTITIES, Device.TERMINAL, Device.UICC)
    return Envelope(
        (required(Tag.EVENT_LIST, event), devices, *objects), EnvelopeTag.EVENT_DOWNLOAD
    )


def _require(step: str, sw: int) -> None:
    if not is_success(sw):
        raise CommandRefused(step, sw)
