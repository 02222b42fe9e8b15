"""How cells name the toolkit's codes and data objects."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from datetime import datetime, timedelta
from difflib import get_close_matches
from functools import cache
from typing import TypeVar

from robot.utils import timestr_to_secs

from uicctest.codec.cat import Event, Tag, read_alpha, required
from uicctest.codec.cat.constants import AccessTechnology, Code
from uicctest.codec.cat.values import date_time
from uicctest.codec.errors import CodecError
from uicctest.codec.tlv import Tlv
from uicctest.errors import CardFault, UsageError
from uicctest.keywords.arguments import Cell, Expected, cell_bytes

T = TypeVar("T")
Byte = int | str | bytes
"""Hex such as ``7F``, or a number that another keyword returned."""

_HEX_BYTE = re.compile(r"(0x)?[0-9a-f]{2}|(0x)?\d|0x[a-f]", re.IGNORECASE)
_LONGEST_TIME = timedelta(days=3660)
_API_PREFIX = re.compile(r"^EVENT(EVENT)?(DOWNLOAD)?")
_OTHER_EVENT_NAMES = {  # where the APIs' constants differ from TS 102 223
    "DISPLAYPARAMETERCHANGED": Event.DISPLAY_PARAMETERS_CHANGED,
    "CSGCELLSELECTIONEVENT": Event.CSG_CELL_SELECTION,
}


def normalised(name: str) -> str:
    return re.sub(r"[\s_-]", "", name).upper()


def look_up(name: str, known: Mapping[str, T], kind: str) -> T:
    """Return what `name` stands for, whatever its case, spaces and underscores."""
    if name in known:
        return known[name]
    spellings = {normalised(spelling): spelling for spelling in known}
    if spelling := spellings.get(normalised(name)):
        return known[spelling]
    nearest = get_close_matches(normalised(name), spellings, n=1, cutoff=0)[0]
    raise UsageError(f"'{name}' is not {kind}. Did you mean {spellings[nearest]}?")


def to_byte(value: Byte, name: str) -> int:
    if isinstance(value, int) and -0x80 <= value <= 0xFF:
        return value & 0xFF
    if isinstance(value, bytes) and len(value) == 1:
        return value[0]
    if isinstance(value, str) and _HEX_BYTE.fullmatch(value.strip()):
        return int(value, 16)
    raise UsageError(f"The {name} is one byte in hex, such as 7F; got {value!r}.")


@cache
def _names(codes: type[Code]) -> dict[str, int]:
    return {name.replace("_", " "): code for name, code in codes.__members__.items()}


def to_code(codes: type[Code], value: Byte, kind: str) -> int:
    """Read a code by its name, or in hex."""
    if isinstance(value, str) and not _HEX_BYTE.fullmatch(value.strip()):
        return look_up(value, _names(codes), f"a known {kind}")
    return to_byte(value, kind)


def to_event(value: Byte) -> int:
    """Read an event by its name in TS 102 223 or in an API, or its event list code in hex."""
    if isinstance(value, str):
        bare = _API_PREFIX.sub("", normalised(value))
        if bare in _OTHER_EVENT_NAMES:
            return _OTHER_EVENT_NAMES[bare]
        if bare != normalised(value):
            value = bare
    return to_code(Event, value, "event")


def listed(text: str) -> list[str]:
    """Split a cell at its commas."""
    return [part.strip() for part in text.split(",")] if text.strip() else []


def to_tags(text: str) -> set[int]:
    return {Tlv(to_code(Tag, name, "data object"), b"").plain_tag for name in listed(text)}


def to_item(value: Byte) -> int:
    try:
        return to_byte(value, "item")
    except UsageError as error:
        raise UsageError(f"{error} To choose an item by its text, use text=.") from None


def item_with_text(owner: str, items: Iterable[bytes], text: str) -> int:
    """Return the identifier. Each of `items` is one, and then its text."""
    offered = [item for item in items if item]
    texts = [read_alpha(item[1:]) for item in offered]
    if texts.count(text) != 1:
        raise CardFault(
            f"{owner} has {texts.count(text)} items '{text}', not one. "
            f"Its items: {', '.join(texts) or 'none'}."
        )
    return offered[texts.index(text)][0]


def to_time(value: Cell, name: str) -> timedelta:
    """Read a time in Robot's formats. A bare number is seconds."""
    with suppress(ValueError, OverflowError):
        if not isinstance(value, bytes):
            time = timedelta(seconds=timestr_to_secs(value))
            if timedelta(0) <= time <= _LONGEST_TIME:
                return time
    raise UsageError(
        f"The {name} is like 90 s, 1 h 30 min or 01:30:00, and up to ten years; got {value!r}."
    )


def to_date(text: str) -> datetime:
    try:
        date = datetime.fromisoformat(text.strip())
        date_time(date)
    except CodecError as error:
        raise UsageError(f"date: {error}.") from None
    except ValueError:
        date = datetime.min
    if not 2000 <= date.year <= 2099:  # the phone gives two digits of it
        raise UsageError(
            f"The date is like 2030-12-31 23:59:00+01:00, from 2000 to 2099; got {text!r}."
        )
    return date


def to_technologies(value: Cell) -> bytes:
    """Read access technologies by their names, or in hex."""
    with suppress(CodecError):
        return cell_bytes(value)
    names = listed(str(value))
    return bytes(to_code(AccessTechnology, name, "access technology") for name in names)


def technologies_among(objects: Iterable[Tlv]) -> bytes:
    return next((item.value for item in objects if item.plain_tag == Tag.ACCESS_TECHNOLOGY), b"")


def tag_of_argument(name: str, others: Iterable[str] = ()) -> int:
    """`others` are the keyword's own fields, of which a mistyped `name` may be one."""
    known = {spelling.lower(): int(tag) for spelling, tag in Tag.__members__.items()}
    kind = "an argument of this keyword or a data object"
    if (tag := look_up(name, dict.fromkeys(others, -1) | known, kind)) < 0:
        meant = look_up(name, {other: other for other in others}, kind)
        raise UsageError(f"'{name}' is not {kind}. Did you mean {meant}?")
    return tag


def to_objects(named: Mapping[str, Cell]) -> list[Tlv]:
    """Read arguments such as ``channel_status=82 00``."""
    objects = []
    for name, value in named.items():
        tag = tag_of_argument(name)
        is_named = tag == Tag.ACCESS_TECHNOLOGY
        objects.append(required(tag, to_technologies(value) if is_named else to_hex(value, name)))
    return objects


def to_expected(field: str, value: Cell) -> Expected:
    try:
        return Expected.of(value)
    except CodecError as error:
        raise UsageError(f"{field}: {error}") from None


def to_hex(value: Cell, name: str) -> bytes:
    try:
        return cell_bytes(value)
    except CodecError as error:
        raise UsageError(f"{name} is {error}.") from None


def leave_out(objects: Iterable[Tlv], without: str, chosen: Iterable[Tlv]) -> tuple[Tlv, ...]:
    """`chosen` are the objects that other arguments have set."""
    tags, objects = to_tags(without), tuple(objects)
    if both := tags & {item.plain_tag for item in chosen}:
        raise UsageError(f"without= names {Tag.label(min(both))}, which another argument sets.")
    if absent := tags - {item.plain_tag for item in objects}:
        raise UsageError(f"without= names {Tag.label(min(absent))}, which is not there anyway.")
    return tuple(item for item in objects if item.plain_tag not in tags)
