"""Stops at the first packet or handshake that fails for its keys: some cards lock after a few."""

from __future__ import annotations

from collections.abc import Callable

from uicctest.codec.ota.packet import PorStatus
from uicctest.codec.ota.security import Integrity, Spi
from uicctest.errors import CardUnavailable, Kind

_WRONG_KEYS = (PorStatus.CHECKSUM_FAILED, PorStatus.CIPHERING_ERROR)
_WRONG_KEYS_OR_COUNTER = (
    *_WRONG_KEYS,
    PorStatus.COUNTER_LOW,
    PorStatus.COUNTER_HIGH,
    PorStatus.COUNTER_BLOCKED,
    PorStatus.UNIDENTIFIED_SECURITY_ERROR,
)


class KeysRejected(CardUnavailable):
    """The profile's keys, or its counter, are not the card's."""

    kind = Kind.PROFILE


class KeyGuard:
    """Once the card has accepted a key set, a refusal is no longer laid to the keys."""

    def __init__(self, before_key: Callable[[], object] = lambda: None) -> None:
        self.before_use: Callable[[str], object] = lambda _entry: None
        """Is told the profile's entry, such as `key set ota`, and may forbid it."""
        self.on_rejection: Callable[[str], object] = lambda _entry: None
        self._before_key = before_key
        self._accepted: set[tuple[str, bool]] = set()
        self._accepted_psks: set[str] = set()
        self._rejection: KeysRejected | None = None

    def check(self) -> None:
        if self._rejection:
            raise self._rejection
        self._before_key()

    def check_key_set(self, key_set: str) -> None:
        self.before_use(f"key set {key_set}")

    def check_psk(self, domain: str) -> None:
        self.before_use(f"https.domains.{domain}")

    def accept(self, key_set: str, spi: Spi) -> None:
        self._accepted |= {(key_set, False), (key_set, spi.is_ciphered)}

    def is_rejection(self, key_set: str, spi: Spi, status: int | None) -> bool:
        """Judge a PoR's status or, with None, that no valid PoR came."""
        if (key_set, spi.is_ciphered) in self._accepted:
            return False
        if _is_spi_surely_valid(spi):
            return status is None or status in _WRONG_KEYS_OR_COUNTER
        return status in _WRONG_KEYS

    def reject(self, key_set: str, evidence: str) -> KeysRejected:
        return self._stop(f"key set {key_set}", evidence)

    def accept_psk(self, domain: str) -> None:
        self._accepted_psks.add(domain)

    def judge_failed_handshake(self, domain: str, evidence: str) -> None:
        """Raise `KeysRejected`, unless this domain's PSK has set up a session before."""
        if domain not in self._accepted_psks:
            raise self._stop(f"https.domains.{domain}", evidence)

    def _stop(self, entry: str, evidence: str) -> KeysRejected:
        self.on_rejection(entry)
        self._rejection = KeysRejected(
            f"The card did not accept the profile's {entry}. {evidence}\n"
            "No further secured packet is sent, since a card may lock after a few wrong ones."
        )
        return self._rejection


def _is_spi_surely_valid(spi: Spi) -> bool:
    """Say whether the SPI itself cannot be why a card refuses (TS 102 225 5.1.1 to 5.1.3)."""
    return (
        spi.checks_counter
        and spi.por_integrity in (Integrity.NONE, Integrity.CRYPTOGRAPHIC_CHECKSUM)
        and (spi.is_ciphered or not spi.por_is_ciphered)
    )
