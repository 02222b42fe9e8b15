"""uicc.toolkit, uicc.system and sim.toolkit: thin faces of one toolkit runtime."""

from __future__ import annotations

from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING

from uicctest.simulator.api.binding import NativePackage

if TYPE_CHECKING:
    from uicctest.simulator.vm.javacard import JavaCard

UICC_TOOLKIT_AID = "A0000000090005FFFFFFFF8912000000"
UICC_SYSTEM_AID = "A0000000090005FFFFFFFF8913000000"
SIM_TOOLKIT_AID = "A0000000090003FFFFFFFF8910710002"
_MODULES = {
    UICC_TOOLKIT_AID: "uicc_toolkit",
    UICC_SYSTEM_AID: "uicc_system",
    SIM_TOOLKIT_AID: "sim_toolkit",
}


def add_toolkit_apis(vm: JavaCard) -> None:
    """Offer the three packages. Each is read in when a CAP file first imports it."""
    for aid, module in _MODULES.items():
        vm.add_late_api(bytes.fromhex(aid), partial(_package, module))


def _package(module: str) -> NativePackage:
    package: NativePackage = import_module(f"{__name__}.{module}").PACKAGE
    return package
