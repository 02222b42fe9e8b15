"""What shows whether a script has run, whatever the PoR says: a file, or an application's lock."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from uicctest.codec.apdu import GSM_CLASS, Command, Ins
from uicctest.codec.gp import commands
from uicctest.codec.gp.registry import Subset
from uicctest.codec.selection import select_file


@dataclass(slots=True, eq=False)
class Witness:
    """This one shows nothing: its script is harmless, and is for a target with no better one."""

    name: str
    reading: Sequence[Command]
    state: bytes = b""
    """What `reading` last returned."""

    @property
    def shows_effect(self) -> bool:
        return type(self) is not Witness

    def change(self) -> Sequence[Command]:
        """Return commands after which `reading` returns something else."""
        return [*self.reading] * 3  # long enough to be sent in parts


class FileWitness(Witness):
    """The first byte of a transparent file."""

    @classmethod
    def at(cls, name: str, file_ids: Sequence[bytes], is_gsm: bool) -> FileWitness:
        read = Command(GSM_CLASS if is_gsm else 0x00, Ins.READ_BINARY, le=1)
        return cls(name, [*(select_file(each, is_gsm=is_gsm) for each in file_ids), read])

    def change(self) -> Sequence[Command]:
        return self.writing(((int.from_bytes(self.state) + 1) % 0x100).to_bytes())

    def writing(self, value: bytes) -> Sequence[Command]:
        *selection, read = self.reading
        return [*selection, replace(read, ins=Ins.UPDATE_BINARY, data=value, le=None)]


@dataclass(slots=True, eq=False)
class LockWitness(Witness):
    """Whether a test application is locked, as GET STATUS reports it."""

    aid: bytes = b""
    unlocked: bytes = b""

    @classmethod
    def of(cls, aid: bytes, is_tagged: bool) -> LockWitness:
        reading = [commands.get_status(Subset.APPLICATIONS, aid, tagged=is_tagged)]
        return cls("the registry entry of the test application", reading, aid=aid)

    def change(self) -> Sequence[Command]:
        return [commands.set_lock(self.aid, locked=self.state == self.unlocked)]
