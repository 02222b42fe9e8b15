"""What a test expects of a proactive command's times, addresses and short message."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial
from ipaddress import ip_address

from uicctest.codec.bip import Transport
from uicctest.codec.cat import CommandType, ProactiveCommand, Tag
from uicctest.codec.cat.values import (
    read_access_point,
    read_duration,
    read_ip_address,
    read_number,
    read_timer_value,
    read_transport_level,
    show_time,
)
from uicctest.codec.errors import CodecError
from uicctest.errors import CardFault, Problem, UsageError
from uicctest.keywords.arguments import Cell, Expected
from uicctest.keywords.toolkit_arguments import look_up, to_byte, to_expected, to_time

Check = Callable[[ProactiveCommand], Problem | None]
"""Says how a command differs, or returns None."""

_DIALLED = re.compile(r"\+?[\d*#p?e ().-]+")
_PROTOCOLS = {  # TS 102 223 8.59
    **{"UDP": Transport.UDP.value, "TCP": Transport.TCP.value, "TCP SERVER": 0x03},
    **{"LOCAL UDP": 0x04, "LOCAL TCP": 0x05, "DIRECT": 0x06},
}


def _value(command: ProactiveCommand, tag: Tag) -> bytes:
    if (value := command.find(tag)) is None:
        raise CodecError(f"it has no {Tag.label(tag)} object")
    return value


def _same(subject: str, expected: object, read: Callable[[ProactiveCommand], object]) -> Check:
    def check(command: ProactiveCommand) -> Problem | None:
        actual = read(command)
        return None if actual == expected else CardFault.differs(subject, expected, actual)

    return check


def _matching(
    field: str, subject: str, read: Callable[[ProactiveCommand], bytes], cell: Cell
) -> Check:
    expected: Expected = to_expected(field, cell)
    return lambda command: expected.mismatch(subject, read(command))


def _text(field: str, cell: Cell) -> str:
    if isinstance(cell, bytes):
        raise UsageError(f"{field} takes text, not bytes.")
    return str(cell).strip()


def _number(field: str, cell: Cell) -> str:
    """People group digits. Any other text is an alphanumeric address."""
    text = _text(field, cell)
    return re.sub(r"[ ().-]", "", text) if _DIALLED.fullmatch(text) else text


def _called(command: ProactiveCommand) -> str:
    if command.type == CommandType.SEND_SHORT_MESSAGE:
        return command.short_message.destination
    return read_number(_value(command, Tag.ADDRESS))


def _service_centre(command: ProactiveCommand) -> str:
    """Without an address, the phone uses its own (TS 102 223 6.6.9)."""
    address = command.find(Tag.ADDRESS)
    return read_number(address) if address else "none"


def _time(command: ProactiveCommand) -> str:
    if command.type == CommandType.TIMER_MANAGEMENT:
        return show_time(read_timer_value(_value(command, Tag.TIMER_VALUE)))
    return show_time(read_duration(_value(command, Tag.DURATION)))


def _server(command: ProactiveCommand) -> str:
    """An address before the transport level is the phone's own (TS 102 223 6.6.27)."""
    has_passed_level = False
    for item in command.objects:
        has_passed_level |= item.plain_tag == Tag.TRANSPORT_LEVEL
        if has_passed_level and item.plain_tag == Tag.OTHER_ADDRESS:
            return str(read_ip_address(item.value))
    raise CodecError("it has no OTHER ADDRESS object after a TRANSPORT LEVEL object")


def _ip_address(cell: Cell) -> Check:
    try:
        return _same("The IP address", str(ip_address(_text("ip_address", cell))), _server)
    except ValueError:
        raise UsageError(f"ip_address is like 10.0.0.1 or 2001:db8::1; got {cell!r}.") from None


def _port(cell: Cell) -> Check:
    text = _text("port", cell)
    if not (re.fullmatch("[0-9]{1,5}", text) and int(text) <= 0xFFFF):
        raise UsageError(f"port is a decimal number up to 65535; got {cell!r}.")
    return _same("The port", int(text), lambda command: _transport(command)[1])


def _protocol(cell: Cell) -> Check:
    names = {code: name for name, code in _PROTOCOLS.items()}

    def actual(command: ProactiveCommand) -> str:
        code = _transport(command)[0]
        return names.get(code, f"{code:02X}")

    wanted = look_up(_text("protocol", cell), _PROTOCOLS, "a transport protocol")
    return _same("The protocol", names[wanted], actual)


def _transport(command: ProactiveCommand) -> tuple[int, int]:
    return read_transport_level(_value(command, Tag.TRANSPORT_LEVEL))


def _access_point(command: ProactiveCommand) -> str:
    return repr(read_access_point(_value(command, Tag.NETWORK_ACCESS_NAME)).lower())


def _header(command: ProactiveCommand) -> bytes:
    return b"".join(map(bytes, command.short_message.user_data.header or ()))


VALUE_CHECKS: dict[str, Callable[[Cell], Check]] = {
    "to": lambda cell: _same("The number", _number("to", cell), _called),
    "service_centre": lambda cell: _same(
        "The service centre", _number("service_centre", cell) or "none", _service_centre
    ),
    "pid": partial(_matching, "pid", "TP-PID", lambda c: bytes((c.short_message.pid,))),
    "header_elements": partial(_matching, "header_elements", "The user data header", _header),
    "user_data": partial(
        _matching, "user_data", "The user data", lambda c: c.short_message.user_data.body
    ),
    "timer": lambda cell: _same(
        "The timer",
        f"{to_byte(cell, 'timer'):02x}",
        lambda c: _value(c, Tag.TIMER_IDENTIFIER).hex(),
    ),
    "time": lambda cell: _same("The time", show_time(to_time(cell, "time")), _time),
    # Case does not count in an access point name: TS 23.003 9.1.
    "access_point": lambda cell: _same(
        "The access point", repr(_text("access_point", cell).lower()), _access_point
    ),
    "ip_address": _ip_address,
    "port": _port,
    "protocol": _protocol,
}
