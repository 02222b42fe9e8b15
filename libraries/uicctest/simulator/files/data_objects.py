"""Retrieving and setting the objects of a BER-TLV file, block by block (TS 102 221 11.3)."""

from __future__ import annotations

from uicctest.codec.access_rules import Operation
from uicctest.codec.errors import CodecError
from uicctest.codec.file_control import Structure
from uicctest.codec.tlv import Reader, encode_length, tlv
from uicctest.simulator.files.problems import FileRefusal, Problem
from uicctest.simulator.files.selection import Selection, TagPointer
from uicctest.simulator.files.tree import File

TAG_LIST = 0x5C


def value_of(at: Selection, tag: int) -> bytes:
    file = at.open(Operation.READ, Structure.BER_TLV)
    _require_valid(tag)
    _require_unused(at, file, tag, by_readers=False)
    own = at.transfer
    is_unfinished = own and own.tag == tag and own.is_writing and remaining(at)
    if tag not in file.body.objects or is_unfinished:
        raise FileRefusal(Problem.OBJECT_NOT_FOUND)
    return file.body.objects[tag]


def start_retrieval(at: Selection, tag: int) -> None:
    file = at.open(Operation.READ, Structure.BER_TLV)
    if tag != TAG_LIST:
        value_of(at, tag)
    at.abort_transfer()
    at.transfer = TagPointer(tag, False, len(_coded(file, tag)))


def unread(at: Selection, *, again: bool = False) -> bytes:
    """Return the object from the next block on, or from the previous block on."""
    file = at.open(Operation.READ, Structure.BER_TLV)
    transfer = _transfer(at, is_writing=False, again=again)
    return _coded(file, transfer.tag)[transfer.block_start if again else transfer.offset :]


def retrieve_block(at: Selection, most: int, *, again: bool = False) -> bytes:
    block = unread(at, again=again)[:most]
    _advance(_transfer(at, is_writing=False, again=again), len(block), again)
    return block


def remaining(at: Selection) -> int:
    return at.transfer.length - at.transfer.offset if at.transfer else 0


def set_first_block(at: Selection, block: bytes) -> None:
    """Create or replace an object; a tag alone deletes it."""
    at.open(Operation.UPDATE, Structure.BER_TLV)
    tag, length, value = _split(block)
    if length is None:
        delete_object(at, tag)
    else:
        begin_object(at, tag, length, value)


def delete_object(at: Selection, tag: int) -> bool:
    """Say whether the object was there."""
    file = _open_object(at, tag)
    at.abort_transfer()
    if file.body.objects.pop(tag, None) is None:
        return False
    at.announce(b"", tag=tag)
    return True


def begin_object(at: Selection, tag: int, length: int, first_part: bytes) -> None:
    file = _open_object(at, tag)
    if len(first_part) > length:
        raise FileRefusal(Problem.WRONG_LENGTH, "more data than the object's length")
    header = len(_tag_bytes(tag) + encode_length(length))
    _require_room(at, file, tag, header + length)
    at.abort_transfer()
    file.body.objects[tag] = bytes(length)
    at.transfer = TagPointer(tag, True, header + length, offset=header)
    _write(at, file, at.transfer, first_part, again=False)
    at.transfer.block_start = 0


def _open_object(at: Selection, tag: int) -> File:
    file = at.open(Operation.UPDATE, Structure.BER_TLV)
    _require_valid(tag)
    _require_unused(at, file, tag, by_readers=True)
    return file


def set_next_block(at: Selection, block: bytes, *, again: bool = False) -> None:
    file = at.open(Operation.UPDATE, Structure.BER_TLV)
    transfer = _transfer(at, is_writing=True, again=again)
    if again and (not transfer.block_start or len(block) != transfer.offset - transfer.block_start):
        raise FileRefusal(Problem.NOT_POSSIBLE, "only a later block is sent again, at its length")
    if not again and len(block) > remaining(at):
        raise FileRefusal(Problem.WRONG_LENGTH, "more data than the object's length")
    _write(at, file, transfer, block, again)


def _write(at: Selection, file: File, transfer: TagPointer, block: bytes, again: bool) -> None:
    _advance(transfer, len(block), again)
    value = file.body.objects[transfer.tag]
    start = transfer.block_start - (transfer.length - len(value))
    file.body.objects[transfer.tag] = value[:start] + block + value[start + len(block) :]
    if transfer.offset == transfer.length:
        at.announce(_coded(file, transfer.tag), tag=transfer.tag)


def _advance(transfer: TagPointer, length: int, again: bool) -> None:
    if not again:
        transfer.block_start = transfer.offset
    transfer.offset = transfer.block_start + length


def _transfer(at: Selection, *, is_writing: bool, again: bool) -> TagPointer:
    transfer = at.transfer
    if not transfer or transfer.is_writing != is_writing or not (again or remaining(at)):
        raise FileRefusal(Problem.NO_TRANSFER, "no object is being transferred")
    return transfer


def _tag_bytes(tag: int) -> bytes:
    return tag.to_bytes((tag.bit_length() + 7) // 8 or 1)


def _coded(file: File, tag: int) -> bytes:
    objects = file.body.objects
    return tlv(tag, *map(_tag_bytes, objects)) if tag == TAG_LIST else tlv(tag, objects[tag])


def _split(block: bytes) -> tuple[int, int | None, bytes]:
    reader = Reader(block, "the data object")
    try:
        tag = reader.ber_tag()
        start = reader.offset
        length = reader.length("the object") if reader else None
    except CodecError as error:
        raise FileRefusal(Problem.WRONG_DATA, str(error)) from None
    if length is not None and block[start : reader.offset] != encode_length(length):
        raise FileRefusal(Problem.WRONG_DATA, "the length is not in its shortest form")
    return tag, length, reader.rest()


def _require_valid(tag: int) -> None:
    """Context-specific tags of one to three bytes (11.3.0)."""
    first, *rest = _tag_bytes(max(tag, 0))
    match rest:
        case []:
            is_valid = first & 0x1F != 0x1F
        case [second]:
            is_valid = first & 0x1F == 0x1F and 0x1F <= second <= 0x7F
        case [second, third]:
            is_valid = first & 0x1F == 0x1F and second >= 0x81 and third <= 0x7F
        case _:
            is_valid = False
    if not is_valid or first & 0xC0 != 0x80:
        raise FileRefusal(Problem.WRONG_DATA, f"tag {tag:02X} is not of the context class")


def _require_unused(at: Selection, file: File, tag: int, *, by_readers: bool) -> None:
    for other in at.others():
        transfer = other.transfer
        in_same_file = other.ef and other.ef.body is file.body and other.holds(other.ef)
        if (
            in_same_file
            and transfer
            and transfer.tag == tag
            and (by_readers or transfer.is_writing)
        ):
            raise FileRefusal(Problem.IN_USE, f"another application points at object {tag:02X}")


def _require_room(at: Selection, file: File, tag: int, total: int) -> None:
    body = file.body
    size = body.size + total - (len(_coded(file, tag)) if tag in body.objects else 0)
    if body.maximum_size is not None and size > body.maximum_size:
        raise FileRefusal(Problem.NO_MEMORY, f"{file} holds at most {body.maximum_size} bytes")
    at.store.require_memory(size - body.memory)
