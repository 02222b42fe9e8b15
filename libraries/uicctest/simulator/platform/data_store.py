"""STORE DATA and INSTALL [for personalization] (TS 102 226 8.2.1.8, GlobalPlatform 11.11)."""

from __future__ import annotations

from dataclasses import dataclass, field

from uicctest.codec.apdu import Command
from uicctest.codec.gp.commands import LAST_BLOCK
from uicctest.codec.hexstring import show
from uicctest.codec.status import Sw
from uicctest.codec.tlv import parse_ber
from uicctest.simulator.errors import Refusal
from uicctest.simulator.platform.registry import Registry, SecurityDomain

_FORBIDDEN_LIST = 0xBE
_STORABLE = frozenset({0x42, 0x45, 0x66, 0x67, 0xCF, 0x5F50})
"""Identification numbers, card data and capabilities, key derivation data, the manager's URL."""
_PLAIN_FORMATS = (0x00, 0x10)


@dataclass(frozen=True, slots=True)
class _Sequence:
    target: SecurityDomain
    blocks: list[bytes] = field(default_factory=list)


class DataStore:
    def __init__(self, registry: Registry) -> None:
        self._registry = registry
        self._sequences: dict[SecurityDomain, _Sequence] = {}

    def reset(self) -> None:
        self._sequences.clear()

    def personalize(self, domain: SecurityDomain, aid: bytes) -> None:
        """Send the next sequence of STORE DATA commands on to this application."""
        target = self._registry.application(aid)
        domain.require_reach(target)
        if not isinstance(target, SecurityDomain):
            reason = "an applet needs org.globalplatform for it, which this card does not have"
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, reason)
        if not target.is_selectable:
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, f"{show(aid)} is not selectable")
        self._sequences[domain] = _Sequence(target)

    def take_block(self, domain: SecurityDomain, command: Command) -> None:
        """Add a block. Any refusal ends the sequence."""
        sequence = self._sequences.pop(domain, None) or _Sequence(domain)
        if command.p1 & 0x7E not in _PLAIN_FORMATS:
            raise Refusal(Sw.INCORRECT_P1_P2, "only unciphered BER-TLV data is supported")
        if command.p2 != len(sequence.blocks):
            raise Refusal(Sw.INCORRECT_P1_P2, f"block {len(sequence.blocks)} is due")
        sequence.blocks.append(command.data)
        if command.p1 & LAST_BLOCK:
            self._store(sequence.target, b"".join(sequence.blocks))
        else:
            self._sequences[domain] = sequence

    def _store(self, domain: SecurityDomain, data: bytes) -> None:
        objects, lists = {}, {}
        for item in parse_ber(data, "the data to store"):
            if item.tag == _FORBIDDEN_LIST:
                third_party, load_files = self._forbidden_list(domain, item.value)
                lists[third_party] = load_files
            elif item.tag in _STORABLE:
                objects[item.tag] = item.value
            else:
                raise Refusal(Sw.WRONG_DATA, f"object {item.tag:02X} cannot be stored")
        domain.data_objects |= objects
        domain.forbidden |= lists

    def _forbidden_list(
        self, domain: SecurityDomain, value: bytes
    ) -> tuple[bytes, frozenset[bytes]]:
        names = parse_ber(value, "the forbidden load file list")
        if {name.tag for name in names} != {0x4F}:
            raise Refusal(Sw.WRONG_DATA, "a forbidden load file list is one or more AIDs")
        third_party = self._registry.application(names[0].value)
        if not isinstance(third_party, SecurityDomain):
            raise Refusal(Sw.DATA_NOT_FOUND, f"{show(third_party.aid)} is not a security domain")
        load_files = [self._registry.load_file(name.value) for name in names[1:]]
        for load_file in load_files:
            domain.require_reach(load_file)
            if load_file.parent is third_party:
                raise Refusal(Sw.WRONG_DATA, "a domain cannot be barred from its own load file")
        return third_party.aid, frozenset(load_file.aid for load_file in load_files)
