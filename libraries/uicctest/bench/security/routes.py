"""The routes of a profile: each TAR of each target, with each key set that opens it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import field
from enum import StrEnum

from uicctest.codec.apdu import Command, Ins
from uicctest.codec.frozen import frozen
from uicctest.codec.hexstring import show
from uicctest.config.directory import ISSUER_TARGET
from uicctest.config.profile import Profile
from uicctest.config.profile_tables import KeySetEntry
from uicctest.terminal.ota.script import Script

PROVIDER_TARGET = "provider"
LAST_KEY_VERSION = 0x0F  # TS 102 225 A.1
MULTIPLEXERS = b"\xb2\x02"  # how their TARs start (TS 101 220 annex D)

_GET_RESPONSE = Command(0x00, Ins.GET_RESPONSE, le=0)


class Role(StrEnum):
    """What a target manages."""

    FILES = "files"
    APPLICATIONS = "applications"
    OTHER = "other"


@frozen
class Route:
    """One TAR of a target, in one script format, with one key set."""

    target: str
    tar: bytes
    is_expanded: bool
    key_set: str
    keys: KeySetEntry = field(compare=False, repr=False)

    def __str__(self) -> str:
        form = "expanded" if self.is_expanded else "compact"
        return f"{self.target} (TAR {show(self.tar)}, {form}, key set {self.key_set})"

    @property
    def version(self) -> int:
        return self.keys.version

    @property
    def mac_length(self) -> int:
        return self.keys.mac_length

    @property
    def algorithm(self) -> str:
        """Triple DES with two equal keys is single DES."""
        keys = self.keys
        is_single = keys.algorithm == "3des" and keys.kid[:8] == keys.kid[8:16]
        return "des" if is_single else keys.algorithm

    def script(self, commands: Sequence[Command]) -> Script:
        if self.is_expanded:
            return Script.expanded(commands)
        has_data_both_ways = commands[-1].data and commands[-1].le is not None  # TS 102 226 5.1.1
        return Script.compact([*commands, _GET_RESPONSE] if has_data_both_ways else commands)


def key_sets_of(profile: Profile, name: str) -> list[str]:
    """The target's own comes first. A key set that no target names is taken for the issuer's."""
    target, issuer = profile.targets[name], profile.targets.get(ISSUER_TARGET)
    own, others = target.key_set.casefold(), target.key_sets
    if others is None:
        named = {
            key_set.casefold()
            for each in profile.targets.values()
            for key_set in (each.key_set, *(each.key_sets or ()))
        }
        is_issuers = issuer.key_set.casefold() == own if issuer else name != PROVIDER_TARGET
        others = tuple(
            key_set
            for key_set, keys in profile.key_sets.items()
            if is_issuers and key_set.casefold() not in named and keys.version <= LAST_KEY_VERSION
        )
    return list(dict.fromkeys([own, *map(str.casefold, others)]))


def routes_of(profile: Profile, name: str, is_expanded: bool) -> list[Route]:
    target = profile.targets[name]
    tar = target.expanded_tar or target.tar if is_expanded else target.tar
    return [
        Route(name, tar, is_expanded, key_set, profile.key_sets[key_set])
        for key_set in key_sets_of(profile, name)
    ]
