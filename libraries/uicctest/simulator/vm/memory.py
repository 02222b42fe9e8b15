"""Allocation, transactions and checked access to arrays, as bytecodes and API methods need them."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from operator import setitem
from typing import Any, TypeVar

from uicctest.simulator.vm import limits
from uicctest.simulator.vm.activation import Activation, AnyObject
from uicctest.simulator.vm.binding import OBJECT
from uicctest.simulator.vm.classes import JavaClass
from uicctest.simulator.vm.framework import (
    SYSTEM_EXCEPTION,
    TRANSACTION_EXCEPTION,
    SystemReason,
    TransactionReason,
)
from uicctest.simulator.vm.heap import (
    AppletInstance,
    ByteArray,
    Clear,
    Element,
    JavaArray,
    JavaObject,
    make_array,
)
from uicctest.simulator.vm.lang import NEGATIVE_SIZE, OUT_OF_BOUNDS

AnyArray = TypeVar("AnyArray", bound=JavaArray)


class Transaction:
    """What it takes to undo the updates since `beginTransaction` (JCRE chapter 7)."""

    def __init__(self, capacity: int) -> None:
        self.undo: list[Callable[[], object]] = []
        self.created: set[JavaObject] = set()
        self.unused = capacity

    def save(self, container: Any, key: int | slice, size: int) -> None:
        if size > self.unused:
            raise TRANSACTION_EXCEPTION.error(TransactionReason.BUFFER_FULL)
        self.unused -= size
        self.undo.append(partial(setitem, container, key, container[key]))


class Memory:
    def __init__(self) -> None:
        self.running = Activation(None)
        self.transaction: Transaction | None = None
        self.free_persistent = limits.PERSISTENT_BYTES
        self.free_transient = limits.TRANSIENT_BYTES
        self.commit_capacity = limits.COMMIT_BYTES
        self.frees_at_reset = False
        self._unfreed: list[JavaObject] = []
        self._objects: list[JavaObject] = []
        self._transients: list[JavaArray] = []

    def new_object(self, cls: JavaClass, state: Any = None, *, size: int = 0) -> JavaObject:
        """Return an object that the running applet owns. `size` is what its state takes up."""
        instance = JavaObject(cls, state)
        instance.size += size
        return self._adopt(instance)

    def new_array(
        self,
        element: Element,
        length: int,
        component: JavaClass = OBJECT,
        clear: Clear = Clear.NEVER,
    ) -> JavaArray:
        # Making a long array is slow even where it is then refused.
        self.running.spend(max(length, 0) // 1024)
        if length < 0:
            raise NEGATIVE_SIZE.error()
        if clear is Clear.ON_DESELECT and self.running.context is not self.running.selected:
            raise SYSTEM_EXCEPTION.error(SystemReason.ILLEGAL_TRANSIENT)
        array = make_array(element, length, component)
        array.clear = clear
        self._adopt(array)
        if clear:
            self._transients.append(array)
        return array

    def new_bytes(self, content: int | bytes, clear: Clear = Clear.NEVER) -> ByteArray:
        """Return a byte array of the running applet, of that length or with that content."""
        length = content if isinstance(content, int) else len(content)
        array = self.new_array(Element.BYTE, length, clear=clear)
        assert isinstance(array, ByteArray)
        if not isinstance(content, int):
            array.data[:] = content
        return array

    def accessible(self, value: AnyObject | None) -> AnyObject:
        return self.running.accessible(value)

    def check(self, array: AnyArray | None, offset: int, length: int) -> AnyArray:
        """Return the array, if the running applet may use that range of it."""
        array = self.running.accessible(array)
        if offset < 0 or length < 0 or offset + length > len(array.data):
            raise OUT_OF_BOUNDS.error()
        return array

    def read(self, array: ByteArray | None, offset: int, length: int) -> bytes:
        return bytes(self.check(array, offset, length).data[offset : offset + length])

    def write(self, array: ByteArray | None, offset: int, data: bytes, atomic: bool = True) -> int:
        """Copy `data` into the array, and return the offset after it."""
        array = self.check(array, offset, len(data))
        end = offset + len(data)
        if atomic and self.transaction and data and not array.clear:
            self.transaction.save(array.data, slice(offset, end), len(data))
        array.data[offset:end] = data
        return end

    def on_abort(self, undo: Callable[[], object]) -> None:
        """Make a change to an API object's state part of the pending transaction, if any."""
        if self.transaction:
            self.transaction.undo.append(undo)

    def abort_transaction(self) -> None:
        transaction, self.transaction = self.transaction, None
        if transaction is None:
            return
        for undo in reversed(transaction.undo):
            undo()
        if transaction.created:
            # What still refers to an object made in the transaction becomes null (JCRE 7.6.3).
            holders = [each.data for each in self._transients if each.element is Element.REFERENCE]
            holders += [words for f in self.running.frames for words in (f.locals, f.stack)]
            for words in holders:
                words[:] = [None if word in transaction.created else word for word in words]
            # This is slow on a full card, so it counts toward the limit on API calls.
            self.running.calls -= (len(self._objects) + sum(map(len, holders))) // 32
            self._release(transaction.created.__contains__)

    def _adopt(self, instance: AnyObject) -> AnyObject:
        owner = instance.owner = self.running.applet
        instance.context = self.running.context
        persistent, transient = instance.footprint
        if transient > self.free_transient:
            raise SYSTEM_EXCEPTION.error(SystemReason.NO_TRANSIENT_SPACE, "the card's RAM is full")
        if owner and transient > owner.transient_quota:
            cause = "the volatile quota, C7, is used up"
            raise SYSTEM_EXCEPTION.error(SystemReason.NO_TRANSIENT_SPACE, cause)
        if persistent > self.free_persistent:
            raise SYSTEM_EXCEPTION.error(SystemReason.NO_RESOURCE, "the card's memory is full")
        if owner and persistent > owner.persistent_quota:
            cause = "the non-volatile quota, C8, is used up"
            raise SYSTEM_EXCEPTION.error(SystemReason.NO_RESOURCE, cause)
        self._credit(owner, -persistent, -transient)
        self._objects.append(instance)
        if self.transaction:
            self.transaction.created.add(instance)
        return instance

    def _release(self, is_garbage: Callable[[JavaObject], bool]) -> None:
        self._unfreed += filter(is_garbage, self._objects)
        if not self.frees_at_reset:
            self._free()
        self._objects = [each for each in self._objects if not is_garbage(each)]
        self._transients = [each for each in self._transients if not is_garbage(each)]

    def _free(self) -> None:
        while self._unfreed:
            instance = self._unfreed.pop()
            self._credit(instance.owner, *instance.footprint)

    def _credit(self, owner: AppletInstance | None, persistent: int, transient: int) -> None:
        self.free_persistent += persistent
        self.free_transient += transient
        if owner:
            owner.persistent_quota += persistent
            owner.transient_quota += transient


def reachable(roots: Iterable[object]) -> set[JavaObject]:
    """Return the objects that the roots lead to. An API object's state may have `references`."""
    found: set[JavaObject] = set()
    waiting = list(roots)
    while waiting:
        value = waiting.pop()
        if isinstance(value, JavaObject) and value not in found:
            found.add(value)
            waiting += value.fields
            waiting += getattr(value.state, "references", ())
            if isinstance(value, JavaArray) and value.element is Element.REFERENCE:
                waiting += value.data
    return found
