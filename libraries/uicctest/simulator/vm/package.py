"""A package on the card: its classes, methods, static fields and resolved constants."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from typing import TypeVar

from uicctest.codec.cap.contents import ClassInfo, MethodHeader
from uicctest.simulator.vm.binding import OBJECT, NativeClass
from uicctest.simulator.vm.classes import JavaClass, Method
from uicctest.simulator.vm.errors import Unsupported, VmFault
from uicctest.simulator.vm.heap import Context, JavaObject
from uicctest.simulator.vm.program import Program

T = TypeVar("T")


class Constants(dict[int, T]):
    """The constant pool's entries of one kind, by index."""

    def __init__(self) -> None:
        self.unsupported: dict[int, Unsupported] = {}

    def __missing__(self, index: int) -> T:
        if index in self.unsupported:
            raise self.unsupported[index].with_traceback(None)
        raise VmFault(f"constant {index} is not of the kind that the bytecode needs")


class Package(Context):
    """A loaded package."""

    def __init__(self, program: Program, size: int) -> None:
        self.program = program
        self.aid = program.cap.aid
        self.version = program.cap.version
        self.applet_aids = program.cap.applet_aids
        self.size = size + len(program.statics.image)
        self.name = f"package {self.aid.hex().upper()}"
        self.static_references: list[JavaObject | None] = [None] * program.statics.reference_count
        self.static_image = bytearray(program.statics.image)
        self.classes_at: dict[int, LoadedClass] = {}
        self.classes: Constants[JavaClass] = Constants()
        self.instance_fields: Constants[int] = Constants()
        self.static_fields: Constants[tuple[Package, int]] = Constants()
        self.virtual_calls: Constants[tuple[Hashable, int]] = Constants()
        self.direct_calls: Constants[Method] = Constants()

    def __repr__(self) -> str:
        return self.name

    def method_at(self, offset: int) -> Bytecode:
        header = self.program.method_header(offset)
        return Bytecode(self, header, header.nargs, [0] * header.max_locals)

    def token(self, token: int) -> Hashable:
        """Return a virtual method's key. Those visible in a package alone count anew in each."""
        return (self, token) if token & 0x80 else token


@dataclass(frozen=True, slots=True, eq=False)
class Bytecode:
    """A method of a loaded package."""

    package: Package
    header: MethodHeader
    nargs: int
    blank_locals: list[int]


class LoadedClass(JavaClass):
    def __init__(
        self,
        package: Package,
        info: ClassInfo,
        superclass: JavaClass | None,
        interfaces: dict[JavaClass, bytes],
    ) -> None:
        name = f"class {info.offset:04X} of {package.name}"
        super().__init__(name, superclass or OBJECT, tuple(interfaces), superclass is None)
        self.first_field = len(self.blank_fields)
        self.blank_fields += [
            None if cell in info.reference_cells else 0 for cell in range(info.field_cells)
        ]
        self._methods: dict[Hashable, Method] = {}
        self._interface_tokens = interfaces
        if isinstance(superclass, LoadedClass):
            self._native: NativeClass = superclass._native
            self._methods |= superclass._methods
            self._interface_tokens = superclass._interface_tokens | interfaces
        else:
            self._native = superclass if isinstance(superclass, NativeClass) else OBJECT
        for token, offset in info.methods.items():
            self._methods[package.token(token)] = package.method_at(offset)

    def virtual(self, token: Hashable) -> Method:
        return self._methods.get(token) or self._native.virtual(token)

    def implementation(self, interface: JavaClass, token: int) -> Method:
        tokens = self._interface_tokens.get(interface, b"")
        if token < len(tokens):
            return self.virtual(tokens[token])
        # An API superclass implements the interface, and this class may override its method.
        inherited = self._native.implementation(interface, token)
        for virtual, method in self._native.tokens.items():
            if method.signature == inherited.signature:
                return self.virtual(virtual)
        return inherited
