"""A profile's targets and key sets, as the OTA server takes them."""

from __future__ import annotations

from uicctest.codec.frozen import frozen
from uicctest.codec.ota.security import Keys
from uicctest.config.profile import Profile
from uicctest.terminal.ota.sender import PacketKeys, Target

ISSUER_TARGET = "ram"


@frozen
class ProfileDirectory:
    profile: Profile

    def target(self, name: str) -> Target:
        target = self.profile.targets[name]
        return Target(target.tar, target.expanded_tar, target.key_set, target.spi)

    def key_set(self, name: str | None, with_kic: bool) -> PacketKeys:
        name = name or self.profile.issuer_key_set
        stated = self.profile.key_sets[name]
        kic_byte, kic = (stated.kic_byte, stated.kic) if with_kic else (0, b"")
        keys = Keys(kic, stated.kid, stated.mac_length)
        return PacketKeys(
            name.casefold(),
            kic_byte,
            stated.kid_byte,
            keys,
            stated.counter,
            stated.implicit_algorithm,
        )
