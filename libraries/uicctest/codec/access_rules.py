"""Access rules of files (TS 102 221 9.2), as bytes and as text."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from enum import Enum
from functools import lru_cache
from typing import TypeAlias

from uicctest.codec.apdu import Ins
from uicctest.codec.errors import CodecError
from uicctest.codec.tlv import Reader, Tlv, find, parse_ber, tlv

Condition: TypeAlias = tuple[frozenset[int], ...]
"""Alternatives, each a set of key references that must all have been presented."""

ALWAYS: Condition = (frozenset(),)
NEVER: Condition = ()

# TS 102 221 table 9.3
APPLICATION_PINS = tuple(range(0x01, 0x09))
LOCAL_PINS = tuple(range(0x81, 0x89))
ADMS = (*range(0x0A, 0x0F), *range(0x8A, 0x8F))
PIN1, PIN2 = APPLICATION_PINS[0], LOCAL_PINS[0]
KEY_REFERENCES = {"PIN1": PIN1, "PIN2": PIN2} | {f"ADM{n}": key for n, key in enumerate(ADMS, 1)}

_ACCESS_MODE, _INSTRUCTION = 0x80, 0x84
_ALWAYS, _NEVER, _CONDITION_BYTE, _OR, _KEY, _AND = 0x90, 0x97, 0x9E, 0xA0, 0xA4, 0xAF
_MOST_ALTERNATIVES = 64
_MAX_NESTING = 16


class Operation(Enum):
    """A bit of the access mode byte (ISO/IEC 7816-4), or above 255 an instruction of its own."""

    READ = 0x01
    UPDATE = 0x02
    CREATE_EF = UPDATE  # the same bit, on a DF
    CREATE_DF = 0x04
    DEACTIVATE = 0x08
    ACTIVATE = 0x10
    TERMINATE = 0x20
    DELETE = 0x40
    INCREASE = 0x100 | Ins.INCREASE
    RESIZE = 0x100 | Ins.RESIZE_FILE


Rule: TypeAlias = Mapping[Operation, Condition]
"""An operation that a rule leaves out is never allowed."""

_BY_BIT = [operation for operation in Operation if operation.value < 0x100]


@lru_cache(maxsize=256)
def decode_expanded(data: bytes) -> Rule:
    """Read an expanded rule, or a record of EF_ARR with its padding."""
    reader = Reader(data, "the access rule")
    groups: list[tuple[Tlv, list[Tlv]]] = []
    while reader and data[reader.offset] not in (0x00, 0xFF):
        item = reader.ber()
        if 0x80 <= item.tag <= 0x8F:
            groups.append((item, []))
        elif groups:
            groups[-1][1].append(item)
        else:
            raise CodecError(f"an access rule starts with an access mode, not tag {item.tag:02X}")
    rule: dict[Operation, Condition] = {}
    for mode, conditions in groups:
        for operation in _operations(mode):
            rule[operation] = rule.get(operation, NEVER) + _all_of(conditions)
    return rule


def decode_compact(data: bytes) -> Rule:
    reader = Reader(data, "the compact access rule")
    rule: dict[Operation, Condition] = {}
    while reader:
        mode = reader.byte("an access mode")
        for operation in reversed(_BY_BIT):
            if mode & operation.value:
                condition = _condition_byte(reader.byte("a security condition"))
                rule[operation] = rule.get(operation, NEVER) + condition
    return rule


def _operations(mode: Tlv) -> list[Operation]:
    if mode.tag == _ACCESS_MODE and len(mode.value) == 1:
        return [operation for operation in _BY_BIT if mode.value[0] & operation.value]
    if mode.tag == _INSTRUCTION:
        return [op for op in Operation if op.value > 0xFF and op.value & 0xFF in mode.value]
    return []


def _condition_byte(byte: int) -> Condition:
    """The byte cannot name a key: user authentication stands for the application PIN."""
    if byte == 0x00:
        return ALWAYS
    return (frozenset({PIN1}),) if byte & 0x70 == 0x10 else NEVER


def _all_of(conditions: list[Tlv], depth: int = 0) -> Condition:
    result = ALWAYS if conditions else NEVER
    for item in conditions:
        alternatives = _condition(item, depth)
        result = tuple(dict.fromkeys(keys | more for keys in result for more in alternatives))
        if len(result) > _MOST_ALTERNATIVES:
            raise CodecError(f"the access rule has more than {_MOST_ALTERNATIVES} alternatives")
    return result


def _condition(item: Tlv, depth: int) -> Condition:
    if depth > _MAX_NESTING:
        raise CodecError(f"the access rule is nested more than {_MAX_NESTING} deep")
    if item.tag == _ALWAYS:
        return ALWAYS
    if item.tag == _CONDITION_BYTE and len(item.value) == 1:
        return _condition_byte(item.value[0])
    if item.tag == _KEY:
        reference = find(parse_ber(item.value), 0x83)
        return (frozenset(reference),) if reference else NEVER
    if item.tag == _OR:
        inner = parse_ber(item.value)
        return tuple(keys for each in inner for keys in _condition(each, depth + 1))
    return _all_of(parse_ber(item.value), depth + 1) if item.tag == _AND else NEVER


def encode_expanded(rule: Rule) -> bytes:
    modes: dict[Condition, int] = {}
    instructions = b""
    for operation, condition in rule.items():
        if operation in _BY_BIT:
            modes[condition] = modes.get(condition, 0) | operation.value
        else:
            instructions += tlv(_INSTRUCTION, bytes((operation.value & 0xFF,))) + _encode(condition)
    groups = (tlv(_ACCESS_MODE, bytes((mode,))) + _encode(c) for c, mode in modes.items())
    return b"".join(groups) + instructions


def _encode(condition: Condition) -> bytes:
    if condition in (ALWAYS, NEVER):
        return tlv(_ALWAYS if condition else _NEVER)
    return _joined(_OR, (_joined(_AND, map(_encode_key, sorted(keys))) for keys in condition))


def _encode_key(reference: int) -> bytes:
    return tlv(_KEY, tlv(0x83, bytes((reference,))), tlv(0x95, b"\x08"))


def _joined(tag: int, conditions: Iterable[bytes]) -> bytes:
    parts = list(conditions)
    return parts[0] if len(parts) == 1 else tlv(tag, *parts)


def parse_rule(text: str) -> Rule:
    """Read `ADM1 read=ALWAYS update=PIN1|PIN2&ADM2`: a condition for all, then exceptions.

    An exception without a condition, `increase=`, leaves the operation out of the rule.
    """
    general, *exceptions = text.split() or [""]
    rule = dict.fromkeys(Operation, _parse_condition(general))
    for exception in exceptions:
        name, equals, condition = exception.partition("=")
        operation = Operation.__members__.get(name.upper())
        if operation is None or not equals:
            known = ", ".join(Operation.__members__).lower()
            raise CodecError(f"{exception!r} is not OPERATION=CONDITION with one of {known}")
        if condition:
            rule[operation] = _parse_condition(condition)
        else:
            rule.pop(operation, None)
    return rule


def _parse_condition(text: str) -> Condition:
    if text in ("ALWAYS", "NEVER"):
        return ALWAYS if text == "ALWAYS" else NEVER
    try:
        return tuple(
            frozenset(KEY_REFERENCES[name] for name in part.split("&")) for part in text.split("|")
        )
    except KeyError as error:
        raise CodecError(f"{error} is not ALWAYS, NEVER, PIN1, PIN2 or ADM1 to ADM10") from None
