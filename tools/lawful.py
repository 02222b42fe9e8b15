"""Runs the campaigns on simulated cards that take other lawful choices (docs/variants.md).

    make lawful                                     a few cards that together have every variant
    make lawful ARGS="--mixes 4 --seed 7"           and four random mixes
    make lawful ARGS="--card t1,busy ts103481"      one card of your choice, on one campaign
    make lawful ARGS="--each 3"                     each variant alone, on the tests that tell most

Each card is treated as a real one: it is prepared, examined by `doctor`, and then tested.
It fails if a test fails, if too few pass, if `doctor` was wrong of any test, or if the card is
left changed.
"""

from __future__ import annotations

import argparse
import contextlib
import io
import os
import random
import sys
import tempfile
import tomllib
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from functools import cache, partial
from pathlib import Path
from types import ModuleType

from robot import run

from card_state import differences, state_of
from uicctest.campaigns.campaign import Campaign, shipped_campaigns
from uicctest.campaigns.contents import contents_of
from uicctest.cli import main as uicctest
from uicctest.lab.contact import bench_for
from uicctest.lab.examination import Examination
from uicctest.lab.forecast import Forecast
from uicctest.lab.needs import demands
from uicctest.locations import DATA
from uicctest.report.output import read_output
from uicctest.report.result import Result
from uicctest.report.verdict import Verdict
from uicctest.simulator import SimulatedCard

Variants = tuple[str, ...]
Forecasts = Sequence[Forecast]

_FOLDER = DATA / "cards" / "variants"
_CARD = "python:lawful_card.Card"
_LEAST_SHARE = 0.9
_FEWEST_CARDS = 3
_HIDE_OTHERS = ("no-sim", "no-ram-over-sms")
"""So much cannot run with one of these that a variant beside it might go untried."""
_STATED = {"untagged-status": "release = 5", "no-ram-over-sms": 'managed_by = "scp03"'}
"""What the profile must say of a variant."""
_COMPANIONS = {"referenced-rules": "blank", "no-ram-over-sms": "operator"}
"""Without these, the variant would have no effect, or the card no way to take an applet."""
_MOST_NAMED = 12
_SKIPPED = (Verdict.NOT_APPLICABLE, Verdict.NOT_RUN)


def _leaves(table: Mapping[str, object], path: str = "") -> Iterator[tuple[str, object]]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _leaves(value, f"{path}{key}.")
        else:
            yield path + key, value


@cache
def _settings(variant: str) -> dict[str, object]:
    return dict(_leaves(tomllib.loads((_FOLDER / f"{variant}.toml").read_text(encoding="utf-8"))))


def _with_companions(variants: Sequence[str]) -> Variants:
    companions = [_COMPANIONS[variant] for variant in variants if variant in _COMPANIONS]
    return tuple(dict.fromkeys((*companions, *variants)))


def _profiles(variants: Sequence[str]) -> list[str]:
    return [v for v in _with_companions(variants) if (DATA / "profiles" / f"{v}.toml").exists()]


def _fits(variant: str, card: Sequence[str]) -> bool:
    """Two variants do not fit if they give one setting different values, or need two profiles."""
    own = _settings(variant)
    if len(_profiles([variant, *card])) > 1:
        return False
    return all(own.get(key, value) == value for v in card for key, value in _settings(v).items())


def all_variants() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.toml"))


def covering_cards() -> list[Variants]:
    cards: list[list[str]] = [[] for _ in range(_FEWEST_CARDS)]
    for variant in all_variants():
        if variant not in _HIDE_OTHERS:
            fitting = [card for card in cards if _fits(variant, card)]
            if not fitting:
                cards += (fitting := [[]])
            min(fitting, key=len).append(variant)
    return [*map(tuple, cards), *((variant,) for variant in _HIDE_OTHERS)]


def random_mix(chance: random.Random) -> Variants:
    card: list[str] = []
    for variant in chance.sample(all_variants(), len(all_variants()) // 3):
        card += [variant] * _fits(variant, card)
    return tuple(sorted(card))


@dataclass(slots=True)
class Outcome:
    variants: Variants
    counts: Counter[Verdict] = field(default_factory=Counter)
    problems: list[str] = field(default_factory=list)
    skipped_in_doubt: int = 0
    """The skipped tests of which `doctor --with-probe` could only say "may"."""


def _insert(variants: Variants) -> SimulatedCard:
    card = SimulatedCard(_with_companions(variants))
    card.is_volatile = False
    holder = sys.modules["lawful_card"] = ModuleType("lawful_card")
    vars(holder)["Card"] = lambda: card
    return card


def _write_profile(variants: Variants, path: Path) -> str:
    """It says no more of the card than a built-in profile does, and what it cannot be asked."""
    lines = ["format = 1", f'extends = "{[*_profiles(variants), "simulator"][0]}"']
    lines += [_STATED[variant] for variant in variants if variant in _STATED]
    path.write_text("\n".join(lines), encoding="utf-8")
    return str(path)


def _doctor(profile: str, *, with_probe: bool) -> Forecasts:
    with bench_for(_CARD, profile) as bench:
        examination = Examination(bench, demands(), with_probe=with_probe)
        list(examination.sections())
    return list(examination.forecasts.values())


def judge(forecasts: Forecasts, verdicts: Mapping[str, Verdict]) -> Iterator[str]:
    """Hold what `doctor` said of one campaign against each test's verdict, by its number."""
    for forecast in forecasts:
        will_not, may_not = forecast.will_not_run, forecast.may_not_run
        for number in (each for each in verdicts if each in forecast.demand.numbers):
            verdict = verdicts[number]
            if verdict in _SKIPPED and number not in will_not | may_not:
                yield f"{number} is {verdict.lower()}, but doctor said that it would run"
            elif verdict in (Verdict.PASS, Verdict.FAIL) and number in will_not:
                yield f"{number} has run, but doctor said that it would not"


def too_few(counts: Counter[Verdict]) -> Iterator[str]:
    passed, applying = counts[Verdict.PASS], counts.total() - counts[Verdict.NOT_APPLICABLE]
    if passed < _LEAST_SHARE * applying:
        yield f"only {passed} of the {applying} tests that apply passed"


def telling_tests(forecasts: Forecasts, others: int, chance: random.Random) -> set[str]:
    """Those that `doctor` rules out, one for each kind of need that it finds met, and `others`."""
    chosen: set[str] = set()
    for forecast in forecasts:
        numbers = forecast.demand.numbers
        if not forecast.is_ruled_out:
            chosen |= forecast.will_not_run
            sure = numbers - forecast.will_not_run - forecast.may_not_run
            by_kind: dict[str, set[str]] = defaultdict(set)
            for need, having in forecast.demand.case_needs.items():
                by_kind[need.kind] |= having & sure
            for having in by_kind.values():
                if having and not having & chosen:
                    chosen.add(chance.choice(sorted(having)))
        chosen.update(chance.sample(sorted(numbers), min(others, len(numbers))))
    return chosen


def _run(paths: Sequence[Path], profile: str, names: Sequence[str]) -> Sequence[Result]:
    output, chosen = Path(profile).with_name("output.xml"), [f"CARD:{_CARD}", f"PROFILE:{profile}"]
    quiet = {"log": None, "report": None, "console": "none", "stderr": sys.stdout}
    run(*paths, variable=chosen, output=output, test=names, **quiet)
    return read_output(output).results


def _files_with(campaign: Campaign, numbers: set[str]) -> list[Path]:
    names = {test.file for test in contents_of(campaign).tests if test.name.number in numbers}
    return sorted(path for path in campaign.folder.rglob("*.robot") if path.name in names)


def try_card(
    variants: Variants,
    suites: Mapping[str, Sequence[Path]],
    others: int | None = None,
    seed: int = 1,
) -> Outcome:
    """`suites` has the files to run, by the name of their campaign's folder.

    With `others`, it runs only the `telling_tests` of those campaigns.
    """
    outcome, card = Outcome(variants), _insert(variants)
    chance = random.Random(f"{seed} {variants}")
    with tempfile.TemporaryDirectory() as folder, contextlib.redirect_stdout(io.StringIO()) as said:
        os.environ["UICCTEST_DATA"] = folder
        profile = _write_profile(variants, Path(folder, "card.toml"))
        if uicctest(["prepare", "--card", _CARD, "--profile", profile]):
            outcome.problems.append(f"prepare: {said.getvalue()[-400:]}")
        before = state_of(card)
        plain, probed = (_doctor(profile, with_probe=each) for each in (False, True))
        outcome.problems += [f"doctor changed {n}" for n in differences(before, state_of(card))]
        for campaign in shipped_campaigns():
            if not (paths := suites.get(campaign.folder.name)):
                continue
            own = [[f for f in each if f.demand.campaign is campaign] for each in (plain, probed)]
            numbers = set() if others is None else telling_tests(own[1], others, chance)
            if others is not None and not (paths := _files_with(campaign, numbers)):
                continue
            results = _run(paths, profile, [f"{number} *" for number in numbers])
            verdicts = {result.name.split()[0]: result.verdict for result in results}
            counts = Counter(result.verdict for result in results)
            outcome.counts += counts
            outcome.skipped_in_doubt += sum(
                verdicts.get(number) in _SKIPPED for each in own[1] for number in each.may_not_run
            )
            problems = dict.fromkeys([*judge(own[0], verdicts), *judge(own[1], verdicts)])
            if paths == [campaign.folder] and not own[0][0].is_ruled_out:
                problems |= dict.fromkeys(too_few(counts))
            outcome.problems += [f"{campaign.tag} {each}" for each in problems]
            outcome.problems += [
                f"{campaign.tag} {result.name}: {result.message[:300]}"
                for result in results
                if result.verdict in (Verdict.FAIL, Verdict.INCONCLUSIVE)
            ]
    outcome.problems += [f"left changed: {name}" for name in differences(before, state_of(card))]
    return outcome


def draw_suites(names: Sequence[str], sample: int, chance: random.Random) -> dict[str, list[Path]]:
    suites = {}
    for campaign in shipped_campaigns():
        if campaign.folder.name in (names or [campaign.folder.name]):
            files = sorted(campaign.folder.rglob("[!_]*.robot"))
            picked = sorted(chance.sample(files, min(sample, len(files))))
            suites[campaign.folder.name] = picked if sample else [campaign.folder]
    return suites


def _try(job: tuple[Variants, Mapping[str, Sequence[Path]], int | None, int]) -> Outcome:
    return try_card(*job)


def main(words: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=str(__doc__).splitlines()[0])
    parser.add_argument("campaigns", nargs="*", help="their folders' names (default: all)")
    parser.add_argument("--card", action="append", help="its variants, with commas")
    parser.add_argument("--mixes", type=int, default=0, help="how many random cards to add")
    parser.add_argument("--sample", type=int, default=0, help="so many files of each campaign")
    parser.add_argument(
        "--each",
        type=int,
        metavar="N",
        help="try each variant alone, on the tests that doctor rules out, one for each kind of "
        "need, and N others of each campaign",
    )
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--processes", type=int, default=os.cpu_count())
    arguments = parser.parse_args(words)
    chance = random.Random(arguments.seed)
    cards = [tuple(each.split(",")) for each in arguments.card or ()]
    alone: list[Variants] = [(variant,) for variant in all_variants()]
    cards = cards or (covering_cards() if arguments.each is None else alone)
    cards += [random_mix(chance) for _ in range(arguments.mixes)]
    draw = partial(draw_suites, arguments.campaigns, arguments.sample, chance)
    failed = 0
    with ProcessPoolExecutor(arguments.processes, max_tasks_per_child=1) as pool:
        jobs = [(card, draw(), arguments.each, arguments.seed) for card in cards]
        for outcome in pool.map(_try, jobs):
            counts = ", ".join(f"{n} {verdict.lower()}" for verdict, n in outcome.counts.items())
            if outcome.skipped_in_doubt:
                counts += f"; of {outcome.skipped_in_doubt} of the skips, doctor said 'may'"
            print(f"{','.join(outcome.variants)}\n  {counts}", flush=True)
            for problem in outcome.problems[:_MOST_NAMED]:
                print("  FAULT", " ".join(problem.split()))
            if more := outcome.problems[_MOST_NAMED:]:
                print(f"  and {len(more)} more", flush=True)
            failed += bool(outcome.problems)
    print(f"{len(cards) - failed} of {len(cards)} cards pass")
    return int(bool(failed))


if __name__ == "__main__":
    sys.exit(main())
