"""Robot Framework keywords and ready campaigns for SIM and UICC conformance."""

from typing import Any


def __getattr__(name: str) -> Any:
    # `Library  uicctest` looks for a class named like the module. Loading it late keeps
    # Robot Framework out of programs that only want the simulator.
    if name == "uicctest":
        from uicctest.keywords.library import uicctest

        return uicctest
    if name == "Sheet":
        from uicctest.keywords.sheets.library import Sheet

        return Sheet
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
