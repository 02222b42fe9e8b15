"""The API packages of a card. To start fast, most are read in when a CAP file imports them."""

from __future__ import annotations

from functools import partial
from importlib import import_module

from uicctest.simulator.api import aids
from uicctest.simulator.api.framework import aid, apdu, applet, lacking, pin, system, util  # noqa: F401
from uicctest.simulator.vm.binding import LANG, NativePackage
from uicctest.simulator.vm.framework import FRAMEWORK
from uicctest.simulator.vm.javacard import JavaCard
from uicctest.simulator.vm.lang import IO, RMI

# The modules that give a package its methods. The last one has it as PACKAGE.
_SECURITY_MODULES: dict[str, tuple[str, ...]] = {
    aids.SECURITY_AID: tuple(
        f"security.{name}"
        for name in ("digests", "signatures", "key_pairs", "agreement", "lacking", "keys")
    ),
    aids.CRYPTO_AID: ("security.keys", "security.lacking", "security.ciphers"),
}
_UICC_MODULES: dict[str, tuple[str, ...]] = {
    aids.UICC_ACCESS_AID: ("access.uicc_access",),
    aids.ADMINISTRATION_AID: ("file_administration",),
    aids.BER_TLV_AID: ("access.ber_tlv",),
    aids.SIM_ACCESS_AID: ("access.sim_access",),
    aids.UICC_TOOLKIT_AID: ("toolkit.uicc_toolkit",),
    aids.UICC_SYSTEM_AID: ("toolkit.uicc_system",),
    aids.SIM_TOOLKIT_AID: ("toolkit.sim_toolkit",),
    aids.USIM_TOOLKIT_AID: ("usim.toolkit",),
    aids.GBA_U_AID: ("usim.gba_u",),
    aids.GLOBAL_PLATFORM_AID: tuple(
        f"global_platform.{name}" for name in ("system", "cvm", "secure_channel", "lacking")
    ),
}
# A package's interfaces inherit methods from this other package.
_PARENTS = {
    aids.ADMINISTRATION_AID: aids.UICC_ACCESS_AID,
    aids.BER_TLV_AID: aids.ADMINISTRATION_AID,
}

# These hold constants alone, but a converter may list them among a package's imports.
USIM_ACCESS = NativePackage("uicc.usim.access", "A0000000871005FFFFFFFF8913100000", (1, 8))
USIM_ACCESS.interface("SIMConstants", 0)
USIM_ACCESS.interface("USIMConstants", 1)
ISIM_ACCESS = NativePackage("uicc.isim.access", "A0000000871005FFFFFFFF8914100000", (1, 1))
ISIM_ACCESS.interface("ISIMConstants", 0)


def new_java_card() -> JavaCard:
    """Return a machine with the standard API of Java Card."""
    vm = JavaCard()
    for package in (LANG, IO, RMI, FRAMEWORK):
        vm.add_api(package)
    _offer(vm, _SECURITY_MODULES)
    return vm


def add_uicc_apis(vm: JavaCard) -> None:
    """Add the packages of TS 102 241, TS 43.019, TS 31.130, TS 31.133 and GlobalPlatform."""
    vm.add_api(USIM_ACCESS)
    vm.add_api(ISIM_ACCESS)
    _offer(vm, _UICC_MODULES)


def _offer(vm: JavaCard, modules: dict[str, tuple[str, ...]]) -> None:
    def read_in(package_aid: str) -> NativePackage:
        if package_aid in _PARENTS:
            vm.api(bytes.fromhex(_PARENTS[package_aid]))
        *_, last = (import_module(f"{__package__}.{name}") for name in modules[package_aid])
        package: NativePackage = last.PACKAGE
        return package

    for package_aid in modules:
        vm.add_late_api(bytes.fromhex(package_aid), partial(read_in, package_aid))
