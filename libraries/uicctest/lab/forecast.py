"""Which tests of a campaign will be skipped on this card, which may be, and why."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import field

from uicctest.campaigns.case_needs import Need
from uicctest.codec.frozen import frozen
from uicctest.lab.facts.lack import Lack
from uicctest.lab.findings import Finding, Level
from uicctest.lab.needs import Demand

_DESTRUCTIVE = "the profile does not have allow_destructive = true"


@frozen
class Forecast:
    """A test is named by its number. One that is in neither table will run."""

    demand: Demand
    skipped: dict[str, set[str]] = field(default_factory=dict)
    """By the reason. A test stands under the first of its reasons only."""
    doubtful: dict[str, set[str]] = field(default_factory=dict)
    is_ruled_out: bool = False
    """The campaign cannot run at all."""

    @property
    def will_not_run(self) -> set[str]:
        return self.demand.numbers if self.is_ruled_out else set().union(*self.skipped.values())

    @property
    def may_not_run(self) -> set[str]:
        return set().union(*self.doubtful.values())

    def findings(self, level: Level) -> Iterator[Finding]:
        word, table = ("as", self.skipped) if level is Level.SKIP else ("if", self.doubtful)
        for reason, numbers in table.items():
            count = f"{len(numbers)} test{'s' * (len(numbers) > 1)}"
            text = f"{count}, {word} {reason}: {self.demand.cases.tests.in_words(numbers)}"
            yield Finding(level, self.demand.title, text, is_long=True)


def forecast(
    demand: Demand, lack_of: Callable[[Need], Lack | None], *, allows_destructive: bool
) -> Forecast:
    found = Forecast(demand)
    lacks = [] if allows_destructive else [(Lack(_DESTRUCTIVE), demand.cases.destructive)]
    for need, numbers in demand.case_needs.items():
        if lack := lack_of(need):
            lacks.append((lack, numbers))
    left = set(demand.numbers)
    for lack, numbers in sorted(lacks, key=lambda each: not each[0].is_sure):
        if named := numbers & left:
            table = found.skipped if lack.is_sure else found.doubtful
            table.setdefault(lack.reason, set()).update(named)
            left -= named if lack.is_sure else set()
    return found
