"""A file's description with its access rule, wherever the card keeps that (TS 102 221 9.2)."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from uicctest.codec.access_rules import ADMS, PIN1, Condition, Rule, decode_expanded
from uicctest.codec.access_text import UNNAMED_ADM, UNNAMED_KEY
from uicctest.codec.errors import CodecError
from uicctest.codec.file_description import FileDescription
from uicctest.codec.selection import MF
from uicctest.errors import CardFault, CommandRefused, UsageError
from uicctest.terminal.files import ACCESS_DENIED, CURRENT_ADF, FilePath, SelectedFile
from uicctest.terminal.link import Link

_LIKELY_KEYS: dict[frozenset[int], Condition] = {
    frozenset({UNNAMED_ADM}): tuple(frozenset({key}) for key in ADMS),
    frozenset({UNNAMED_KEY}): (frozenset({PIN1}),),
}


def describe(link: Link, path: FilePath) -> FileDescription:
    """Select the file. Its rule stays unknown if EF_ARR may not be read."""
    answer = SelectedFile(link, path).reply.data
    try:
        found = (FileDescription.from_sim if link.is_gsm else FileDescription.from_fcp)(answer)
        if found.rule_reference is None:
            return found
        with link.housekeeping():
            record = _referenced(link, path, *found.rule_reference)
            SelectedFile(link, path)
        return found if record is None else replace(found, rule=decode_expanded(record))
    except CodecError as error:
        raise CardFault(f"The description of {path.name} is malformed: {error}.") from None


def read_rule(link: Link, path: FilePath) -> Rule:
    """Return the codes to present for each operation; nothing if the card does not show them."""
    with suppress(CardFault, UsageError):
        return {
            operation: tuple(way for keys in condition for way in _LIKELY_KEYS.get(keys, (keys,)))
            for operation, condition in (describe(link, path).rule or {}).items()
        }
    return {}


def _referenced(link: Link, path: FilePath, rule_file: bytes, record: int) -> bytes | None:
    """EF_ARR is in the file's directory, or in the nearest one above (TS 102 221 9.2.7)."""
    top = int(path.ids[:1] in ((MF,), (CURRENT_ADF,)))
    places = [(path.ids[:depth], path.aid) for depth in reversed(range(top, len(path.ids)))]
    places.append(((MF,), None))
    places += [(path.ids, path.aid)] * bool(path.aid and len(path.ids) == top)  # an ADF's own
    name = f"EF_ARR ({rule_file.hex().upper()})"
    for ids, aid in places:
        try:
            file = SelectedFile(link, FilePath(name, (*ids, rule_file), aid))
        except CommandRefused:
            continue
        if not 1 <= record <= file.info.record_count:
            break
        try:
            return file.read_record(record)
        except CommandRefused as refusal:
            if refusal.sw not in ACCESS_DENIED:
                raise
            return None
    raise CardFault(f"{path.name} refers to record {record} of {name}, which the card lacks.")
