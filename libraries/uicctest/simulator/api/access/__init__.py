"""uicc.access with its subpackages, and sim.access: thin faces of one file system."""

from __future__ import annotations

from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING

from uicctest.simulator.api.binding import NativePackage
from uicctest.simulator.files import FileSystem

if TYPE_CHECKING:
    from uicctest.simulator.vm.javacard import JavaCard

UICC_ACCESS_AID = "A0000000090005FFFFFFFF8911000000"
ADMINISTRATION_AID = "A0000000090005FFFFFFFF8911010000"
BER_TLV_AID = "A0000000090005FFFFFFFF8911020000"
SIM_ACCESS_AID = "A0000000090003FFFFFFFF8910710001"
# Each package's module, and the packages whose methods its interfaces inherit.
_MODULES = {
    UICC_ACCESS_AID: ("uicc_access",),
    ADMINISTRATION_AID: ("administration", UICC_ACCESS_AID),
    BER_TLV_AID: ("ber_tlv", ADMINISTRATION_AID),
    SIM_ACCESS_AID: ("sim_access",),
}


def add_file_apis(vm: JavaCard, files: FileSystem) -> None:
    """Offer the four packages. Each is read in when a CAP file first imports it."""
    vm.provide(files)
    for aid, recipe in _MODULES.items():
        vm.add_late_api(bytes.fromhex(aid), partial(_package, vm, *recipe))


def _package(vm: JavaCard, module: str, *parents: str) -> NativePackage:
    for parent in parents:
        vm.api(bytes.fromhex(parent))
    package: NativePackage = import_module(f"{__name__}.{module}").PACKAGE
    return package
