"""Which PINs a change to a file needs (TS 102 221 9.2, TS 51.011 9.3)."""

from __future__ import annotations

from contextlib import suppress

from uicctest.codec.access_rules import (
    ALWAYS,
    NEVER,
    PIN1,
    PIN2,
    Condition,
    Operation,
    Rule,
    decode_compact,
    decode_expanded,
)
from uicctest.codec.errors import CodecError
from uicctest.codec.file_control import COMPACT_RULE, EXPANDED_RULE, FCP_TEMPLATE, REFERENCED_RULE
from uicctest.codec.selection import MF
from uicctest.codec.tlv import find, parse_ber
from uicctest.errors import CardFault, UsageError
from uicctest.terminal.codes.presentations import KEY_REFERENCES
from uicctest.terminal.files import FilePath, SelectedFile
from uicctest.terminal.link import Link

_ANY_ADM: Condition = tuple(
    frozenset({key}) for name, key in KEY_REFERENCES.items() if name.startswith("adm")
)
_GSM_LEVELS = {0x0: ALWAYS, 0x1: (frozenset({PIN1}),), 0x2: (frozenset({PIN2}),), 0xF: NEVER}


def read_rule(link: Link, path: FilePath) -> Rule:
    """Return the file's access rule, or an empty one if the card does not show it."""
    with suppress(CardFault, CodecError, UsageError):
        answer = SelectedFile(link, path).reply.data
        if link.is_gsm:
            return _gsm_rule(answer)
        objects = parse_ber(find(parse_ber(answer), FCP_TEMPLATE) or b"")
        if (compact := find(objects, COMPACT_RULE)) is not None:
            return decode_compact(compact)
        if (reference := find(objects, REFERENCED_RULE)) and len(reference) > 2:
            return decode_expanded(_referenced(link, path, reference[:2], reference[-1]))
        return decode_expanded(find(objects, EXPANDED_RULE) or b"")
    return {}


def _gsm_rule(answer: bytes) -> Rule:
    levels = {
        Operation.READ: answer[8] >> 4,
        Operation.UPDATE: answer[8] & 0x0F,
        Operation.ACTIVATE: answer[10] >> 4,
        Operation.DEACTIVATE: answer[10] & 0x0F,
    }
    return {operation: _GSM_LEVELS.get(level, _ANY_ADM) for operation, level in levels.items()}


def _referenced(link: Link, path: FilePath, rule_file: bytes, record: int) -> bytes:
    """EF_ARR is in the file's directory, or in the nearest one above (TS 102 221 9.2.7)."""
    places = [(path.ids[:depth], path.aid) for depth in reversed(range(len(path.ids)))]
    for ids, aid in (*places, ((MF,), None)):
        with suppress(CardFault):
            file = SelectedFile(link, FilePath("EF_ARR", (*ids, rule_file), aid))
            return file.read_record(record)
    return b""
