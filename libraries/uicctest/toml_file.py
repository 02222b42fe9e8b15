"""Reads a TOML file as people save it. No message quotes a value: it may be a key."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from difflib import get_close_matches
from pathlib import Path
from typing import Any, ClassVar, Self

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator

from uicctest.codec import toml_text
from uicctest.codec.errors import CodecError
from uicctest.errors import CardUnavailable

_EXPECTED = {
    "bool_type": "true or false, without quotes",
    "dict_type": "a table",
    "int_type": "a whole number, without quotes",
    "list_type": "a list in square brackets",
    "model_type": "a table",
    "string_type": "text in quotes",
    "tuple_type": "a list in square brackets",
}


class BadFile(CardUnavailable):
    """A file that the whole run depends on cannot be used."""


def suggestion(name: str, known: Iterable[str]) -> str:
    """Return `did you mean ...?`, or else the list of known names."""
    by_folded = {candidate.casefold(): candidate for candidate in known}
    if close := get_close_matches(name.casefold(), by_folded, n=1, cutoff=0.75):
        return f"did you mean {by_folded[close[0]]}?"
    return f"known: {', '.join(by_folded.values()) or 'none'}."


class Table(BaseModel):
    """A TOML table. A required field's description says what is expected of it."""

    model_config: ClassVar[ConfigDict] = ConfigDict(
        frozen=True, strict=True, validate_default=True, hide_input_in_errors=True, defer_build=True
    )

    @model_validator(mode="before")
    @classmethod
    def _has_the_right_keys(cls, table: object) -> object:
        if isinstance(table, dict):
            fields = {field.alias or name: field for name, field in cls.model_fields.items()}
            problems = [
                f"{key}: unknown entry; {suggestion(key, fields)}"
                for key in table
                if key not in fields
            ] + [
                f"{key}: missing; expected {field.description}"
                for key, field in fields.items()
                if field.is_required() and key not in table
            ]
            if problems:
                raise EntryProblems(*problems)
        return table

    @classmethod
    def check(cls, entries: dict[str, Any], path: Path, kind: str, sources: str = "") -> Self:
        """Validate what the file holds. `kind` is what messages call it, such as `profile`.

        `sources` follows the path in a message, and names the other files that gave entries.
        """
        try:
            return cls.model_validate(entries, context=path)
        except ValidationError as error:
            lines = [line for details in error.errors() for line in _explain(details)]
            for key in sorted(set(_keys(entries)), key=len, reverse=True):
                if (shown := toml_text.shown_key(key)) != key:
                    lines = [re.sub(rf"(?<!\w){re.escape(key)}(?!\w)", shown, ln) for ln in lines]
            title = f"The {kind} {path}{sources} cannot be used:"
            raise BadFile("\n  ".join([title, *lines])) from None


class EntryProblems(ValueError):
    """Raised by a table's validator. Each argument reads `key: what is wrong`."""


def _keys(table: object) -> Iterator[str]:
    if isinstance(table, dict):
        for key, value in table.items():
            yield key
            yield from _keys(value)


def _explain(details: Mapping[str, Any]) -> list[str]:
    keys = [str(key) for key in details["loc"]]
    cause = details.get("ctx", {}).get("error")
    if isinstance(cause, EntryProblems):
        return [".".join([*keys, problem]) for problem in cause.args]
    expected = _EXPECTED.get(details["type"]) or details["msg"].removeprefix("Input should be ")
    return [f"{'.'.join(keys)}: {cause or f'expected {expected}'}"]


def read_toml(path: Path, kind: str) -> dict[str, Any]:
    try:
        with path.open("rb") as file:
            raw = file.read(toml_text.MAX_SIZE + 1)
    except OSError as error:
        raise BadFile(f"The {kind} {path} cannot be read: {error.strerror}.") from None
    text = toml_text.decode(raw)
    try:
        toml_text.check_size(raw)
        return toml_text.parse_toml(text)
    except toml_text.TomlSyntaxError as error:
        hint = "Save it as UTF-8." if "\0" in text else 'Hex and names go in straight "quotes".'
        raise BadFile(f"The {kind} {path} is not valid TOML: {error}. {hint}") from None
    except CodecError as error:
        raise BadFile(f"The {kind} {path} cannot be used: {error}.") from None
