"""Notes files before a test changes them, and puts them back."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from uicctest.bench.scopes import Action
from uicctest.bench.storage.changes import FileAdded, FileChanged
from uicctest.codec.access_rules import NEVER, Operation
from uicctest.codec.selection import MF
from uicctest.config.profile import Profile
from uicctest.errors import CardFault, CommandRefused, UsageError
from uicctest.terminal.access import read_rule
from uicctest.terminal.codes.guard import CodeWithheld
from uicctest.terminal.codes.presentations import KEY_REFERENCES
from uicctest.terminal.files import CURRENT_ADF, FilePath, SelectedFile
from uicctest.terminal.kept_files import ACCESS_DENIED, KeptFile, delete_if_present, exists
from uicctest.terminal.pins import CodeRefused

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench


_FILE_ID = re.compile(r"[0-9A-Fa-f]{4}")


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


class FileKeeper:
    def __init__(self, bench: Bench) -> None:
        self._bench = bench

    def keep(self, path: str, *, with_content: bool) -> None:
        bench = self._bench
        file, record = file_path(bench.profile, path), bench.record

        def take() -> Action:
            with bench.link.housekeeping():
                is_at_risk = with_content and record.is_kept
                if is_at_risk and not SelectedFile(bench.link, file).info.is_active:
                    self.keep(path, with_content=False)  # it is activated to be read
                kept = KeptFile.take(bench.link, file, with_content=with_content)
            return self.note(kept, partial(kept.put_back, bench.link))

        bench.keep_once((file.aid, file.ids, with_content), take)

    def keep_absent(self, path: str) -> None:
        bench = self._bench
        file = file_path(bench.profile, path)
        if not file.ids or not (file.aid or file.parent.ids):
            raise UsageError(f"{path} has no parent from which it could be deleted.")
        with bench.link.housekeeping():
            if exists(bench.link, file):
                raise CardFault(f"{path} is on the card already.")
        undo = partial(delete_if_present, bench.link, file)
        bench.record.expect(FileAdded(path=file), partial(self.with_access, undo))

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
                    kept, lambda: SelectedFile(link, path).update_record(record, before)
                )

            bench.keep_once((path, record), note_record)

    def with_access(self, undo: Callable[[], None]) -> None:
        """Run `undo`, presenting the profile's PINs one by one for as long as access is denied."""
        untried = [name for name in KEY_REFERENCES if name in self._bench.profile.pins]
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
                self._bench.pins.pin(untried.pop(0)).satisfy()
            except (CodeRefused, CodeWithheld) as error:  # the file may need another one
                wrong_code = error

    def prove_way_back(self, path: FilePath, *operations: Operation) -> None:
        """Prove the codes that these operations need, before the file is changed."""
        guard = self._bench.link.codes.guard
        names = [name for name in KEY_REFERENCES if name in self._bench.profile.pins]
        if guard.is_lasting and not all(guard.states[name].is_proved for name in names):
            with self._bench.link.housekeeping():
                rule = read_rule(self._bench.link, path)
                for operation in operations:
                    self._bench.pins.prove_access(rule.get(operation, NEVER))

    def note(self, kept: KeptFile, put_back: Callable[[], None]) -> Action:
        """Write down what a file holds, and return what puts it back."""
        is_secret = any(map(self._bench.journal.holds_secret, (kept.content or {}).values()))
        change = FileChanged.of(kept, is_secret=is_secret)
        return self._bench.record.note(change, partial(self.with_access, put_back))
