"""Puts the guard of secret codes on a bench's link."""

from __future__ import annotations

from functools import partial

from uicctest.bench.bench import Bench
from uicctest.bench.record import held_card_name, require_profile
from uicctest.bench.storage.code_file import CodeFile
from uicctest.keywords.pins import pin_keeper
from uicctest.terminal.codes.guard import CodeGuard, CodeStore
from uicctest.terminal.codes.watch import CodeWatch
from uicctest.terminal.link import Link


def guard_link(bench: Bench, link: Link) -> None:
    profile = bench.profile
    is_lasting = not (bench.settings.is_built_in or getattr(link.card, "is_volatile", False))
    store = CodeStore()
    if is_lasting:
        store = CodeFile(
            profile.pins, profile.secret_keys(), partial(held_card_name, bench, or_none=True)
        )
    guard = CodeGuard(
        profile.pins,
        store,
        bench.known.codes,
        is_lasting,
        is_trusted=not is_lasting and bench.settings.profile in (None, "simulator"),
        ask_attempts=lambda code: pin_keeper(bench).ask_attempts(code),
        prove=lambda pin, is_for_script: pin_keeper(bench).prove(pin, leave_no_right=is_for_script),
    )
    adfs = [aid for name, aid in profile.aids.items() if name.upper().startswith("ADF")]
    link.codes = CodeWatch(
        guard,
        adfs,
        partial(require_profile, bench),
        guards_typed_values=bench.settings.profile is not None or not is_lasting,
    )
    bench.loose_ends.append(guard.end_test)
