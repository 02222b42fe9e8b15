"""Reading, updating and searching transparent and record files (TS 102 221 11.1.3 to 11.1.8)."""

from __future__ import annotations

from enum import IntEnum

from uicctest.codec.access_rules import Operation
from uicctest.codec.file_control import Structure
from uicctest.simulator.files.problems import FileRefusal, Problem
from uicctest.simulator.files.selection import Selection
from uicctest.simulator.files.tree import File

RECORD_FILES = (Structure.LINEAR, Structure.CYCLIC)
LONGEST_INCREMENT = 127


class Mode(IntEnum):
    NEXT = 2
    PREVIOUS = 3
    ABSOLUTE = 4
    """With record number 0, the current record."""


class Search(IntEnum):
    """Table 11.13; the first two are also the simple searches of table 11.12."""

    FORWARD = 4
    BACKWARD = 5
    FORWARD_FROM_NEXT = 6
    BACKWARD_FROM_PREVIOUS = 7


ENHANCED_SEARCH = 6
_AFTER_VALUE = 0x08


def read_binary(at: Selection, offset: int, length: int) -> bytes:
    data = at.open(Operation.READ, Structure.TRANSPARENT).body.data
    _require_within(data, offset, length, Problem.OUTSIDE_FILE)
    return data[offset : offset + length]


def update_binary(at: Selection, offset: int, data: bytes) -> None:
    body = at.open(Operation.UPDATE, Structure.TRANSPARENT).body
    body.data = _overwritten(body.data, offset, data, Problem.OUTSIDE_FILE)
    at.announce(data, offset=offset)


def read_record(at: Selection, number: int, mode: int, offset: int, length: int) -> bytes:
    file = at.open(Operation.READ, *RECORD_FILES)
    number = locate(at, file, number, mode)
    record = file.body.records[number - 1]
    _require_within(record, offset, length, Problem.OUTSIDE_RECORD)
    if mode != Mode.ABSOLUTE:
        at.record = number
    return record[offset : offset + length]


def update_record(at: Selection, number: int, mode: int, offset: int, data: bytes) -> None:
    file = at.open(Operation.UPDATE, *RECORD_FILES)
    records = file.body.records
    if file.structure is Structure.CYCLIC:
        if mode != Mode.PREVIOUS:
            raise FileRefusal(Problem.WRONG_MODE, "a cyclic file is updated in mode PREVIOUS")
        _replace_oldest(at, file, _overwritten(records[-1], offset, data, Problem.OUTSIDE_RECORD))
        return
    number = locate(at, file, number, mode)
    records[number - 1] = _overwritten(records[number - 1], offset, data, Problem.OUTSIDE_RECORD)
    if mode != Mode.ABSOLUTE:
        at.record = number
    at.announce(records[number - 1], record=number)


def increase(at: Selection, increment: bytes) -> bytes:
    """Return the new record."""
    file = at.open(Operation.INCREASE, Structure.CYCLIC)
    if len(increment) > LONGEST_INCREMENT:
        raise FileRefusal(Problem.WRONG_LENGTH)
    latest = file.body.records[0]
    total = int.from_bytes(latest) + int.from_bytes(increment)
    if total >> 8 * len(latest):
        raise FileRefusal(Problem.MAXIMUM_REACHED)
    record = total.to_bytes(len(latest))
    _replace_oldest(at, file, record)
    return record


def search(at: Selection, number: int, mode: int, indication: bytes, pattern: bytes) -> list[int]:
    """Return the numbers of the records that hold the pattern, and point at the first.

    `indication` counts in an enhanced search only. No search wraps round a cyclic file.
    """
    file = at.open(Operation.READ, *RECORD_FILES)
    how, start = indication if mode == ENHANCED_SEARCH else (mode, 0)
    direction, after_value = how & ~_AFTER_VALUE, how & _AFTER_VALUE
    if not Search.FORWARD <= mode <= ENHANCED_SEARCH or direction not in tuple(Search):
        raise FileRefusal(Problem.WRONG_MODE)
    if len(pattern) + (0 if after_value else start) > file.body.record_length:
        raise FileRefusal(Problem.OUTSIDE_RECORD, "the pattern does not fit in a record")
    steps = {Search.FORWARD_FROM_NEXT: Mode.NEXT, Search.BACKWARD_FROM_PREVIOUS: Mode.PREVIOUS}
    first = locate(at, file, number, steps.get(Search(direction), Mode.ABSOLUTE))
    records = file.body.records
    found = []
    for candidate in range(first, 0, -1) if direction & 1 else range(first, len(records) + 1):
        record = records[candidate - 1]
        part = record.partition(bytes((start,)))[2] if after_value else record[start:]
        if pattern and pattern in part:
            found.append(candidate)
    if found:
        at.record = found[0]
    return found


def locate(at: Selection, file: File, number: int, mode: int) -> int:
    """Return the number of the record that a mode addresses, leaving the pointer alone."""
    count = len(file.body.records)
    if mode == Mode.ABSOLUTE:
        number = number or at.record or 0
    elif mode not in (Mode.NEXT, Mode.PREVIOUS):
        raise FileRefusal(Problem.WRONG_MODE)
    elif at.record is None:
        number = 1 if mode == Mode.NEXT else count
    else:
        number = at.record + (1 if mode == Mode.NEXT else -1)
        if file.structure is Structure.CYCLIC:
            number = (number - 1) % count + 1
    if not 1 <= number <= count:
        raise FileRefusal(Problem.RECORD_NOT_FOUND)
    return number


def _replace_oldest(at: Selection, file: File, record: bytes) -> None:
    file.body.records[:] = [record, *file.body.records[:-1]]
    at.record = 1
    at.announce(record, record=1)


def _require_within(content: bytes, offset: int, length: int, problem: Problem) -> None:
    if offset < 0 or offset + length > len(content):
        raise FileRefusal(problem, f"{length} bytes at offset {offset} of {len(content)}")


def _overwritten(content: bytes, offset: int, data: bytes, problem: Problem) -> bytes:
    _require_within(content, offset, len(data), problem)
    return content[:offset] + data + content[offset + len(data) :]
