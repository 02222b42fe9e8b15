"""The file control parameters that SELECT and STATUS return (TS 102 221 11.1.1.3)."""

from uicctest.codec.file_control import FCP_TEMPLATE, SHAREABLE, Structure
from uicctest.codec.tlv import tlv
from uicctest.simulator.files.store import FileStore
from uicctest.simulator.files.tree import FILE_OVERHEAD, File

_DATA_CODING = 0x21
# Clock stop allowed, supply voltage classes A, B and C; TERMINAL CAPABILITY is supported.
_MF_PROPERTIES = tlv(0xA5, tlv(0x80, b"\x71"), tlv(0x87, b"\x01"))


def control_parameters(file: File, store: FileStore) -> bytes:
    control, body = file.control, file.body
    descriptor = bytes((file.structure | (SHAREABLE if control.shareable else 0), _DATA_CODING))
    if file.structure.has_records:
        descriptor += body.record_length.to_bytes(2) + bytes((len(body.records),))
    total = _total_size(file) if store.choices.long_file_descriptions else b""
    if file.is_df:
        closing = _pin_status(store) + total
    else:
        sfi = bytes((control.sfi << 3,)) if control.sfi else b""
        closing = tlv(0x80, _number(body.size)) + total + tlv(0x88, sfi)
    return tlv(
        FCP_TEMPLATE,
        tlv(0x82, descriptor),
        tlv(0x84, control.aid) if control.aid else tlv(0x83, file.fid.to_bytes(2)),
        _proprietary(file, store),
        tlv(0x8A, bytes((file.life_cycle,))),
        bytes(control.security),
        closing,
    )


def _total_size(file: File) -> bytes:
    """11.1.1.4.2: with the structural information and, for a DF, all that is in it."""
    return tlv(0x81, _number(sum(FILE_OVERHEAD + each.body.memory for each in file.subtree())))


def _number(value: int) -> bytes:
    return value.to_bytes(max(2, (value.bit_length() + 7) // 8))


def _proprietary(file: File, store: FileStore) -> bytes:
    if file is store.mf:
        return _MF_PROPERTIES
    if file.structure is not Structure.BER_TLV:
        return b""
    body = file.body
    available = store.free_memory + body.memory - body.size
    limit = b""
    if body.maximum_size is not None:
        available = min(available, body.maximum_size - body.size)
        limit = tlv(0x86, _number(body.maximum_size))
    sizes = (
        tlv(0x83, _number(available)),
        tlv(0x84, b"\x01"),
        tlv(0x85, _number(body.reserved_size)),
    )
    return tlv(0xA5, *sizes, limit)


def _pin_status(store: FileStore) -> bytes:
    """9.5.2: one bit for each key reference that follows, set if that PIN is enabled."""
    size = max(1, (len(store.pins) + 7) // 8)
    enabled = sum(pin.enabled << 8 * size - n for n, pin in enumerate(store.pins.values(), 1))
    references = (tlv(0x83, bytes((reference,))) for reference in store.pins)
    return tlv(0xC6, tlv(0x90, enabled.to_bytes(size)), *references)
