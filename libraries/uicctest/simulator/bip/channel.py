"""A channel and a timer, as the card works them by proactive commands (TS 102 223 6.4)."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Protocol

from uicctest.codec.bip import (
    CHANNEL_MASK,
    DEFAULT_BEARER,
    IMMEDIATELY,
    LINK_ESTABLISHED,
    Transport,
    channel_device,
)
from uicctest.codec.cat import (
    CommandType,
    ProactiveCommand,
    Result,
    Tag,
    TerminalResponse,
    required,
)
from uicctest.codec.cattp.connection import MIN_PDU_SIZE
from uicctest.codec.errors import CodecError
from uicctest.codec.tlv import Tlv, parse_comprehension
from uicctest.simulator.task import Task
from uicctest.simulator.toolkit.events import Envelope, Event
from uicctest.simulator.toolkit.registry import TIMERS
from uicctest.simulator.toolkit.runtime import ToolkitRuntime

_MAX_SENT = 240  # SEND DATA is then 255 bytes
_MAX_COMMAND = 255
_LINK_BITS = 0x03  # of OPEN CHANNEL's qualifier; the card does not use background mode
_START, _DEACTIVATE = 0x00, 0x01
_DEFAULTS = (Tlv(Tag.BEARER_DESCRIPTION, DEFAULT_BEARER), Tlv(Tag.BUFFER_SIZE, b"\x05\x78"))
_ORDER: tuple[int, ...] = (  # TS 102 223 6.6.27
    *(Tag.ALPHA_IDENTIFIER, Tag.ICON_IDENTIFIER, Tag.ADDRESS, Tag.SUBADDRESS, Tag.DURATION),
    *(Tag.BEARER_DESCRIPTION, Tag.BUFFER_SIZE, Tag.NETWORK_ACCESS_NAME, Tag.TEXT_STRING),
    *(Tag.TRANSPORT_LEVEL, Tag.OTHER_ADDRESS, Tag.REMOTE_ENTITY_ADDRESS),
    *(Tag.TEXT_ATTRIBUTE, Tag.FRAME_IDENTIFIER),
)


def open_channel_command(data: bytes) -> ProactiveCommand:
    """Lay a server's data objects over the card's defaults (TS 102 226 9.2.1)."""
    given = parse_comprehension(data, "the channel's parameters")
    tags = [item.plain_tag for item in given]
    addresses = [item.value for item in given if item.plain_tag == Tag.OTHER_ADDRESS]
    if len(addresses) > 1 or b"" in addresses:
        raise CodecError("a local address may not be given")
    if tags.count(Tag.TEXT_STRING) not in (0, 2):
        raise CodecError("a login and a password come together")
    if set(tags) - {*_ORDER, Tag.COMMAND_DETAILS, Tag.DEVICE_IDENTITIES}:
        raise CodecError("an object is not one of OPEN CHANNEL's")
    details = [item.value for item in given if item.plain_tag == Tag.COMMAND_DETAILS]
    qualifier = details[0][-1] & _LINK_BITS if details and details[0] else IMMEDIATELY
    objects = [item for item in given if item.plain_tag in _ORDER]
    objects += [item for item in _DEFAULTS if item.tag not in tags]
    objects.sort(key=lambda item: _ORDER.index(item.plain_tag))
    command = ProactiveCommand.build(CommandType.OPEN_CHANNEL, *objects, qualifier=qualifier)
    if len(bytes(command)) > _MAX_COMMAND:
        raise CodecError("the objects do not fit OPEN CHANNEL")
    return command


def is_tcp(command: ProactiveCommand) -> bool:
    return (command.find(Tag.TRANSPORT_LEVEL) or b"")[:1] == bytes((Transport.TCP,))


def _ask(command: ProactiveCommand) -> Task[TerminalResponse]:
    """A response without a result counts as a failure."""
    data = yield bytes(command)
    try:
        response = TerminalResponse.parse(data)
        if response.find(Tag.RESULT):
            return response
    except CodecError:
        pass
    return TerminalResponse.to(command, result=Result.REQUIRED_VALUES_MISSING)


class User(Protocol):
    """What runs over a channel."""

    def take(self, data: bytes) -> Task[None]: ...

    def lose(self) -> Task[None]:
        """The link has dropped, and the channel is closed."""


class Channel:
    """Its events are dealt with one at a time, when no proactive session is going on."""

    def __init__(self, toolkit: ToolkitRuntime, command: ProactiveCommand) -> None:
        self.user: User | None = None
        self.is_open = False
        self.is_stream = is_tcp(command)
        self.buffer_size = 0
        self._toolkit = toolkit
        self._command = command
        self._number = 0

    def open(self) -> Task[Tlv | None]:
        """Return the terminal's result if there is no channel."""
        response = yield from _ask(self._command)
        self._number = (response.find(Tag.CHANNEL_STATUS) or b"\0")[0] & CHANNEL_MASK
        if not (response.is_successful and self._number):
            return next(item for item in response.objects if item.plain_tag == Tag.RESULT)
        size = response.find(Tag.BUFFER_SIZE) or self._command.find(Tag.BUFFER_SIZE) or b""
        self.buffer_size = max(int.from_bytes(size[-2:]), MIN_PDU_SIZE)
        self.is_open = True
        self._toolkit.channels.adopt(self._number, self._on_event)
        return None

    def send(self, data: bytes) -> Task[bool]:
        """Send one datagram, or a piece of the stream. Say whether the terminal took it."""
        size = min(_MAX_SENT, self.buffer_size)
        for start in range(0, len(data), size):
            if not self.is_open:
                return False
            is_due = self.is_stream or start + size >= len(data)
            piece = required(Tag.CHANNEL_DATA, data[start : start + size])
            response = yield from self._ask(CommandType.SEND_DATA, [piece], IMMEDIATELY * is_due)
            if not response.is_successful:
                return False
        return True

    def is_up(self) -> Task[bool]:
        """Ask the terminal. If it cannot tell, the link is taken to be up."""
        response = yield from _ask(ProactiveCommand.build(CommandType.GET_CHANNEL_STATUS))
        firsts = [status[0] for status in response.find_all(Tag.CHANNEL_STATUS) if status]
        return not response.is_successful or LINK_ESTABLISHED | self._number in firsts

    def close(self) -> Task[None]:
        if self.is_open:
            self.is_open = False
            self._toolkit.channels.release(self._number)
            yield from self._ask(CommandType.CLOSE_CHANNEL)

    def give_up(self) -> Task[None]:
        """Close a channel whose link has dropped, and tell its user."""
        if self.is_open:
            yield from self.close()
            if self.user:
                yield from self.user.lose()

    def _ask(
        self, kind: CommandType, objects: Sequence[Tlv] = (), qualifier: int = 0
    ) -> Task[TerminalResponse]:
        device = channel_device(self._number)
        return _ask(ProactiveCommand.build(kind, *objects, qualifier=qualifier, destination=device))

    def _on_event(self, event: Event, envelope: Envelope) -> None:
        if event is Event.DATA_AVAILABLE:
            self._toolkit.when_idle(self._receive(envelope.find(Tag.CHANNEL_DATA_LENGTH)))
        elif not (envelope.find(Tag.CHANNEL_STATUS) or b"\0")[0] & LINK_ESTABLISHED:
            self._toolkit.when_idle(self.give_up())

    def _receive(self, left: bytes | None) -> Task[None]:
        data = b""
        while self.is_open and left and left[0]:
            wanted = required(Tag.CHANNEL_DATA_LENGTH, left[0])
            response = yield from self._ask(CommandType.RECEIVE_DATA, [wanted])
            if not (response.is_successful and (piece := response.find(Tag.CHANNEL_DATA))):
                break
            data, left = data + piece, response.find(Tag.CHANNEL_DATA_LENGTH)
        if data and self.user:
            yield from self.user.take(data)


class Timer:
    """Borrows a timer of the terminal's that no applet has. `expire` runs when the card is idle."""

    def __init__(self, toolkit: ToolkitRuntime, expire: Callable[[], Task[None]]) -> None:
        self._toolkit = toolkit
        self._expire = expire
        self._number: int | None = None

    def start(self, duration: bytes) -> Task[bool]:
        """Say whether the timer runs. One that is running already is left alone."""
        if self._number is None:
            taken = self._of_applets() | self._toolkit.own_timers.keys()
            if free := [number for number in TIMERS if number not in taken]:
                value = required(Tag.TIMER_VALUE, duration)
                if (yield from _manage(free[-1], _START, value)).is_successful:
                    self._number = free[-1]
                    self._toolkit.own_timers[self._number] = self._on_expiry
        return self._number is not None

    def stop(self) -> Task[None]:
        number, self._number = self._number, None
        if number is not None:
            del self._toolkit.own_timers[number]
            if number not in self._of_applets():
                yield from _manage(number, _DEACTIVATE)

    def _of_applets(self) -> set[int]:
        return {number for entry in self._toolkit.registry.entries for number in entry.timers}

    def _on_expiry(self) -> None:
        self._number = None
        self._toolkit.when_idle(self._expire())


def _manage(timer: int, action: int, *objects: Tlv) -> Task[TerminalResponse]:
    identifier = required(Tag.TIMER_IDENTIFIER, timer)
    kind = CommandType.TIMER_MANAGEMENT
    return _ask(ProactiveCommand.build(kind, identifier, *objects, qualifier=action))
