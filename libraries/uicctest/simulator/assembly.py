"""Builds the parts of the card and wires them together."""

from dataclasses import dataclass

from uicctest.simulator.api.access import add_file_apis
from uicctest.simulator.api.usim import add_usim_apis
from uicctest.simulator.files import FileSystem
from uicctest.simulator.files.loading import load_file_system
from uicctest.simulator.platform.contactless import HciHost
from uicctest.simulator.platform.platform import Platform
from uicctest.simulator.remote.downloads import RemoteManagement
from uicctest.simulator.seams import Applications, Toolkit
from uicctest.simulator.toolkit.runtime import ToolkitRuntime
from uicctest.simulator.usim import Usim
from uicctest.simulator.vm.javacard import JavaCard


@dataclass(frozen=True, slots=True)
class Parts:
    files: FileSystem
    toolkit: Toolkit
    applications: Applications
    hci: HciHost
    usim: Usim


def assemble(variants: tuple[str, ...]) -> Parts:
    files = load_file_system(variants)
    vm = JavaCard()
    toolkit = ToolkitRuntime(vm, files)
    add_file_apis(vm, files)
    usim = Usim(files, variants)
    vm.provide(usim)
    add_usim_apis(vm)
    platform = Platform(vm, toolkit, files, variants)
    RemoteManagement(platform, toolkit, files, variants)  # hooks itself into the toolkit
    return Parts(files, toolkit, platform, HciHost(platform.registry), usim)
