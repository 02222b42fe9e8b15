"""The sending entity: turns data, a target and a test's wishes into a command packet."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from enum import Enum
from typing import Protocol

from uicctest.codec import hexstring
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.ota.packet import CommandHeader, Framing, PorStatus, build_command
from uicctest.codec.ota.sealing import Field, Spoil
from uicctest.codec.ota.security import (
    NO_KEYS,
    CounterMode,
    Integrity,
    Keys,
    Spi,
    checksum_of,
    cipher_of,
    is_implicit,
)
from uicctest.errors import UsageError
from uicctest.terminal.codes.watch import CodeWatch, ScriptCodes
from uicctest.terminal.journal import HIDDEN, Journal
from uicctest.terminal.ota.counters import Counters, CounterStore, CounterUse
from uicctest.terminal.ota.key_guard import KeyGuard
from uicctest.terminal.ota.script import Script
from uicctest.terminal.recording import PacketBuilt

PROMISES = (PorStatus.MORE_TIME, PorStatus.RESPONSE_BY_SMS_SUBMIT, PorStatus.RESPONSE_BY_USSD)
"""The statuses which say that the real response follows."""
_CRC32 = 0x05
_POR_BITS = 0x23
_ONE_HIGHER = 0x18


@frozen
class PacketKeys:
    """Keys, with the KIc and KID that name them and the last counter value they are known at."""

    name: str
    kic: int
    kid: int
    keys: Keys
    counter: int = 0
    is_implicit: bool = False

    def coded(self, field: int) -> int:
        """Return a KIc or KID as it is sent."""
        return field & 0xF0 if self.is_implicit else field

    def keys_for(self, header: CommandHeader) -> Keys:
        """Return the keys, with the set's algorithm where KIc or KID leaves it implicit."""
        keys, spi = self.keys, header.spi
        if is_implicit(header.kic) and not is_implicit(self.kic):
            keys = replace(keys, cipher=cipher_of(self.kic))
        checks = {spi.integrity, spi.por_integrity} - {Integrity.NONE}
        if is_implicit(header.kid) and checks == {Integrity.CRYPTOGRAPHIC_CHECKSUM}:
            keys = replace(keys, checksum=checksum_of(self.kid, *checks))
        return keys


@frozen
class Target:
    """An application that takes secured packets, and how they are secured by default."""

    tar: bytes
    expanded_tar: bytes | None = None
    key_set: str | None = None
    spi: bytes = b"\x00\x00"


class Directory(Protocol):
    """What is known of the card. An unknown name raises `UsageError`."""

    def target(self, name: str) -> Target: ...

    def key_set(self, name: str | None, with_kic: bool) -> PacketKeys:
        """Without a name, the key set of the issuer security domain."""


class PorRequest(Enum):
    """Whether and how the proof of receipt is to come. It changes bits 1, 2 and 6 of SPI2."""

    NONE = 0x00
    DELIVER_REPORT = 0x01
    SUBMIT = 0x21
    DELIVER_REPORT_ON_ERROR = 0x02
    SUBMIT_ON_ERROR = 0x22


@frozen
class Security:
    """Where a packet departs from its target's defaults. These are keyword arguments."""

    spi: bytes | None = None
    por: PorRequest | None = None
    key_set: str | None = None
    kic: bytes | None = None
    kid: bytes | None = None
    counter: str | int | None = None
    spoil: str | None = None


DEFAULT_SECURITY = Security()


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class Packet:
    """A command packet ready to send, with all it takes to read its response."""

    raw: bytes
    framing: Framing
    header: CommandHeader
    counter: int
    keys: Keys
    script: Script | None
    is_secret: bool
    """Its data holds a key or a PIN, so no part of it may be logged."""
    description: str
    key_set: str = ""
    """The profile's key set that a card should accept it under; empty if a test has bent it."""
    is_for_target: bool = False
    """Whether it goes to a target of the profile, which is known to answer."""
    spoiled_counter: int | None = None
    codes: ScriptCodes = ()
    """The PINs in data that is not known as a script."""
    counter_use: CounterUse | None = None
    usual_for: bytes | None = None
    """The compact TAR of the target whose own SPI it has."""

    @property
    def presented_codes(self) -> ScriptCodes:
        return self.script.codes if self.script else self.codes

    @property
    def sent_counter(self) -> int:
        return self.counter if self.spoiled_counter is None else self.spoiled_counter


@dataclass(slots=True)
class Sender:
    journal: Journal
    directory: Directory
    counters: CounterStore
    default_tar: Callable[[], bytes] | None = None
    """Gives the TAR of a packet that names no target."""
    codes: CodeWatch = field(default_factory=CodeWatch.without_profile)
    guard: KeyGuard = field(default_factory=KeyGuard)
    before_counter: Callable[[], None] = lambda: None
    """Sends the packets that would otherwise overtake one that has its counter already."""
    before_packet: Callable[[bytes], object] = lambda _tar: None
    """Is told the TAR of each packet before that is built, housekeeping included."""
    _tars: dict[str, Callable[[], bytes]] = field(default_factory=dict)
    _exact_tars: set[bytes] = field(default_factory=set)
    """The targets that have turned out to need exactly the next counter."""
    _counters: Counters = field(init=False)

    def __post_init__(self) -> None:
        self._counters = Counters(self.counters)

    def name_tar(self, name: str, tar: Callable[[], bytes]) -> None:
        """Let `name` stand for an applet, whose packets are unsecured by default."""
        self._tars[name.casefold()] = tar

    def target(self, to: str | bytes | None) -> Target:
        """Find a target by its name, or make one of a TAR."""
        if to is None:
            if self.default_tar is None:
                raise UsageError("Name the message's target or TAR with to=.")
            return Target(self.default_tar())
        if isinstance(to, bytes):
            return Target(to)
        if tar := self._tars.get(to.casefold()):
            return Target(tar())
        try:
            target = self.directory.target(to)
        except UsageError:
            with suppress(CodecError):
                return Target(hexstring.parse(to))
            raise
        if target.tar not in self._exact_tars:
            return target
        return replace(target, spi=bytes((target.spi[0] | _ONE_HIGHER, target.spi[1])))

    def note_undelivered(self, packet: Packet) -> None:
        if packet.counter_use:
            self._counters.note_undelivered(packet.counter_use)

    def learn(self, packet: Packet, status: int) -> bool:
        """Take in a PoR's status. Say whether the packet, built anew, may now be accepted."""
        if (use := packet.counter_use) is None:
            return False
        if status == PorStatus.OK or status in PROMISES:
            self._counters.note_accepted(use)
            return False
        was_wrong_guess = self._counters.note_refused(use, status)
        # Status 0A is no failed attempt at a key, and the next packet has the same keys.
        is_below = status == PorStatus.INSUFFICIENT_SECURITY_LEVEL
        if is_below and packet.usual_for and packet.header.spi.counter_mode is CounterMode.HIGHER:
            self._exact_tars.add(packet.usual_for)
            return True
        return was_wrong_guess and bool(packet.key_set)

    def build(
        self,
        content: bytes | Script,
        to: str | bytes | None = None,
        security: Security = DEFAULT_SECURITY,
        framing: Framing = Framing.SMS,
    ) -> Packet:
        """Secure `content`, using up a counter value if the SPI has the card check it."""
        script = content if isinstance(content, Script) else None
        data, target = bytes(content), self.target(to)
        self.before_packet(target.tar)
        codes = () if script else self.codes.codes_in_data(data)
        self.codes.prepare_script(codes)
        spi, spoil = _spi(target, security), parse_spoil(security.spoil)
        kic, kid, key_set = 0, 0, PacketKeys("", 0, 0, NO_KEYS)
        is_ciphered = spi.is_ciphered or spi.por_is_ciphered
        checks = (spi.integrity, spi.por_integrity)
        has_right_keys = False
        if is_ciphered or any(checks) or spi.counter_mode or security.counter is not None:
            self.guard.check()
            name = security.key_set or target.key_set
            key_set = self.directory.key_set(name, is_ciphered)
            self.guard.check_key_set(key_set.name)
            bends = (security.spoil, security.kic, security.kid)
            has_right_keys = spi.integrity is Integrity.CRYPTOGRAPHIC_CHECKSUM and all(
                bend is None for bend in bends
            )
            # TS 102 225 5.1.0: a field that is not used is zero.
            kic = key_set.coded(key_set.kic) if is_ciphered else 0
            if Integrity.REDUNDANCY_CHECK in checks:
                kid = key_set.kid & 0xF0 | _CRC32
            elif any(checks) or spi.checks_counter:
                kid = key_set.coded(key_set.kid)
        elif security.key_set:
            self.directory.key_set(security.key_set, False)  # a wrong name is still an error
            self.journal.note(f"Key set {security.key_set} is not used: the SPI asks for no keys.")
        tar = target.expanded_tar or target.tar if script and script.is_expanded else target.tar
        kic, kid = one_byte("kic", security.kic, kic), one_byte("kid", security.kid, kid)
        header = CommandHeader(spi, kic, kid, tar)
        keys = key_set.keys_for(header)
        if spi.checks_counter:
            self.before_counter()
        counter, use = self._counters.take(
            key_set.name, key_set.counter, spi.counter_mode, security.counter, bool(spoil)
        )
        raw = build_command(header, counter, data, keys, framing, spoil)
        is_secret = self.journal.holds_secret(data) or bool(script and script.is_secret)
        lines = [f"Command packet: {header}, CNTR {counter:010X}"]
        if spoil:
            lines.append(f"Spoiled on purpose: {', '.join(spoil)}")
        if data:
            lines.append(f"Secured data: {HIDDEN if is_secret else hexstring.show(data)}")
        if script:
            lines += script.describe()
        if self.journal.events is not None:
            recipe = _recipe(header, key_set.name, security, framing, data)
            recipe = recipe if spi.checks_counter and not is_secret else {}
            self.journal.events.append(PacketBuilt(raw, "\n".join(lines), recipe))
        return Packet(
            raw,
            framing,
            header,
            counter,
            keys,
            script,
            is_secret,
            "\n".join(lines),
            key_set=key_set.name if has_right_keys and security.counter is None else "",
            codes=codes,
            counter_use=use,
            usual_for=target.tar if has_right_keys and security.spi is None else None,
            is_for_target=target.key_set is not None,
            spoiled_counter=(
                int.from_bytes(spoil[Field.COUNTER] or b"") if Field.COUNTER in spoil else None
            ),
        )


def _recipe(
    header: CommandHeader, key_set: str, security: Security, framing: Framing, data: bytes
) -> dict[str, str]:
    counter = security.counter
    bends = {
        "kic": security.kic and security.kic.hex(),
        "kid": security.kid and security.kid.hex(),
        "counter": f"{counter:X}" if isinstance(counter, int) else counter,
        "spoil": security.spoil,
    }
    return {
        "key_set": key_set,
        "spi": header.spi.octets.hex().upper(),
        "tar": header.tar.hex().upper(),
        "framing": framing.name,
        **{name: str(value) for name, value in bends.items() if value},
        "data": data.hex().upper(),
    }


def _spi(target: Target, security: Security) -> Spi:
    spi = Spi.parse(target.spi if security.spi is None else security.spi)
    if security.por is None:
        return spi
    first, second = spi.octets
    others = second & ~_POR_BITS if security.por is not PorRequest.NONE else 0
    return Spi.parse(bytes((first, others | security.por.value)))


def one_byte(name: str, given: bytes | None, default: int = 0) -> int:
    if given is not None and len(given) != 1:
        raise UsageError(f"{name} is one byte, not {len(given)}.")
    return default if given is None else given[0]


def parse_spoil(text: str | None) -> Spoil:
    """Read `checksum`, or `length 00 10, padding_counter`: fields, each with or without bytes."""
    spoil: dict[Field, bytes | None] = {}
    for item in text.split(",") if text else ():
        name, _, value = item.strip().partition(" ")
        if name.lower() not in tuple(Field):
            raise UsageError(f"spoil takes {', '.join(Field)}; got '{name}'.")
        spoil[Field(name.lower())] = hexstring.parse(value) if value else None
    return spoil
