"""Sets of files as the data files describe them (docs/simulator.md)."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from uicctest.codec import hexstring
from uicctest.codec.access_rules import encode_expanded, parse_rule
from uicctest.codec.errors import CodecError
from uicctest.codec.file_control import (
    EXPANDED_RULE,
    LONGEST_RECORD,
    MOST_RECORDS,
    REFERENCED_RULE,
    SFIS,
    FileControl,
    LifeCycle,
    Structure,
)
from uicctest.codec.frozen import frozen
from uicctest.codec.tlv import Tlv

_FIDS = re.compile(r"[0-9A-F]{4}(/[0-9A-F]{4})*")
_STRUCTURES = {
    "transparent": Structure.TRANSPARENT,
    "linear": Structure.LINEAR,
    "cyclic": Structure.CYCLIC,
    "rules": Structure.LINEAR,
    "ber_tlv": Structure.BER_TLV,
}
_TYPES: dict[str, tuple[type, ...]] = {
    "name": (str,),
    "access": (str, int),
    "transparent": (str,),
    "linear": (list,),
    "cyclic": (list,),
    "rules": (list,),
    "ber_tlv": (int,),
    "count": (int,),
    "link": (str,),
    "sfi": (int,),
    "shareable": (bool,),
    "state": (str,),
}


@frozen
class Location:
    """A path from the MF or from a named ADF, written `MF/7F10/6F3C` or `ADF1/6F3C`."""

    root: str
    fids: tuple[int, ...]

    @classmethod
    def parse(cls, text: str) -> Location:
        root, slash, path = text.partition("/")
        if not root or (slash and not _FIDS.fullmatch(path)):
            raise CodecError(f"{text!r} is not a path such as MF/7F10/6F3C")
        return cls(root, tuple(int(fid, 16) for fid in path.split("/") if fid))

    def __str__(self) -> str:
        return "/".join([self.root, *(f"{fid:04X}" for fid in self.fids)])


@frozen
class FileDefinition:
    """One file. A transparent file's `content` is one item, a record file's one per record."""

    name: str
    location: Location
    control: FileControl
    content: tuple[bytes, ...] = ()
    capacity: int = 0
    link: Location | None = None


def parse_file_set(document: Mapping[str, Any]) -> list[FileDefinition]:
    """Return the files of every group, once under each of the group's directories."""
    files = []
    for group_name, group in document.items():
        under = group.get("under") if isinstance(group, Mapping) else None
        if not (isinstance(under, list) and under and all(isinstance(d, str) for d in under)):
            raise CodecError(f"{group_name}.under: expected a list of directories")
        defaults = {"access": group["access"]} if "access" in group else {}
        for key, entry in group.items():
            if key in ("under", "access"):
                continue
            try:
                if not isinstance(entry, Mapping):
                    raise CodecError("expected a table that describes a file")
                locations = [Location.parse(f"{directory}/{key}") for directory in under]
                files += [_definition(location, {**defaults, **entry}) for location in locations]
            except CodecError as error:
                raise CodecError(f"{group_name}.{key}: {error}") from None
    return files


def security_attribute(access: str | int, root: str) -> Tlv:
    """Code a rule in the expanded format, or a number as a record of the root's EF_ARR."""
    if isinstance(access, str):
        return Tlv(EXPANDED_RULE, _encoded_rule(access))
    if not 1 <= access <= MOST_RECORDS:
        raise CodecError(f"EF_ARR has no record {access}")
    return Tlv(REFERENCED_RULE, bytes((0x2F if root == "MF" else 0x6F, 0x06, access)))


@lru_cache
def _encoded_rule(text: str) -> bytes:
    return encode_expanded(parse_rule(text))


def _definition(location: Location, entry: Mapping[str, Any]) -> FileDefinition:
    _check_keys(entry)
    kinds = [key for key in (*_STRUCTURES, "link") if key in entry]
    if len(kinds) > 1:
        raise CodecError(f"expected only one of {' and '.join(kinds)}")
    kind = kinds[0] if kinds else ""
    state = LifeCycle.__members__.get(entry.get("state", "activated").upper())
    if state is None:
        raise CodecError(f"state: expected one of {', '.join(LifeCycle.__members__).lower()}")
    if entry.get("sfi", 0) not in (0, *SFIS):
        raise CodecError("sfi: expected 1 to 30, or 0 for none")
    control = FileControl(
        location.fids[-1],
        _STRUCTURES.get(kind, Structure.DF),  # a link takes the structure of its target
        security_attribute(entry["access"], location.root),
        sfi=entry.get("sfi") or None,
        shareable=entry.get("shareable", True),
        life_cycle=state,
    )
    link = Location.parse(entry["link"]) if kind == "link" else None
    content = _content(kind, entry)
    return FileDefinition(entry["name"], location, control, content, entry.get("ber_tlv", 0), link)


def _check_keys(entry: Mapping[str, Any]) -> None:
    for key, value in entry.items():
        if key not in _TYPES:
            raise CodecError(f"unknown key {key!r}; expected {', '.join(_TYPES)}")
        if type(value) not in _TYPES[key]:
            raise CodecError(f"{key}: expected {' or '.join(t.__name__ for t in _TYPES[key])}")
        if isinstance(value, list) and not all(isinstance(item, str) for item in value):
            raise CodecError(f"{key}: expected a list of strings")
    for key in ("name", "access"):
        if key not in entry:
            raise CodecError(f"{key} is missing")


def _content(kind: str, entry: Mapping[str, Any]) -> tuple[bytes, ...]:
    if kind == "transparent":
        return (hexstring.parse(entry[kind]),)
    if kind == "rules":
        rules = [_encoded_rule(text) for text in entry[kind]]
        records = [rule.ljust(max(map(len, rules)), b"\xff") for rule in rules]
    elif kind in ("linear", "cyclic"):
        records = [hexstring.parse(text) for text in entry[kind]]
    else:
        return ()
    count = entry.get("count", len(records))
    if not 1 <= len(records) <= count <= MOST_RECORDS:
        raise CodecError(f"{kind}: expected 1 to {MOST_RECORDS} records, and no more than count")
    if {len(record) for record in records} != {min(len(records[0]), LONGEST_RECORD) or 1}:
        raise CodecError(f"{kind}: expected records of one length, 1 to {LONGEST_RECORD} bytes")
    return (*records, *records[-1:] * (count - len(records)))
