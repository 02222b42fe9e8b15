"""Loads a large part of the package without the garbage collector's futile passes over it."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """Modules live as long as the process, so later passes leave out what is loaded by the end."""
    was_enabled, modules = gc.isenabled(), len(sys.modules)
    gc.disable()
    try:
        yield
    finally:
        # Only once for each part: what is frozen and dies later in a cycle is never freed.
        if len(sys.modules) > modules:
            gc.freeze()
        if was_enabled:
            gc.enable()
