"""Finds the PINs and keys in commands, and in the remote scripts that they carry."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress

from uicctest.codec import sms
from uicctest.codec.apdu import PIN_INSTRUCTIONS, Ins
from uicctest.codec.cat import Envelope, Tag
from uicctest.codec.concatenation import Reassembly
from uicctest.codec.errors import CodecError
from uicctest.codec.ota.packet import read_command
from uicctest.codec.ota.script import is_expanded, read_expanded
from uicctest.terminal.link import SECRET_INSTRUCTIONS
from uicctest.terminal.ota.script import Script

_PIN_SIZE = _SHORTEST_KEY = 8
_COUNTERS_SIZE = 6  # CNTR and PCNTR
_SECRET_HEADER = re.compile(
    # CLA, INS, P1, a key reference (TS 102 221 table 9.3) and Lc
    r"(?:[04A][0-9A-F]2[0468C](?:00|80|91)(?:[08][0-9A-E]|11)(?:0[4-9A-F]|10)"
    # PUT KEY, before a key version and a key type (GlobalPlatform 11.8.2, table 11-16)
    r"|[8CE][0-9A-F]D8[0-9A-F]{2}[08][0-9A-F]{3}(?=[0-7][0-9A-F](?:[89AB][0-9A-F]|FF)))"
)


def secret_spans(digits: str) -> Iterator[tuple[int, int, int]]:
    """Yield the INS, the start and the end of the data of each PIN or key command.

    `digits` is upper-case hex, perhaps mistyped. A command is known by its header, so it is
    found in a script, a packet or an envelope alike.
    """
    for header in _SECRET_HEADER.finditer(digits):
        ins, length = int(header[0][2:4], 16), int(header[0][8:], 16)
        yield ins, header.end(), header.end() + 2 * length


def secrets_of(ins: int, data: bytes) -> Iterator[bytes]:
    """Yield each PIN in a command's data. Of PUT KEY, yield the data and each key."""
    if ins in PIN_INSTRUCTIONS:
        yield from (data[at : at + _PIN_SIZE] for at in range(0, len(data), _PIN_SIZE))
        return
    yield data
    rest = data[1:]  # each key is a type, a value and a check value (GlobalPlatform 11.8.2.3.1)
    while len(rest) > 2 and rest[1] >= _SHORTEST_KEY:
        key, rest = rest[2 : 2 + rest[1]], rest[2 + rest[1] :]
        yield key
        rest = rest[1 + rest[0] :] if rest else rest


def secrets_in(apdus: Iterable[bytes]) -> Iterator[bytes]:
    """Yield each PIN and key, and each part of a short message that holds one."""
    parts: Reassembly[sms.UserData] = Reassembly()
    for apdu in apdus:
        ins, data = apdu[1], apdu[5:]
        if ins in SECRET_INSTRUCTIONS:
            yield from secrets_of(ins, data)
            continue
        for inner, start, end in secret_spans(data.hex().upper()):
            if start % 2 == 0:
                yield from secrets_of(inner, data[start // 2 : end // 2])
        if ins == Ins.ENVELOPE:
            with suppress(CodecError):
                part = sms.Deliver.parse(Envelope.parse(data).find(Tag.SMS_TPDU) or b"").user_data
                whole = parts.add(part.part, part) or []
                if whole and _is_secret(sms.join(whole).body):
                    yield from (each.body for each in whole)


def _is_secret(packet: bytes) -> bool:
    command = read_command(packet)
    if command.header.spi.is_ciphered:
        return False
    script = command.body[_COUNTERS_SIZE + command.checksum_size :]
    if script and is_expanded(script):
        return Script.expanded(map(bytes, read_expanded(script).objects)).is_secret
    return Script.compact([script]).is_secret
