"""Named arguments that several keywords share, declared once as a dataclass."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping
from dataclasses import fields
from typing import Any, TypeVar, get_type_hints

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
