"""Adds and locks packages and applets, and writes down how to undo that."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import AbstractContextManager
from functools import partial
from typing import TYPE_CHECKING

from uicctest.bench.storage.changes import ContentAdded, LockChanged
from uicctest.codec.apdu import Command, Response
from uicctest.codec.gp import dap
from uicctest.config.directory import ISSUER_TARGET
from uicctest.terminal.management.key_sets import KeySet
from uicctest.terminal.management.manager import CardManager, Signer
from uicctest.terminal.ota.bearer import BearerName
from uicctest.terminal.ota.sender import PorRequest, Security

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench


def build_manager(bench: Bench) -> CardManager:
    session = bench.session

    def send(commands: Sequence[Command], key_set: str | None) -> tuple[int, Response]:
        if bench.ota_server.bearer.name is BearerName.HTTPS:
            key_set = None  # the session has its own keys
        # SEND SHORT MESSAGE needs a terminal profile, and would queue behind the suite's commands.
        can_submit = session.terminal.profile is not None and not session.terminal.in_session
        security = Security(key_set=key_set, por=None if can_submit else PorRequest.DELIVER_REPORT)
        outcome = bench.ota_server.run(commands, ISSUER_TARGET, security)
        return outcome.executed or 0, outcome.responses[-1]

    if bench.link.atr is None:  # the suite has not started a session of its own
        with bench.link.housekeeping():
            session.make_usable()
    release = bench.profile.stated_release
    return CardManager(send, session.terminal, release, lambda: bench.ota_server.script_size())


def adding(bench: Bench, aid: bytes, *, related: bool = False) -> AbstractContextManager[None]:
    """Have the package or instance that is added within deleted again."""
    manager, record = bench.manager, bench.record
    with bench.link.housekeeping():
        # The next run must not delete what was the card's own.
        is_new = record.is_kept and len(aid) in range(5, 17) and not manager.is_present(aid)
    undo = partial(manager.delete, aid, related=related, if_present=True)
    return record.making(ContentAdded(aids=[aid]) if is_new else None, undo)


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
