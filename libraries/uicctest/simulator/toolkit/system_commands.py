"""The commands by which the runtime keeps the terminal up to date (TS 102 241 6.7.1)."""

from collections.abc import Callable

from uicctest.codec.cat import CommandType, ProactiveCommand, Tag, required
from uicctest.codec.tlv import Tlv
from uicctest.simulator.choices import Choices
from uicctest.simulator.task import Task
from uicctest.simulator.toolkit.channels import Channels
from uicctest.simulator.toolkit.events import CHANNEL_EVENTS, DOWNLOADS, Event
from uicctest.simulator.toolkit.handlers import TlvList
from uicctest.simulator.toolkit.menu import set_up_menu, visible_items
from uicctest.simulator.toolkit.numbering import CommandNumbers
from uicctest.simulator.toolkit.polling import Polling, duration_object, seconds_of
from uicctest.simulator.toolkit.registry import Entry, MenuItem, Registry
from uicctest.simulator.toolkit.terminal_profile import Facility, bits

_CODES = {int(event): code for code, event in DOWNLOADS.items()}


class SystemCommands:
    """Remembers what the terminal has been told, and tells it what has changed since."""

    def __init__(
        self,
        registry: Registry,
        polling: Polling,
        channels: Channels,
        read_ef_sume: Callable[[], bytes],
        choices: Choices,
        numbers: CommandNumbers,
    ) -> None:
        self._choices = choices
        self._numbers = numbers
        self._registry = registry
        self._polling = polling
        self._channels = channels
        self._read_ef_sume = read_ef_sume
        self._menu: list[tuple[int, MenuItem]] = []
        self._event_list = b""

    def reset(self) -> None:
        self._menu, self._event_list = [], b""
        self._polling.reset()

    def next_due(self, profile: bytes) -> Task[None] | None:
        """Return the task that sends one command, of those that the terminal says it supports."""
        makers = [
            (Facility.SET_UP_MENU, self._menu_command),
            (Facility.SET_UP_EVENT_LIST, self._event_list_command),
        ]
        if self._choices.first_system_command == "SET UP EVENT LIST":
            makers.reverse()
        for facility, make in makers:
            if bits(profile, facility) and (command := make()):
                return self.send(command)
        wanted = self._polling.wanted()
        if wanted != self._polling.announced:
            if wanted is not None and bits(profile, Facility.POLL_INTERVAL):
                return self._poll_interval(wanted)
            if wanted is None and bits(profile, Facility.POLLING_OFF):
                self._polling.reset()
                return self.send(ProactiveCommand.build(CommandType.POLLING_OFF))
        return None

    def _menu_command(self) -> ProactiveCommand | None:
        items = visible_items(self._registry)
        is_touched, self._registry.is_menu_touched = self._registry.is_menu_touched, False
        if list(items.items()) == self._menu and not (is_touched and items):
            return None
        self._menu = list(items.items())
        return set_up_menu(items, self._read_ef_sume())

    def _event_list_command(self) -> ProactiveCommand | None:
        wanted: set[int] = set(CHANNEL_EVENTS) if self._channels.has_listener else set()
        for entry in self._registry.entries:
            if entry.is_selectable:
                wanted |= self._listed_events(entry)
        is_falling = self._choices.event_list_order == "falling"
        codes = bytes(sorted((_CODES[e] for e in wanted & _CODES.keys()), reverse=is_falling))
        if codes == self._event_list:
            return None
        self._event_list = codes
        event_list = required(Tag.EVENT_LIST, codes)
        return ProactiveCommand.build(CommandType.SET_UP_EVENT_LIST, event_list)

    def _listed_events(self, entry: Entry) -> set[int]:
        """Some registrations take effect only with a channel or a service (TS 102 241 6.2)."""
        listed, lists_all = set(entry.events), self._choices.lists_unused_events
        if not (lists_all or self._channels.owned_by(entry)):
            listed -= CHANNEL_EVENTS
        if entry.services and (lists_all or entry in self._channels.declared_services.values()):
            listed.add(Event.LOCAL_CONNECTION)
        return listed

    def _poll_interval(self, seconds: int) -> Task[None]:
        self._polling.announced, self._polling.confirmed = seconds, None
        command = ProactiveCommand.build(CommandType.POLL_INTERVAL, duration_object(seconds))
        response = yield self._coded(command)
        self._polling.confirmed = seconds_of(TlvList(response).first(Tag.DURATION))

    def send(self, *commands: ProactiveCommand) -> Task[None]:
        for command in commands:
            yield self._coded(command)

    def _coded(self, command: ProactiveCommand) -> bytes:
        """The card chooses the number and the flags (TS 102 223 6.5.1, TS 101 220 7.1.1)."""
        details, devices, *parameters = command.objects
        details = Tlv(details.tag, bytes((self._numbers.take(),)) + details.value[1:])
        if not self._choices.system_comprehension_flags:
            parameters = [Tlv(each.plain_tag, each.value) for each in parameters]
        return bytes(ProactiveCommand((details, devices, *parameters)))
