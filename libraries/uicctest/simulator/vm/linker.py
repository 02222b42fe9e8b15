"""Linking a package to those it imports, by AID, version and token (JCVM 4.3, 6.7)."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TypeAlias, TypeVar

from uicctest.codec.cap import PackageId
from uicctest.codec.cap.constant_pool import Constant
from uicctest.codec.cap.contents import ClassExport, ClassInfo
from uicctest.codec.package_names import package_name
from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal
from uicctest.simulator.vm.binding import NativeClass, NativePackage
from uicctest.simulator.vm.classes import JavaClass, Method
from uicctest.simulator.vm.errors import Unsupported
from uicctest.simulator.vm.package import LoadedClass, Package

Imported: TypeAlias = Package | NativePackage
T = TypeVar("T")

_EXTERNAL = 0x80
_MAX_FIELD_CELLS = 255


def link(package: Package, find: Callable[[bytes], Imported | None]) -> None:
    """Fill in the package's classes and constants, or raise `Refusal` or `CodecError`."""
    _Linker(package, find).link()


class _Linker:
    def __init__(self, package: Package, find: Callable[[bytes], Imported | None]) -> None:
        self.package = package
        self.imports = [self._serve(need, find(need.aid)) for need in package.program.cap.imports]

    def link(self) -> None:
        package, program = self.package, self.package.program
        for info in program.classes:
            package.classes_at[info.offset] = self._define(info)
        for index, (kind, entry) in enumerate(program.constants):
            try:
                self._resolve(index, kind, entry)
            except Unsupported as error:
                # An applet that never calls the method can still run.
                package.virtual_calls.unsupported[index] = error
                package.direct_calls.unsupported[index] = error
        for offset in program.cap.install_methods.values():
            if package.method_at(offset).nargs != 3:
                raise self._refusal("names an install method that does not take three arguments")
        for handler in program.handlers:
            if handler.catch_index and handler.catch_index not in package.classes:
                raise self._refusal("has an exception handler for something that is no class")

    def _refusal(self, reason: str) -> Refusal:
        return Refusal(Sw.WRONG_DATA, f"{self.package.name} {reason}")

    def _serve(self, need: PackageId, found: Imported | None) -> Imported:
        name = package_name(need.aid) or f"package {need.aid.hex().upper()}"
        wanted = "{} {}.{}".format(name, *need.version)
        if found is None:
            raise self._refusal(f"imports {wanted}, which the card lacks")
        major, minor = found.version
        if need.version[0] != major or need.version[1] > minor:
            raise self._refusal(f"imports {wanted}, but the card has version {major}.{minor}")
        return found

    def _item(self, items: Sequence[T], token: int, what: str) -> T:
        if token >= len(items):
            raise self._refusal(f"names {what} with token {token}, which is not there")
        return items[token]

    def _import(self, token: int) -> Imported:
        return self._item(self.imports, token - _EXTERNAL, "an import")

    def _export(self, library: Package, token: int) -> ClassExport:
        return self._item(library.program.exports, token, f"a class of {library.name}")

    def _class(self, reference: int) -> JavaClass:
        high, token = divmod(reference, 256)
        home = self._import(high) if high & _EXTERNAL else self.package
        if isinstance(home, NativePackage):
            if token not in home.classes:
                raise self._refusal(f"uses class {token} of {home.name}, which the card lacks")
            return home.classes[token]
        offset = self._export(home, token).offset if high & _EXTERNAL else reference
        if offset not in home.classes_at:
            raise self._refusal(f"names a class at {offset:04X} of {home.name}, where none is")
        return home.classes_at[offset]

    def _define(self, info: ClassInfo) -> LoadedClass:
        superclass = None if info.superclass is None else self._class(info.superclass)
        interfaces = {self._class(name): tokens for name, tokens in info.interfaces.items()}
        if (superclass and superclass.is_interface) or not all(i.is_interface for i in interfaces):
            raise self._refusal("takes a class for an interface, or an interface for a class")
        cls = LoadedClass(self.package, info, superclass, interfaces)
        if len(cls.blank_fields) > _MAX_FIELD_CELLS:
            raise self._refusal(f"has a class with more than {_MAX_FIELD_CELLS} fields")
        return cls

    def _resolve(self, index: int, kind: Constant, entry: bytes) -> None:
        package = self.package
        if kind is Constant.STATIC_FIELD:
            package.static_fields[index] = self._static_field(entry)
            return
        if kind is Constant.STATIC_METHOD:
            package.direct_calls[index] = self._static_method(entry)
            return
        cls, token = self._class(int.from_bytes(entry[:2])), package.token(entry[2])
        if kind is Constant.CLASS:
            package.classes[index] = cls
        elif kind is Constant.VIRTUAL_METHOD:
            package.virtual_calls[index] = token, cls.virtual(token).nargs
        elif kind is Constant.SUPER_METHOD and cls.superclass:
            package.direct_calls[index] = cls.superclass.virtual(token)
        elif isinstance(cls, LoadedClass) and cls.first_field + entry[2] < len(cls.blank_fields):
            package.instance_fields[index] = cls.first_field + entry[2]
        else:
            raise self._refusal(f"names member {entry[2]} of {cls.name}, which is not there")

    def _static_field(self, entry: bytes) -> tuple[Package, int]:
        home = self._import(entry[0]) if entry[0] & _EXTERNAL else self.package
        if isinstance(home, NativePackage):
            raise self._refusal(f"names a static field of {home.name}, which has none")
        offset = int.from_bytes(entry[1:])
        if entry[0] & _EXTERNAL:
            fields = self._export(home, entry[1]).static_fields
            offset = self._item(fields, entry[2], f"a static field of {home.name}")
        if offset >= len(home.static_image):
            raise self._refusal(f"names a static field beyond those of {home.name}")
        return home, offset

    def _static_method(self, entry: bytes) -> Method:
        if not entry[0] & _EXTERNAL:
            return self.package.method_at(int.from_bytes(entry[1:]))
        home = self._import(entry[0])
        if isinstance(home, Package):
            methods = self._export(home, entry[1]).static_methods
            return home.method_at(self._item(methods, entry[2], f"a method of {home.name}"))
        cls = self._class(int.from_bytes(entry[:2]))
        assert isinstance(cls, NativeClass)
        return cls.static_method(entry[2])
