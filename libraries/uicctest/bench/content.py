"""Takes packages and applets off the card again, also those that something still holds.

An instance cannot be deleted alone while a static field or another applet refers to one of its
objects (Java Card runtime environment 11.3.4.1). So one that is refused is tried again when all
else has been undone. If it is still held, its package is deleted with it and loaded anew.
"""

from __future__ import annotations

from contextlib import AbstractContextManager, suppress
from functools import partial
from typing import TYPE_CHECKING

from uicctest.bench.storage.changes import ContentAdded
from uicctest.codec.gp.registry import LOCKED, Entry, State, Subset
from uicctest.codec.hexstring import show
from uicctest.codec.status import Sw
from uicctest.errors import CommandRefused

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench

_AID_SIZES = range(5, 17)


class ContentKeeper:
    def __init__(self, bench: Bench) -> None:
        self._bench = bench
        self._added: set[bytes] = set()
        """What suites have put on the card. The probe's packages are not among it."""
        self._held: set[bytes] = set()

    @property
    def has_added(self) -> bool:
        """Whether a package that a suite has loaded is on the card."""
        return bool(self._added) and not self._added.isdisjoint(self._bench.manager.loaded)

    def adding(self, aid: bytes, *, related: bool = False) -> AbstractContextManager[None]:
        """Have the package or instance that is added within deleted again."""
        manager, record = self._bench.manager, self._bench.record
        with self._bench.link.housekeeping():
            # The next run must not delete what was the card's own.
            is_new = record.is_kept and len(aid) in _AID_SIZES and not manager.is_present(aid)
        if aid not in manager.loaded:
            self._added.add(aid)
        change = ContentAdded(aids=[aid]) if is_new else None
        return record.making(change, partial(self._remove, aid, related, is_new))

    def expect(self, aid: bytes) -> None:
        """Have what a script may add deleted, if it is there by then."""
        self._bench.record.expect(ContentAdded(aids=[aid]), partial(self._remove, aid, True, True))

    def _remove(self, aid: bytes, related: bool, is_written_down: bool) -> None:
        try:
            self._bench.manager.delete(aid, related=related, if_present=True)
        except CommandRefused as refusal:
            if refusal.sw != Sw.CONDITIONS_NOT_SATISFIED:
                raise
            self._held.add(aid)
            change = ContentAdded(aids=[aid]) if is_written_down else None
            last_try = self._bench.record.note(change, partial(self._remove_held, aid, related))
            self._bench.scopes[-1].card_changes_to_undo.insert(0, last_try)

    def _remove_held(self, aid: bytes, related: bool) -> None:
        manager = self._bench.manager
        self._held.discard(aid)
        try:
            with suppress(CommandRefused):
                return manager.delete(
                    aid, related=related or aid in manager.loaded, if_present=True
                )
            self._bench.pins.restart_session(self._bench.link.codes.verified)  # it may be selected
            return manager.delete(aid, related=related or aid in manager.loaded, if_present=True)
        except CommandRefused as refusal:
            if refusal.sw != Sw.CONDITIONS_NOT_SATISFIED or not self._reload_without(aid):
                raise

    def _reload_without(self, aid: bytes) -> bool:
        """Say whether it was done. Nothing is deleted that this run could not put back."""
        manager = self._bench.manager
        entries = manager.entries(Subset.APPLICATIONS)
        owners = {e.aid: e.load_file or manager.package_of(e.aid) for e in entries}
        packages = self._with_importers(owners.get(aid))
        others = [e for e in entries if owners[e.aid] in packages and e.aid != aid]
        kept = [entry for entry in others if entry.aid not in self._held]
        is_ours = self._added.issuperset([*packages, *(entry.aid for entry in kept)])
        if not (packages and is_ours and all(manager.package_of(entry.aid) for entry in kept)):
            return False
        steps = manager.steps_to_repeat({*packages, *(entry.aid for entry in kept)})
        manager.delete(*reversed(packages), related=True)
        for step in steps:
            step()
        for entry in kept:
            self._bring_to_state(entry)
        self._tell_of_reload(aid, packages[0], kept)
        return True

    def _with_importers(self, package: bytes | None) -> list[bytes]:
        """Return it and the packages that need it, in the order in which they were loaded."""
        found: list[bytes] = []
        for aid, cap in self._bench.manager.loaded.items():
            if aid == package or any(imported.aid in found for imported in cap.imports):
                found.append(aid)
        return found

    def _bring_to_state(self, before: Entry) -> None:
        manager = self._bench.manager
        now = [e for e in manager.entries(Subset.APPLICATIONS, before.aid) if e.aid == before.aid]
        was_selectable = before.state & ~LOCKED != State.INSTALLED
        if was_selectable and any(entry.state == State.INSTALLED for entry in now):
            manager.make_selectable(before.aid)
        if before.is_locked:
            manager.set_locked(before.aid, True)

    def _tell_of_reload(self, aid: bytes, package: bytes, kept: list[Entry]) -> None:
        text = f"Its package held the applet {show(aid)}, so {show(package)} was loaded anew."
        if not kept:
            self._bench.journal.note(text)
            return
        names = ", ".join(show(entry.aid) for entry in kept)
        self._bench.journal.warn(f"{text} Installed anew, without what they had stored: {names}.")
