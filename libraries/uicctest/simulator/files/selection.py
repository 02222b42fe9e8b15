"""One user's place in the file system: current DF, EF and pointers (TS 102 221 8.4, 8.8)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum, auto
from weakref import WeakSet

from uicctest.codec.access_rules import NEVER, Operation
from uicctest.codec.file_control import CURRENT_ADF, MF, LifeCycle, Structure
from uicctest.codec.frozen import frozen
from uicctest.simulator.choices import Choices
from uicctest.simulator.files.pins import Pin
from uicctest.simulator.files.problems import FileRefusal, Problem
from uicctest.simulator.files.rights import Rights
from uicctest.simulator.files.store import FileStore
from uicctest.simulator.files.tree import File, split_path

_STATE_CHANGES = (Operation.ACTIVATE, Operation.DEACTIVATE, Operation.TERMINATE, Operation.DELETE)


class Origin(Enum):
    TERMINAL = auto()
    REMOTE = auto()
    APPLET = auto()


@frozen
class FileUpdate:
    """A write: at `offset` of a transparent file, to a record, or to the object with `tag`."""

    file: File
    origin: Origin
    data: bytes
    offset: int = 0
    record: int | None = None
    tag: int | None = None

    @property
    def length(self) -> int:
        return len(self.data)


@dataclass(slots=True)
class TagPointer:
    """The transfer of one data object (11.3.0). Offsets count in the whole coded object."""

    tag: int
    is_writing: bool
    length: int
    block_start: int = 0
    offset: int = 0


def _require_reachable(file: File) -> None:
    """No command reaches the files under a terminated DF (TS 102 222 6.7.1)."""
    if any(each.life_cycle is LifeCycle.TERMINATED for each in file.lineage()[1:]):
        raise FileRefusal(Problem.TERMINATED, f"{file} is in a terminated DF")


class SharedStore(FileStore):
    """The files, with the users that have one selected and those that watch for changes."""

    def __init__(
        self, mf: File, adfs: list[File], pins: dict[int, Pin], memory: int, choices: Choices
    ) -> None:
        super().__init__(mf, adfs, pins, memory, choices)
        self.selections: WeakSet[Selection] = WeakSet()
        self.observers: list[Callable[[FileUpdate], None]] = []
        self.has_enforced_fdn = False
        self.deletion_observers: list[Callable[[File], None]] = []

    def checkpoint(self) -> Callable[[], None]:
        """Return a function that puts every file back as it is now."""
        adfs = list(self.adfs)
        files = {file: (file.life_cycle, dict(file.children)) for file in self.all_files()}
        bodies = {
            body: replace(body, records=list(body.records), objects=dict(body.objects))
            for body in {file.body for file in files}
        }

        def restore() -> None:
            for selection in list(self.selections):
                for created in [
                    f for f in (selection.ef or selection.df).lineage() if f not in files
                ]:
                    selection.leave(created)
                if selection.ef and selection.ef.body.objects != bodies[selection.ef.body].objects:
                    selection.transfer = None
            self.adfs[:] = adfs
            for file, state in files.items():
                file.life_cycle, file.children = state
            for body, saved in bodies.items():
                body.take_over(saved)

        return restore


class Selection:
    """Starts at `adf`, or at the MF. `sees_mf` is false for a user confined to its ADF."""

    def __init__(
        self,
        store: SharedStore,
        rights: Rights,
        origin: Origin,
        adf: File | None = None,
        *,
        sees_mf: bool = True,
    ) -> None:
        self.store = store
        self.rights = rights
        self.origin = origin
        self.sees_mf = sees_mf
        self.adf = adf
        self.df = adf or store.mf
        self.ef: File | None = None
        self.record: int | None = None
        self.transfer: TagPointer | None = None
        store.selections.add(self)

    def close(self) -> None:
        """Let go of the current file, for good."""
        self.abort_transfer()
        self.store.selections.discard(self)

    def rewind(self) -> None:
        self._move(self.adf or self.store.mf)

    def holds(self, file: File) -> bool:
        return file is (self.ef or self.df)

    def others(self) -> list[Selection]:
        return [selection for selection in self.store.selections if selection is not self]

    def select(self, file: File) -> File:
        _require_reachable(file)
        self.require_free(file)
        self._move(file)
        return file

    def require_free(self, file: File) -> None:
        if not file.control.shareable and any(other.holds(file) for other in self.others()):
            raise FileRefusal(Problem.IN_USE, f"{file} is not shareable, and selected elsewhere")

    def _move(self, file: File) -> None:
        self.abort_transfer()
        self.record = None
        if file.parent and not file.is_df:
            self.df, self.ef = file.parent, file
        else:
            self.df, self.ef = file, None

    def abort_transfer(self) -> None:
        """An object that was not written to its end is lost (11.3.2.1)."""
        transfer, self.transfer = self.transfer, None
        if self.ef and transfer and transfer.is_writing and transfer.offset < transfer.length:
            self.ef.body.objects.pop(transfer.tag, None)

    def leave(self, deleted: File) -> None:
        """Step out of a file that no longer exists."""
        if deleted in (self.ef or self.df).lineage():
            self._move(deleted.parent or self.store.mf)
        if deleted is self.adf:
            self.adf = None

    def by_identifier(self, fid: int) -> File:
        """Search in the order of 11.1.1.2, among the files that 8.4.1 allows."""
        if fid in (MF, CURRENT_ADF):
            return self._found(self._mf() if fid == MF else self.adf)
        parent = self.df.parent
        if child := self.df.children.get(fid):
            return child
        if parent and parent.parent and parent.fid == fid:
            return parent
        sibling = parent.children.get(fid) if parent else None
        return self._found(sibling if sibling and sibling.is_df else None)

    def by_path(self, path: bytes, *, from_mf: bool) -> File:
        if not path or len(path) % 2:
            raise FileRefusal(Problem.WRONG_LENGTH, "a path is one or more file identifiers")
        fids = split_path(path)
        start = self._mf() if from_mf else self.df
        if from_mf and fids[0] == CURRENT_ADF:
            start, fids = self.adf, fids[1:]
        return self._found(start and start.descend(fids))

    def by_sfi(self, sfi: int) -> File:
        children = self.df.children.values()
        return self._found(next((file for file in children if file.control.sfi == sfi), None))

    def child_df(self, fid: int) -> File:
        child = self.df.children.get(fid)
        return self._found(child if child and child.is_df else None)

    def parent_df(self) -> File:
        return self._found(self.df.parent or (self._mf() if self.df.control.aid else None))

    def _mf(self) -> File | None:
        return self.store.mf if self.sees_mf else None

    @staticmethod
    def _found(file: File | None) -> File:
        if file is None:
            raise FileRefusal(Problem.FILE_NOT_FOUND)
        return file

    def current_ef(self) -> File:
        if self.ef is None:
            raise FileRefusal(Problem.NO_EF_SELECTED)
        return self.ef

    def open(self, operation: Operation, *structures: Structure) -> File:
        """Return the current EF if it has one of these structures and allows the operation."""
        file = self.current_ef()
        if file.structure not in structures:
            raise FileRefusal(Problem.WRONG_STRUCTURE, f"{file} is {file.structure.name}")
        self.require(operation, file)
        return file

    def require(self, operation: Operation, file: File) -> None:
        """Check the file's life cycle and its access rule."""
        _require_reachable(file)
        if file.life_cycle is LifeCycle.TERMINATED and operation is not Operation.DELETE:
            raise FileRefusal(Problem.TERMINATED, f"{file} is terminated")
        if file.life_cycle is LifeCycle.DEACTIVATED and operation not in _STATE_CHANGES:
            is_plain = operation in (Operation.READ, Operation.UPDATE)
            if not (is_plain and file.control.usable_when_deactivated):
                raise FileRefusal(Problem.DEACTIVATED, f"{file} is deactivated")
        if not self.rights.meets(file.rule(self.store.mf).get(operation, NEVER)):
            raise FileRefusal(Problem.ACCESS_DENIED, f"no right to {operation.name} on {file}")

    def announce(
        self, data: bytes, *, offset: int = 0, record: int | None = None, tag: int | None = None
    ) -> None:
        update = FileUpdate(self.current_ef(), self.origin, data, offset, record, tag)
        for observer in self.store.observers:
            observer(update)
