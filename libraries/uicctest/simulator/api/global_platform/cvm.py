"""CVM: the global PIN, which all applets share (GlobalPlatform 8.2)."""

from __future__ import annotations

from functools import partial

from uicctest.codec.gp.registry import Privilege
from uicctest.simulator.api.global_platform.system import caller
from uicctest.simulator.platform.applet_api import CVM, GP_SYSTEM, GlobalPin, Submission
from uicctest.simulator.platform.platform import Platform
from uicctest.simulator.vm.heap import ByteArray, JavaObject, entry_point
from uicctest.simulator.vm.javacard import JavaCard
from uicctest.simulator.vm.lang import SECURITY

_GLOBAL_PIN = 0x11
_ASCII, _BCD, _HEX = 1, 2, 3
_SUCCESS, _FAILURE = 0, -1

CVM.method(0, "boolean isActive()")(lambda vm, this: this.state.is_active)
CVM.method(1, "boolean isSubmitted()")(lambda vm, this: this.state.submission != Submission.NONE)
CVM.method(2, "boolean isVerified()")(lambda vm, this: this.state.submission == Submission.VALID)
CVM.method(3, "boolean isBlocked()")(lambda vm, this: this.state.is_blocked)
CVM.method(4, "byte getTriesRemaining()")(lambda vm, this: this.state.tries)


@GP_SYSTEM.static(3, "CVM getCVM(byte)")
def get_cvm(vm: JavaCard, identifier: int) -> JavaObject | None:
    if identifier != _GLOBAL_PIN:
        return None
    return entry_point(CVM, vm.service(Platform).global_pin, temporary=False)


def _read(vm: JavaCard, array: ByteArray | None, offset: int, length: int, coding: int) -> bytes:
    """Return the value, with BCD as ASCII digits. It is empty if it is not in that coding."""
    if not vm.accessible(array).shared:
        raise SECURITY.error(cause="the CVM takes its value from a global array alone")
    value = vm.read(array, offset, length)
    if coding == _BCD:
        digits = value.hex().removesuffix("f").encode()
        return digits if digits.isdigit() else b""
    return value if coding in (_ASCII, _HEX) else b""


def _manage(vm: JavaCard, pin: GlobalPin, **changes: object) -> bool:
    """Make a change that needs the privilege. It also takes back what has been submitted."""
    if Privilege.CVM_MANAGEMENT not in caller(vm).privileges:
        return False
    for name, value in changes.items():
        vm.on_abort(partial(setattr, pin, name, getattr(pin, name)))
        setattr(pin, name, value)
    pin.submission = Submission.NONE
    return True


@CVM.method(5, "boolean update(byte[], short, byte, byte)")
def update(
    vm: JavaCard, this: JavaObject, array: ByteArray | None, offset: int, length: int, coding: int
) -> bool:
    pin, value = this.state, _read(vm, array, offset, length, coding)
    changes = {"value": value, "is_binary": coding == _HEX, "tries": pin.try_limit}
    return bool(value) and _manage(vm, pin, **changes)


@CVM.method(6, "boolean resetState()")
def reset_state(vm: JavaCard, this: JavaObject) -> bool:
    if not this.state.is_active or this.state.is_blocked:
        return False
    this.state.submission = Submission.NONE
    return True


@CVM.method(7, "boolean blockState()")
def block(vm: JavaCard, this: JavaObject) -> bool:
    return this.state.is_active and _manage(vm, this.state, tries=0)


@CVM.method(8, "boolean resetAndUnblockState()")
def unblock(vm: JavaCard, this: JavaObject) -> bool:
    return this.state.is_active and _manage(vm, this.state, tries=this.state.try_limit)


@CVM.method(9, "boolean setTryLimit(byte)")
def set_try_limit(vm: JavaCard, this: JavaObject, limit: int) -> bool:
    return limit > 0 and _manage(vm, this.state, try_limit=limit, tries=limit)


@CVM.method(10, "short verify(byte[], short, byte, byte)")
def verify(
    vm: JavaCard, this: JavaObject, array: ByteArray | None, offset: int, length: int, coding: int
) -> int:
    """No transaction gives a try back."""
    pin: GlobalPin = this.state
    value = _read(vm, array, offset, length, coding)
    if not pin.is_active or pin.is_blocked:
        return _FAILURE
    if (value, coding == _HEX) != (pin.value, pin.is_binary):
        pin.tries, pin.submission = pin.tries - 1, Submission.INVALID
        return _FAILURE
    pin.tries, pin.submission = pin.try_limit, Submission.VALID
    return _SUCCESS
