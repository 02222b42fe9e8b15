"""Notes files before a test changes them, and puts them back."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING

from uicctest.bench.file_names import file_path
from uicctest.bench.remote_files import RemoteFiles
from uicctest.bench.scopes import Action
from uicctest.bench.storage.changes import FileAdded, FileChanged
from uicctest.codec.access_rules import NEVER, Operation
from uicctest.codec.apdu import Command, Response
from uicctest.codec.file_control import Structure
from uicctest.codec.selection import MF
from uicctest.errors import CannotRun, CardFault, CommandRefused, UsageError
from uicctest.terminal.access import read_rule
from uicctest.terminal.codes.guard import CodeWithheld
from uicctest.terminal.codes.presentations import KEY_REFERENCES
from uicctest.terminal.files import ACCESS_DENIED, CURRENT_ADF, Fallback, FilePath, SelectedFile
from uicctest.terminal.kept_files import KeptFile, delete_if_present, exists
from uicctest.terminal.pins import CodeRefused
from uicctest.terminal.unchecked_file import UncheckedFile

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench


_ACCESS_CURE = (
    "The profile needs a code that the card takes in this session, or a target rfm or adf_rfm "
    "with full access."
)

Undo = Callable[[Fallback | None], None]


class FileKeeper:
    def __init__(self, bench: Bench) -> None:
        self._bench = bench
        self.remote = RemoteFiles(bench)
        self.fallback: Fallback | None = None
        """What the file keywords do when access is denied: see `use_issuer_access`."""
        self._ways_back: set[tuple[FilePath, Operation, bool]] = set()

    def path(self, text: str) -> FilePath:
        bench = self._bench
        return file_path(bench.profile, text, is_sim=bench.has_built("link") and bench.link.is_gsm)

    def select(self, path: str) -> SelectedFile:
        file = self.path(path)
        if self._bench.refusals.is_expected:
            return UncheckedFile(self._bench.link, file)
        return SelectedFile(self._bench.link, file, self.fallback)

    def present(self, paths: Iterable[str]) -> list[str]:
        """Return those of these files that the card has."""
        link = self._bench.link
        with link.housekeeping():
            return [path for path in paths if exists(link, self.path(path))]

    def use_issuer_access(self) -> None:
        """How a SIM takes an ADM key, if at all, is the issuer's choice (TS 51.011 7.3)."""
        if "adm1" in self._bench.profile.pins:
            self._bench.pins.pin("adm1").satisfy()
        self._bench.set_for_scope(self, "fallback", self._send_remotely_or_skip)

    def _send_remotely_or_skip(self, path: FilePath, command: Command) -> Response:
        if self.remote.target_for(path):
            response = self.remote.send(path, command)
            if response.sw not in ACCESS_DENIED:
                return response
        raise CannotRun(f"The card denies {command.name} on {path.name}. {_ACCESS_CURE}")

    def keep(self, path: str, *, with_content: bool) -> None:
        bench = self._bench
        file, record = self.path(path), bench.record

        def take() -> Action:
            with bench.link.housekeeping():
                is_at_risk = with_content and record.is_kept
                if is_at_risk and not SelectedFile(bench.link, file).info.is_active:
                    self.keep(path, with_content=False)  # it is activated to be read
                kept = KeptFile.take(bench.link, file, self.fallback, with_content=with_content)
            return self.note(kept, partial(kept.put_back, bench.link))

        bench.keep_once((file.aid, file.ids, with_content), take)

    def keep_absent(self, path: str) -> None:
        bench = self._bench
        file = self.path(path)
        if not file.ids or not (file.aid or file.parent.ids):
            raise UsageError(f"{path} has no parent from which it could be deleted.")
        with bench.link.housekeeping():
            if exists(bench.link, file):
                raise CardFault(f"{path} is on the card already.")
        undo = partial(delete_if_present, bench.link, file)
        bench.record.expect(FileAdded(path=file), partial(self.with_access, file, undo))

    def select_sms_record(self, record: int) -> None:
        """Select EF_SMS, and keep the record that a message is about to overwrite."""
        bench = self._bench
        link, files = bench.link, bench.profile.files
        parents = (MF, files["DF_TELECOM"]) if link.is_gsm else (CURRENT_ADF,)
        path = FilePath("EF_SMS", (*parents, files["EF_SMS"]))
        with link.housekeeping():
            _ = bench.record  # on a SIM, reading the ICCID for it changes the current file
            file = SelectedFile(link, path)

            def note_record() -> Action:
                before = file.read_record(record)
                kept = KeptFile(path, file.info, {record: before})
                return self.note(
                    kept,
                    lambda other: SelectedFile(link, path, other).update_record(record, before),
                )

            bench.keep_once((path, record), note_record)

    def with_access(self, path: FilePath, undo: Undo) -> None:
        """Run `undo`. While access is denied, try the profile's PINs, then remote management."""
        untried = [name for name in KEY_REFERENCES if name in self._bench.profile.pins]
        wrong_code: Exception | None = None
        while True:
            try:
                return undo(None)
            except CommandRefused as refusal:
                if refusal.sw not in ACCESS_DENIED:
                    raise
                if not untried:
                    return self._undo_remotely(path, undo, wrong_code or refusal)
            try:
                self._bench.pins.pin(untried.pop(0)).satisfy()
            except (CodeRefused, CodeWithheld) as error:  # the file may need another one
                wrong_code = error

    def _undo_remotely(self, path: FilePath, undo: Undo, denial: Exception) -> None:
        if self.remote.target_for(path):
            with suppress(CardFault):
                return undo(self.remote.send)
        raise denial from None

    def prove_way_back(self, path: FilePath, *, with_content: bool) -> None:
        """Before a file is changed, make sure of the access that puts it back, or skip."""
        bench, link = self._bench, self._bench.link
        if not bench.is_lasting and (self.remote.target_for(path) or not link.is_gsm):
            return
        with link.housekeeping():
            info = SelectedFile(link, path).info
            operation = Operation.ACTIVATE if info.is_active else Operation.DEACTIVATE
            operation = Operation.UPDATE if with_content else operation
            way = path, operation, link.is_gsm
            if way in self._ways_back:
                return
            condition = read_rule(link, path).get(operation, NEVER)
            if condition != NEVER and not bench.pins.prove_access(condition):
                self._rehearse(path, operation)
                self._ways_back.add(way)

    def _rehearse(self, path: FilePath, operation: Operation) -> None:
        """Send the command that will put the file back, in a form that changes nothing."""
        fallback = self.remote.send if self.remote.target_for(path) else None
        file = SelectedFile(self._bench.link, path, fallback)
        try:
            if operation is not Operation.UPDATE:
                file.set_active(file.info.is_active)
            elif file.info.structure is Structure.LINEAR:
                file.update_record(1, file.read_record(1))
            elif file.info.structure is Structure.TRANSPARENT and file.info.size:
                file.update(file.read(0, 1))
        except CardFault as fault:
            raise CannotRun(
                f"{path.name} could not be put back after the test. {fault} {_ACCESS_CURE}"
            ) from None

    def note(self, kept: KeptFile, put_back: Undo) -> Action:
        """Write down what a file holds, and return what puts it back."""
        is_secret = any(map(self._bench.journal.holds_secret, (kept.content or {}).values()))
        change = FileChanged.of(kept, is_secret=is_secret)
        return self._bench.record.note(change, partial(self.with_access, kept.path, put_back))
