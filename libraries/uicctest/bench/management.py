"""Adds and locks packages and applets, and writes down how to undo that."""

from __future__ import annotations

from contextlib import AbstractContextManager
from functools import partial
from typing import TYPE_CHECKING

from uicctest.bench.storage.changes import LockChanged
from uicctest.codec.gp import dap
from uicctest.terminal.management.key_sets import KeySet
from uicctest.terminal.management.manager import CardManager, Signer

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench


def build_manager(bench: Bench) -> CardManager:
    _ = bench.ways.chosen  # what the profile lacks shows before any APDU
    if bench.link.atr is None:  # the suite has not started a session of its own
        with bench.link.housekeeping():
            bench.session.make_usable()
    return CardManager(bench.ways, bench.terminal, bench.profile.stated_release)


def adding(bench: Bench, aid: bytes, *, related: bool = False) -> AbstractContextManager[None]:
    """Have the package or instance that is added within deleted again."""
    return bench.content.adding(aid, related=related)


def set_locked(bench: Bench, aid: bytes, locked: bool, answer_proactive: bool) -> None:
    manager, record = bench.manager, bench.record
    with manager.system_commands(answer_proactive):
        with bench.link.housekeeping():
            differs = record.is_kept and manager.is_locked(aid) == (not locked)
        change = LockChanged(aid=aid, was_locked=not locked) if differs else None
        with record.making(change, partial(manager.bring_lock_to, aid, not locked)):
            manager.set_locked(aid, locked, answer_proactive=False)


def signer_for(bench: Bench, keys: KeySet | None, domain: bytes) -> Signer | None:
    if keys is None:
        return None
    return Signer(domain or bench.profile.aids["isd"], keys.key(dap.LOAD_FILE_KEY[1]))
