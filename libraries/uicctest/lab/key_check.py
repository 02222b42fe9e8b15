"""Tries the profile's keys with packets that only ask. The first rejection is the last packet."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field

from uicctest.bench.bench import Bench
from uicctest.bench.ways import channel_keys
from uicctest.codec.apdu import Command
from uicctest.codec.gp.commands import get_data
from uicctest.codec.hexstring import show
from uicctest.codec.ota.security import Integrity, Spi
from uicctest.codec.selection import (
    MF,
    select_file,
)
from uicctest.config.directory import ISSUER_TARGET
from uicctest.errors import CardFault
from uicctest.lab.contact import FAULTS
from uicctest.lab.findings import Finding, Level
from uicctest.terminal.management.direct import NoSecurityDomain
from uicctest.terminal.management.key_list import KeyList
from uicctest.terminal.management.ways import WayName
from uicctest.terminal.ota.key_guard import KeysRejected
from uicctest.terminal.ota.script import Script
from uicctest.terminal.ota.sender import PorRequest, Security

_KEY_INFORMATION = get_data(0xE0)
_SELECT_MF = select_file(MF)
_QUESTIONS = {
    ISSUER_TARGET: _KEY_INFORMATION,
    "rfm": _SELECT_MF,
    "adf_rfm": _SELECT_MF,
    "provider": _KEY_INFORMATION,
}
_POR_BITS = 0x03


@dataclass(slots=True)
class KeyCheck:
    bench: Bench
    working: set[str] = field(default_factory=set)
    """The targets that took a packet."""
    untried: set[str] = field(default_factory=set)
    """The targets to which no command is known to be harmless."""
    counters: dict[str, int] = field(default_factory=dict)
    """The latest value that the card accepted, by key set."""
    is_stopped: bool = False
    channels: set[WayName] = field(default_factory=set)
    """The secure channels that have opened."""
    _has_channel_rejected: bool = False

    @property
    def can_manage(self) -> bool:
        """Whether the way that the profile chooses has worked."""
        if self.bench.ways.is_direct:
            return self.bench.ways.name in self.channels
        return ISSUER_TARGET in self.working and not self.is_stopped

    def run(self) -> Iterator[Finding]:
        """The way that manages the card comes first: no run needs the keys of the others."""
        checks = [self._try_channels(), self._try_targets()]
        for check in checks if self.bench.ways.is_direct else reversed(checks):
            yield from check

    def _try_channels(self) -> Iterator[Finding]:
        ways, profile = self.bench.ways, self.bench.profile
        stated = {WayName.SCP03: profile.scp03, WayName.SCP02: profile.scp02}
        for way, keys in stated.items():
            is_chosen = ways.is_direct and ways.name is way
            if keys and (self.is_stopped or self._has_channel_rejected):
                yield Finding(Level.NOTE, way.value, "not tried after the rejection")
            elif keys or is_chosen:
                yield self._try_channel(way, is_chosen)

    def _try_channel(self, way: WayName, is_chosen: bool) -> Finding:
        try:
            with self.bench.ways.named(way).visit():
                keys = channel_keys(self.bench.profile, way)
        except (KeysRejected, NoSecurityDomain, *FAULTS) as error:
            self._has_channel_rejected = isinstance(error, KeysRejected)
            self.is_stopped = self._has_channel_rejected and self.bench.ways.is_direct
            return Finding(Level.FAULT, way.value, str(error))
        self.channels.add(way)
        proven = "MAC" if way is WayName.SCP03 and not keys.is_ciphered else "ENC and MAC"
        use = "; applets are managed this way" * is_chosen
        return Finding(
            Level.OK, way.value, f"key version {keys.version:02X}: {proven} accepted{use}"
        )

    def _try_targets(self) -> Iterator[Finding]:
        profile = self.bench.profile
        questions = dict(_QUESTIONS)
        if profile.cat_tp:
            questions.setdefault(profile.cat_tp.target.casefold(), _KEY_INFORMATION)
        for name, question in questions.items():
            if name in profile.targets:
                yield self._try(name, question)
        for name in profile.targets:
            if name.casefold() not in questions:
                self.untried.add(name.casefold())
                text = "not tried: no command is known to be harmless to it"
                yield Finding(Level.NOTE, f"target {name}", text)
        yield from self._try_other_key_sets()

    def _try_other_key_sets(self) -> Iterator[Finding]:
        """The suites use them with the issuer security domain, if it has their version."""
        profile = self.bench.profile
        named = {target.key_set.casefold() for target in profile.targets.values()}
        others = [name for name in profile.key_sets if name.casefold() not in named]
        listed = KeyList()
        if others and ISSUER_TARGET in self.working and not self.is_stopped:
            with suppress(CardFault):
                listed = self.bench.manager.list_keys()
        versions = listed.versions
        for name in others:
            version, subject = profile.key_sets[name].version, f"key set {name}"
            rivals = [*others, profile.targets[ISSUER_TARGET].key_set] if versions else []
            if version not in versions and not listed.is_whole:
                yield Finding(Level.NOTE, subject, "not tried: the card has not listed its keys")
            elif version not in versions:
                text = f"the issuer security domain has no key version {version}"
                yield Finding(Level.FAULT, subject, text)
            elif sum(profile.key_sets[rival].version == version for rival in rivals) > 1:
                text = f"not tried: another key set has version {version} too"
                yield Finding(Level.NOTE, subject, text)
            else:
                yield self._try(ISSUER_TARGET, _KEY_INFORMATION, name)

    def _try(self, name: str, question: Command, key_set: str | None = None) -> Finding:
        subject = f"key set {key_set}" if key_set else f"target {name}"
        if self.is_stopped:
            return Finding(Level.NOTE, subject, "not tried after the rejection")
        target = self.bench.profile.targets[name]
        scripts = {target.tar: Script.compact([question])}
        if target.expanded_tar and not key_set:
            scripts.setdefault(target.expanded_tar, Script.expanded([question]))
        por = None if target.spi[1] & _POR_BITS == 1 else PorRequest.DELIVER_REPORT
        for tar, script in scripts.items():
            try:
                if name == ISSUER_TARGET and (why := self.bench.ways.why_not_remote()):
                    return Finding(Level.NOTE, subject, f"{why}; tests of RAM are not applicable")
                self._send(script, name, Security(key_set=key_set, por=por))
            except (KeysRejected, *FAULTS) as error:
                self.is_stopped = isinstance(error, KeysRejected)
                return Finding(Level.FAULT, subject, f"TAR {show(tar)}: {error}")
        self.working.add(name)
        tars = " and ".join(tar.hex().upper() for tar in scripts)
        return Finding(
            Level.OK, subject, f"TAR {tars}: {_proven(target.spi, key_set or target.key_set)}"
        )

    def _send(self, script: Script, target: str, security: Security) -> None:
        exchange = self.bench.ota_server.ask(script, target, security)
        exchange.response_data()
        packet = exchange.packet
        self.bench.terminal.answer_all()
        if packet.key_set and packet.header.spi.checks_counter:
            self.counters[packet.key_set] = packet.counter


def _proven(coded_spi: bytes, key_set: str) -> str:
    spi = Spi.parse(coded_spi)
    uses = {"KIc": spi.is_ciphered, "KID": spi.integrity is Integrity.CRYPTOGRAPHIC_CHECKSUM}
    keys = " and ".join(name for name, is_used in uses.items() if is_used)
    return f"{keys} of {key_set} accepted" if keys else "answers; its SPI uses no key"
