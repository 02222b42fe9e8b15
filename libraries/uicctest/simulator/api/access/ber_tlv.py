"""uicc.access.bertlvfile (TS 102 241 5.3)."""

from __future__ import annotations

from uicctest.codec.access_rules import Operation
from uicctest.codec.file_control import Structure
from uicctest.simulator.api.access.uicc_access import (
    BER_TLV,
    BER_TLV_VIEW,
    REASONS,
    UICC_EXCEPTION,
    Reason,
    check_numbers,
    context_of,
    write_numbers,
)
from uicctest.simulator.api.access.views import Binder, View
from uicctest.simulator.files import data_objects
from uicctest.simulator.files.problems import FileRefusal, Problem
from uicctest.simulator.vm.heap import ByteArray, JavaArray
from uicctest.simulator.vm.javacard import JavaCard

PACKAGE = BER_TLV
_FIRST, _NEXT = -0x80, 0x00
_REASONS = REASONS | {
    Problem.WRONG_DATA: Reason.INVALID_TAG_VALUE,
    Problem.WRONG_LENGTH: Reason.OUT_OF_DATA_BOUNDARIES,
    Problem.OBJECT_NOT_FOUND: Reason.REFERENCED_DATA_NOT_FOUND,
    Problem.NO_MEMORY: Reason.NOT_ENOUGH_MEMORY_SPACE,
    Problem.IN_USE: Reason.CONDITIONS_OF_USE_NOT_SATISFIED,
    Problem.NO_TRANSFER: Reason.INVALID_MODE,
}
_FACE = Binder(
    BER_TLV_VIEW,
    lambda vm, this: context_of(this),
    lambda vm, problem: UICC_EXCEPTION.error(_REASONS.get(problem, Reason.INTERNAL_ERROR)),
)


@_FACE.method(12, "int retrieveData(int, int, byte[], short, short)")
def retrieve_data(
    vm: JavaCard,
    view: View,
    tag: int,
    position: int,
    array: ByteArray | None,
    offset: int,
    length: int,
) -> int:
    vm.check(array, offset, length)
    value = data_objects.value_of(view, tag)
    if position < 0 or position + length > len(value):
        raise FileRefusal(Problem.WRONG_LENGTH)
    view.abort_transfer()
    vm.write(array, offset, value[position : position + length])
    return len(value) - position - length


@_FACE.method(13, "int getTAGList(byte, int[], short, short)")
def get_tag_list(
    vm: JavaCard, view: View, mode: int, array: JavaArray | None, offset: int, count: int
) -> int:
    array = check_numbers(vm, array, offset, count)
    body = view.open(Operation.READ, Structure.BER_TLV).body
    if mode == _FIRST:
        view.abort_transfer()
        view.unlisted_tags = list(body.objects)
    if mode not in (_FIRST, _NEXT) or view.unlisted_tags is None:
        raise FileRefusal(Problem.WRONG_MODE)
    if count > len(view.unlisted_tags):
        raise FileRefusal(Problem.WRONG_LENGTH)
    write_numbers(vm, array, offset, view.unlisted_tags[:count])
    del view.unlisted_tags[:count]
    return len(view.unlisted_tags)


@_FACE.method(14, "int setData(int, byte, int, byte[], short, short)", writes=True)
def set_data(
    vm: JavaCard,
    view: View,
    tag: int,
    mode: int,
    total: int,
    array: ByteArray | None,
    offset: int,
    length: int,
) -> int:
    part = vm.read(array, offset, length)
    if mode == _FIRST:
        data_objects.begin_object(view, tag, total, part)
    elif mode == _NEXT:
        data_objects.set_next_block(view, part)
    else:
        raise FileRefusal(Problem.WRONG_MODE)
    remaining = data_objects.remaining(view)
    if not remaining:
        view.transfer = None  # others may use the object at once
    return remaining


@_FACE.method(15, "void deleteData(int)", writes=True)
def delete_data(vm: JavaCard, view: View, tag: int) -> None:
    if not data_objects.delete_object(view, tag):
        raise FileRefusal(Problem.OBJECT_NOT_FOUND)
