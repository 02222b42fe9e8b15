"""The network and the bootstrapping server of one bench, with the profile's keys."""

from __future__ import annotations

from typing import TYPE_CHECKING

from uicctest.config.profile import Profile
from uicctest.errors import Kind, UsageError
from uicctest.terminal.authentication import Network
from uicctest.terminal.gba import Bootstrapper
from uicctest.terminal.link import Link

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench


class WrongKeys(UsageError):
    kind = Kind.PROFILE


def build_network(bench: Bench) -> Network:
    keys, link = bench.profile.milenage, bench.link
    bench.identity.require_own_profile()
    wrong_keys = WrongKeys(
        "The card does not answer as MILENAGE does with the profile's K and OPc. "
        "Check [authentication] in the profile, and that the card uses MILENAGE."
    )
    return Network(link, keys.k, keys.opc, keys.amf, wrong_keys, link.codes.guard.is_trusted)


class Gba:
    """It also holds the key that the running test has derived."""

    def __init__(self, link: Link, profile: Profile) -> None:
        if (given := profile.gba) is None:
            raise profile.missing("gba")
        keys = profile.milenage
        self.server = Bootstrapper(link, keys.k, keys.opc, given.mac_hash, given.impi.encode())
        self.internal_key: bytes | None = None
