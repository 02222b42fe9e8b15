"""Creating, deleting and resizing files, and their life cycle (TS 102 222 clause 6)."""

from __future__ import annotations

from uicctest.codec.access_rules import Operation
from uicctest.codec.errors import CodecError
from uicctest.codec.file_control import (
    COMPACT_RULE,
    CURRENT_ADF,
    EXPANDED_RULE,
    MF,
    MOST_RECORDS,
    Allocation,
    FileControl,
    LifeCycle,
    Structure,
    parse_creation,
    parse_resizing,
)
from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal
from uicctest.simulator.files.problems import FileRefusal, Problem
from uicctest.simulator.files.selection import Selection
from uicctest.simulator.files.tree import FILE_OVERHEAD, Body, File

DEEPEST_NESTING = 8
LARGEST_FILE = 0xFFFF
_RESERVED_IDENTIFIERS = (MF, 0x3FFF, CURRENT_ADF, 0xFFFF)  # TS 102 221 8.6
_OPERATIONS = {
    LifeCycle.ACTIVATED: Operation.ACTIVATE,
    LifeCycle.DEACTIVATED: Operation.DEACTIVATE,
    LifeCycle.TERMINATED: Operation.TERMINATE,
}


def set_life_cycle(at: Selection, file: File, state: LifeCycle) -> None:
    at.require_free(file)
    at.require(_OPERATIONS[state], file)
    file.life_cycle = state
    if not at.holds(file):
        at.select(file)


def create(at: Selection, parameters: bytes) -> None:
    """Create the file that the content of an FCP template describes, and select it."""
    try:
        control, allocation = parse_creation(parameters)
    except CodecError as error:
        raise FileRefusal(Problem.WRONG_DATA, str(error)) from None
    is_inline = control.security.tag in (COMPACT_RULE, EXPANDED_RULE)
    if is_inline and not at.store.choices.inline_access_rules:
        raise FileRefusal(Problem.WRONG_DATA, "access rules are taken by reference alone")
    is_df = control.structure is Structure.DF
    at.require(Operation.CREATE_DF if is_df else Operation.CREATE_EF, at.df)
    _require_unique(at, control)
    if is_df and len(at.df.lineage()) >= DEEPEST_NESTING:
        raise FileRefusal(Problem.NO_MEMORY, f"DFs nest at most {DEEPEST_NESTING} deep")
    # Memory is allocated for the whole card, so a DF's total size reserves nothing (6.3.2.2.1).
    size = 0 if is_df else allocation.size or 0
    _require_room(at, size, FILE_OVERHEAD + size)
    body = Body()
    _allocate(body, control.structure, allocation, allocation.record_length)
    file = File(control, None if control.aid else at.df, body)
    if control.aid:
        at.store.adfs.append(file)
        at.adf = file
    at.select(file)
    if control.structure is Structure.CYCLIC:
        at.record = len(body.records)


def delete(at: Selection, fid: int) -> None:
    file = at.by_identifier(fid)
    if file is at.store.mf:
        raise FileRefusal(Problem.TERMINATED, "the MF cannot be deleted")
    at.require_free(file)
    at.require(Operation.DELETE, file)
    if file.parent:
        del file.parent.children[file.fid]
    elif any(other.adf is file for other in at.others()) or not at.sees_mf:
        raise FileRefusal(Problem.IN_USE, "the ADF is selected elsewhere")
    else:
        at.store.adfs.remove(file)
    for selection in (at, *at.others()):
        selection.leave(file)
    at.select(file.parent or at.store.mf)
    for deleted in file.subtree():
        for observer in at.store.deletion_observers:
            observer(deleted)


def resize(at: Selection, parameters: bytes, *, keeps_objects: bool = False) -> None:
    """Mode 0 deletes the objects that a BER-TLV file outgrows; mode 1 keeps them (6.10.2.1)."""
    try:
        fid, allocation = parse_resizing(parameters)
    except CodecError as error:
        raise FileRefusal(Problem.WRONG_DATA, str(error)) from None
    file = at.by_identifier(fid)
    body = file.body
    if file.structure is Structure.CYCLIC:
        raise FileRefusal(Problem.WRONG_STRUCTURE, "a cyclic file cannot be resized")
    if keeps_objects and file.structure is not Structure.BER_TLV:
        raise Refusal(Sw.WRONG_P1_P2, "only a BER-TLV file is resized in mode 1")
    at.require_free(file)
    at.require(Operation.RESIZE, file)
    if file.is_df:
        raise FileRefusal(Problem.NOT_POSSIBLE, "memory is allocated for the whole card")
    limit = allocation.maximum_size if file.structure is Structure.BER_TLV else None
    if allocation.size is None and limit is None:
        raise FileRefusal(Problem.WRONG_DATA, "the template gives no new size")
    drops_objects = limit is not None and limit < body.size
    if drops_objects and keeps_objects:
        raise FileRefusal(Problem.NOT_POSSIBLE, "the objects do not fit the new maximum size")
    _require_room(at, allocation.size or 0, (allocation.size or 0) - body.memory)
    _allocate(body, file.structure, allocation, body.record_length)
    if drops_objects:
        body.objects.clear()
    for selection in (at, *at.others()):
        if selection.ef and selection.ef.body is body:
            if (selection.record or 0) > len(body.records):
                selection.record = None
            if drops_objects:
                selection.transfer = None
    if not at.holds(file):
        at.select(file)


def _require_room(at: Selection, size: int, growth: int) -> None:
    if size > LARGEST_FILE:
        raise FileRefusal(Problem.NO_MEMORY, f"a file holds at most {LARGEST_FILE} bytes")
    at.store.require_memory(growth)


def _require_unique(at: Selection, control: FileControl) -> None:
    if control.aid:
        if at.store.adf(control.aid):
            raise FileRefusal(Problem.NAME_EXISTS)
        if at.df is not at.store.mf:
            raise FileRefusal(Problem.NOT_POSSIBLE, "an ADF is created from the MF")
        return
    taken = (*at.df.children, *(file.fid for file in at.df.lineage()), *_RESERVED_IDENTIFIERS)
    if control.fid in taken:
        raise FileRefusal(Problem.FILE_EXISTS)
    if control.sfi and any(file.control.sfi == control.sfi for file in at.df.children.values()):
        raise FileRefusal(Problem.FILE_EXISTS, f"short file identifier {control.sfi} is taken")


def _allocate(body: Body, structure: Structure, allocation: Allocation, record_length: int) -> None:
    """Cut the body to the new size, or add filling at its end."""
    size = allocation.size or 0
    if structure is Structure.TRANSPARENT:
        body.data = body.data[:size] + allocation.filling(max(0, size - len(body.data)))
    elif structure.has_records:
        count, rest = divmod(size, record_length)
        if rest or not 1 <= count <= MOST_RECORDS:
            raise FileRefusal(Problem.WRONG_DATA, f"the size is not 1 to {MOST_RECORDS} records")
        body.records[:] = (body.records + [allocation.filling(record_length)] * count)[:count]
    elif structure is Structure.BER_TLV:
        reserved = body.reserved_size if allocation.size is None else size
        limit = body.maximum_size if allocation.maximum_size is None else allocation.maximum_size
        if limit is not None and not reserved <= limit <= LARGEST_FILE:
            raise FileRefusal(Problem.WRONG_DATA, "the maximum size does not suit the file")
        body.reserved_size, body.maximum_size = reserved, limit
