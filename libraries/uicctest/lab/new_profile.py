"""The text of a new profile."""

from __future__ import annotations

import re
from contextlib import closing, suppress
from dataclasses import dataclass

from uicctest.adapters.choice import open_card
from uicctest.codec.errors import CodecError
from uicctest.codec.selection import MF
from uicctest.codec.tlv import find, read_padded_ber
from uicctest.config.profile import BUILT_IN
from uicctest.errors import CardFault, CommandRefused
from uicctest.locations import DATA
from uicctest.terminal.files import FilePath, SelectedFile
from uicctest.terminal.iccid import read_iccid
from uicctest.terminal.journal import Journal
from uicctest.terminal.link import Link
from uicctest.terminal.session import SIM_SESSION, CardSession
from uicctest.terminal.toolkit.proactive import ProactiveTerminal

_USIM = bytes.fromhex("A0000000871002")  # TS 101 220 annex E
_EF_DIR = FilePath("EF_DIR", (MF, b"\x2f\x00"))


@dataclass(frozen=True, slots=True)
class Introduction:
    """What a card tells without a key or a PIN."""

    iccid: str
    usim: bytes | None


def introduce(card: str) -> Introduction:
    with closing(open_card(card)) as opened:
        link = Link(opened, Journal())
        link.reset()
        session = CardSession(ProactiveTerminal(link), bytes)
        try:
            iccid = read_iccid(session)
        except CommandRefused:  # a card that is a SIM alone
            session.kind = SIM_SESSION
            return Introduction(read_iccid(session), None)
        aids = _applications(link)
    return Introduction(iccid, min(aids, key=lambda aid: not aid.startswith(_USIM), default=None))


def _applications(link: Link) -> list[bytes]:
    aids = []
    with suppress(CardFault):
        file = SelectedFile(link, _EF_DIR)
        for number in range(1, file.info.record_count + 1):
            with suppress(CodecError):  # a broken record does not hide the others
                for template in read_padded_ber(file.read_record(number), "EF_DIR"):
                    aids.append(find(read_padded_ber(template.value), 0x4F))
    return [aid for aid in aids if aid]


def profile_text(*, for_simulator: bool, card: Introduction | None) -> str:
    source = DATA / (f"profiles/{BUILT_IN}.toml" if for_simulator else "templates/profile.toml")
    text = source.read_text(encoding="utf-8")
    if card:
        text = text.replace('# iccid = ""', f'iccid = "{card.iccid}"')
    if card and card.usim:
        text = re.sub(r'(?m)^ADF1 = ""', f'ADF1 = "{card.usim.hex().upper()}"', text)
    return text
