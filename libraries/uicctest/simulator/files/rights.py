"""Who may do what: the terminal by its PINs, an application by its access domain."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field

from uicctest.codec.access_rules import ADMS, APPLICATION_PINS, LOCAL_PINS, Condition
from uicctest.codec.frozen import frozen
from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal
from uicctest.simulator.files.pins import Pin


@frozen
class AccessDomain:
    """The conditions that count as met for an application (TS 102 226 8.2.1.3.2.5)."""

    always: bool
    keys: frozenset[int] = frozenset()

    @staticmethod
    def parse(coded: bytes) -> AccessDomain:
        """Read an access domain parameter with its data."""
        if coded in (b"\x00", b"\xff"):
            return NO_ACCESS if coded[0] else FULL_ACCESS
        if len(coded) != 4 or coded[0] != 0x02:
            raise Refusal(Sw.WRONG_DATA, f"access domain {coded.hex().upper()} is not supported")
        bits = int.from_bytes(coded[1:], "little")
        keys = {key for bit, key in enumerate(APPLICATION_PINS + ADMS) if bits >> bit & 1}
        local = LOCAL_PINS if coded[3] & 0x08 else ()
        return AccessDomain(bool(coded[3] & 0x04), frozenset(keys.union(local)))


FULL_ACCESS = AccessDomain(True, frozenset(range(0x100)))
NO_ACCESS = AccessDomain(False)


@frozen
class AppletRights:
    """An applet's access domains, by ADF AID; the empty AID is the shared file system."""

    sim: AccessDomain = NO_ACCESS
    access: Mapping[bytes, AccessDomain] = field(default_factory=dict)
    admin: Mapping[bytes, AccessDomain] = field(default_factory=dict)


class Rights:
    """An access domain, and the PINs that have been presented in the session."""

    def __init__(self, pins: Mapping[int, Pin], domain: AccessDomain) -> None:
        self.pins = pins
        self.domain = domain
        self.verified: set[int] = set()

    def meets(self, condition: Condition) -> bool:
        return any(all(map(self._has, keys)) if keys else self.domain.always for keys in condition)

    def _has(self, key: int) -> bool:
        is_verified = key in self.verified and self.pins[key].code.attempts_left > 0
        return is_verified or key in self.domain.keys


class TerminalRights(Rights):
    """Only for the terminal does a disabled PIN count as presented."""

    def __init__(self, pins: Mapping[int, Pin]) -> None:
        super().__init__(pins, AccessDomain(always=True))

    def _has(self, key: int) -> bool:
        return super()._has(key) or (key in self.pins and not self.pins[key].enabled)
