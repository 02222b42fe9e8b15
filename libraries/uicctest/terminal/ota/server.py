"""Sends command packets and pairs each with its proof of receipt."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial

from uicctest.codec.apdu import Command
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import show
from uicctest.codec.ota.packet import Framing, PorStatus, ResponsePacket
from uicctest.codec.ota.script import ScriptResponse
from uicctest.codec.ota.sealing import ChecksumError, CipheringError
from uicctest.codec.ota.security import PorMode
from uicctest.errors import CardFault, Kind, Problem, UsageError
from uicctest.terminal.ota.bearer import Bearer, Effort, ScriptBearer
from uicctest.terminal.ota.counters import MAX_GUESSES
from uicctest.terminal.ota.exchange import Exchange, describe_por, explain
from uicctest.terminal.ota.key_guard import KeysRejected
from uicctest.terminal.ota.room import Room
from uicctest.terminal.ota.script import Script
from uicctest.terminal.ota.sender import DEFAULT_SECURITY, Packet, Security, Sender

MAX_RESPONSES = 16
"""How many response packets are read in search of one."""
_IF_ONLY_DIRECT = ' If it takes applets only by SCP02 or SCP03, state managed_by, such as "scp03".'


class UnknownTarget(UsageError):
    """A target that the library itself needs has never answered."""

    kind = Kind.PROFILE


class OtaServer:
    def __init__(self, sender: Sender, bearer: ScriptBearer) -> None:
        self.sender = sender
        self.bearer = bearer
        """The bearer of scripts."""
        self.rooms: dict[Framing, Room] = defaultdict(Room)
        self.before_script: Callable[[], object] = lambda: None
        """It may send packets, so it runs before a suite's script takes its counter value."""
        self._journal = sender.journal
        self._in_delivery: Packet | None = None
        self._known_tars: set[bytes] = set()
        self._exchanges: list[Exchange] = []
        self._latest: Exchange | None = None

    def run(
        self,
        commands: Iterable[Command | bytes],
        to: str | bytes,
        security: Security = DEFAULT_SECURITY,
    ) -> ScriptResponse:
        """Run a compact script of the library's own; fail unless its PoR comes and says OK.

        Proactive commands that come after the PoR are left waiting.
        """
        exchange = self.ask(Script.compact(commands), to, security)
        packet = exchange.packet
        if exchange.is_due and not exchange.promise and packet.framing is Framing.SMS:
            self.rooms[packet.framing].note_dropped(len(packet.raw))
        tar = packet.header.tar
        if exchange.por and exchange.por.status != PorStatus.TAR_UNKNOWN:
            self._known_tars.add(tar)
        elif exchange.por and packet.is_for_target and tar not in self._known_tars:
            raise UnknownTarget(
                f"The card has no TAR {show(tar)}. Check the profile's targets."
                + (_IF_ONLY_DIRECT if to == "ram" else "")
            )
        return exchange.outcome()

    def ask(self, script: Script, to: str | bytes, security: Security) -> Exchange:
        """Send a script of the library's own, and do all that it takes to get its PoR."""

        def send() -> Exchange:
            packet = self._pack(script, to, security, Effort.ANSWER_ALL)
            return self.exchange(packet, self.bearer, partial(self.bearer.deliver, packet))

        return self.adapting(send)

    def adapting(self, send: Callable[[], Exchange]) -> Exchange:
        """Call `send` again while the card's refusal shows a better counter or SPI."""
        exchange = send()
        for _ in range(MAX_GUESSES + 1):
            if not exchange.is_worth_repeating:
                break
            self._forget(exchange)
            self._journal.note("The packet is sent again, with the counter that the card wants.")
            exchange = send()
        return exchange

    def script_size(self) -> int:
        """Return how long a script of the library's own should be at most."""
        return self.rooms[self.bearer.framing].script_size

    def exchange(self, packet: Packet, bearer: Bearer, deliver: Callable[[], object]) -> Exchange:
        """Send a packet of the library's own, and do all that it takes to get its PoR."""
        latest = self._latest
        try:
            exchange = self._start(packet, bearer, deliver)
            try:
                self._collect(exchange, Effort.ANSWER_ALL)
            finally:
                self._forget(exchange)
        finally:
            self._latest = latest
        return exchange

    def send_script(
        self, script: Script, to: str | bytes, security: Security = DEFAULT_SECURITY
    ) -> Exchange:
        self.before_script()
        return self.adapting(
            lambda: self.send(self._pack(script, to, security, Effort.FETCH), self.bearer)
        )

    def send(
        self, packet: Packet, bearer: Bearer, deliver: Callable[[], object] | None = None
    ) -> Exchange:
        """Send a packet of the suite's, and take its PoR if nothing comes before that.

        `deliver` takes the place of the bearer's usual way.
        """
        exchange = self._start(packet, bearer, deliver or partial(bearer.deliver, packet))
        self._collect(exchange, Effort.NONE)
        if exchange.por is None and packet.header.spi.por_mode is not PorMode.NONE:
            effort = bearer.effort_due(packet)
            self._collect(exchange, Effort.POLL if effort and exchange.promise else effort)
        return exchange

    def note_busy(self) -> None:
        """After `93 00` the card has not seen the packet, so its counter has not moved."""
        if self._in_delivery:
            self.sender.note_undelivered(self._in_delivery)

    def forget_latest(self) -> None:
        """The suite has sent a message that is no packet of this server's."""
        self._latest = None

    @property
    def latest(self) -> Exchange | None:
        """The suite's latest exchange as it stands. Reading it does not count as a check."""
        return self._latest

    def examine(self, effort: Effort | None = None) -> Exchange:
        """Return the suite's latest exchange, once its PoR has had every chance to come."""
        if (exchange := self._latest) is None:
            raise UsageError(
                "There is no PoR to check: the latest message was no packet of the library's. "
                "Expect Status and Expect Data check a command's own answer, and Expect Result "
                "a call of the probe."
            )
        exchange.is_examined = True
        if effort is None:
            is_asked = exchange.packet.header.spi.por_mode is not PorMode.NONE
            effort = Effort.POLL if is_asked else Effort.FETCH
        self._collect(exchange, effort)
        return exchange

    def take_loose_ends(self) -> list[Problem]:
        problems: list[Problem] = []
        try:
            for exchange in self._exchanges:
                # Look before the keys are blamed: a proactive command may be in the PoR's way.
                is_in_doubt = exchange is self._latest and self._may_be_rejected(exchange)
                self._collect(exchange, Effort.POLL if is_in_doubt else Effort.NONE)
                self._judge_silence(exchange)
        except (CardFault, KeysRejected) as fault:
            problems.append(fault)
        problems += filter(None, (exchange.loose_end() for exchange in self._exchanges))
        self.forget_all()
        return problems

    def forget_all(self) -> None:
        self._exchanges.clear()
        self._latest = None

    def _pack(self, script: Script, to: str | bytes, security: Security, effort: Effort) -> Packet:
        self.sender.codes.prepare_script(script.codes)
        return self.bearer.pack(script, to, security, effort)

    def _start(self, packet: Packet, bearer: Bearer, deliver: Callable[[], object]) -> Exchange:
        while (earlier := bearer.next_response(Effort.NONE)) is not None:
            self._pair(earlier, bearer)
        if (latest := self._latest) and self._may_be_rejected(latest):
            self._collect(latest, Effort.POLL)  # so that no second packet has the same wrong keys
        with self.sender.codes.delivering(packet.presented_codes):
            self._journal.note(packet.description)
            self._in_delivery = packet
            try:
                deliver()
            finally:
                self._in_delivery = None
        self._latest = Exchange(packet, bearer)
        self._exchanges.append(self._latest)
        return self._latest

    def _collect(self, exchange: Exchange, effort: Effort) -> None:
        for _ in range(MAX_RESPONSES):
            if exchange.por is not None:
                return
            if (raw := exchange.bearer.next_response(effort)) is None:
                if exchange is self._latest and (effort or not exchange.silence):
                    exchange.silence = exchange.bearer.explain_silence(exchange.packet)
                    if effort >= Effort.POLL:
                        self._judge_silence(exchange)
                return
            self._pair(raw, exchange.bearer)
        raise CardFault(f"The card sent {MAX_RESPONSES} response packets, but not the final one.")

    def _pair(self, raw: bytes | ResponsePacket, bearer: Bearer) -> None:
        """Give a response to the latest packet that it fits."""
        faults = []
        for exchange in reversed(self._exchanges):
            is_asked = exchange.packet.header.spi.por_mode is not PorMode.NONE
            is_open = exchange.por is None and exchange.bearer is bearer
            if not (is_open and (is_asked or exchange is self._latest)):
                continue
            try:
                por = exchange.accept(raw)
            except CodecError as error:
                faults.append((exchange, error))
                continue
            data = f"\nResponse data: {exchange.describe_data(por.data)}" if por.data else ""
            fields = f"TAR {show(por.tar)}, CNTR {por.counter:010X}"
            self._journal.note(f"PoR: status {describe_por(por)}, {fields}{data}")
            self._note_codes(exchange)
            self._note_size(exchange, por.status)
            exchange.is_worth_repeating = self.sender.learn(exchange.packet, por.status)
            if not exchange.is_worth_repeating:
                self._judge_keys(exchange, por.status, explain(por))
            return
        if faults:
            exchange, reason = faults[0]
            exchange.is_examined = True
            shown = show(raw if isinstance(raw, bytes) else raw.data)
            message = self._journal.redact(f"The PoR is not valid: {reason}.\n{shown}")
            if isinstance(reason, ChecksumError | CipheringError):
                self._judge_keys(exchange, None, message)
            raise CardFault(message)

    def _note_size(self, exchange: Exchange, status: int) -> None:
        room, size = self.rooms[exchange.packet.framing], len(exchange.packet.raw)
        if status == PorStatus.OK:
            room.note_taken(size)
        elif status == PorStatus.INSUFFICIENT_MEMORY:
            exchange.is_too_long = room.note_refused(size)

    def _note_codes(self, exchange: Exchange) -> None:
        packet, por = exchange.packet, exchange.por
        if por is None or not (codes := packet.presented_codes):
            return
        if por.status != PorStatus.OK:
            self.sender.codes.note_not_executed(codes)
        elif packet.script:
            with suppress(CodecError):  # the guard then asks the card for its attempts
                outcome = packet.script.read_response(por.data)
                self.sender.codes.note_outcome(codes, packet.script.items, outcome)

    def _forget(self, exchange: Exchange) -> None:
        self._exchanges = [other for other in self._exchanges if other is not exchange]

    def _judge_silence(self, exchange: Exchange) -> None:
        if self._may_be_rejected(exchange):
            self._judge_keys(exchange, None, f"No PoR came. {exchange.silence}")

    def _may_be_rejected(self, exchange: Exchange) -> bool:
        """Say whether the card is silent on a packet whose keys it has not accepted yet."""
        packet = exchange.packet
        is_dropped = (
            bool(exchange.silence and exchange.silence.may_be_dropped) and not exchange.promise
        )
        is_owed = is_dropped and exchange.is_due and packet.is_for_target and bool(packet.key_set)
        return is_owed and self.sender.guard.is_rejection(packet.key_set, packet.header.spi, None)

    def _judge_keys(self, exchange: Exchange, status: int | None, evidence: str) -> None:
        guard, packet = self.sender.guard, exchange.packet
        if packet.key_set and status == PorStatus.OK:
            guard.accept(packet.key_set, packet.header.spi)
        elif packet.key_set and guard.is_rejection(packet.key_set, packet.header.spi, status):
            self._forget(exchange)
            raise guard.reject(packet.key_set, evidence)
