"""Which bearer a run uses, and which a case allows, as in TS 103 481 tables 4.2 a and b."""

from __future__ import annotations

from collections.abc import Iterator

from uicctest.campaigns.applicability import BEARER_OPTIONS, Statement
from uicctest.campaigns.campaign import Campaign, shipped_campaigns
from uicctest.codec.frozen import frozen
from uicctest.errors import CardUnavailable, UsageError
from uicctest.terminal.ota.bearer import BearerName


@frozen
class Condition:
    """The part of a conditional item that speaks of bearers: the card needs one of these."""

    source: str
    bearers: tuple[BearerName, ...]

    def exclusion(self, case: str) -> str:
        options = " or ".join(f"O_{bearer.name}" for bearer in self.bearers)
        return f"{self.source} has {case} only for {options}"


def _conditions(campaign: Campaign) -> Iterator[tuple[str, Condition]]:
    by_option = {option: BearerName(name) for name, option in BEARER_OPTIONS.items()}
    for entry in campaign.manifest.conditions:
        for term in entry.terms:
            if set(term) <= by_option.keys():
                bearers = tuple(by_option[option] for option in term)
                condition = Condition(entry.source, bearers)
                yield from ((case, condition) for case in entry.cases.split())


def bearer_conditions(campaign: Campaign | None) -> dict[str, Condition]:
    """Return them by case or clause. Outside a campaign, the first shipped ones apply."""
    candidates = [campaign] if campaign else shipped_campaigns()
    return next(filter(None, (dict(_conditions(each)) for each in candidates)), {})


def choose_bearer(wanted: str | None, statement: Statement | None) -> BearerName:
    """Return the bearer that `BEARER` names or, without it, the first that the card has."""
    lacking = statement.lacking if statement else []
    possible = [name for name, option in BEARER_OPTIONS.items() if option not in lacking]
    name = wanted.strip().lower().replace("-", "_") if wanted else possible[0]
    if name not in BEARER_OPTIONS:
        raise UsageError(f"BEARER is one of {', '.join(BearerName)}; got '{wanted}'.")
    if name not in possible:
        raise CardUnavailable(
            f"BEARER is {name}, but the options statement denies {BEARER_OPTIONS[name]}. "
            f"Choose {' or '.join(possible)}."
        )
    return BearerName(name)


def bearer_for(condition: Condition, chosen: BearerName) -> BearerName | None:
    """Return the bearer of a case in a run over `chosen`, or None if the case is left out.

    A run over SMS has the cases of CAT_TP too, over CAT_TP: so it is the whole campaign.
    """
    if chosen in condition.bearers:
        return chosen
    has_cat_tp = BearerName.CAT_TP in condition.bearers
    return BearerName.CAT_TP if chosen is BearerName.SMS and has_cat_tp else None
