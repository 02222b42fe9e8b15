"""JCSystem."""

from __future__ import annotations

from functools import partial

from uicctest.simulator.task import Task
from uicctest.simulator.vm import interpreter
from uicctest.simulator.vm.classes import JavaError
from uicctest.simulator.vm.framework import (
    APPLET,
    JCSYSTEM,
    SYSTEM_EXCEPTION,
    TRANSACTION_EXCEPTION,
    SystemReason,
    TransactionReason,
)
from uicctest.simulator.vm.heap import ByteArray, Clear, Element, JavaArray, JavaObject
from uicctest.simulator.vm.javacard import JavaCard
from uicctest.simulator.vm.lang import SECURITY
from uicctest.simulator.vm.memory import Transaction

_VERSION = 0x0300
_MAX_SHORT = 0x7FFF

JCSYSTEM.declare(21, "Object makeGlobalArray(byte, short)", static=True)
JCSYSTEM.declare(22, "void getAvailableMemory(short[], short, byte)", static=True)


@JCSYSTEM.static(0, "void abortTransaction()")
def abort_transaction(vm: JavaCard) -> None:
    if not vm.transaction:
        raise TRANSACTION_EXCEPTION.error(TransactionReason.NOT_IN_PROGRESS)
    vm.abort_transaction()


@JCSYSTEM.static(1, "void beginTransaction()")
def begin_transaction(vm: JavaCard) -> None:
    if vm.transaction:
        raise TRANSACTION_EXCEPTION.error(TransactionReason.IN_PROGRESS)
    vm.transaction = Transaction(vm.commit_capacity)


@JCSYSTEM.static(2, "void commitTransaction()")
def commit_transaction(vm: JavaCard) -> None:
    if not vm.transaction:
        raise TRANSACTION_EXCEPTION.error(TransactionReason.NOT_IN_PROGRESS)
    vm.transaction = None


@JCSYSTEM.static(3, "AID getAID()")
def get_aid(vm: JavaCard) -> JavaObject | None:
    return vm.applet.aid_object if vm.applet and vm.applet.registered else None


@JCSYSTEM.static(4, "Shareable getAppletShareableInterfaceObject(AID, byte)")
def get_shareable_object(
    vm: JavaCard, aid: JavaObject | None, parameter: int
) -> Task[JavaObject | None]:
    client = get_aid(vm)
    server = vm.applets.get(vm.accessible(aid).state) if isinstance(aid, JavaObject) else None
    if client is None or server is None or server.object is None:
        return None
    if not vm.may_serve(server):
        raise SECURITY.error()
    method = server.object.cls.virtual(APPLET.token_of("getShareableInterfaceObject"))
    try:
        words = yield from interpreter.call_as(
            vm, server, method, [server.object, client, parameter]
        )
    except JavaError as error:
        vm.running.trail.report(server, "getShareableInterfaceObject", error)
        return None
    return words[0] if words else None


@JCSYSTEM.static(5, "short getMaxCommitCapacity()")
def get_max_commit_capacity(vm: JavaCard) -> int:
    return vm.commit_capacity


@JCSYSTEM.static(6, "AID getPreviousContextAID()")
def get_previous_context_aid(vm: JavaCard) -> JavaObject | None:
    return vm.running.previous.aid_object if vm.running.previous else None


@JCSYSTEM.static(7, "byte getTransactionDepth()")
def get_transaction_depth(vm: JavaCard) -> int:
    return 1 if vm.transaction else 0


@JCSYSTEM.static(8, "short getUnusedCommitCapacity()")
def get_unused_commit_capacity(vm: JavaCard) -> int:
    return vm.transaction.unused if vm.transaction else vm.commit_capacity


@JCSYSTEM.static(9, "short getVersion()")
def get_version(vm: JavaCard) -> int:
    return _VERSION


@JCSYSTEM.static(10, "byte isTransient(Object)")
def is_transient(vm: JavaCard, value: JavaObject | None) -> int:
    return value.clear if isinstance(value, JavaArray) else Clear.NEVER


@JCSYSTEM.static(11, "AID lookupAID(byte[], short, byte)")
def lookup_aid(
    vm: JavaCard, array: ByteArray | None, offset: int, length: int
) -> JavaObject | None:
    applet = vm.applets.get(vm.read(array, offset, length))
    return applet.aid_object if applet else None


def _make_transient(element: Element, vm: JavaCard, length: int, event: int) -> JavaArray:
    if event not in (Clear.ON_RESET, Clear.ON_DESELECT):
        raise SYSTEM_EXCEPTION.error(SystemReason.ILLEGAL_VALUE)
    return vm.new_array(element, length, clear=Clear(event))


for _token, _signature, _element in (
    (12, "boolean[] makeTransientBooleanArray(short, byte)", Element.BOOLEAN),
    (13, "byte[] makeTransientByteArray(short, byte)", Element.BYTE),
    (14, "Object[] makeTransientObjectArray(short, byte)", Element.REFERENCE),
    (15, "short[] makeTransientShortArray(short, byte)", Element.SHORT),
):
    JCSYSTEM.static(_token, _signature)(partial(_make_transient, _element))


@JCSYSTEM.static(16, "short getAvailableMemory(byte)")
def get_available_memory(vm: JavaCard, kind: int) -> int:
    if not Clear.NEVER <= kind <= Clear.ON_DESELECT:
        raise SYSTEM_EXCEPTION.error(SystemReason.ILLEGAL_VALUE)
    return min(vm.free_transient if kind else vm.free_persistent, _MAX_SHORT)


@JCSYSTEM.static(17, "boolean isObjectDeletionSupported()")
def is_object_deletion_supported(vm: JavaCard) -> bool:
    return True


@JCSYSTEM.static(18, "void requestObjectDeletion()")
def request_object_deletion(vm: JavaCard) -> None:
    vm.deletion_requested = True


@JCSYSTEM.static(19, "byte getAssignedChannel()")
def get_assigned_channel(vm: JavaCard) -> int:
    return vm.running.channel or 0


@JCSYSTEM.static(20, "boolean isAppletActive(AID)")
def is_applet_active(vm: JavaCard, aid: JavaObject | None) -> bool:
    applet = vm.applets.get(vm.accessible(aid).state) if aid else None
    return applet is not None and vm.is_selected(applet)
