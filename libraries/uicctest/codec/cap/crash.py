"""How an applet ended that did not return: what the simulator logs, and the library reports."""

from __future__ import annotations

from uicctest.codec.frozen import frozen

LOGGER = "uicctest.simulator.crashes"
"""Each record of this logger has a `Crash` for its message."""


@frozen
class Place:
    """An offset in a component of a package."""

    package: bytes
    offset: int


@frozen
class Thrown:
    """An exception. Only `CardException` and `CardRuntimeException` have a reason."""

    name: str
    reason: int | None = None
    own_class: Place | None = None
    """Where the Class component has it, if it is not one of the API's."""
    why: str = ""
    """Why the API threw it, where the simulator says so."""


@frozen
class Crash:
    applet: bytes
    method: str
    """What the card had called, such as `processToolkit`."""
    cause: Thrown | str
    """An exception that nobody caught, or why the machine stopped the applet."""
    trace: tuple[Place, ...]
    """The running methods' offsets in the Method component, the innermost first."""
    api_method: str = ""
    """The API method that threw, if one did."""

    def __str__(self) -> str:
        cause = self.cause if isinstance(self.cause, str) else self.cause.name
        return f"applet {self.applet.hex().upper()} ended {self.method} with {cause}"
