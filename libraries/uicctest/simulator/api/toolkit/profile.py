"""The methods of TerminalProfile and MEProfile."""

from __future__ import annotations

from uicctest.simulator.api.toolkit.binder import Body, body, runtime_of
from uicctest.simulator.toolkit.errors import Reason, ToolkitError
from uicctest.simulator.toolkit.terminal_profile import bits
from uicctest.simulator.vm.heap import ByteArray
from uicctest.simulator.vm.javacard import JavaCard


def _profile(vm: JavaCard) -> bytes:
    profile = runtime_of(vm).terminal_profile
    if profile is None:
        raise ToolkitError(Reason.TERMINAL_PROFILE_NOT_AVAILABLE)
    return profile


def _field(vm: JavaCard, highest: int, lowest: int) -> int:
    profile = _profile(vm)
    if not 0 <= lowest <= highest < lowest + 16:
        raise ToolkitError(Reason.BAD_INPUT_PARAMETER)
    return bits(profile, lowest, highest - lowest + 1)


def _check(vm: JavaCard, index: int) -> int:
    return _field(vm, index, index)


check_byte = Body("boolean check(byte)", _check)
check_short = Body("boolean check(short)", _check)
get_value = Body("short getValue(short, short)", _field)


@body("boolean check(byte[], short, short)")
def check_mask(vm: JavaCard, array: ByteArray, offset: int, length: int) -> bool:
    profile = _profile(vm)
    mask = int.from_bytes(vm.read(array, offset, length), "little")
    return bits(profile, 0, 8 * length) & mask == mask


@body("short copy(short, byte[], short, short)")
def copy(vm: JavaCard, start: int, array: ByteArray, offset: int, length: int) -> int:
    profile = _profile(vm)
    vm.check(array, offset, length)
    if start < 0:
        raise ToolkitError(Reason.BAD_INPUT_PARAMETER)
    return vm.write(array, offset, profile[start : start + length].ljust(length, b"\0"))
