"""What the runs add up to."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase
from pathlib import Path

from faults.trial import Plan, Run, Verdict, mutants_of

MUTANTS_TO_CATCH = 0.95
TESTS_TO_FAIL = 0.98
MANUAL = Path(__file__).resolve().parents[2] / "docs" / "faults.md"


def explained_survivors() -> list[str]:
    """Return the names, with wildcards, in the first column of the manual's table of survivors."""
    section = MANUAL.read_text(encoding="utf-8").partition("\n## Survivors\n")[2]
    rows = re.findall(r"^\|([^|]*)", section.partition("\n## ")[0], re.MULTILINE)
    return [name for row in rows for name in re.findall("`([^`]+)`", row)]


class Score:
    def __init__(self, plan: Plan, runs: Sequence[Run]) -> None:
        controls = [run for run in runs if run.mutant is None]
        sound = {run.case for run in controls if run.verdict is Verdict.PASS}
        self.skipped = [run for run in controls if run.verdict is Verdict.SKIP]
        self.unsound = [run for run in controls if run.verdict in (Verdict.FAIL, Verdict.VOID)]
        self.runs = [run for run in runs if run.mutant and run.case in sound]
        failures = [run for run in self.runs if run.verdict is Verdict.FAIL]
        caught, failed = {run.mutant for run in failures}, {run.case for run in failures}
        self.mutants = [mutant.name for mutant in mutants_of(plan)]
        self.tests = [case.id for case in plan]
        self.survivors = [name for name in self.mutants if name not in caught]
        explained = explained_survivors()
        self.unexplained = [
            name for name in self.survivors if not any(fnmatchcase(name, p) for p in explained)
        ]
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

    def summary(self, with_tests: bool = True) -> Iterator[str]:
        yield from _listed(
            "Tests that do not pass on the sound card",
            [f"{run.case}: {_in_short(run.message)}" for run in self.unsound],
        )
        yield from _listed(
            "Survivors that docs/faults.md explains",
            [name for name in self.survivors if name not in self.unexplained],
        )
        yield from _listed("Other survivors", [f"{n}: {self._why(n)}" for n in self.unexplained])
        if with_tests:
            skipped = {run.case: f" ({_in_short(run.message)})" for run in self.skipped}
            lines = [id_ + skipped.get(id_, "") for id_ in self.never_failed]
            yield from _listed("Tests that no mutant fails", lines)
            failed = len(self.tests) - len(self.never_failed)
            yield f"A mutant failed {failed} of {len(self.tests)} tests ({self.failed_share:.1%})."
        caught = len(self.mutants) - len(self.survivors)
        yield f"The tests caught {caught} of {len(self.mutants)} mutants ({self.caught_share:.1%})."

    def _why(self, mutant: str) -> str:
        runs = [run for run in self.runs if run.mutant == mutant]
        if void := [run for run in runs if run.verdict is not Verdict.PASS]:
            return f"{void[0].case} was {void[0].verdict.value}: {_in_short(void[0].message)}"
        return f"{len(runs)} of its tests reached it" if runs else "none of its tests reached it"


def _in_short(message: str) -> str:
    return " ".join(message.split())[:200]


def _listed(title: str, lines: Sequence[str]) -> list[str]:
    return [f"{title}:", *(f"  {line}" for line in lines), ""] if lines else []
