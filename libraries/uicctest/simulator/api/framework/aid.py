"""AID. An object's state is the identifier's bytes."""

from __future__ import annotations

from uicctest.simulator.vm.framework import AID, SYSTEM_EXCEPTION, SystemReason
from uicctest.simulator.vm.heap import ByteArray, JavaObject
from uicctest.simulator.vm.javacard import JavaCard
from uicctest.simulator.vm.lang import OUT_OF_BOUNDS

_RID_BYTES = 5


def read_aid(vm: JavaCard, array: ByteArray | None, offset: int, length: int) -> bytes:
    if not _RID_BYTES <= length <= 16:
        raise SYSTEM_EXCEPTION.error(SystemReason.ILLEGAL_VALUE)
    return vm.read(array, offset, length)


@AID.static(0, "void <init>(byte[], short, byte)")
def construct(
    vm: JavaCard, this: JavaObject, array: ByteArray | None, offset: int, length: int
) -> None:
    this.state = read_aid(vm, array, offset, length)


@AID.method(0, "boolean equals(Object)")
def equals(vm: JavaCard, this: JavaObject, other: JavaObject | None) -> bool:
    return other is not None and vm.accessible(other).cls.is_a(AID) and other.state == this.state


@AID.method(1, "boolean RIDEquals(AID)")
def rid_equals(vm: JavaCard, this: JavaObject, other: JavaObject | None) -> bool:
    return other is not None and vm.accessible(other).state[:_RID_BYTES] == this.state[:_RID_BYTES]


@AID.method(2, "boolean equals(byte[], short, byte)")
def equals_bytes(
    vm: JavaCard, this: JavaObject, array: ByteArray | None, offset: int, length: int
) -> bool:
    return array is not None and vm.read(array, offset, length) == this.state


@AID.method(3, "byte getBytes(byte[], short)")
def get_bytes(vm: JavaCard, this: JavaObject, array: ByteArray | None, offset: int) -> int:
    return vm.write(array, offset, this.state) - offset


@AID.method(4, "boolean partialEquals(byte[], short, byte)")
def partial_equals(
    vm: JavaCard, this: JavaObject, array: ByteArray | None, offset: int, length: int
) -> bool:
    return array is not None and this.state.startswith(vm.read(array, offset, length))


@AID.method(5, "byte getPartialBytes(short, byte[], short, byte)")
def get_partial_bytes(
    vm: JavaCard, this: JavaObject, start: int, array: ByteArray | None, offset: int, length: int
) -> int:
    if length < 0 or not 0 <= start <= len(this.state):
        raise OUT_OF_BOUNDS.error()
    return vm.write(array, offset, this.state[start:][: length or None]) - offset
