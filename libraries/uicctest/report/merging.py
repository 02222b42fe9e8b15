"""Brings back the results that `rebot --merge` replaced with those of another card."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from uicctest.report.card_facts import CardFacts
from uicctest.report.result import Result, Suite
from uicctest.report.verdict import Verdict

_UNKNOWN_CARD = CardFacts(card="not recorded")
_UNDECIDED = (Verdict.NOT_RUN, Verdict.INCONCLUSIVE)


def with_replaced_results(results: list[Result]) -> Iterator[Result]:
    """Where a test's attempts may be of several cards, each of them counts."""
    untouched: dict[Suite, dict[CardFacts, None]] = defaultdict(dict)
    for result in results:
        if result.facts.card and not result.earlier:
            untouched[result.parent][result.facts] = None
    everywhere = list({facts: None for cards in untouched.values() for facts in cards})
    for result in results:
        if not result.earlier:
            yield result
            continue
        candidates = [*(use.facts for use in result.parent.cards), *untouched[result.parent]]
        if len(result.parent.cards) <= len(result.earlier) and not untouched[result.parent]:
            # An attempt has no record, so the rest of the output has to tell its card.
            candidates += everywhere or [_UNKNOWN_CARD] * result.facts.is_built_in
        other = next((each for each in candidates if not each.is_same_set_up(result.facts)), None)
        if other is None:
            decided = [each for each in result.earlier if each.verdict not in _UNDECIDED]
            last = decided[-1] if decided and decided[-1].verdict is Verdict.FAIL else None
            if result.verdict in _UNDECIDED and last is not None:
                # A rerun that was stopped or inconclusive has not cleared the card.
                yield replace(result, outcome=last.outcome, message=last.message)
            else:
                yield result
            continue
        latest = replace(result, earlier=())
        for attempt in result.earlier:
            yield replace(
                latest,
                outcome=attempt.outcome,
                message=attempt.message,
                facts=other,
                has_failed=False,
                is_restored=True,
            )
        yield latest
