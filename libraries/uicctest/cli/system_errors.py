"""What a command does when the disk is full or the reader of its output has gone."""

from __future__ import annotations

import os
import sys
from contextlib import suppress

BROKEN_PIPE = 141
"""The status of a program that SIGPIPE ends."""


def explain(error: OSError) -> str:
    cause = error.strerror or str(error)
    return f"{error.filename}: {cause}." if error.filename else f"Input or output failed: {cause}."


def complain(text: str) -> None:
    with suppress(OSError):
        print(text, file=sys.stderr, flush=True)


def drop_unwritable_output() -> None:
    """Python would try again as it exits, and print an error of its own."""
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
