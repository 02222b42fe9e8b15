"""The toolkit registry: what each applet may use, and what it has asked for (TS 102 241 6.3)."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from copy import copy
from dataclasses import dataclass, field, replace
from enum import Enum

from uicctest.codec.frozen import frozen
from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal
from uicctest.simulator.toolkit import events
from uicctest.simulator.toolkit.errors import Reason, ToolkitError
from uicctest.simulator.toolkit.events import Event
from uicctest.simulator.vm.binding import NativeClass
from uicctest.simulator.vm.heap import JavaObject

TIMERS = range(1, 9)
SERVICES = range(8)
CHANNELS = range(1, 8)
POLL_NO_DURATION = 0
DEFAULT_TEXT_ATTRIBUTE = bytes.fromhex("00000390")  # TS 102 241 6.7.1.1
_SYSTEM_ITEM_IDENTIFIERS = range(128, 256)
_CHANGED_BY_THE_APPLET = ("events", "items", "timers", "services", "files", "poll_request")


class Family(Enum):
    """The toolkit API that an applet is written to."""

    UICC = "uicc.toolkit"
    SIM = "sim.toolkit"


@frozen
class Allowance:
    """The resources that an applet's install parameters grant (TS 102 226 8.2.1.3.2)."""

    family: Family
    priority: int
    timers: int = 0
    text_length: int = 0
    menus: tuple[tuple[int, int], ...] = ()  # position and identifier
    channels: int = 0
    services: int = 0
    has_tar: bool = False


@frozen
class MenuItem:
    """A menu entry as its applet last described it."""

    text: bytes
    next_action: int = 0
    has_help: bool = False
    icon_qualifier: int = 0
    icon: int = 0
    text_attribute: bytes = DEFAULT_TEXT_ATTRIBUTE
    is_enabled: bool = True


@frozen
class WatchedFile:
    """A file that an applet registered for a file event. It need not exist."""

    event: Event
    adf: bytes | None
    path: bytes


@dataclass(eq=False, slots=True)
class Entry:
    """One applet's registration."""

    aid: bytes
    allowance: Allowance
    menu_slots: tuple[tuple[int, int], ...]  # the allowance's, with every identifier settled
    is_selectable: bool = False
    events: set[int] = field(default_factory=set)
    items: dict[int, MenuItem] = field(default_factory=dict)
    timers: set[int] = field(default_factory=set)
    services: set[int] = field(default_factory=set)
    files: set[WatchedFile] = field(default_factory=set)
    poll_request: int = POLL_NO_DURATION
    # Known from the applet's first getEntry on, and from its first triggering on.
    interface: NativeClass | None = None
    registry_object: JavaObject | None = None
    toolkit_object: JavaObject | None = None

    @property
    def family(self) -> Family:
        return self.allowance.family

    def is_set(self, event: int) -> bool:
        match event:
            case Event.MENU_SELECTION:
                return bool(self.items)
            case Event.MENU_SELECTION_HELP_REQUEST:
                return any(item.has_help for item in self.items.values())
            case Event.TIMER_EXPIRATION:
                return bool(self.timers)
            case Event.STATUS_COMMAND:
                return self.poll_request != POLL_NO_DURATION
            case Event.LOCAL_CONNECTION:
                return bool(self.services)
            case Event.EXTERNAL_FILE_UPDATE | Event.REMOTE_FILE_UPDATE:
                return any(watched.event == event for watched in self.files)
        return event in self.events

    def is_triggered_by(self, event: Event) -> bool:
        return self.is_selectable and self.is_set(event)

    @property
    def supported_events(self) -> frozenset[Event]:
        return events.SIM_EVENTS if self.family is Family.SIM else events.UICC_EVENTS

    def clear_event(self, event: int) -> None:
        if event in events.RESOURCE_EVENTS and event in self.supported_events:
            raise ToolkitError(Reason.EVENT_NOT_ALLOWED)
        self.events.discard(event)
        self.files = {watched for watched in self.files if watched.event != event}

    def release_timer(self, timer: int) -> None:
        if timer not in self.timers:
            raise ToolkitError(Reason.INVALID_TIMER_ID)
        self.timers.remove(timer)

    def release_service(self, service: int) -> None:
        if service not in self.services:
            raise ToolkitError(Reason.INVALID_SERVICE_ID)
        self.services.remove(service)

    def item(self, identifier: int) -> MenuItem:
        if identifier not in self.items:
            raise ToolkitError(Reason.MENU_ENTRY_NOT_FOUND)
        return self.items[identifier]


class Registry:
    """All the entries, and the resources that they share."""

    def __init__(self, allocates_falling: bool = False) -> None:
        self._step = -1 if allocates_falling else 1
        self._by_aid: dict[bytes, Entry] = {}
        self.entries: list[Entry] = []  # in the order of triggering (TS 102 241 6.1.0)
        self.menu: list[tuple[Entry, int]] = []  # the Menu Entries' list of 6.7.1.1
        self.is_menu_touched = False

    def get(self, aid: bytes) -> Entry | None:
        return self._by_aid.get(aid)

    def triggered_by(self, event: Event) -> list[Entry]:
        return [entry for entry in self.entries if entry.is_triggered_by(event)]

    def add(self, aid: bytes, allowance: Allowance) -> None:
        """Admit an applet that is about to be installed (TS 102 226 8.2.1.3.2.3)."""
        for name, wanted, pool in (
            ("timers", allowance.timers, TIMERS),
            ("channels", allowance.channels, CHANNELS),
            ("services", allowance.services, SERVICES),
        ):
            if wanted > len(pool):
                raise Refusal(Sw.WRONG_DATA, f"{wanted} {name} asked for, {len(pool)} exist")
        entry = Entry(aid, allowance, self._menu_slots(allowance))
        self._by_aid[aid] = entry
        self.entries.insert(0, entry)
        self.entries.sort(key=lambda other: other.allowance.priority)

    def _menu_slots(self, allowance: Allowance) -> tuple[tuple[int, int], ...]:
        taken = {identifier for entry in self.entries for _, identifier in entry.menu_slots}
        slots = []
        for position, wanted in allowance.menus:
            if wanted in taken or wanted in _SYSTEM_ITEM_IDENTIFIERS:
                raise Refusal(Sw.WRONG_DATA, f"menu identifier {wanted:02X} is taken or reserved")
            identifier = wanted or _first_free(_SYSTEM_ITEM_IDENTIFIERS, taken)
            if identifier is None:
                raise Refusal(Sw.NOT_ENOUGH_MEMORY, "no menu identifier is free")
            taken.add(identifier)
            slots.append((position, identifier))
        return tuple(slots)

    def remove(self, entry: Entry) -> None:
        entry.is_selectable = False
        del self._by_aid[entry.aid]
        self.entries.remove(entry)
        self.menu = [place for place in self.menu if place[0] is not entry]

    def checkpoint(self, entry: Entry) -> Callable[[], None]:
        """Return what puts the entry back as it is now, for a transaction that is aborted."""
        kept = {name: copy(getattr(entry, name)) for name in _CHANGED_BY_THE_APPLET}

        def restore() -> None:
            for name, value in kept.items():
                setattr(entry, name, value)
            self.menu = [(owner, item) for owner, item in self.menu if item in owner.items]

        return restore

    def set_events(self, entry: Entry, wanted: Iterable[int]) -> None:
        """Register all the events or none."""
        wanted = list(wanted)
        for event in wanted:
            if event not in entry.supported_events:
                raise ToolkitError(Reason.EVENT_NOT_SUPPORTED)
            if event in events.RESOURCE_EVENTS or event in events.FILE_EVENTS:
                raise ToolkitError(Reason.EVENT_NOT_ALLOWED)
            if event in events.FORMATTED_EVENTS and not entry.allowance.has_tar:
                raise ToolkitError(Reason.TAR_NOT_DEFINED)
            if event in events.CONTROL_EVENTS and any(
                event in other.events for other in self.entries if other is not entry
            ):
                raise ToolkitError(Reason.EVENT_ALREADY_REGISTERED)
        entry.events.update(wanted)

    def allocate_timer(self, entry: Entry) -> int:
        taken = {timer for other in self.entries for timer in other.timers}
        timer = _first_free(TIMERS[:: self._step], taken)
        if timer is None or len(entry.timers) >= entry.allowance.timers:
            raise ToolkitError(Reason.NO_TIMER_AVAILABLE)
        entry.timers.add(timer)
        return timer

    def allocate_service(self, entry: Entry) -> int:
        taken = {service for other in self.entries for service in other.services}
        service = _first_free(SERVICES[:: self._step], taken)
        if service is None or len(entry.services) >= entry.allowance.services:
            raise ToolkitError(Reason.NO_SERVICE_ID_AVAILABLE)
        entry.services.add(service)
        return service

    def add_item(self, entry: Entry, item: MenuItem) -> int:
        """Fill the applet's next menu slot, and return its identifier."""
        if len(entry.items) == len(entry.menu_slots):
            raise ToolkitError(Reason.REGISTRY_ERROR)
        position, identifier = entry.menu_slots[len(entry.items)]
        self._store_item(entry, identifier, item)
        self.menu.insert(position - 1 if position else len(self.menu), (entry, identifier))
        return identifier

    def change_item(self, entry: Entry, identifier: int, item: MenuItem) -> None:
        kept = entry.item(identifier).text_attribute
        self._store_item(entry, identifier, replace(item, text_attribute=kept))

    def enable_item(self, entry: Entry, identifier: int, is_enabled: bool) -> None:
        self._store_item(entry, identifier, replace(entry.item(identifier), is_enabled=is_enabled))

    def format_item(self, entry: Entry, identifier: int, text_attribute: bytes) -> None:
        item = entry.item(identifier)
        if len(text_attribute) != len(DEFAULT_TEXT_ATTRIBUTE):
            raise ToolkitError(Reason.BAD_INPUT_PARAMETER)
        self._store_item(entry, identifier, replace(item, text_attribute=text_attribute))

    def _store_item(self, entry: Entry, identifier: int, item: MenuItem) -> None:
        if len(item.text) > entry.allowance.text_length:
            raise ToolkitError(Reason.ALLOWED_LENGTH_EXCEEDED)
        entry.items[identifier] = item
        self.is_menu_touched |= entry.is_selectable


def _first_free(pool: range, taken: set[int]) -> int | None:
    return next((number for number in pool if number not in taken), None)
