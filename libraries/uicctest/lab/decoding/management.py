"""GlobalPlatform's commands: the fields of INSTALL, and the C-MAC of a secure channel."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from uicctest.codec.apdu import Command, Ins
from uicctest.codec.errors import CodecError
from uicctest.codec.gp.commands import Install, Purpose
from uicctest.codec.gp.rendering import (
    describe_field,
    describe_load_parameters,
    describe_parameters,
)
from uicctest.codec.hexstring import show
from uicctest.codec.tlv import parse_ber
from uicctest.lab.decoding.lines import Lines, indented

SECURE_CHANNEL_COMMANDS = {0x50: "INITIALIZE UPDATE", 0x82: "EXTERNAL AUTHENTICATE"}

_MAC_SIZE = 8
_S16_MAC_SIZE = 16  # Amendment D has a mode with these
_BLOCK_SIZE = 8
_FIELD_SIZES = {
    **dict.fromkeys(("load_file", "module", "application", "domain"), tuple(range(5, 17))),
    "privileges": (1, 3),
    "load_file_hash": (20, 32, 48, 64),
}
_DESCRIBERS = {
    Purpose.LOAD: describe_load_parameters,
    Purpose.INSTALL: describe_parameters,
    Purpose.INSTALL_AND_MAKE_SELECTABLE: describe_parameters,
}


def has_c_mac(cla: int) -> bool:
    """GlobalPlatform 11.1.4: classes 84 to 87, and E0 to EF on the further channels."""
    return cla & 0xFC == 0x84 or cla & 0xF0 == 0xE0


def secured_data(command: Command) -> Lines:
    """Nothing in a command says whether its data is ciphered as well (E.4.6)."""
    if len(command.data) < _MAC_SIZE:
        yield f"{len(command.data)} bytes: too few for the C-MAC that the class announces"
        return
    data, mac = command.data[:-_MAC_SIZE], command.data[-_MAC_SIZE:]
    may_be_ciphered = len(data) % _BLOCK_SIZE == 0 and command.ins not in SECURE_CHANNEL_COMMANDS
    note = "; it may be ciphered" if may_be_ciphered else ""
    lines = [plain_data(command.ins, data) + note] if data else []
    if command.ins == Ins.INSTALL:
        try:
            lines = list(install(replace(command, data=data)))
        except CodecError as error:
            lines = [f"{len(data)} bytes that cannot be read: {error}{note}"]
            with suppress(CodecError):
                lines = list(install(replace(command, data=command.data[:-_S16_MAC_SIZE])))
                mac = command.data[-_S16_MAC_SIZE:]
    yield from lines
    yield f"C-MAC: {show(mac)} (not checked)"


def plain_data(ins: int, data: bytes) -> str:
    """STORE DATA gives an applet its own data, which may well be keys."""
    return f"Data: {f'{len(data)} bytes, not shown' if ins == Ins.STORE_DATA else show(data)}"


def install(command: Command) -> Lines:
    """After one wrong length the applet's data may be anywhere, so what follows is not shown."""
    request = Install.parse(command)
    yield request.purpose.title
    for name, sizes in _FIELD_SIZES.items():
        value, label = getattr(request, name), name.replace("_", " ")
        if value and len(value) not in sizes:
            yield f"  {label}: {len(value)} bytes, a wrong length; the rest is not shown"
            return
        if value:
            yield f"  {label}: {show(value)}"
    if request.parameters:
        yield from indented([_parameters(request)])
    if request.token:
        yield f"  token: {len(request.token)} bytes"


def _parameters(request: Install) -> str:
    try:
        parse_ber(request.parameters)
    except CodecError:  # its words would give away a tag and a length that are the applet's data
        return f"parameters of {len(request.parameters)} bytes, whose lengths do not add up"
    return _DESCRIBERS.get(request.purpose, describe_field)(request.parameters)
