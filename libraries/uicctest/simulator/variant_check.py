"""Refuses an entry of a variant that nothing would read."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from uicctest.codec.errors import CodecError
from uicctest.codec.toml_text import shown_key

_ANY_NAME = "*"


def _values(names: str, kind: type = object) -> dict[str, Any]:
    return dict.fromkeys(names.split(), kind)


_DOMAIN = {
    **_values("aid tars minimum_spi1"),
    "data": _values(_ANY_NAME),
    "key_sets": {_ANY_NAME: _values("algorithm kic kid dek psk mac_length")},
}
_PARTS: dict[str, Any] = {
    "platform": {"issuer": _DOMAIN | _values("aliases"), "providers": {_ANY_NAME: _DOMAIN}},
    "remote": {
        **_values("command_capacity response_capacity"),
        "rejections": _values("unsecured_receipt warning", bool),
        "multiplexer": _values("tar minimum_spi1"),
        "file_managers": {
            _ANY_NAME: _values("aid tar expanded_tar adf access_domain minimum_spi1")
        },
    },
    "usim": _values("aid k opc"),
}


def check_variant(document: Mapping[str, Any], parts: Mapping[str, Iterable[str]]) -> None:
    """`parts` has each default file's keys. The reader of one not in `_PARTS` checks them."""
    tables = {name: _PARTS.get(name, _values(_ANY_NAME)) for name in parts}
    settings = {*parts, *(key for part in parts.values() for key in part)}
    # Text above the first table, such as a title, is a note unless it is a misplaced setting.
    notes = [key for key in document.keys() - settings if isinstance(document[key], str)]
    _check({key: value for key, value in document.items() if key not in notes}, tables, "")


def _check(value: object, expected: Any, place: str) -> None:
    if expected is bool and not isinstance(value, int):
        raise CodecError(f"{place}: expected true or false, without quotes")
    if not isinstance(expected, dict):
        return
    if not isinstance(value, Mapping):
        raise CodecError(f"{place}: expected a table")
    for key, item in value.items():
        inner = f"{place}.{shown_key(key)}".removeprefix(".")
        if key not in expected and _ANY_NAME not in expected:
            known = ", ".join(f'"{name}"' if "/" in name else name for name in expected)
            kind = "table" if isinstance(item, Mapping) else "key"
            raise CodecError(f"{inner}: unknown {kind}; expected {known}")
        _check(item, expected.get(key, expected.get(_ANY_NAME)), inner)
