"""Keywords for files at the terminal's interface."""

from __future__ import annotations

from enum import Enum, auto

from robot.api.deco import keyword

from uicctest.bench.files import file_path
from uicctest.codec.access_rules import Operation
from uicctest.errors import CardFault, CommandRefused, UsageError
from uicctest.keywords.arguments import Cell, Expected
from uicctest.keywords.topic import Topic
from uicctest.terminal.files import SelectedFile
from uicctest.terminal.kept_files import ACCESS_DENIED
from uicctest.terminal.link import Reply


class FileState(Enum):
    """A SIM calls these rehabilitated and invalidated."""

    activated = auto()
    deactivated = auto()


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
        self._bench.files.keep(path, with_content=False)
        way_back = Operation.DEACTIVATE if state is FileState.activated else Operation.ACTIVATE
        self._bench.files.prove_way_back(file_path(self._bench.profile, path), way_back)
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
            self._bench.files.prove_way_back(file_path(self._bench.profile, each), *undoing)
            try:
                self._bench.files.keep(each, with_content=content)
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
        self._bench.files.keep_absent(path)

    def _select(self, path: str) -> SelectedFile:
        file = file_path(self._bench.profile, path)
        return SelectedFile(self._bench.link, file)

    def _select_to_change(self, path: str) -> SelectedFile:
        try:
            self._bench.files.keep(path, with_content=True)
        except CommandRefused as refusal:
            if refusal.sw not in ACCESS_DENIED:
                raise
            self._bench.journal.note(f"{path} cannot be read, so it will not be put back.")
        return self._select(path)
