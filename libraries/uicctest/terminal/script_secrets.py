"""Finds the PINs and keys in a script's commands, and in the remote scripts that they carry."""

from __future__ import annotations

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

_PIN_SIZE = 8
_COUNTERS_SIZE = 6  # CNTR and PCNTR


def secrets_in(apdus: Iterable[bytes]) -> Iterator[bytes]:
    """Yield each PIN, and the whole data of every other command that holds a PIN or a key."""
    parts: Reassembly[sms.UserData] = Reassembly()
    for apdu in apdus:
        ins, data = apdu[1], apdu[5:]
        if ins in PIN_INSTRUCTIONS:
            yield from (data[at : at + _PIN_SIZE] for at in range(0, len(data), _PIN_SIZE))
        elif ins in SECRET_INSTRUCTIONS:
            yield data
        elif ins == Ins.ENVELOPE:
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
