"""Objects and arrays, and who owns them (JCRE 6.1)."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import Any

from uicctest.simulator.vm.binding import OBJECT
from uicctest.simulator.vm.classes import JavaClass
from uicctest.simulator.vm.limits import OBJECT_HEADER_BYTES, PERSISTENT_BYTES, TRANSIENT_BYTES


class Element(IntEnum):
    """Array types, as `newarray` and `checkcast` code them."""

    BOOLEAN = 10
    BYTE = 11
    SHORT = 12
    INT = 13
    REFERENCE = 14


ELEMENT_BYTES = dict(zip(Element, (1, 1, 2, 4, 2), strict=True))


class Clear(IntEnum):
    """When an array's content is lost, as `JCSystem.isTransient` codes it."""

    NEVER = 0
    ON_RESET = 1
    ON_DESELECT = 2


class Context:
    """What the firewall keeps apart: a loaded package with its applets (JCRE 6.1.2)."""


class JavaObject:
    """An instance. The runtime owns it while `context` is None; `state` is an API class's own."""

    __slots__ = ("cls", "context", "fields", "owner", "shared", "size", "state", "temporary")

    def __init__(self, cls: JavaClass, state: Any = None) -> None:
        self.cls = cls
        self.state = state
        self.fields = cls.blank_fields.copy()
        self.size = OBJECT_HEADER_BYTES + 2 * len(self.fields)
        self.owner: AppletInstance | None = None
        self.context: Context | None = None
        # Open to every context: an entry point object or a global array.
        self.shared = False
        # No field or array may hold it (JCRE 6.2.1, 6.2.2).
        self.temporary = False

    def __repr__(self) -> str:
        return f"<a {self.cls.name}>"

    @property
    def footprint(self) -> tuple[int, int]:
        """The bytes of persistent and of transient memory that it takes up."""
        return self.size, 0


class JavaArray(JavaObject):
    """An array. `component` is the class of the elements, when they are references."""

    __slots__ = ("clear", "component", "data", "element")

    def __init__(self, element: Element, length: int, component: JavaClass = OBJECT) -> None:
        super().__init__(OBJECT)
        self.element = element
        self.component = component
        self.clear = Clear.NEVER
        self.data: Any = self._blank(length)

    @property
    def footprint(self) -> tuple[int, int]:
        content = len(self.data) * ELEMENT_BYTES[self.element]
        return (self.size, content) if self.clear else (self.size + content, 0)

    def wipe(self) -> None:
        self.data[:] = self._blank(len(self.data))

    def _blank(self, length: int) -> Any:
        return [None if self.element is Element.REFERENCE else 0] * length


class ByteArray(JavaArray):
    """A byte or boolean array. It holds its bytes unsigned."""

    __slots__ = ()
    data: bytearray

    def _blank(self, length: int) -> bytearray:
        return bytearray(length)


@dataclass(eq=False, slots=True)
class AppletInstance:
    """An applet, from the start of its installation. It has an `object` once it has registered."""

    aid: bytes
    package: Context
    aid_object: JavaObject
    # What is left of the memory quotas that INSTALL gave it.
    persistent_quota: int = PERSISTENT_BYTES
    transient_quota: int = TRANSIENT_BYTES
    object: JavaObject | None = None

    @property
    def registered(self) -> bool:
        return self.object is not None

    def __repr__(self) -> str:
        return f"applet {self.aid.hex().upper()}"


def make_array(element: Element, length: int, component: JavaClass = OBJECT) -> JavaArray:
    return (ByteArray if element <= Element.BYTE else JavaArray)(element, length, component)


def entry_point(cls: JavaClass, state: Any = None, *, temporary: bool) -> JavaObject:
    """Return an object of the runtime whose methods every applet may call (JCRE 6.2.1)."""
    instance = JavaObject(cls, state)
    instance.shared, instance.temporary = True, temporary
    return instance


def global_array(length: int) -> ByteArray:
    """Return a buffer of the runtime that every applet may use and none may keep (JCRE 6.2.2)."""
    array = ByteArray(Element.BYTE, length)
    array.shared = array.temporary = True
    array.clear = Clear.ON_RESET
    return array
