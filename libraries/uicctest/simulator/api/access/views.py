"""An applet's place in the file system, and the methods that FileView and SIMView share.

Array arguments are checked first, so that a call with a bad one changes nothing.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from uicctest.codec.frozen import frozen
from uicctest.simulator.files import AccessDomain, File, FileSystem, Origin, contents
from uicctest.simulator.files.problems import FileRefusal, Problem
from uicctest.simulator.files.rights import Rights
from uicctest.simulator.files.selection import Selection
from uicctest.simulator.vm.binding import Native, NativeClass
from uicctest.simulator.vm.heap import AppletInstance, ByteArray, Clear, JavaObject
from uicctest.simulator.vm.javacard import JavaCard


class View(Selection):
    """The file context of a view. A transient one lasts until the VM clears its `marker`."""

    def __init__(
        self,
        vm: JavaCard,
        applet: AppletInstance,
        domain: AccessDomain,
        adf: File | None = None,
        marker: ByteArray | None = None,
    ) -> None:
        files = vm.service(FileSystem)
        super().__init__(files, Rights(files.pins, domain), Origin.APPLET, adf, sees_mf=not adf)
        self.references = (marker,)  # for the VM's object deletion
        self.unlisted_tags: list[int] | None = None
        self._vm, self._applet, self._marker = vm, applet, marker
        self._transaction: object = None

    def holds(self, file: File) -> bool:
        is_installed = self._vm.applets.get(self._applet.aid) is self._applet
        return is_installed and not self._is_cleared() and super().holds(file)

    def enter(self) -> View:
        """Bring the context up to date before a method uses it (TS 102 241 5.1)."""
        if self._marker and self._marker.clear is Clear.ON_DESELECT:
            self._vm.accessible(self._marker)
        if self._marker and self._is_cleared():
            self.rewind()
            self._marker.data[0] = 1
        return self

    def abort_transfer(self) -> None:
        super().abort_transfer()
        self.unlisted_tags = None

    def join_transaction(self) -> None:
        """Files are persistent, so an aborted transaction undoes changes to them (JCRE 7.5)."""
        if self._vm.transaction and self._vm.transaction is not self._transaction:
            self._transaction = self._vm.transaction
            self._vm.on_abort(self.store.checkpoint())

    def _is_cleared(self) -> bool:
        return self._marker is not None and not self._marker.data[0]


@frozen
class Binder:
    """Binds functions that take a `View` for `this`, and throws their problems as an API's own."""

    interface: NativeClass
    view_of: Callable[[JavaCard, JavaObject], View]
    thrown: Callable[[JavaCard, Problem], Exception]

    def method(
        self, token: int, signature: str, *, writes: bool = False
    ) -> Callable[[Native], Native]:
        def bind(function: Native) -> Native:
            @self.interface.method(token, signature)
            def call(vm: JavaCard, this: JavaObject, *arguments: Any) -> Any:
                view = self.view_of(vm, this)
                if writes:
                    view.join_transaction()
                try:
                    return function(vm, view, *arguments)
                except FileRefusal as refusal:
                    raise self.thrown(vm, refusal.problem) from None

            return function

        return bind


def copy_description(
    vm: JavaCard, describe: Callable[[], bytes], array: ByteArray | None, offset: int, length: int
) -> int:
    vm.check(array, offset, length)
    return vm.write(array, offset, describe()[:length]) - offset


def read_binary(
    vm: JavaCard, view: View, position: int, array: ByteArray | None, offset: int, length: int
) -> int:
    vm.check(array, offset, length)
    return vm.write(array, offset, contents.read_binary(view, position, length))


def update_binary(
    vm: JavaCard, view: View, position: int, array: ByteArray | None, offset: int, length: int
) -> None:
    contents.update_binary(view, position, vm.read(array, offset, length))


def read_record(
    vm: JavaCard,
    view: View,
    number: int,
    mode: int,
    position: int,
    array: ByteArray | None,
    offset: int,
    length: int,
) -> int:
    vm.check(array, offset, length)
    return vm.write(array, offset, contents.read_record(view, number, mode, position, length))


def update_record(
    vm: JavaCard,
    view: View,
    number: int,
    mode: int,
    position: int,
    array: ByteArray | None,
    offset: int,
    length: int,
) -> None:
    contents.update_record(view, number, mode, position, vm.read(array, offset, length))


def increase(
    vm: JavaCard,
    view: View,
    increment: bytes,
    open_file: Callable[[View], File],
    array: ByteArray | None,
    offset: int,
) -> int:
    vm.check(array, offset, 0)
    vm.check(array, offset, open_file(view).body.record_length)
    return vm.write(array, offset, contents.increase(view, increment)) - offset
