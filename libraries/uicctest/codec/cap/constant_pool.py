"""The ConstantPool component: the classes, fields and methods that a package's code names."""

from __future__ import annotations

from enum import IntEnum

from uicctest.codec.cap.file import Cap, Component
from uicctest.codec.errors import CodecError


class Constant(IntEnum):
    CLASS = 1
    INSTANCE_FIELD = 2
    VIRTUAL_METHOD = 3
    SUPER_METHOD = 4
    STATIC_FIELD = 5
    STATIC_METHOD = 6


def read_constants(cap: Cap) -> tuple[tuple[Constant, bytes], ...]:
    reader = cap.reader(Component.ConstantPool)
    entries = [reader.take(4) for _ in range(reader.u2())]
    reader.finish()
    try:
        return tuple((Constant(entry[0]), entry[1:]) for entry in entries)
    except ValueError:
        raise CodecError("the ConstantPool component has an entry of no known kind") from None
