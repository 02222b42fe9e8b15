"""The record of what crossed the interface, without keys and PINs."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache

from uicctest.terminal.cost import Meter
from uicctest.terminal.recording import Event

HIDDEN = "<hidden>"
MASK = b"*"
"""What a trace holds in place of each secret byte."""
_SHORTEST_SECRET = 4
_SHORTEST_TEXT = 8
_BETWEEN_BYTES = r"[\s:]*(?:0x)?"


class Journal:
    """Passes lines and their level (`WARN`, `INFO`, `DEBUG`) to `write`, with secrets hidden."""

    def __init__(
        self,
        write: Callable[[str, str], None] = lambda _line, _level: None,
        keeps_debug: Callable[[], bool] = lambda: True,
    ) -> None:
        self._write = write
        self._keeps_debug = keeps_debug
        self.write_exchange: Callable[[bytes, bytes], None] | None = None
        """Takes each command and its response, if the run is traced."""
        self.meter = Meter()
        self.events: list[Event] | None = None
        """Takes all that happens, secrets included, if the run is recorded."""
        self._level = "INFO"
        self._as_hex: list[str] = []
        self._as_text: list[str] = []
        self._redacted = lru_cache(1024)(self._search_and_hide)
        """Most lines come again. Each new secret empties this."""

    def conceal(self, *secrets: bytes) -> None:
        """Hide these values from now on: as hex, and as Robot and Python print bytes."""
        for secret in secrets:
            # Hiding a blank would hide every empty file and all padding.
            is_blank = set(secret) in ({0x00}, {0xFF})
            if len(secret) >= _SHORTEST_SECRET and not is_blank:
                self._add(self._as_hex, secret.hex())
                self.conceal_text(secret.decode("latin-1"))
                self.conceal_text(repr(secret)[2:-1])
                self.conceal_text(repr(b'"' + secret)[3:-1])  # with its quotes escaped

    def conceal_text(self, text: str) -> None:
        """Hide a secret as somebody typed it, which need not be valid hex."""
        if len(text) >= _SHORTEST_TEXT:
            self._add(self._as_text, text)

    def _add(self, secrets: list[str], secret: str) -> None:
        """Keep the longest first, so that a key which starts with another is hidden whole."""
        if secret not in secrets:
            secrets.append(secret)
            secrets.sort(key=len, reverse=True)
            self._redacted.cache_clear()

    def holds_secret(self, data: bytes) -> bool:
        digits = data.hex()
        return any(bytes.fromhex(secret) in data for secret in self._as_hex if secret in digits)

    def redact(self, text: str) -> str:
        return text if len(text) < _SHORTEST_TEXT else self._redacted(text)

    def _search_and_hide(self, text: str) -> str:
        digits = "".join(text.lower().split()).replace(":", "").replace("0x", "")
        for secret in self._as_hex:
            if secret in digits:  # far quicker than the pattern, and every line passes here
                pattern = _BETWEEN_BYTES.join(re.findall("..", secret))
                text = re.sub(f"(?i)(?:0x)?{pattern}", HIDDEN, text)
        for secret in self._as_text:
            if secret in text:
                text = text.replace(secret, HIDDEN)
        return text

    def note(self, line: str) -> None:
        if self._level != "DEBUG" or self._keeps_debug():  # most lines are, and most logs do not
            self._write(self.redact(line), self._level)

    def warn(self, line: str) -> None:
        self._write(self.redact(line), "WARN")

    def trace(self, command: bytes, response: bytes) -> None:
        if self.write_exchange:
            for secret in map(bytes.fromhex, self._as_hex):
                mask = MASK * len(secret)
                command, response = command.replace(secret, mask), response.replace(secret, mask)
            self.write_exchange(command, response)

    @contextmanager
    def housekeeping(self) -> Iterator[None]:
        """Log at DEBUG level: for exchanges that serve a test but are not part of it."""
        outer, self._level = self._level, "DEBUG"
        try:
            yield
        finally:
            self._level = outer
