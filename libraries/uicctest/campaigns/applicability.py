"""The options that a card may have, and the conditions under which a test applies."""

from __future__ import annotations

from collections.abc import Mapping

from uicctest.campaigns.campaign import Campaign
from uicctest.campaigns.catalogue import is_within
from uicctest.campaigns.manifest import ConditionEntry
from uicctest.codec.frozen import frozen

BEARER_OPTIONS = {"sms": "O_SMS", "cat_tp": "O_CAT_TP", "https": "O_HTTPS"}


@frozen
class Statement:
    """What the supplier states of the card."""

    name: str
    release: int
    options: Mapping[str, bool]
    """An answer for every option."""

    @property
    def lacking(self) -> list[str]:
        return [option for option, is_supported in self.options.items() if not is_supported]

    @property
    def supported(self) -> list[str]:
        return [option for option, is_supported in self.options.items() if is_supported]


def covers(condition: ConditionEntry, case: str) -> bool:
    return not condition.cases or any(is_within(case, each) for each in condition.cases.split())


def _unmet(condition: ConditionEntry, statement: Statement) -> str | None:
    source = condition.source
    if statement.release < condition.first_release:
        return (
            f"{source} needs release {condition.first_release} or later, "
            f"and the options statement has {statement.release}."
        )
    unmet = [term for term in condition.terms if set(term) <= set(statement.lacking)]
    if denied := " and ".join(option for term in unmet for option in term):
        return f"{source} needs {condition.needs}, and the options statement denies {denied}."
    return None


def exclusion(campaign: Campaign, case: str, statement: Statement) -> str | None:
    """Return the condition that the card does not meet, or None if the case applies."""
    covering = (each for each in campaign.manifest.conditions if covers(each, case))
    return next(filter(None, (_unmet(each, statement) for each in covering)), None)
