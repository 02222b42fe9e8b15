"""Asks the card for the limits that make cases not applicable. Each packet only asks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from uicctest.bench.bench import Bench
from uicctest.campaigns.manifest import SomeCases
from uicctest.codec.gp.commands import get_data, get_status
from uicctest.codec.gp.registry import Subset
from uicctest.codec.status import Sw
from uicctest.config.directory import ISSUER_TARGET
from uicctest.errors import CardFault, NotApplicable
from uicctest.lab.contact import FAULTS
from uicctest.lab.findings import Finding, Level
from uicctest.terminal.ota.room import USUAL_PARTS, script_size
from uicctest.terminal.ota.script import Script
from uicctest.terminal.ota.sender import Security

_ABSENT_APPLET = get_status(Subset.APPLICATIONS, b"\xff" * 5)
_KEY_INFORMATION = get_data(0xE0)
_REPEATS = 12
"""The shortest key information, this many times over, is longer than any case's response."""


@dataclass(slots=True)
class CardLimits:
    bench: Bench
    short_messages: int | None = None
    response_bytes: int | None = None
    keeps_keys: bool = False

    def run(self) -> Iterator[Finding]:
        checks = {
            "packets": self._packets,
            "responses": self._responses,
            "key deletion": self._key_deletion,
        }
        for subject, check in checks.items():
            try:
                yield from (Finding(level, subject, text) for level, text in check())
                self.bench.terminal.answer_all()
            except (NotApplicable, *FAULTS) as error:
                yield Finding(Level.NOTE, subject, f"not known: {error}")
        sender = self.bench.ota_server.sender
        for name, target in self.bench.profile.targets.items():
            if (spi := sender.target(name).spi) != target.spi:
                text = f"needs exactly the next counter, so it gets SPI1 {spi[0]:02X}"
                yield Finding(Level.NOTE, f"target {name}", text)

    def lacking(self, needs: SomeCases) -> list[str]:
        """Name what some of a campaign's cases need, and the card does not have."""
        parts, size = self.short_messages, self.response_bytes
        lacks = {
            "longer packets": parts is not None and parts < needs.short_messages,
            "longer responses": size is not None and size < needs.response_bytes,
            "key deletion": self.keeps_keys and needs.key_deletion,
        }
        return [name for name, is_lacking in lacks.items() if is_lacking]

    def _packets(self) -> Iterator[tuple[Level, str]]:
        server, step = self.bench.ota_server, len(_ABSENT_APPLET.for_t0())
        for parts in range(2, USUAL_PARTS + 1):
            script = Script.compact([_ABSENT_APPLET] * (script_size(parts) // step))
            try:
                server.ask(script, ISSUER_TARGET, Security()).response_data()
            except NotApplicable:
                self.short_messages = parts - 1
                yield Level.NOTE, f"short messages in one packet: at most {parts - 1}"
                return
            except CardFault as fault:
                text = f"one of {parts} short messages is lost, without status 07. "
                yield Level.FAULT, f"{text}The cases that need one will fail. {fault}"
                return
        yield Level.OK, f"short messages in one packet: {USUAL_PARTS} or more"

    def _responses(self) -> Iterator[tuple[Level, str]]:
        if self.bench.profile.targets[ISSUER_TARGET].expanded_tar is None:
            return
        script = Script.expanded([_KEY_INFORMATION] * _REPEATS)
        exchange = self.bench.ota_server.ask(script, ISSUER_TARGET, Security())
        size, outcome = len(exchange.response_data()), exchange.outcome()
        is_cut = any(each.sw == Sw.MORE_DATA_AVAILABLE for each in outcome.responses)
        if is_cut or (outcome.executed != _REPEATS and outcome.responses[-1].sw == Sw.OK):
            self.response_bytes = size
            yield Level.NOTE, f"cut at {size} bytes"
        else:
            yield Level.OK, f"{size} bytes or more"

    def _key_deletion(self) -> Iterator[tuple[Level, str]]:
        if self.bench.profile.allow_destructive or self.bench.settings.is_built_in:
            self.keeps_keys = not self.bench.manager.can_delete_keys()
            yield (Level.NOTE, "no, so no key is put") if self.keeps_keys else (Level.OK, "yes")
