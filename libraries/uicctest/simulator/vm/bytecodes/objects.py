"""Bytecodes that make, test, throw and call objects, behind the firewall (JCRE 6.2.8)."""

from __future__ import annotations

from uicctest.simulator.vm.binding import NativeMethod
from uicctest.simulator.vm.bytecodes import Call, Stack
from uicctest.simulator.vm.classes import JavaError
from uicctest.simulator.vm.frame import Frame
from uicctest.simulator.vm.framework import SHAREABLE
from uicctest.simulator.vm.heap import Element, JavaArray, JavaObject
from uicctest.simulator.vm.lang import CLASS_CAST, NULL_POINTER, SECURITY, THROWABLE


def new(frame: Frame, stack: Stack, index: int) -> None:
    cls = frame.package.classes[index]
    if cls.is_interface:
        raise TypeError("an interface has no instances")
    stack.append(frame.vm.new_object(cls))


def new_array(frame: Frame, stack: Stack, element: Element) -> None:
    stack[-1] = frame.vm.new_array(element, stack[-1])


def new_reference_array(frame: Frame, stack: Stack, index: int) -> None:
    stack[-1] = frame.vm.new_array(Element.REFERENCE, stack[-1], frame.package.classes[index])


def throw(frame: Frame, stack: Stack, _: None) -> None:
    instance = frame.running.accessible(stack.pop())
    if not instance.cls.is_a(THROWABLE):
        raise TypeError("what is thrown is no Throwable")
    raise JavaError(instance.cls, instance.state or 0, instance)


def _is_instance(frame: Frame, value: JavaObject, element: int, index: int) -> bool:
    if element:
        frame.running.accessible(value)
        return (
            isinstance(value, JavaArray)
            and value.element == element
            and (element != Element.REFERENCE or value.component.is_a(frame.package.classes[index]))
        )
    cls = frame.package.classes[index]
    if not (cls.is_interface and cls.is_a(SHAREABLE) and value.cls.is_a(SHAREABLE)):
        frame.running.accessible(value)
    return value.cls.is_a(cls)


def check_cast(frame: Frame, stack: Stack, operand: tuple[int, int]) -> None:
    if stack[-1] is not None and not _is_instance(frame, stack[-1], *operand):
        raise CLASS_CAST.error()


def instance_of(frame: Frame, stack: Stack, operand: tuple[int, int]) -> None:
    stack[-1] = int(stack[-1] is not None and _is_instance(frame, stack[-1], *operand))


def invoke_static(frame: Frame, stack: Stack, index: int) -> Call:
    method = frame.package.direct_calls[index]
    if isinstance(method, NativeMethod) and method.has_this:
        raise TypeError("the method is not static")
    return method, None


def invoke_special(frame: Frame, stack: Stack, index: int) -> Call:
    method = frame.package.direct_calls[index]
    this = stack[-method.nargs]
    if this is None:
        raise NULL_POINTER.error()
    if isinstance(method, NativeMethod) and (this.shared or not this.cls.is_a(method.owner)):
        raise TypeError("the object is not of the constructor's or method's class")
    return method, None


def invoke_virtual(frame: Frame, stack: Stack, index: int) -> Call:
    token, nargs = frame.package.virtual_calls[index]
    this = stack[-nargs]
    if this is None or this.context is not frame.running.context:
        frame.running.accessible(this)
    method = this.cls.virtual(token)
    if method.nargs != nargs:
        raise TypeError("the object is of another class")
    return method, this.owner


def invoke_interface(frame: Frame, stack: Stack, operand: tuple[int, int, int]) -> Call:
    nargs, index, token = operand
    interface, this = frame.package.classes[index], stack[-nargs]
    if this is None:
        raise NULL_POINTER.error()
    if (
        this.context is not frame.running.context
        and not this.shared
        and not (interface.is_a(SHAREABLE) and frame.vm.may_serve(this.owner))
    ):
        raise SECURITY.error()
    method = this.cls.implementation(interface, token)
    if method.nargs != nargs:
        raise TypeError("the method takes other arguments")
    return method, this.owner
