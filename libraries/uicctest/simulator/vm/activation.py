"""One invocation of an applet: who runs, the firewall's view from there, and what it has spent."""

from __future__ import annotations

from itertools import repeat
from typing import Any, Protocol, TypeVar

from uicctest.simulator.vm import limits
from uicctest.simulator.vm.crashes import IsStatus, Trail
from uicctest.simulator.vm.errors import VmFault
from uicctest.simulator.vm.heap import AppletInstance, Clear, Context, JavaArray, JavaObject
from uicctest.simulator.vm.lang import NULL_POINTER, SECURITY

AnyObject = TypeVar("AnyObject", bound=JavaObject)


class Words(Protocol):
    """Where a running method holds references."""

    locals: list[Any]
    stack: list[Any]


class Activation:
    """The state that a suspended invocation keeps while others run.

    `selected` is the context of the applet that is being installed, selected or sent an APDU,
    and `channel` is that APDU's. A triggered toolkit applet has neither.
    """

    __slots__ = (
        "applet",
        "bytecodes",
        "calls",
        "channel",
        "context",
        "entry",
        "frames",
        "is_status",
        "method",
        "previous",
        "selected",
        "trail",
    )

    def __init__(
        self, applet: AppletInstance | None, *, selected: bool = False, channel: int | None = None
    ) -> None:
        self.entry = self.applet = applet
        self.context: Context | None = applet.package if applet else None
        self.previous: AppletInstance | None = None
        self.selected = self.context if selected else None
        self.channel = channel
        self.frames: list[Words] = []
        self.method = "install"
        """The method that the card has called. All others are called by their names."""
        self.is_status: IsStatus | None = None
        self.trail = Trail()
        self.refill()

    def refill(self) -> None:
        self.bytecodes = repeat(None, limits.BYTECODES)
        self.calls = limits.API_CALLS

    def spend(self, calls: int) -> None:
        self.calls -= calls
        if self.calls < 0:
            raise VmFault(f"{self.entry} made more than {limits.API_CALLS} API calls in one go")

    def accessible(self, value: AnyObject | None) -> AnyObject:
        """Return the object, unless it is null or the firewall bars it (JCRE 6.2.8)."""
        if value is None:
            raise NULL_POINTER.error()
        context = self.context
        if value.context is not context and not value.shared and context is not None:
            raise SECURITY.error()
        if (
            isinstance(value, JavaArray)
            and value.clear is Clear.ON_DESELECT
            and context is not self.selected
        ):
            raise SECURITY.error()
        return value
