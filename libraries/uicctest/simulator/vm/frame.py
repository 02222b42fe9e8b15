"""A running method, and what it needs of the machine."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any

from uicctest.simulator.vm.binding import Native
from uicctest.simulator.vm.heap import AppletInstance
from uicctest.simulator.vm.memory import Memory
from uicctest.simulator.vm.package import Package


class Machine(Memory, ABC):
    def __init__(self) -> None:
        super().__init__()
        self.natives: dict[str, Native] = {}

    @abstractmethod
    def may_serve(self, server: AppletInstance | None) -> bool:
        """Say whether the running applet may call into another's context (JCRE 6.2.8.6)."""


class Frame:
    """A running method. An int takes two words: its value, then a 0."""

    __slots__ = ("locals", "package", "running", "stack", "vm")

    def __init__(self, vm: Machine, package: Package, variables: list[Any]) -> None:
        self.vm = vm
        self.running = vm.running
        self.package = package
        self.locals = variables
        self.stack: list[Any] = []
