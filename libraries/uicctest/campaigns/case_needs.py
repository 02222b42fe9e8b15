"""What single tests need of a card, as a campaign states it (docs/own-campaign.md)."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Literal

from pydantic import Field

from uicctest.campaigns.campaign import Campaign
from uicctest.campaigns.catalogue import CaseName, in_clause_order
from uicctest.campaigns.contents import contents_of
from uicctest.codec.frozen import frozen
from uicctest.toml_file import Table, read_toml, suggestion

_KIND = "list of needs"
_COUNT, _NAME, _BYTE, _PATH = r"\d{1,6}", r"[\w.-]+", r"[0-9A-Fa-f]{2}", r"[\w/.-]+"
MEMORY_PARAMETERS = 10
"""The most bytes that C7 and C8 add to the script of a need `install`, if the card wants them."""
MANAGEMENT = "management"
"""Stands for the target of the library's own commands, which need not go over the air."""
_FAMILY = "(uicc|sim|gba)"
_ROUTE = (
    rf"(role=(files|applications)|algorithms=(des|3des|aes)(,(des|3des|aes))*|taking={_BYTE}"
    r"|reached_by=\w+|with_(other_key_sets|weaker_spi1|test_files|access_domain))"
)


def _several(pattern: str) -> str:
    return f"{pattern}( {pattern})*"


KINDS = {
    "short_messages": (_COUNT, "3"),
    "script": (f"{_NAME} {_COUNT}", "rfm 150"),
    "install": (f"{_NAME} {_COUNT}", "ram 100"),
    "response": (_COUNT, "140"),
    "response_cut": (_COUNT, "2500"),
    "script_in_session": ("", ""),
    "suspension_error": ("", ""),
    "remote_management": ("", ""),
    "management_in_session": ("", ""),
    "put_key": ("", ""),
    "key_deletion": ("", ""),
    "tagged_status": ("", ""),
    "route": (_several(_ROUTE), "role=files taking=1E"),
    "failed_checksums": (_COUNT, "46"),
    "sim": ("", ""),
    "protocol": ("T=[01]", "T=0"),
    "logical_channels": ("", ""),
    "partial_name": ("", ""),
    "file": (_several(_PATH), "DF_GSM/EF_SUME DF_TELECOM/EF_SUME"),
    "records": (f"{_COUNT} {_COUNT} {_several(_PATH)}", "4 16 DF_TELECOM/EF_ADN"),
    "service": (_COUNT, "28"),
    "usual_access": (f"{_PATH} (read|update|increase|activate|deactivate)", "EF_FPLMN update"),
    "issuer_access": ("MF|ADF1", "MF"),
    "probes": (_several(_FAMILY), "sim uicc"),
    "handler": (f"(Proactive|EnvelopeResponse)Handler {_COUNT}", "ProactiveHandler 253"),
    "timers": ("[1-8]", "8"),
    "menu_item": (_BYTE, "7F"),
    "empty_menu": ("", ""),
    "no_help": ("", ""),
    "control_event": ("CALL_CONTROL|MO_SHORT_MESSAGE_CONTROL", "CALL_CONTROL"),
    "free_event": (_several(_BYTE), "00 03"),
    "quiet_event": (_BYTE, "03"),
    "profile": (
        rf"cat_tp|https|gba|authentication|(targets|key_sets|pins)\.{_NAME}",
        "targets.rfm",
    ),
    "two_tars": (_NAME, "rfm"),
    "release": (_COUNT, "12"),
    "swp": ("", ""),
    "tls": ("", ""),
    "unless": (".+", "the card has no GET CHALLENGE"),
}
"""The pattern of each kind's values, and an example."""

_RANGE = re.compile(r"(.*[.-])(\d{1,4})\.\.(\d{1,4})")


@dataclass(frozen=True, slots=True, order=True)
class Need:
    kind: str
    value: str = ""

    @classmethod
    def parse(cls, text: str) -> Need:
        kind, _, value = " ".join(text.split()).partition(" ")
        if kind not in KINDS:
            raise ValueError(f"{kind} is no kind of need; {suggestion(kind, KINDS)}")
        pattern, example = KINDS[kind]
        if not re.fullmatch(pattern, value):
            raise ValueError(f'expected something like "{cls(kind, example)}"')
        return cls(kind, value.upper() if kind == "quiet_event" else value)

    def __str__(self) -> str:
        return f"{self.kind} {self.value}".strip()


class _NeedsFile(Table):
    format: Literal[1] = Field(description="1, the version of the file's format")
    case_needs: dict[str, str] = Field(default={})


def stated_needs(campaign: Campaign) -> list[tuple[str, str]]:
    """Return each need with its cases, as they are written."""
    manifest = campaign.manifest
    stated = list(manifest.case_needs.items())
    if manifest.case_needs_file:
        path = campaign.folder / manifest.case_needs_file
        stated += _NeedsFile.check(read_toml(path, _KIND), path, _KIND).case_needs.items()
    return stated


@frozen
class Cases:
    """A campaign's tests, by their numbers."""

    tests: Tests
    needs: Mapping[Need, set[str]]
    destructive: set[str]
    parts: Mapping[str, set[str]]


def read_cases(campaign: Campaign) -> Cases:
    listed = contents_of(campaign).tests
    tests, problems = Tests(test.name for test in listed), []
    needs: dict[Need, set[str]] = {}
    for text, cases in stated_needs(campaign):
        try:
            needs.setdefault(Need.parse(text), set()).update(tests.named(cases))
        except ValueError as error:
            problems.append(f'case_needs."{text}": {error}')
    parts = {}
    for name, part in campaign.manifest.parts.items():
        try:
            parts[name] = tests.named(part.cases)
        except ValueError as error:
            problems.append(f"parts.{name}.cases: {error}")
    if problems:
        raise campaign.error(*problems)
    destructive = {test.name.number for test in listed if "destructive" in test.tags}
    return Cases(tests, needs, destructive, parts)


class Tests:
    """A campaign's tests, and the short way to name some: `5.2 5.3.1-2..4 5.3.2-1a`."""

    __test__ = False

    def __init__(self, names: Iterable[CaseName]) -> None:
        self._within: dict[str, set[str]] = {}
        self._names: dict[str, list[str]] = {}
        """The clauses around each test, the widest first, then its case and its own number."""
        for name in names:
            clauses = [name.case[: each.start()] for each in re.finditer("[.-]", name.case)]
            self._names[name.number] = [*clauses, name.case, name.number]
            for each in self._names[name.number]:
                self._within.setdefault(each, set()).add(name.number)

    @property
    def numbers(self) -> set[str]:
        return set(self._names)

    def named(self, text: str, *, must_exist: bool = True) -> set[str]:
        names = [name for word in text.replace(",", " ").split() for name in _spelled_out(word)]
        if must_exist and (unknown := [name for name in names if name not in self._within]):
            raise ValueError(f"{unknown[0]} is no case or clause")
        return {number for name in names for number in self._within.get(name, ())}

    def abridge(self, numbers: Collection[str]) -> list[str]:
        chosen, within = set(numbers), self._within
        whole = {name for name, tests in within.items() if tests <= chosen}
        names = {_widest(self._names[number], whole, within) or number for number in chosen}
        return list(_ranges(sorted(names, key=_in_order)))

    def in_words(self, numbers: Collection[str]) -> str:
        """A clause without a dot would look like a count."""
        return " ".join(n if "." in n else f"clause {n}" for n in self.abridge(numbers))


def _widest(names: Sequence[str], whole: set[str], within: Mapping[str, set[str]]) -> str:
    """Of the names for the same tests, the longest says most."""
    fitting = [name for name in names if name in whole]
    return next((n for n in reversed(fitting) if within[n] == within[fitting[0]]), "")


def _in_order(name: str) -> tuple[bool, list[int], str]:
    return name.startswith("S"), in_clause_order(name), name


def _spelled_out(word: str) -> list[str]:
    if (match := _RANGE.fullmatch(word)) and int(match[2]) <= int(match[3]):
        return [f"{match[1]}{n}" for n in range(int(match[2]), int(match[3]) + 1)]
    return [word]


def _ranges(names: Sequence[str]) -> Iterator[str]:
    def run_of(item: tuple[int, str]) -> tuple[str, int]:
        index, name = item
        match = re.fullmatch(r"(.*[.-])(0|[1-9]\d{0,3})", name)
        return (match[1], int(match[2]) - index) if match else (name, 0)

    for (stem, _), items in groupby(enumerate(names), run_of):
        first, *rest = (name for _, name in items)
        yield f"{first}..{rest[-1].removeprefix(stem)}" if rest else first
