"""Commands to the card, with the transport's procedures resolved (TS 102 221 clause 7.3)."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from uicctest.adapters.card import Card
from uicctest.adapters.python import raised_by_card_object
from uicctest.codec.apdu import (
    GSM_CLASS,
    PIN_INSTRUCTIONS,
    Command,
    Ins,
    Response,
    class_on_channel,
    instruction_name,
)
from uicctest.codec.frozen import frozen
from uicctest.codec.hexstring import show
from uicctest.codec.selection import BY_NAME
from uicctest.codec.status import Sw, describe, is_success, is_warning
from uicctest.errors import CardFault, CardUnavailable, NoAnswer, UsageError
from uicctest.terminal.codes.watch import CodeWatch
from uicctest.terminal.journal import HIDDEN, MASK, Journal
from uicctest.terminal.recording import CardReset, Transfer

MAX_GET_RESPONSES = 300
"""Enough for 64 KB of response data."""

MAX_LOST_ANSWERS = 5
"""So many, with no test between them that lost none, stop the run."""

SECRET_INSTRUCTIONS = PIN_INSTRUCTIONS | {Ins.PUT_KEY}

_DATA_WAITS = (0x61, 0x9F, 0x9E)
_MAY_ANSWER_WITH_DATA = frozenset(
    {Ins.SELECT, Ins.SEARCH_RECORD, Ins.RETRIEVE_DATA, Ins.INCREASE}
    | {Ins.ENVELOPE, Ins.AUTHENTICATE, Ins.STATUS}  # with data, F2 is GET STATUS
)


@frozen
class Reply(Response):
    """A command's outcome after any GET RESPONSE.

    `sw` is the last status word, but a warning or `9E XX` on the command itself is kept.
    `first_sw` is the command's own.
    """

    first_sw: int = Sw.OK


def _returned_by(method: str, answer: object) -> bytes:
    """A user's card object may return anything; `bytes(0x9000)` would be that many zeros."""
    if not isinstance(answer, bytes | bytearray | memoryview):
        raise UsageError(f"The card object's {method}() must return bytes.")
    return bytes(answer)


class Link:
    """One card, as the terminal's transport layer sees it."""

    def __init__(self, card: Card, journal: Journal) -> None:
        self.card = card
        self.journal = journal
        self.codes = CodeWatch.without_profile()
        self.hides_replies = False
        self.is_lost = False
        """Whether the card has been out of reach."""
        self.is_gsm = False
        """Whether the terminal's own commands use class A0 (TS 51.011)."""
        self.atr: bytes | None = None
        self.aid: bytes | None = None
        """The application that is known to be active on the basic channel."""
        self.last: Reply | None = None
        """The outcome of the suite's latest command."""
        self.is_used = False
        """Whether the running test has reset the card or sent it anything."""
        self.waiting_proactive: int | None = None
        """SW2 of a `91 XX` whose command has not been fetched."""
        self.before_command: list[Callable[[], None]] = []
        """Called before each command or reset that is not housekeeping."""
        self.before_reset: list[Callable[[], None]] = []
        """Called before each reset that is asked for, housekeeping included."""
        self.after_reset: list[Callable[[], None]] = []
        self.before_exchange: list[Callable[[bytes], None]] = []
        """Called with each command before it is sent, housekeeping included."""
        self.after_exchange: list[Callable[[bytes, Response], None]] = []
        """Called with each command as it was sent and its response, housekeeping included."""
        self.lost_answers: list[Exception] = []
        """Why commands had no answer. The card was reset after each, so the test cannot pass."""
        self._lost_in_a_row = 0
        self._has_test_lost_one = False
        self._is_housekeeping = False

    @contextmanager
    def housekeeping(self) -> Iterator[None]:
        """Exchange commands of the library's own, leaving `last` to the suite."""
        last, outer = self.last, self._is_housekeeping
        self._is_housekeeping = True
        try:
            with self.journal.housekeeping():
                yield
        finally:
            self.last, self._is_housekeeping = last, outer

    @property
    def is_housekeeping(self) -> bool:
        return self._is_housekeeping

    def begin_test(self) -> None:
        if self.is_used and not self._has_test_lost_one:
            self._lost_in_a_row = 0
        self.last, self.is_used, self._has_test_lost_one = None, False, False
        self.codes.guard.begin_test()

    def take_lost_answers(self) -> list[Exception]:
        lost, self.lost_answers = self.lost_answers, []
        return lost

    @contextmanager
    def keeping_last(self) -> Iterator[None]:
        """Look at the card in full view of the log, but leave `last` to the suite."""
        last = self.last
        try:
            yield
        finally:
            self.last = last

    @contextmanager
    def secret_replies(self) -> Iterator[None]:
        """Keep response data out of the log: it holds keys."""
        self.hides_replies = True
        try:
            yield
        finally:
            self.hides_replies = False

    def class_byte(self, uicc_class: int) -> int:
        """Return the class in which to send a command that a UICC takes in `uicc_class`."""
        return GSM_CLASS if self.is_gsm else uicc_class

    def reset(self) -> bytes:
        self._announce()
        for prepare in self.before_reset:
            prepare()
        return self._reset()

    def send(self, command: Command, *, secret: bool = False) -> Reply:
        """Send `command` and collect its response data. `secret` keeps its data out of the log."""
        self._announce()
        first = self._transmit(self._frame(command), secret)
        if first.sw1 == 0x6C and not command.data:
            first = self._transmit(self._frame(replace(command, le=first.sw2)))
        data, latest = first.data, first
        if self._warning_may_hide_data(command, first):
            latest = self._get_response(command, 0)
            data = latest.data
        for _ in range(MAX_GET_RESPONSES):
            if latest.sw1 not in _DATA_WAITS:
                break
            latest = self._get_response(command, latest.sw2)
            data += latest.data
        if latest.sw1 in _DATA_WAITS:
            raise CardFault(f"{command.name}: data still waits after {MAX_GET_RESPONSES} fetches")
        keeps_own = is_warning(first.sw) or (first.sw1 == 0x9E and is_success(latest.sw))
        self.last = Reply(data, first.sw if keeps_own else latest.sw, first.sw)
        return self.last

    def send_raw(self, apdu: bytes) -> Reply:
        """Send exactly these bytes, and nothing after them."""
        self._announce()
        response = self._transmit(apdu)
        self.last = Reply(response.data, response.sw, response.sw)
        return self.last

    def _announce(self) -> None:
        self.last = None  # a command that fails must not leave an older answer to be checked
        self.is_used = True
        self.prepare_for_command()

    def prepare_for_command(self) -> None:
        """Do now what would be done before the suite's next command."""
        if not self._is_housekeeping:
            for prepare in self.before_command:
                prepare()

    def _reset(self) -> bytes:
        try:
            self.atr = _returned_by("reset", self.card.reset())
        except CardUnavailable:
            self.is_lost = True
            raise
        self.last = self.waiting_proactive = self.aid = None
        self.journal.note(f"Reset, ATR {show(self.atr)}")
        self.journal.meter.resets += 1
        if self.journal.events is not None:
            self.journal.events.append(CardReset(self, self.atr))
        self.codes.forget_session()
        for forget in self.after_reset:
            forget()
        return self.atr

    def _start_over(self, cause: Exception) -> None:
        """Reset the card after a lost answer, or stop the run. No command is ever sent again."""
        self._lost_in_a_row += 1
        self._has_test_lost_one = True
        said = raised_by_card_object(cause) or "The card was mute."
        if self._lost_in_a_row >= MAX_LOST_ANSWERS:
            self.is_lost = True
            raise CardUnavailable(
                f"{MAX_LOST_ANSWERS} commands have had no answer, so the run stops. {said} "
                "Check the card's contacts, the reader and its connection."
            ) from cause
        try:
            self._reset()
        except CardUnavailable:
            raise
        except Exception as error:
            self.is_lost = True
            raise CardUnavailable(
                f"{said} A reset failed too. Mend the connection to the card, and run again."
            ) from error
        self.lost_answers.append(cause)

    def _frame(self, command: Command) -> bytes:
        if not getattr(self.card, "uses_t1", False):
            return command.for_t0()
        if command.data and command.cla != GSM_CLASS and self._is_case_4(command):
            return bytes(replace(command, le=command.le or 0))
        return bytes(command)

    @staticmethod
    def _is_case_4(command: Command) -> bool:
        if command.le is not None:
            return True
        no_data_asked = command.ins == Ins.SELECT and command.p2 & 0x0C == 0x0C
        return command.ins in _MAY_ANSWER_WITH_DATA and not no_data_asked

    def _warning_may_hide_data(self, command: Command, response: Response) -> bool:
        # TS 102 221 7.3.1.1.4: on T=0, a warning takes the place of 61 XX.
        return (
            is_warning(response.sw)
            and command.ins not in PIN_INSTRUCTIONS  # their 63 CX counts attempts
            and bool(command.data)
            and not response.data
            and self._is_case_4(command)
            and not getattr(self.card, "uses_t1", False)
        )

    def _get_response(self, command: Command, length: int) -> Response:
        is_gsm = command.cla & 0xF0 == GSM_CLASS
        cla = command.cla if is_gsm else class_on_channel(0x00, command.channel)
        response = self._transmit(bytes((cla, Ins.GET_RESPONSE, 0, 0, length)))
        if response.sw1 == 0x6C:
            response = self._transmit(bytes((cla, Ins.GET_RESPONSE, 0, 0, response.sw2)))
        return response

    def _measured_transmit(self, apdu: bytes, ins: int, is_secret: bool) -> bytes:
        raw, start = b"", time.perf_counter()
        try:
            raw = _returned_by("transmit", self.card.transmit(apdu))
        finally:
            self.journal.meter.note_command(ins, time.perf_counter() - start)
            if self.journal.events is not None:
                self.journal.events.append(Transfer(self, apdu, raw, is_secret, self.hides_replies))
        return raw

    def _transmit(self, apdu: bytes, secret: bool = False) -> Response:
        if self.atr is None:
            self._reset()
        for prepare in self.before_exchange:
            prepare(apdu)
        self.codes.admit_command(apdu)
        ins = apdu[1] if len(apdu) > 1 else 0
        is_secret = len(apdu) > 5 and (secret or ins in SECRET_INSTRUCTIONS)
        shown = f"{show(apdu[:5])} {HIDDEN}" if is_secret else show(apdu)
        sent = f"{instruction_name(ins)}\n> {shown}"
        try:
            raw = self._measured_transmit(apdu, ins, is_secret)
        except Exception as error:
            self.is_lost |= isinstance(error, CardUnavailable)
            self.journal.note(f"{sent}\n< no answer")
            # The simulator raises NotImplementedError for what it lacks, and is still in step.
            if not isinstance(error, CardUnavailable | UsageError | NotImplementedError):
                self._start_over(error)
            raise
        if len(raw) < 2:
            self.journal.note(f"{sent}\n< {show(raw)}")
            silence = NoAnswer(
                f"Transport error: {instruction_name(ins)} was answered with {len(raw)} bytes, "
                "less than a status word. The card was reset."
            )
            self._start_over(silence)
            raise silence
        response = Response.parse(raw)
        data = f"{HIDDEN if self.hides_replies else show(response.data)} " if response.data else ""
        self.journal.note(f"{sent}\n< {data}{describe(response.sw)}")
        self.journal.trace(
            apdu[:5].ljust(len(apdu), MASK) if is_secret else apdu,
            raw[-2:].rjust(len(raw), MASK) if self.hides_replies else raw,
        )
        self.codes.note_response(apdu, response.sw)
        if apdu[:3] == bytes((0x00, Ins.SELECT, BY_NAME)):
            is_active = is_success(response.sw) or response.sw1 in _DATA_WAITS
            is_plain = len(apdu) > 5 and not apdu[3] & 0x43  # the first match, and no termination
            self.aid = apdu[5 : 5 + apdu[4]] if is_active and is_plain else None
        if response.sw1 == 0x91:
            self.waiting_proactive = response.sw2
        elif ins == Ins.FETCH and response.sw == Sw.OK:
            self.waiting_proactive = None
        for observe in self.after_exchange:
            observe(apdu, response)
        return response
