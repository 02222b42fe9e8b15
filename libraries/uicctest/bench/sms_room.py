"""Finds out how long a short message the card takes, where no load over SMS shows it."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING

from uicctest.codec.ota.packet import Framing
from uicctest.codec.selection import MF, select_file
from uicctest.errors import CardFault
from uicctest.terminal.ota.exchange import Exchange
from uicctest.terminal.ota.room import USUAL_PARTS, script_size
from uicctest.terminal.ota.script import Script
from uicctest.terminal.ota.sender import PorRequest, Security

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench


def learn_sms_room(bench: Bench) -> None:
    """A message that is too long for the card never reaches an applet, and no PoR tells of it."""
    target = next((name for name in ("rfm", "adf_rfm") if name in bench.profile.targets), None)
    if target is None or bench.terminal.in_session:
        return
    server, sms, question = bench.ota_server, bench.bearers.sms, select_file(MF)

    def send(parts: int) -> Exchange:
        script = Script.compact([question] * (script_size(parts) // len(question.for_t0())))
        packet = server.sender.build(script, target, Security(por=PorRequest.DELIVER_REPORT))
        return server.exchange(packet, sms, partial(sms.deliver, packet))

    with bench.link.housekeeping(), suppress(CardFault):
        for parts in range(1, USUAL_PARTS + 1):  # the short one proves the keys and the counter
            if server.rooms[Framing.SMS].refused_parts is None:
                server.adapting(partial(send, parts))
