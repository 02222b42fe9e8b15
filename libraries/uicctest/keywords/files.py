"""Keywords for files at the terminal's interface."""

from __future__ import annotations

import re
from collections.abc import Callable
from enum import Enum, auto
from functools import partial

from robot.api.deco import keyword

from uicctest.bench.bench import Action, Bench
from uicctest.bench.record import change_record
from uicctest.bench.storage.changes import FileAdded, FileChanged
from uicctest.codec.access_rules import NEVER, Operation
from uicctest.config.profile import Profile
from uicctest.errors import CardFault, CommandRefused, UsageError
from uicctest.keywords.arguments import Cell, Expected
from uicctest.keywords.pins import pin_keeper
from uicctest.keywords.topic import Topic
from uicctest.terminal.access import read_rule
from uicctest.terminal.codes.guard import CodeWithheld
from uicctest.terminal.codes.presentations import KEY_REFERENCES
from uicctest.terminal.files import MF, FilePath, SelectedFile
from uicctest.terminal.kept_files import ACCESS_DENIED, KeptFile, delete_if_present, exists
from uicctest.terminal.link import Reply
from uicctest.terminal.pins import CodeRefused

_FILE_ID = re.compile(r"[0-9A-Fa-f]{4}")


class FileState(Enum):
    """A SIM calls these rehabilitated and invalidated."""

    activated = auto()
    deactivated = auto()


def file_path(profile: Profile, text: str) -> FilePath:
    """Read names and identifiers between slashes, from the MF or from an entry of `[aids]`."""
    names = text.replace("/", " ").split()
    if not names:
        raise UsageError("The file's path is empty; expected, for example, DF_TEST/EF_TARU.")
    aid = profile.aids.get(names[0])
    ids = tuple(
        bytes.fromhex(name) if _FILE_ID.fullmatch(name) else profile.files[name]
        for name in names[1 if aid else 0 :]
    )
    return FilePath(text, ids if aid or ids[0] == MF else (MF, *ids), aid)


def with_access(bench: Bench, undo: Callable[[], None]) -> None:
    """Run `undo`, presenting the profile's PINs one by one for as long as access is denied."""
    untried = [name for name in KEY_REFERENCES if name in bench.profile.pins]
    wrong_code: Exception | None = None
    while True:
        try:
            return undo()
        except CommandRefused as refusal:
            if refusal.sw not in ACCESS_DENIED:
                raise
            if not untried:
                raise wrong_code or refusal from None
        try:
            pin_keeper(bench).pin(untried.pop(0)).satisfy()
        except (CodeRefused, CodeWithheld) as error:  # the file may need another one
            wrong_code = error


def _prove_way_back(bench: Bench, path: FilePath, *operations: Operation) -> None:
    """Prove the codes that these operations need, before the file is changed."""
    guard = bench.link.codes.guard
    names = [name for name in KEY_REFERENCES if name in bench.profile.pins]
    if guard.is_lasting and not all(guard.states[name].is_proved for name in names):
        with bench.link.housekeeping():
            rule = read_rule(bench.link, path)
            for operation in operations:
                pin_keeper(bench).prove_access(rule.get(operation, NEVER))


def note_file(bench: Bench, kept: KeptFile, put_back: Callable[[], None]) -> Action:
    """Write down what a file holds, and return what puts it back."""
    is_secret = any(map(bench.journal.holds_secret, (kept.content or {}).values()))
    change = FileChanged.of(kept, is_secret=is_secret)
    return change_record(bench).note(change, partial(with_access, bench, put_back))


class FileKeywords(Topic):
    @keyword("Select File")
    def select_file(self, path: str) -> Reply:
        """Selects a file and returns the reply. See `Files` for paths.

        Example:
        | `Select File` | DF_TEST/EF_TARU |
        | `Send APDU` | 00 B0 00 00 03 |
        """
        return self._select(path).reply

    @keyword("Read File")
    def read_file(self, path: str, *, offset: int = 0, length: int | None = None) -> bytes:
        """Returns the content of a transparent file, or a part of it.

        Example:
        | ${iccid} = | `Read File` | EF_ICCID |
        """
        return self._select(path).read(offset, length)

    @keyword("Update File")
    def update_file(self, path: str, *data: bytes, offset: int = 0) -> None:
        """Writes to a transparent file. The cells are joined. `Restore Card` undoes it.

        Example:
        | `Update File` | DF_TEST/EF_TARU | 01 02 03 | offset=4 |
        """
        self._select_to_change(path).update(b"".join(data), offset)

    @keyword("Expect File")
    def expect_file(self, path: str, *data: Cell, offset: int = 0) -> None:
        """Fails unless a transparent file holds this, from ``offset`` to its end.

        Close the bytes with ``...`` to leave the rest open.

        Example:
        | `Update File` | DF_TEST/EF_TARU | 01 01 01 |
        | `Expect File` | DF_TEST/EF_TARU | 01 01 01 FF*117 |
        """
        subject = f"{path} from offset {offset}" if offset else path
        expected = Expected.joined(data)
        with self._bench.link.keeping_last():
            self._compare(subject, expected, self._select(path).read(offset))

    @keyword("Read Record")
    def read_record(self, path: str, record: int) -> bytes:
        """Returns a record of a linear fixed or cyclic file. The first is number 1.

        Example:
        | ${application} = | `Read Record` | EF_DIR | 1 |
        """
        return self._select(path).read_record(record)

    @keyword("Update Record")
    def update_record(self, path: str, record: int, *data: bytes) -> None:
        """Writes a record, filled up with ``FF``. `Restore Card` undoes it.

        In a cyclic file ``record`` is 1, and the other records move down.

        Example:
        | `Update Record` | DF_TEST/EF_LF4R4b | 2 | 01 02 03 04 |
        """
        if not data:
            raise UsageError("Update Record needs the record's bytes; FF empties it.")
        self._select_to_change(path).update_record(record, b"".join(data))

    @keyword("Expect Record")
    def expect_record(self, path: str, record: int, *data: Cell) -> None:
        """Fails unless a record holds this.

        Example:
        | `Update Record` | DF_TEST/EF_LF4R4b | 2 | 01 02 03 04 |
        | `Expect Record` | DF_TEST/EF_LF4R4b | 2 | 01 02 XX XX |
        """
        expected = Expected.joined(data)
        with self._bench.link.keeping_last():
            self._compare(f"Record {record} of {path}", expected, self.read_record(path, record))

    @keyword("Set File State")
    def set_file_state(self, path: str, state: FileState) -> None:
        """Activates or deactivates a file, unless it is so already. `Restore Card` undoes it.

        Example:
        | `Set File State` | DF_TEST/EF_TARU | deactivated |
        """
        self._keep(path, with_content=False)
        way_back = Operation.DEACTIVATE if state is FileState.activated else Operation.ACTIVATE
        _prove_way_back(self._bench, file_path(self._bench.profile, path), way_back)
        file = self._select(path)
        if file.info.is_active != (state is FileState.activated):
            file.set_active(state is FileState.activated)

    @keyword("Expect File State")
    def expect_file_state(self, path: str, state: FileState) -> None:
        """Fails unless SELECT reports the file in this state.

        Example:
        | `Expect File State` | DF_TEST/EF_TARU | activated |
        """
        with self._bench.link.keeping_last():
            is_active = self._select(path).info.is_active
        found = FileState.activated if is_active else FileState.deactivated
        if found is not state:
            raise CardFault(f"{path} is {found.name}, not {state.name}.")

    @keyword("Keep File")
    def keep_file(self, path: str, *paths: str, content: bool = True) -> None:
        """Has `Restore Card` put back files that a script, an applet or `Send APDU` will change.

        Their content and state are read now, with the PINs that the suite has verified.
        ``content=False`` keeps the state alone, for a file that can never be read.

        Example:
        | `Keep File` | DF_TEST/EF_TARU | DF_TEST/EF_CY4R4b |
        """
        for each in (path, *paths):
            undoing = [Operation.UPDATE] if content else [Operation.ACTIVATE, Operation.DEACTIVATE]
            _prove_way_back(self._bench, file_path(self._bench.profile, each), *undoing)
            try:
                self._keep(each, with_content=content)
            except CommandRefused as refusal:
                if refusal.sw not in ACCESS_DENIED:
                    raise
                hint = "Use `Verify PIN` first, or content=False."
                raise CommandRefused(f"Reading {each} to keep it", refusal.sw, hint) from None

    @keyword("Keep File Absent")
    def keep_file_absent(self, path: str) -> None:
        """Fails if the file exists, and has `Restore Card` delete it should the test leave it.

        Example:
        | `Keep File Absent` | DF_TEST/EF_CREATED |
        """
        bench = self._bench
        file = file_path(bench.profile, path)
        if not file.ids or not (file.aid or file.parent.ids):
            raise UsageError(f"{path} has no parent from which it could be deleted.")
        with bench.link.housekeeping():
            if exists(bench.link, file):
                raise CardFault(f"{path} is on the card already.")
        undo = partial(delete_if_present, bench.link, file)
        change_record(bench).expect(FileAdded(path=file), partial(with_access, bench, undo))

    def _select(self, path: str) -> SelectedFile:
        file = file_path(self._bench.profile, path)
        return SelectedFile(self._bench.link, file)

    def _select_to_change(self, path: str) -> SelectedFile:
        try:
            self._keep(path, with_content=True)
        except CommandRefused as refusal:
            if refusal.sw not in ACCESS_DENIED:
                raise
            self._bench.journal.note(f"{path} cannot be read, so it will not be put back.")
        return self._select(path)

    def _keep(self, path: str, *, with_content: bool) -> None:
        bench = self._bench
        file, record = file_path(bench.profile, path), change_record(bench)

        def take() -> Action:
            with bench.link.housekeeping():
                is_at_risk = with_content and record.is_kept
                if is_at_risk and not SelectedFile(bench.link, file).info.is_active:
                    self._keep(path, with_content=False)  # it is activated to be read
                kept = KeptFile.take(bench.link, file, with_content=with_content)
            return note_file(bench, kept, partial(kept.put_back, bench.link))

        bench.keep_once((file.aid, file.ids, with_content), take)
