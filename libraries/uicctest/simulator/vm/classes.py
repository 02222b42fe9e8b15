"""What loaded classes and the API's classes have in common."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any, Protocol


class Method(Protocol):
    """A method of the API or of a loaded package."""

    @property
    def nargs(self) -> int:
        """The words that its arguments take up, with `this`."""


class JavaError(Exception):
    """A Java exception in flight. It has no `instance` when the runtime threw it."""

    def __init__(
        self, cls: JavaClass, reason: int = 0, instance: object = None, cause: str = ""
    ) -> None:
        self.cls = cls
        self.reason = reason
        self.instance = instance
        self.cause = cause

    def __str__(self) -> str:
        cause = f" ({self.cause})" if self.cause else ""
        return f"{self.cls.name} with reason {self.reason & 0xFFFF:04X}{cause}"


class JavaClass:
    """A class or an interface."""

    def __init__(
        self,
        name: str,
        superclass: JavaClass | None,
        interfaces: tuple[JavaClass, ...],
        is_interface: bool,
    ) -> None:
        self.name = name
        self.superclass = superclass
        self.interfaces = interfaces
        self.is_interface = is_interface
        self.parents = (superclass, *interfaces) if superclass else interfaces
        self.ancestors: frozenset[JavaClass] = frozenset({self}).union(
            *(parent.ancestors for parent in self.parents)
        )
        self.blank_fields: list[Any] = list(superclass.blank_fields) if superclass else []

    def __repr__(self) -> str:
        return f"<{self.name}>"

    def is_a(self, other: JavaClass) -> bool:
        return other in self.ancestors

    def error(self, reason: int = 0, cause: str = "") -> JavaError:
        """Return this exception, for the runtime to raise. `cause` is for the applet's author."""
        return JavaError(self, reason, cause=cause)

    def virtual(self, token: Hashable) -> Method:
        """Return the method that a virtual method token selects in an instance of this class."""
        raise NotImplementedError

    def implementation(self, interface: JavaClass, token: int) -> Method:
        """Return the method that an interface's token selects in an instance of this class."""
        raise NotImplementedError
