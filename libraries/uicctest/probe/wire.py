"""The probe's script and record as bytes. docs/probe.md gives both formats."""

from __future__ import annotations

import struct
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum, IntFlag

from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.tlv import Reader
from uicctest.errors import UsageError
from uicctest.probe.api import Api
from uicctest.probe.calls import Call
from uicctest.probe.outcomes import Outcome
from uicctest.probe.values import Array

SLOTS = 8
_NONE = 0xFF
_HAS_REASON = 0x40
_TRIGGERING = 0x80

ArrayKey = tuple[bool, int, int]
"""Whether it holds shorts, its length, and which of a call's equal arrays it is."""


class Moment(IntEnum):
    """When a block runs, other than on one toolkit event."""

    SELECTION = 0x7FFC
    CONSTRUCTION = 0x7FFD
    INSTALLATION = 0x7FFE
    ANY_EVENT = 0x7FFF


class _Flag(IntFlag):
    OBTAINS_OBJECT = 0x01
    LETS_ESCAPE = 0x02
    RECORDS_FIRST_ARRAY = 0x04


@dataclass(eq=False, slots=True)
class Block:
    """The calls that one instance makes in one triggering."""

    instance: int
    event: int
    calls: list[Call] = field(default_factory=list)
    slots: dict[str, int] = field(default_factory=dict)
    """Where the applet holds the object of each class."""

    def hold(self, class_name: str) -> None:
        if class_name not in self.slots and len(self.slots) == SLOTS:
            raise UsageError(f"In one triggering the probe holds objects of {SLOTS} classes.")
        self.slots.setdefault(class_name, len(self.slots))


@frozen
class Triggered:
    instance: int
    event: int
    tick: int


def array_keys(call: Call) -> list[ArrayKey | None]:
    seen: Counter[tuple[bool, int]] = Counter()
    keys: list[ArrayKey | None] = []
    for array in call.arrays:
        if array is None:
            keys.append(None)
        elif keys and array is call.arrays[0]:
            keys.append(keys[0])
        else:
            shape = array.holds_shorts, len(array)
            keys.append((*shape, seen[shape]))
            seen[shape] += 1
    return keys


def encode_array_list(first_index: int, keys: Sequence[ArrayKey]) -> bytes:
    lengths = ((0x8000 * holds_shorts | length).to_bytes(2) for holds_shorts, length, _ in keys)
    return bytes([first_index]) + b"".join(lengths)


def encode_script(
    blocks: Sequence[Block], start: int, index_of: Callable[[ArrayKey], int]
) -> tuple[bytes, dict[int, Call]]:
    """Return the script as it lies from offset `start`, and its calls by their offset."""
    calls = [call for block in blocks for call in block.calls]
    uses = Counter(
        n for call in calls for n in call.numbers if isinstance(n, Call) and not n.outcome
    )
    script = bytearray()
    by_offset: dict[int, Call] = {}
    free_forward: dict[Call, int] = {}
    for block in blocks:
        head = len(script)
        script += struct.pack(">HBh", 0, block.instance, block.event)
        for call in block.calls:
            by_offset[start + len(script)] = call
            script += _head(call, block)
            for number in call.numbers:
                if isinstance(number, Call) and number.outcome is None:
                    if number not in free_forward:
                        raise UsageError(f"{call} needs the result of {number}, which has not run.")
                    struct.pack_into(">H", script, free_forward[number], start + len(script))
                    free_forward[number] += 2
                script += _literal(number).to_bytes(2, signed=True)
            script.append(len(call.arrays))
            for array, key in zip(call.arrays, array_keys(call), strict=True):
                script += bytes([_NONE]) if key is None else _array(array, index_of(key))
            script.append(uses[call])
            free_forward[call] = len(script)
            script += bytes(2 * uses[call])
        struct.pack_into(">H", script, head, min(start + len(script), 0xFFFF))
    return bytes(script), by_offset


def _head(call: Call, block: Block) -> bytes:
    method = call.method
    flags = _Flag.OBTAINS_OBJECT * method.returns_object | _Flag.LETS_ESCAPE * call.lets_escape
    if call.output is not None:
        flags |= _Flag.RECORDS_FIRST_ARRAY << call.output
    target = block.slots.get(method.returns if method.returns_object else method.owner, _NONE)
    argument = block.slots.get(call.object_class or "", _NONE)
    return struct.pack(">HBBBB", method.number, flags, target, argument, len(call.numbers))


def _literal(number: int | Call) -> int:
    if isinstance(number, int):
        return number
    return number.outcome.value if number.outcome else 0


def _array(array: Array | None, index: int) -> bytes:
    assert array is not None
    filler = array.content[-1:] or b"\0"
    spelled = array.content if array.holds_shorts else array.content.rstrip(filler)
    return struct.pack(">BH", index, len(spelled)) + filler + spelled


def record_size(blocks: Sequence[Block]) -> int:
    """Return how many bytes the record grows by when these blocks run."""
    calls = [call for block in blocks for call in block.calls]
    written = (call.arrays[call.output] for call in calls if call.output is not None)
    return 6 * len(blocks) + 5 * len(calls) + sum(len(each.content) for each in written if each)


def read_record(
    record: bytes, calls: Mapping[int, Call], api: Api
) -> Iterator[Triggered | tuple[Call, Outcome]]:
    reader = Reader(record, "the probe's record")
    while reader:
        kind = reader.byte("an entry")
        if kind == _TRIGGERING:
            yield Triggered(*struct.unpack(">BhH", reader.take(5, "a triggering")))
            continue
        offset, value = struct.unpack(">Hh", reader.take(4, "an outcome"))
        if offset not in calls:
            raise CodecError(f"the probe's record names a call at {offset}, where there is none")
        call = calls[offset]
        written = None if call.output is None else call.arrays[call.output]
        buffer = None if written is None else reader.take(len(written.content), "a buffer")
        if kind == 0:
            yield call, Outcome(value, buffer=buffer)
        else:
            names = dict(enumerate(api.exception_names, 1))
            name = names.get(kind & ~_HAS_REASON, "RuntimeException")
            yield call, Outcome(0, name, value if kind & _HAS_REASON else None, buffer)
