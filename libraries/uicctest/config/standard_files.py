"""The files that TS 102 221, TS 31.102 and TS 51.011 define, read from `data/files`."""

from __future__ import annotations

import tomllib
from collections.abc import Collection, Iterator
from dataclasses import field
from functools import cache
from typing import Any, Literal

from uicctest.codec.access_rules import Operation
from uicctest.codec.file_control import Structure
from uicctest.codec.file_description import parse_structure
from uicctest.codec.frozen import frozen
from uicctest.locations import DATA

ADF_USIM = "ADF_USIM"
Ids = tuple[bytes, ...]
"""The identifiers from the MF, or from the USIM's ADF as 7FFF, down to a file."""

_ROOTS = {"MF": bytes.fromhex("3F00"), ADF_USIM: bytes.fromhex("7FFF")}
_USIM_STANDARDS, _SIM_STANDARDS = ("ts31102", "ts102221"), ("ts51011",)


@frozen
class SizeRule:
    """The bytes of a transparent file or of a record: `least`, then in steps up to `most`."""

    least: int = 0
    most: int | None = None
    step: int = 1

    def allows(self, size: int) -> bool:
        is_within = size >= self.least and (self.most is None or size <= self.most)
        return is_within and (size - self.least) % self.step == 0

    def __str__(self) -> str:
        if self.least == self.most:
            return str(self.least)
        parts = [f"at least {self.least}"] * bool(self.least)
        parts += [f"at most {self.most}"] * (self.most is not None)
        return ", ".join(parts + [f"in steps of {self.step}"] * (self.step > 1)) or "any"


@frozen
class StandardFile:
    path: tuple[str, ...]
    ids: Ids
    clause: str
    structure: Structure
    access: dict[Operation, str] = field(default_factory=dict)
    """The data leaves out `deactivate` and `activate` where they are ADM."""
    sfi: int | None = None
    sfi_is_optional: bool = False
    size: SizeRule = SizeRule()
    mandatory: bool = False
    since_release: int = 0
    """An older card need not have it."""
    services: str = ""
    """Those that make it mandatory, such as `2 or 89` or `124 and not 125`."""
    coding: str | None = None
    """The name of its reader in `codec.file_values`."""
    content: Literal["common", "individual", "secret"] = "common"
    """An individual content differs between the cards of a batch."""

    @property
    def name(self) -> str:
        return self.path[-1]

    @property
    def is_in_adf(self) -> bool:
        return self.path[0] == ADF_USIM

    def is_required(self, services: Collection[int], release: int) -> bool:
        if not self.services:
            return self.mandatory and release >= self.since_release
        return any(
            all(
                (int(term.removeprefix("not ")) in services) != term.startswith("not ")
                for term in terms.split(" and ")
            )
            for terms in self.services.split(" or ")
        )


def files_of(*, is_sim: bool) -> list[StandardFile]:
    """Return the files that the standards of one kind of session define."""
    return [
        file for name in (_SIM_STANDARDS if is_sim else _USIM_STANDARDS) for file in _read(name)
    ]


def all_files(*, is_sim: bool) -> list[StandardFile]:
    """The session's own files come first, so that a search finds them first."""
    return files_of(is_sim=is_sim) + files_of(is_sim=not is_sim)


def named(name: str, *, is_sim: bool) -> list[StandardFile]:
    return [file for file in all_files(is_sim=is_sim) if file.name.casefold() == name.casefold()]


def file_at(ids: Ids, *, is_sim: bool) -> StandardFile | None:
    return next((file for file in all_files(is_sim=is_sim) if file.ids == ids), None)


@cache
def _read(standard: str) -> list[StandardFile]:
    table = tomllib.loads((DATA / "files" / f"{standard}.toml").read_text(encoding="utf-8"))
    return list(_files(table))


def _files(table: dict[str, Any]) -> Iterator[StandardFile]:
    known: dict[str, Ids] = {name: (file_id,) for name, file_id in _ROOTS.items()}
    for directory, files in table["directories"].items():
        for name, entry in files.items():
            ids = known[f"{directory}/{name}"] = (*known[directory], bytes.fromhex(entry.pop("id")))
            structure, size = parse_structure(entry.pop("structure")), entry.pop("size", {})
            if structure is not Structure.DF:
                entry = {"deactivate": "ADM", "activate": "ADM", **entry}
            access = {
                op: entry.pop(op.name.lower()) for op in Operation if op.name.lower() in entry
            }
            yield StandardFile(
                (*directory.split("/"), name),
                ids,
                f"{table['standard']} {entry.pop('clause')}",
                structure,
                access,
                size=SizeRule(size, size) if isinstance(size, int) else SizeRule(**size),
                **entry,
            )
