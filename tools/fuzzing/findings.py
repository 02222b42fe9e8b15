"""Tells a crash or a hang from a refusal, and keeps one input for each place of failure."""

from __future__ import annotations

import signal
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

Errors = tuple[type[Exception], ...]

PATIENCE = 5.0
"""Seconds of processor time for one input."""


class Hang(BaseException):
    """No `except Exception` of the code under test can swallow it."""


@contextmanager
def _watchdog() -> Iterator[None]:
    def give_up(*_: object) -> None:
        raise Hang(f"no result after {PATIENCE} s")

    before = signal.signal(signal.SIGPROF, give_up)
    signal.setitimer(signal.ITIMER_PROF, PATIENCE)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, before)


@dataclass(frozen=True, slots=True)
class Findings:
    """Those of one target."""

    folder: Path

    @property
    def reports(self) -> list[Path]:
        return sorted(self.folder.glob("*.txt"))

    def attempt(
        self, run: Callable[[], object], refusals: Errors, given: Callable[[], bytes]
    ) -> bool:
        """Say whether `run` returned. `given` tells what it was fed, should it fail."""
        try:
            with _watchdog():
                run()
        except refusals:
            return False
        except (Exception, Hang) as error:
            self._keep(error, given())
            return False
        return True

    def _keep(self, error: BaseException, given: bytes) -> None:
        frames = traceback.extract_tb(error.__traceback__)
        own = [frame for frame in frames if "uicctest" in Path(frame.filename).parts[-5:]]
        last = (own or frames)[-1]
        name = f"{type(error).__name__}-{Path(last.filename).stem}-{last.name.strip('<>')}"
        path = self.folder / f"{name}.input"
        if not path.exists() or len(given) < path.stat().st_size:
            self.folder.mkdir(parents=True, exist_ok=True)
            path.write_bytes(given)
            report = "".join(traceback.format_exception(error, limit=-12))
            path.with_suffix(".txt").write_text(report, "utf-8", "backslashreplace")
