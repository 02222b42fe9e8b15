"""Finds the PINs and keys that a suite has typed into the cells of a call."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from enum import Enum, auto
from functools import lru_cache
from itertools import accumulate

from uicctest.codec import hexstring
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.terminal.journal import HIDDEN
from uicctest.terminal.link import SECRET_INSTRUCTIONS
from uicctest.terminal.script_secrets import secret_spans, secrets_of

_NAMED = re.compile(r"(\w+)=(.*)", re.DOTALL)
_KEY_NAME = re.compile(r"(\w+_)?(key|dek)")
_MAY_NAME_A_SECRET = re.compile(
    r"(?:^|[\W_])(?:pin|puk|chv|adm|keys?|kic|kid|dek|psk|dap|replace)\d?(?:$|[\W_])", re.IGNORECASE
)
_KEY_OR_PIN = re.compile(r"[0-9A-F]{15,66}")
_PIN_STEP = re.compile(r"\s*(?:VERIFY|CHANGE|DISABLE|ENABLE|UNBLOCK)\s+PIN\s", re.IGNORECASE)
_PIN_VALUE = re.compile(r'(?:^|(?<=[\s=]))(?:"|0x)?\d\d.*', re.DOTALL)
_VARIABLE = re.compile(r"[$@&%]\{[^}]*\}")
_SECRET_CODES = frozenset(f"{ins:02X}" for ins in SECRET_INSTRUCTIONS)
_HEADER_DIGITS = 10


class Reading(Enum):
    """What the cells of a call are known to be."""

    ANYTHING = auto()
    APDU = auto()
    STEPS = auto()
    PIN_NAMES = auto()


@frozen
class Found:
    shown: tuple[tuple[int, str], ...]
    """The index of each cell that holds a secret, and what may be shown of it."""
    values: tuple[bytes, ...]
    texts: tuple[str, ...]
    """The secrets as they were typed."""


def _digits_of(text: str) -> str:
    """Return the hex digits of `text`, even when it has a typing error."""
    text = re.sub(r"(?i)^\s*RAW\s", "", text)
    try:
        return hexstring.parse(text).hex().upper()
    except CodecError:
        return re.sub(r"0x|[\s:]", "", _VARIABLE.sub("", text)).upper()


def _bytes_of(digits: str) -> bytes:
    with suppress(ValueError):
        return bytes.fromhex(digits)
    return b""


class _Search:
    def __init__(self, cells: Sequence[str]) -> None:
        named = [_NAMED.fullmatch(cell) for cell in cells]
        self.names = [match[1] if match else "" for match in named]
        self.typed = [match[2] if match else cell for match, cell in zip(named, cells, strict=True)]
        self.digits = [_digits_of(text) for text in self.typed]
        self.shown: dict[int, str] = {}
        self.values: list[bytes] = []
        self.texts: list[str] = []

    def hide(self, index: int, start: str = "", secret: str | None = None) -> None:
        if index not in self.shown:
            name = self.names[index]
            self.shown[index] = f"{name and f'{name}='}{start}{HIDDEN}"
            self.texts.append(self.typed[index] if secret is None else secret)

    def find_commands(self, indexes: Sequence[int], starts_with_command: bool) -> None:
        """Look through cells that are joined."""
        digits = "".join(self.digits[index] for index in indexes)
        spans = list(secret_spans(digits))
        if starts_with_command and digits[2:4] in _SECRET_CODES:  # whatever its header says
            spans.insert(0, (int(digits[2:4], 16), _HEADER_DIGITS, len(digits)))
        ends = list(accumulate(len(self.digits[index]) for index in indexes))
        for ins, start, end in spans:
            self.values += secrets_of(ins, _bytes_of(digits[start:end]))
            for index, first, last in zip(indexes, [0, *ends], ends, strict=False):
                if max(first, start) < min(last, end):
                    self.hide(
                        index, "".join(f"{n} " for n in re.findall("..", digits[first:start]))
                    )

    def find_by_name(self, index: int, name: str) -> None:
        digits = self.digits[index]
        is_mostly_hex = 4 * len(re.findall("[0-9A-F]", digits)) > 3 * len(digits)
        is_key = is_mostly_hex and _KEY_NAME.fullmatch(name)
        if is_key or (_KEY_OR_PIN.fullmatch(digits) and _MAY_NAME_A_SECRET.search(name)):
            self.values.append(_bytes_of(digits))
            self.hide(index)

    def find_value_for_name(self, index: int) -> None:
        """A PIN is given by its name in the profile, but a user may try its value."""
        if value := _PIN_VALUE.search(self.typed[index]):
            self.hide(index, self.typed[index][: value.start()], value[0])


@lru_cache(maxsize=4096)
def find_secrets(cells: tuple[str, ...], names: tuple[str, ...], reading: Reading) -> Found:
    """`names` are those of the arguments, or the variable, that take the cells by their place."""
    search = _Search(cells)
    unnamed = [index for index, name in enumerate(search.names) if not name]
    search.find_commands(unnamed, reading is Reading.APDU)
    for index, name in enumerate(search.names):
        place = "".join(names[index : index + 1])
        search.find_by_name(index, name or place)
        if name or (reading is Reading.STEPS and not place):
            search.find_commands([index], starts_with_command=not name)
        is_pin_name = reading is Reading.PIN_NAMES and (name or place) in ("pin", "value", "to")
        if is_pin_name or _PIN_STEP.match(cells[index]):
            search.find_value_for_name(index)
    return Found(tuple(search.shown.items()), tuple(search.values), tuple(search.texts))
