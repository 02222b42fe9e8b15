"""Finds the files of a directory. No command lists them, so each usual identifier is tried."""

from __future__ import annotations

from collections.abc import Iterator

from uicctest.codec.selection import MF, select_file
from uicctest.codec.status import Sw, is_success
from uicctest.terminal.files import CURRENT_ADF, FilePath, SelectedFile
from uicctest.terminal.link import Link

# The first byte of an identifier, by the directory's depth (TS 102 221 8.6, TS 51.011 6.2).
_FIRST_BYTES = ((0x2F, 0x7F), (0x6F, 0x5F), (0x4F, 0x6F))


def children(link: Link, directory: FilePath) -> Iterator[bytes]:
    """Yield the identifiers of the directory's files."""
    is_in_adf = bool(directory.aid) or CURRENT_ADF in directory.ids
    depth = is_in_adf + sum(each not in (MF, CURRENT_ADF) for each in directory.ids)
    SelectedFile(link, directory)
    for first in _FIRST_BYTES[depth] if depth < len(_FIRST_BYTES) else ():
        for file_id in (bytes((first, second)) for second in range(0x100)):
            if file_id == CURRENT_ADF:
                continue
            sw = link.send(select_file(file_id, is_gsm=link.is_gsm)).sw
            if is_success(sw) or sw == Sw.FILE_DEACTIVATED:
                yield file_id
                SelectedFile(link, directory)
