"""Puts back what a run left on the card when it was killed, or when the card was pulled."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING

from uicctest.bench.keys import profile_keys
from uicctest.bench.storage.changes import (
    Change,
    ContentAdded,
    FileAdded,
    FileChanged,
    KeysAdded,
    KeysReplaced,
    LockChanged,
    PinChanged,
)
from uicctest.bench.storage.undo_file import UndoFile, any_card_has_changes, has_changes
from uicctest.codec.errors import CodecError
from uicctest.codec.gp.keys import DEK, KIC, KID, PutKey
from uicctest.errors import CannotRun, CardFault, CardUnavailable, UsageError
from uicctest.terminal.kept_files import delete_if_present
from uicctest.terminal.management.key_sets import KeySet
from uicctest.terminal.pins import PinState
from uicctest.terminal.session import SIM_SESSION, Application, SessionKind

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench

_FAILURES = (CardFault, CannotRun, UsageError, CodecError)


def start_session(bench: Bench, *, as_sim: bool) -> None:
    usual = Application.USIM if "ADF1" in bench.profile.aids else Application.NONE
    bench.session.kind = SIM_SESSION if as_sim else SessionKind(usual, is_gsm=False)
    bench.session.make_usable()


def recover(bench: Bench) -> list[str]:
    """Undo all that the card's undo file lists, and return what that was."""
    if not (bench.is_lasting and any_card_has_changes()):
        return []
    try:
        bench.identity.read_after_reset()
    except CardFault:  # a change is written down under the ICCID, so this card has none
        return []
    if not has_changes(bench.identity.name):
        return []
    file = UndoFile(bench.identity.locked_name())
    with bench.link.housekeeping():
        found = list(dict.fromkeys(map(str, file.changes)))
        if problems := _Recovery(bench, file).run():
            lines = "".join(f"\n  {problem}" for problem in problems)
            raise CardUnavailable(
                bench.journal.redact(
                    f"An earlier run left changes on the card that cannot be undone:{lines}\n"
                    f"Mend the cause and run again, or delete {file.path} to leave them as "
                    "they are."
                )
            )
    return found


class _Recovery:
    """Each step may be made twice, for this run can be killed too."""

    def __init__(self, bench: Bench, file: UndoFile) -> None:
        self._bench = bench
        self._file = file

    def run(self) -> list[str]:
        # Applets go first, as one may still act on files; PINs last, as files may need them.
        problems = self._undo_all(ContentAdded, LockChanged)
        if problems:  # one may have been held by another
            problems = self._undo_all(ContentAdded, LockChanged)
        problems += self._undo_all(KeysAdded, KeysReplaced)
        if doubts := self._reset_pin_values():
            return problems + doubts
        new = [change for change in self._file.changes if isinstance(change, FileAdded)]
        self._file.remove(
            change
            for at, change in enumerate(self._file.changes)
            if isinstance(change, FileChanged)
            and any(each.covers(change.path) and each in self._file.changes[:at] for each in new)
        )
        return problems + self._undo_all(FileAdded, FileChanged) + self._undo_all(PinChanged)

    def _undo_all(self, *kinds: type) -> list[str]:
        earliest = {change.subject: change for change in reversed(self._file.changes)}
        problems = []
        for change in reversed(list(self._file.changes)):
            if isinstance(change, kinds) and earliest[change.subject] is change:
                try:
                    start_session(self._bench, as_sim=change.in_sim_session)
                    self._undo(change)
                except _FAILURES as error:
                    problems.append(f"{change}: {error}")
                else:
                    self._file.settle(change)
        return problems

    def _reset_pin_values(self) -> list[str]:
        """UNBLOCK PIN sets the value whatever it is, so none is guessed."""
        pins = [change for change in self._file.changes if isinstance(change, PinChanged)]
        for name, change in {pin.name: pin for pin in pins if pin.is_value_in_doubt}.items():
            try:
                start_session(self._bench, as_sim=change.in_sim_session)
                keeper = self._bench.pins
                if not self._bench.link.codes.guard.may_restore(name):
                    keeper.prove(name)
                keeper.pin(name).restore_value()
            except _FAILURES as error:
                return [
                    f"{name} may not have the profile's value: {error} If that value is right, "
                    f"`uicctest doctor --clear-refusal {name}` lets the next run store it."
                ]
            for pin in pins:
                pin.is_value_in_doubt &= pin.name != name
            self._file.save()
        return []

    def _undo(self, change: Change) -> None:
        bench = self._bench
        match change:
            case ContentAdded():
                bench.manager.delete(*change.aids, related=True, if_present=True)
            case LockChanged():
                bench.manager.bring_lock_to(change.aid, change.was_locked)
            case KeysAdded():
                self._delete_keys(change)
            case KeysReplaced():
                self._put_keys_anew(change)
            case PinChanged():
                bench.pins.pin(change.name).bring_to(PinState[change.state])
            case FileAdded():
                bench.files.with_access(
                    change.path, partial(delete_if_present, bench.link, change.path)
                )
            case FileChanged():
                bench.files.with_access(change.path, partial(change.kept.put_back, bench.link))

    def _delete_keys(self, change: KeysAdded) -> None:
        """Keys that the card cannot delete harm no test, so they must not block the run."""
        manager = self._bench.manager
        if manager.can_delete_keys():
            manager.delete_keys(change.version, change.identifiers)
        elif change.version in manager.list_keys().versions:
            text = f"The card cannot delete keys, so key version {change.version:02X} stays on it."
            self._bench.journal.warn(text)

    def _put_keys_anew(self, change: KeysReplaced) -> None:
        """The DEK that a replacement needs may have ended with the run, so delete and add."""
        profile, manager = self._bench.profile, self._bench.manager
        keys = profile_keys(profile, change.name)
        for identifier in (KIC, KID, DEK):
            keys.key(identifier)  # nothing is deleted that the profile cannot give back
        securing, request = self._secured_request(keys, change)
        self._bench.journal.conceal(*(data.ciphered for data in request.keys))
        for version in {change.version, keys.version}:
            manager.delete_keys(version, keys.keys)
        self._bench.keys.send(request, securing)

    def _secured_request(self, keys: KeySet, change: KeysReplaced) -> tuple[str | None, PutKey]:
        """Take the issuer's first key set whose DEK is strong enough (TS 102 226 8.2.1.5)."""
        profile = self._bench.profile
        if dek := self._bench.keys.channel_dek(keys, change.secured_by):
            return None, keys.request(dek)
        usual = change.secured_by or profile.issuer_key_set
        try:
            return usual, keys.request(profile_keys(profile, usual).key(DEK))
        except _FAILURES:
            intact = self._bench.manager.list_keys().versions - {change.version, keys.version}
            taken = {target.key_set.casefold() for target in profile.targets.values()}
            for name, key_set in profile.key_sets.items():
                if key_set.version in intact and name.casefold() not in taken:
                    with suppress(*_FAILURES):
                        return name, keys.request(profile_keys(profile, name).key(DEK))
            raise
