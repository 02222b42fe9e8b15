"""Starting, suspending and ending invocations, and the API that they can reach."""

from __future__ import annotations

import logging
from collections.abc import Callable
from typing import Any, TypeVar

from uicctest.simulator.task import Task
from uicctest.simulator.vm import interpreter
from uicctest.simulator.vm.activation import Activation
from uicctest.simulator.vm.binding import NativeClass, NativePackage
from uicctest.simulator.vm.classes import JavaError, Method
from uicctest.simulator.vm.crashes import IsStatus
from uicctest.simulator.vm.errors import VmFault
from uicctest.simulator.vm.frame import Machine
from uicctest.simulator.vm.framework import APPLET
from uicctest.simulator.vm.heap import AppletInstance, JavaObject

T = TypeVar("T")
log = logging.getLogger("uicctest.simulator")


class Runtime(Machine):
    def __init__(self) -> None:
        super().__init__()
        self._apis: dict[bytes, NativePackage] = {}
        self._late_apis: dict[bytes, Callable[[], NativePackage]] = {}
        self._services: dict[type, Any] = {}
        self._live: list[Activation] = []

    def add_api(self, package: NativePackage) -> None:
        self._apis[package.aid] = package
        # A native that was replaced beforehand stays replaced.
        for name, function in package.natives.items():
            self.natives.setdefault(name, function)

    def add_late_api(self, aid: bytes, load: Callable[[], NativePackage]) -> None:
        """Offer a package that is not imported into Python until a CAP file asks for it."""
        self._late_apis[aid] = load

    def remove_api(self, aid: bytes) -> None:
        self._apis.pop(aid, None)
        self._late_apis.pop(aid, None)

    def api(self, aid: bytes) -> NativePackage | None:
        if aid in self._late_apis:
            self.add_api(self._late_apis.pop(aid)())
        return self._apis.get(aid)

    def api_aids(self) -> list[bytes]:
        return sorted({*self._apis, *self._late_apis})

    def provide(self, service: object) -> None:
        """Make a part of the card available to API methods, by its class."""
        self._services[type(service)] = service

    def service(self, kind: type[T]) -> T:
        """Return the part that was provided. An API's own state is made on first use."""
        if kind not in self._services:
            self._services[kind] = kind()
        service: T = self._services[kind]
        return service

    @property
    def applet(self) -> AppletInstance | None:
        """The active applet: the owner of the object whose method is running."""
        return self.running.applet

    @property
    def entry_applet(self) -> AppletInstance | None:
        """The applet that the running invocation began in."""
        return self.running.entry

    def invoke(
        self,
        applet: AppletInstance,
        declarer: NativeClass,
        name: str,
        *arguments: Any,
        target: JavaObject | None = None,
        is_status: IsStatus | None = None,
    ) -> Task[Any]:
        """Run a method that the API declares, on the applet's object or on `target`.

        An exception that the applet does not catch is raised as `JavaError`, and is logged as a
        crash. `is_status` says which ISOExceptions are status words instead.
        """
        activation = Activation(applet)
        activation.is_status = is_status
        return self._invoke(activation, declarer, name, arguments, target)

    def call(
        self,
        applet: AppletInstance,
        declarer: NativeClass,
        name: str,
        *arguments: Any,
        target: JavaObject | None = None,
    ) -> Any:
        """Like `invoke`, where the applet cannot wait for the terminal."""
        return finish(self.invoke(applet, declarer, name, *arguments, target=target))

    def shareable(
        self, server: AppletInstance, client: JavaObject | None, parameter: int
    ) -> JavaObject | None:
        """Ask an applet for its shareable object, as the runtime. Failing, it has none."""
        try:
            found = self.call(server, APPLET, "getShareableInterfaceObject", client, parameter)
        except JavaError:
            return None
        return found if isinstance(found, JavaObject) else None

    def _invoke(
        self,
        activation: Activation,
        declarer: NativeClass,
        name: str,
        arguments: tuple[Any, ...],
        target: JavaObject | None = None,
    ) -> Task[Any]:
        this = target or (activation.entry.object if activation.entry else None)
        if this is None:
            raise VmFault(f"{activation.entry} has not registered")
        activation.method, token = name, declarer.token_of(name)
        cls = this.cls
        method = (
            cls.implementation(declarer, token) if declarer.is_interface else cls.virtual(token)
        )
        return (yield from self._run(activation, method, [this, *arguments]))

    def _run(self, activation: Activation, method: Method, arguments: list[Any]) -> Task[Any]:
        task = interpreter.call(self, method, arguments)
        self._live.append(activation)
        response: Any = None
        try:
            while True:
                outer = self.running, self.transaction
                self.running, self.transaction = activation, None
                try:
                    command = task.send(response)
                except StopIteration as end:
                    return end.value[0] if end.value else None
                except (JavaError, VmFault) as error:
                    _log_ending(activation, error)
                    raise
                finally:
                    # No transaction outlives a return (JCRE 7.6.2) or a wait (TS 102 241 6.4).
                    self.abort_transaction()
                    self.running, self.transaction = outer
                response = yield command
                activation.refill()
        finally:
            task.close()
            if activation in self._live:
                self._live.remove(activation)


def _log_ending(activation: Activation, error: JavaError | VmFault) -> None:
    if isinstance(error, VmFault):
        log.info("%s", error.reason)
    if activation.entry:
        activation.trail.report(activation.entry, activation.method, error, activation.is_status)


def finish(task: Task[T]) -> T:
    """Run a task to its end, where nothing may wait for the terminal."""
    try:
        next(task)
    except StopIteration as end:
        result: T = end.value
        return result
    task.close()
    raise VmFault("an applet sent a proactive command where it cannot wait for the terminal")
