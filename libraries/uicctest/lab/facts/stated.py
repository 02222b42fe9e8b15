"""The needs that the profile or the bench decides. The card is not asked."""

from __future__ import annotations

from uicctest.adapters.card import protocol_of
from uicctest.adapters.hci import HciCard
from uicctest.bench.bench import Bench
from uicctest.codec.frozen import frozen
from uicctest.codec.scp81.tls import TlsUnavailable, context_class
from uicctest.config.profile_values import MissingEntry
from uicctest.lab.facts.lack import Lack, unless


@frozen
class StatedFacts:
    bench: Bench

    def profile(self, entry: str) -> Lack | None:
        table, _, name = entry.partition(".")
        try:
            found = getattr(self.bench.profile, "milenage" if table == "authentication" else table)
        except MissingEntry:
            found = None
        has_it = name in found if name else found is not None
        return unless(has_it, f"the profile has no {entry if name else f'[{entry}]'}")

    def two_tars(self, name: str) -> Lack | None:
        if (target := self.bench.profile.targets.get(name)) is None:
            return self.profile(f"targets.{name}")
        has_two = target.expanded_tar not in (None, target.tar)
        return unless(has_two, f"the profile gives {name} one TAR for both formats")

    def release(self, first: str) -> Lack | None:
        release = self.bench.profile.stated_release
        is_met = None if release is None else release >= int(first)
        return unless(is_met, f"the card is older than release {first}")

    def protocol(self, name: str) -> Lack | None:
        return unless(protocol_of(self.bench.link.card) == name, f"the protocol is not {name}")

    def management_in_session(self) -> Lack | None:
        """Without a free logical channel, as in a SIM session, direct management needs a reset."""
        reason = "they cannot be managed directly while their session or channel is open"
        return unless(not self.bench.ways.is_direct or None, reason)

    def put_key(self) -> Lack | None:
        reason = "the secure channel has factory keys, or a DEK too weak for their keys"
        return unless(not self.bench.ways.is_direct or None, reason)

    def swp(self) -> Lack | None:
        is_reached = isinstance(self.bench.link.card, HciCard)
        return unless(is_reached, "the reader does not reach the SWP interface")

    def tls(self) -> Lack | None:
        try:
            context_class()
        except TlsUnavailable:
            return Lack("TLS needs the extra `https`")
        return None

    def unless(self, *words: str) -> Lack:
        return Lack(" ".join(words), is_sure=False)
