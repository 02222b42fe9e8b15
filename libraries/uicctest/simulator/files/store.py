"""What all users of the file system share: the files, the PINs and the memory."""

from __future__ import annotations

from uicctest.codec.file_control import CURRENT_ADF, MF
from uicctest.simulator.choices import Choices
from uicctest.simulator.files.pins import Pin
from uicctest.simulator.files.problems import FileRefusal, Problem
from uicctest.simulator.files.tree import FILE_OVERHEAD, File, split_path


class FileStore:
    def __init__(
        self, mf: File, adfs: list[File], pins: dict[int, Pin], memory: int, choices: Choices
    ) -> None:
        self.mf = mf
        self.adfs = adfs
        self.pins = pins
        self.memory = memory
        self.choices = choices

    def adf(self, aid: bytes | None) -> File | None:
        return next((adf for adf in self.adfs if adf.control.aid == aid), None)

    def resolve(self, path: bytes, adf_aid: bytes | None = None) -> File | None:
        """Find the file at a path that starts with 3F00; 7FFF next stands for that ADF."""
        fids = split_path(path)
        if len(path) % 2 or fids[:1] != [MF]:
            return None
        if fids[1:2] != [CURRENT_ADF]:
            return self.mf.descend(fids[1:])
        adf = self.adf(adf_aid)
        return adf and adf.descend(fids[2:])

    def all_files(self) -> list[File]:
        return [file for root in (self.mf, *self.adfs) for file in root.subtree()]

    @property
    def free_memory(self) -> int:
        files = self.all_files()
        bodies = {file.body for file in files}
        return self.memory - FILE_OVERHEAD * len(files) - sum(body.memory for body in bodies)

    def require_memory(self, size: int) -> None:
        if size > 0 and size > self.free_memory:
            raise FileRefusal(Problem.NO_MEMORY, f"{size} bytes asked, {self.free_memory} free")
