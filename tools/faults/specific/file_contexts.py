"""An applet's current file or record is not its own (TS 43.019 5.2)."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from faults.mutant import Original
from faults.specific.activations import after_sending
from faults.specific.declaring import fault, skipped
from uicctest.simulator.api.access.views import View
from uicctest.simulator.files import File, Origin, contents, gsm
from uicctest.simulator.files.selection import Selection
from uicctest.simulator.toolkit.triggering import Activation
from uicctest.simulator.vm import interpreter
from uicctest.simulator.vm.javacard import JavaCard

_INITIAL, _FILE, _RECORD = "ts51013/6.3.9.1", "ts51013/6.3.9.2", "ts51013/6.3.9.3"

fault(
    "getTheSIMView gives null",
    _INITIAL,
    interpreter,
    "_call_native",
    when=lambda _vm, method, _words: method.signature.name == "getTheSIMView",
)(skipped)


def _starts_from(name: str, source: Callable[[Any, list[View]], Selection | None]) -> None:
    """`source` takes the new view and the earlier ones."""
    earlier: list[View] = []

    @fault(f"a triggering starts at {name}", _INITIAL, View, "__init__")
    def inherit(original: Original, view: View, vm: JavaCard, *rest: object) -> None:
        original(view, vm, *rest)
        if other := source(view, earlier):
            view.df, view.ef = other.df, other.ef
        earlier.append(view)


_starts_from("the terminal's file", lambda view, _earlier: view.store.terminal_contexts[0])
_starts_from(
    "the applet's last file",
    lambda view, earlier: next((it for it in earlier[::-1] if it._applet is view._applet), None),
)
_starts_from(
    "another applet's last file",
    lambda view, earlier: next(
        (it for it in earlier[::-1] if it._applet is not view._applet), None
    ),
)


@after_sending("send resets the applet's file context", f"{_FILE} {_RECORD}")
def context_reset(activation: Activation) -> None:
    activation.scratch.clear()


def _selection_spreads(name: str, areas: str, source: Origin, victim: Origin) -> None:
    def has_victims(at: Selection, _file: File) -> bool:
        return at.origin is source and any(other.origin is victim for other in at.others())

    @fault(name, areas, Selection, "select", has_victims)
    def select(original: Original, at: Selection, file: File) -> Any:
        for other in at.others():
            if other.origin is victim:
                other._move(file)
        return original(at, file)


_selection_spreads(
    "applets share a current file", f"{_FILE} {_RECORD}", Origin.APPLET, Origin.APPLET
)
_selection_spreads("the terminal moves an applet's file", _FILE, Origin.TERMINAL, Origin.APPLET)
_selection_spreads("an applet moves the terminal's file", _FILE, Origin.APPLET, Origin.TERMINAL)


def _pointer_spreads(owner: object, function: str) -> None:
    @fault(f"{function} moves another applet's record pointer", _RECORD, owner, function)
    def access(original: Original, at: Selection, *rest: object) -> Any:
        result = original(at, *rest)
        for other in at.others():
            if other.origin is Origin.APPLET and other.ef is at.ef:
                other.record = at.record
        return result


_pointer_spreads(gsm, "seek")
_pointer_spreads(contents, "read_record")
_pointer_spreads(contents, "update_record")
