"""The kinds of value in a profile, and its tables of named entries."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Annotated, Any, TypeVar

from pydantic import (
    AfterValidator,
    BeforeValidator,
    PlainValidator,
    ValidationInfo,
)

from uicctest.codec import hexstring
from uicctest.codec.errors import CodecError
from uicctest.config.code_names import standard_name
from uicctest.errors import Kind, UsageError
from uicctest.toml_file import suggestion

T = TypeVar("T")

CODE_SIZE = 8

STANDARD_FILES = {
    "MF": "3F00",
    "ADF": "7FFF",
    "EF_DIR": "2F00",
    "EF_ICCID": "2FE2",
    "DF_TELECOM": "7F10",
    "DF_GSM": "7F20",
    "EF_SST": "6F38",
    "EF_SMS": "6F3C",
    "EF_CBMID": "6F48",
    "EF_SUME": "6F54",
    "EF_AC_GBAUAPI": "6F0A",
    "EF_GBABP": "6FD6",
    "EF_GBANL": "6FDA",
    "EF_RMA": "6F53",
}
"""Identifiers that the core standards fix, so that no profile has to list them."""


class MissingEntry(UsageError):
    """A keyword needs something that the profile does not have."""

    kind = Kind.PROFILE

    def __init__(self, path: Path | None, key: str, hint: str = "") -> None:
        super().__init__(f"The profile {path} has no entry {key}{f'; {hint}' if hint else '.'}")


class Entries(Mapping[str, T]):
    """A table of the profile. Names ignore case, and an absent one raises `MissingEntry`."""

    def __init__(self, path: Path | None, table: str, values: Mapping[str, T]) -> None:
        self._path, self._table, self._names = path, table, list(values)
        self._values = {name.casefold(): value for name, value in values.items()}
        self.why_absent: Mapping[str, str] = {}
        """By the entry's whole name, such as `pins.pin1`."""

    def __getitem__(self, name: str) -> T:
        if name not in self:
            why = self.why_absent.get(f"{self._table}.{self._key(name)}")
            raise MissingEntry(self._path, f"{self._table}.{name}", why or suggestion(name, self))
        return self._values[self._key(name)]

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and self._key(name) in self._values

    def get(self, name: str, default: Any = None) -> Any:
        return self._values.get(self._key(name), default)

    def _key(self, name: str) -> str:
        folded = name.casefold()
        is_code = self._table == "pins" and folded not in self._values
        return standard_name(name) if is_code else folded

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


def _as_entries(values: Mapping[str, object], info: ValidationInfo) -> Entries[object]:
    folded = Counter(name.casefold() for name in values)
    if twice := [name for name in values if folded[name.casefold()] > 1]:
        raise ValueError(f"{' and '.join(twice)} are the same name")
    if info.field_name == "files":
        standard = {n: v for n, v in STANDARD_FILES.items() if n.casefold() not in folded}
        values = {**{name: bytes.fromhex(id_) for name, id_ in standard.items()}, **values}
    return Entries(info.context, str(info.field_name), values)


def hex_value(expected: str, *sizes: int) -> PlainValidator:
    def read(value: object) -> bytes:
        if not isinstance(value, str):
            raise ValueError(f"expected {expected}, as hex in quotes")
        try:
            data = hexstring.parse(value)
        except CodecError as error:
            raise ValueError(f"expected {expected}; this is {error}") from None
        if not data:
            raise ValueError(f"expected {expected}; it is not filled in")
        if len(data) not in sizes:
            raise ValueError(f"expected {expected}, got {len(data)} bytes")
        return data

    return PlainValidator(read)


def code_of_digits(digits: str) -> bytes:
    """TS 102 221 9.5.1."""
    return digits.encode().ljust(CODE_SIZE, b"\xff")


def _digits_as_hex(value: object) -> object:
    if isinstance(value, int):
        raise ValueError("expected the digits in quotes, which keep a leading zero")
    is_digits = isinstance(value, str) and re.fullmatch(r"[0-9]{4,8}", value.strip())
    return code_of_digits(is_digits[0]).hex() if is_digits else value


def as_serial(text: str) -> str:
    if not re.fullmatch(r"[A-Za-z0-9_-]{0,32}", text):  # it becomes a part of file names
        raise ValueError("expected up to 32 letters, digits, hyphens and underscores")
    return text.lower()


def as_iccid(text: str) -> str:
    digits = "".join(text.split()).upper()
    if not re.fullmatch(r"[0-9A-F]{0,20}", digits):
        raise ValueError("expected up to 20 digits, as they are printed on the card")
    return digits.rstrip("F") or digits[:1]


ANY_CASE = BeforeValidator(lambda word: word.strip().lower() if isinstance(word, str) else word)
ENTRIES = AfterValidator(_as_entries)
Key = Annotated[bytes, hex_value("a key of 8, 16, 24 or 32 bytes", 8, 16, 24, 32)]
Pin = Annotated[
    bytes,
    hex_value("4 to 8 digits, or 8 bytes (the digits in ASCII, then FF to fill)", CODE_SIZE),
    BeforeValidator(_digits_as_hex),
]
Tar = Annotated[bytes, hex_value("a TAR of 3 bytes", 3)]
Spi = Annotated[bytes, hex_value("an SPI of 2 bytes", 2)]
FileId = Annotated[bytes, hex_value("a file identifier of 2 bytes", 2)]
Aid = Annotated[bytes, hex_value("an AID of 5 to 16 bytes", *range(5, 17))]
