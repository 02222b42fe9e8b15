"""The phone's date, timers and polling (TS 102 223 6.4.6, 6.4.21). It moves only when told to."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from uicctest.codec.cat import (
    CommandType,
    Envelope,
    EnvelopeTag,
    ProactiveCommand,
    Tag,
    TerminalResponse,
    required,
)
from uicctest.codec.cat.values import (
    LONGEST_TIMER_VALUE,
    SECOND,
    read_duration,
    read_timer_value,
    timer_value,
)
from uicctest.codec.errors import CodecError

FIRST_DATE = datetime(2020, 1, 1, 12, tzinfo=UTC)
USUAL_POLL_INTERVAL = timedelta(seconds=30)  # TS 102 221 14.6.2, TS 51.011 11.2.8
TIMER_ACTION, START, DEACTIVATE, GET_VALUE = 0x03, 0x00, 0x01, 0x02  # TS 102 223 8.6
NO_TIME = timedelta(0)

_PROFILE_STATE_CHANGE = 0x09  # a qualifier of REFRESH


@dataclass(slots=True, eq=False)
class Timer:
    identifier: bytes
    started: timedelta
    due: timedelta
    is_of_bearer: bool = False
    """Whether the card started it for a bearer's channel. That bearer says when it expires."""


class Clock:
    """Its moments, such as `now`, count the time that has passed since it was made."""

    def __init__(self) -> None:
        self.now = NO_TIME
        self.date = FIRST_DATE
        self.timers: dict[bytes, Timer] = {}
        """Those that run, in the order of their start."""
        self.poll_interval: timedelta | None = USUAL_POLL_INTERVAL
        self._polled = NO_TIME

    @property
    def next_poll(self) -> timedelta | None:
        return None if self.poll_interval is None else self._polled + self.poll_interval

    def move_to(self, moment: timedelta) -> None:
        step = max(moment - self.now, NO_TIME)
        self.now += step
        self.date += step

    def remaining(self, identifier: bytes) -> timedelta | None:
        """Return what is left of a timer, rounded up to seconds, or None if it does not run."""
        timer = self.timers.get(identifier)
        return None if timer is None else max(-((self.now - timer.due) // SECOND), 0) * SECOND

    def expiration(self, identifier: bytes) -> Envelope:
        """Return the envelope of TS 102 223 7.4.2. A timer that does not run took one second."""
        timer = self.timers.get(identifier)
        taken = max(self.now, timer.due) - timer.started if timer else SECOND
        taken -= taken % SECOND
        return Envelope.build(
            EnvelopeTag.TIMER_EXPIRATION,
            required(Tag.TIMER_IDENTIFIER, identifier),
            required(Tag.TIMER_VALUE, timer_value(min(taken, LONGEST_TIMER_VALUE))),
        )

    def note_poll(self) -> None:
        self._polled = self.now

    def note_envelope(self, data: bytes) -> None:
        """A timer has ended once the card has taken its expiration, whoever sent that."""
        if self.timers and data[:1] == bytes((EnvelopeTag.TIMER_EXPIRATION,)):
            with suppress(CodecError):
                self.timers.pop(Envelope.parse(data).find(Tag.TIMER_IDENTIFIER) or b"", None)

    def note_success(self, command: ProactiveCommand, response: TerminalResponse) -> None:
        """Do what the phone has said that it did. A value that cannot be read is a `CodecError`."""
        match command.type:
            case CommandType.TIMER_MANAGEMENT:
                self._manage(command)
            case CommandType.POLL_INTERVAL:
                agreed = response.find(Tag.DURATION) or command.find(Tag.DURATION) or b""
                self.poll_interval, self._polled = read_duration(agreed), self.now
            case CommandType.POLLING_OFF:
                self.poll_interval = None
            case CommandType.REFRESH if command.qualifier == _PROFILE_STATE_CHANGE:
                self.timers.clear()

    def note_reset(self) -> None:
        self.timers.clear()
        self.poll_interval, self._polled = USUAL_POLL_INTERVAL, self.now

    def _manage(self, command: ProactiveCommand) -> None:
        identifier = command.find(Tag.TIMER_IDENTIFIER) or b""
        action = command.qualifier & TIMER_ACTION
        if action in (START, DEACTIVATE):
            self.timers.pop(identifier, None)
        if action == START:
            value = read_timer_value(command.find(Tag.TIMER_VALUE) or b"")
            self.timers[identifier] = Timer(identifier, self.now, self.now + max(value, SECOND))
