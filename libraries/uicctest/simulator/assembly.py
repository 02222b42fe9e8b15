"""Builds the parts of the card and wires them together."""

from pathlib import Path

from uicctest.codec.frozen import frozen
from uicctest.simulator.api.aids import GBA_U_AID, SIM_ACCESS_AID, SIM_TOOLKIT_AID, USIM_TOOLKIT_AID
from uicctest.simulator.api.catalogue import add_uicc_apis, new_java_card
from uicctest.simulator.choices import Choices
from uicctest.simulator.files import FileSystem
from uicctest.simulator.files.loading import load_file_system
from uicctest.simulator.interfaces import Applications, Toolkit
from uicctest.simulator.options import Options
from uicctest.simulator.platform.contactless import HciHost
from uicctest.simulator.platform.platform import Platform
from uicctest.simulator.platform.residents import install_residents
from uicctest.simulator.remote.downloads import RemoteManagement
from uicctest.simulator.toolkit.runtime import ToolkitRuntime
from uicctest.simulator.usim import Usim

_OPTIONAL_PACKAGES = {
    SIM_ACCESS_AID: "O_SIM",
    SIM_TOOLKIT_AID: "O_SIM",
    USIM_TOOLKIT_AID: "O_USIM_API",
    GBA_U_AID: "O_GBA_U",
}


@frozen
class Parts:
    files: FileSystem
    toolkit: Toolkit
    applications: Applications
    hci: HciHost
    usim: Usim


def assemble(
    variants: tuple[str, ...], options: Options, choices: Choices, file_sets: tuple[Path, ...] = ()
) -> Parts:
    files = load_file_system(variants, choices, file_sets)
    vm = new_java_card()
    vm.free_persistent, vm.free_transient = choices.free_memory, choices.free_ram
    vm.commit_capacity, vm.frees_at_reset = choices.commit_capacity, choices.frees_memory_at_reset
    vm.uses_t1 = choices.protocol == "T=1"
    toolkit = ToolkitRuntime(vm, files, choices)
    usim = Usim(files, variants)
    vm.provide(files)
    vm.provide(usim)
    vm.provide(choices)
    add_uicc_apis(vm)
    for aid, option in _OPTIONAL_PACKAGES.items():
        if not options.has(option):
            vm.remove_api(bytes.fromhex(aid))
    platform = Platform(vm, toolkit, files, variants, options, choices)
    install_residents(platform.registry, vm, toolkit)
    RemoteManagement(platform, toolkit, files, variants)  # hooks itself into the toolkit
    return Parts(files, toolkit, platform, HciHost(platform.registry), usim)
