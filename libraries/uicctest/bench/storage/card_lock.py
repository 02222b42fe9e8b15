"""Keeps a second run away from the files of a card that is in use."""

from __future__ import annotations

from collections.abc import Callable

from uicctest.bench.storage.data_folder import FOLDER_VARIABLE, data_folder
from uicctest.errors import CardUnavailable


def lock_card(card_name: str) -> Callable[[], None]:
    """Take the card's lock, and return what gives it back. A kill gives it back too."""
    from filelock import FileLock, Timeout  # slow to import, and the simulator needs no lock

    path = data_folder() / "undo" / f"{card_name}.lock"
    lock = FileLock(path, thread_local=False)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        lock.acquire(timeout=0)
    except Timeout:
        raise CardUnavailable(
            f"Another run is using the card {card_name}. If two cards have this ICCID, give "
            "each one's profile a `serial` of its own."
        ) from None
    except OSError as error:
        raise CardUnavailable(
            f"The lock file {path} cannot be written ({error.strerror}), so the card is not "
            f"changed. Point {FOLDER_VARIABLE} at a folder that can be."
        ) from None
    return lock.release
