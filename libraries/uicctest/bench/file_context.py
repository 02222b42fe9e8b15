"""Tries whether the card forgets an applet's current file between triggerings (TS 43.019 5.2)."""

from __future__ import annotations

from typing import TYPE_CHECKING

from uicctest.probe.client import Instance, ProbeClient
from uicctest.probe.outcomes import Accepted

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench

BY_FORMATTED_MESSAGE = 2
_DF_GSM, _EF_SST = 0x7F20, 0x6F38


def forgets_files(bench: Bench, client: ProbeClient, applet: Instance) -> bool | None:
    """Return None if this applet cannot tell, as when it has no access to the files."""
    first = client.open_block(applet, BY_FORMATTED_MESSAGE)
    selections = [
        client.queue_aside(applet, first, "SIMView.select", n) for n in (_DF_GSM, _EF_SST)
    ]
    second = client.open_block(applet, BY_FORMATTED_MESSAGE)
    reading = client.queue_aside(applet, second, "SIMView.readBinary", 0, "byte[1]", 0, 1)
    selecting = client.queue_aside(applet, second, "SIMView.select", _EF_SST)
    with bench.link.housekeeping():
        client.arm()
        for _ in (first, second):
            bench.bearers.sms.deliver(bench.ota_server.sender.build(b"", applet.tar))
            bench.terminal.answer_all()
        client.read()
    client.triggerings.clear()
    if not all(call.outcome and not call.outcome.exception for call in selections):
        return None
    return all(
        call.outcome
        and Accepted(f"SIMViewException.{reason}").test_for(call.method, call.values)(call.outcome)
        for call, reason in ((reading, "NO_EF_SELECTED"), (selecting, "FILE_NOT_FOUND"))
    )
