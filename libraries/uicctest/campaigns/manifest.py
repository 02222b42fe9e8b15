"""The format of campaign.toml (docs/own-campaign.md)."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from uicctest.toml_file import EntryProblems, Table, read_toml

FILE_NAME = "campaign.toml"
KIND = "campaign manifest"
CLAUSE = r"\d{1,9}(?:\.\d{1,9})*"
_OPTION = r"[A-Za-z]\w*"
_TERM = rf"(?:{_OPTION}|\({_OPTION}(?: OR {_OPTION})*\))"


def _like(pattern: str, expected: str) -> AfterValidator:
    def check(text: str) -> str:
        if not re.fullmatch(pattern, text := " ".join(text.split())):
            raise ValueError(f"expected {expected}")
        return text

    return AfterValidator(check)


Text = Annotated[str, _like(r".+", "some text")]
Clause = Annotated[str, _like(CLAUSE, 'a number in quotes, such as "2" or "6.4.1"')]
Ids = Annotated[str, _like(r"(\d{1,4}(-\d{1,4})?([;, ]+|$))*", 'ids such as "1-3;7"')]
Word = Annotated[str, _like(r"\w[\w.-]*", "one word of letters, digits, dots and dashes")]


class AreaEntry(Table):
    """A clause with cases, or requirements, or both."""

    title: Text = Field(description="the area's title")
    area: str = ""
    """Its reference. With one, case 3 is `CLAUSE-3`; without, it is `CLAUSE.3`."""
    cases: Ids = ""
    inferred: Ids = ""
    """The ids that the copy of the specification does not show, as its table ends early."""
    requirements: str = ""
    untested: dict[str, Text] = Field(default={})

    @model_validator(mode="after")
    def _untested_are_listed(self) -> Self:
        if unknown := self.untested.keys() - set(self.requirements.split()):
            raise EntryProblems(*(f"untested.{n}: not among requirements" for n in sorted(unknown)))
        return self


class ConditionEntry(Table):
    source: Text = Field(description="the document and the clause that state the condition")
    needs: Annotated[
        str, _like(rf"({_TERM}( AND {_TERM})*)?", 'options such as "O_SIM AND (O_SMS OR O_CAT_TP)"')
    ] = ""
    first_release: int = 0
    cases: Annotated[
        str,
        _like(rf"(S?{CLAUSE}(-\d+)?( |$))*", "numbers of cases or clauses, with spaces between"),
    ] = ""

    @property
    def terms(self) -> list[list[str]]:
        """The card needs one option of each."""
        return [term.strip("()").split(" OR ") for term in self.needs.split(" AND ") if term]


class ProfileEntries(Table):
    targets: list[Text] = Field(default=[])
    key_sets: list[Text] = Field(default=[])
    pins: list[Text] = Field(default=[])


class Needs(ProfileEntries):
    """What `doctor` checks and `prepare` creates."""

    application: Literal["USIM", "SIM", "any"] = "USIM"
    features: list[Literal["gba", "cat_tp", "https"]] = Field(default=[])
    """Tables of the profile. A card whose profile lacks one lawfully lacks the feature."""
    toolkit: bool = True
    """Whether its tests send TERMINAL PROFILE."""
    some_cases: ProfileEntries = ProfileEntries.model_construct()
    probe: Literal["uicc", "sim", "gba"] | None = None
    test_files: list[Text] = Field(default=[])
    standard_files: list[Text] = Field(default=[])
    file_sets: list[Text] = Field(default=[])
    identifiers_from_profile: bool = False


class Part(Needs):
    """Cases with other needs than the rest of their campaign."""

    name: Text = Field(description="what `doctor` calls the part")
    cases: str = ""


class Manifest(Table):
    format: Literal[1] = Field(description="1, the version of the manifest's format")
    name: Text = Field(description='what the report calls the campaign, such as "Acme SIM 2"')
    tag: Word = Field(description='the tag of its tests, such as "ACME"')
    title: str = ""
    short_name: str = ""
    derived_from: list[Text] = Field(default=[])
    """The core standards, if the cases are not those of a published test specification."""
    position: int = 100
    """The order of the shipped campaigns."""
    in_first_release: bool = False
    """That release's outputs do not name their campaigns, and were judged on all of these."""
    clauses: dict[Clause, Text] = Field(default={})
    areas: dict[Clause, AreaEntry] = Field(default={})
    area_files: list[Text] = Field(default=[])
    options: dict[Annotated[str, _like(_OPTION, "a name such as X_OPTION")], Text] = Field({})
    conditions: list[ConditionEntry] = Field(default=[])
    needs: Needs = Needs.model_construct()
    parts: dict[Word, Part] = Field(default={})
    case_needs: dict[str, str] = Field(default={})
    """The cases that have each need. Only `doctor` reads them, by `case_needs.py`."""
    case_needs_file: str = ""


class _AreaFile(Table):
    format: Literal[1] = Field(description="1, the version of the file's format")
    areas: dict[Clause, AreaEntry]


def read_manifest(path: Path) -> Manifest:
    return Manifest.check(read_toml(path, KIND), path, KIND)


def read_areas(path: Path) -> dict[str, AreaEntry]:
    entries, kind = read_toml(path, "list of areas"), "list of areas"
    version = {"format": entries.pop("format")} if "format" in entries else {}
    return _AreaFile.check({**version, "areas": entries}, path, kind).areas
