"""Builds the file system from the card's data files."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from uicctest.codec import hexstring
from uicctest.codec.access_rules import ADMS, KEY_REFERENCES
from uicctest.codec.errors import CodecError
from uicctest.codec.file_control import (
    CURRENT_ADF,
    EXPANDED_RULE,
    MF,
    FileControl,
    Structure,
)
from uicctest.codec.file_set import FileDefinition, Location, parse_file_set, security_attribute
from uicctest.codec.toml_text import shown_key
from uicctest.simulator.choices import Choices
from uicctest.simulator.files.pins import PIN_ATTEMPTS, PIN_LENGTH, UNBLOCK_ATTEMPTS, Pin, Secret
from uicctest.simulator.files.system import FileSystem
from uicctest.simulator.files.tree import Body, File
from uicctest.simulator.personalisation import PersonalisationError, load_part, read_document

_parsed: dict[str, tuple[Mapping[str, Any], list[FileDefinition]]] = {}


def load_file_system(
    variants: Iterable[str], choices: Choices, file_sets: Iterable[Path] = ()
) -> FileSystem:
    variants = tuple(variants)
    card = load_part("card", variants)
    part = "card"
    try:
        _check_keys(card, "", {"memory": int, "root_access": int, **_COLLECTIONS})
        names = card["file_sets"] + card["kept_file_sets"]
        if not all(isinstance(name, str) for name in names):
            raise CodecError("file_sets: expected a list of names in quotes")
        pins = dict(_pin(name, entry) for name, entry in card["pins"].items())
        roots = _roots(card)
        for name in dict.fromkeys(names):
            part = f"files/{name}"
            for definition in _definitions(part, load_part(part, variants)):
                _add(definition, roots)
        for path in file_sets:
            part = str(path.with_suffix(""))
            further = parse_file_set(read_document(path))
            for definition in sorted(further, key=lambda each: len(each.location.fids)):
                _add(definition, roots)
        part = "card"
        _update_ef_dir(roots)
        if choices.rules_in_ef_arr:
            for name, root in roots.items():
                _move_rules_to_arr(name, root)
    except CodecError as error:
        overlay = f" with {', '.join(variants)}" if variants else ""
        raise PersonalisationError(f"{part}.toml{overlay}: {error}") from None
    mf, *adfs = roots.values()
    return FileSystem(mf, adfs, pins, card["memory"], choices)


_COLLECTIONS = {"file_sets": list, "kept_file_sets": list, "pins": dict, "adfs": dict}


def _check_keys(table: object, prefix: str, types: Mapping[str, type]) -> None:
    if not isinstance(table, Mapping):
        raise CodecError(f"{prefix.rstrip('.')}: expected a table")
    for key in sorted({*table, *types}):
        if key not in types:
            raise CodecError(f"{prefix}{shown_key(key)}: unknown key; expected {', '.join(types)}")
        if type(table.get(key)) is not types[key]:
            raise CodecError(f"{prefix}{key}: expected {types[key].__name__}")


def _pin(name: str, entry: Mapping[str, Any]) -> tuple[int, Pin]:
    reference = KEY_REFERENCES.get(name)
    if reference is None:
        raise CodecError(f"pins.{shown_key(name)}: expected PIN1, PIN2 or ADM1 to ADM10")
    user_keys = {} if reference in ADMS else {"unblock": str, "enabled": bool}
    _check_keys(entry, f"pins.{name}.", {"value": str, **user_keys})

    def secret(key: str, attempts: int) -> Secret:
        return Secret(_hex(entry[key], f"pins.{name}.{key}", PIN_LENGTH, PIN_LENGTH), attempts)

    unblock = secret("unblock", UNBLOCK_ATTEMPTS) if user_keys else None
    return reference, Pin(secret("value", PIN_ATTEMPTS), unblock, entry.get("enabled", True))


def _hex(text: object, key: str, shortest: int, longest: int) -> bytes:
    try:
        value = hexstring.parse(text) if isinstance(text, str) else b""
    except CodecError as error:
        raise CodecError(f"{key}: {error}") from None
    if not shortest <= len(value) <= longest:
        lengths = f"{shortest} to {longest}" if shortest < longest else shortest
        raise CodecError(f"{key}: expected {lengths} bytes of hex")
    return value


def _roots(card: Mapping[str, Any]) -> dict[str, File]:
    security = security_attribute(card["root_access"], "MF")
    roots = {"MF": File(FileControl(MF, Structure.DF, security), None)}
    for name, text in card["adfs"].items():
        aid = _hex(text, f"adfs.{name}", 5, 16)
        roots[name] = File(FileControl(CURRENT_ADF, Structure.DF, security, aid), None)
    return roots


def _definitions(part: str, document: Mapping[str, Any]) -> list[FileDefinition]:
    if part not in _parsed or _parsed[part][0] is not document:
        _parsed[part] = document, parse_file_set(document)
    return _parsed[part][1]


def _find(location: Location, roots: Mapping[str, File]) -> File | None:
    root = roots.get(location.root)
    return root and root.descend(location.fids)


def _add(definition: FileDefinition, roots: Mapping[str, File]) -> None:
    location, control = definition.location, definition.control
    parent = _find(Location(location.root, location.fids[:-1]), roots)
    if parent is None or not parent.is_df:
        raise CodecError(f"{location}: its directory must be defined before it")
    if control.fid in parent.children:
        raise CodecError(f"{location}: the file is defined twice")
    if control.sfi and any(file.control.sfi == control.sfi for file in parent.children.values()):
        raise CodecError(f"{location}: another file in its directory has sfi {control.sfi}")
    if definition.link:
        target = _find(definition.link, roots)
        if target is None or target.is_df:
            raise CodecError(f"{location}: its link must name an EF that is defined before it")
        control, body = replace(control, structure=target.structure), target.body
    elif control.structure is Structure.BER_TLV:
        body = Body(reserved_size=definition.capacity, maximum_size=definition.capacity)
    elif control.structure.has_records:
        body = Body(records=list(definition.content))
    else:
        body = Body(b"".join(definition.content))
    File(control, parent, body)


def _update_ef_dir(roots: Mapping[str, File]) -> None:
    """Where a variant gives an ADF another AID of the same length, EF_DIR follows."""
    ef_dir = roots["MF"].children.get(0x2F00)
    for name, text in load_part("card")["adfs"].items():
        old, new = hexstring.parse(text), roots[name].control.aid or b""
        if ef_dir and len(old) == len(new):
            ef_dir.body.records = [record.replace(old, new) for record in ef_dir.body.records]


def _move_rules_to_arr(name: str, root: File) -> None:
    """Add each file's rule to the root's EF_ARR, and let the file refer to it (TS 31.101 9.6)."""
    arr = root.children.get(0x2F06 if root.fid == MF else 0x6F06)
    if arr is None or not arr.body.records:
        raise CodecError(f"rules_in_ef_arr: {name} has no EF_ARR")
    rules = list(arr.body.records)
    for file in root.subtree():
        # A nearer file with that identifier would be taken for EF_ARR (TS 102 221 9.2.7).
        is_shadowed = any(arr.fid in directory.children for directory in file.lineage()[1:-1])
        if (security := file.control.security).tag == EXPANDED_RULE and not is_shadowed:
            if security.value not in rules:
                rules.append(security.value)
            reference = security_attribute(rules.index(security.value) + 1, name)
            file.control = replace(file.control, security=reference)
    arr.body.records = [rule.ljust(max(map(len, rules)), b"\xff") for rule in rules]
