"""STORE DATA and INSTALL [for personalization] (TS 102 226 8.2.1.8, GlobalPlatform 11.11)."""

from __future__ import annotations

from dataclasses import field

from uicctest.codec.apdu import Command, Response
from uicctest.codec.frozen import frozen
from uicctest.codec.gp.commands import LAST_BLOCK
from uicctest.codec.hexstring import show
from uicctest.codec.status import Sw
from uicctest.codec.tlv import lv, parse_ber
from uicctest.simulator.errors import Refusal
from uicctest.simulator.platform.applet_api import APPLICATION, PERSONALIZATION
from uicctest.simulator.platform.registry import Application, Registry, SecurityDomain
from uicctest.simulator.vm.binding import NativeClass
from uicctest.simulator.vm.classes import JavaError
from uicctest.simulator.vm.exchange import BUFFER_BYTES
from uicctest.simulator.vm.framework import ISO_EXCEPTION, MULTI_SELECTABLE
from uicctest.simulator.vm.heap import AppletInstance, global_array
from uicctest.simulator.vm.javacard import JavaCard

_FORBIDDEN_LIST = 0xBE
_STORABLE = frozenset({0x42, 0x45, 0x66, 0x67, 0xCF, 0x5F50})
"""Identification numbers, card data and capabilities, key derivation data, the manager's URL."""
_PLAIN_FORMATS = (0x00, 0x10)
_LONGEST_ANSWER = 256


@frozen
class _Sequence:
    target: Application
    blocks: list[bytes] = field(default_factory=list)


class DataStore:
    def __init__(self, registry: Registry, vm: JavaCard) -> None:
        self._registry = registry
        self._vm = vm
        self._sequences: dict[SecurityDomain, _Sequence] = {}

    def reset(self) -> None:
        self._sequences.clear()

    def personalize(self, domain: SecurityDomain, aid: bytes) -> None:
        """Send the next sequence of STORE DATA commands on to this application."""
        self._sequences.pop(domain, None)
        target = self._registry.application(aid)
        domain.require_reach(target)
        if not isinstance(target, SecurityDomain):
            self._receiver(target)
        if not target.is_selectable:
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, f"{show(aid)} is not selectable")
        self._sequences[domain] = _Sequence(target)

    def take_block(self, domain: SecurityDomain, command: Command) -> Response:
        """Add a block. Any refusal ends the sequence, but for an applet's own."""
        sequence = self._sequences.pop(domain, None) or _Sequence(domain)
        if not isinstance(sequence.target, SecurityDomain):
            applet, interface = self._receiver(sequence.target)
            if not command.p1 & LAST_BLOCK:
                self._sequences[domain] = sequence
            return self._forward(applet, interface, command)
        if command.p1 & 0x7E not in _PLAIN_FORMATS:
            raise Refusal(Sw.INCORRECT_P1_P2, "only unciphered BER-TLV data is supported")
        if command.p2 != len(sequence.blocks):
            raise Refusal(Sw.INCORRECT_P1_P2, f"block {len(sequence.blocks)} is due")
        sequence.blocks.append(command.data)
        if command.p1 & LAST_BLOCK:
            self._store(sequence.target, b"".join(sequence.blocks))
        else:
            self._sequences[domain] = sequence
        return Response()

    def _receiver(self, target: Application) -> tuple[AppletInstance, NativeClass]:
        """Return the applet, and the interface by which it takes data (GlobalPlatform 7.3.2)."""
        applet = self._vm.applets.get(target.aid)
        if applet is None or applet.object is None or target.is_locked:
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, f"{show(target.aid)} is locked or gone")
        if self._vm.is_active(applet.package) and not applet.object.cls.is_a(MULTI_SELECTABLE):
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, f"the package of {applet} is selected")
        for interface in (PERSONALIZATION, APPLICATION):
            if applet.object.cls.is_a(interface):
                return applet, interface
        reason = f"{applet} implements neither org.globalplatform.Application nor Personalization"
        raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, reason)

    def _forward(
        self, applet: AppletInstance, interface: NativeClass, command: Command
    ) -> Response:
        """The applet gets the whole plain command, in a global array."""
        buffer, answer = global_array(BUFFER_BYTES), global_array(_LONGEST_ANSWER)
        whole = command.header + lv(command.data)
        buffer.data[: len(whole)] = whole
        arguments = (buffer, 0, len(whole), *((answer, 0) if interface is PERSONALIZATION else ()))
        try:
            length = self._vm.call(applet, interface, "processData", *arguments) or 0
        except JavaError as error:
            sw = error.reason & 0xFFFF if error.cls.is_a(ISO_EXCEPTION) else Sw.TECHNICAL_PROBLEM
            if sw != Sw.OK:
                raise Refusal(sw, f"processData of {applet} threw {error}") from None
            length = 0
        if not isinstance(length, int) or not 0 <= length <= _LONGEST_ANSWER:
            raise Refusal(Sw.TECHNICAL_PROBLEM, f"processData of {applet} returned {length}")
        return Response(bytes(answer.data[:length]))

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
