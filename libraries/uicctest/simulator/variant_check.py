"""Refuses an entry of a variant that nothing would read, or whose value is of the wrong kind."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from typing import Any

from uicctest.codec import hexstring
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.toml_text import shown_key

_ANY_NAME, _HEX_NAME = "*", "*hex"


@frozen
class _Value:
    expected: str
    accepts: Callable[[Any], object]
    is_needed: bool = True


def _hex(expected: str, sizes: Iterable[int], *, is_needed: bool = True) -> _Value:
    def accepts(value: object) -> bool:
        with suppress(CodecError):
            return isinstance(value, str) and len(hexstring.parse(value)) in sizes
        return False

    return _Value(f"{expected}, as hex in quotes", accepts, is_needed)


def _list_of(item: _Value, *, is_needed: bool = True) -> _Value:
    def accepts(value: object) -> bool:
        return isinstance(value, list) and all(map(item.accepts, value))

    return _Value(f"a list; each item {item.expected}", accepts, is_needed)


def _is_hex_number(text: object) -> bool:
    return isinstance(text, str) and bool(re.fullmatch(r"\s*(0[xX])?[0-9A-Fa-f]{1,4}\s*", text))


def _number(most: int) -> _Value:
    return _Value(f"a number from 0 to {most}", lambda n: isinstance(n, int) and 0 <= n <= most)


_ANYTHING = _Value("", lambda _value: True, is_needed=False)
_FLAG = _Value("true or false, without quotes", lambda value: isinstance(value, int))
_AID = _hex("an AID of 5 to 16 bytes", range(5, 17))
_OPTIONAL_AID = _hex("an AID of 5 to 16 bytes", (0, *range(5, 17)), is_needed=False)
_TAR = _hex("a TAR of 3 bytes", (3,))
_SPI1 = _Value("one byte, as hex in quotes", _is_hex_number)
_KEY_SIZES = (8, 16, 24, 32)
_DOMAIN = {
    "aid": _AID,
    "tars": _list_of(_TAR),
    "minimum_spi1": _number(0xFF),
    "data": {_HEX_NAME: _hex("the object's value", range(0x10000), is_needed=False)},
    "key_sets": {
        _HEX_NAME: {
            "algorithm": _Value('"des", "3des" or "aes"', ("des", "3des", "aes").__contains__),
            "kic": _hex("a key of 8, 16, 24 or 32 bytes", _KEY_SIZES, is_needed=False),
            "kid": _hex("a key of 8, 16, 24 or 32 bytes", _KEY_SIZES, is_needed=False),
            "dek": _hex("a key of 8, 16, 24 or 32 bytes", _KEY_SIZES),
            "psk": _hex("a key of 16 to 64 bytes", range(16, 65), is_needed=False),
            "mac_length": _Value("4 or 8", (4, 8).__contains__, is_needed=False),
        }
    },
}
_PARTS: dict[str, Any] = {
    "platform": {
        "issuer": _DOMAIN | {"aliases": _list_of(_AID, is_needed=False)},
        "providers": {_ANY_NAME: _DOMAIN},
    },
    "remote": {
        **dict.fromkeys(("command_capacity", "response_capacity"), _number(1 << 24)),
        "rejections": {"unsecured_receipt": _FLAG, "warning": _FLAG},
        "multiplexer": {"tar": _TAR, "minimum_spi1": _SPI1},
        "file_managers": {
            _ANY_NAME: {
                "aid": _OPTIONAL_AID,
                "tar": _TAR,
                "expanded_tar": _TAR,
                "adf": _OPTIONAL_AID,
                "access_domain": _hex("an access domain of 1 or 4 bytes", (1, 4)),
                "minimum_spi1": _SPI1,
            }
        },
    },
    "usim": {"aid": _AID, **dict.fromkeys(("k", "opc"), _hex("a key of 16 bytes", (16,)))},
}


def check_variant(document: Mapping[str, Any], parts: Mapping[str, Iterable[str]]) -> None:
    """`parts` has each default file's keys. The reader of one not in `_PARTS` checks them."""
    tables = {name: _PARTS.get(name, {_ANY_NAME: _ANYTHING}) for name in parts}
    settings = {*parts, *(key for part in parts.values() for key in part)}
    # Text above the first table, such as a title, is a note unless it is a misplaced setting.
    notes = [key for key in document.keys() - settings if isinstance(document[key], str)]
    _check({key: value for key, value in document.items() if key not in notes}, tables, "")


def check_complete(part: str, document: Mapping[str, Any]) -> None:
    """Refuse a table that variants have added without one of the keys that it needs."""
    _check_needed(document, _PARTS.get(part, {}), part)


def _entry_for(key: str, table: Mapping[str, Any]) -> Any:
    if _HEX_NAME in table:
        return table[_HEX_NAME] if _is_hex_number(key) else None
    return table.get(key, table.get(_ANY_NAME))


def _check(value: object, expected: Any, place: str) -> None:
    if isinstance(expected, _Value):
        if not expected.accepts(value):
            raise CodecError(f"{place}: expected {expected.expected}")
        return
    if not isinstance(value, Mapping):
        raise CodecError(f"{place}: expected a table")
    for key, item in value.items():
        inner = f"{place}.{shown_key(key)}".removeprefix(".")
        if (entry := _entry_for(key, expected)) is None:
            known = ", ".join(f'"{name}"' if "/" in name else name for name in expected)
            kind = "table" if isinstance(item, Mapping) else "key"
            known = known.replace(_HEX_NAME, "a hex number")
            raise CodecError(f"{inner}: unknown {kind}; expected {known}")
        _check(item, entry, inner)


def _check_needed(table: Mapping[str, Any], expected: Mapping[str, Any], place: str) -> None:
    needed = [key for key, each in expected.items() if isinstance(each, _Value) and each.is_needed]
    if "psk" in expected and "psk" not in table:
        needed += ["kic", "kid"]
    for key in needed:
        if key not in table:
            raise CodecError(f"{place}.{key} is missing")
    for key, item in table.items():
        if isinstance(entry := _entry_for(key, expected), dict):
            _check_needed(item, entry, f"{place}.{shown_key(key)}")
