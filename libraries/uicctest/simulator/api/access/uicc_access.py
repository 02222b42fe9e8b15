"""uicc.access (TS 102 241 5.1, 5.2), and the interfaces that its subpackages derive from it."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from enum import IntEnum

from uicctest.codec.access_rules import Operation
from uicctest.codec.file_control import LifeCycle, Structure
from uicctest.codec.frozen import frozen
from uicctest.simulator.api.access import views
from uicctest.simulator.api.access.views import Binder, View
from uicctest.simulator.api.aids import ADMINISTRATION_AID, BER_TLV_AID, UICC_ACCESS_AID
from uicctest.simulator.files import (
    NO_ACCESS,
    AccessDomain,
    AppletRights,
    File,
    FileSystem,
    administration,
    contents,
)
from uicctest.simulator.files.fcp import control_parameters
from uicctest.simulator.files.problems import Problem
from uicctest.simulator.vm.binding import NativeClass, NativePackage
from uicctest.simulator.vm.framework import (
    CARD_RUNTIME_EXCEPTION,
    SHAREABLE,
    SYSTEM_EXCEPTION,
    SystemReason,
)
from uicctest.simulator.vm.heap import ByteArray, Clear, JavaArray, JavaObject
from uicctest.simulator.vm.javacard import JavaCard
from uicctest.simulator.vm.lang import OUT_OF_BOUNDS, SECURITY

PACKAGE = NativePackage("uicc.access", UICC_ACCESS_AID, (1, 2))
FILE_VIEW = PACKAGE.interface("FileView", 0, SHAREABLE)
PACKAGE.interface("UICCConstants", 1)
UICC_EXCEPTION = PACKAGE.exception("UICCException", 2, CARD_RUNTIME_EXCEPTION)
UICC_SYSTEM = PACKAGE.define("UICCSystem", 3)

# Every view can be cast to the BER-TLV interface of its kind (5.3).
ADMINISTRATION = NativePackage("uicc.access.fileadministration", ADMINISTRATION_AID, (1, 0))
ADMIN_VIEW = ADMINISTRATION.interface("AdminFileView", 0, FILE_VIEW)
BER_TLV = NativePackage("uicc.access.bertlvfile", BER_TLV_AID, (1, 0))
BER_TLV_VIEW = BER_TLV.interface("BERTLVFileView", 0, FILE_VIEW)
ADMIN_BER_TLV_VIEW = BER_TLV.interface("AdminBERTLVFileView", 1, BER_TLV_VIEW, ADMIN_VIEW)

_CONTEXT_BYTES = 8
_AID_LENGTHS = range(5, 17)


class Reason(IntEnum):
    NO_EF_SELECTED = 1
    COMMAND_INCOMPATIBLE = 2
    SECURITY_STATUS_NOT_SATISFIED = 3
    FILE_NOT_FOUND = 4
    INTERNAL_ERROR = 5
    REF_DATA_INVALIDATED = 6
    OUT_OF_FILE_BOUNDARIES = 7
    OUT_OF_RECORD_BOUNDARIES = 8
    RECORD_NOT_FOUND = 9
    INVALID_MODE = 10
    COMMAND_NOT_ALLOWED = 11
    MAX_VALUE_REACHED = 12
    CONDITIONS_OF_USE_NOT_SATISFIED = 14
    REFERENCED_DATA_NOT_FOUND = 15
    OUT_OF_DATA_BOUNDARIES = 16
    NOT_ENOUGH_MEMORY_SPACE = 17
    INVALID_TAG_VALUE = 18


REASONS = {
    Problem.NO_EF_SELECTED: Reason.NO_EF_SELECTED,
    Problem.WRONG_STRUCTURE: Reason.COMMAND_INCOMPATIBLE,
    Problem.ACCESS_DENIED: Reason.SECURITY_STATUS_NOT_SATISFIED,
    Problem.FILE_NOT_FOUND: Reason.FILE_NOT_FOUND,
    Problem.DEACTIVATED: Reason.REF_DATA_INVALIDATED,
    Problem.OUTSIDE_FILE: Reason.OUT_OF_FILE_BOUNDARIES,
    Problem.OUTSIDE_RECORD: Reason.OUT_OF_RECORD_BOUNDARIES,
    Problem.RECORD_NOT_FOUND: Reason.RECORD_NOT_FOUND,
    Problem.WRONG_MODE: Reason.INVALID_MODE,
    Problem.TERMINATED: Reason.COMMAND_NOT_ALLOWED,
    Problem.MAXIMUM_REACHED: Reason.MAX_VALUE_REACHED,
    Problem.IN_USE: Reason.INTERNAL_ERROR,  # as TS 102 268 expects of a file that is not shareable
}


def context_of(view: JavaObject) -> View:
    if not isinstance(view.state, View):
        raise SECURITY.error()  # an applet's own implementation of the interface
    return view.state.enter()


def uicc_exception(vm: JavaCard, problem: Problem) -> Exception:
    return UICC_EXCEPTION.error(REASONS.get(problem, Reason.INTERNAL_ERROR))


@frozen
class ViewBuilder:
    """The three static methods that make a view, under one of an applet's sets of rights."""

    cls: NativeClass
    domains: Callable[[AppletRights], Mapping[bytes, AccessDomain]]

    def declare(self, owner: NativeClass, result: str, of_mf: str, of_adf: str) -> None:
        owner.static(0, f"{result} {of_mf}(byte)")(self._of_mf)
        owner.static(1, f"{result} {of_adf}(AID, byte)")(self._of_aid)
        owner.static(2, f"{result} {of_adf}(byte[], short, byte, byte)")(self._of_buffer)

    def _of_mf(self, vm: JavaCard, event: int) -> JavaObject | None:
        return self._build(vm, b"", event)

    def _of_aid(self, vm: JavaCard, aid: JavaObject | None, event: int) -> JavaObject | None:
        return self._build(vm, vm.accessible(aid).state, event)

    def _of_buffer(
        self, vm: JavaCard, array: ByteArray | None, offset: int, length: int, event: int
    ) -> JavaObject | None:
        aid = vm.read(array, offset, length)
        if length not in _AID_LENGTHS:
            raise SYSTEM_EXCEPTION.error(SystemReason.ILLEGAL_VALUE)
        return self._build(vm, aid, event)

    def _build(self, vm: JavaCard, aid: bytes, event: int) -> JavaObject | None:
        if event not in tuple(Clear):
            raise SYSTEM_EXCEPTION.error(SystemReason.ILLEGAL_VALUE)
        files, applet = vm.service(FileSystem), vm.applet
        adf = files.adf(aid)
        if applet is None or not applet.registered or (aid and adf is None):
            return None
        domain = self.domains(files.applet_rights.get(applet.aid, AppletRights())).get(
            aid, NO_ACCESS
        )
        marker = vm.new_bytes(_CONTEXT_BYTES, Clear(event)) if event else None
        view = View(vm, applet, domain, adf, marker)
        instance = vm.new_object(self.cls, view, size=0 if event else _CONTEXT_BYTES)
        instance.shared = True  # a permanent entry point object, paid for by the applet
        return instance


ViewBuilder(BER_TLV_VIEW, lambda rights: rights.access).declare(
    UICC_SYSTEM, "FileView", "getTheUICCView", "getTheFileView"
)

_FACE = Binder(FILE_VIEW, lambda vm, this: context_of(this), uicc_exception)
_FACE.method(4, "short readBinary(short, byte[], short, short)")(views.read_binary)
_FACE.method(5, "void updateBinary(short, byte[], short, short)", writes=True)(views.update_binary)
_FACE.method(6, "short readRecord(short, byte, short, byte[], short, short)")(views.read_record)
_FACE.method(7, "void updateRecord(short, byte, short, byte[], short, short)", writes=True)(
    views.update_record
)


@_FACE.method(0, "short select(short, byte[], short, short)")
def select_with_fcp(
    vm: JavaCard, view: View, fid: int, array: ByteArray | None, offset: int, length: int
) -> int:
    def describe() -> bytes:
        select(vm, view, fid)
        return control_parameters(view.ef or view.df, view.store)

    return views.copy_description(vm, describe, array, offset, length)


@_FACE.method(1, "void select(short)")
def select(vm: JavaCard, view: View, fid: int) -> None:
    view.select(view.by_identifier(fid & 0xFFFF))


@_FACE.method(2, "void select(byte)")
def select_by_sfi(vm: JavaCard, view: View, sfi: int) -> None:
    view.select(view.by_sfi(sfi))


@_FACE.method(3, "short status(byte[], short, short)")
def status(vm: JavaCard, view: View, array: ByteArray | None, offset: int, length: int) -> int:
    return views.copy_description(
        vm, lambda: control_parameters(view.df, view.store), array, offset, length
    )


@_FACE.method(
    8, "short searchRecord(byte, short, short, byte[], short, short, short[], short, short)"
)
def search_record(
    vm: JavaCard,
    view: View,
    mode: int,
    number: int,
    indication: int,
    pattern: ByteArray | None,
    pattern_offset: int,
    pattern_length: int,
    response: JavaArray | None,
    offset: int,
    most: int,
) -> int:
    wanted = vm.read(pattern, pattern_offset, pattern_length)
    response = check_numbers(vm, response, offset, most)
    found = contents.search(view, number, mode, indication.to_bytes(2, signed=True), wanted)[:most]
    write_numbers(vm, response, offset, found)
    return len(found)


def check_numbers(vm: JavaCard, array: JavaArray | None, offset: int, length: int) -> JavaArray:
    array = vm.accessible(array)
    if offset < 0 or length < 0 or offset + length > len(array.data):
        raise OUT_OF_BOUNDS.error()
    return array


def write_numbers(vm: JavaCard, array: JavaArray, offset: int, numbers: list[int]) -> None:
    place = slice(offset, offset + len(numbers))
    if vm.transaction and not array.clear:
        vm.transaction.save(array.data, place, 2 * len(numbers))
    array.data[place] = numbers


def _open_for_increase(view: View) -> File:
    return view.open(Operation.INCREASE, Structure.CYCLIC)


@_FACE.method(9, "short increase(byte[], short, short, byte[], short)", writes=True)
def increase(
    vm: JavaCard,
    view: View,
    source: ByteArray | None,
    source_offset: int,
    length: int,
    array: ByteArray | None,
    offset: int,
) -> int:
    increment = vm.read(source, source_offset, length)
    return views.increase(vm, view, increment, _open_for_increase, array, offset)


@_FACE.method(10, "void deactivateFile()", writes=True)
def deactivate_file(vm: JavaCard, view: View) -> None:
    administration.set_life_cycle(view, view.current_ef(), LifeCycle.DEACTIVATED)


@_FACE.method(11, "void activateFile()", writes=True)
def activate_file(vm: JavaCard, view: View) -> None:
    administration.set_life_cycle(view, view.current_ef(), LifeCycle.ACTIVATED)
