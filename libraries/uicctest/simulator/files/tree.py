"""Files and their content (TS 102 221 8.2)."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field

from uicctest.codec.access_rules import Rule, decode_compact, decode_expanded
from uicctest.codec.errors import CodecError
from uicctest.codec.file_control import (
    COMPACT_RULE,
    CURRENT_ADF,
    EXPANDED_RULE,
    MF,
    FileControl,
    Structure,
)
from uicctest.codec.tlv import tlv

FILE_OVERHEAD = 16
"""Bytes of memory that a file takes besides its content."""


@dataclass(eq=False, slots=True)
class Body:
    """An EF's content. Linked files share one."""

    data: bytes = b""
    records: list[bytes] = field(default_factory=list)
    objects: dict[int, bytes] = field(default_factory=dict)
    reserved_size: int = 0
    maximum_size: int | None = None

    @property
    def record_length(self) -> int:
        return len(self.records[0]) if self.records else 0

    @property
    def size(self) -> int:
        if self.objects:
            return sum(len(tlv(tag, value)) for tag, value in self.objects.items())
        return len(self.data) or self.record_length * len(self.records)

    @property
    def memory(self) -> int:
        return max(self.size, self.reserved_size)

    def take_over(self, other: Body) -> None:
        self.data, self.records, self.objects = other.data, other.records, other.objects
        self.reserved_size, self.maximum_size = other.reserved_size, other.maximum_size


class File:
    """The MF, an ADF, a DF or an EF. The MF and the ADFs have no parent."""

    __slots__ = ("body", "children", "control", "fid", "life_cycle", "parent", "structure")

    def __init__(self, control: FileControl, parent: File | None, body: Body | None = None) -> None:
        self.control = control
        self.fid = control.fid
        self.structure = control.structure
        self.life_cycle = control.life_cycle
        self.parent = parent
        self.body = body or Body()
        self.children: dict[int, File] = {}
        if parent:
            parent.children[self.fid] = self

    def __repr__(self) -> str:
        return f"<file {self.path.hex(' ', 2).upper()}>"

    @property
    def is_df(self) -> bool:
        return self.structure is Structure.DF

    @property
    def adf_aid(self) -> bytes | None:
        return self.lineage()[-1].control.aid

    @property
    def path(self) -> bytes:
        """The identifiers from the MF on; an ADF stands there as 7FFF."""
        *below, root = self.lineage()
        top = (MF, CURRENT_ADF) if root.control.aid else (MF,)
        return b"".join(fid.to_bytes(2) for fid in (*top, *(file.fid for file in below[::-1])))

    def lineage(self) -> list[File]:
        """Return this file, its parent and so on up to the MF or the ADF."""
        files = [self]
        while parent := files[-1].parent:
            files.append(parent)
        return files

    def subtree(self) -> list[File]:
        files = [self]
        for child in self.children.values():
            files += child.subtree() if child.children else (child,)
        return files

    def descend(self, fids: list[int] | tuple[int, ...]) -> File | None:
        file = self
        for fid in fids:
            if fid not in file.children:
                return None
            file = file.children[fid]
        return file

    def rule(self, mf: File) -> Rule:
        """Return the access rule. One that cannot be found or read allows nothing (9.2.0)."""
        security = self.control.security
        with suppress(CodecError):
            if security.tag == COMPACT_RULE:
                return decode_compact(security.value)
            if security.tag == EXPANDED_RULE:
                return decode_expanded(security.value)
            return decode_expanded(self._referenced_rule(security.value, mf))
        return {}

    def _referenced_rule(self, reference: bytes, mf: File) -> bytes:
        """TS 102 221 9.2.7. Without a universal PIN the security environment is always 01."""
        fid, rest = int.from_bytes(reference[:2]), reference[2:]
        by_environment = dict(zip(rest[::2], rest[1::2], strict=False))
        number = rest[0] if len(rest) == 1 else by_environment.get(0x01, 0)
        for directory in self.lineage()[1:] or [mf]:
            if arr := directory.children.get(fid):
                return b"".join(arr.body.records[number - 1 : number]) if number else b""
        return b""


def split_path(path: bytes) -> list[int]:
    return [int.from_bytes(path[start : start + 2]) for start in range(0, len(path), 2)]
