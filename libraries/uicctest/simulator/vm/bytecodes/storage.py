"""Bytecodes that read and write arrays and fields, behind the firewall (JCRE 6.2.8)."""

from __future__ import annotations

from typing import Any

from uicctest.simulator.vm.bytecodes import Stack
from uicctest.simulator.vm.frame import Frame
from uicctest.simulator.vm.heap import ELEMENT_BYTES, Clear, Element, JavaArray, JavaObject
from uicctest.simulator.vm.lang import ARRAY_STORE, OUT_OF_BOUNDS, SECURITY
from uicctest.simulator.vm.numbers import to_byte

_ON_DESELECT = Clear.ON_DESELECT
_BYTE, _INT, _REFERENCE = Element.BYTE, Element.INT, Element.REFERENCE


def _pop_value(stack: Stack, kind: Element) -> Any:
    if kind is _INT:
        stack.pop()
    value = stack.pop()
    if kind is _REFERENCE:
        if value is not None and value.temporary:
            raise SECURITY.error()
        return value
    return to_byte(value) if kind is _BYTE else value + 0


def _element(frame: Frame, array: JavaArray | None, index: int, kind: Element) -> JavaArray:
    running = frame.running
    if array is None or array.context is not running.context or array.clear is _ON_DESELECT:
        array = running.accessible(array)
    if array.element is not kind and (kind is not _BYTE or array.element > _BYTE):
        raise TypeError("the array is of another type")
    if not 0 <= index < len(array.data):
        raise OUT_OF_BOUNDS.error()
    return array


def load_element(frame: Frame, stack: Stack, kind: Element) -> None:
    index = stack.pop()
    value = _element(frame, stack[-1], index, kind).data[index]
    stack[-1] = value - 256 if kind is _BYTE and value > 127 else value
    if kind is _INT:
        stack.append(0)


def store_element(frame: Frame, stack: Stack, kind: Element) -> None:
    value = stack.pop() & 0xFF if kind is _BYTE else _pop_value(stack, kind)
    index = stack.pop()
    array = _element(frame, stack.pop(), index, kind)
    if kind is _REFERENCE and value is not None and not value.cls.is_a(array.component):
        raise ARRAY_STORE.error()
    if frame.vm.transaction and not array.clear:
        frame.vm.transaction.save(array.data, index, ELEMENT_BYTES[kind])
    array.data[index] = value


def array_length(frame: Frame, stack: Stack, _: None) -> None:
    stack[-1] = len(frame.running.accessible(stack[-1]).data)


def _fields(frame: Frame, instance: JavaObject | None) -> list[Any]:
    if instance is None or instance.context is not frame.running.context:
        instance = frame.running.accessible(instance)
    return instance.fields


def get_field(frame: Frame, stack: Stack, operand: tuple[int, Element, bool]) -> None:
    index, kind, of_this = operand
    fields = _fields(frame, frame.locals[0] if of_this else stack.pop())
    stack.append(fields[frame.package.instance_fields[index]])
    if kind is _INT:
        stack.append(0)


def put_field(frame: Frame, stack: Stack, operand: tuple[int, Element, bool]) -> None:
    index, kind, of_this = operand
    value = _pop_value(stack, kind)
    fields = _fields(frame, frame.locals[0] if of_this else stack.pop())
    cell = frame.package.instance_fields[index]
    if frame.vm.transaction:
        frame.vm.transaction.save(fields, cell, ELEMENT_BYTES[kind])
    fields[cell] = value


def get_static(frame: Frame, stack: Stack, operand: tuple[int, Element]) -> None:
    index, kind = operand
    home, offset = frame.package.static_fields[index]
    if kind is _REFERENCE:
        stack.append(home.static_references[offset >> 1])
        return
    coded = home.static_image[offset : offset + ELEMENT_BYTES[kind]]
    stack.append(int.from_bytes(coded, signed=True))
    if kind is _INT:
        stack.append(0)


def put_static(frame: Frame, stack: Stack, operand: tuple[int, Element]) -> None:
    index, kind = operand
    home, offset = frame.package.static_fields[index]
    value, size = _pop_value(stack, kind), ELEMENT_BYTES[kind]
    container: Any = home.static_references
    key: int | slice = offset >> 1
    if kind is not _REFERENCE:
        container, key = home.static_image, slice(offset, offset + size)
        value = value.to_bytes(size, signed=True)
    if frame.vm.transaction:
        frame.vm.transaction.save(container, key, size)
    container[key] = value
