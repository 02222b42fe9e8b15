"""The components that a linker needs, as values (JCVM 6.7 to 6.12)."""

from __future__ import annotations

from uicctest.codec.cap.file import Cap, Component
from uicctest.codec.cap.reader import Reader
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen

NO_REFERENCE = 0xFFFF
_INTERFACE, _REMOTE = 0x80, 0x20
_EXTENDED, _ABSTRACT = 0x80, 0x40
_MAX_CLASSES = 512
_ARRAY_WIDTHS = {2: 1, 3: 1, 4: 2, 5: 4}


@frozen
class ClassInfo:
    """A class or interface. `methods` maps tokens to offsets, `interfaces` to virtual tokens."""

    offset: int
    superclass: int | None
    interfaces: dict[int, bytes]
    field_cells: int
    reference_cells: range
    methods: dict[int, int]


@frozen
class Handler:
    """An exception handler. A `catch_index` of 0 catches everything."""

    active: range
    target: int
    catch_index: int


@frozen
class MethodHeader:
    is_abstract: bool
    nargs: int
    max_locals: int
    start: int


@frozen
class ArrayInit:
    """A static array's first content. Types 2 to 5 are boolean, byte, short and int."""

    type: int
    values: tuple[int, ...]


@frozen
class StaticImage:
    """The static fields: the references, two bytes each, come before the primitives."""

    reference_count: int
    arrays: tuple[ArrayInit, ...]
    image: bytes


@frozen
class ClassExport:
    offset: int
    static_fields: tuple[int, ...]
    static_methods: tuple[int, ...]


def check_format(cap: Cap) -> None:
    """Format 2.3 lays out classes and methods in ways that this module does not read."""
    if cap.format >= (2, 3):
        raise CodecError("CAP format 2.3 cannot be linked: convert the package with -target 3.0.5")


def read_classes(cap: Cap) -> tuple[ClassInfo, ...]:
    reader = cap.reader(Component.Class)
    if cap.format >= (2, 2):
        reader.take(reader.u2())  # the signatures of remote methods
    classes: list[ClassInfo] = []
    while not reader.at_end:
        if len(classes) == _MAX_CLASSES:
            raise CodecError(f"the Class component has more than {_MAX_CLASSES} classes")
        offset, flags = reader.position, reader.u1()
        classes.append((_interface if flags & _INTERFACE else _class)(reader, offset, flags))
    return tuple(classes)


def _interface(reader: Reader, offset: int, flags: int) -> ClassInfo:
    parents = dict.fromkeys(reader.u2s(flags & 0x0F), b"")
    if flags & _REMOTE:
        reader.take(reader.u1())
    return ClassInfo(offset, None, parents, 0, range(0), {})


def _class(reader: Reader, offset: int, flags: int) -> ClassInfo:
    superclass = reader.u2()
    cells, first, references, public_base, public, package_base, package = reader.take(7)
    if references and first + references > cells:
        raise CodecError("a class in the Class component has more references than fields")
    methods = dict(enumerate(reader.u2s(public), public_base))
    methods.update(enumerate(reader.u2s(package), 0x80 | package_base))
    interfaces = {reader.u2(): reader.take(reader.u1()) for _ in range(flags & 0x0F)}
    if flags & _REMOTE:
        for item_size in (5, 1, 1, 2):  # methods, hash modifier, name, interfaces
            reader.take(item_size * reader.u1())
    own = {token: at for token, at in methods.items() if at != NO_REFERENCE}
    return ClassInfo(offset, superclass, interfaces, cells, range(first, first + references), own)


def read_handlers(cap: Cap) -> tuple[Handler, ...]:
    reader = cap.reader(Component.Method)
    rows = [reader.u2s(4) for _ in range(reader.u1())]
    return tuple(
        Handler(range(start, start + (length & 0x7FFF)), target, catch_index)
        for start, length, target, catch_index in rows
    )


def read_method_header(cap: Cap, offset: int) -> MethodHeader:
    reader = Reader(cap.components[Component.Method], "the Method component", offset)
    flags, second = reader.take(2)
    nargs, max_locals = reader.take(2) if flags & _EXTENDED else divmod(second, 16)
    return MethodHeader(bool(flags & _ABSTRACT), nargs, max_locals, reader.position)


def read_statics(cap: Cap) -> StaticImage:
    reader = cap.reader(Component.StaticField)
    size, references = reader.u2s(2)
    arrays = tuple(_array(reader) for _ in range(reader.u2()))
    image = bytes(2 * references + reader.u2()) + reader.take(reader.u2())
    reader.finish()
    if len(image) != size or len(arrays) > references:
        raise CodecError("the counts in the StaticField component do not add up")
    return StaticImage(references, arrays, image)


def _array(reader: Reader) -> ArrayInit:
    kind, content = reader.u1(), reader.take(reader.u2())
    width = _ARRAY_WIDTHS.get(kind)
    if width is None or len(content) % width or len(content) // width > 0x7FFF:
        raise CodecError("the StaticField component has an array of a wrong type or length")
    if width == 1:
        return ArrayInit(kind, tuple(content))
    starts = range(0, len(content), width)
    return ArrayInit(
        kind, tuple(int.from_bytes(content[n : n + width], signed=True) for n in starts)
    )


def read_exports(cap: Cap) -> tuple[ClassExport, ...]:
    if Component.Export not in cap.components:
        return ()
    reader = cap.reader(Component.Export)
    exports = []
    for _ in range(reader.u1()):
        offset, (fields, methods) = reader.u2(), reader.take(2)
        exports.append(ClassExport(offset, reader.u2s(fields), reader.u2s(methods)))
    reader.finish()
    return tuple(exports)
