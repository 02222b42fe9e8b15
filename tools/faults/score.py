"""What the runs add up to."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from faults.trial import Plan, Run, Verdict

MUTANTS_TO_CATCH = 0.95
TESTS_TO_FAIL = 0.98


class Score:
    def __init__(self, plan: Plan, runs: Sequence[Run]) -> None:
        controls = [run for run in runs if run.mutant is None]
        sound = {run.case for run in controls if run.verdict is Verdict.PASS}
        self.skipped = [run for run in controls if run.verdict is Verdict.SKIP]
        self.unsound = [run for run in controls if run.verdict in (Verdict.FAIL, Verdict.VOID)]
        self.runs = [run for run in runs if run.mutant and run.case in sound | {""}]
        failures = [run for run in self.runs if run.verdict is Verdict.FAIL]
        caught, failed = {run.mutant for run in failures}, {run.case for run in failures}
        self.mutants = list({m.name: None for mutants in plan.values() for m in mutants})
        self.tests = [case.id for case in plan]
        self.survivors = [name for name in self.mutants if name not in caught]
        self.never_failed = [id_ for id_ in self.tests if id_ not in failed]

    @property
    def caught_share(self) -> float:
        return 1 - len(self.survivors) / max(len(self.mutants), 1)

    @property
    def failed_share(self) -> float:
        return 1 - len(self.never_failed) / max(len(self.tests), 1)

    def details(self) -> Iterator[str]:
        for run in self.runs:
            yield f"{run.case} {run.verdict.value} under '{run.mutant}'. {_in_short(run.message)}"

    def summary(self) -> Iterator[str]:
        yield from _listed(
            "Tests that do not pass on the sound card",
            [f"{run.case}: {_in_short(run.message)}" for run in self.unsound],
        )
        yield from _listed("Survivors", [f"{n}: {self._why(n)}" for n in self.survivors])
        skipped = {run.case: f" ({_in_short(run.message)})" for run in self.skipped}
        yield from _listed(
            "Tests that no mutant fails", [id_ + skipped.get(id_, "") for id_ in self.never_failed]
        )
        caught = len(self.mutants) - len(self.survivors)
        failed = len(self.tests) - len(self.never_failed)
        yield f"{caught} of {len(self.mutants)} mutants were caught ({self.caught_share:.1%})."
        yield f"{failed} of {len(self.tests)} tests failed under one ({self.failed_share:.1%})."

    def _why(self, mutant: str) -> str:
        runs = [run for run in self.runs if run.mutant == mutant]
        if void := [run for run in runs if run.verdict is not Verdict.PASS]:
            return f"{void[0].case} was {void[0].verdict.value}: {_in_short(void[0].message)}"
        return f"{len(runs)} of its tests reached it" if runs else "none of its tests reached it"


def _in_short(message: str) -> str:
    return " ".join(message.split())[:200]


def _listed(title: str, lines: Sequence[str]) -> list[str]:
    return [f"{title}:", *(f"  {line}" for line in lines), ""] if lines else []
