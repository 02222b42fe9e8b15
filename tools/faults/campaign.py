"""Chooses the mutants and tests of a run, and shares them out among processes."""

from __future__ import annotations

import multiprocessing
import pkgutil
from collections import Counter
from collections.abc import Iterable, Sequence
from importlib import import_module
from multiprocessing.connection import Connection
from pathlib import Path

from faults import specific
from faults.cases import Case
from faults.generic import generic_mutants
from faults.mutant import DECLARED, Mutant
from faults.supplements import add_supplements
from faults.trial import Plan, Run, run_plan


def all_mutants() -> list[Mutant]:
    for module in pkgutil.walk_packages(specific.__path__, f"{specific.__name__}."):
        import_module(module.name)
    mutants = [*generic_mutants(), *DECLARED]
    if twice := [name for name, n in Counter(m.name for m in mutants).items() if n > 1]:
        raise ValueError(f"two mutants are named '{twice[0]}'")
    for mutant in mutants:
        add_supplements(mutant)
    return mutants


def check_areas(areas: Iterable[str], cases: Sequence[Case]) -> None:
    for area in areas:
        if not any(case.is_in(area) for case in cases):
            raise ValueError(f"no test is in the area '{area}'; areas look like ts51013/6.3.8")


def plan_for(cases: Sequence[Case], mutants: Sequence[Mutant]) -> Plan:
    areas = {area for mutant in mutants for area in mutant.areas}
    members = {area: [case for case in cases if case.is_in(area)] for area in areas}
    plan: dict[Case, list[Mutant]] = {case: [] for case in cases}
    for mutant in mutants:
        for case in {case for area in mutant.areas for case in members[area]}:
            plan[case].append(mutant)
    return plan


def run(plan: Plan, processes: int, every_pair: bool = False) -> list[Run]:
    """The calling process keeps a sound simulator."""
    files: dict[Path, int] = {}
    shares: list[dict[Case, Sequence[Mutant]]] = [{} for _ in range(processes)]
    for case, mutants in plan.items():
        shares[files.setdefault(case.file, len(files) % processes)][case] = mutants
    context = multiprocessing.get_context("fork")  # mutants cannot be pickled
    workers = []
    for share in filter(None, shares):
        receiver, sender = context.Pipe(duplex=False)
        worker = context.Process(target=_work, args=(share, every_pair, sender))
        worker.start()
        sender.close()
        workers.append((worker, receiver))
    runs = [run for _, receiver in workers for run in receiver.recv()]
    for worker, _ in workers:
        worker.join()
    return runs


def _work(plan: Plan, every_pair: bool, sender: Connection) -> None:
    sender.send(run_plan(plan, every_pair))
