"""Has a change undone by `Restore Card` or, should the run not get that far, by the next run."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import TYPE_CHECKING

from uicctest.bench.scopes import Action
from uicctest.bench.storage.changes import Change
from uicctest.bench.storage.undo_file import UndoFile
from uicctest.errors import CommandRefused, UsageError

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench


def _undo_if_made(undo: Action) -> None:
    with suppress(CommandRefused):  # the change stays written down
        undo()


class ChangeRecord:
    def __init__(self, bench: Bench) -> None:
        self._bench = bench
        self._file = UndoFile(bench.identity.locked_name()) if bench.is_lasting else None
        self._not_asked_back: dict[int, Change] = {}

    @property
    def is_kept(self) -> bool:
        return self._file is not None

    @property
    def changes(self) -> list[Change]:
        return self._file.changes if self._file else []

    def note(self, change: Change | None, undo: Action) -> Action:
        """Write down a change that is yet to be made. Return what undoes it and strikes it out."""
        file = self._file
        if file is None or change is None:
            return undo
        change.in_sim_session = self._bench.link.is_gsm
        file.add(change)
        self._not_asked_back[id(change)] = change

        def undo_and_settle() -> None:
            self._not_asked_back.pop(id(change), None)
            undo()
            file.settle(change)

        return undo_and_settle

    def expect(self, change: Change, undo: Action) -> None:
        """Have `Restore Card` or the next run undo a change that may come."""
        self._bench.undo_on_restore(self.note(change, undo))

    @contextmanager
    def making(self, change: Change | None, undo: Action) -> Iterator[None]:
        """As `expect`, for the change that is made within, unless the card refuses it."""
        undo = self.note(change, undo)
        try:
            yield
        except (CommandRefused, UsageError):
            if self._file and change:
                self._file.remove([change])
            raise
        except BaseException as error:  # nobody knows whether it was made, so the next run looks
            self._not_asked_back.pop(id(change), None)
            # After a lost answer this run goes on. What is not written down may be the card's own.
            if error in self._bench.link.lost_answers and (change or not self._file):
                self._bench.undo_on_restore(partial(_undo_if_made, undo))
            raise
        self._bench.undo_on_restore(undo)

    def save(self) -> None:
        if self._file:
            self._file.save()

    def close(self) -> None:
        # A suite that ran to its end without `Restore Card` meant its changes to stay.
        if self._file and not (self._bench.is_cut_short or self._bench.link.is_lost):
            self._file.remove(self._not_asked_back.values())
