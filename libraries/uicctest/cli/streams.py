"""The encoding of what the commands print."""

from __future__ import annotations

import io
import sys

UTF8_ENVIRONMENT = {"PYTHONUTF8": "1", "PYTHONIOENCODING": "utf-8"}
"""For a Python subprocess: its files and its pipes."""


def print_utf8() -> None:
    """Windows gives a pipe its ANSI code page. A terminal keeps the encoding that it can show."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")
