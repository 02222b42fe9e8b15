"""The ways in which running an applet ends early."""

from __future__ import annotations

from typing import TYPE_CHECKING

from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal

if TYPE_CHECKING:
    from uicctest.simulator.vm.classes import JavaClass
    from uicctest.simulator.vm.heap import JavaObject


class JavaError(Exception):
    """A Java exception in flight. It has no `instance` when the runtime threw it."""

    def __init__(self, cls: JavaClass, reason: int = 0, instance: JavaObject | None = None) -> None:
        self.cls = cls
        self.reason = reason
        self.instance = instance

    def __str__(self) -> str:
        return f"{self.cls.name} with reason {self.reason & 0xFFFF:04X}"


class VmFault(Refusal):
    """The machine stopped an applet, at a limit or on corrupt code. No applet can catch it."""

    def __init__(self, reason: str) -> None:
        super().__init__(Sw.TECHNICAL_PROBLEM, reason)


class Unsupported(NotImplementedError):
    """An applet called an API method that the simulator lacks."""

    def __init__(self, method: str) -> None:
        super().__init__(f"the simulator does not implement {method}")
