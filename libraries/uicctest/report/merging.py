"""Brings back the results that `rebot --merge` replaced with those of another card."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from uicctest.report.card_facts import CardFacts
from uicctest.report.result import Result, Suite
from uicctest.report.verdict import Verdict

_UNKNOWN_CARD = CardFacts(card="not recorded")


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
            last = result.earlier[-1]
            if result.verdict is Verdict.NOT_RUN and last.verdict is Verdict.FAIL:
                # A rerun that was stopped has not tried the test again.
                yield replace(result, verdict=last.verdict, message=last.message)
            else:
                yield result
            continue
        latest = replace(result, earlier=())
        for attempt in result.earlier:
            yield replace(
                latest,
                verdict=attempt.verdict,
                message=attempt.message,
                facts=other,
                has_failed=False,
                is_restored=True,
            )
        yield latest
