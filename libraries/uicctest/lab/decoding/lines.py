"""The lines of an explanation."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from uicctest.codec.errors import CodecError

Lines = Iterator[str]


def indented(lines: Iterable[str]) -> Lines:
    return (f"  {line}" for text in lines for line in text.splitlines())


def attempt(read: Callable[[bytes], Lines], data: bytes) -> list[str]:
    """What cannot be read is not shown, for nothing says that it holds no secret."""
    try:
        return list(read(data))
    except CodecError as error:
        return [f"{len(data)} bytes that cannot be read: {error}"]
