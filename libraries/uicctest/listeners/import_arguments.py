"""Hands the arguments of `Library  uicctest` to the suite that imports it so."""

from __future__ import annotations

from collections.abc import Mapping

from uicctest.listeners.lifecycle import Lifecycle


class ImportArguments:
    """A listener. It stands after the lifecycle, which opens the suite's scope."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self, lifecycle: Lifecycle, arguments: Mapping[str, str | None]) -> None:
        self._lifecycle = lifecycle
        self._given = {name: value for name, value in arguments.items() if value}

    def start_suite(self, _data: object, _outcome: object) -> None:
        self.apply()

    def apply(self) -> None:
        """Keywords call this too, because `Import Library` comes after the suite's start."""
        if self._given:
            self._lifecycle.use_arguments(self._given)
