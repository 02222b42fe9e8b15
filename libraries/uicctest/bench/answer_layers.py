"""Says which keyword would have found the bytes that an expectation missed at its own layer."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import TYPE_CHECKING

from uicctest.errors import CardFault, UsageError

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench


def hint_at_other_layer(bench: Bench, matches: Callable[[bytes], bool]) -> str:
    """Return a sentence, or nothing. It sends no command, and counts as no check."""
    for what, keyword, value in _answers(bench):
        if value and matches(value):
            return f"That is {what}. If you mean that layer, use {keyword}."
    return ""


def hint_at_probe(bench: Bench) -> str:
    """Return a sentence if the result of a probe's call is waiting for its expectation."""
    calls = bench.probe.client.calls if bench.has_built("probe") else []
    if any(not call.required and call.method.returns != "void" for call in calls):
        return "For what the probe's call returned, use Expect Result or Expect Buffer."
    return ""


def _answers(bench: Bench) -> Iterator[tuple[str, str, bytes]]:
    """The innermost layer comes first."""
    exchange = bench.bearers.server.latest if bench.has_built("bearers") else None
    if exchange and exchange.por:
        with suppress(CardFault, UsageError, IndexError):  # no script, or no response to one
            last = exchange.outcome().responses[-1]
            yield "the data of the script's last command", "Expect Remote Data", last.data
            yield "the status of the script's last command", "Expect Remote Status", last.status
        yield "the PoR's response data", "Expect Response", exchange.por.data
    if reply := bench.link.last:
        yield "the data of the latest APDU", "Expect Data", reply.data
        yield "the status of the latest APDU", "Expect Status", reply.status
