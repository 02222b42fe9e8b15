"""The terminal's side of SCP02 and SCP03, against a card whose answers are mutated."""

from __future__ import annotations

from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from random import Random
from unittest.mock import patch

from fuzzing import mutation
from uicctest.bench.bench import Bench
from uicctest.bench.scopes import Scope
from uicctest.bench.settings import Settings
from uicctest.codec.gp.registry import Subset
from uicctest.config.profile import profile_for
from uicctest.errors import CannotRun, CardFault, NoAnswer
from uicctest.simulator import SimulatedCard
from uicctest.terminal.journal import Journal
from uicctest.terminal.management.manager import read_package

_TENANT = Path(__file__).resolve().parents[2] / "tests" / "applets" / "tenant" / "tenant.cap"
_STATUSES = ("6110", "6C08", "9110", "6283", "6300", "6310", "6700", "6881", "6982", "6A88", "9000")

_profile = cache(partial(profile_for, "simulator", "operator"))
_package = cache(partial(read_package, _TENANT))


def _changed(chance: Random, raw: bytes) -> bytes:
    if len(raw) > 2 and chance.random() < 0.8:
        return mutation.structured(chance, raw[:-2]) + raw[-2:]
    return raw[:-2] + bytes.fromhex(chance.choice(_STATUSES))


def managed_directly(chance: Random) -> None:
    """Whatever the card answers, a step ends with a message, not with a Python error."""
    way = chance.choice(("scp02", "scp03"))
    bench = Bench(Settings(profile="operator", managed_by=way), Journal(), [Scope()])
    bench.profile = _profile()
    manager, sound, rate = bench.manager, SimulatedCard.transmit, chance.choice((0.03, 0.15))
    actions = (
        lambda: manager.entries(Subset.MODULES),
        lambda: manager.load(_package()),
        lambda: manager.delete(_package().aid, if_present=True),
        lambda: bench.keys.put(bench.keys.generate(("3des", 16), None, (1, 2, 3)), None, None),
        manager.free_memory,
        bench.session.start,
    )

    def transmit(card: SimulatedCard, apdu: bytes) -> bytes:
        raw = sound(card, apdu)
        return _changed(chance, raw) if chance.random() < rate else raw

    with patch.object(SimulatedCard, "transmit", transmit):
        for action in chance.choices(actions, k=10):
            with suppress(CardFault, NoAnswer, CannotRun):
                action()
