"""Tells a shipped conformance test from a user's test with the same number and tag."""

from __future__ import annotations

from collections import defaultdict
from functools import cache
from pathlib import Path

from uicctest.campaigns.catalogue import specification_folders
from uicctest.locations import SUITES

LABEL = "Case of"
"""The metadata in which a numbered test has its campaign's tag, or `NO_CAMPAIGN`."""


@cache
def _files_by_size() -> dict[int, list[tuple[Path, str]]]:
    files = defaultdict(list)
    for folder, tag in specification_folders().items():
        for path in (SUITES / folder).rglob("*.robot"):
            files[path.stat().st_size].append((path, tag))
    return dict(files)


def specification_of(source: Path) -> str | None:
    """Return the tag for a shipped suite file or an unchanged copy, whatever its name."""
    try:
        alike = _files_by_size().get(source.stat().st_size, ())
        return next((tag for path, tag in alike if path.read_bytes() == source.read_bytes()), None)
    except OSError:
        return None


def has_file(tag: str, name: str) -> bool:
    files = (each for alike in _files_by_size().values() for each in alike)
    return any((path.name, owner) == (name, tag) for path, owner in files)
