"""Fails a test in which the card refused a command, and no step looked at the status word."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from uicctest.codec.apdu import Command, Ins
from uicctest.codec.status import Sw, describe, is_normal_ending
from uicctest.terminal.link import Reply

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench

ENVELOPE = Command(0x80, Ins.ENVELOPE)

_STATUS_ATTRIBUTES = frozenset({"sw", "sw1", "sw2", "status"})
_NEVER_DELIVERED = (Sw.TOOLKIT_BUSY >> 8, 0x67, 0x68, 0x6D, 0x6E)
"""SW1 of an ENVELOPE whose content no application has seen (TS 102 221 10.2.1)."""


@dataclass(slots=True)
class _Refusal:
    command: Command
    reply: Reply
    is_explained: Callable[[], bool]
    is_seen: bool = False

    @property
    def is_verdict(self) -> bool:
        """Whether it is how a card may decline a message, or announce a PoR (TS 31.111 7.1.1.1)."""
        return self.command.ins == Ins.ENVELOPE and self.reply.sw1 not in _NEVER_DELIVERED


@dataclass(frozen=True, slots=True, repr=False)
class _WatchedReply(Reply):
    """A suite may check `${reply.sw}` by itself, in place of `Expect Status`."""

    refusal: _Refusal = field(kw_only=True, compare=False)

    def __getattribute__(self, name: str) -> Any:
        if name in _STATUS_ATTRIBUTES:
            self.refusal.is_seen = True
        return object.__getattribute__(self, name)

    def __repr__(self) -> str:
        return repr(self.refusal.reply)


class Refusals:
    def __init__(self) -> None:
        self._refusals: list[_Refusal] = []
        self.is_expected = False
        """Whether the running keyword has `refused=`."""

    def watch(
        self, command: Command, reply: Reply, is_explained: Callable[[], bool] = lambda: False
    ) -> Reply:
        """Return the reply for the suite. `is_explained` says that a PoR speaks for an ENVELOPE."""
        if is_normal_ending(command, reply.sw):
            return reply
        self._refusals.append(refusal := _Refusal(command, reply, is_explained))
        return _WatchedReply(reply.data, reply.sw, reply.first_sw, refusal=refusal)

    def note_status_checked(self, reply: Reply | None) -> None:
        for refusal in self._refusals:
            refusal.is_seen |= refusal.reply is reply

    def note_effect_checked(self, reply: Reply | None = None) -> None:
        """A step has checked what the envelopes did, or that with this reply."""
        for refusal in self._refusals:
            refusal.is_seen |= refusal.is_verdict and (reply is None or reply is refusal.reply)

    def take_loose_ends(self) -> list[str]:
        refusals, self._refusals = self._refusals, []
        return [
            f"{each.command.name} ended with {describe(each.reply.sw)}, and no step expected it."
            for each in refusals
            if not (each.is_seen or (each.is_verdict and each.is_explained()))
        ]


def watch_latest(
    bench: Bench, command: Command = ENVELOPE, is_explained: Callable[[], bool] = lambda: False
) -> None:
    """Watch the answer to a message. Of several parts, a refused one is the last."""
    if bench.link.last is not None:
        bench.refusals.watch(command, bench.link.last, is_explained)
