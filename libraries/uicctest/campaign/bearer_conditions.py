"""Which bearers a test case of TS 103 481 allows (tables 4.2 a and b)."""

from __future__ import annotations

from dataclasses import dataclass

from uicctest.terminal.ota.bearer import BearerName

_SMS, _CAT_TP = (BearerName.SMS,), (BearerName.CAT_TP,)


@dataclass(frozen=True, slots=True)
class Condition:
    """The part of a conditional item that speaks of bearers: the card needs one of these."""

    item: str
    bearers: tuple[BearerName, ...]

    def exclusion(self, case: str) -> str:
        options = " or ".join(f"O_{bearer.name}" for bearer in self.bearers)
        return f"TS 103 481 4.1.2 ({self.item}) has {case} only for {options}"


_CASES = {
    Condition("C001", _CAT_TP + _SMS): ("6.5.3.2.16", "6.5.3.2.18", "6.5.3.2.35"),
    Condition("C002", _CAT_TP + _SMS): ("6.5.3.2.37",),
    Condition("C005", _CAT_TP): ("6.6.2.1", "6.6.2.2", "6.6.2.3"),
    Condition("C006", _CAT_TP): ("6.5.5.3",),
    Condition("C011", _SMS): ("6.2.2.7", "6.2.2.10"),
    Condition("C018", _CAT_TP + _SMS): ("6.5.3.2.15", "6.5.3.2.17", "6.5.3.2.34"),
    Condition("C019", _CAT_TP + _SMS): ("6.5.3.2.36",),
}
CONDITIONS = {case: condition for condition, cases in _CASES.items() for case in cases}


def bearer_for(case: str, chosen: BearerName) -> BearerName | None:
    """Return the bearer of a case in a run over `chosen`, or None if the case is left out.

    A run over SMS has the cases of CAT_TP too, over CAT_TP: so it is the whole campaign.
    """
    condition = CONDITIONS.get(case)
    if condition is None or chosen in condition.bearers:
        return chosen
    return BearerName.CAT_TP if chosen is BearerName.SMS else None
