"""Sees that a secure channel's key which the card has refused is not tried again, in any run."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Literal, get_args

from uicctest.codec.frozen import frozen
from uicctest.codec.gp.keys import Key
from uicctest.codec.gp.scp.handshake import Protocol
from uicctest.codec.gp.scp.session import Level, StaticKeys
from uicctest.terminal.codes.guard import CodeStore, Refusal
from uicctest.terminal.ota.key_guard import KeysRejected

Role = Literal["enc", "mac", "dek"]
Step = Literal["INITIALIZE UPDATE", "EXTERNAL AUTHENTICATE"]


@frozen
class ChannelKeys:
    """What the profile says of one secure channel."""

    protocol: Protocol
    version: int
    keys: StaticKeys
    level: int = Level.CIPHERED
    options: int | None = None
    """The parameter "i", where the card does not tell it."""
    longest_data: int = 0xFF
    takes_logical_channel: bool = True
    domain: bytes = b""
    """The security domain's AID. Without it, SELECT finds the issuer's."""

    @property
    def table(self) -> str:
        return self.protocol.name.lower()

    @property
    def is_ciphered(self) -> bool:
        return self.level & Level.CIPHERED == Level.CIPHERED

    def key(self, role: Role) -> Key | None:
        value = getattr(self.keys, role)
        algorithm = "aes" if self.protocol is Protocol.SCP03 else "3des"
        return Key.of(algorithm, value) if value else None


class ChannelGuard:
    """A refusal is stored under what the profile said, so a mended profile needs no clearing."""

    def __init__(
        self, keys: ChannelKeys, store: CodeStore, before_key: Callable[[], object] = lambda: None
    ) -> None:
        self.proved: set[Role] = set()
        """The keys that the card has shown to be right in this run."""
        self.versions = {keys.version}
        """The key version that is asked for, and the one that the card has chosen."""
        self._keys = keys
        self._store = store
        self._before_key = before_key
        self._stop: KeysRejected | None = None

    def check(self, *roles: Role) -> None:
        if self._stop:
            raise self._stop
        self._before_key()
        entries = {entry for role in roles for entry in self._entries(role)}
        for refusal in self._store.refusals:
            if refusal.entry in map(self._settings, get_args(Step)):
                raise KeysRejected(
                    f"The card has not accepted {refusal.entry}. It is not tried again, since a "
                    f"card may lock after a few failed handshakes.\nMend the profile. {self._retry}"
                )
            if refusal.entry in entries:
                said = "was refused" if refusal.is_certain else "was tried, and no answer was seen"
                raise KeysRejected(
                    f"The profile's {refusal.entry} {said}. It is not tried again, since a card "
                    f"may lock after a few wrong keys.\n{self._cure}"
                )

    @contextmanager
    def trying(self, role: Role) -> Iterator[None]:
        """Store the attempt first: a wrong key may silence the card, or the run may be killed."""
        doubts = [] if role in self.proved else self._refusals(role, is_certain=False)
        self._store.replace((), doubts)
        yield
        self._store.replace(doubts)

    def reject(self, role: Role, evidence: str) -> KeysRejected:
        doubts, refusals = (self._refusals(role, is_certain=each) for each in (False, True))
        self._store.replace(doubts, refusals)
        text = (
            f"The card did not accept the profile's {self._entries(role)[0]}. {evidence}\n"
            f"It is not tried again, since a card may lock after a few wrong keys.\n{self._cure}"
        )
        # The channel still works without its DEK, and the clean-up needs it.
        return KeysRejected(text) if role == "dek" else self.stop(text)

    def doubt(self, role: Role) -> None:
        """The card was mute on a command under this key."""
        self._store.replace((), self._refusals(role, is_certain=False))

    def reject_settings(self, step: Step, text: str) -> KeysRejected:
        """The handshake failed at this step for another entry than a key."""
        self._store.replace((), [Refusal(self._keys.table, self._settings(step))])
        return self.stop(text)

    def stop(self, text: str) -> KeysRejected:
        """No handshake follows in this run: a card may count each that is not completed."""
        self._stop = KeysRejected(text)
        return self._stop

    @property
    def _cure(self) -> str:
        return (
            f"Mend the key or the key_version in [{self._keys.table}]. It must be this card's own "
            f"key, not the master key of its batch. {self._retry}"
        )

    @property
    def _retry(self) -> str:
        command = f"uicctest doctor --clear-refusal {self._keys.table}"
        return f"If the profile is right, `{command}` allows one more try."

    def _settings(self, step: Step) -> str:
        """Name the entries on which the step's outcome depends."""
        keys = self._keys
        entries = [f"{keys.table}.key_version {keys.version:02X}"]
        if keys.domain:
            entries.append(f"aids.isd {keys.domain.hex().upper()}")
        if keys.options is not None:
            entries.append(f"i {keys.options:02X}")
        if not keys.takes_logical_channel:
            entries.append("no logical channel")
        if step == "EXTERNAL AUTHENTICATE":
            entries.append(f"level {keys.level:02X}")
        return f"{step} with {', '.join(entries)}"

    def _entries(self, role: Role) -> list[str]:
        key = self._keys.key(role)
        check_value = key.check_value.hex().upper() if key else "none"
        return [
            f"{self._keys.table}.{role} (check value {check_value}) for key version {version:02X}"
            for version in sorted(self.versions, reverse=True)
        ]

    def _refusals(self, role: Role, *, is_certain: bool) -> list[Refusal]:
        return [Refusal(self._keys.table, entry, is_certain) for entry in self._entries(role)]
