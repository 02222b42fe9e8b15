"""The needs that the card's limits on secured packets decide."""

from __future__ import annotations

from uicctest.campaigns.case_needs import MANAGEMENT, MEMORY_PARAMETERS
from uicctest.codec.frozen import frozen
from uicctest.codec.ota.security import Integrity, Spi
from uicctest.config.directory import ISSUER_TARGET
from uicctest.lab.card_limits import CardLimits, Suspension
from uicctest.lab.facts.lack import Lack, unless
from uicctest.terminal.management.ways import WayName
from uicctest.terminal.ota.room import parts_of

# TS 102 225 table 1, with the two bytes of CPL that SMS has.
_CLEAR_HEAD, _COUNTER_AND_PADDING = 10, 6
_CRC = 4
_R_APDU_HEAD = 8
"""An expanded response may end this many bytes before the buffer does."""
_LAST_RELEASE_WITHOUT_TAGS = 5


@frozen
class PacketFacts:
    limits: CardLimits

    def short_messages(self, count: str | int) -> Lack | None:
        is_taken, most = self.limits.takes(int(count)), self.limits.short_messages
        if most is None:
            return unless(is_taken, "the card takes no message of their length")
        return unless(is_taken, f"the card takes no message longer than {most} SMS")

    def script(self, name: str, size: str | int) -> Lack | None:
        bench, profile = self.limits.bench, self.limits.bench.profile
        if name == MANAGEMENT:
            return self.script(ISSUER_TARGET, size) if bench.ways.name is WayName.SMS else None
        if name.casefold() == ISSUER_TARGET and (lack := self.remote_management()):
            return lack
        if (target := profile.targets.get(name)) is None:
            return Lack(f"the profile has no targets.{name}")
        spi, keys = Spi.parse(target.spi), profile.key_sets[target.key_set]
        checksum: int = keys.mac_length if keys.algorithm == "aes" else 8
        checksum = {Integrity.NONE: 0, Integrity.REDUNDANCY_CHECK: _CRC}.get(
            spi.integrity, checksum
        )
        block = 1 if not spi.is_ciphered else 16 if keys.algorithm == "aes" else 8
        body = _COUNTER_AND_PADDING + checksum + int(size)
        return self.short_messages(parts_of(_CLEAR_HEAD + body + -body % block))

    def install(self, name: str, size: str) -> Lack | None:
        """Only an installation shows whether the card wants C7 and C8."""
        if lack := self.script(name, size):
            return lack
        is_met = not self.script(name, int(size) + MEMORY_PARAMETERS) or None
        return unless(is_met, "the card wants C7 and C8, which make their INSTALL too long")

    def response(self, size: str) -> Lack | None:
        limits = self.limits
        if int(size) <= limits.longest_response:
            return None
        if limits.response_bytes is None:
            return Lack("the card cuts their responses", is_sure=False)
        is_sure = int(size) > limits.response_bytes + _R_APDU_HEAD
        return Lack(
            f"the card cuts their responses, at about {limits.response_bytes} bytes", is_sure
        )

    def response_cut(self, size: str) -> Lack | None:
        is_cut = self.limits.cuts_below(int(size))
        return unless(is_cut, "the card does not cut a response of their length")

    def script_in_session(self) -> Lack | None:
        found = self.limits.suspension
        is_met = None if found is None else found is not Suspension.BUSY
        return unless(is_met, "the card is busy in a session")

    def suspension_error(self) -> Lack | None:
        found = self.limits.suspension
        is_met = None if found is None else found is not Suspension.SUSPENDS
        return unless(is_met, "the card suspends scripts")

    def remote_management(self) -> Lack | None:
        why = self.limits.bench.ways.why_not_remote()
        return unless(not why, f"they manage the card over the air, and {why}")

    def key_deletion(self) -> Lack | None:
        if not self.limits.lists_keys:
            return unless(False, "the card cuts its list of keys")
        return unless(self.limits.deletes_keys, "the card cannot delete keys")

    def tagged_status(self) -> Lack | None:
        if (self.limits.bench.profile.stated_release or 0) > _LAST_RELEASE_WITHOUT_TAGS:
            return None
        return unless(self.limits.has_tagged_status(), "GET STATUS has no tagged format")
