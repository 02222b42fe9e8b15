"""Times, numbers and addresses in the toolkit's data objects (TS 102 223 clause 8)."""

from __future__ import annotations

from datetime import datetime, timedelta
from ipaddress import IPv4Address, IPv6Address

from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import show
from uicctest.codec.tlv import Reader

SECOND = timedelta(seconds=1)
LONGEST_TIMER_VALUE = timedelta(hours=100) - SECOND

_DURATION_UNITS = (timedelta(minutes=1), SECOND, timedelta(milliseconds=100))  # 8.8
_QUARTER = timedelta(minutes=15)
_WEST, _UNKNOWN_ZONE = 0x08, 0xFF
_TYPE_OF_NUMBER, _INTERNATIONAL = 0x70, 0x10
_DIALLED_DIGITS = "0123456789*#p?e"  # a pause, a wild digit, an expansion: TS 31.102 4.4.2.3
_IPV4, _IPV6 = 0x21, 0x57


def show_time(time: timedelta) -> str:
    """Return `1 h 5 min`, as a suite may write it."""
    minutes, seconds = divmod(time.total_seconds(), 60)
    parts = zip((*divmod(minutes, 60), round(seconds, 3)), ("h", "min", "s"), strict=True)
    return " ".join(f"{count:.10g} {unit}" for count, unit in parts if count) or "0 s"


def _swapped(*numbers: int) -> bytes:
    """Two decimal digits a byte, the first in the low half (TS 23.040 9.2.3.11)."""
    return bytes(number % 10 << 4 | number // 10 for number in numbers)


def timer_value(time: timedelta) -> bytes:
    """Return hours, minutes and seconds (8.38)."""
    if time % SECOND or not timedelta(0) <= time <= LONGEST_TIMER_VALUE:
        raise CodecError(f"a timer value is whole seconds below 100 h, not {show_time(time)}")
    minutes, seconds = divmod(time // SECOND, 60)
    return _swapped(*divmod(minutes, 60), seconds)


def read_timer_value(value: bytes) -> timedelta:
    if len(value) != 3 or not value.hex().isdecimal():
        raise CodecError(f"a timer value has six decimal digits, not {show(value) or 'none'}")
    hours, minutes, seconds = ((byte & 0x0F) * 10 + (byte >> 4) for byte in value)
    return timedelta(hours=hours, minutes=minutes, seconds=seconds)


def date_time(moment: datetime) -> bytes:
    """Return the local time and its zone, which is unknown for a naive `moment` (8.39)."""
    offset, zone = moment.utcoffset(), _UNKNOWN_ZONE
    if offset is not None:
        quarters, rest = divmod(abs(offset), _QUARTER)
        if rest or quarters > 79:
            raise CodecError("a time zone is up to 79 quarters of an hour from UTC")
        zone = _swapped(quarters)[0] | (_WEST if offset < timedelta(0) else 0)
    return _swapped(moment.year % 100, *moment.timetuple()[1:6]) + bytes((zone,))


def duration(time: timedelta) -> bytes:
    """Return a unit and a count; in seconds if they will do (8.8)."""
    for unit in (1, 0, 2):
        count, rest = divmod(time, _DURATION_UNITS[unit])
        if not rest and 1 <= count <= 0xFF:
            return bytes((unit, count))
    raise CodecError(
        f"a duration is 1 to 255 minutes, seconds or tenths of a second, not {show_time(time)}"
    )


def read_duration(value: bytes) -> timedelta:
    if len(value) != 2 or value[0] >= len(_DURATION_UNITS) or not value[1]:
        raise CodecError(f"{show(value) or 'an empty value'} is no duration")
    return _DURATION_UNITS[value[0]] * value[1]


def read_number(value: bytes) -> str:
    """Return the digits of an address, after `+` if it is international (8.1)."""
    reader = Reader(value, "the address")
    is_international = reader.byte("the type of number") & _TYPE_OF_NUMBER == _INTERNATIONAL
    nibbles = reader.rest()[::-1].hex()[::-1].rstrip("f")
    if "f" in nibbles:
        raise CodecError("the address has a filler between its digits")
    return "+" * is_international + "".join(_DIALLED_DIGITS[int(n, 16)] for n in nibbles)


def read_access_point(value: bytes) -> str:
    """Return a network access name's labels with dots between them (TS 23.003 9.1)."""
    reader, labels = Reader(value, "the network access name"), []
    while reader:
        labels.append(reader.lv("a label").decode("latin-1"))
        if "." in labels[-1]:
            raise CodecError("each label of a network access name has its length, and no dot")
    return ".".join(labels)


def read_ip_address(value: bytes) -> IPv4Address | IPv6Address:
    """Read an other address (8.58)."""
    if (value[:1], len(value)) == (bytes((_IPV4,)), 5):
        return IPv4Address(value[1:])
    if (value[:1], len(value)) == (bytes((_IPV6,)), 17):
        return IPv6Address(value[1:])
    raise CodecError(f"{show(value) or 'an empty value'} is no IPv4 or IPv6 address")


def read_transport_level(value: bytes) -> tuple[int, int]:
    """Return the protocol's code and the port (8.59)."""
    if len(value) != 3:
        raise CodecError(f"a transport level has 3 bytes, not {len(value)}")
    return value[0], int.from_bytes(value[1:])
