"""Holds the card's files against those that a campaign needs. It reads, and presents no PIN."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from enum import Enum, auto

from uicctest.bench.bench import Bench
from uicctest.codec.file_control import LifeCycle, Structure
from uicctest.codec.file_set import Location
from uicctest.codec.frozen import frozen
from uicctest.codec.status import Sw
from uicctest.errors import CommandRefused
from uicctest.lab.needs import NeededFile, path_to
from uicctest.terminal.files import SelectedFile
from uicctest.terminal.kept_files import KeptFile, exists

_EF_SUME = Location("MF", (0x7F10, 0x6F54))
_EF_SUME_OF_SIM = Location("MF", (0x7F20, 0x6F54))


class Condition(Enum):
    READY = auto()
    ABSENT = auto()
    ALTERED = auto()
    """It has another content or state, which commands can mend."""
    UNFIT = auto()
    """It is another kind of file, or has another size."""


@frozen
class FileFinding:
    file: NeededFile
    condition: Condition
    detail: str = ""
    is_active: bool = True

    def __str__(self) -> str:
        return f"{self.file} {self.detail}"


def survey(bench: Bench, files: Iterable[NeededFile]) -> list[FileFinding]:
    found: dict[Location, FileFinding] = {}
    for file in files:
        location = file.location
        parent = found.get(Location(location.root, location.fids[:-1]))
        if parent and parent.condition is Condition.UNFIT:
            found[location] = FileFinding(file, Condition.UNFIT, "has no directory to be in")
        else:
            found[location] = _examine(bench, file)
    return list(found.values())


def shape(structure: Structure, size: int, record_length: int) -> str:
    if structure is Structure.DF:
        return "a directory"
    if structure is Structure.BER_TLV:  # SELECT gives the size of its objects, not its capacity
        return "BER-TLV"
    if structure.has_records:
        count = size // (record_length or 1)
        return f"{structure.name.lower()}, {count} x {record_length} bytes"
    return f"transparent, {size} bytes"


def _has_sume_in_df_gsm(bench: Bench) -> bool:
    """TS 51.011 10.3.34 puts it there. A second one could give the card's menu another title."""
    with suppress(CommandRefused):
        return exists(bench.link, path_to(_EF_SUME_OF_SIM, bench.profile))
    return False


def _examine(bench: Bench, file: NeededFile) -> FileFinding:
    path = path_to(file.location, bench.profile)
    try:
        info = SelectedFile(bench.link, path).info
    except CommandRefused as refusal:
        if refusal.sw in (Sw.FILE_NOT_FOUND, Sw.GSM_NOT_FOUND):
            if file.location == _EF_SUME and _has_sume_in_df_gsm(bench):
                return FileFinding(file, Condition.READY)
            return FileFinding(file, Condition.ABSENT, "is absent")
        return FileFinding(file, Condition.UNFIT, f"cannot be selected: {refusal}")
    if file.is_standard and info.structure is file.structure:
        return FileFinding(file, Condition.READY)
    actual = shape(info.structure, info.size, info.record_length)
    wanted = shape(file.structure, file.size, file.record_length)
    if actual != wanted:
        return FileFinding(file, Condition.UNFIT, f"is {actual}; the tests need {wanted}")
    if info.is_active != (file.definition.control.life_cycle is LifeCycle.ACTIVATED):
        state = "is activated" if info.is_active else "is deactivated"
        return FileFinding(file, Condition.ALTERED, state, info.is_active)
    with suppress(CommandRefused):  # some are never to be read, and some only with a PIN
        content = KeptFile.take(bench.link, path, with_content=info.is_active).content
        if content is not None and tuple(content.values()) != file.definition.content:
            detail = "has another content" if file.definition.content else "holds objects"
            return FileFinding(file, Condition.ALTERED, detail)
    return FileFinding(file, Condition.READY)
