"""A file's content and state, noted before a test and put back after it."""

from __future__ import annotations

from collections.abc import Mapping

from uicctest.codec.file_control import Structure
from uicctest.codec.file_info import FileInfo
from uicctest.codec.frozen import frozen
from uicctest.codec.status import Sw
from uicctest.errors import CardFault, CommandRefused
from uicctest.terminal.files import Fallback, FilePath, SelectedFile, tag_bytes
from uicctest.terminal.link import Link

Content = Mapping[int, bytes]
"""Records by number, objects by tag, or a transparent file's bytes under 0."""


@frozen
class KeptFile:
    path: FilePath
    info: FileInfo
    content: Content | None

    @classmethod
    def take(
        cls,
        link: Link,
        path: FilePath,
        fallback: Fallback | None = None,
        *,
        with_content: bool = True,
    ) -> KeptFile:
        file = SelectedFile(link, path, fallback)
        if not with_content or file.info.structure is Structure.DF:
            return cls(path, file.info, None)
        if file.info.is_active:
            return cls(path, file.info, _read(file))
        file.set_active(True)
        try:
            return cls(path, file.info, _read(file))
        finally:
            file.set_active(False)

    def put_back(self, link: Link, fallback: Fallback | None = None) -> None:
        """Write only what differs: each write wears the card, and may trigger an applet."""
        file = SelectedFile(link, self.path, fallback)
        is_active = file.info.is_active
        if self.content is not None:
            if not is_active:
                file.set_active(is_active := True)
            self._write(file, self.content)
        if is_active != self.info.is_active:
            file.set_active(self.info.is_active)

    def _write(self, file: SelectedFile, content: Content) -> None:
        if self.info.structure is not Structure.BER_TLV and file.info.size != self.info.size:
            raise CardFault(f"{self.path.name} had {self.info.size} bytes, now {file.info.size}.")
        found = _read(file)
        if found == content:
            return
        changed = {key: value for key, value in content.items() if found.get(key) != value}
        match self.info.structure:
            case Structure.TRANSPARENT:
                old, now = content[0], found.get(0, b"")
                if places := [n for n in range(len(old)) if old[n : n + 1] != now[n : n + 1]]:
                    file.update(old[places[0] : places[-1] + 1], places[0])
            case Structure.LINEAR:
                for number, record in changed.items():
                    file.update_record(number, record)
            case Structure.CYCLIC:
                for number in sorted(content, reverse=True):
                    file.update_record(1, content[number])
            case _:
                for tag in found:
                    if found[tag] != content.get(tag):
                        file.set_data(tag_bytes(tag))
                for encoded in changed.values():
                    file.set_data(encoded)


def _read(file: SelectedFile) -> Content:
    if file.info.structure is Structure.BER_TLV:
        return {tag: file.retrieve(tag) for tag in file.tags()}
    if file.info.structure is Structure.TRANSPARENT:
        return {0: file.read()} if file.info.size else {}
    return {number: file.read_record(number) for number in range(1, file.info.record_count + 1)}


def exists(link: Link, path: FilePath) -> bool:
    """Say whether the file is there. Its parent has to be."""
    SelectedFile(link, path.parent)
    try:
        SelectedFile(link, path)
    except CommandRefused as refusal:
        if refusal.sw in (Sw.FILE_NOT_FOUND, Sw.GSM_NOT_FOUND):
            return False
        raise
    return True


def delete_if_present(link: Link, path: FilePath, fallback: Fallback | None = None) -> None:
    if exists(link, path):
        SelectedFile(link, path.parent, fallback).delete_child(path.ids[-1])
