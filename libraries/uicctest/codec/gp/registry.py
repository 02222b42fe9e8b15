"""What GET STATUS tells of a card's content (GlobalPlatform 11.4, TS 102 226 8.2.1.6)."""

from __future__ import annotations

from enum import IntEnum, IntFlag
from itertools import pairwise

from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.tlv import Reader, Tlv, find, parse_ber, read_padded_ber, tlv

LOCKED = 0x80
"""The bit that locks an application's or a security domain's life cycle state."""
_AID_SIZES = range(5, 17)


class State(IntEnum):
    """Life cycle states of load files, applications and security domains (11.1.1)."""

    LOADED = 0x01
    INSTALLED = 0x03
    SELECTABLE = 0x07
    PERSONALIZED = 0x0F


class CardState(IntEnum):
    """Life cycle states of the card, which the issuer security domain shows as its own."""

    OP_READY = 0x01
    INITIALIZED = 0x07
    SECURED = 0x0F
    CARD_LOCKED = 0x7F
    TERMINATED = 0xFF


class Subset(IntFlag):
    """P1 of GET STATUS."""

    ISSUER_DOMAIN = 0x80
    APPLICATIONS = 0x40
    LOAD_FILES = 0x20
    MODULES = 0x10


class Privilege(IntFlag):
    """The three privilege bytes as one number (11.1.2)."""

    SECURITY_DOMAIN = 0x800000
    DAP_VERIFICATION = 0x400000
    DELEGATED_MANAGEMENT = 0x200000
    CARD_LOCK = 0x100000
    CARD_TERMINATE = 0x080000
    CARD_RESET = 0x040000
    CVM_MANAGEMENT = 0x020000
    MANDATED_DAP = 0x010000
    TRUSTED_PATH = 0x008000
    AUTHORIZED_MANAGEMENT = 0x004000
    TOKEN_VERIFICATION = 0x002000
    GLOBAL_DELETE = 0x001000
    GLOBAL_LOCK = 0x000800
    GLOBAL_REGISTRY = 0x000400
    FINAL_APPLICATION = 0x000200
    GLOBAL_SERVICE = 0x000100
    RECEIPT_GENERATION = 0x000080
    CIPHERED_LOAD = 0x000040
    CONTACTLESS_ACTIVATION = 0x000020
    CONTACTLESS_SELF_ACTIVATION = 0x000010

    @classmethod
    def parse(cls, field: bytes) -> Privilege:
        if len(field) not in (1, 3):
            raise CodecError(f"privileges take 1 or 3 bytes, not {len(field)}")
        return cls(int.from_bytes(field.ljust(3, b"\0")))


@frozen
class MenuState:
    position: int
    identifier: int
    enabled: bool


@frozen
class Entry:
    """One load file, application or security domain in the card's registry."""

    aid: bytes
    state: int
    privileges: bytes | None = None
    """None for a load file."""
    load_file: bytes | None = None
    version: bytes | None = None
    modules: tuple[bytes, ...] = ()
    domain: bytes | None = None
    menu: tuple[MenuState, ...] | None = None

    @classmethod
    def parse_all(cls, data: bytes) -> list[Entry]:
        """Read the tagged response data of GET STATUS."""
        templates = read_padded_ber(data, "the registry data")
        return [cls._parse(fields) for template in templates for fields in _entries_in(template)]

    @classmethod
    def parse_untagged(cls, data: bytes, subset: Subset) -> list[Entry]:
        """Read the format of Open Platform 2.0.1 and GlobalPlatform 2.1.1."""
        reader, entries = Reader(data, "the registry data"), []
        has_applications = subset & (Subset.ISSUER_DOMAIN | Subset.APPLICATIONS)
        while reader:
            aid = reader.lv("an AID")
            if len(aid) not in _AID_SIZES:
                raise CodecError(f"an AID has 5 to 16 bytes, not {len(aid)}")
            state, privileges = reader.byte("a life cycle state"), reader.take(1, "the privileges")
            count = reader.byte("the number of modules") if Subset.MODULES in subset else 0
            modules = tuple(reader.lv("a module's AID") for _ in range(count))
            entries.append(
                cls(aid, state, privileges if has_applications else None, modules=modules)
            )
        return entries

    @classmethod
    def _parse(cls, fields: list[Tlv]) -> Entry:
        aid, state = find(fields, 0x4F), find(fields, 0x9F70)
        if not aid or not state:
            raise CodecError("a registry entry lacks its AID or its life cycle state")
        menu = find(parse_ber(find(fields, 0xEA) or b"", "the SCP registry data"), 0x80)
        return cls(
            aid,
            state[0],
            find(fields, 0xC5),
            find(fields, 0xC4),
            find(fields, 0xCE),
            tuple(field.value for field in fields if field.tag == 0x84),
            find(fields, 0xCC),
            None if menu is None else _parse_menu(menu),
        )

    def fields(self) -> list[Tlv]:
        menu = bytes(n for at in self.menu or () for n in (at.position, at.identifier, at.enabled))
        candidates = (
            (0x4F, self.aid),
            (0x9F70, bytes((self.state,))),
            (0xC5, self.privileges),
            (0xC4, self.load_file),
            (0xCE, self.version),
            *((0x84, module) for module in self.modules),
            (0xCC, self.domain),
            (0xEA, None if self.menu is None else tlv(0x80, menu)),
        )
        return [Tlv(tag, value) for tag, value in candidates if value is not None]

    def __bytes__(self) -> bytes:
        return tlv(0xE3, *map(bytes, self.fields()))

    @property
    def is_locked(self) -> bool:
        return bool(self.state & LOCKED)


def is_untagged(data: bytes) -> bool:
    """Say whether GET STATUS data starts with the length of an AID, not with a tag."""
    return bool(data) and data[0] in _AID_SIZES


def _entries_in(template: Tlv) -> list[list[Tlv]]:
    """Table 11-36 has one entry in a template. Some cards put all in one, each from its AID on."""
    if template.tag != 0xE3:
        raise CodecError(f"a registry entry has tag E3, not {template.tag:02X}")
    fields = list(read_padded_ber(template.value, "a registry entry"))
    starts = [index for index, field in enumerate(fields) if field.tag == 0x4F]
    if len(starts) < 2:
        return [fields]
    if starts[0]:
        raise CodecError("a template holds several registry entries, but starts with no AID")
    return [fields[start:end] for start, end in pairwise([*starts, len(fields)])]


def _parse_menu(value: bytes) -> tuple[MenuState, ...]:
    if len(value) % 3:
        raise CodecError(f"{len(value)} bytes of menu parameters are not a multiple of 3")
    if max(value[2::3], default=0) > 1:  # TS 102 226 8.2.1.6.1
        raise CodecError(f"a menu entry's state is 00 or 01, not {max(value[2::3]):02X}")
    return tuple(
        MenuState(value[n], value[n + 1], value[n + 2] == 1) for n in range(0, len(value), 3)
    )
