"""The ways in which any API method can be wrong.

Each is a task, as `ProactiveHandler.send` is, and the interpreter runs it like one.
"""

from __future__ import annotations

import os
import pickle
from collections.abc import Callable
from copy import copy
from dataclasses import dataclass, replace
from types import GeneratorType
from typing import Any, TypeAlias
from unittest import mock

from faults.mutant import Original
from uicctest.simulator.api.toolkit.binder import runtime_of
from uicctest.simulator.task import Task
from uicctest.simulator.toolkit.handlers import TlvList
from uicctest.simulator.vm.binding import NativeMethod
from uicctest.simulator.vm.classes import JavaClass, JavaError
from uicctest.simulator.vm.framework import CARD_RUNTIME_EXCEPTION, ISO_EXCEPTION
from uicctest.simulator.vm.heap import ByteArray, JavaArray
from uicctest.simulator.vm.javacard import JavaCard
from uicctest.simulator.vm.lang import NULL_POINTER, OUT_OF_BOUNDS
from uicctest.simulator.vm.numbers import to_byte, to_short


@dataclass(frozen=True, slots=True)
class Call:
    original: Original
    vm: JavaCard
    method: NativeMethod
    arguments: list[Any]

    def make(self) -> Task[Any]:
        result = self.original(self.vm, self.method, self.arguments)
        return (yield from result) if isinstance(result, GeneratorType) else result

    @property
    def arrays(self) -> list[JavaArray]:
        return [argument for argument in self.arguments if isinstance(argument, JavaArray)]

    @property
    def handler(self) -> TlvList:
        """The receiver's list, or an empty one while it is not available."""
        running = runtime_of(self.vm).running
        return (running and running.handlers.get(self.arguments[0].state)) or TlvList()


Kind: TypeAlias = Callable[[Call], Task[Any]]


def invert(value: int) -> int:
    return int(not value)


def next_byte(value: int) -> int:
    return to_byte(value + 1)


def next_short(value: int) -> int:
    return to_short(value + 1)


def flip(index: int, data: bytes) -> bytes:
    changed = bytearray(data)
    if changed:
        changed[index] ^= 1
    return bytes(changed)


def change_result(change: Callable[[Any], Any], call: Call) -> Task[Any]:
    return change((yield from call.make()))


def change_argument(place: int, change: Callable[[int], int], call: Call) -> Task[Any]:
    arguments = list(call.arguments)
    arguments[place] = change(arguments[place])
    return replace(call, arguments=arguments).make()


def misread(place: int, is_last: bool, call: Call) -> Task[Any]:
    """An offset follows the array and, for its last element, a length."""
    arguments = list(call.arguments)
    array, offset = arguments[place], arguments[place + 1]
    index = offset + arguments[place + 2] - 1 if is_last else offset
    if array is not None and 0 <= offset <= index < len(array.data):
        arguments[place] = misread_array = copy(array)
        misread_array.data = copy(array.data)
        misread_array.data[index] ^= 1
    return replace(call, arguments=arguments).make()


def change_output(change: Callable[[bytes], bytes], call: Call) -> Task[Any]:
    """The bounds are checked and the result is given as for the right bytes."""
    write = call.vm.write

    def write_wrongly(array: ByteArray | None, offset: int, data: bytes) -> int:
        room = len(call.vm.check(array, offset, len(data)).data) - offset
        write(array, offset, change(data)[:room])
        return offset + len(data)

    with mock.patch.object(call.vm, "write", write_wrongly):
        return (yield from call.make())


def skip_effect(call: Call) -> Task[Any]:
    """The applet gets the right result, output and exceptions, and the card stays as it was."""
    outcome = _rehearse(call)
    if outcome is None:
        return (yield from call.make())
    result, contents = outcome
    for array, content in zip(call.arrays, contents, strict=True):
        array.data[:] = content
    return result


def _rehearse(call: Call) -> tuple[Any, list[Any]] | None:
    """Make the call in a process of its own. Return None if it throws."""
    reading, writing = os.pipe()
    if not (child := os.fork()):
        try:
            result = 0  # of a command that would have gone to the terminal
            try:
                next(call.make())
            except StopIteration as stop:
                result = stop.value
            os.write(writing, pickle.dumps((result, [array.data for array in call.arrays])))
        finally:
            os._exit(0)
    os.close(writing)
    with os.fdopen(reading, "rb") as pipe:
        answer = pipe.read()
    os.waitpid(child, 0)
    return pickle.loads(answer) if answer else None


def lose_current_tlv(call: Call) -> Task[None]:
    yield from call.make()
    call.handler._selected = None


def keep_current_tlv(call: Call) -> Task[None]:
    selected = call.handler._selected
    yield from call.make()
    call.handler._selected = selected


def swallow(cls: JavaClass, call: Call) -> Task[Any]:
    try:
        return (yield from call.make())
    except JavaError as error:
        if not error.cls.is_a(cls):
            raise
    return 0 if call.method.narrow else None


def change_reason(call: Call) -> Task[Any]:
    try:
        return (yield from call.make())
    except JavaError as error:
        if not error.cls.is_a(CARD_RUNTIME_EXCEPTION):
            raise
        raise error.cls.error(error.reason + 1) from None


def change_class(call: Call) -> Task[Any]:
    try:
        return (yield from call.make())
    except JavaError as error:
        swapped: dict[JavaClass, JavaClass] = {
            NULL_POINTER: OUT_OF_BOUNDS,
            OUT_OF_BOUNDS: NULL_POINTER,
        }
        raise swapped.get(error.cls, ISO_EXCEPTION).error(error.reason) from None
