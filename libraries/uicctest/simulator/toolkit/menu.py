"""The SET UP MENU system command (TS 102 241 6.7.1.1, TS 102 223 6.6.7)."""

import logging

from uicctest.codec.cat import CommandType, ProactiveCommand, Tag, required
from uicctest.codec.tlv import COMPREHENSION_REQUIRED, Tlv
from uicctest.simulator.toolkit.handlers import MAX_PROACTIVE_LIST, TlvList
from uicctest.simulator.toolkit.registry import DEFAULT_TEXT_ATTRIBUTE, MenuItem, Registry

_log = logging.getLogger("uicctest.simulator")
_HELP_AVAILABLE = 0x80
_NOT_SELF_EXPLANATORY = 0x01


def visible_items(registry: Registry) -> dict[int, MenuItem]:
    return {
        identifier: entry.items[identifier]
        for entry, identifier in registry.menu
        if entry.is_selectable and entry.items[identifier].is_enabled
    }


def set_up_menu(items: dict[int, MenuItem], ef_sume: bytes) -> ProactiveCommand:
    """Return the command with as many of the items as one command holds."""
    shown = dict(items)
    while len((command := _command(shown, TlvList(ef_sume))).body) > MAX_PROACTIVE_LIST and shown:
        _log.info("SET UP MENU has no room for menu entry %02X", shown.popitem()[0])
    return command


def _command(items: dict[int, MenuItem], ef_sume: TlvList) -> ProactiveCommand:
    def from_file(tag: Tag) -> list[Tlv]:
        if not ef_sume.find(tag):
            return []
        flag = COMPREHENSION_REQUIRED if ef_sume.is_comprehension_required() else 0
        return [Tlv(tag | flag, ef_sume.value())]

    objects = from_file(Tag.ALPHA_IDENTIFIER) or [required(Tag.ALPHA_IDENTIFIER)]
    if not items:  # one empty item removes the menu
        return ProactiveCommand.build(CommandType.SET_UP_MENU, *objects, required(Tag.ITEM))
    entries = items.values()
    objects += (required(Tag.ITEM, identifier, item.text) for identifier, item in items.items())
    if any(item.next_action for item in entries):
        actions = bytes(item.next_action for item in entries)
        objects.append(Tlv(Tag.ITEMS_NEXT_ACTION_INDICATOR, actions))
    objects += from_file(Tag.ICON_IDENTIFIER)
    if all(item.icon for item in entries):
        qualifier = max(item.icon_qualifier & _NOT_SELF_EXPLANATORY for item in entries)
        icons = bytes((qualifier, *(item.icon for item in entries)))
        objects.append(Tlv(Tag.ITEM_ICON_IDENTIFIER_LIST, icons))
    objects += from_file(Tag.TEXT_ATTRIBUTE)
    if any(item.text_attribute != DEFAULT_TEXT_ATTRIBUTE for item in entries):
        attributes = b"".join(item.text_attribute for item in entries)
        objects.append(Tlv(Tag.ITEM_TEXT_ATTRIBUTE_LIST, attributes))
    qualifier = _HELP_AVAILABLE if any(item.has_help for item in entries) else 0
    return ProactiveCommand.build(CommandType.SET_UP_MENU, *objects, qualifier=qualifier)
