"""A file for a command that the card is to refuse."""

from __future__ import annotations

from uicctest.codec.apdu import Ins
from uicctest.codec.file_control import Structure
from uicctest.errors import UsageError
from uicctest.terminal.files import SelectedFile

_ABSOLUTE = 0x04


class UncheckedFile(SelectedFile):
    """Leaves it to the card to judge the structure, the offset, the record and the length."""

    def read(self, offset: int = 0, length: int | None = None) -> bytes:
        return super().read(offset, max(self.info.size - offset, 1) if length is None else length)

    def read_record(self, number: int) -> bytes:
        self._check_record(number)
        return self._read(Ins.READ_RECORD, number, _ABSOLUTE, self.info.record_length or 1)

    def update_record(self, number: int, data: bytes) -> None:
        is_cyclic = self.info.structure is Structure.CYCLIC
        if len(data) <= self.info.record_length and not (is_cyclic and number != 1):
            super().update_record(number, data)
        else:
            self._check_record(number)
            self._send(Ins.UPDATE_RECORD, number, _ABSOLUTE, data)

    def _require(self, *structures: Structure) -> None:
        """Any structure will do."""

    def _check_range(self, start: int, end: int) -> None:
        if not 0 <= start < end <= 0x8000:  # beyond that, P1 would name another file by its SFI
            raise UsageError(f"No command reaches {end - start} bytes at offset {start}.")

    def _check_record(self, number: int) -> None:
        if not 0 <= number <= 0xFF:
            raise UsageError(f"No command reaches record {number}.")
