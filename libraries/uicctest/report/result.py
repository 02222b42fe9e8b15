"""What the report keeps of a test and of its suite."""

from __future__ import annotations

from dataclasses import dataclass, field

from uicctest.codec.frozen import frozen
from uicctest.report.card_facts import CardFacts
from uicctest.report.outcome import Outcome
from uicctest.report.run_record import CardUse
from uicctest.report.verdict import Verdict
from uicctest.report.waiver_sheet import Waiver, WaiverSheet


@dataclass(slots=True, eq=False)
class Suite:
    full_name: str
    source: str
    cards: list[CardUse] = field(default_factory=list)
    """One for each card in each of the merged runs. Early versions and pabot leave some out."""


@frozen
class Attempt:
    """A result that `rebot --merge` replaced. Its card is lost."""

    outcome: Outcome
    message: str

    @property
    def verdict(self) -> Verdict:
        return self.outcome.verdict


@frozen
class Result:
    """One execution of a test."""

    anchor: str
    """The test's id in log.html."""
    suite: str
    name: str
    tags: tuple[str, ...]
    outcome: Outcome
    message: str
    facts: CardFacts
    parent: Suite
    case_of: str = ""
    """What the run recorded under `shipped_cases.LABEL`."""
    has_failed: bool = False
    """Whether robot would run it again, as it does a test that a stop kept from running."""
    earlier: tuple[Attempt, ...] = ()
    is_restored: bool = False
    """Whether a merge had put another card's result in its place."""
    doc: str = ""
    """The test's documentation, which says where it departs from its row."""
    waivers: WaiverSheet | None = None
    """The sheet of its run."""
    waived_by: tuple[Waiver, ...] = ()

    @property
    def verdict(self) -> Verdict:
        return Verdict.WAIVED if self.waived_by else self.outcome.verdict

    @property
    def note(self) -> str:
        return "\n".join([*(f"Waived: {waiver}" for waiver in self.waived_by), self.message])
