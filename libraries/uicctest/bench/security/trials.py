"""Sends a packet that would change a witness, and then a good one that reads it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import fields
from typing import TYPE_CHECKING

from uicctest.bench.security import ways
from uicctest.bench.security.routes import Route
from uicctest.bench.security.survey import Survey, spi_with
from uicctest.bench.security.ways import Delivery, InvalidPor
from uicctest.bench.security.witnesses import Witness
from uicctest.codec.frozen import frozen
from uicctest.codec.hexstring import show
from uicctest.codec.ota.packet import PorStatus, ResponsePacket
from uicctest.codec.ota.security import Integrity
from uicctest.errors import CannotRun, CardFault, Problem, UsageError, reworded
from uicctest.terminal.ota.exchange import Exchange, describe_por
from uicctest.terminal.ota.forgery import GENUINE, Forgery, forge
from uicctest.terminal.ota.sender import Security, one_byte

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench

_COUNTER_STEPS = ("+1", "+2", "+3", "+4")
"""Where the good packet looks for the counter. No trial packet is further ahead than three."""


@frozen
class Header:
    """Where a trial packet departs from its route's good one. These are keyword arguments."""

    spi1: bytes | None = None
    spi2: bytes | None = None
    counter: str | None = None
    spoil: str | None = None
    then_replay: bool = False


@frozen
class Trial:
    """What came of one packet."""

    subject: str
    por: ResponsePacket | None
    witness: Witness
    has_run: bool
    """Whether the witness has changed."""
    has_moved_counter: bool
    """Whether the card has taken the counter without a PoR that says OK."""

    @property
    def says_ok(self) -> bool:
        return self.por is not None and self.por.status == PorStatus.OK

    @property
    def is_accepted(self) -> bool:
        return self.says_ok or self.has_run

    @property
    def answer(self) -> str:
        return f"PoR status {describe_por(self.por)}" if self.por else "no PoR"

    def fault(self, expected: str, actual: str) -> CardFault:
        return CardFault.of_values(f"{self.subject}.", self.subject, expected, actual)


class Trials:
    def __init__(self, bench: Bench) -> None:
        self._bench = bench
        self.prepared: Survey | None = None
        self.failed_checksums = 0
        """How many packets of this run the card could not authenticate."""
        self._in_step: set[tuple[str, Witness]] = set()
        self._latest: Trial | None = None
        self._is_examined = True

    @property
    def survey(self) -> Survey:
        if self.prepared is None:
            raise UsageError("Use Prepare Security Trials first.")
        return self.prepared

    def take_loose_ends(self) -> list[Problem]:
        latest, is_examined = self._latest, self._is_examined
        self._latest, self._is_examined = None, True
        self._in_step.clear()
        if latest is None or is_examined:
            return []
        return [UsageError(f"{latest.subject}: no step checked what came of it.")]

    def examine(self) -> Trial:
        if self._latest is None:
            raise UsageError("There is nothing to check: this test has sent no trial packet.")
        self._is_examined = True
        return self._latest

    def send_good(self, route: Route) -> None:
        """Afterwards the key set's counter and the witness's state are known."""
        witness = self._witness(route)
        with self._bench.link.housekeeping():
            self._note_state(witness, self.survey.prove(route, witness.reading))
        self._in_step.add((route.key_set, witness))

    def send(self, route: Route, header: Header, forgery: Forgery, delivery: Delivery) -> Trial:
        if not self._is_examined and self._latest:
            raise UsageError(f"{self._latest.subject}: no step checked what came of it.")
        self._latest = None
        subject = f"The packet to {route}{_described(header, forgery, delivery)}"
        witness = self._witness(route)
        if (route.key_set, witness) not in self._in_step:
            self.send_good(route)
        with self._naming(subject):
            before = witness.state
            try:
                exchange = self._send(route, header, forgery, delivery)
            except InvalidPor as fault:
                self._listen(route)
                effect = f" The script changed {witness.name}." * (witness.state != before)
                raise CardFault(f"{fault}{effect}") from None
            if header.then_replay:  # before the good packet, which would raise a lowered counter
                self._replay(route)
            with self._bench.link.housekeeping():
                has_moved = self._listen(route)
            por = exchange.required_por() if exchange.por else exchange.promise
        self._latest = Trial(subject, por, witness, witness.state != before, has_moved)
        self._is_examined = False
        return self._latest

    def _witness(self, route: Route) -> Witness:
        return self.survey.applications[route.target].witness

    def _send(self, route: Route, header: Header, forgery: Forgery, delivery: Delivery) -> Exchange:
        bench, (usual1, usual2) = self._bench, self.survey.spi(route)
        spi1 = one_byte("spi1", header.spi1, usual1)
        spi = bytes((spi1, one_byte("spi2", header.spi2, spi_with(spi1, usual2)[1])))
        is_bent = forgery != Forgery(padding=forgery.padding) or header.spoil or delivery.damaged
        if is_bent and spi1 & 0x03 == Integrity.CRYPTOGRAPHIC_CHECKSUM:
            self.count_failed_checksum()
        counter = header.counter or ("+1" if spi1 & 0x10 else None)
        security = Security(spi, key_set=route.key_set, counter=counter, spoil=header.spoil)
        script, sender = route.script(self._witness(route).change()), bench.ota_server.sender
        packet = ways.pack(bench, script, route.target, security, delivery.by)
        if forgery != GENUINE:
            packet = forge(packet, forgery, sender.directory)
        is_taken = False
        try:
            exchange = ways.deliver(bench, packet, delivery)
            is_taken = exchange.por is not None and exchange.por.status == PorStatus.OK
        finally:  # no refusal is trusted: the stored counter stays at the value that was sent
            status = PorStatus.OK if is_taken else PorStatus.UNIDENTIFIED_SECURITY_ERROR
            sender.learn(packet, status)
        return exchange

    def _replay(self, route: Route) -> None:
        security = Security(self.survey.spi(route), key_set=route.key_set, counter="+0")
        script = route.script(self._witness(route).reading)
        por = self._bench.ota_server.ask(script, route.target, security).por
        if por and por.status in (PorStatus.OK, PorStatus.COUNTER_HIGH):
            raise CardFault(
                f"It has lowered the counter: the last value then got status {describe_por(por)}."
            )

    def count_failed_checksum(self) -> None:
        bound = self._bench.profile.security.max_failed_checksums
        if bound is not None and self.failed_checksums >= bound:
            raise CannotRun(
                f"The profile's security.max_failed_checksums allows {bound} packets with a "
                "wrong checksum in a run, and this test needs more."
            )
        self.failed_checksums += 1
        self._bench.journal.note(f"Failed checksum {self.failed_checksums} of this run follows.")

    def _listen(self, route: Route) -> bool:
        """Read the witness with a good packet. Say whether the next counter was used up."""
        server, witness = self._bench.ota_server, self._witness(route)
        script, spi = route.script(witness.reading), self.survey.spi(route)
        answers: list[str] = []
        for step in _COUNTER_STEPS:
            security = Security(spi, key_set=route.key_set, counter=step)
            exchange = server.ask(script, route.target, security)
            if exchange.por and exchange.por.status == PorStatus.OK:
                self._note_state(witness, exchange)
                return bool(answers)
            answers.append(f"status {describe_por(exchange.por)}" if exchange.por else "no PoR")
            if exchange.por is None:  # a silent card may have refused the counter
                server.sender.learn(exchange.packet, PorStatus.UNIDENTIFIED_SECURITY_ERROR)
            elif exchange.por.status == PorStatus.CHECKSUM_FAILED:
                break
        raise CardFault(f"The good packet after it was not accepted: {answers[0]}.")

    def _note_state(self, witness: Witness, exchange: Exchange) -> None:
        if witness.shows_effect:
            responses = exchange.outcome().responses
            if not (responses and responses[-1].data):
                raise CardFault(f"A good packet could not read {witness.name}.")
            witness.state = responses[-1].data

    @contextmanager
    def _naming(self, subject: str) -> Iterator[None]:
        try:
            yield
        except CardFault as fault:
            self._in_step.clear()
            raise reworded(fault, f"{subject}: {fault}") from None


def _described(*options: Header | Forgery | Delivery) -> str:
    given = [
        f"{field.name}={show(value) if isinstance(value, bytes) else value}"
        for each in options
        for field in fields(each)
        if (value := getattr(each, field.name)) is not field.default
    ]
    return f" with {', '.join(given)}" if given else ""
