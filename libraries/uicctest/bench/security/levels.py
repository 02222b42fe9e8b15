"""A target's minimum security level (TS 102 226 6.1 and 8.2.1.3.2.4.2)."""

from __future__ import annotations

from itertools import product
from typing import TYPE_CHECKING

from uicctest.bench.security.routes import Role, Route
from uicctest.bench.security.survey import CHECKSUM
from uicctest.bench.security.trials import Header, Trial
from uicctest.bench.security.ways import Delivery
from uicctest.terminal.ota.forgery import GENUINE

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench

_INTEGRITY = 0x03
_FIELDS = (_INTEGRITY, 0x04, 0x18)
# A digital signature is left out: no standard defines one.
_EVERY_SPI1 = sorted(map(sum, product((0, 1, 2), (0, 0x04), (0, 0x08, 0x10, 0x18))))


def meets(spi1: int, level: int) -> bool:
    return all(spi1 & bits >= level & bits for bits in _FIELDS)


def required_level(bench: Bench, route: Route) -> int:
    """Application management needs a checksum whatever the profile says (TS 102 226 8.0)."""
    level = int.from_bytes(bench.profile.targets[route.target].minimum_spi1 or b"")
    manages = bench.trials.survey.applications[route.target].role is Role.APPLICATIONS
    return level & ~_INTEGRITY | CHECKSUM if manages and not meets(level, CHECKSUM) else level


def weaker_spi1(bench: Bench, route: Route) -> list[int]:
    level, survey = required_level(bench, route), bench.trials.survey
    return [each for each in _EVERY_SPI1 if not meets(each, level) and survey.can_send(route, each)]


def check_accepted_levels(bench: Bench, route: Route) -> list[int]:
    """Try each SPI1 that meets the required level, and return those that the card accepts."""
    level, tried = required_level(bench, route), dict[int, Trial]()
    for spi1 in _EVERY_SPI1:
        if meets(spi1, level) and bench.trials.survey.can_send(route, spi1):
            bench.trials.send(route, Header(spi1=spi1.to_bytes()), GENUINE, Delivery())
            trial = tried[spi1] = bench.trials.examine()
            if trial.witness.shows_effect and trial.has_run != trial.says_ok:
                ran = "ran" if trial.has_run else "did not run"
                raise trial.fault("a PoR that tells the truth", f"{trial.answer}; the script {ran}")
    accepted = [spi1 for spi1, trial in tried.items() if trial.is_accepted]
    lowest = _lowest(accepted)
    for spi1, trial in tried.items():
        # A card need not have a redundancy check, or keep a counter that nothing protects.
        if meets(spi1, lowest) and meets(spi1, CHECKSUM) and not trial.is_accepted:
            said = f"acceptance, since the card's minimum SPI1 is no more than {lowest:02X}"
            raise trial.fault(said, trial.answer)
    _report(bench, route, accepted, is_stricter=bool(tried) and lowest != _lowest(list(tried)))
    return accepted


def _lowest(spi1s: list[int]) -> int:
    return sum(min((spi1 & bits for spi1 in spi1s), default=0) for bits in _FIELDS)


def _report(bench: Bench, route: Route, accepted: list[int], is_stricter: bool) -> None:
    target = bench.profile.targets[route.target]
    role = bench.trials.survey.applications[route.target].role
    seen = f"{route} accepts SPI1 {bytes(accepted).hex(' ').upper()}"
    if role is Role.FILES and not all(meets(spi1, CHECKSUM) for spi1 in accepted):
        bench.journal.warn(
            f"FILE MANAGEMENT WITHOUT A CRYPTOGRAPHIC CHECKSUM: {seen}. "
            "A sender needs no checksum key to read and change this card's files."
        )
    elif route.key_set != target.key_set.casefold():
        bench.journal.note(f"{seen}.")
    elif target.minimum_spi1 is None:
        bench.journal.warn(f"{seen}. The profile states no minimum_spi1 to hold that against.")
    elif is_stricter:
        stated = target.minimum_spi1.hex().upper()
        bench.journal.warn(f"{seen}, and so asks for more than the profile's minimum of {stated}.")
    else:
        bench.journal.note(f"{seen}.")
