"""Runs mutants of the simulator against the tests that should catch them.

  make faults
  make faults ARGS="ts51013/6.2.4 ts103481"
  make faults ARGS="--mutant priority --verbose"

It ends with 1 if a test fails on the sound card, or if a whole run misses its targets.
"""

from __future__ import annotations

import argparse
import os
import sys

from faults import campaign
from faults.cases import find_cases
from faults.score import MUTANTS_TO_CATCH, TESTS_TO_FAIL, Score
from uicctest.locations import SUITES


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        "faults", description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("areas", nargs="*", metavar="AREA", help="only these tests, such as ts51013/6.3.8")
    add("--mutant", action="append", metavar="TEXT", help="only mutants with this in their name")
    add("--every-pair", action="store_true", help="go on when a run can change no figure")
    add("--verbose", action="store_true", help="show each run's verdict and message")
    add("--list", action="store_true", help="show the mutants and their areas, and run nothing")
    add("--processes", type=int, default=os.cpu_count() or 1, metavar="N")
    return parser


def main() -> int:
    parser = _parser()
    options = parser.parse_args()
    if options.processes < 1:
        parser.error("--processes must be at least 1")
    cases, mutants = find_cases(SUITES), campaign.all_mutants()
    for area in {*options.areas, *(area for mutant in mutants for area in mutant.areas)}:
        if not any(case.is_in(area) for case in cases):
            parser.error(f"no test is in the area '{area}'; areas look like ts51013/6.3.8")
    if options.areas:
        cases = [case for case in cases if case.is_in(*options.areas)]
    if options.mutant:
        mutants = [m for m in mutants if any(text in m.name for text in options.mutant)]
    plan = campaign.plan_for(cases, mutants)
    if not any(plan.values()):
        parser.error("no mutant fits; --list shows them all")
    if options.mutant:
        plan = {case: its for case, its in plan.items() if its}
    if options.list:
        for mutant in {mutant: None for its in plan.values() for mutant in its}:
            print(f"{mutant.name}  [{' '.join(mutant.areas)}]")
        return 0
    score = Score(plan, campaign.run(plan, options.processes, options.every_pair))
    print(*(score.details() if options.verbose else ()), *score.summary(), sep="\n")
    is_short = score.caught_share < MUTANTS_TO_CATCH or score.failed_share < TESTS_TO_FAIL
    return int(bool(score.unsound) or (is_short and not (options.areas or options.mutant)))


if __name__ == "__main__":
    sys.exit(main())
