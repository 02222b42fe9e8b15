"""Lets time pass: the phone's timers expire and it polls, in the order of their moments.

Time stands still while the card has a command for the test. The rest of it passes once that
proactive session has ended, so that a test meets each command, and none is answered unseen.
"""

from __future__ import annotations

from datetime import timedelta
from typing import TYPE_CHECKING

from uicctest.codec.cat.values import SECOND, show_time
from uicctest.codec.status import Sw, is_success
from uicctest.errors import CardFault, CommandRefused, UsageError
from uicctest.terminal.toolkit.clock import Timer

if TYPE_CHECKING:
    from uicctest.terminal.toolkit.proactive import ProactiveTerminal

MAX_STIMULI = 10_000
"""The most polls and expirations in one span of time: more than three days of the usual polls."""
MAX_BUSY_ANSWERS = 60


class PassingTime:
    def __init__(self, terminal: ProactiveTerminal) -> None:
        self._terminal = terminal
        self._clock = terminal.clock
        self._end: timedelta | None = None
        self._polls = True
        self._stimuli = self._busy_answers = 0
        self._after_session: list[Timer] = []
        """The expired timers for which the card was too busy (TS 102 223 7.4.1)."""

    def begin(self, time: timedelta, polls: bool) -> None:
        interval = self._clock.poll_interval
        if polls and self._is_polling and interval and time / interval > MAX_STIMULI:
            raise UsageError(
                f"The phone would poll {time // interval:,} times, once in {show_time(interval)}, "
                f"but the limit is {MAX_STIMULI:,}. Let less time pass, or give poll=False."
            )
        for timer in self._clock.timers.values():
            if timer.is_of_bearer:
                self._terminal.link.journal.note(
                    f"Timer {timer.identifier.hex()} is left to the bearer, and does not expire."
                )
        self._end = (self._clock.now if self._end is None else self._end) + time
        self._polls, self._stimuli, self._busy_answers = polls, 0, 0
        self.go_on()

    def stop(self) -> None:
        """Drop the time that is left, and count the poll interval from now."""
        self._clock.note_poll()
        self._end, self._after_session = None, []

    def go_on(self) -> None:
        """Send what falls due, until the time is over or the card announces a command."""
        if not self._terminal.in_session:
            self._after_session = []
        try:
            while self._end is not None and not self._terminal.is_waiting:
                if not self._send_next(self._end):
                    self._clock.move_to(self._end)
                    self._end = self._end if self._after_session else None
                    return
        except BaseException:
            self.stop()
            raise

    @property
    def _is_polling(self) -> bool:
        return self._terminal.profile is not None

    def _send_next(self, end: timedelta) -> bool:
        clock = self._clock
        if not self._polls:
            clock.note_poll()
        timers = (
            each
            for each in clock.timers.values()
            if not each.is_of_bearer and each not in self._after_session
        )
        timer = min(timers, key=lambda each: each.due, default=None)
        poll = clock.next_poll if self._polls and self._is_polling else None
        if timer and timer.due <= end and (poll is None or timer.due <= poll):
            self._reach(timer.due)
            self._expire(timer)
        elif poll is not None and poll <= end:
            self._reach(poll)
            self._poll()
        else:
            return False
        return True

    def _reach(self, moment: timedelta) -> None:
        self._stimuli += 1
        if self._stimuli > MAX_STIMULI:
            raise UsageError(
                f"The phone has sent {MAX_STIMULI:,} polls and timer expirations, which is the "
                "limit. Let less time pass at once."
            )
        self._clock.move_to(moment)

    def _poll(self) -> None:
        with self._terminal.link.journal.housekeeping():  # there may be thousands
            reply = self._terminal.send_status()
        if not is_success(reply.sw):
            raise CommandRefused("The STATUS of a poll", reply.sw)
        self._clock.note_poll()

    def _expire(self, timer: Timer) -> None:
        terminal, name = self._terminal, f"The expiration of timer {timer.identifier.hex()}"
        reply = terminal.send_envelope(self._clock.expiration(timer.identifier))
        if is_success(reply.sw):
            self._busy_answers = 0
        elif reply.sw != Sw.TOOLKIT_BUSY:
            raise CommandRefused(name, reply.sw)
        elif terminal.in_session:
            self._after_session.append(timer)
        else:
            self._busy_answers += 1
            if self._busy_answers == MAX_BUSY_ANSWERS:
                raise CardFault(f"{name} was answered with 93 00 (busy) {MAX_BUSY_ANSWERS} times.")
            timer.due = self._clock.now + SECOND
