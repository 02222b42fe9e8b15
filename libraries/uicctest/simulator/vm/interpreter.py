"""Running methods. Each is a generator, so that an API method can suspend all its callers."""

from __future__ import annotations

from types import GeneratorType
from typing import Any

from uicctest.codec.cap.contents import Handler
from uicctest.simulator.task import Task
from uicctest.simulator.vm import limits
from uicctest.simulator.vm.binding import NARROW, NativeMethod
from uicctest.simulator.vm.classes import JavaError, Method
from uicctest.simulator.vm.decoder import LOAD, PUSH, RETURN, STORE
from uicctest.simulator.vm.errors import Unsupported, VmFault
from uicctest.simulator.vm.frame import Frame, Machine
from uicctest.simulator.vm.heap import AppletInstance, Element, JavaArray, JavaObject, entry_point
from uicctest.simulator.vm.package import Bytecode, Package

# The card has no verifier: Python's own checks stop code that confuses types or leaves its frame.
_ILL_FORMED = (TypeError, AttributeError, LookupError, ValueError, OverflowError)


def call_as(
    vm: Machine, applet: AppletInstance, method: Method, arguments: list[Any]
) -> Task[list[Any]]:
    """Run a method with another applet active, in its context (JCRE 6.2.7)."""
    running = vm.running
    before = running.applet, running.context, running.previous
    if applet.package is not running.context:
        running.previous = running.applet
    running.applet, running.context = applet, applet.package
    try:
        return (yield from call(vm, method, arguments))
    finally:
        running.applet, running.context, running.previous = before


def call(vm: Machine, method: Method, arguments: list[Any]) -> Task[list[Any]]:
    """Run a method on the words of its arguments, and return the words of its result."""
    if len(arguments) != method.nargs:
        raise VmFault(f"{vm.running.applet} has a method that takes other arguments than it should")
    if isinstance(method, Bytecode):
        return (yield from _run(vm, method, arguments))
    assert isinstance(method, NativeMethod)
    result = _call_native(vm, method, arguments)
    if type(result) is GeneratorType:
        result = yield from result
    return _words(method, result)


def _run(vm: Machine, method: Bytecode, variables: list[Any]) -> Task[list[Any]]:
    package, running = method.package, vm.running
    if method.header.is_abstract:
        raise VmFault(f"an abstract method of {package.name} was called")
    if len(running.frames) >= limits.CALL_DEPTH:
        raise VmFault(f"{running.entry} nested more than {limits.CALL_DEPTH} calls")
    variables += method.blank_locals
    frame = Frame(vm, package, variables)
    code, stack, at = package.program.code, frame.stack, method.header.start
    running.frames.append(frame)
    native = ""
    try:
        while True:
            try:
                try:
                    for _ in running.bytecodes:
                        operation, operand, following = code[at]
                        if operation is LOAD:
                            stack.append(variables[operand])
                        elif operation is PUSH:
                            stack.append(operand)
                        elif operation is STORE:
                            variables[operand] = stack.pop()
                        elif operation is RETURN:
                            return [stack[word] for word in range(-operand, 0)] if operand else []
                        elif (outcome := operation(frame, stack, operand)) is not None:
                            if type(outcome) is not int:
                                break
                            following = outcome
                        at = following
                    else:
                        raise VmFault(
                            f"{running.entry} ran more than {limits.BYTECODES} bytecodes in one go"
                        )
                    callee, owner = outcome
                    first = len(stack) - callee.nargs
                    if first < 0:
                        raise IndexError("the stack lacks the arguments")
                except _ILL_FORMED as error:
                    reason = f"corrupt bytecode at {at:04X} in {package.name}: {error}"
                    raise VmFault(reason) from error
                arguments = stack[first:]
                del stack[first:]
                if owner is not None and owner is not running.applet:
                    stack += yield from call_as(vm, owner, callee, arguments)
                elif type(callee) is Bytecode:
                    stack += yield from _run(vm, callee, arguments)
                else:
                    native = callee.name
                    result = _call_native(vm, callee, arguments)
                    if type(result) is GeneratorType:
                        result = yield from result
                    stack += _words(callee, result)
                    native = ""
                at = following
            except JavaError as error:
                # Throwing costs as much as many bytecodes.
                running.spend(1)
                running.trail.note(error, len(running.frames), package, at, native)
                handler = _handler(package, at, error)
                at, native = handler.target, ""
                stack[:] = [error.instance or entry_point(error.cls, error.reason, temporary=True)]
                # An applet may throw an object of its own anew, from anywhere.
                is_same_throw = stack[0].temporary or not handler.catch_index
                running.trail.rethrowable = stack[0] if is_same_throw else None
    except VmFault as fault:
        running.trail.note(fault, len(running.frames), package, at, native)
        raise
    finally:
        running.frames.pop()


def _handler(package: Package, at: int, error: JavaError) -> Handler:
    for handler in package.program.handlers:
        if at in handler.active and (
            not handler.catch_index or error.cls.is_a(package.classes[handler.catch_index])
        ):
            return handler
    raise error


def _call_native(vm: Machine, method: NativeMethod, arguments: list[Any]) -> Any:
    function = vm.natives.get(method.name)
    if function is None:
        raise Unsupported(method.name)
    vm.running.spend(1)
    if method.has_int:
        words = iter(arguments)
        arguments = [
            (next(words), next(words))[0] if name == "int" else next(words) for name in method.types
        ]
    try:
        return function(vm, *arguments)
    except _ILL_FORMED as error:
        # With proper arguments the fault is the simulator's, and must not pass for the applet's.
        if all(map(_is_proper, method.types, arguments)):
            raise
        raise VmFault(f"corrupt bytecode gave {method.name} wrong arguments") from error


def _words(method: NativeMethod, result: Any) -> list[Any]:
    if method.narrow:
        return [method.narrow(result), 0][: method.returns]
    return [result] * method.returns


def _is_proper(type_name: str, value: object) -> bool:
    if type_name in NARROW:
        return isinstance(value, int) and NARROW[type_name](value) == value
    if not isinstance(value, JavaObject):
        return value is None and type_name != "this"
    if type_name == "this":
        return value.shared or value.state is not None
    if type_name.endswith("[]"):
        element = Element.__members__.get(type_name[:-2].upper(), Element.REFERENCE)
        return isinstance(value, JavaArray) and value.element is element
    return any(cls.name.endswith(f".{type_name}") for cls in value.cls.ancestors)
