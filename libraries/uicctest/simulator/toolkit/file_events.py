"""The envelopes of the two file update events (TS 102 241 6.2)."""

from __future__ import annotations

from collections.abc import Sequence

from uicctest.codec.cat import Device, Tag, required
from uicctest.simulator.files import FileUpdate
from uicctest.simulator.toolkit.events import INTRA_UICC_TAG, Envelope, Event
from uicctest.simulator.toolkit.registry import Entry, WatchedFile

_MF = b"\x3f\x00"
_UNDER_AN_ADF = _MF + b"\x7f\xff"
_MAX_FILES = 32  # TS 102 241 6.2, note 2, leaves the number to the card


def files_in_list(event: Event, file_list: bytes, adf: bytes | None) -> set[WatchedFile]:
    """Read the value of a file list object, in which each path starts at the MF."""
    paths: list[bytes] = []
    for offset in range(1, len(file_list) - 1, 2):
        identifier = file_list[offset : offset + 2]
        if identifier == _MF or not paths:
            paths.append(b"")
        paths[-1] += identifier
    return {
        WatchedFile(event, adf if path.startswith(_UNDER_AN_ADF) else None, path) for path in paths
    }


def envelope_for(entry: Entry, event: Event, updates: Sequence[FileUpdate]) -> Envelope | None:
    """Return what the applet is told of these updates, or None if it watches none of the files."""
    seen = [update for update in updates if _watches(entry, event, update)][:_MAX_FILES]
    if not seen:
        return None
    source = Device.TERMINAL if event is Event.EXTERNAL_FILE_UPDATE else Device.NETWORK
    objects = [
        required(Tag.DEVICE_IDENTITIES, source, Device.UICC),
        required(Tag.FILE_LIST, len(seen), *(update.file.path for update in seen)),
    ]
    if adf := next((update.file.adf_aid for update in seen if update.file.adf_aid), None):
        objects.append(required(Tag.AID, adf))
    for update in seen:
        objects += (required(Tag.FILE_UPDATE_INFORMATION, value) for value in _information(update))
    return Envelope(INTRA_UICC_TAG, b"".join(map(bytes, objects)))


def _watches(entry: Entry, event: Event, update: FileUpdate) -> bool:
    """A registered DF stands for the EFs directly in it."""
    adf, path = update.file.adf_aid, update.file.path
    return any(WatchedFile(event, adf, watched) in entry.files for watched in (path, path[:-2]))


def _information(update: FileUpdate) -> list[bytes]:
    if update.tag is None:
        return [(update.record or update.offset).to_bytes(2) + update.length.to_bytes(2)]
    # A data object that was deleted has no length to tell.
    numbers = (update.tag, update.length) if update.length else (update.tag,)
    return [number.to_bytes((number.bit_length() + 7) // 8) for number in numbers]
