"""The table of what a family of the probe can call. The probe's own dispatch is made from it."""

from __future__ import annotations

import difflib
import re
import tomllib
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

from uicctest.codec.frozen import frozen
from uicctest.errors import UsageError
from uicctest.locations import DATA

APPLETS = DATA / "applets"
NUMBER_TYPES = ("byte", "short", "boolean")
CONSTRUCTOR = "new"
_PROTOTYPE = re.compile(r"(static )?(\w+) (\w+)\((.*)\)")


@frozen
class Parameter:
    type: str
    name: str
    is_output: bool

    @property
    def is_array(self) -> bool:
        return self.type.endswith("[]")


@frozen
class Method:
    number: int
    owner: str
    name: str
    returns: str
    parameters: tuple[Parameter, ...]
    is_static: bool

    @property
    def returns_object(self) -> bool:
        return self.returns not in (*NUMBER_TYPES, "void")

    def __str__(self) -> str:
        parameters = ", ".join(f"{p.type} {p.name}" for p in self.parameters)
        return f"{self.owner}.{self.name}({parameters})"


def unknown(kind: str, name: str, valid: Iterable[str]) -> UsageError:
    """Return the error for a mistyped name, with the nearest valid one."""
    by_lower_case = {candidate.lower(): candidate for candidate in valid}
    nearest = difflib.get_close_matches(name.lower(), by_lower_case, n=1, cutoff=0)
    hint = f" Did you mean '{by_lower_case[nearest[0]]}'?" if nearest else ""
    return UsageError(f"There is no {kind} '{name}'.{hint}")


class Api:
    """One family's classes, methods, exceptions and constants."""

    def __init__(self, family: str) -> None:
        self.family = family
        self.folder = APPLETS / f"probe-{family}"
        table = _read_table(self.folder / "api.toml")
        self.exceptions: list[str] = table["exceptions"]
        """Full names, subclasses first. The record gives an exception as its place here, from 1."""
        self.exception_names = [name.rpartition(".")[2] for name in self.exceptions]
        self.packages = {name: entry["package"] for name, entry in table["classes"].items()}
        self.constants: dict[str, dict[str, int]] = table["constants"]
        self.methods: list[Method] = []
        self._overloads: dict[str, list[Method]] = {}
        self._factories: dict[str, str] = {}
        for owner, entry in table["classes"].items():
            shared = [line for group in entry.get("has", []) for line in table["groups"][group]]
            for prototype in shared + entry.get("methods", []):
                self._add(owner, prototype)
            if "obtained_by" in entry:
                self._factories[owner] = entry["obtained_by"]
        for owner, factory in self._factories.items():
            # `ProactiveHandler.getTheHandler` then names the same call in every family.
            self._overloads[f"{owner}.{factory.partition('.')[2]}"] = self._overloads[factory]
        self._values = {
            prefix + name: value
            for owner, values in reversed(self.constants.items())
            for name, value in values.items()
            for prefix in ("", f"{owner}.")
        }

    def _add(self, owner: str, prototype: str) -> None:
        match = _PROTOTYPE.fullmatch(prototype)
        assert match, prototype
        words = [text.split() for text in match[4].split(",") if text]
        parameters = tuple(Parameter(w[-2], w[-1], w[0] == "out") for w in words)
        method = Method(len(self.methods), owner, match[3], match[2], parameters, bool(match[1]))
        self.methods.append(method)
        self._overloads.setdefault(f"{owner}.{method.name}", []).append(method)

    def overloads(self, full_name: str) -> list[Method]:
        """Return the methods that `Class.method` names."""
        if full_name in self._overloads:
            return self._overloads[full_name]
        owner, dot, _ = full_name.partition(".")
        if dot and owner not in self.packages:
            raise unknown(f"{self.family} API class", owner, self.packages)
        own = [name for name in self._overloads if not dot or name.startswith(f"{owner}.")]
        raise unknown(f"{self.family} API method", full_name, own)

    def factory_of(self, class_name: str) -> Method:
        """Return the method without arguments that gives the one object of this class."""
        if class_name in self._factories:
            return self._overloads[self._factories[class_name]][0]
        makers = sorted({f"{m.owner}.{m.name}" for m in self.methods if m.returns == class_name})
        if not makers:
            raise unknown(
                "object", class_name, {m.returns for m in self.methods if m.returns_object}
            )
        raise UsageError(f"The applet holds no {class_name}: call {' or '.join(makers)} first.")

    def constant(self, name: str) -> int | None:
        return self._values.get(name)

    def constant_names(self) -> Iterable[str]:
        return self._values

    def name_of(self, value: int, owner: str, prefix: str = "") -> str | None:
        """Return the first constant of class `owner` that has this prefix and value."""
        values = self.constants.get(owner, {})
        return next((n for n, v in values.items() if v == value and n.startswith(prefix)), None)


@cache
def families() -> tuple[str, ...]:
    tables = sorted(APPLETS.glob("probe-*/api.toml"))
    return tuple(table.parent.name.removeprefix("probe-") for table in tables)


@cache
def api_of(family: str) -> Api:
    if family not in families():
        raise unknown("API family", family, families())
    return Api(family)


def _read_table(path: Path) -> dict[str, Any]:
    own = tomllib.loads(path.read_text(encoding="utf-8"))
    table: dict[str, Any] = {"exceptions": own.get("exceptions", [])}
    sections = ("groups", "classes", "constants")
    table |= {section: own.get(section, {}) for section in sections}
    for name in own.get("include", []):
        included = _read_table(path.parent / name)
        table["exceptions"] += included["exceptions"]
        for section in sections:
            table[section] |= included[section]
    return table
