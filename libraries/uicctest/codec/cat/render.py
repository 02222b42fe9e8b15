"""Data objects as lines for a log."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress

from uicctest.codec.cat.constants import AccessTechnology, Device, Event, Result, Tag
from uicctest.codec.cat.text import read_alpha, read_text_string, read_ussd_text
from uicctest.codec.cat.values import (
    read_access_point,
    read_duration,
    read_ip_address,
    read_number,
    read_timer_value,
    show_time,
)
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import show
from uicctest.codec.tlv import Tlv

_MEANINGS: dict[int, Callable[[bytes], str]] = {
    Tag.DEVICE_IDENTITIES: lambda value: " to ".join(map(Device.label, value)),
    Tag.RESULT: lambda value: Result.label(value[0]),
    Tag.ALPHA_IDENTIFIER: lambda value: repr(read_alpha(value)),
    Tag.TEXT_STRING: lambda value: repr(read_text_string(value)),
    Tag.DEFAULT_TEXT: lambda value: repr(read_text_string(value)),
    Tag.USSD_STRING: lambda value: repr(read_ussd_text(value)),
    Tag.ITEM: lambda value: repr(read_alpha(value[1:])),
    Tag.EVENT_LIST: lambda value: ", ".join(map(Event.label, value)),
    Tag.DURATION: lambda value: show_time(read_duration(value)),
    Tag.TIMER_VALUE: lambda value: show_time(read_timer_value(value)),
    Tag.ADDRESS: read_number,
    Tag.NETWORK_ACCESS_NAME: lambda value: repr(read_access_point(value)),
    Tag.OTHER_ADDRESS: lambda value: str(read_ip_address(value)),
    Tag.ACCESS_TECHNOLOGY: lambda value: ", ".join(map(AccessTechnology.label, value)),
}


def render(title: str, objects: Iterable[Tlv]) -> str:
    """Return `title`, then one indented line for each data object."""
    return "\n  ".join([title, *map(_line, objects)])


def _line(item: Tlv) -> str:
    line = f"{Tag.label(item.plain_tag)}: {show(item.value) or 'empty'}"
    if item.value and (meaning := _MEANINGS.get(item.plain_tag)):
        with suppress(CodecError):  # the bytes are shown whether or not they are text
            return f"{line} ({meaning(item.value)})"
    return line
