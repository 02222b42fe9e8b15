"""Counts what a run asks of the card: on a real one, that is the time and the wear."""

from __future__ import annotations

import json
from collections import Counter, defaultdict
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any

from robot import running

from bench.results import Figure
from uicctest.codec.hexstring import show
from uicctest.simulator import SimulatedCard
from uicctest.simulator.platform.installation import Installer
from uicctest.simulator.vm.javacard import JavaCard

COLUMNS = ("Tests", "APDUs", "Bytes", "Loads", "Bytes loaded", "Installs", "Resets")
_LIMITED = ("Ts103481", "Ts31213", "Ts51013")
_LIMITS = {"APDUs": 40_000, "installs": 800}


def figures(path: Path) -> list[Figure]:
    """Hold the counts that `Traffic` wrote for the three first campaigns against their limits."""
    parts = json.loads(path.read_text())["parts"]
    total = sum((Counter(parts[name]) for name in _LIMITED), Counter[str]())
    counts = {column.lower(): count for column, count in total.items()}
    return [
        Figure("TS 103 481, TS 31.213 and TS 51.013", counts[unit.lower()], limit, unit)
        for unit, limit in _LIMITS.items()
    ]


class Traffic:
    """A listener that writes its counts for each suite below the top one to a JSON file.

    It counts in the simulator, because LOAD and INSTALL cross the interface ciphered.
    """

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self, path: str) -> None:
        self._path = Path(path)
        self._parts: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._counts: Counter[str] = Counter()
        self._loads: Counter[str] = Counter()
        _observe(SimulatedCard, "transmit", self._exchanged)
        _observe(SimulatedCard, "reset", lambda _atr: self._counts.update(["Resets"]))
        _observe(Installer, "install", lambda *_: self._counts.update(["Installs"]))
        _observe(JavaCard, "load", self._loaded)

    def start_suite(self, suite: running.TestSuite, _outcome: object) -> None:
        if suite.parent and not suite.parent.parent:
            self._counts = self._parts[suite.name]

    def end_test(self, _test: object, _outcome: object) -> None:
        self._counts["Tests"] += 1

    def close(self) -> None:
        self._path.write_text(json.dumps({"parts": self._parts, "loads": self._loads}))

    def _exchanged(self, response: bytes, apdu: bytes) -> None:
        self._counts["APDUs"] += 1
        self._counts["Bytes"] += len(apdu) + len(response)

    def _loaded(self, package: Any, code: bytes) -> None:
        self._counts.update({"Loads": 1, "Bytes loaded": len(code)})
        self._loads[show(package.aid)] += 1


def _observe(owner: type, name: str, note: Callable[..., None]) -> None:
    """Call `note` with the result and the arguments of each call that succeeds."""
    method = getattr(owner, name)

    @wraps(method)
    def observed(self: object, *arguments: object) -> object:
        result = method(self, *arguments)
        note(result, *arguments)
        return result

    setattr(owner, name, observed)
