"""The sheet of agreed deviations that `WAIVERS` names, and its copy in an output.xml."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, MutableMapping
from contextlib import suppress
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ValidationError

from uicctest.report.outcome import Outcome
from uicctest.tables.table import Cell, Column, Row, read_table

_LABEL = "Waivers"
_NUMBER = r"S?\d+(?:\.\d+)+(?:-\d+)?[a-z]?"
_NUMBERS = re.compile(rf"{_NUMBER}(?:[\s,;]+{_NUMBER})*[,;]?", re.IGNORECASE)
_DASH_IN_NUMBER = re.compile(r"(?<=\d)[\u2010-\u2015\u2212](?=\d)")
_REMARK = re.compile(r"\s+\(.*\)$")


def _lost_zero(cell: Cell) -> str | None:
    if cell.is_number and "." in cell.text:
        return f"it is stored as a number, so {cell.text} may have been typed as {cell.text}0"
    return None


_COLUMNS = (
    Column("Test", ("Tests", "Case", "Cases", "Test case", "Test ID"), doubt=_lost_zero),
    Column("Reason", ("Justification",), may_span_rows=True),
    Column("Reference", ("Ref", "Ticket"), is_required=False, may_span_rows=True),
    Column("Specification", ("Spec", "Campaign"), is_required=False, may_span_rows=True),
    Column("Keyword", is_required=False, may_span_rows=True),
    Column("Subject", is_required=False, may_span_rows=True),
    Column("Expected", ("Expected value",), is_required=False, may_span_rows=True),
    Column("Actual", ("Actual value", "Got", "Observed"), is_required=False, may_span_rows=True),
)


def _squeezed(text: str) -> str:
    return "".join(text.split()).casefold()


class Waiver(BaseModel, frozen=True, defer_build=True):
    test: str
    reason: str
    reference: str = ""
    specification: str = ""
    keyword: str = ""
    subject: str = ""
    expected: str = ""
    actual: str = ""
    row: int = 0

    @property
    def ties(self) -> dict[str, str]:
        """What the failure must have, by the names of an outcome's fields."""
        fields = ("keyword", "subject", "expected", "actual")
        return {name: value for name in fields if (value := getattr(self, name))}

    def covers(self, failure: Outcome) -> bool:
        """`6a82` stands for `6A 82 (file not found)`, but `6A` does not."""
        found = ((value, getattr(failure, name)) for name, value in self.ties.items())
        return all(
            _squeezed(value) in (_squeezed(text), _squeezed(_REMARK.sub("", text)))
            for value, text in found
        )

    def __str__(self) -> str:
        return f"{self.reason} ({self.reference})" if self.reference else self.reason


class WaiverSheet(BaseModel, frozen=True, defer_build=True):
    format: Literal[1] = 1
    name: str
    """The file's, without its folder."""
    waivers: tuple[Waiver, ...]

    def add_to(self, *suites_metadata: MutableMapping[str, str]) -> None:
        of_waivers = self.model_dump_json(exclude_defaults=True).removeprefix("{")
        for metadata in suites_metadata:
            metadata[_LABEL] = f'{{"format":{self.format},{of_waivers}'

    @classmethod
    def found_in(cls, metadata: Mapping[str, str]) -> WaiverSheet | None:
        if _LABEL in metadata:
            with suppress(ValidationError):
                return cls.model_validate_json(metadata[_LABEL])
        return None


def read_waivers(path: Path) -> tuple[WaiverSheet, list[str]]:
    """Return the sheet and its warnings, or raise `SheetError`."""
    table = read_table(path, _COLUMNS, newest_format=1)
    waivers = tuple(waiver for row in table.rows for waiver in _waivers_in(row))
    return WaiverSheet(name=path.name, waivers=waivers), table.warnings


def _waivers_in(row: Row) -> Iterator[Waiver]:
    texts = {name.lower(): cell.text or cell.merged_text for name, cell in row.items()}
    for name in ("Test", "Reason"):
        if not texts[name.lower()]:
            raise row[name].error(f"'{name}' is empty. A waiver needs a test and a reason.")
    test = _DASH_IN_NUMBER.sub("-", " ".join(texts.pop("test").split()))
    for each in re.findall(r"[^\s,;]+", test) if _NUMBERS.fullmatch(test) else [test]:
        yield Waiver(test=each, row=row["Test"].row, **texts)
