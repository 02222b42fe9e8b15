"""Reads an options statement (ICS) from a TOML file or a spreadsheet."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Literal

from pydantic import Field

from uicctest.campaigns.applicability import BEARER_OPTIONS, Statement
from uicctest.campaigns.campaign import OWN_OPTION, all_options, required_options
from uicctest.codec.frozen import frozen
from uicctest.codec.toml_text import shown_key
from uicctest.tables.table import Column, SheetError, read_table
from uicctest.toml_file import BadFile, Table, read_toml, suggestion

_KIND = "options statement"
_SHEET_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls")
_COLUMNS = (Column("Mnemonic"), Column("Support", aliases=("Supported",)))
_ANSWERS = {"y": True, "yes": True, "true": True, "n": False, "no": False, "false": False}
_RELEASE = re.compile(r"(?:rel(?:ease)?\W*)?([4-9]|[1-9]\d)(?:[.,]0+)?", re.IGNORECASE)
_ABOUT = re.compile(r"(release|supplier|product)\b[\s:=]*(.*)", re.IGNORECASE | re.DOTALL)


class _Document(Table):
    format: Literal[1] = Field(description="1, the version of the statement's format")
    supplier: str = ""
    product: str = ""
    release: int = Field(ge=4, le=99, description="the card's release, such as 14")
    options: dict[str, Any] = Field(description="a table with true or false for each option")


@frozen
class _Answer:
    place: str
    option: str
    support: object


def read_statement(path: Path) -> Statement:
    if path.suffix.lower() in _SHEET_SUFFIXES:
        try:
            return _from_sheet(path)
        except SheetError as error:
            raise BadFile(f"The {_KIND} cannot be used. {error}") from None
    document = _Document.check(read_toml(path, _KIND), path, _KIND)
    answers = [
        _Answer(f"options.{shown_key(key)}", shown_key(key), value)
        for key, value in document.options.items()
    ]
    options = _options(path, answers, "true or false")
    return Statement(_name(path, document.supplier, document.product), document.release, options)


def _from_sheet(path: Path) -> Statement:
    table = read_table(path, _COLUMNS)
    lines = [(line[0], " ".join(cell.text for cell in line)) for line in table.preamble]
    answers = []
    for row in table.rows:
        option, support = row["Mnemonic"], row["Support"]
        if _ABOUT.fullmatch(option.text):
            lines.append((support, f"{option.text} {support.text}"))
        elif option.text or support.text.lower() not in ("n/a", "-"):  # table 4.1 has void items
            place = support.place.removeprefix(f"{path}, ")
            answers.append(_Answer(place, option.text, support.text))
    about: dict[str, str] = {}
    for cell, text in lines:
        if match := _ABOUT.fullmatch(text):
            key, value = match[1].lower(), match[2]
            if key == "release":
                if not (release := _RELEASE.fullmatch(value)):
                    raise cell.error(f"expected a release such as 14 or Rel-14, got '{value}'.")
                value = release[1]
            if about.setdefault(key, value) != value:
                raise cell.error(f"a second {key}, which differs from the first.")
    if "release" not in about:
        raise SheetError(
            f"{path} names no release. Put a row such as 'Release, 14' above the header."
        )
    name = _name(path, about.get("supplier", ""), about.get("product", ""))
    return Statement(name, int(about["release"]), _options(path, answers, "Y or N"))


def _name(path: Path, supplier: str, product: str) -> str:
    about = ", ".join(filter(None, (supplier, product)))
    return f"{about} ({path.name})" if about else path.name


def _key(option: str) -> str:
    return re.sub(r"[\s_-]+", "_", option.casefold())


def _options(path: Path, answers: Iterable[_Answer], expected: str) -> dict[str, bool]:
    known = {_key(option): option for option in all_options()}
    stated: dict[str, bool | None] = {}
    problems = []
    for answer in answers:
        if (key := _key(answer.option)).startswith(OWN_OPTION.casefold()):
            known.setdefault(key, key.upper())
        option = known.get(key)
        support = _ANSWERS.get(str(answer.support).strip().lower())
        if option is None:
            hint = suggestion(answer.option, known.values())
            problems.append(f"{answer.place}: '{answer.option}' is not an option; {hint}")
        elif option in stated:
            problems.append(f"{answer.place}: {option} is answered twice")
        else:
            stated[option] = support
            if support is None:
                got = f"'{answer.support}'" if answer.support != "" else "nothing"
                problems.append(f"{answer.place}: expected {expected} for {option}, got {got}")
    if unanswered := [option for option in required_options() if option not in stated]:
        problems.append(f"no answer for {', '.join(unanswered)}; expected {expected} for each")
    if all(stated.get(option) is False for option in BEARER_OPTIONS.values()):
        problems.append(f"expected at least one of {', '.join(BEARER_OPTIONS.values())}")
    if problems:
        raise BadFile("\n  ".join([f"The {_KIND} {path} cannot be used:", *problems]))
    return {option: stated.get(option) is not False for option in known.values()}
