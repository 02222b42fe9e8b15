"""Runs the campaigns on simulated cards that take other lawful choices (docs/variants.md).

    make lawful                                     a few cards that together have every variant
    make lawful ARGS="--mixes 4 --seed 7"           and four random mixes
    make lawful ARGS="--card t1,busy ts103481"      one card of your choice, on one campaign

Each card is treated as a real one: it is prepared, examined by `doctor`, and then tested.
It fails if a test fails, if too few pass, if `doctor` was wrong, or if the card is left changed.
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
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from functools import cache, partial
from pathlib import Path
from types import ModuleType

from robot import run

from card_state import differences, state_of
from uicctest.campaigns.campaign import Campaign, shipped_campaigns
from uicctest.cli import main as uicctest
from uicctest.lab.contact import bench_for
from uicctest.lab.examination import Examination
from uicctest.lab.needs import demands
from uicctest.locations import DATA
from uicctest.report.output import read_output
from uicctest.report.verdict import Verdict
from uicctest.simulator import SimulatedCard

Variants = tuple[str, ...]

_FOLDER = DATA / "cards" / "variants"
_CARD = "python:lawful_card.Card"
_LEAST_SHARE = 0.9
_FEWEST_CARDS = 3
_HIDE_OTHERS = ("no-sim",)
"""So much cannot run with one of these that a variant beside it might go untried."""
_LEFT_OUT = ("no-ram-over-sms",)
"""No applet can be installed on it, as `doctor` says."""
_LAST_RELEASE = {"untagged-status": 5}
_NEED_BLANK = ("referenced-rules",)
_MOST_NAMED = 12


def _leaves(table: Mapping[str, object], path: str = "") -> Iterator[tuple[str, object]]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _leaves(value, f"{path}{key}.")
        else:
            yield path + key, value


@cache
def _settings(variant: str) -> dict[str, object]:
    return dict(_leaves(tomllib.loads((_FOLDER / f"{variant}.toml").read_text(encoding="utf-8"))))


def _has_profile(variant: str) -> bool:
    return (DATA / "profiles" / f"{variant}.toml").exists()


def _fits(variant: str, card: Sequence[str]) -> bool:
    """Two variants do not fit if they give one setting different values, or need two profiles."""
    own = _settings(variant)
    if _has_profile(variant) and any(map(_has_profile, card)):
        return False
    return all(own.get(key, value) == value for v in card for key, value in _settings(v).items())


def all_variants() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.toml") if path.stem not in _LEFT_OUT)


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


def _insert(variants: Variants) -> SimulatedCard:
    is_blank = any(variant in _NEED_BLANK for variant in variants)
    card = SimulatedCard(dict.fromkeys((*variants, *["blank"] * is_blank)))
    card.is_volatile = False
    holder = sys.modules["lawful_card"] = ModuleType("lawful_card")
    vars(holder)["Card"] = lambda: card
    return card


def _write_profile(variants: Variants, path: Path) -> str:
    """It says no more of the card than a built-in profile does, and its release if that is old."""
    lines = ["format = 1", f'extends = "{next(filter(_has_profile, variants), "simulator")}"']
    lines += [f"release = {last}" for name, last in _LAST_RELEASE.items() if name in variants]
    path.write_text("\n".join(lines), encoding="utf-8")
    return str(path)


def _doctor(profile: str, campaign: Campaign) -> list[str]:
    """Return what it says will run of each part of the campaign."""
    with bench_for(_CARD, profile) as bench:
        *_, (_, findings) = Examination(bench, chosen := demands([str(campaign.folder)])).sections()
    return [finding.text for finding in findings[: len(chosen)]]


def judge(said: Sequence[str], counts: Counter[Verdict]) -> Iterator[str]:
    passed, applying = counts[Verdict.PASS], counts.total() - counts[Verdict.NOT_APPLICABLE]
    if all(text.startswith("no:") for text in said):
        if passed:
            yield f"doctor said '{said[0]}', but {passed} tests passed"
    elif passed < _LEAST_SHARE * applying:
        yield f"only {passed} of the {applying} tests that apply passed"
    elif set(said) == {"yes"} and counts[Verdict.NOT_RUN]:
        yield f"doctor said 'yes', but {counts[Verdict.NOT_RUN]} tests were not run"


def try_card(variants: Variants, suites: Mapping[str, Sequence[Path]]) -> Outcome:
    """`suites` has the files to run, by the name of their campaign's folder."""
    outcome, card = Outcome(variants), _insert(variants)
    with tempfile.TemporaryDirectory() as folder, contextlib.redirect_stdout(io.StringIO()) as said:
        os.environ["UICCTEST_DATA"] = folder
        profile = _write_profile(variants, Path(folder, "card.toml"))
        if uicctest(["prepare", "--card", _CARD, "--profile", profile]):
            outcome.problems.append(f"prepare: {said.getvalue()[-400:]}")
        before, output = state_of(card), Path(folder, "output.xml")
        for campaign in shipped_campaigns():
            if not (paths := suites.get(campaign.folder.name)):
                continue
            forecast = _doctor(profile, campaign)
            chosen = [f"CARD:{_CARD}", f"PROFILE:{profile}"]
            quiet = {"log": None, "report": None, "console": "none", "stderr": said}
            run(*paths, variable=chosen, output=output, **quiet)
            results = read_output(output).results
            counts = Counter(result.verdict for result in results)
            outcome.counts += counts
            outcome.problems += [f"{campaign.tag}: {each}" for each in judge(forecast, counts)]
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


def _try(job: tuple[Variants, Mapping[str, Sequence[Path]]]) -> Outcome:
    return try_card(*job)


def main(words: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=str(__doc__).splitlines()[0])
    parser.add_argument("campaigns", nargs="*", help="their folders' names (default: all)")
    parser.add_argument("--card", action="append", help="its variants, with commas")
    parser.add_argument("--mixes", type=int, default=0, help="how many random cards to add")
    parser.add_argument("--sample", type=int, default=0, help="so many files of each campaign")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--processes", type=int, default=os.cpu_count())
    arguments = parser.parse_args(words)
    chance = random.Random(arguments.seed)
    cards = [tuple(each.split(",")) for each in arguments.card or ()] or covering_cards()
    cards += [random_mix(chance) for _ in range(arguments.mixes)]
    draw = partial(draw_suites, arguments.campaigns, arguments.sample, chance)
    failed = 0
    with ProcessPoolExecutor(arguments.processes, max_tasks_per_child=1) as pool:
        for outcome in pool.map(_try, [(card, draw()) for card in cards]):
            counts = ", ".join(f"{n} {verdict.lower()}" for verdict, n in outcome.counts.items())
            print(f"{','.join(outcome.variants)}\n  {counts}")
            for problem in outcome.problems[:_MOST_NAMED]:
                print("  FAULT", " ".join(problem.split()))
            if more := outcome.problems[_MOST_NAMED:]:
                print(f"  and {len(more)} more", flush=True)
            failed += bool(outcome.problems)
    print(f"{len(cards) - failed} of {len(cards)} cards pass")
    return int(bool(failed))


if __name__ == "__main__":
    sys.exit(main())
