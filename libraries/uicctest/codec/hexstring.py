"""Byte strings as people type and read them."""

from __future__ import annotations

import re
from functools import lru_cache

from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen

MAX_SIZE = 128 * 1024
"""Twice the longest file or secured packet."""

_TOO_LONG = f"longer than {MAX_SIZE >> 10} KiB, which is the limit for a byte string"
_SEPARATORS = re.compile(r"[\s:]+")
_QUOTED = re.compile(r'"([^"]*)"')
_REPEAT = re.compile(r"((?:[0-9A-FX]{2}){1,16})\*(\d{1,9})")
_RUN = re.compile(r"([0-9A-F]{2})\.\.([0-9A-F]{2})")
_HEX = frozenset("0123456789ABCDEF")
_HEX_OR_WILDCARD = _HEX | {"X"}


def show(data: bytes | bytearray) -> str:
    """Return `data` as spaced upper-case hex."""
    return data.hex(" ").upper()


def _text_as_hex(quoted: re.Match[str]) -> str:
    if not quoted[1].isascii():
        raise CodecError("quoted text in a byte string must be ASCII; write other bytes as hex")
    return f" {quoted[1].encode().hex()} "


def _expand(group: str) -> str:
    """Write out `FF*3` as `FFFFFF`, and `01..03` as `010203`."""
    if repeat := _REPEAT.fullmatch(group):
        return repeat[1] * min(int(repeat[2]), MAX_SIZE + 1)  # more is refused anyway
    if run := _RUN.fullmatch(group):
        first, last = int(run[1], 16), int(run[2], 16)
        step = 1 if first <= last else -1
        return bytes(range(first, last + step, step)).hex().upper()
    return group


def _digits(text: str, alphabet: frozenset[str]) -> str:
    """Return the digits of `text`. No error quotes it: it may be a key."""
    groups, size = [], 0
    for group in _SEPARATORS.split(_QUOTED.sub(_text_as_hex, text).strip()):
        # In a pattern, a capital X is a wildcard even after a leading zero.
        is_prefixed = group[:2] == "0x" or (group[:2] == "0X" and "X" not in alphabet)
        groups.append(_expand((group[2:] if is_prefixed and len(group) > 2 else group).upper()))
        size += len(groups[-1]) // 2
        if size > MAX_SIZE:
            raise CodecError(_TOO_LONG)
    digits = "".join(groups)
    if not alphabet.issuperset(digits):
        position, wrong = next((n, c) for n, c in enumerate(digits, 1) if c not in alphabet)
        raise CodecError(f"not hex: {wrong!r} at digit {position}")
    for number, group in enumerate(groups, 1):
        if len(group) % 2:
            raise CodecError(f"not hex: group {number} has an odd number of digits ({len(group)})")
    return digits


def parse(text: str) -> bytes:
    """Read hex in any case, with spaces, colons or `0x`, and `FF*3`, `01..03` and `"text"`."""
    try:
        data = bytes.fromhex(text)
    except ValueError:
        return bytes.fromhex(_digits(text, _HEX))
    if len(data) > MAX_SIZE:
        raise CodecError(_TOO_LONG)
    return data


@frozen
class Pattern:
    """Expected bytes. `X` matches any nibble, and a closing `...` any further bytes."""

    digits: str
    open_ended: bool = False

    @staticmethod
    @lru_cache(maxsize=4096)
    def parse(text: str) -> Pattern:
        body = text.strip()
        return Pattern(_digits(body.removesuffix("..."), _HEX_OR_WILDCARD), body.endswith("..."))

    @classmethod
    def exactly(cls, data: bytes) -> Pattern:
        return cls(data.hex().upper())

    def __len__(self) -> int:
        return len(self.digits) // 2

    def __str__(self) -> str:
        pairs = [self.digits[n : n + 2] for n in range(0, len(self.digits), 2)]
        return " ".join([*pairs, "..."] if self.open_ended else pairs)

    def first_difference(self, actual: bytes) -> int | None:
        """Return the offset of the first byte that does not match, or None if all do."""
        found = actual.hex().upper()
        if found == self.digits:
            return None
        for index, (wanted, got) in enumerate(zip(self.digits, found, strict=False)):
            if wanted not in ("X", got):
                return index // 2
        if len(actual) == len(self) or (self.open_ended and len(actual) > len(self)):
            return None
        return min(len(actual), len(self))

    def matches(self, actual: bytes) -> bool:
        return self.first_difference(actual) is None
