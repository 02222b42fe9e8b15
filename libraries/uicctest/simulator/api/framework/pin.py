"""PIN and OwnerPIN."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import partial

from uicctest.simulator.vm.framework import OWNER_PIN, PIN, PIN_EXCEPTION
from uicctest.simulator.vm.heap import ByteArray, Clear, JavaObject
from uicctest.simulator.vm.javacard import JavaCard

_ILLEGAL_VALUE = 1

PIN.declare(0, "boolean check(byte[], short, byte)")
PIN.declare(1, "byte getTriesRemaining()")
PIN.declare(2, "boolean isValidated()")
PIN.declare(3, "void reset()")


@dataclass(slots=True)
class _Pin:
    try_limit: int
    max_size: int
    tries: int
    validated: ByteArray
    value: bytes | None = field(default=None, repr=False)

    @property
    def references(self) -> tuple[JavaObject]:
        return (self.validated,)


@OWNER_PIN.static(0, "void <init>(byte, byte)")
def construct(vm: JavaCard, this: JavaObject, try_limit: int, max_size: int) -> None:
    if try_limit < 1 or max_size < 1:
        raise PIN_EXCEPTION.error(_ILLEGAL_VALUE)
    this.state = _Pin(try_limit, max_size, try_limit, vm.new_bytes(1, Clear.ON_RESET))


@OWNER_PIN.method(1, "boolean check(byte[], short, byte)")
def check(
    vm: JavaCard, this: JavaObject, array: ByteArray | None, offset: int, length: int
) -> bool:
    pin = this.state
    set_validated(vm, this, False)
    if pin.tries == 0:
        return False
    # The try is spent even if the arguments are bad, and no transaction gives it back.
    pin.tries -= 1
    if vm.read(array, offset, length) != pin.value:
        return False
    pin.tries = pin.try_limit
    set_validated(vm, this, True)
    return True


@OWNER_PIN.method(2, "byte getTriesRemaining()")
def get_tries_remaining(vm: JavaCard, this: JavaObject) -> int:
    return int(this.state.tries)


@OWNER_PIN.method(3, "boolean getValidatedFlag()")
@OWNER_PIN.method(4, "boolean isValidated()")
def is_validated(vm: JavaCard, this: JavaObject) -> bool:
    return bool(this.state.validated.data[0])


@OWNER_PIN.method(5, "void reset()")
def reset(vm: JavaCard, this: JavaObject) -> None:
    if is_validated(vm, this):
        reset_and_unblock(vm, this)


@OWNER_PIN.method(6, "void resetAndUnblock()")
def reset_and_unblock(vm: JavaCard, this: JavaObject) -> None:
    this.state.tries = this.state.try_limit
    set_validated(vm, this, False)


@OWNER_PIN.method(7, "void setValidatedFlag(boolean)")
def set_validated(vm: JavaCard, this: JavaObject, value: int) -> None:
    this.state.validated.data[0] = bool(value)


@OWNER_PIN.method(8, "void update(byte[], short, byte)")
def update(
    vm: JavaCard, this: JavaObject, array: ByteArray | None, offset: int, length: int
) -> None:
    pin = this.state
    if length > pin.max_size:
        raise PIN_EXCEPTION.error(_ILLEGAL_VALUE)
    value = vm.read(array, offset, length)
    for name in ("value", "tries"):
        vm.on_abort(partial(setattr, pin, name, getattr(pin, name)))
    pin.value = value
    reset_and_unblock(vm, this)
