"""Create the test files that the card lacks, by remote file management or with its ADM key.

  uicctest prepare --dry-run
  uicctest prepare my-campaign/

It deletes nothing, and it can be run again after an interruption. The exit status is 1 if a file
is not as the tests need it afterwards.
"""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from typing import TYPE_CHECKING

from uicctest.cli.card_options import add_campaigns, add_card_options, require_profile
from uicctest.errors import CardUnavailable

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench
    from uicctest.codec.file_set import Location
    from uicctest.lab.needs import Demand, NeededFile
    from uicctest.lab.preparation import Job
    from uicctest.lab.survey import FileFinding


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_campaigns(parser)
    add_card_options(parser)
    parser.add_argument(
        "--dry-run", action="store_true", help="list what would be done; send no packet or code"
    )
    parser.add_argument(
        "--overwrite",
        action="store_true",
        help="also give a test file that exists the content and the state that the tests need",
    )


def execute(arguments: argparse.Namespace) -> int:
    from uicctest.bench.arrival import count_attempts
    from uicctest.bench.recovery import recover
    from uicctest.lab.contact import bench_for
    from uicctest.lab.needs import demands, needed_files
    from uicctest.lab.preparation import plan, ways_for
    from uicctest.lab.survey import survey

    chosen = demands(arguments.campaigns)
    require_profile(arguments)
    with bench_for(arguments.card, arguments.profile, (d.campaign for d in chosen)) as bench:
        count_attempts(bench)
        bench.identity.read_after_reset()
        if not arguments.dry_run and (undone := recover(bench)):
            print(f"An earlier run was cut short. Put back first: {'; '.join(undone)}.")
        files = needed_files(_possible(bench, chosen), bench.profile)
        findings = survey(bench, files)
        jobs = plan(findings, overwrite=arguments.overwrite)
        if ways := ways_for(bench, jobs):
            print(f"The way to the files is {' and '.join(ways)}.")
        if arguments.dry_run:
            print(*(f"Would {job}\n" for job in jobs), sep="", end="")
            print(f"{len(jobs)} of {len(files)} files would be written. The card is unchanged.")
            planned = {job.file.location for job in jobs}
            return _name_the_wrong([each for each in findings if each.file.location not in planned])
        failures = _carry_out(bench, files, jobs)
        print(f"{len(jobs) - len(failures)} of {len(files)} files were written.")
        print(*(f"{failure}\n" for failure in failures.values()), sep="", end="")
        findings = survey(bench, files) if jobs else findings
        others = [each for each in findings if each.file.location not in failures]
        return _name_the_wrong(others) or int(bool(failures))


def _possible(bench: Bench, chosen: Sequence[Demand]) -> list[Demand]:
    from uicctest.lab.contact import find_applications

    applications, possible = find_applications(bench), []
    for each in chosen:
        if not (obstacle := applications.obstacle_to(each.needs, bench)):
            possible.append(each)
        elif not each.is_optional:
            raise CardUnavailable(f"The files of {each.name} cannot be made: {obstacle}.")
        else:
            print(f"Left out {each.name}: {obstacle}.")
    if not possible:
        raise CardUnavailable("No campaign can run on this card; `uicctest doctor` says more.")
    return possible


def _carry_out(
    bench: Bench, files: Sequence[NeededFile], jobs: Sequence[Job]
) -> dict[Location, str]:
    """Return what could not be done."""
    from rich.progress import MofNCompleteColumn, Progress

    from uicctest.lab.preparation import Preparation

    preparation = Preparation(bench, files)
    with Progress(*Progress.get_default_columns(), MofNCompleteColumn(), disable=not jobs) as bar:
        for job in bar.track(jobs, description="Test files"):
            preparation.carry_out(job)
    return {place: bench.journal.redact(text) for place, text in preparation.failures.items()}


def _name_the_wrong(findings: Sequence[FileFinding]) -> int:
    from uicctest.lab.survey import Condition

    cures = {
        Condition.ABSENT: "although the card took the script for it",
        Condition.ALTERED: "which --overwrite mends",
        Condition.UNFIT: "and is left as it is",
    }
    wrong = [finding for finding in findings if finding.condition in cures]
    for finding in wrong:
        print(f"{finding}, {cures[finding.condition]}.")
    return int(bool(wrong))
