"""What the issuer's own applets take of the toolkit's menu, event list and timers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from uicctest.codec.cat import CommandType, ProactiveCommand, Tag
from uicctest.codec.frozen import frozen
from uicctest.codec.gp.registry import Entry
from uicctest.codec.tlv import Tlv

ALL_TIMERS = tuple(range(1, 9))
_HELP_AVAILABLE = 0x80  # a qualifier of SET UP MENU, TS 102 223 8.6


@frozen
class Residents:
    """A card's state without any applet of ours. By default, that of a card without residents."""

    start_up: Sequence[ProactiveCommand] = ()
    """The commands that follow TERMINAL PROFILE."""
    applications: Sequence[Entry] = ()
    """What GET STATUS lists beside security domains and the profile's own AIDs."""
    free_timers: Sequence[int] = ALL_TIMERS
    taken_events: Sequence[str] = ()
    """Of the events that only one applet can have, those that a resident has."""

    def __bool__(self) -> bool:
        return bool(self.start_up or self.applications)

    @property
    def menu(self) -> list[bytes]:
        """The items, each an identifier and then its text."""
        command = self._last(CommandType.SET_UP_MENU)
        return [item for item in command.find_all(Tag.ITEM) if item] if command else []

    @property
    def has_help(self) -> bool:
        command = self._last(CommandType.SET_UP_MENU)
        return command is not None and bool(command.qualifier & _HELP_AVAILABLE)

    @property
    def item_identifiers(self) -> set[int]:
        """A disabled entry keeps its identifier, but only GET STATUS shows it."""
        listed = {state.identifier for entry in self.applications for state in entry.menu or ()}
        return listed | {item[0] for item in self.menu}

    @property
    def events(self) -> bytes:
        command = self._last(CommandType.SET_UP_EVENT_LIST)
        return (command.find(Tag.EVENT_LIST) or b"") if command else b""

    def free_items(self, first: int) -> list[str]:
        """Return the menu identifiers from `first` on that no resident has, in hex."""
        taken = self.item_identifiers
        return [f"{number:02X}" for number in range(first, 0x100) if number not in taken]

    @property
    def free_chosen_items(self) -> list[str]:
        """The free identifiers from 1 on, where an installation chooses (TS 23.048 A.1.1.4.2.1)."""
        return self.free_items(1)

    @property
    def free_automatic_items(self) -> list[str]:
        """The free identifiers from 128 on, where the card chooses."""
        return self.free_items(0x80)

    def without_their_items(self, command: ProactiveCommand) -> ProactiveCommand:
        """Return a SET UP MENU without the residents' items and their next actions."""
        taken, items = self.item_identifiers, command.find_all(Tag.ITEM)
        kept = [not item or item[0] not in taken for item in items]
        if command.type != CommandType.SET_UP_MENU or all(kept):
            return command
        objects = []
        for each in command.objects:
            if each.plain_tag == Tag.ITEMS_NEXT_ACTION_INDICATOR and len(each.value) == len(kept):
                actions = bytes(action for n, action in enumerate(each.value) if kept[n])
                objects.append(Tlv(each.tag, actions))
            elif each.plain_tag != Tag.ITEM or not each.value or each.value[0] not in taken:
                objects.append(each)
        if not any(kept):  # one empty item stands for no menu: TS 102 223 6.6.7
            objects.append(Tlv(Tag.ITEM, b""))
        return replace(command, objects=tuple(objects))

    def _last(self, command_type: CommandType) -> ProactiveCommand | None:
        return next((each for each in reversed(self.start_up) if each.type == command_type), None)


NO_RESIDENTS = Residents()
