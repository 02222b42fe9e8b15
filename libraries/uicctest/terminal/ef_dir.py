"""Asks a card which applications it has (TS 102 221 13.1)."""

from __future__ import annotations

from contextlib import suppress

from uicctest.codec.errors import CodecError
from uicctest.codec.selection import MF
from uicctest.codec.tlv import find, read_padded_ber
from uicctest.errors import CardFault
from uicctest.terminal.files import FilePath, SelectedFile
from uicctest.terminal.link import Link

_USIM = bytes.fromhex("A0000000871002")  # TS 101 220 annex E
_EF_DIR = FilePath("EF_DIR", (MF, b"\x2f\x00"))


def find_usim(link: Link) -> bytes | None:
    """Return the first USIM's AID. A test card's has another AID, and is the first application."""
    return min(_applications(link), key=lambda aid: not aid.startswith(_USIM), default=None)


def _applications(link: Link) -> list[bytes]:
    aids = []
    with suppress(CardFault):
        file = SelectedFile(link, _EF_DIR)
        for number in range(1, file.info.record_count + 1):
            with suppress(CodecError):  # a broken record does not hide the others
                for template in read_padded_ber(file.read_record(number), "EF_DIR"):
                    aids.append(find(read_padded_ber(template.value), 0x4F))
    return [aid for aid in aids if aid]
