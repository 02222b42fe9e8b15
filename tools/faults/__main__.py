"""Runs mutants of the simulator against the tests that should catch them.

  make faults
  make faults ARGS="ts51013/6.2.4 ts103481"
  make faults ARGS="--mutant priority --verbose"

It ends with 1 if a test fails on the sound card, if docs/faults.md does not explain a survivor,
or if a whole run misses its targets.
"""

from __future__ import annotations

import argparse
import os
import sys
from random import Random

from faults import campaign
from faults.agreeable import AGREEABLE_AFTER_SET_UP
from faults.cases import find_cases
from faults.score import MUTANTS_TO_CATCH, TESTS_TO_FAIL, Score
from faults.trial import Plan, mutants_of
from uicctest.locations import SUITES


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        "faults", description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("areas", nargs="*", metavar="AREA", help="only these tests, such as ts51013/6.3.8")
    add("--mutant", action="append", metavar="TEXT", help="only mutants with this in their name")
    add("--sample", type=int, metavar="N", help="only N mutants, drawn at random")
    add("--seed", type=int, default=1, help="of the sample (default: 1)")
    add("--agreeable", action="store_true", help="no mutants: every test must fail on 90 00 alone")
    add("--every-pair", action="store_true", help="go on when a run can change no figure")
    add("--verbose", action="store_true", help="show each run's verdict and message")
    add("--list", action="store_true", help="show the mutants and their areas, and run nothing")
    add("--processes", type=int, default=os.cpu_count() or 1, metavar="N")
    return parser


def _plan(options: argparse.Namespace) -> Plan:
    cases = find_cases(SUITES)
    mutants = [AGREEABLE_AFTER_SET_UP] if options.agreeable else campaign.all_mutants()
    campaign.check_areas(options.areas, cases)
    campaign.check_areas({area for mutant in mutants for area in mutant.areas}, cases)
    cases = [case for case in cases if not options.areas or case.is_in(*options.areas)]
    if options.mutant:
        mutants = [m for m in mutants if any(text in m.name for text in options.mutant)]
    plan = campaign.plan_for(cases, mutants)
    if not (mutants := mutants_of(plan)):
        raise ValueError("no mutant fits; --list shows them all")
    if options.sample:
        mutants = Random(options.seed).sample(mutants, min(options.sample, len(mutants)))
        plan = campaign.plan_for(cases, mutants)
    return {case: its for case, its in plan.items() if its or not _picks_mutants(options)}


def _picks_mutants(options: argparse.Namespace) -> bool:
    return bool(options.mutant or options.sample)


def _is_good(score: Score, options: argparse.Namespace) -> bool:
    if score.unsound:
        return False
    if options.agreeable:
        return set(score.never_failed) <= {run.case for run in score.skipped}
    if options.areas:  # a mutant may be caught in another
        return True
    if _picks_mutants(options):
        return not score.unexplained
    is_enough = score.caught_share >= MUTANTS_TO_CATCH and score.failed_share >= TESTS_TO_FAIL
    return is_enough and not score.unexplained


def main() -> int:
    parser = _parser()
    options = parser.parse_args()
    if options.processes < 1 or (options.sample is not None and options.sample < 1):
        parser.error("--processes and --sample must be at least 1")
    try:
        plan = _plan(options)
    except ValueError as error:
        parser.error(str(error))
    if options.list:
        print(*(f"{m.name}  [{' '.join(m.areas)}]" for m in mutants_of(plan)), sep="\n")
        return 0
    score = Score(plan, campaign.run(plan, options.processes, options.every_pair))
    details = score.details() if options.verbose else ()
    print(*details, *score.summary(with_tests=not options.sample), sep="\n")
    return 0 if _is_good(score, options) else 1


if __name__ == "__main__":
    sys.exit(main())
