"""The changes to one card that have not been undone yet, kept on disk to outlast a kill."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, Literal

from pydantic import BaseModel, Field, ValidationError

from uicctest.bench.storage.changes import Change
from uicctest.bench.storage.data_folder import (
    FOLDER_VARIABLE,
    data_folder,
    read_stored,
    write_whole,
)
from uicctest.errors import CardUnavailable
from uicctest.retrying import when_file_is_free

FORMAT: Literal[1] = 1
_MAX_SIZE = 1 << 24
"""Far more than all the files of a card take as hex."""


class _Stored(BaseModel, defer_build=True):
    format: Literal[1]
    changes: list[Annotated[Change, Field(discriminator="kind")]]


def _folder() -> Path:
    return data_folder() / "undo"


def any_card_has_changes() -> bool:
    return any(_folder().glob("*.json"))


def has_changes(card_name: str) -> bool:
    return (_folder() / f"{card_name}.json").exists()


class UndoFile:
    """The file exists only while it has changes. Hold the card's lock while you use it."""

    def __init__(self, card_name: str) -> None:
        self.path = _folder() / f"{card_name}.json"
        self.changes = self._read()
        """The earliest first."""

    def add(self, change: Change) -> None:
        self.changes.append(change)
        self.save()

    def remove(self, changes: Iterable[Change]) -> None:
        gone = set(map(id, changes))
        if any(id(change) in gone for change in self.changes):
            self.changes = [change for change in self.changes if id(change) not in gone]
            self.save()

    def settle(self, undone: Change) -> None:
        """Remove a change, and the later ones that its undoing has made void."""
        for at, change in enumerate(self.changes):
            if change is undone:
                self.remove([c for c in self.changes[at:] if c.subject == undone.subject])
                return

    def save(self) -> None:
        try:
            if self.changes:
                stored = _Stored(format=FORMAT, changes=self.changes)
                write_whole(self.path, stored.model_dump_json(indent=1) + "\n")
            else:
                when_file_is_free(lambda: self.path.unlink(missing_ok=True))
        except OSError as error:
            raise self._unwritable(error) from None

    def _read(self) -> list[Change]:
        try:
            return _Stored.model_validate_json(read_stored(self.path, _MAX_SIZE)).changes
        except FileNotFoundError:
            return []
        except OSError as error:
            problem = f"cannot be read ({error.strerror})"
        except ValidationError as error:
            is_other = error.errors()[0]["loc"] == ("format",)
            problem = f"does not have format {FORMAT}" if is_other else "is damaged"
        raise CardUnavailable(
            f"The undo file {self.path} {problem}. It says what an earlier run left on the card. "
            "Run the version that wrote it, or put the card back yourself and delete the file."
        )

    def _unwritable(self, error: OSError) -> CardUnavailable:
        return CardUnavailable(
            f"The undo file {self.path} cannot be written ({error.strerror}), so the card is not "
            f"changed any further. Point {FOLDER_VARIABLE} at a folder that can be."
        )
