"""The record of what crossed the interface, without keys and PINs."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager

HIDDEN = "<hidden>"
_SHORTEST_SECRET = 4


class Journal:
    """Passes lines and their level (`INFO`, `DEBUG`) to `write`, with secrets hidden."""

    def __init__(self, write: Callable[[str, str], None] = lambda _line, _level: None) -> None:
        self._write = write
        self._level = "INFO"
        self._secrets: set[bytes] = set()
        self._pattern: re.Pattern[str] | None = None

    def conceal(self, *secrets: bytes) -> None:
        """Hide these values from now on, wherever they appear as hex."""
        new = {secret for secret in secrets if len(secret) >= _SHORTEST_SECRET} - self._secrets
        if new:
            self._secrets |= new
            longest_first = sorted(self._secrets, key=len, reverse=True)
            forms = (secret.hex(" ").replace(" ", "[ :]?") for secret in longest_first)
            self._pattern = re.compile("|".join(forms), re.IGNORECASE)

    def holds_secret(self, data: bytes) -> bool:
        return any(secret in data for secret in self._secrets)

    def redact(self, text: str) -> str:
        return self._pattern.sub(HIDDEN, text) if self._pattern else text

    def note(self, line: str) -> None:
        self._write(self.redact(line), self._level)

    @contextmanager
    def housekeeping(self) -> Iterator[None]:
        """Log at DEBUG level: for exchanges that serve a test but are not part of it."""
        outer, self._level = self._level, "DEBUG"
        try:
            yield
        finally:
            self._level = outer
