"""Counts the writes to each place of the simulator's persistent memory."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Callable, Hashable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any
from unittest.mock import patch

from bench.processes import cost_of
from bench.results import Results, table
from uicctest.locations import SUITES
from uicctest.probe.package import RECORD_SIZE, SCRIPT_SIZE
from uicctest.simulator.files.pins import Secret
from uicctest.simulator.files.selection import Selection
from uicctest.simulator.files.tree import File
from uicctest.simulator.platform.installation import Installer
from uicctest.simulator.remote import receiving_entity
from uicctest.simulator.vm.heap import JavaArray, JavaObject
from uicctest.simulator.vm.memory import Memory
from uicctest.simulator.vm.package import Package

PAGE = 64
RECORD, SCRIPT = "the probe's record", "the probe's script"
ARRAY, FIELDS = "another array of an applet", "the fields of an object or a package"
FILE, COUNTER, PIN, INSTALL = "a file", "a counter", "a PIN's attempts", "installations"
_PLACES = (RECORD, SCRIPT, ARRAY, FIELDS, FILE, COUNTER, PIN, INSTALL)
_CAMPAIGNS = {"ts103481": "TS 103 481", "ts31213": "TS 31.213", "ts51013": "TS 51.013"}
_BY_LENGTH = {RECORD_SIZE + 2: RECORD, SCRIPT_SIZE + 2: SCRIPT}


class Wear:
    """A write counts once for each page that it touches, even if it changes nothing."""

    def __init__(self) -> None:
        self.pages: Counter[tuple[str, Hashable, int]] = Counter()
        self.cells: Counter[tuple[str, Hashable, int]] = Counter()

    def note(self, place: str, which: Hashable, start: int = 0, end: int = 1) -> None:
        if end > start:
            pages = range(start // PAGE, (end - 1) // PAGE + 1)
            self.pages.update((place, which, page) for page in pages)
            self.cells.update((place, which, at) for at in range(start, end))

    def worst_page(self, place: str) -> int:
        return max((n for key, n in self.pages.items() if key[0] == place), default=0)

    def worst_cell(self, place: str) -> int:
        return max((n for key, n in self.cells.items() if key[0] == place), default=0)

    def watched(self, content: Any, place: str) -> Any:
        """Return a copy of the list or bytearray that notes each assignment."""
        note, which = self.note, object()
        width = 1 if isinstance(content, bytearray) else 2
        base: Any = type(content)

        def assign(own: Any, key: int | slice, value: object) -> None:
            start, end = key.indices(len(own))[:2] if isinstance(key, slice) else (key, key + 1)
            note(place, which, start * width, end * width)
            base.__setitem__(own, key, value)

        return type("Watched", (base,), {"__setitem__": assign})(content)


def _after(owner: object, name: str, note: Callable[..., None]) -> Any:
    method = getattr(owner, name)

    def observed(*arguments: object, **named: object) -> object:
        result = method(*arguments, **named)
        note(*arguments, **named)
        return result

    return patch.object(owner, name, observed)


@contextmanager
def counting_writes() -> Iterator[Wear]:
    wear = Wear()

    def allocated(_memory: Memory, instance: JavaObject) -> None:
        if not isinstance(instance, JavaArray):
            instance.fields = wear.watched(instance.fields, FIELDS)
        elif not instance.clear:
            instance.data = wear.watched(instance.data, _BY_LENGTH.get(len(instance.data), ARRAY))

    def loaded(package: Package, *_: object) -> None:
        package.static_image = wear.watched(package.static_image, FIELDS)
        package.static_references = wear.watched(package.static_references, FIELDS)

    def updated(at: Selection, data: bytes, offset: int = 0, **which: int | None) -> None:
        start = offset + ((which.get("record") or 1) - 1) * len(data)
        wear.note(FILE, at.current_ef().path.hex(), start, start + len(data))

    def set_in_file(file: File, name: str, value: object) -> None:
        if name == "life_cycle" and hasattr(file, name):
            wear.note(FILE, f"state of {file.path.hex()}")
        object.__setattr__(file, name, value)

    with ExitStack() as patches:
        for each in (
            _after(Memory, "_adopt", allocated),
            _after(Package, "__init__", loaded),
            _after(Selection, "announce", updated),
            patch.object(File, "__setattr__", set_in_file),
            _after(receiving_entity, "_take_counter", lambda key, *_: wear.note(COUNTER, id(key))),
            _after(Secret, "present", lambda secret, *_: wear.note(PIN, id(secret))),
            _after(Installer, "install", lambda *_: wear.note(INSTALL, None)),
        ):
            patches.enter_context(each)
        yield wear


class WearListener:
    """Writes to a JSON file how often the most used page of each place was written."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self, path: str) -> None:
        self._path = Path(path)
        self._patches = ExitStack()
        self._wear = self._patches.enter_context(counting_writes())

    def close(self) -> None:
        self._patches.close()
        worst = {place: self._wear.worst_page(place) for place in _PLACES}
        self._path.write_text(json.dumps(worst), encoding="utf-8")


def measure(folder: Path, results: Results) -> None:
    columns = []
    for campaign in _CAMPAIGNS:
        path = folder / f"wear-{campaign}.json"
        options = ("--console", "dotted", "--output", "NONE", "--log", "NONE", "--report", "NONE")
        listener = f"bench.wear.WearListener;{path}"
        cost_of(folder, "robot", *options, "--listener", listener, SUITES / campaign)
        columns.append(json.loads(path.read_text(encoding="utf-8")))
    rows = [[place, *(f"{column[place]:,}" for column in columns)] for place in _PLACES]
    results.tables.append(table(["Most writes to one page", *_CAMPAIGNS.values()], rows))
