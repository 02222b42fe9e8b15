"""Reads a Java Card export file, and declares its classes in Java for the compiler."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from uicctest.codec.tlv import Reader

_PUBLIC, _PROTECTED, _STATIC, _FINAL = 0x01, 0x04, 0x08, 0x10
_INTERFACE, _ABSTRACT = 0x200, 0x400
_PRIMITIVES = {"B": "byte", "S": "short", "I": "int", "Z": "boolean", "V": "void"}
_FORMATS = {b"\x00\xfa\xca\xde" + bytes((minor, 2)): minor for minor in (1, 2, 3)}
_TYPE = re.compile(r"\[?(?:[BSIZV]|L[^;]+;)")


@dataclass(frozen=True)
class Member:
    name: str
    descriptor: str
    flags: int
    constant: int | None = None
    token: int = 0


@dataclass(frozen=True)
class ExportedClass:
    name: str
    flags: int
    supers: tuple[str, ...]
    interfaces: tuple[str, ...]
    fields: tuple[Member, ...]
    methods: tuple[Member, ...]
    token: int


@dataclass(frozen=True)
class ExportFile:
    path: Path
    package: str
    version: tuple[int, int]
    classes: tuple[ExportedClass, ...]


def read_export_file(path: Path, *, any_format: bool = False) -> ExportFile | None:
    """Return the file's content. Format 2.3, which the converter lacks, needs `any_format`."""
    reader = Reader(path.read_bytes(), str(path))
    minor = _FORMATS.get(reader.take(6, "the header"))
    if minor is None or (minor == 3 and not any_format):
        return None
    entries = [_pool_entry(reader) for _ in range(reader.number(2, "the pool's size"))]

    def entry() -> bytes:
        return entries[reader.number(2, "an index")]

    def text(index: bytes) -> str:
        return entries[int.from_bytes(index)].decode()

    def member(has_attributes: bool) -> Member:
        token, flags = reader.byte("a token"), reader.number(2, "flags")
        name, descriptor, constant = entry().decode(), entry().decode(), None
        for _ in range(reader.number(2, "a count") if has_attributes else 0):
            reader.take(6, "an attribute's header")
            constant = int.from_bytes(entry(), signed=True)
        return Member(name, descriptor, flags, constant, token)

    package = entry()
    if minor == 3:
        reader.take(2 * reader.byte("a count"), "the referenced packages")
    classes = []
    for _ in range(reader.byte("the number of classes")):
        token, flags = reader.byte("a token"), reader.number(2, "flags")
        name = text(entry())
        supers = tuple(text(entry()) for _ in range(reader.number(2, "a count")))
        interfaces = tuple(text(entry()) for _ in range(reader.byte("a count")))
        fields = tuple(member(True) for _ in range(reader.number(2, "a count")))
        methods = tuple(member(False) for _ in range(reader.number(2, "a count")))
        if minor == 3:
            reader.byte("the number of inheritable methods")
        classes.append(ExportedClass(name, flags, supers, interfaces, fields, methods, token))
    name = text(package[1:3]).replace("/", ".")
    return ExportFile(path, name, (package[4], package[3]), tuple(classes))


def _pool_entry(reader: Reader) -> bytes:
    tag = reader.byte("a pool tag")
    if tag == 1:
        return reader.take(reader.number(2, "a name's length"), "a name")
    if tag == 13:
        return reader.take(5, "a package") + reader.lv("its AID")
    return reader.take(4 if tag == 3 else 2, "a constant or class")


def _java_type(descriptor: str) -> str:
    if descriptor.startswith("["):
        return _java_type(descriptor[1:]) + "[]"
    return _PRIMITIVES.get(descriptor) or descriptor[1:-1].replace("/", ".")


def _modifiers(flags: int) -> str:
    words = {_PUBLIC: "public", _PROTECTED: "protected", _STATIC: "static", _FINAL: "final"}
    return " ".join(word for flag, word in words.items() if flags & flag)


def _declare_method(owner: ExportedClass, method: Member) -> str:
    *parameters, result = map(_java_type, _TYPE.findall(method.descriptor))
    listed = ", ".join(f"{kind} p{number}" for number, kind in enumerate(parameters))
    if method.name == "<init>":
        call = (
            "super((short) 0);" if "javacard/framework/CardRuntimeException" in owner.supers else ""
        )
        return f"{_modifiers(method.flags)} {owner.name.split('/')[-1]}({listed}) {{ {call} }}"
    kind = "abstract" if owner.flags & _INTERFACE or method.flags & _ABSTRACT else "native"
    return f"{_modifiers(method.flags)} {kind} {result} {method.name}({listed});"


def _declare_field(field: Member) -> str:
    kind = _java_type(field.descriptor)
    value = str(bool(field.constant)).lower() if kind == "boolean" else f"({kind}) {field.constant}"
    start = "" if field.constant is None else f" = {value}"
    return f"{_modifiers(field.flags)} {kind} {field.name}{start};"


def declare(exported: ExportedClass, depth_of: dict[str, int]) -> str:
    """Return Java source that declares the class. `depth_of` counts each class's ancestors."""
    package, _, name = exported.name.rpartition("/")
    interfaces = ", ".join(exported.interfaces).replace("/", ".")
    if exported.flags & _INTERFACE:
        head = f"interface {name}" + (f" extends {interfaces}" if interfaces else "")
    else:
        parent = max(exported.supers, key=lambda ancestor: depth_of.get(ancestor, 0))
        head = f"{'abstract ' if exported.flags & _ABSTRACT else ''}class {name}"
        head += f" extends {parent.replace('/', '.')}"
        head += f" implements {interfaces}" if interfaces else ""
    members = [_declare_field(field) for field in exported.fields]
    members += [_declare_method(exported, method) for method in exported.methods]
    if not exported.flags & _INTERFACE and not any(
        "<init>()" in m.name + m.descriptor for m in exported.methods
    ):
        members.append(_declare_method(exported, Member("<init>", "()V", 0)))
    body = "\n".join(members)
    return f"package {package.replace('/', '.')};\npublic {head} {{\n{body}\n}}\n"
