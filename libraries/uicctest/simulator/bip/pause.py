"""Lets a task wait for an event without holding the proactive session."""

from __future__ import annotations

from typing import Any

from uicctest.simulator.task import Task


class Pause(bytes):
    """What a task under `pausable` yields in place of a command."""

    rest: Task[None] | None = None

    def resume(self) -> Task[None]:
        rest, self.rest = self.rest, None
        if rest:
            yield from pausable(rest)

    def abandon(self) -> None:
        if self.rest:
            self.rest.close()


def pausable(task: Task[None]) -> Task[None]:
    """Run `task` until it ends, or until it yields a `Pause`, which then holds the rest of it."""
    answer: Any = None
    try:
        while not isinstance(command := task.send(answer), Pause):
            answer = yield command
        command.rest = task
    except StopIteration:
        pass
    except GeneratorExit:
        task.close()
        raise
