"""A verdict for each card, and the tests in which the cards differ."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

from uicctest.codec.frozen import frozen
from uicctest.report.card_facts import CardFacts
from uicctest.report.findings import Findings, assess
from uicctest.report.result import Result
from uicctest.report.verdict import FAILURES, Verdict, of_group, of_test

_Test = tuple[str, str]
"""The names of its suite and of itself."""


@frozen
class Difference:
    test: str
    verdicts: list[Verdict]
    """One for each card. Where they are all Fail, the cards failed in different ways."""


@frozen
class CardsCompared:
    cards: list[str]
    verdicts: list[Verdict]
    differences: list[Difference]


def _name(number: int, facts: CardFacts) -> str:
    known_as = "-".join(filter(None, (facts.iccid, facts.serial)))
    return f"Card {number} ({known_as or facts.card})"


def compare_cards(findings: Findings) -> CardsCompared | None:
    """Return None unless some test ran on several cards."""
    cards = list(findings.cards)
    if len({(facts.card, facts.iccid, facts.serial, facts.variants) for facts in cards}) < 2:
        return None
    tests: dict[_Test, list[list[Result]]] = defaultdict(lambda: [[] for _ in cards])
    for result in findings.output.results:
        of_cards = tests[result.suite, result.name]
        fitting = [at for at, facts in enumerate(cards) if facts == result.facts] or [
            at for at, facts in enumerate(cards) if facts.is_same_set_up(result.facts)
        ]
        if len(fitting) == 1:
            of_cards[fitting[0]].append(result)
    if not any(sum(map(bool, of_cards)) > 1 for of_cards in tests.values()):
        return None
    verdicts = []
    for at in range(len(cards)):
        own = [result for of_cards in tests.values() for result in of_cards[at]]
        verdict = assess(replace(findings.output, results=own)).verdict
        has_gap = not all(of_cards[at] for of_cards in tests.values())
        verdicts.append(of_group([verdict, Verdict.NOT_RUN]) if has_gap else verdict)
    differences = [
        Difference(name, [of_test(result.verdict for result in results) for results in of_cards])
        for (_, name), of_cards in tests.items()
        if len(set(map(_standing, of_cards))) > 1
    ]
    names = [_name(number, facts) for number, facts in enumerate(cards, 1)]
    return CardsCompared(names, verdicts, differences)


def _standing(results: list[Result]) -> tuple[Verdict, frozenset[str]]:
    messages = frozenset(result.message for result in results if result.verdict in FAILURES)
    return of_test(result.verdict for result in results), messages
