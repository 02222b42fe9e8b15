"""The verdicts, and how those of the parts make that of the whole."""

from __future__ import annotations

from collections.abc import Iterable
from enum import StrEnum


class Verdict(StrEnum):
    PASS = "Pass"
    FAIL = "Fail"
    INCONCLUSIVE = "Inconclusive"
    """The bench, the profile or the suite was at fault, so the card is not judged (ISO 9646)."""
    WAIVED = "Waived"
    """It failed, and a waiver names it. Of a group: all the rest has passed."""
    NOT_APPLICABLE = "Not applicable"
    NOT_RUN = "Not run"
    INCOMPLETE = "Incomplete"
    """Of a group: nothing in it failed, but only a part was run."""
    NOT_COVERED = "Not covered"
    """Of a requirement that no test covers."""

    @property
    def key(self) -> str:
        return self.name.lower().replace("_", "-")


CASE_VERDICTS = (
    Verdict.PASS,
    Verdict.FAIL,
    Verdict.INCONCLUSIVE,
    Verdict.NOT_APPLICABLE,
    Verdict.NOT_RUN,
    Verdict.WAIVED,
)
FAILURES = (Verdict.FAIL, Verdict.INCONCLUSIVE)
GRAVEST_FIRST = (*FAILURES, Verdict.NOT_RUN, Verdict.WAIVED, Verdict.NOT_APPLICABLE, Verdict.PASS)


def of_group(parts: Iterable[Verdict]) -> Verdict:
    """A group passes when all of it that applies has passed."""
    seen = set(parts)
    for verdict in FAILURES:
        if verdict in seen:
            return verdict
    if seen == {Verdict.NOT_APPLICABLE}:
        return Verdict.NOT_APPLICABLE
    seen.discard(Verdict.NOT_APPLICABLE)
    if seen <= {Verdict.NOT_RUN}:
        return Verdict.NOT_RUN
    if seen - {Verdict.PASS, Verdict.WAIVED}:
        return Verdict.INCOMPLETE
    return Verdict.WAIVED if Verdict.WAIVED in seen else Verdict.PASS


def of_case(variants: Iterable[Verdict]) -> Verdict:
    """A case passes only when each of its variants has."""
    seen = set(variants) or {Verdict.NOT_RUN}
    return next(verdict for verdict in GRAVEST_FIRST if verdict in seen)


def of_test(results: Iterable[Verdict]) -> Verdict:
    """A test may have a result for each card or bearer, and need not apply to all of them."""
    seen = set(results)
    return of_case(seen - {Verdict.NOT_APPLICABLE} or seen)
