"""A folder of TS 51.013 test area files as a suite (4.3.1.2)."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from uicctest.errors import UsageError

SCRIPT_SUFFIXES = (".ldr", ".scr", ".clr")
PARAMETER_SUFFIX = ".par"

RoundFiles = dict[str, Path]
"""An area's files of one number, by their suffix."""

_NUMBERED = re.compile(r"(.+)_([0-9]{1,6})")


def _area_files(paths: Iterable[Path]) -> Iterator[tuple[Path, str, int]]:
    """Yield each file that belongs to an area, with the area's name and its own number."""
    for path in sorted(paths):
        is_wanted = path.suffix.lower() in (*SCRIPT_SUFFIXES, PARAMETER_SUFFIX)
        if is_wanted and not path.name.startswith(".") and path.is_file():
            numbered = _NUMBERED.fullmatch(path.stem)
            yield (path, numbered[1], int(numbered[2])) if numbered else (path, path.stem, 0)


def rounds_of(folder: Path, area: str) -> list[RoundFiles]:
    """Return an area's files in the order of their numbers."""
    rounds: dict[int, RoundFiles] = {}
    for path, name, number in _area_files(folder.glob("*")):
        if name.casefold() == area.casefold():
            twin = rounds.setdefault(number, {}).setdefault(path.suffix.lower(), path)
            if twin != path:
                raise UsageError(f"{twin} and {path.name} have the same area and number.")
    if not rounds:
        raise UsageError(f"{folder} has no file of the test area {area}.")
    return [rounds[number] for number in sorted(rounds)]


def is_script_folder(path: Path) -> bool:
    """Say whether `path` holds test area files, at any depth, and no Robot suite."""
    return path.is_dir() and not any(path.rglob("*.robot")) and any(_area_files(path.rglob("*")))


def write_suite(folder: Path, into: Path) -> Path:
    """Write, in the folder `into`, a suite with one test for each area under `folder`."""
    folder = folder.resolve()
    areas: dict[tuple[Path, str], str] = {}
    for path, name, _ in _area_files(folder.rglob("*")):
        areas.setdefault((path.parent, name.casefold()), name)
    names = [key for _, key in areas]
    lines = ["*** Settings ***", f"Name    {_cell(folder.name or 'Scripts')}"]
    lines += ["Library    uicctest", "Test Teardown    Restore Card", "", "*** Test Cases ***"]
    for (parent, key), name in areas.items():
        title = name if names.count(key) == 1 else (parent / name).relative_to(folder).as_posix()
        lines += [_cell(title), f"    Run Test Area    {_cell(str(parent))}    {_cell(name)}"]
    into.mkdir(parents=True, exist_ok=True)
    suite = into / "test_areas.robot"
    suite.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return suite


def _cell(text: str) -> str:
    """Escape what Robot would read as a variable, a comment, a header or a separator."""
    escaped = re.sub(r"[\\$@&%=#]|^[*|.]", r"\\\g<0>", text)
    return re.sub(r"\s(?=\s|$)|^\s|[^\S ]", lambda space: f"\\u{ord(space[0]):04x}", escaped)
