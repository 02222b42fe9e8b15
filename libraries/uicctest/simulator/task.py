"""Work that may wait for the terminal, without threads."""

from collections.abc import Generator
from typing import TypeAlias, TypeVar

T = TypeVar("T")

Task: TypeAlias = Generator[bytes, bytes, T]
"""Yields a whole proactive command (tag D0), and is resumed with the TERMINAL RESPONSE's data.

A reset closes the generator.
"""
