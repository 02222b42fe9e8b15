"""What Robot sees of a keyword's signature: shared named arguments, and defaults."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping
from dataclasses import fields
from typing import Any, TypeVar, get_type_hints

from uicctest.codec.frozen import frozen
from uicctest.codec.hexstring import show

T = TypeVar("T")
K = TypeVar("K", bound=Callable[..., Any])


def with_options(*groups: type) -> Callable[[K], K]:
    """Show Robot the fields of `groups` in place of `**options`, to convert and document them."""

    def declare(method: K) -> K:
        signature = inspect.signature(method)
        parameters = [p for p in signature.parameters.values() if p.kind is not p.VAR_KEYWORD]
        del method.__annotations__["options"]
        for group in groups:
            method.__annotations__.update(get_type_hints(group))
            parameters += [
                inspect.Parameter(field.name, inspect.Parameter.KEYWORD_ONLY, default=field.default)
                for field in fields(group)
            ]
        method.__signature__ = signature.replace(parameters=parameters)  # type: ignore[attr-defined]
        return method

    return declare


def pick(group: type[T], options: Mapping[str, Any]) -> T:
    """Return the group with those of `options` that are its own."""
    names = group.__annotations__
    return group(**{name: value for name, value in options.items() if name in names})


@frozen
class _ShownDefault:
    text: str

    def __str__(self) -> str:
        return self.text


def _shown(parameter: inspect.Parameter) -> inspect.Parameter:
    default = parameter.default
    if type(default) not in (bytes, bool, int):
        return parameter
    text = show(default) if isinstance(default, bytes) else str(default)
    return parameter.replace(default=_ShownDefault(text))


def with_strict_arguments(library: type[T]) -> type[T]:
    """Hide the types of the keywords' defaults from Robot.

    When a cell does not suit the declared type, Robot tries the default's type with its own
    converters. They take mistyped hex for ASCII, `Flase` for true and `1.5` for a count.
    """
    for _, method in inspect.getmembers(library, lambda member: hasattr(member, "robot_name")):
        signature = inspect.signature(method)
        parameters = [_shown(parameter) for parameter in signature.parameters.values()]
        method.__signature__ = signature.replace(parameters=parameters)
    return library
