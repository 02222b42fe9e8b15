"""Finds a profile's file, and lays it over the profiles that it extends."""

from __future__ import annotations

from dataclasses import field
from pathlib import Path
from typing import Any

from uicctest.codec.frozen import frozen
from uicctest.config.code_names import misspelt_codes, standard_name
from uicctest.locations import DATA, is_variant_file, typed_path
from uicctest.toml_file import BadFile, read_toml

BUILT_IN = "simulator"
MAX_BASES = 16
CHANNELS = ("scp02", "scp03")

_SHIPPED = DATA / "profiles"
_CHANNEL_KEYS = frozenset({"enc", "mac", "dek"})


@frozen
class ProfileFile:
    """What a file and its bases say, not yet checked."""

    path: Path
    entries: dict[str, Any] = field(repr=False)
    bases: tuple[Path, ...] = ()
    """The user's own files that it extends."""
    misspelt: dict[str, str] = field(default_factory=dict)
    """Each code that comes from a base, and the name that seems meant to replace it."""
    test_keys: frozenset[tuple[str, str]] = frozenset()
    """The table and name of each secure channel key that comes from a built-in profile."""


def locate_profile(name: str, folder: Path) -> Path:
    shipped = {path.stem: path for path in _SHIPPED.glob("*.toml")}
    return shipped.get(name) or folder / typed_path(name)


def table_at(entries: dict[str, Any], *keys: str) -> dict[str, Any]:
    """Return a table of unchecked entries, or an empty one if there is none."""
    for key in keys:
        found = entries.get(key)
        entries = found if isinstance(found, dict) else {}
    return entries


def overlay(base: dict[str, Any], changes: dict[str, Any]) -> dict[str, Any]:
    merged = dict(base)
    spelling = {key.casefold(): key for key in base}
    for key, value in changes.items():
        before = merged.pop(spelling.pop(key.casefold(), key), None)
        both_tables = isinstance(before, dict) and isinstance(value, dict)
        merged[key] = overlay(before, value) if both_tables else value
    return merged


def read_profile_file(path: Path, extenders: tuple[Path, ...] = ()) -> ProfileFile:
    entries = read_toml(path, "profile")
    if path.resolve() in extenders:
        raise BadFile(f"The profile {path} extends itself.")
    if len(extenders) > MAX_BASES:
        raise BadFile(
            f"The profile {extenders[0]} extends a chain of more than {MAX_BASES} others."
        )
    if extenders and entries.get("format", 1) != 1:  # the file above would cover it
        raise BadFile(f"The profile {path} cannot be used:\n  format: expected 1")
    _translate_trade_words(entries, path)
    _locate_variants(table_at(entries, "simulator"), path.parent)
    if isinstance(key_file := entries.get("key_file"), str) and key_file:
        entries["key_file"] = str(path.parent / typed_path(key_file))
    if not isinstance(base_name := entries.get("extends"), str):
        return ProfileFile(path, entries)
    base = read_profile_file(locate_profile(base_name, path.parent), (*extenders, path.resolve()))
    own = {name.casefold() for name in table_at(entries, "pins")}
    inherited = {name.casefold() for name in table_at(base.entries, "pins")} - own
    misspelt = base.misspelt | misspelt_codes(table_at(entries, "pins"))
    own_keys = {(table, key) for table in CHANNELS for key in table_at(entries, table)}
    test_keys = base.test_keys - own_keys
    if path.parent == _SHIPPED:
        test_keys |= {(table, key) for table, key in own_keys if key in _CHANNEL_KEYS}
    elif entries.get("iccid", base.entries.get("iccid")) != base.entries.get("iccid"):
        _take_out(test_keys, base.entries, entries)
    return ProfileFile(
        path,
        overlay(base.entries, entries),
        base.bases if base.path.parent == _SHIPPED else (base.path, *base.bases),
        {code: name for code, name in misspelt.items() if code in inherited},
        test_keys,
    )


def _take_out(
    test_keys: frozenset[tuple[str, str]], base: dict[str, Any], own: dict[str, Any]
) -> None:
    """They are for the built-in card's ICCID. On another card they would be default keys."""
    for table, key in test_keys:
        table_at(base, table).pop(key, None)
    for table in CHANNELS:
        if table not in own and _CHANNEL_KEYS.isdisjoint(table_at(base, table)):
            base.pop(table, None)


def _locate_variants(table: dict[str, Any], folder: Path) -> None:
    """The path of a user's own variant counts from the profile that names it."""
    if isinstance(names := table.get("variants"), list):
        table["variants"] = [
            str((folder / typed_path(name)).absolute())
            if isinstance(name, str) and is_variant_file(name)
            else name
            for name in names
        ]


def _translate_trade_words(entries: dict[str, Any], path: Path) -> None:
    """Do this for each file, so that its `puk1` replaces the `unblock1` of its base."""
    pins = table_at(entries, "pins")
    for name in list(pins):
        # Beside unblock1, puk1 is a name of the user's own.
        if standard_name(name) not in map(str.casefold, pins):
            pins[standard_name(name)] = pins.pop(name)
    for name in table_at(entries, "key_sets"):
        if "kik" in (keys := table_at(entries, "key_sets", name)):
            if keys.get("dek"):
                raise BadFile(
                    f"The profile {path} cannot be used:\n"
                    "  key_sets: kik and dek are the same key; give a key set only one of them"
                )
            keys["dek"] = keys.pop("kik")
