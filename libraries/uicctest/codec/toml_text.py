"""TOML within limits: the standard parser has none on time or on recursion."""

from __future__ import annotations

import codecs
import re
import tomllib
from typing import Any

from uicctest.codec.errors import CodecError

MAX_SIZE = 256 * 1024
MAX_NESTING = 32

_MARKED_ENCODINGS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_KEY_PART = r"""[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+'"""
_DEEP_KEY = re.compile(rf"(?:\.[ \t]*+(?:{_KEY_PART})[ \t]*+){{{MAX_NESTING}}}")
_TOO_DEEP = f"its tables or lists are nested more than {MAX_NESTING} deep"
_TOO_LONG = "it has a number of more than 64 bits"
_PIN_OR_KEY = re.compile(
    r"^\d{4,}$|(?:(?:0x)?[0-9A-F]{2}[\s:_-]*){4}|[0-9A-F]{2}\*\d", re.IGNORECASE
)
_QUOTED = re.compile(r"(?<=')[^',]+(?=')")


class TomlSyntaxError(CodecError):
    """The text is not TOML at all."""


def check_size(content: bytes) -> None:
    """A caller need read no more than one byte past `MAX_SIZE`."""
    if len(content) > MAX_SIZE:
        raise CodecError(f"it is larger than {MAX_SIZE >> 10} KiB")


def decode(raw: bytes) -> str:
    """Return the text of a file as editors save it."""
    encoding = next((name for mark, name in _MARKED_ENCODINGS if raw.startswith(mark)), "utf-8-sig")
    # A legacy code page can only show in comments and titles, so its characters may be lost.
    text = raw.decode(encoding, errors="replace").replace("\r\n", "\n").replace("\r", "\n")
    return text.replace("\N{NO-BREAK SPACE}", " ").rstrip("\x1a")


def shown_key(key: str) -> str:
    """Return a key for a message. With the sides of `=` swapped, it is a card's key or a PIN."""
    return "<hidden>" if _PIN_OR_KEY.search(key) else key


def parse_toml(text: str) -> dict[str, Any]:
    if _DEEP_KEY.search(text):  # the parser's time grows with the square of a key's parts
        raise CodecError(_TOO_DEEP)
    try:
        document = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise TomlSyntaxError(_QUOTED.sub(lambda key: shown_key(key[0]), str(error))) from None
    except RecursionError:
        raise CodecError(_TOO_DEEP) from None
    except ValueError:  # Python converts only so many digits
        raise CodecError(_TOO_LONG) from None
    _check(document, 0)
    return document


def _check(value: object, depth: int) -> None:
    if isinstance(value, dict | list):
        if depth > MAX_NESTING:
            raise CodecError(_TOO_DEEP)
        for item in [*value, *value.values()] if isinstance(value, dict) else value:
            _check(item, depth + 1)
    elif isinstance(value, str) and "\0" in value:  # no path can hold one
        raise CodecError("it has a null character in a text")
    elif isinstance(value, int) and value.bit_length() > 64:
        raise CodecError(_TOO_LONG)
