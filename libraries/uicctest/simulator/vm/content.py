"""Loading, installing and deleting (JCRE chapter 11)."""

from __future__ import annotations

from collections.abc import Collection
from contextlib import suppress
from functools import lru_cache
from typing import Any

from uicctest.codec.cap import Cap, Component
from uicctest.codec.errors import CodecError
from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal
from uicctest.simulator.task import Task
from uicctest.simulator.vm.activation import Activation
from uicctest.simulator.vm.classes import JavaError, Method
from uicctest.simulator.vm.decoder import Code
from uicctest.simulator.vm.errors import VmFault
from uicctest.simulator.vm.framework import (
    AID,
    APPLET_EVENT,
    ISO_EXCEPTION,
    SYSTEM_EXCEPTION,
    SystemReason,
)
from uicctest.simulator.vm.heap import (
    AppletInstance,
    Clear,
    Context,
    Element,
    JavaObject,
    entry_point,
    global_array,
    make_array,
)
from uicctest.simulator.vm.linker import link
from uicctest.simulator.vm.memory import reachable
from uicctest.simulator.vm.numbers import to_byte
from uicctest.simulator.vm.package import Package
from uicctest.simulator.vm.program import Program
from uicctest.simulator.vm.runtime import Runtime, finish, log

_MAX_INSTALL_DATA = 127
_OUT_OF_MEMORY = (SystemReason.NO_RESOURCE, SystemReason.NO_TRANSIENT_SPACE)


class Content(Runtime):
    def __init__(self) -> None:
        super().__init__()
        self.packages: dict[bytes, Package] = {}
        self.applets: dict[bytes, AppletInstance] = {}
        self.deletion_requested = False
        self._channels: dict[int, AppletInstance] = {}
        self._being_installed: AppletInstance | None = None

    def load(self, block: bytes) -> Package:
        """Link a load file data block, and keep it."""
        try:
            package = Package(_read_program(bytes(block)), len(block))
            self._refuse_duplicate(package.aid)
            link(package, lambda aid: self.packages.get(aid) or self.api(aid))
        except CodecError as error:
            log.info("the load file is refused: %s", error)
            raise Refusal(Sw.WRONG_DATA, str(error)) from None
        except Refusal as refusal:
            log.info("the load file is refused: %s", refusal.reason)
            raise
        for index, initial in enumerate(package.program.statics.arrays):
            array = make_array(Element(Element.BOOLEAN + initial.type - 2), len(initial.values))
            array.data[:] = initial.values
            array.context = package
            package.static_references[index] = array
            package.size += array.size
        if package.size > self.free_persistent:
            raise Refusal(Sw.NOT_ENOUGH_MEMORY, f"{package.name} needs {package.size} bytes")
        self.free_persistent -= package.size
        self.packages[package.aid] = package
        return package

    def install(
        self,
        package_aid: bytes,
        module_aid: bytes,
        instance_aid: bytes,
        *,
        privileges: bytes = b"\0",
        parameters: bytes = b"",
        persistent_quota: int | None = None,
        transient_quota: int | None = None,
    ) -> AppletInstance:
        """Run an applet's install method. Unless it registers and returns, no applet is left."""
        package = self._package(package_aid)
        if module_aid not in package.applet_aids:
            reason = f"{package.name} has no applet {module_aid.hex().upper()}"
            raise Refusal(Sw.DATA_NOT_FOUND, reason)
        self._refuse_duplicate(instance_aid)
        values = (instance_aid, privileges, parameters)
        if len(values) + sum(map(len, values)) > _MAX_INSTALL_DATA:
            reason = f"an install method takes at most {_MAX_INSTALL_DATA} bytes"
            raise Refusal(Sw.WRONG_DATA, reason)
        data = b"".join(bytes((len(value),)) + value for value in values)
        array = global_array(len(data))
        array.data[:] = data
        aid_object = entry_point(AID, instance_aid, temporary=False)
        applet = self._being_installed = AppletInstance(instance_aid, package, aid_object)
        if persistent_quota is not None:
            applet.persistent_quota = persistent_quota
        if transient_quota is not None:
            applet.transient_quota = transient_quota
        method = package.method_at(package.program.cap.install_methods[module_aid])
        try:
            activation = Activation(applet, selected=True)
            finish(self._run(activation, method, [array, 0, to_byte(len(data))]))
            if not applet.registered:
                raise Refusal(Sw.WRONG_DATA, f"{applet} did not register")
        except BaseException as error:
            self._discard(applet)
            if isinstance(error, JavaError):
                reason = f"the install method of {applet} threw {error}"
                raise Refusal(_install_status(error), reason) from None
            raise
        finally:
            self._being_installed = None
        self._clear_on_deselect(package)
        return applet

    def register(self, this: JavaObject, aid: bytes | None) -> None:
        """Do `Applet.register`. The AID must be the one that INSTALL gave."""
        applet = self._being_installed
        if not applet or applet is not self.applet or applet.registered:
            raise SYSTEM_EXCEPTION.error(SystemReason.ILLEGAL_AID)
        if aid not in (None, applet.aid):
            raise SYSTEM_EXCEPTION.error(SystemReason.ILLEGAL_AID)
        applet.object = this
        self.applets[applet.aid] = applet

    def delete(self, aid: bytes) -> None:
        if aid not in self.applets:
            raise Refusal(Sw.DATA_NOT_FOUND, f"there is no applet {aid.hex().upper()}")
        self._remove([self.applets[aid]], None)

    def unload(self, aid: bytes, *, with_applets: bool = False) -> None:
        package = self._package(aid)
        applets = [applet for applet in self.applets.values() if applet.package is package]
        if applets and not with_applets:
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, f"{package.name} still has {applets[0]}")
        for other in self.packages.values():
            if any(need.aid == aid for need in other.program.cap.imports):
                raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, f"{other.name} imports {package.name}")
        self._remove(applets, package)

    def is_active(self, package: Context) -> bool:
        return any(applet.package is package for applet in self._channels.values())

    def _package(self, aid: bytes) -> Package:
        if aid not in self.packages:
            raise Refusal(Sw.DATA_NOT_FOUND, f"there is no package {aid.hex().upper()}")
        return self.packages[aid]

    def _refuse_duplicate(self, aid: bytes) -> None:
        if aid in self.packages or aid in self.applets or self.api(aid):
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, f"the AID {aid.hex().upper()} is in use")

    def _remove(self, applets: list[AppletInstance], package: Package | None) -> None:
        """Delete all or nothing, by the rules of JCRE 11.3.4."""
        for applet in applets:
            if self.is_active(applet.package) or any(
                applet in (live.entry, live.applet) for live in self._live
            ):
                raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, f"{applet} or its package is active")
        for applet in applets:
            if applet.object and applet.object.cls.is_a(APPLET_EVENT):
                with suppress(JavaError, VmFault):
                    activation = Activation(applet, selected=True)
                    finish(self._invoke(activation, APPLET_EVENT, "uninstall", ()))
        kept = self._reachable(applets, package)
        for instance in kept:
            if instance.owner in applets or (package and instance.context is package):
                reason = f"an object of {instance.owner or package} is referenced from outside"
                raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, reason)
        for applet in applets:
            del self.applets[applet.aid]
        if package:
            del self.packages[package.aid]
            self.free_persistent += package.size
        self._keep_only(kept)

    def _discard(self, applet: AppletInstance) -> None:
        self.applets.pop(applet.aid, None)
        for package in self.packages.values():
            package.static_references[:] = [
                None if value and value.owner is applet else value
                for value in package.static_references
            ]
        self._keep_only(self._reachable())

    def _reachable(
        self, without: Collection[AppletInstance] = (), without_package: Package | None = None
    ) -> set[JavaObject]:
        roots: list[object] = [a.object for a in self.applets.values() if a not in without]
        for package in self.packages.values():
            if package is not without_package:
                roots += package.static_references
        for live in self._live:
            roots += [word for frame in live.frames for word in (*frame.locals, *frame.stack)]
        return reachable(roots)

    def _keep_only(self, kept: set[JavaObject]) -> None:
        self._release(lambda instance: instance not in kept)
        self.deletion_requested = False

    def _run(self, activation: Activation, method: Method, arguments: list[Any]) -> Task[Any]:
        if self.deletion_requested:
            self._keep_only(self._reachable())
        return super()._run(activation, method, arguments)

    def _clear_on_deselect(self, package: Context) -> None:
        if not self.is_active(package):
            for array in self._transients:
                if array.context is package and array.clear is Clear.ON_DESELECT:
                    array.wipe()


@lru_cache(maxsize=32)
def _read_program(block: bytes) -> Program:
    cap = Cap.from_load_file(block)
    return Program(cap, Code(cap.components[Component.Method]))


def _install_status(error: JavaError) -> int:
    if error.cls.is_a(ISO_EXCEPTION) and 0x64 <= error.reason >> 8 & 0xFF <= 0x6F:
        return error.reason & 0xFFFF
    if error.cls is SYSTEM_EXCEPTION and error.reason in _OUT_OF_MEMORY:
        return Sw.NOT_ENOUGH_MEMORY
    return Sw.WRONG_DATA
