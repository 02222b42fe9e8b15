"""GET STATUS and GET DATA (TS 102 226 8.2.1.6 and 8.2.1.7)."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from uicctest.codec.apdu import Command, Response
from uicctest.codec.gp.registry import Entry, MenuState, Privilege, State, Subset
from uicctest.codec.status import Sw
from uicctest.codec.tlv import Reader, find, lv, parse_ber, tlv
from uicctest.simulator.errors import Refusal
from uicctest.simulator.platform.registry import Application, Content, Registry, SecurityDomain
from uicctest.simulator.toolkit.runtime import ToolkitRuntime
from uicctest.simulator.vm.javacard import JavaCard

_NEXT, _TAGGED = 0x01, 0x02
_ENTRY = 0xE3
_SEQUENCE_COUNTER = 0x00C1
_KEY_INFORMATION, _APPLICATION_LIST, _RESOURCES = 0x00E0, 0x2F00, 0xFF21


class Inquiry:
    def __init__(self, registry: Registry, vm: JavaCard, toolkit: ToolkitRuntime) -> None:
        self._registry = registry
        self._vm = vm
        self._toolkit = toolkit
        self._unsent: dict[SecurityDomain, list[bytes]] = {}

    def reset(self) -> None:
        self._unsent.clear()

    def get_status(self, domain: SecurityDomain, command: Command) -> Response:
        if not command.p1 or command.p1 & 0x0F or command.p2 > _TAGGED | _NEXT:
            raise Refusal(Sw.INCORRECT_P1_P2)
        if command.p1.bit_count() > 1:
            self._registry.options.require("O_P1_ADD_COM", Sw.INCORRECT_P1_P2)
        if command.p2 & _TAGGED and not self._registry.choices.tagged_status:
            raise Refusal(Sw.INCORRECT_P1_P2, "the card has the untagged format alone")
        pages = self._unsent.pop(domain, [])
        if not command.p2 & _NEXT:
            pages = self._pages(self._search(domain, command), bool(command.p2 & _TAGGED))
        elif not pages:
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "no GET STATUS has more to give")
        self._unsent[domain] = pages[1:]
        return Response(pages[0], Sw.MORE_STATUS_AVAILABLE if pages[1:] else Sw.OK)

    def _pages(self, entries: list[bytes], is_tagged: bool) -> list[bytes]:
        choices, size = self._registry.choices, self._registry.choices.status_page_size

        def joined(group: list[bytes]) -> bytes:
            if is_tagged and choices.grouped_status:
                return tlv(_ENTRY, *(parse_ber(entry)[0].value for entry in group))
            return b"".join(group)

        if choices.status_splits_entries:
            whole = joined(entries)
            return [whole[start : start + size] for start in range(0, len(whole), size)]
        groups = [entries[:1]]
        for entry in entries[1:]:
            if len(joined([*groups[-1], entry])) > size:
                groups.append([])
            groups[-1].append(entry)
        return list(map(joined, groups))

    def get_data(self, domain: SecurityDomain, command: Command) -> Response:
        tag = command.p1 << 8 | command.p2
        if tag == _APPLICATION_LIST:
            found = self._visible(domain, self._registry.applications)
            return Response(b"".join(tlv(0x61, tlv(0x4F, aid)) for aid in found))
        if tag == _KEY_INFORMATION:
            value = b"".join(
                tlv(0xC0, bytes((identifier, version, key.type, len(key.value))))
                for version, key_set in sorted(domain.key_sets.items())
                for identifier, key in sorted(key_set.keys.items())
            )
        elif tag == _RESOURCES and domain is self._registry.issuer:
            value = (
                tlv(0x81, (len(self._registry.applications) - 1).to_bytes(2))
                + tlv(0x82, self._vm.free_persistent.to_bytes(4))
                + tlv(0x83, self._vm.free_transient.to_bytes(4))
            )
        elif tag == _SEQUENCE_COUNTER and (versions := domain.secure_channels()):
            value = domain.key_sets[min(versions)].counter.to_bytes(2)
        elif tag in domain.data_objects:
            value = domain.data_objects[tag]
        else:
            raise Refusal(Sw.DATA_NOT_FOUND, f"the security domain has no object {tag:02X}")
        # In an ISO class the value comes without its tag (GlobalPlatform 11.3.3.1).
        return Response(tlv(tag, value) if command.cla & 0x80 else value)

    def _search(self, domain: SecurityDomain, command: Command) -> list[bytes]:
        criteria = parse_ber(command.data, "the search criteria")
        prefix, tag_list = find(criteria, 0x4F), find(criteria, 0x5C)
        if prefix is None:
            raise Refusal(Sw.WRONG_DATA, "GET STATUS needs tag 4F, even if empty")
        subset = Subset(command.p1)
        entries = list(self._entries(domain, subset, prefix))
        if not entries:
            raise Refusal(Sw.DATA_NOT_FOUND, "nothing matches the search")
        if not command.p2 & _TAGGED:
            return [_untagged(entry, Subset.MODULES in subset) for entry in entries]
        if tag_list is None:
            return list(map(bytes, entries))
        reader, tags = Reader(tag_list, "the tag list"), set()
        while reader:
            tags.add(reader.ber_tag())
        return [tlv(_ENTRY, *(bytes(f) for f in e.fields() if f.tag in tags)) for e in entries]

    def _entries(self, domain: SecurityDomain, subset: Subset, prefix: bytes) -> Iterator[Entry]:
        registry = self._registry
        if Subset.ISSUER_DOMAIN in subset:
            domain.require_reach(registry.issuer, Privilege.GLOBAL_REGISTRY)
            yield replace(self._entry(registry.issuer), state=registry.card_state)
        if Subset.APPLICATIONS in subset:
            for aid in self._visible(domain, registry.applications):
                if aid.startswith(prefix) and aid != registry.issuer.aid:
                    yield self._entry(registry.applications[aid])
        if subset & (Subset.LOAD_FILES | Subset.MODULES):
            for aid in self._visible(domain, registry.load_files):
                if aid.startswith(prefix):
                    file = registry.load_files[aid]
                    modules = file.modules if Subset.MODULES in subset else ()
                    yield Entry(aid, State.LOADED, None, None, file.version, modules, _host(file))
            # The API packages are load files in immutable memory, and the issuer's.
            lists_them = domain is registry.issuer and registry.choices.status_lists_api_packages
            for aid in self._vm.api_aids() if lists_them else ():
                if aid.startswith(prefix) and (api := self._vm.api(aid)):
                    yield Entry(aid, State.LOADED, version=bytes(api.version), domain=domain.aid)

    @staticmethod
    def _visible(domain: SecurityDomain, contents: Mapping[bytes, Content]) -> list[bytes]:
        sees_all = Privilege.GLOBAL_REGISTRY in domain.privileges
        return [aid for aid, entry in contents.items() if sees_all or entry.belongs_to(domain)]

    def _entry(self, application: Application) -> Entry:
        return Entry(
            application.aid,
            application.life_cycle_state,
            application.privileges.to_bytes(3),
            application.load_file,
            domain=_host(application),
            menu=tuple(MenuState(*entry) for entry in self._toolkit.menu_entries(application.aid)),
        )


def _host(content: Content) -> bytes:
    return (content.parent or content).aid


def _untagged(entry: Entry, with_modules: bool) -> bytes:
    """The format of GlobalPlatform 2.1.1, which the tools of the SIM era ask for."""
    head = lv(entry.aid) + bytes((entry.state,)) + (entry.privileges or b"\0")[:1]
    modules = bytes((len(entry.modules),)) + b"".join(map(lv, entry.modules))
    return head + modules if with_modules else head
