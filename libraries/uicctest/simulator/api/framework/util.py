"""Util."""

from __future__ import annotations

from uicctest.simulator.vm.framework import UTIL
from uicctest.simulator.vm.heap import ByteArray
from uicctest.simulator.vm.javacard import JavaCard

Bytes = ByteArray | None
_SIGNED_ORDER = bytes(value ^ 0x80 for value in range(256))


@UTIL.static(0, "byte arrayCompare(byte[], short, byte[], short, short)")
def array_compare(vm: JavaCard, one: Bytes, start: int, other: Bytes, at: int, length: int) -> int:
    vm.accessible(other)
    left, right = vm.read(one, start, length), vm.read(other, at, length)
    if left == right:
        return 0
    # Java's bytes are signed.
    return -1 if left.translate(_SIGNED_ORDER) < right.translate(_SIGNED_ORDER) else 1


@UTIL.static(1, "short arrayCopy(byte[], short, byte[], short, short)")
def array_copy(vm: JavaCard, source: Bytes, start: int, target: Bytes, at: int, length: int) -> int:
    vm.accessible(target)
    return vm.write(target, at, vm.read(source, start, length))


@UTIL.static(2, "short arrayCopyNonAtomic(byte[], short, byte[], short, short)")
def array_copy_non_atomic(
    vm: JavaCard, source: Bytes, start: int, target: Bytes, at: int, length: int
) -> int:
    vm.accessible(target)
    return vm.write(target, at, vm.read(source, start, length), atomic=False)


@UTIL.static(3, "short arrayFillNonAtomic(byte[], short, short, byte)")
def array_fill_non_atomic(vm: JavaCard, array: Bytes, offset: int, length: int, value: int) -> int:
    vm.check(array, offset, length)
    return vm.write(array, offset, bytes((value & 0xFF,)) * length, atomic=False)


@UTIL.static(4, "short getShort(byte[], short)")
def get_short(vm: JavaCard, array: Bytes, offset: int) -> int:
    return int.from_bytes(vm.read(array, offset, 2))


@UTIL.static(5, "short makeShort(byte, byte)")
def make_short(vm: JavaCard, high: int, low: int) -> int:
    return high << 8 | low & 0xFF


@UTIL.static(6, "short setShort(byte[], short, short)")
def set_short(vm: JavaCard, array: Bytes, offset: int, value: int) -> int:
    return vm.write(array, offset, (value & 0xFFFF).to_bytes(2))


@UTIL.static(7, "short arrayFill(byte[], short, short, byte)")
def array_fill(vm: JavaCard, array: Bytes, offset: int, length: int, value: int) -> int:
    vm.check(array, offset, length)
    return vm.write(array, offset, bytes((value & 0xFF,)) * length)
