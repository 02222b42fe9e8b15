"""Finds a profile's file, and lays it over the profiles that it extends."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from uicctest.locations import DATA, typed_path
from uicctest.toml_file import BadFile, Table, read_toml

BUILT_IN = "simulator"
MAX_BASES = 16


def locate_profile(name: str, folder: Path) -> Path:
    shipped = {path.stem: path for path in (DATA / "profiles").glob("*.toml")}
    return shipped.get(name) or folder / typed_path(name)


def _overlay(base: dict[str, Any], changes: dict[str, Any]) -> dict[str, Any]:
    merged = dict(base)
    spelling = {key.casefold(): key for key in base}
    for key, value in changes.items():
        before = merged.pop(spelling.pop(key.casefold(), key), None)
        both_tables = isinstance(before, dict) and isinstance(value, dict)
        merged[key] = _overlay(before, value) if both_tables else value
    return merged


def read_entries(
    path: Path, model: type[Table], extenders: tuple[Path, ...] = ()
) -> dict[str, Any]:
    """Return what the file says, laid over the profile that it extends."""
    entries = read_toml(path, "profile")
    if path.resolve() in extenders:
        raise BadFile(f"The profile {path} extends itself.")
    if len(extenders) > MAX_BASES:
        raise BadFile(
            f"The profile {extenders[0]} extends a chain of more than {MAX_BASES} others."
        )
    if not isinstance(base_name := entries.get("extends"), str):
        return entries
    base_path = locate_profile(base_name, path.parent)
    base = read_entries(base_path, model, (*extenders, path.resolve()))
    model.check(base, base_path, "profile")
    return _overlay(base, entries)
