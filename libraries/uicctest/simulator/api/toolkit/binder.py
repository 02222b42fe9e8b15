"""Gives one of the toolkit APIs the method bodies that they share."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from inspect import isgeneratorfunction
from typing import Any

from uicctest.codec.frozen import frozen
from uicctest.simulator.task import Task
from uicctest.simulator.toolkit.errors import Reason, ToolkitError
from uicctest.simulator.toolkit.handlers import TlvList
from uicctest.simulator.toolkit.registry import Entry, Family
from uicctest.simulator.toolkit.runtime import ToolkitRuntime
from uicctest.simulator.toolkit.triggering import Activation, Handler
from uicctest.simulator.vm.binding import Native, NativeClass
from uicctest.simulator.vm.heap import JavaObject, entry_point
from uicctest.simulator.vm.javacard import JavaCard


@frozen
class Body:
    """A method's code. In place of `this` it takes a handler's list or an applet's entry."""

    signature: str
    function: Native


def body(signature: str) -> Callable[[Native], Body]:
    return lambda function: Body(signature, function)


def runtime_of(vm: JavaCard) -> ToolkitRuntime:
    return vm.service(ToolkitRuntime)


def activation_of(vm: JavaCard) -> Activation:
    """Return the running processToolkit call, outside which no system handler is available."""
    activation = runtime_of(vm).running
    if activation is None:
        raise ToolkitError(Reason.HANDLER_NOT_AVAILABLE)
    return activation


def _subject(vm: JavaCard, this: JavaObject) -> TlvList | Entry:
    """A system handler is one object, whose content is that of the running call."""
    state: Handler | TlvList | Entry = this.state
    return activation_of(vm).handler(state) if isinstance(state, Handler) else state


class Binder:
    """Binds bodies to an API's tokens, and throws their errors as its own ToolkitException."""

    def __init__(self, exception: NativeClass, codes: Mapping[Reason, int] | None = None) -> None:
        self._exception = exception
        self._codes = codes or {}

    def methods(self, cls: NativeClass, first_token: int, *bodies: Body) -> None:
        for token, method in enumerate(bodies, first_token):
            cls.method(token, method.signature)(self._with_this(method.function))

    def statics(self, cls: NativeClass, *bodies: Body) -> None:
        for token, method in enumerate(bodies):
            cls.static(token, method.signature)(self._translated(method.function))

    def system_handler(self, owner: NativeClass, cls: NativeClass, kind: Handler) -> None:
        """Declare `owner.getTheHandler()`, which returns the one instance of `cls`."""
        instance = entry_point(cls, kind, temporary=True)

        def get_the_handler(vm: JavaCard) -> JavaObject:
            activation_of(vm).handler(kind)
            return instance

        result = cls.name.rpartition(".")[2]
        self.statics(owner, Body(f"{result} getTheHandler()", get_the_handler))

    def _thrown(self, error: ToolkitError) -> Exception:
        return self._exception.error(self._codes.get(error.reason, int(error.reason)))

    def _translated(self, function: Native) -> Native:
        def call(*arguments: Any) -> Any:
            try:
                return function(*arguments)
            except ToolkitError as error:
                raise self._thrown(error) from None

        return call

    def _with_this(self, function: Native) -> Native:
        def call(vm: JavaCard, this: JavaObject, *arguments: Any) -> Any:
            return function(vm, _subject(vm, this), *arguments)

        def wait(*arguments: Any) -> Task[Any]:
            try:
                return (yield from call(*arguments))
            except ToolkitError as error:
                raise self._thrown(error) from None

        return wait if isgeneratorfunction(function) else self._translated(call)


def registry_object(
    vm: JavaCard, family: Family, cls: NativeClass, interface: NativeClass
) -> JavaObject:
    """Return the calling applet's ToolkitRegistry. It needs toolkit parameters of that family."""
    entry = runtime_of(vm).registry.get(vm.applet.aid) if vm.applet else None
    if entry is None or entry.family is not family:
        raise ToolkitError(Reason.REGISTRY_ERROR)
    if entry.registry_object is None:
        entry.registry_object = entry_point(cls, entry, temporary=False)
        entry.interface = interface
    return entry.registry_object
