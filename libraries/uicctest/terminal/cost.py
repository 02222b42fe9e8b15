"""Counts what is asked of a card."""

from __future__ import annotations

from dataclasses import dataclass

from uicctest.codec.apdu import instruction_name


@dataclass(slots=True)
class Meter:
    apdus: int = 0
    resets: int = 0
    loads: int = 0
    installs: int = 0
    seconds: float = 0
    """The time spent in waiting for answers."""
    slowest: tuple[float, str] = (0, "")
    """The longest wait, and the name of its command."""

    def note_command(self, ins: int, seconds: float) -> None:
        self.apdus += 1
        self.seconds += seconds
        if seconds > self.slowest[0]:
            self.slowest = seconds, instruction_name(ins)
