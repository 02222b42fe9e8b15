"""The classes of org.globalplatform, and what the platform keeps for the applets that call it."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, auto

from uicctest.codec.frozen import frozen
from uicctest.codec.gp.keys import Key
from uicctest.simulator.vm.binding import NativePackage
from uicctest.simulator.vm.framework import SHAREABLE

GLOBAL_PLATFORM = NativePackage("org.globalplatform", "A00000015100", (1, 7))

APPLICATION = GLOBAL_PLATFORM.interface("Application", 0, SHAREABLE)
CVM = GLOBAL_PLATFORM.interface("CVM", 1, SHAREABLE)
SECURE_CHANNEL = GLOBAL_PLATFORM.interface("SecureChannel", 2, SHAREABLE)
GP_SYSTEM = GLOBAL_PLATFORM.define("GPSystem", 3)
REGISTRY_ENTRY = GLOBAL_PLATFORM.interface("GPRegistryEntry", 4, SHAREABLE)
PERSONALIZATION = GLOBAL_PLATFORM.interface("Personalization", 8, SHAREABLE)

APPLICATION.declare(0, "void processData(byte[], short, short)")
PERSONALIZATION.declare(0, "short processData(byte[], short, short, byte[], short)")

AUTHENTICATED = 0x80


@frozen
class Security:
    """What a session offers an applet. `level` is as in GlobalPlatform table 10-1."""

    level: int = 0
    dek: Key | None = None


class Submission(Enum):
    NONE = auto()
    INVALID = auto()
    VALID = auto()


@dataclass(slots=True)
class GlobalPin:
    """The card's CVM (GlobalPlatform 8.2). It is active once it has a value and a limit."""

    value: bytes = field(default=b"", repr=False)
    is_binary: bool = False
    try_limit: int = 0
    tries: int = 0
    submission: Submission = Submission.NONE

    @property
    def is_active(self) -> bool:
        return bool(self.value and self.try_limit)

    @property
    def is_blocked(self) -> bool:
        return self.is_active and not self.tries
