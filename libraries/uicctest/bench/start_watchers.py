"""Knows which probes see a new card session, for direct management may have to start one."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench
    from uicctest.probe.calls import Call
    from uicctest.probe.client import Instance

_EVENTS = frozenset({1, 126, 127})
"""Profile download, application deselect, and the first command (TS 102 241 6.2)."""


class StartWatchers:
    def __init__(self, bench: Bench) -> None:
        self._bench = bench
        self._probes: set[Instance] = set()
        self._aids: set[bytes] = set()
        """Of all that there have been, as a later test may take one over."""

    @property
    def are_there(self) -> bool:
        self.look()
        return bool(self._probes)

    def look(self, _apdu: bytes = b"") -> None:
        """Call it before each command: the probe forgets a call once it has been checked."""
        if not self._bench.has_built("probe"):
            return
        client = self._bench.probe.client
        asking = {call.applet for call in client.calls if _may_register(call)}
        self._probes = {
            probe
            for name, probe in client.instances.items()
            if name in asking
            or probe in self._probes
            or (probe.is_taken_over and probe.aid in self._aids)
        }
        self._aids.update(probe.aid for probe in self._probes)


def _may_register(call: Call) -> bool:
    if call.method.name == "setEvent":
        return any(not isinstance(n, int) or n in _EVENTS for n in call.numbers)
    lists = call.arrays if call.method.name == "setEventList" else ()
    return any(each is not None and not _EVENTS.isdisjoint(each.content) for each in lists)
