"""Tells the tests that were finished from those that a stop cut short or kept from starting."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from uicctest.codec.frozen import frozen
from uicctest.errors import Kind
from uicctest.report.outcome import Outcome
from uicctest.report.verdict import Verdict

INTERRUPTED = "Interrupted"
"""The metadata of a test, or of a suite with a teardown, that failed after Ctrl-C."""


@frozen
class Ending:
    has_started: bool
    has_failed: bool
    is_interrupted: bool
    outcome: Outcome | None

    @classmethod
    def of(cls, status: str, tags: Iterable[str], metadata: Mapping[str, str]) -> Ending:
        return cls(
            "robot:exit" not in tags,
            status == "FAIL",
            INTERRUPTED in metadata,
            Outcome.found_in(metadata),
        )

    @property
    def verdict(self) -> Verdict:
        if self.outcome:
            return self.outcome.verdict
        return Verdict.FAIL if self.has_failed else Verdict.PASS


def count_finished(endings: Sequence[Ending]) -> int:
    """A test in which the card failed is finished, even if the run stopped there."""
    for at, ending in enumerate(endings):
        if ending.is_interrupted or not ending.has_started:
            return at
        if not ending.has_failed:
            continue
        is_last = at + 1 == len(endings)
        has_stopped_run = not is_last and not endings[at + 1].has_started
        outcome = ending.outcome
        if outcome is None:  # of a suite without the library
            is_cut_short = has_stopped_run
        else:
            is_cut_short = (has_stopped_run and outcome.verdict is Verdict.INCONCLUSIVE) or (
                is_last and outcome.kind is Kind.BENCH
            )
        if is_cut_short:
            return at
    return len(endings)
