"""Builds SELECT (TS 102 221 11.1.1, TS 51.011 9.2.1)."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum

from uicctest.codec.apdu import GSM_CLASS, Command, Ins

MF = bytes.fromhex("3F00")

BY_ID, BY_NAME, BY_PATH_FROM_MF, BY_PATH = 0x00, 0x04, 0x08, 0x09
_END_SESSION = 0x40


class Returning(IntEnum):
    """P2: what the card is to answer with."""

    FCI = 0x00
    FCP = 0x04
    NOTHING = 0x0C


def select_file(
    file_id: bytes, returning: Returning = Returning.NOTHING, *, is_gsm: bool = False
) -> Command:
    """A SIM always offers its response, so there `returning` has no effect."""
    if is_gsm:
        return Command(GSM_CLASS, Ins.SELECT, data=file_id)
    return Command(0x00, Ins.SELECT, BY_ID, returning, file_id)


def select_path(file_ids: Sequence[bytes], returning: Returning = Returning.NOTHING) -> Command:
    """The path starts at the current DF, unless its first file is the MF."""
    if file_ids[0] == MF:
        return Command(0x00, Ins.SELECT, BY_PATH_FROM_MF, returning, b"".join(file_ids[1:]))
    return Command(0x00, Ins.SELECT, BY_PATH, returning, b"".join(file_ids))


def select_application(aid: bytes, returning: Returning = Returning.NOTHING) -> Command:
    return Command(0x00, Ins.SELECT, BY_NAME, returning, aid)


def end_application_session(aid: bytes) -> Command:
    return Command(0x00, Ins.SELECT, BY_NAME, _END_SESSION | Returning.NOTHING, aid)
