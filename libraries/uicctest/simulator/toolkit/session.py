"""The proactive session: one command at a time goes to the terminal (TS 102 221 7.4.2)."""

from collections import deque

from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal
from uicctest.simulator.task import Task


class ProactiveSession:
    """Holds the tasks that wait for the terminal, each with the command that it yielded."""

    def __init__(self) -> None:
        self._waiting: deque[tuple[Task[None], bytes]] = deque()
        self._is_fetched = False
        self._is_resuming = False

    @property
    def is_ongoing(self) -> bool:
        return bool(self._waiting) or self._is_resuming

    @property
    def awaits_response(self) -> bool:
        return self._is_fetched

    @property
    def is_free(self) -> bool:
        """Say whether a command of the running task would be the next to reach the terminal."""
        return self._is_resuming or not self._waiting

    @property
    def waiting_length(self) -> int:
        return len(self._waiting[0][1]) if self._waiting and not self._is_fetched else 0

    def start(self, task: Task[None], first: bool = False) -> None:
        """Run a task up to its first command, which queues last or before all not yet fetched."""
        command = next(task, None)
        if command is not None:
            place = int(self._is_fetched) if first else len(self._waiting)
            self._waiting.insert(place, (task, command))

    def fetch(self) -> bytes:
        if not self.waiting_length:
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "no proactive command waits for FETCH")
        self._is_fetched = True
        return self._waiting[0][1]

    def respond(self, terminal_response: bytes) -> None:
        """Resume the task whose command was fetched. It keeps the session until it ends."""
        if not self._is_fetched:
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "no proactive command has been fetched")
        task, _ = self._waiting.popleft()
        self._is_fetched = False
        self._is_resuming = True
        try:
            self._waiting.appendleft((task, task.send(terminal_response)))
        except StopIteration:
            pass
        finally:
            self._is_resuming = False

    def reset(self) -> None:
        self._is_fetched = False
        while self._waiting:
            self._waiting.pop()[0].close()
