"""Waiting for a reader or a file that another program holds for a moment."""

from __future__ import annotations

from collections.abc import Callable
from time import sleep
from typing import TypeVar

_Result = TypeVar("_Result")
_PAUSES = (0.01, 0.04, 0.1, 0.1, *[0.25] * 15)  # four seconds in all


def retry(action: Callable[[], _Result], busy: type[Exception]) -> _Result:
    """Repeat `action` for a few seconds while it raises `busy`, then let that through."""
    for pause in _PAUSES:
        try:
            return action()
        except busy:
            sleep(pause)
    return action()


def when_file_is_free(action: Callable[[], _Result]) -> _Result:
    """Windows will not write, replace or delete a file that a virus scanner has open."""
    return retry(action, PermissionError)
