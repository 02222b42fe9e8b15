"""The text of a new profile."""

from __future__ import annotations

import re
from contextlib import closing

from uicctest.adapters.choice import open_card
from uicctest.codec.frozen import frozen
from uicctest.config.profile import BUILT_IN
from uicctest.errors import CommandRefused
from uicctest.locations import DATA
from uicctest.terminal.ef_dir import find_usim
from uicctest.terminal.iccid import read_iccid
from uicctest.terminal.journal import Journal
from uicctest.terminal.link import Link
from uicctest.terminal.session import SIM_SESSION, CardSession
from uicctest.terminal.toolkit.proactive import ProactiveTerminal


@frozen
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
        return Introduction(iccid, find_usim(link))


def profile_text(*, for_simulator: bool, card: Introduction | None) -> str:
    source = DATA / (f"profiles/{BUILT_IN}.toml" if for_simulator else "templates/profile.toml")
    text = source.read_text(encoding="utf-8")
    if card:
        text = text.replace('# iccid = ""', f'iccid = "{card.iccid}"')
    if card and card.usim:
        text = re.sub(r'(?m)^ADF1 = ".*"', f'ADF1 = "{card.usim.hex().upper()}"', text)
    return text
