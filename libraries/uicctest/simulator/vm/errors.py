"""The ways in which the machine stops an applet."""

from __future__ import annotations

from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal


class VmFault(Refusal):
    """The machine stopped an applet, at a limit or on corrupt code. No applet can catch it."""

    def __init__(self, reason: str) -> None:
        super().__init__(Sw.TECHNICAL_PROBLEM, reason)


class Unsupported(NotImplementedError):
    """An applet called an API method that the simulator lacks."""

    def __init__(self, method: str) -> None:
        super().__init__(f"the simulator does not implement {method}")
