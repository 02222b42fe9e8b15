"""One command packet and what came of it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import Pattern, show
from uicctest.codec.ota.packet import PorStatus, ResponsePacket, describe_status, read_response
from uicctest.codec.ota.script import (
    ResponseTag,
    ScriptResponse,
    Template,
    read_compact_response,
    read_expanded_response,
)
from uicctest.codec.ota.security import PorMode
from uicctest.codec.status import Sw, is_success
from uicctest.codec.tlv import tlv
from uicctest.errors import CardFault, NotApplicable, UsageError
from uicctest.terminal.ota.bearer import Bearer, Silence
from uicctest.terminal.ota.compact_over_http import TranslatedResponse
from uicctest.terminal.ota.flaws import SMALLEST_BUFFER, flaw_of_outcome, flaw_of_por
from uicctest.terminal.ota.room import parts_of, too_long
from uicctest.terminal.ota.script import describe_outcome
from uicctest.terminal.ota.sender import PROMISES, Packet

_LIKELY_CAUSES: dict[int, str] = {
    PorStatus.CHECKSUM_FAILED: "Check the key set's keys in the profile.",
    PorStatus.COUNTER_LOW: "The card is ahead: raise the key set's counter in the profile.",
    PorStatus.COUNTER_HIGH: "The card takes only the value after its own.",
    PorStatus.CIPHERING_ERROR: "Check the key set's KIc key in the profile.",
    PorStatus.UNIDENTIFIED_SECURITY_ERROR: (
        "Cards answer so to a wrong key or key version, a used counter, or an SPI they do not take."
        " A card that knows its algorithm implicitly needs the key set's implicit_algorithm = true."
    ),
    PorStatus.TAR_UNKNOWN: "Check the target's TAR.",
    PorStatus.INSUFFICIENT_SECURITY_LEVEL: "The target wants a stronger SPI.",
}


def _fits(start: str, expected: Pattern) -> bool:
    """An open pattern, such as `01 90 00 E0 ...`, may end before the data that came."""
    _, _, data = expected.digits.partition("9000")
    return start in expected.digits or bool(expected.open_ended and data and start.startswith(data))


@dataclass(slots=True, eq=False)
class Exchange:
    packet: Packet
    bearer: Bearer
    por: ResponsePacket | None = None
    promise: ResponsePacket | None = None
    """An earlier response, which said that the real one would follow."""
    is_examined: bool = False
    """Whether an expectation has looked at the PoR's status, or at its absence."""
    is_outcome_examined: bool = False
    """Whether an expectation has looked at the whole response, or has failed over it."""
    examined_statuses: set[int] = field(default_factory=set)
    """The index of each of the script's responses whose status word a step has expected."""
    silence: Silence | None = None
    """What the card did while no PoR came."""
    flaw: str = ""
    """How a response that is this packet's departs from the standard."""
    is_too_long: bool = False
    """Whether the card has refused the packet for its size."""
    is_worth_repeating: bool = False
    """Whether its refusal has taught the sender a better counter or SPI."""

    @property
    def is_due(self) -> bool:
        """Whether the card owes a response."""
        mode = self.packet.header.spi.por_mode
        return self.por is None and (mode is PorMode.ALWAYS or self.promise is not None)

    def accept(self, raw: bytes | ResponsePacket) -> ResponsePacket:
        """Take a response, or raise `CodecError` if it is not a valid one to this packet."""
        packet, header = self.packet, self.packet.header
        por = (
            read_response(raw, header, packet.keys, packet.framing)
            if isinstance(raw, bytes)
            else raw
        )
        if por.tar != header.tar:
            raise CodecError(f"its TAR is {show(por.tar)}, not {show(header.tar)}")
        # After a security error the card may not know the counter (TS 102 225 4.1).
        must_echo = header.spi.counter_mode and por.status in (PorStatus.OK, *PROMISES)
        if must_echo and not por.is_unsecured and por.counter != packet.sent_counter:
            raise CodecError(f"its counter is {por.counter:010X}, not {packet.sent_counter:010X}")
        self.flaw = self.flaw or flaw_of_por(packet, por, raw)
        if por.status in PROMISES:
            self.promise = por
        else:
            self.por = por
        return por

    def required_por(self) -> ResponsePacket:
        if self.por is None:
            raise CardFault(self._missing(), subject="The PoR", expected="a PoR", actual="none")
        if self.flaw:
            self.is_examined = self.is_outcome_examined = True
            raise CardFault(self._invalid())
        return self.por

    def response_data(self) -> bytes:
        """Return the additional response data of a PoR that says OK."""
        por = self.required_por()
        if por.status != PorStatus.OK:
            self.skip_if_too_long()
            raise CardFault(
                f"The card refused the packet: {explain(por)}",
                subject="The PoR",
                expected="success",
                actual=f"PoR status {describe_por(por)}",
            )
        return por.data

    def skip_if_too_long(self) -> None:
        if self.is_too_long:
            raise too_long(parts_of(len(self.packet.raw)))

    def skip_if_cut_short(self, expected: Iterable[Pattern]) -> None:
        """Skip the test if the card's buffer has cut off data that begins as expected."""
        data = self.response_data()
        if self.packet.script is None or len(data) < SMALLEST_BUFFER:
            return
        try:
            last = self.outcome().responses[-1]
        except (CardFault, IndexError):
            return
        start = last.data.hex().upper()
        if last.sw == Sw.MORE_DATA_AVAILABLE and any(_fits(start, each) for each in expected):
            self.is_outcome_examined = True
            raise NotApplicable(
                f"the card's response buffer cuts the response at {len(data)} bytes, with 62 F1, "
                "as TS 102 226 5.1.1 and 5.2.2 allow."
            )

    def outcome(self) -> ScriptResponse:
        if self.packet.script is None:
            raise UsageError("The latest packet was not sent as a script; use Expect Response.")
        data = self.response_data()
        try:
            outcome = self.packet.script.read_response(data)
        except CodecError as error:
            raise CardFault(f"The script's response cannot be read: {error}.") from None
        if flaw := flaw_of_outcome(self.packet.script, data, outcome):
            raise CardFault(
                f"The script's response is not valid: {flaw}. It says: {describe_outcome(outcome)}."
            )
        return outcome

    def describe_data(self, data: bytes) -> str:
        """Return response data as hex, with its meaning if it answers a script."""
        shown = show(data) or "nothing"
        if self.packet.script is None or not data:
            return shown
        try:
            return f"{shown} ({describe_outcome(self.packet.script.read_response(data))})"
        except CodecError as error:
            return f"{shown} ({error})"

    def loose_end(self) -> str | None:
        """Name what went wrong here without any expectation having looked at it."""
        if self.por is None:
            return self._missing() if self.is_due and not self.is_examined else None
        if self.flaw or self.por.status != PorStatus.OK:
            refusal = f"A packet was refused, and no step expected it: {explain(self.por)}"
            return None if self.is_examined else self._invalid() if self.flaw else refusal
        if isinstance(self.por, TranslatedResponse) and self.por.left_out:
            return (
                f"A script failed before its last command: {'; '.join(self.por.left_out)}. "
                "To expect that, end the script there."
            )
        if self.is_outcome_examined:
            return None
        if self.packet.script is None:
            return _failure_in(self.por.data) if self.packet.is_for_target else None
        try:
            outcome = self.outcome()
        except CardFault as fault:
            return str(fault)
        endings = self.packet.script.abnormal_endings(outcome)
        unexpected = [f" {endings[n]}." for n in endings if n not in self.examined_statuses]
        if outcome.error is None and not unexpected:
            return None
        text = f"A script failed, and no step expected it: {describe_outcome(outcome)}."
        return text + "".join(unexpected if len(outcome.responses) > 1 else ())

    @contextmanager
    def examining(self) -> Iterator[None]:
        """A fault that an expectation reports is not reported again when the test ends."""
        try:
            yield
        except CardFault:
            self.is_outcome_examined = True
            raise

    def note_examined(self, size: int) -> None:
        """An expectation has matched the first `size` bytes of the response data."""
        data, script = self.response_data(), self.packet.script
        if script is None or size >= len(data):
            self.is_outcome_examined = True
        elif not script.is_expanded:
            self.examined_statuses |= {0} if size > 1 else set()  # after the count (table 5.1)
        else:
            outcome = self.outcome()
            end = len(data) - 2 * (outcome.executed is None) - 3 * (outcome.error is not None)
            for index, response in reversed(list(enumerate(outcome.responses))):
                if size > end - len(response.status):
                    self.examined_statuses.add(index)
                end -= len(tlv(ResponseTag.R_APDU, bytes(response)))

    def _invalid(self) -> str:
        return f"The PoR is not valid: {self.flaw}."

    def _missing(self) -> str:
        header = self.packet.header
        text = f"No PoR came for the packet to TAR {show(header.tar)}"
        if self.promise:
            text += f", although status {describe_status(self.promise.status)} promised one"
        elif header.spi.por_mode is PorMode.NONE:
            text += f", whose SPI {show(header.spi.octets)} asks for none"
        return f"{text}. {self.silence or ''}".rstrip()


def _failure_in(data: bytes) -> str | None:
    """A script that a suite has sent as plain data is known only by its response."""
    is_expanded = bool(data) and data[0] in (Template.RESPONSE, Template.INDEFINITE_RESPONSE)
    try:
        outcome = read_expanded_response(data) if is_expanded else read_compact_response(data)
    except CodecError:
        return None
    statuses = [each.sw for each in outcome.responses if each.sw1 >> 4 in (0x6, 0x9)]
    if outcome.error is None and all(map(is_success, statuses)):
        return None
    return f"A script failed, and no Expect Response expected it: {describe_outcome(outcome)}."


def describe_por(por: ResponsePacket) -> str:
    return describe_status(por.status) + (", unauthenticated" if por.is_unsecured else "")


def explain(por: ResponsePacket) -> str:
    return f"PoR status {describe_por(por)}. {_LIKELY_CAUSES.get(por.status, '')}".rstrip()
