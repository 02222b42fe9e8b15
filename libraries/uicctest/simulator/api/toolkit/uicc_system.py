"""uicc.system (TS 102 241 annexes A and B)."""

from __future__ import annotations

from uicctest.simulator.api.aids import UICC_SYSTEM_AID
from uicctest.simulator.api.toolkit.binder import body, runtime_of
from uicctest.simulator.api.toolkit.uicc_toolkit import (
    BER_EDIT_HANDLER,
    BER_VIEW_HANDLER,
    BINDER,
    EDIT_HANDLER,
)
from uicctest.simulator.toolkit.errors import Reason, ToolkitError
from uicctest.simulator.toolkit.handlers import TlvList
from uicctest.simulator.vm.binding import NativePackage
from uicctest.simulator.vm.framework import (
    CARD_RUNTIME_EXCEPTION,
    SYSTEM_EXCEPTION,
    SystemReason,
)
from uicctest.simulator.vm.heap import ByteArray, JavaObject, entry_point
from uicctest.simulator.vm.javacard import JavaCard
from uicctest.simulator.vm.lang import SECURITY

PACKAGE = NativePackage("uicc.system", UICC_SYSTEM_AID, (1, 2))
PACKAGE.interface("ServiceConstants", 2)
UICC_SYSTEM_EXCEPTION = PACKAGE.exception("UICCSystemException", 4, CARD_RUNTIME_EXCEPTION)

_TERMINAL_CAPABILITY_NOT_AVAILABLE = 1
_HANDLER_TYPES = {1: EDIT_HANDLER, 2: BER_EDIT_HANDLER}


@body("ViewHandler buildTLVHandler(byte, short)")
def build_empty_handler(vm: JavaCard, kind: int, capacity: int) -> JavaObject:
    _check_request(kind, capacity)
    return vm.new_object(_HANDLER_TYPES[kind], TlvList(capacity=capacity), size=capacity)


@body("ViewHandler buildTLVHandler(byte, short, byte[], short, short)")
def build_handler(
    vm: JavaCard, kind: int, capacity: int, array: ByteArray, offset: int, length: int
) -> JavaObject:
    _check_request(kind, capacity)
    content = vm.read(array, offset, length)
    if length > capacity:
        raise ToolkitError(Reason.BAD_INPUT_PARAMETER)
    return vm.new_object(_HANDLER_TYPES[kind], TlvList(content, capacity), size=capacity)


def _check_request(kind: int, capacity: int) -> None:
    if kind not in _HANDLER_TYPES or capacity < 0:
        raise SYSTEM_EXCEPTION.error(SystemReason.ILLEGAL_VALUE)


@body("byte[] getTheVolatileByteArray()")
def get_the_volatile_byte_array(vm: JavaCard) -> ByteArray:
    """Only the context that the terminal's command selected or triggered may have it."""
    caller, first = vm.applet, vm.entry_applet
    if caller is None or first is None or caller.package is not first.package:
        raise SECURITY.error()
    return runtime_of(vm).volatile_array


@body("BERTLVViewHandler getTheHandler()")
def get_the_capability_handler(vm: JavaCard) -> JavaObject:
    handler = runtime_of(vm).terminal_capability
    if handler is None:
        raise UICC_SYSTEM_EXCEPTION.error(_TERMINAL_CAPABILITY_NOT_AVAILABLE)
    return entry_point(BER_VIEW_HANDLER, TlvList(handler.body, tag=handler.tag), temporary=True)


BINDER.statics(PACKAGE.define("HandlerBuilder", 0), build_empty_handler, build_handler)
BINDER.statics(PACKAGE.define("UICCPlatform", 1), get_the_volatile_byte_array)
BINDER.statics(PACKAGE.define("TerminalCapabilityHandler", 3), get_the_capability_handler)
