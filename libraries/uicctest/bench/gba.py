"""The bootstrapping server of one bench, and the key that the running test has derived."""

from __future__ import annotations

from uicctest.config.profile import Profile
from uicctest.terminal.gba import Bootstrapper
from uicctest.terminal.link import Link


class Gba:
    def __init__(self, link: Link, profile: Profile) -> None:
        if (given := profile.gba) is None:
            raise profile.missing("gba")
        self.server = Bootstrapper(link, given.k, given.opc, given.mac_hash, given.impi.encode())
        self.internal_key: bytes | None = None
