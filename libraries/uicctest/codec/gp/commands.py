"""The card content commands (GlobalPlatform clause 11)."""

from __future__ import annotations

from dataclasses import replace
from enum import IntEnum

from uicctest.codec.apdu import Command, Ins
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.gp.registry import LOCKED, State
from uicctest.codec.tlv import Reader, encode_length, find, lv, parse_ber, tlv

GP_CLASS = 0x80
LAST_BLOCK = 0x80
WITH_RELATED = 0x80
NO_PRIVILEGES = b"\x00"
MAX_BLOCKS = 256


class Purpose(IntEnum):
    """P1 of INSTALL."""

    LOAD = 0x02
    INSTALL = 0x04
    MAKE_SELECTABLE = 0x08
    INSTALL_AND_MAKE_SELECTABLE = 0x0C
    EXTRADITION = 0x10
    PERSONALIZATION = 0x20
    REGISTRY_UPDATE = 0x40

    @property
    def title(self) -> str:
        return f"INSTALL [for {self.name.lower().replace('_', ' ')}]"


@frozen
class Install:
    """INSTALL in any form. A form leaves empty the fields that it does not use."""

    purpose: Purpose
    load_file: bytes = b""
    module: bytes = b""
    application: bytes = b""
    domain: bytes = b""
    """The security domain to load into, or to extradite to."""
    privileges: bytes = b""
    load_file_hash: bytes = b""
    parameters: bytes = b""
    token: bytes = b""

    @classmethod
    def parse(cls, command: Command) -> Install:
        try:
            purpose = Purpose(command.p1)
        except ValueError:
            raise CodecError(f"P1 {command.p1:02X} names no form of INSTALL") from None
        reader = Reader(command.data, purpose.title)
        fields = {name: reader.lv(f"the {name.replace('_', ' ')}") for name in _LAYOUT[purpose]}
        for name in ("parameters", "token"):
            fields[name] = reader.take(read_length(reader, f"the {name}"), f"the {name}")
        reader.end()
        return cls(purpose, **fields)

    @property
    def command(self) -> Command:
        head = b"".join(lv(getattr(self, name)) for name in _LAYOUT[self.purpose])
        tail = b"".join(encode_length(len(part)) + part for part in (self.parameters, self.token))
        return Command(GP_CLASS, Ins.INSTALL, self.purpose, 0, head + tail, le=0)


_INSTANCE = ("load_file", "module", "application", "privileges")
_ASSOCIATION = ("domain", "module", "application", "privileges")
_LAYOUT = dict.fromkeys(Purpose, _INSTANCE) | {
    Purpose.LOAD: ("load_file", "domain", "load_file_hash"),
    Purpose.EXTRADITION: _ASSOCIATION,
    Purpose.REGISTRY_UPDATE: _ASSOCIATION,
}


def read_length(reader: Reader, field: str) -> int:
    """Read a BER length, in which GlobalPlatform also lets `80` stand for 128."""
    if reader.data[reader.offset : reader.offset + 1] == b"\x80":
        return reader.byte(field)
    return reader.length(field)


@frozen
class DapBlock:
    """A load file's signature, and the security domain that is to verify it."""

    domain: bytes
    signature: bytes

    def __bytes__(self) -> bytes:
        return tlv(0xE2, tlv(0x4F, self.domain), tlv(0xC3, self.signature))


@frozen
class LoadFile:
    """What the LOAD commands carry between them (GlobalPlatform table 11-58)."""

    code: bytes
    daps: tuple[DapBlock, ...] = ()

    @classmethod
    def parse(cls, data: bytes) -> LoadFile:
        objects = parse_ber(data, "the load file")
        if [item.tag for item in objects] != [0xE2] * (len(objects) - 1) + [0xC4]:
            raise CodecError("a load file is any DAP blocks (E2) and then one data block (C4)")
        daps = []
        for block in objects[:-1]:
            fields = parse_ber(block.value, "a DAP block")
            domain, signature = find(fields, 0x4F), find(fields, 0xC3)
            if domain is None or signature is None:
                raise CodecError("a DAP block lacks its security domain or its signature")
            daps.append(DapBlock(domain, signature))
        return cls(objects[-1].value, tuple(daps))

    def __bytes__(self) -> bytes:
        return b"".join(map(bytes, self.daps)) + tlv(0xC4, self.code)

    def commands(self, block_size: int) -> list[Command]:
        return in_blocks(Command(GP_CLASS, Ins.LOAD, le=0), bytes(self), block_size)


def store_data(data: bytes, block_size: int = 0xFF) -> list[Command]:
    """Return the STORE DATA commands for unciphered BER-TLV data."""
    return in_blocks(Command(GP_CLASS, Ins.STORE_DATA, 0x10), data, block_size)


def delete(aid: bytes, *, related: bool = False) -> Command:
    return Command(GP_CLASS, Ins.DELETE, 0, WITH_RELATED if related else 0, tlv(0x4F, aid), 0)


def delete_keys(version: int, identifier: int | None = None) -> Command:
    one_key = b"" if identifier is None else tlv(0xD0, bytes((identifier,)))
    return Command(GP_CLASS, Ins.DELETE, data=one_key + tlv(0xD2, bytes((version,))), le=0)


def set_lock(aid: bytes, *, locked: bool) -> Command:
    """Return SET STATUS for an application. The card looks at bit 8 of the state alone."""
    state = LOCKED | State.INSTALLED if locked else State.SELECTABLE
    return Command(GP_CLASS, Ins.SET_STATUS, 0x40, state, aid)


def get_status(
    subset: int, aid: bytes = b"", *, following: bool = False, tagged: bool = True
) -> Command:
    """Return GET STATUS for the entries whose AID starts with `aid`."""
    return Command(GP_CLASS, Ins.STATUS, subset, tagged << 1 | following, tlv(0x4F, aid), le=0)


def get_data(tag: int) -> Command:
    return Command(GP_CLASS, Ins.GET_DATA, *divmod(tag, 0x100), le=0)


def in_blocks(model: Command, data: bytes, size: int) -> list[Command]:
    """The blocks are numbered from the model's P2."""
    if not 1 <= size <= 0xFF:
        raise CodecError(f"a block has 1 to 255 bytes, not {size}")
    blocks = [data[start : start + size] for start in range(0, len(data), size)]
    if model.p2 + len(blocks) > MAX_BLOCKS:
        raise CodecError(f"{len(data)} bytes do not fit {MAX_BLOCKS} blocks of {size}")
    last = model.p2 + len(blocks) - 1
    return [
        replace(model, p1=model.p1 | (LAST_BLOCK if number == last else 0), p2=number, data=block)
        for number, block in enumerate(blocks, model.p2)
    ]
