"""Keywords for files at the terminal's interface."""

from __future__ import annotations

from enum import Enum, auto

from robot.api.deco import keyword

from uicctest.codec.tlv import tlv
from uicctest.errors import CannotRun, CardFault, CommandRefused, NotApplicable, UsageError
from uicctest.keywords.arguments import Cell, Expected
from uicctest.keywords.refusable import refusable
from uicctest.keywords.topic import Topic
from uicctest.terminal.files import ACCESS_DENIED, SelectedFile
from uicctest.terminal.link import Reply

_ALPHA_IDENTIFIER = 0x85
_MENU_TITLE_FILES = ("DF_GSM/EF_SUME", "DF_TELECOM/EF_SUME")
"""TS 51.011 10.3.34 and TS 102 222 7.1. A card may have both, and need not map them."""


class FileState(Enum):
    """A SIM calls these rehabilitated and invalidated."""

    activated = auto()
    deactivated = auto()


class FileKeywords(Topic):
    @keyword("Select File")
    @refusable
    def select_file(self, path: str) -> Reply:
        """Selects a file and returns the reply. See `Files` for paths.

        Example:
        | `Select File` | DF_TEST/EF_TARU |
        | `Send APDU` | 00 B0 00 00 03 |
        """
        return self._select(path).reply

    @keyword("Read File")
    @refusable
    def read_file(self, path: str, *, offset: int = 0, length: int | None = None) -> bytes:
        """Returns the content of a transparent file, or a part of it.

        Examples:
        | ${iccid} = | `Read File` | EF_ICCID |
        | `Read File` | EF_ICCID | offset=11 | length=1 | refused=6B 00 |
        """
        return self._select(path).read(offset, length)

    @keyword("Update File")
    @refusable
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
    @refusable
    def read_record(self, path: str, record: int) -> bytes:
        """Returns a record of a linear fixed or cyclic file. The first is number 1.

        Example:
        | ${application} = | `Read Record` | EF_DIR | 1 |
        """
        return self._select(path).read_record(record)

    @keyword("Update Record")
    @refusable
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
    @refusable
    def set_file_state(self, path: str, state: FileState) -> None:
        """Activates or deactivates a file, unless it is so already. `Restore Card` undoes it.

        Example:
        | `Set File State` | DF_TEST/EF_TARU | deactivated |
        """
        self._bench.files.keep(path, with_content=False)
        file = self._select(path)
        if file.info.is_active != (state is FileState.activated):
            self._bench.files.prove_way_back(file.path, with_content=False)
            self._select(path).set_active(state is FileState.activated)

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
            raise CardFault(
                f"{path} is {found.name}, not {state.name}.",
                subject=str(path),
                expected=state.name,
                actual=found.name,
            )

    @keyword("Keep File")
    def keep_file(self, path: str, *paths: str, content: bool = True) -> None:
        """Has `Restore Card` put back files that a script, an applet or `Send APDU` will change.

        Their content and state are read now, with the PINs that the suite has verified.
        ``content=False`` keeps the state alone, for a file that can never be read.
        If the profile has neither a code nor a target that can put a file back, the test is
        skipped before the file is changed.

        Example:
        | `Keep File` | DF_TEST/EF_TARU | DF_TEST/EF_CY4R4b |
        """
        for each in (path, *paths):
            file = self._bench.files.path(each)
            self._bench.files.prove_way_back(file, with_content=content)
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

    @keyword("Find File")
    def find_file(self, path: str, *paths: str) -> str:
        """Returns the first of these paths that the card has, for a file that is optional.

        If it has none, the test or suite is skipped as not applicable.

        Example:
        | ${sume} = | `Find File` | DF_GSM/EF_SUME | DF_TELECOM/EF_SUME |
        """
        if found := self._bench.files.present((path, *paths)):
            return found[0]
        raise NotApplicable(f"the card lacks the optional file {' or '.join((path, *paths))}.")

    @keyword("Use Issuer Access")
    def use_issuer_access(self) -> None:
        """Lets the file keywords work on files that an ADM key guards, to set a test up or check it.

        It verifies ``adm1`` if the profile has it and the card takes it in this session. Until the
        test or suite ends, a command that the card still denies is sent by remote file management,
        to the target ``rfm`` or ``adf_rfm``. If that is denied too, the test is skipped.

        Example:
        | `Use Issuer Access` |
        | `Expect File` | DF_TELECOM/EF_SUME | 85 ... |
        """
        self._bench.files.use_issuer_access()

    @keyword("Set Menu Title")
    def set_menu_title(self, title: str) -> str | None:
        """Writes the menu's title to EF_SUME, in DF_GSM and DF_TELECOM. `Restore Card` undoes it.

        ``title`` has letters, digits and spaces, and is cut to fit the file. Returns what was
        written, or ``None`` if the card has no EF_SUME or `Use Issuer Access` does not reach it.

        Example:
        | ${title} = | `Set Menu Title` | TOOLKIT TEST |
        """
        if not (title.isascii() and title.replace(" ", "").isalnum() and len(title) < 0x80):
            raise UsageError("A menu title has 1 to 127 ASCII letters, digits and spaces.")
        files = self._bench.files
        sizes = {path: self._select(path).info.size for path in files.present(_MENU_TITLE_FILES)}
        title = title[: max(min(sizes.values(), default=0) - 2, 0)]
        if not title:
            return None
        content, outer = tlv(_ALPHA_IDENTIFIER, title.encode()), files.fallback
        files.use_issuer_access()
        try:
            for path, size in sizes.items():
                self._select_to_change(path).update(content.ljust(size, b"\xff"))
                self._bench.terminal.answer_all()  # the menu comes again (TS 43.019 6.4)
        except CannotRun as denial:
            self._bench.journal.note(f"The card keeps its own menu title. {denial}")
            return None
        finally:
            files.fallback = outer
        return title

    def _select(self, path: str) -> SelectedFile:
        return self._bench.files.select(path)

    def _select_to_change(self, path: str) -> SelectedFile:
        try:
            self._bench.files.keep(path, with_content=True)
        except CommandRefused as refusal:
            if refusal.sw not in ACCESS_DENIED:
                raise
            self._bench.journal.note(f"{path} cannot be read, so it will not be put back.")
        return self._select(path)
