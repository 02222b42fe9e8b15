"""Which column of a vendor's key file fills which entry of a profile."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Any

from uicctest.codec.frozen import frozen
from uicctest.config.code_names import standard_name
from uicctest.config.profile_file import CHANNELS, table_at
from uicctest.tables.header import key_of

ICCID = "iccid"

_ENTRY = re.compile(
    r"|iccid|pins\.[^.]+|key_sets\.[^.]+\.(?:kic|kid|dek)|gba\.(?:k|opc)"
    r"|authentication\.(?:k|opc|op)|https\.domains\.[^.]+\.(?:psk|dek)"
    r"|scp0[23]\.(?:enc|mac|dek)"
)
_KEYS = {"KIC": "kic", "KID": "kid", "KIK": "dek"}
_USUAL_VERSIONS = (1, 2, 3)


@frozen
class KeyColumn:
    heading: str
    entry: str
    """Such as `pins.pin1`; empty if the profile has no use for the column."""
    aliases: tuple[str, ...] = ()
    is_required: bool = False
    doubt: str = ""
    """Why the column cannot be used, if the file has it."""


def as_entry(text: str) -> str:
    """Read a value of `[key_columns]`."""
    entry = re.sub(r"\.kik$", ".dek", text.strip().casefold())
    if not _ENTRY.fullmatch(entry):
        raise ValueError(
            'expected an entry such as "iccid", "pins.adm2", "key_sets.NAME.kic" or "scp03.enc", '
            'or "" to leave the column unused'
        )
    table, _, name = entry.partition(".")
    return f"pins.{standard_name(name)}" if table == "pins" else entry


def columns_for(entries: dict[str, Any], mapped: Mapping[str, str]) -> list[KeyColumn]:
    """What the profile maps goes before the usual meaning of a heading, and of an entry."""
    columns = [KeyColumn(h, entry, is_required=bool(entry)) for h, entry in mapped.items()]
    headings, filled = set(map(key_of, mapped)), set(filter(None, mapped.values()))
    for usual in _usual_columns(entries):
        if key_of(usual.heading) not in headings:
            aliases = tuple(name for name in usual.aliases if key_of(name) not in headings)
            entry = "" if usual.entry in filled else usual.entry
            columns.append(KeyColumn(usual.heading, entry, aliases, entry == ICCID, usual.doubt))
    return columns


def _usual_columns(entries: dict[str, Any]) -> Iterator[KeyColumn]:
    yield KeyColumn("ICCID", ICCID)
    yield KeyColumn("PIN1", "pins.pin1", ("PIN", "CHV1"))
    yield KeyColumn("PUK1", "pins.unblock1", ("PUK",))
    yield KeyColumn("PIN2", "pins.pin2", ("CHV2",))
    yield KeyColumn("PUK2", "pins.unblock2")
    yield KeyColumn("ADM1", "pins.adm1")
    is_for_gba = "gba" in entries and "authentication" not in entries
    table = "gba" if is_for_gba else "authentication"
    yield KeyColumn("Ki", f"{table}.k", ("K",))
    yield KeyColumn("OPC", f"{table}.opc")
    yield KeyColumn("OP", "" if is_for_gba else "authentication.op")
    yield KeyColumn("IMSI", "")
    yield from _channel_columns([name for name in CHANNELS if name in entries])
    issuers = _issuer_key_sets(entries)
    for version in sorted({*_USUAL_VERSIONS, *issuers}):
        names = issuers.get(version, [])
        doubt = (
            f"fits the key sets {' and '.join(names)}, which have the same version. "
            "Say in the profile's [key_columns] which one it fills."
        )
        for word, key in _KEYS.items():
            entry = f"key_sets.{names[0]}.{key}" if len(names) == 1 else ""
            padded = (f"{word}{version:02}",)
            yield KeyColumn(f"{word}{version}", entry, padded, doubt=doubt if names[1:] else "")


def _channel_columns(stated: list[str]) -> Iterator[KeyColumn]:
    """A heading that names no protocol is for the only one that the profile has."""
    for key in ("enc", "mac", "dek"):
        word = key.upper()
        for table in CHANNELS:
            heading, entry = f"{table.upper()}_{word}", f"{table}.{key}" if table in stated else ""
            yield KeyColumn(heading, entry, (f"{heading}_1",))
        if stated:
            doubt = "fits [scp02] and [scp03]. Say in the profile's [key_columns] which it fills."
            entry = "" if stated[1:] else f"{stated[0]}.{key}"
            yield KeyColumn(word, entry, (f"K{word}",), doubt=doubt if stated[1:] else "")


def _issuer_key_sets(entries: dict[str, Any]) -> dict[int, list[str]]:
    """Return their names by version. Another security domain may use the same versions."""
    used_by = {
        name.casefold(): str(table_at(entries, "targets", name).get("key_set")).casefold()
        for name in table_at(entries, "targets")
    }
    of_ram, of_provider = used_by.get("ram"), used_by.get("provider", "provider")
    names: dict[int, list[str]] = {}
    for name in table_at(entries, "key_sets"):
        version, folded = table_at(entries, "key_sets", name).get("version"), name.casefold()
        if isinstance(version, int) and (folded != of_provider or folded == of_ram):
            names.setdefault(version, []).append(folded)
    return {version: [of_ram] if of_ram in found else found for version, found in names.items()}
