"""sim.access (TS 43.019 clause 5)."""

from __future__ import annotations

from uicctest.codec.file_control import Structure
from uicctest.simulator.api.access import views
from uicctest.simulator.api.access.views import Binder, View
from uicctest.simulator.api.aids import SIM_ACCESS_AID
from uicctest.simulator.files import AppletRights, FileSystem, gsm
from uicctest.simulator.files.problems import Problem
from uicctest.simulator.toolkit.runtime import ToolkitRuntime
from uicctest.simulator.vm.binding import NativePackage
from uicctest.simulator.vm.framework import CARD_RUNTIME_EXCEPTION, SHAREABLE
from uicctest.simulator.vm.heap import ByteArray, JavaObject, entry_point
from uicctest.simulator.vm.javacard import JavaCard
from uicctest.simulator.vm.lang import SECURITY

PACKAGE = NativePackage("sim.access", SIM_ACCESS_AID, (2, 2))
SIM_VIEW = PACKAGE.interface("SIMView", 0, SHAREABLE)
SIM_SYSTEM = PACKAGE.define("SIMSystem", 1)
SIM_VIEW_EXCEPTION = PACKAGE.exception("SIMViewException", 2, CARD_RUNTIME_EXCEPTION)

_THE_VIEW = entry_point(SIM_VIEW, temporary=False)
_INTERNAL_ERROR = 5
_REASONS = {
    Problem.NO_EF_SELECTED: 1,
    Problem.WRONG_STRUCTURE: 2,  # FILE_INCONSISTENT
    Problem.ACCESS_DENIED: 3,  # AC_NOT_FULFILLED
    Problem.FILE_NOT_FOUND: 4,
    Problem.DEACTIVATED: 6,  # INVALIDATION_STATUS_CONTRADICTION
    Problem.TERMINATED: 6,
    Problem.OUTSIDE_FILE: 7,  # OUT_OF_FILE_BOUNDARIES
    Problem.OUTSIDE_RECORD: 8,  # OUT_OF_RECORD_BOUNDARIES
    Problem.RECORD_NOT_FOUND: 9,  # RECORD_NUMBER_NOT_AVAILABLE
    Problem.WRONG_MODE: 10,  # INVALID_MODE
    Problem.PATTERN_NOT_FOUND: 11,
    Problem.MAXIMUM_REACHED: 12,  # MAX_VALUE_REACHED
}


def _view_of(vm: JavaCard, this: JavaObject) -> View:
    """There is one SIMView, with a context for each applet and for each triggering of it (5.2)."""
    applet, files = vm.applet, vm.service(FileSystem)
    if applet is None:
        raise SECURITY.error()
    triggering = vm.service(ToolkitRuntime).running
    contexts = triggering.scratch if triggering else files.applet_contexts
    if not isinstance(view := contexts.get(applet), View):
        domain = files.applet_rights.get(applet.aid, AppletRights()).sim
        view = contexts[applet] = View(vm, applet, domain)
    return view


_FACE = Binder(
    SIM_VIEW,
    _view_of,
    lambda vm, problem: SIM_VIEW_EXCEPTION.error(_REASONS.get(problem, _INTERNAL_ERROR)),
)
_FACE.method(4, "short readRecord(short, byte, short, byte[], short, short)")(views.read_record)
_FACE.method(9, "short readBinary(short, byte[], short, short)")(views.read_binary)
_FACE.method(10, "void updateBinary(short, byte[], short, short)", writes=True)(views.update_binary)


@SIM_SYSTEM.static(0, "SIMView getTheSIMView()")
def get_the_sim_view(vm: JavaCard) -> JavaObject:
    return _THE_VIEW


@_FACE.method(0, "short status(byte[], short, short)")
def status(vm: JavaCard, view: View, array: ByteArray | None, offset: int, length: int) -> int:
    return views.copy_description(
        vm, lambda: gsm.describe(view.df, view.store), array, offset, length
    )


@_FACE.method(1, "short increase(byte[], short, byte[], short)", writes=True)
def increase(
    vm: JavaCard,
    view: View,
    source: ByteArray | None,
    source_offset: int,
    array: ByteArray | None,
    offset: int,
) -> int:
    increment = vm.read(source, source_offset, gsm.INCREMENT_LENGTH)
    length = views.increase(vm, view, increment, gsm.open_for_increase, array, offset)
    _point_others_at_latest(view)
    return length


@_FACE.method(2, "void invalidate()", writes=True)
def invalidate(vm: JavaCard, view: View) -> None:
    gsm.set_validity(view, False)


@_FACE.method(3, "void rehabilitate()", writes=True)
def rehabilitate(vm: JavaCard, view: View) -> None:
    gsm.set_validity(view, True)


@_FACE.method(5, "void updateRecord(short, byte, short, byte[], short, short)", writes=True)
def update_record(
    vm: JavaCard,
    view: View,
    number: int,
    mode: int,
    position: int,
    array: ByteArray | None,
    offset: int,
    length: int,
) -> None:
    views.update_record(vm, view, number, mode, position, array, offset, length)
    _point_others_at_latest(view)


def _point_others_at_latest(view: View) -> None:
    """A write to a cyclic file moves everyone's record pointer (5.2)."""
    file = view.current_ef()
    if file.structure is Structure.CYCLIC:
        for other in view.others():
            if other.ef and other.ef.body is file.body:
                other.record = 1


@_FACE.method(6, "short select(short, byte[], short, short)")
def select_with_fci(
    vm: JavaCard, view: View, fid: int, array: ByteArray | None, offset: int, length: int
) -> int:
    return views.copy_description(
        vm, lambda: gsm.describe(gsm.select(view, fid & 0xFFFF), view.store), array, offset, length
    )


@_FACE.method(7, "void select(short)")
def select(vm: JavaCard, view: View, fid: int) -> None:
    gsm.select(view, fid & 0xFFFF)


@_FACE.method(8, "short seek(byte, byte[], short, short)")
def seek(
    vm: JavaCard, view: View, mode: int, array: ByteArray | None, offset: int, length: int
) -> int:
    return gsm.seek(view, mode, vm.read(array, offset, length))
