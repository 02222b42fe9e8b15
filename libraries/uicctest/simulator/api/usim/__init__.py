"""The packages of TS 31.130 and TS 31.133."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

from uicctest.simulator.api.binding import NativePackage

if TYPE_CHECKING:
    from uicctest.simulator.vm.javacard import JavaCard

USIM_TOOLKIT_AID = "A0000000871005FFFFFFFF8913200000"
GBA_U_AID = "A0000000871005FFFFFFFF8913500000"

# These hold constants alone, but a converter may list them among a package's imports.
ACCESS = NativePackage("uicc.usim.access", "A0000000871005FFFFFFFF8913100000", (1, 8))
ACCESS.interface("SIMConstants", 0)
ACCESS.interface("USIMConstants", 1)
ISIM_ACCESS = NativePackage("uicc.isim.access", "A0000000871005FFFFFFFF8914100000", (1, 1))
ISIM_ACCESS.interface("ISIMConstants", 0)


def add_usim_apis(vm: JavaCard) -> None:
    vm.add_api(ACCESS)
    vm.add_api(ISIM_ACCESS)
    vm.add_late_api(
        bytes.fromhex(USIM_TOOLKIT_AID), lambda: import_module(f"{__name__}.toolkit").PACKAGE
    )
    vm.add_late_api(
        bytes.fromhex(GBA_U_AID), lambda: import_module(f"{__name__}.gba_u").package_for(vm)
    )
