"""The options that a card may have, and the conditions under which a test applies."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from uicctest.campaigns.catalogue import FOLDER, CaseName, is_within, read_data

BEARER_OPTIONS = {"sms": "O_SMS", "cat_tp": "O_CAT_TP", "https": "O_HTTPS"}


@dataclass(frozen=True, slots=True)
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


@dataclass(frozen=True, slots=True)
class Condition:
    source: str
    needs: str = ""
    first_release: int = 0
    cases: str = ""

    @property
    def terms(self) -> list[list[str]]:
        """The card needs one option of each."""
        return [term.strip("()").split(" OR ") for term in self.needs.split(" AND ") if term]

    def covers(self, case: str) -> bool:
        return not self.cases or any(is_within(case, clause) for clause in self.cases.split())

    def unmet_by(self, statement: Statement) -> str | None:
        if statement.release < self.first_release:
            return (
                f"{self.source} needs release {self.first_release} or later, "
                f"and the options statement has {statement.release}."
            )
        unmet = [term for term in self.terms if not any(statement.options[each] for each in term)]
        if denied := " and ".join(option for term in unmet for option in term):
            return f"{self.source} needs {self.needs}, and the options statement denies {denied}."
        return None


@cache
def _data() -> dict[str, Any]:
    return read_data(FOLDER / "applicability.toml")


def required_options() -> list[str]:
    return list(_data()["options"])


def all_options() -> list[str]:
    return [*required_options(), *_data()["further_options"]]


@cache
def conditions(specification: str) -> tuple[Condition, ...]:
    return tuple(Condition(**entry) for entry in _data()[specification])


def exclusion(name: CaseName, statement: Statement) -> str | None:
    """Return the condition that the card does not meet, or None if the case applies."""
    covering = (each for each in conditions(name.specification) if each.covers(name.case))
    return next(filter(None, (condition.unmet_by(statement) for condition in covering)), None)
