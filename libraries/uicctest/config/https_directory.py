"""A profile's targets, as HTTPS addresses them."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress

from uicctest.codec import hexstring
from uicctest.codec.bip import Route
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.scp81.messages import Content
from uicctest.codec.scp81.trigger import Trigger
from uicctest.config.directory import ISSUER_TARGET
from uicctest.config.profile import Https, Profile
from uicctest.errors import UsageError
from uicctest.terminal.ota.https_bearer import Addressee, Domain

_AID_SIZES = range(5, 17)
_FILE_MANAGERS = 0xB0  # how their TARs start (TS 101 220 annex D)
_TAR_IN_AID = slice(12, 15)  # TS 101 220 annex B


@frozen
class HttpsDirectory:
    profile: Profile
    https: Https
    route: Route
    before_domain: Callable[[str], object] = lambda _name: None
    """May rule out a security domain, whose sessions need a packet to its TAR."""

    def find(self, to: str | bytes) -> Addressee:
        """A security domain has its own sessions, and any other application is in the issuer's."""
        targets = self.profile.targets
        if isinstance(to, str) and to not in targets:
            with suppress(CodecError):
                to = hexstring.parse(to)
        if isinstance(to, bytes):
            if len(to) in _AID_SIZES:
                known = (target.tar for target in targets.values() if target.aid == to)
                return self._by_aid(to, next(known, None))
            to = self._name_of(to)
        target = targets[to]
        if to in self.https.domains or to.casefold() == ISSUER_TARGET:
            return Addressee(self._domain(to), None, target.tar)
        if target.aid is None:
            raise self.profile.missing(f"targets.{to}.aid")
        return self._by_aid(target.aid, target.tar)

    def _by_aid(self, aid: bytes, tar: bytes | None) -> Addressee:
        content = Content.APPLICATION if tar and tar[0] == _FILE_MANAGERS else None
        tar = tar or aid[_TAR_IN_AID].ljust(3, b"\0")
        return Addressee(self._domain(ISSUER_TARGET), aid, tar, content)

    def _name_of(self, tar: bytes) -> str:
        for name, target in self.profile.targets.items():
            if tar in (target.tar, target.expanded_tar):
                return name
        raise UsageError(
            f"HTTPS names an application by its AID, and {hexstring.show(tar)} is neither an AID "
            "nor the TAR of one of the profile's targets."
        )

    def _domain(self, name: str) -> Domain:
        self.before_domain(name)
        https = self.https
        if name not in https.domains:
            raise self.profile.missing(f"https.domains.{name}")
        keys = https.domains[name]
        trigger = Trigger(
            *(bytes(self.route), keys.identity, keys.key_version, keys.key_identifier),
            *(https.host, https.agent_id, https.uri, https.retries),
        )
        return Domain(name.casefold(), trigger, keys.psk, https.cipher_suites)
