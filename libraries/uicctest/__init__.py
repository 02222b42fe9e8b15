"""Robot Framework keywords and ready campaigns for SIM and UICC conformance."""

from typing import Any

from uicctest.importing import collector_paused


def __getattr__(name: str) -> Any:
    # `Library  uicctest` looks for a class named like the module. Loading it late keeps
    # Robot Framework out of programs that only want the simulator.
    if name == "uicctest":
        with collector_paused():
            from uicctest.library import uicctest

        return uicctest
    if name == "CardUnavailable":
        from uicctest.errors import CardUnavailable

        return CardUnavailable
    if name == "Sheet":
        from uicctest.sheets.library import Sheet

        return Sheet
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
