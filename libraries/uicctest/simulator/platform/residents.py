"""Toolkit applets of the issuer's. They hold resources, and do nothing when they are triggered."""

from __future__ import annotations

from uicctest.codec.gp.registry import Privilege, State
from uicctest.codec.status import Sw
from uicctest.simulator.choices import Resident
from uicctest.simulator.errors import Refusal
from uicctest.simulator.personalisation import PersonalisationError
from uicctest.simulator.platform.registry import Application, LoadedFile, Registry
from uicctest.simulator.toolkit.errors import ToolkitError
from uicctest.simulator.toolkit.registry import Allowance, Family, MenuItem
from uicctest.simulator.toolkit.runtime import ToolkitRuntime
from uicctest.simulator.vm.binding import NativePackage, do_nothing
from uicctest.simulator.vm.framework import AID, APPLET, ISO_EXCEPTION
from uicctest.simulator.vm.heap import AppletInstance, Context, JavaObject, entry_point
from uicctest.simulator.vm.javacard import JavaCard

_PACKAGE = NativePackage("resident", "", (1, 0))
_TOOLKIT_INTERFACE = _PACKAGE.interface("ToolkitInterface", None)
_TOOLKIT_INTERFACE.method(0, "void processToolkit(short)")(do_nothing)
_APPLET = _PACKAGE.define("Resident", None, APPLET, (_TOOLKIT_INTERFACE,))


@_APPLET.method(7, "void process(APDU)")
def _process(vm: JavaCard, this: JavaObject, apdu: JavaObject) -> None:
    if vm.selecting is None:
        raise ISO_EXCEPTION.error(Sw.INS_NOT_SUPPORTED)


def install_residents(registry: Registry, vm: JavaCard, toolkit: ToolkitRuntime) -> None:
    for name, resident in registry.choices.residents.items():
        vm.natives |= _PACKAGE.natives
        try:
            _install(resident, registry, vm, toolkit)
        except (Refusal, ToolkitError) as error:
            raise PersonalisationError(f"choices.residents.{name}: {error}") from None


def _install(resident: Resident, registry: Registry, vm: JavaCard, toolkit: ToolkitRuntime) -> None:
    aid, load_file = resident.aid, resident.aid[:-1]
    registry.require_unused(aid)
    file = registry.load_files.setdefault(
        load_file, LoadedFile(aid=load_file, parent=registry.issuer, version=b"\1\0", modules=())
    )
    file.modules += (aid,)
    registry.applications[aid] = Application(
        aid=aid,
        parent=registry.issuer,
        load_file=load_file,
        privileges=Privilege(0),
        state=State.SELECTABLE,
    )
    this = JavaObject(_APPLET)
    aid_object = entry_point(AID, aid, temporary=False)
    vm.applets[aid] = AppletInstance(aid, Context(), aid_object, object=this)

    longest, menus = max(map(len, resident.menu), default=0), ((0, 0),) * len(resident.menu)
    toolkit.register(
        aid, Allowance(Family.UICC, resident.priority, resident.timers, longest, menus)
    )
    entry = toolkit.registry.get(aid)
    assert entry
    entry.interface, entry.toolkit_object = _TOOLKIT_INTERFACE, this
    for text in resident.menu:
        toolkit.registry.add_item(entry, MenuItem(text.encode()))
    toolkit.registry.set_events(entry, resident.events)
    for _ in range(resident.timers):
        toolkit.registry.allocate_timer(entry)
    toolkit.polling.request(entry, resident.poll_seconds)
    toolkit.set_selectable(aid, True)
