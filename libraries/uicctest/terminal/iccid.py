"""Reads the card's ICCID (TS 102 221 13.2) with the least disturbance to a test."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from uicctest.codec.apdu import GSM_CLASS, Command, Ins, class_on_channel
from uicctest.codec.selection import (
    select_file,
)
from uicctest.codec.status import is_success
from uicctest.errors import CardFault, CommandRefused
from uicctest.terminal.link import Link
from uicctest.terminal.session import CardSession

_PATH = (b"\x3f\x00", b"\x2f\xe2")
_SIZE = 10


def read_iccid(session: CardSession) -> str:
    """Use a channel of its own where there is one, so that the suite's current file stays."""
    link = session.link
    with link.housekeeping():
        if link.is_gsm:
            return _read(link, GSM_CLASS)
        channel = 0
        with suppress(CardFault):
            channel = session.open_channel()
        try:
            return _read(link, class_on_channel(0x00, channel))
        finally:
            if channel in session.logical_channels:  # a reset after a lost answer closes it
                session.close_channel(channel)


def identify(link: Link) -> tuple[bytes, str]:
    """Reset the card, and return its ATR and its ICCID, which is empty if it cannot be read."""
    with link.housekeeping():
        for cla in (0x00, GSM_CLASS):
            atr = link.reset()
            with suppress(CardFault):
                return atr, _read(link, cla)
    return atr, ""


def _read(link: Link, cla: int) -> str:
    selections = [
        replace(select_file(file_id, is_gsm=cla == GSM_CLASS), cla=cla) for file_id in _PATH
    ]
    for command in (*selections, Command(cla, Ins.READ_BINARY, le=_SIZE)):
        reply = link.send(command)
        if not is_success(reply.sw):
            hint = "The card's counters are kept under its ICCID."
            raise CommandRefused(f"{command.name} on the way to EF_ICCID", reply.sw, hint)
    if len(reply.data) != _SIZE:
        raise CardFault(f"EF_ICCID was read as {len(reply.data)} bytes, not {_SIZE}.")
    # The digits are BCD with each byte's nibbles swapped.
    return reply.data[::-1].hex()[::-1].upper().rstrip("F") or "F"
