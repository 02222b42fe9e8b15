"""The instruction set: each opcode's operation and operands (JCVM chapter 8)."""

from __future__ import annotations

import operator
from collections.abc import Callable
from typing import Any, TypeAlias

from uicctest.codec.cap.reader import Reader
from uicctest.codec.errors import CodecError
from uicctest.simulator.vm.bytecodes import arithmetic, objects, storage
from uicctest.simulator.vm.heap import Element
from uicctest.simulator.vm.numbers import to_byte, to_int, to_short

# The commonest operations, and the one that leaves a method, are done by the interpreter itself.
LOAD, PUSH, STORE, RETURN = "load", "push", "store", "return"

Instruction: TypeAlias = tuple[Any, Any, int]
"""The operation, its operand, and the offset of the next instruction."""
Operand: TypeAlias = Callable[[Reader], Any]


class Code(dict[int, Instruction]):
    """A Method component's instructions by offset, each decoded when it is first reached."""

    def __init__(self, methods: bytes) -> None:
        self._methods = methods

    def __missing__(self, offset: int) -> Instruction:
        reader = Reader(self._methods, "the Method component", offset)
        opcode = reader.u1()
        if opcode not in OPCODES:
            raise CodecError(f"{opcode:02X} is no bytecode")
        operation, operand = OPCODES[opcode]
        instruction = self[offset] = operation, operand(reader), reader.position
        return instruction


def _fixed(value: object) -> Operand:
    return lambda reader: value


def _signed(width: int) -> Operand:
    return lambda reader: reader.signed(width)


def _target(width: int) -> Operand:
    return lambda reader: reader.position - 1 + reader.signed(width)


def _increment(width: int, narrow: Callable[[int], int]) -> Operand:
    return lambda reader: (reader.u1(), reader.signed(width), narrow)


def _with(index: Operand, *more: object) -> Operand:
    return lambda reader: (index(reader), *more)


def _switch(width: int, *, is_table: bool) -> Operand:
    def read(reader: Reader) -> tuple[dict[int, int], int, bool]:
        here = reader.position - 1
        default = here + reader.signed(2)
        if is_table:
            keys = range(reader.signed(width), reader.signed(width) + 1)
            targets = {key: here + reader.signed(2) for key in keys}
        else:
            targets = {reader.signed(width): here + reader.signed(2) for _ in range(reader.u2())}
        return targets, default, width == 4

    return read


def _primitive(reader: Reader) -> Element:
    code = reader.u1()
    if not Element.BOOLEAN <= code <= Element.INT:
        raise CodecError(f"{code} is no primitive array type")
    return Element(code)


def _type(reader: Reader) -> tuple[int, int]:
    return reader.u1(), reader.u2()


_NONE = _fixed(None)
_KINDS = (Element.REFERENCE, Element.BYTE, Element.SHORT, Element.INT)
_RELATIONS = (operator.eq, operator.ne, operator.lt, operator.ge, operator.gt, operator.le)
_BRANCHES = (
    *(arithmetic.branch_against(relation, 0) for relation in _RELATIONS),
    arithmetic.branch_against(operator.is_, None),
    arithmetic.branch_against(operator.is_not, None),
    arithmetic.branch_on_pair(operator.is_),
    arithmetic.branch_on_pair(operator.is_not),
    *map(arithmetic.branch_on_pair, _RELATIONS),
    arithmetic.goto,
)
_Row: TypeAlias = list[tuple[Any, Operand]]


def _variables(*operations: object) -> _Row:
    return [(operation, _fixed(index)) for operation in operations for index in range(4)]


def _binary(*functions: arithmetic.Binary) -> _Row:
    widths = (arithmetic.short_binary, arithmetic.int_binary)
    return [(operation, _fixed(function)) for function in functions for operation in widths]


def _fields(operation: object, index: Operand, *more: object) -> _Row:
    return [(operation, _with(index, kind, *more)) for kind in _KINDS]


# Runs of consecutive opcodes, by the first of each.
_ROWS: dict[int, _Row] = {
    0x00: [(arithmetic.nop, _NONE), (PUSH, _NONE)],  # nop, aconst_null
    0x02: [(PUSH, _fixed(value)) for value in range(-1, 6)],  # sconst_<s>
    0x09: [(arithmetic.push_int, _fixed(value)) for value in range(-1, 6)],  # iconst_<i>
    0x10: [(PUSH, _signed(1)), (PUSH, _signed(2))],  # bspush, sspush
    0x12: [(arithmetic.push_int, _signed(width)) for width in (1, 2, 4)],  # bipush to iipush
    0x15: [(load, Reader.u1) for load in (LOAD, LOAD, arithmetic.load_int)],  # <t>load
    0x18: _variables(LOAD, LOAD, arithmetic.load_int),  # <t>load_<n>
    0x24: [(storage.load_element, _fixed(kind)) for kind in _KINDS],  # <t>aload
    0x28: [(store, Reader.u1) for store in (STORE, STORE, arithmetic.store_int)],  # <t>store
    0x2B: _variables(STORE, STORE, arithmetic.store_int),  # <t>store_<n>
    0x37: [(storage.store_element, _fixed(kind)) for kind in _KINDS],  # <t>astore
    0x3B: [(arithmetic.pop, _fixed(1)), (arithmetic.pop, _fixed(2))],  # pop, pop2
    0x3D: [(arithmetic.dup, _NONE), (arithmetic.dup_x, _fixed(0x20))],  # dup, dup2
    0x3F: [(arithmetic.dup_x, Reader.u1), (arithmetic.swap_x, Reader.u1)],
    0x41: _binary(operator.add, operator.sub, operator.mul),
    0x47: _binary(arithmetic.divide, arithmetic.remainder),
    0x4B: [(arithmetic.short_negate, _NONE), (arithmetic.int_negate, _NONE)],
    0x4D: _binary(arithmetic.shift_left, arithmetic.shift_right, arithmetic.shift_right_unsigned),
    0x53: _binary(operator.and_, operator.or_, operator.xor),
    0x59: [(arithmetic.increment, _increment(1, to)) for to in (to_short, to_int)],  # sinc, iinc
    0x5B: [(arithmetic.short_to_byte, _NONE), (PUSH, _fixed(0))],  # s2b, s2i
    0x5D: [(arithmetic.narrow_int, _fixed(to)) for to in (to_byte, to_short)],  # i2b, i2s
    0x5F: [(arithmetic.compare_ints, _NONE)],
    0x60: [(branch, _target(1)) for branch in _BRANCHES],
    0x71: [(arithmetic.jump_to_subroutine, lambda reader: (_target(2)(reader), reader.position))],
    0x72: [(arithmetic.return_from_subroutine, Reader.u1)],
    0x73: [(arithmetic.switch, _switch(width, is_table=True)) for width in (2, 4)],
    0x75: [(arithmetic.switch, _switch(width, is_table=False)) for width in (2, 4)],
    0x77: [(RETURN, _fixed(words)) for words in (1, 1, 2, 0)],  # areturn to return
    0x7B: _fields(storage.get_static, Reader.u2) + _fields(storage.put_static, Reader.u2),
    0x83: _fields(storage.get_field, Reader.u1, False),
    0x87: _fields(storage.put_field, Reader.u1, False),
    0x8B: [(objects.invoke_virtual, Reader.u2), (objects.invoke_special, Reader.u2)],
    0x8D: [(objects.invoke_static, Reader.u2)],
    0x8E: [(objects.invoke_interface, lambda reader: (reader.u1(), reader.u2(), reader.u1()))],
    0x8F: [(objects.new, Reader.u2), (objects.new_array, _primitive)],
    0x91: [(objects.new_reference_array, Reader.u2), (storage.array_length, _NONE)],
    0x93: [(objects.throw, _NONE), (objects.check_cast, _type), (objects.instance_of, _type)],
    0x96: [(arithmetic.increment, _increment(2, to)) for to in (to_short, to_int)],  # <t>inc_w
    0x98: [(branch, _target(2)) for branch in _BRANCHES],
    0xA9: _fields(storage.get_field, Reader.u2, False),  # getfield_<t>_w
    0xAD: _fields(storage.get_field, Reader.u1, True),  # getfield_<t>_this
    0xB1: _fields(storage.put_field, Reader.u2, False),  # putfield_<t>_w
    0xB5: _fields(storage.put_field, Reader.u1, True),  # putfield_<t>_this
}
OPCODES = {code: entry for first, row in _ROWS.items() for code, entry in enumerate(row, first)}
