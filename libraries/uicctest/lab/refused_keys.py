"""Keeps `list`, `install` and `delete` from sending keys that the card has rejected over the air.

These commands are repeated without thought. A run or `doctor` does try again: a rejection may have
causes that no edit of the profile shows, such as a counter or a damaged packet.
"""

from __future__ import annotations

import hashlib

from pydantic import BaseModel

from uicctest.bench.bench import Bench
from uicctest.config.profile import Profile
from uicctest.terminal.codes.guard import Refusal
from uicctest.terminal.ota.key_guard import KeysRejected

OVER_THE_AIR = "ota"
"""The name that `--clear-refusal` takes."""


def remember_rejections(bench: Bench) -> None:
    store, guard = bench.link.codes.guard.store, bench.bearers.server.sender.guard
    mark = _check_value(bench.profile)

    def refusal(entry: str) -> Refusal:
        return Refusal(OVER_THE_AIR, f"{entry} (check value {mark})")

    def forbid(entry: str) -> None:
        if refusal(entry) in store.refusals:
            raise KeysRejected(
                f"The card has not accepted the profile's {entry}. It is not tried again, since a "
                "card may lock after a few wrong keys.\nMend its keys, version or counter, or the "
                f"target. If the profile is right, `uicctest doctor --clear-refusal {OVER_THE_AIR}`"
                " allows one more try."
            )

    guard.before_use = forbid
    guard.on_rejection = lambda entry: store.replace((), [refusal(entry)])


def _check_value(profile: Profile) -> str:
    """It changes with each entry that may be the cause. It is too short to find a key from."""
    tables: list[BaseModel] = [*profile.key_sets.values(), *profile.targets.values(), profile.sms]
    if profile.https:
        tables += [profile.https, *profile.https.domains.values()]
    stated = repr([table.model_dump(exclude={"domains"}) for table in tables])
    return hashlib.sha256(stated.encode()).hexdigest()[:6].upper()
