"""Asks the card for the limits that make cases not applicable. Each packet only asks."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from enum import StrEnum

from uicctest.bench.bench import Bench
from uicctest.bench.security.routes import Route
from uicctest.bench.security.survey import spi_with
from uicctest.codec.apdu import Command
from uicctest.codec.gp.commands import get_data, get_status
from uicctest.codec.gp.registry import Subset
from uicctest.codec.ota.packet import PorStatus
from uicctest.codec.ota.script import Action, CommandTag
from uicctest.codec.selection import MF, Returning, select_file
from uicctest.codec.status import Sw
from uicctest.codec.tlv import tlv
from uicctest.config.directory import ISSUER_TARGET
from uicctest.errors import CannotRun, CardFault, NotApplicable
from uicctest.lab.contact import FAULTS
from uicctest.lab.findings import Finding, Level
from uicctest.terminal.ota.room import USUAL_PARTS, script_size
from uicctest.terminal.ota.script import Script
from uicctest.terminal.ota.sender import PorRequest, Security

_ABSENT_APPLET = get_status(Subset.APPLICATIONS, b"\xff" * 5)
_FILE_MANAGERS = ("rfm", "adf_rfm")
_REPEATS = 12
"""The shortest answer, this many times over, is longer than any case's response."""
_DISPLAY_TEXT = bytes.fromhex("81 03 01 21 80 82 02 81 02 8D 03 04 4F 4B")  # TS 102 223 6.6.1


class Suspension(StrEnum):
    """What the card does with a script that asks to wait for a proactive session's end."""

    BUSY = "the card replies busy"
    SUSPENDS = "the card suspends it"
    ANSWERS = "the card answers it at once"


@dataclass(slots=True)
class CardLimits:
    bench: Bench
    working: set[str]
    """The targets that have taken a packet."""
    short_messages: int | None = None
    """The most in one packet, if the card has refused more."""
    response_bytes: int | None = None
    """The size of a response that the card has cut."""
    longest_response: int = 0
    suspension: Suspension | None = None
    deletes_keys: bool | None = None
    lists_keys: bool = True
    _longest_packet: int = 1
    _loses_packets: bool = False
    _taken_spi1: dict[tuple[Route, int], bool] = field(default_factory=dict)

    def run(self, *, can_manage: bool) -> Iterator[Finding]:
        checks = {
            "packets": self._packets,
            "responses": self._responses,
            "a script in a session": self._suspension,
        }
        checks |= {"key deletion": self._key_deletion} if can_manage else {}
        for subject, check in checks.items():
            try:
                yield from (Finding(level, subject, text) for level, text in check())
                self.bench.terminal.answer_all()
            except (CannotRun, *FAULTS) as error:
                yield Finding(Level.NOTE, subject, f"not known: {error}")
        sender = self.bench.ota_server.sender
        for name, target in self.bench.profile.targets.items():
            if (spi := sender.target(name).spi) != target.spi:
                text = f"needs exactly the next counter, so it gets SPI1 {spi[0]:02X}"
                yield Finding(Level.NOTE, f"target {name}", text)

    def takes(self, parts: int) -> bool | None:
        """Say whether the card takes a message of this many short messages."""
        with suppress(CardFault):
            for each in range(self._longest_packet + 1, parts + 1):
                if self.short_messages is None and not self._loses_packets:
                    self._try_packet(each)
        if parts <= self._longest_packet:
            return True
        return None if self.short_messages is None else False

    def cuts_below(self, size: int) -> bool | None:
        if self.response_bytes is None and 0 < self.longest_response < size:
            repeats = _REPEATS * size // self.longest_response + 1
            with suppress(CannotRun, *FAULTS):
                self._try_response(repeats)
        if self.response_bytes is not None:
            return self.response_bytes < size
        return False if self.longest_response >= size else None

    def takes_spi1(self, route: Route, spi1: int) -> bool:
        """The route's keys have been accepted, so a refusal costs no attempt."""
        target = self.bench.profile.targets[route.target]
        if route.key_set != target.key_set.casefold() or route.keys.stated_kic is None:
            return False
        if (route, spi1) not in self._taken_spi1:
            security = Security(spi=spi_with(spi1, target.spi[1]))
            script = route.script([_short_question(route.target)])
            por = self.bench.ota_server.ask(script, route.target, security).por
            self._taken_spi1[route, spi1] = por is not None and por.status == PorStatus.OK
            # A refusal leaves the stored counter ahead of the card's, until a packet is accepted.
            self.bench.ota_server.ask(script, route.target, Security()).response_data()
        return self._taken_spi1[route, spi1]

    def has_tagged_status(self) -> bool | None:
        if ISSUER_TARGET not in self.working:
            return None
        outcome = self.bench.ota_server.run([_ABSENT_APPLET], ISSUER_TARGET)
        return outcome.responses[-1].sw != Sw.INCORRECT_P1_P2

    def _target(self, *, is_expanded: bool = False) -> str | None:
        targets = self.bench.profile.targets
        working = (name for name in (ISSUER_TARGET, *_FILE_MANAGERS) if name in self.working)
        return next((n for n in working if targets[n].expanded_tar or not is_expanded), None)

    def _packets(self) -> Iterator[tuple[Level, str]]:
        if not self._target():
            return
        for parts in range(2, USUAL_PARTS + 1):
            try:
                self._try_packet(parts)
            except CardFault as fault:
                text = f"one of {parts} short messages is lost, without status 07. "
                yield Level.FAULT, f"{text}The cases that need one will fail. {fault}"
                return
            if self.short_messages:
                yield Level.NOTE, f"short messages in one packet: at most {parts - 1}"
                return
        yield Level.OK, f"short messages in one packet: {USUAL_PARTS} or more"

    def _try_packet(self, parts: int) -> None:
        if target := self._target():
            question = _ABSENT_APPLET if target == ISSUER_TARGET else select_file(MF)
            script = Script.compact([question] * (script_size(parts) // len(question.for_t0())))
            try:
                self.bench.ota_server.ask(script, target, Security()).response_data()
            except NotApplicable:
                self.short_messages = parts - 1
            except CardFault:
                self._loses_packets = True
                raise
            else:
                self._longest_packet = parts

    def _responses(self) -> Iterator[tuple[Level, str]]:
        self._try_response(_REPEATS)
        if self.response_bytes is not None:
            yield Level.NOTE, f"cut at {self.response_bytes} bytes"
        elif self.longest_response:
            yield Level.OK, f"{self.longest_response} bytes or more"

    def _try_response(self, repeats: int) -> None:
        if not (target := self._target(is_expanded=True)):
            return
        is_issuer = target == ISSUER_TARGET
        question = get_data(0xE0) if is_issuer else replace(select_file(MF, Returning.FCP), le=0)
        script = Script.expanded([question] * repeats)
        exchange = self.bench.ota_server.ask(script, target, Security())
        size, outcome = len(exchange.response_data()), exchange.outcome()
        is_cut = any(each.sw == Sw.MORE_DATA_AVAILABLE for each in outcome.responses)
        self.longest_response = max(self.longest_response, size)
        if is_cut or (outcome.executed != repeats and outcome.responses[-1].sw == Sw.OK):
            self.response_bytes = size

    def _suspension(self) -> Iterator[tuple[Level, str]]:
        """A script's DISPLAY TEXT opens the session (TS 102 226 5.2.1.2)."""
        targets = self.bench.profile.targets
        managers = (n for n in _FILE_MANAGERS if n in self.working and targets[n].expanded_tar)
        if not (target := next(managers, None)):
            return
        server, terminal = self.bench.ota_server, self.bench.terminal
        display = tlv(CommandTag.IMMEDIATE_ACTION, _DISPLAY_TEXT)
        waiting = tlv(CommandTag.IMMEDIATE_ACTION, bytes((Action.PROACTIVE_SESSION_INDICATION,)))
        try:
            server.send_script(Script.expanded([display]), target, Security(por=PorRequest.NONE))
            if not terminal.in_session:
                yield Level.NOTE, "not known: the card does not send an immediate action"
                return
            _ = terminal.unanswered or terminal.fetch()
            script = Script.expanded([waiting, select_file(MF)])
            exchange = server.send_script(script, target, Security(por=PorRequest.DELIVER_REPORT))
            last = self.bench.link.last
            if last and last.sw == Sw.TOOLKIT_BUSY:
                self.suspension = Suspension.BUSY
            else:
                self.suspension = Suspension.ANSWERS if exchange.por else Suspension.SUSPENDS
        finally:
            terminal.answer_all()
            server.take_loose_ends()
        yield Level.OK if self.suspension is Suspension.ANSWERS else Level.NOTE, self.suspension

    def _key_deletion(self) -> Iterator[tuple[Level, str]]:
        if self.bench.profile.allow_destructive or self.bench.settings.is_built_in:
            self.lists_keys = self.bench.manager.list_keys().is_whole
            if not self.lists_keys:
                yield Level.NOTE, "not tried: the card cuts its list of keys, so no key is put"
                return
            self.deletes_keys = self.bench.manager.can_delete_keys()
            yield (Level.OK, "yes") if self.deletes_keys else (Level.NOTE, "no, so no key is put")


def _short_question(target: str) -> Command:
    return select_file(MF) if target in _FILE_MANAGERS else get_data(0xE0)
