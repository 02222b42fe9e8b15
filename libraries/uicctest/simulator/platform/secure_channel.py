"""The card's side of SCP02 and SCP03 (GlobalPlatform E.1.6, E.5; Amendment D 5.6, 7.1)."""

from __future__ import annotations

import hmac
import secrets

from uicctest.codec.apdu import Command, Response
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.gp.keys import Key
from uicctest.codec.gp.scp import scp02, scp03
from uicctest.codec.gp.scp.handshake import (
    CHALLENGE_SIZE,
    DIVERSIFICATION_SIZE,
    LONG_CHALLENGE_SIZE,
    PSEUDO_RANDOM,
    S16,
    CardHello,
    Protocol,
)
from uicctest.codec.gp.scp.offer import RECOGNITION_DATA, declared_options
from uicctest.codec.gp.scp.scp02 import Scp02
from uicctest.codec.gp.scp.scp03 import Scp03
from uicctest.codec.gp.scp.session import Level, Session, StaticKeys, is_secured
from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal
from uicctest.simulator.platform.registry import KeyVersion, SecurityDomain

_DIVERSIFICATION_DATA = 0xCF
_USUAL_OPTIONS = {Protocol.SCP02: 0x55, Protocol.SCP03: 0x00}


@frozen
class _Offer:
    """A session that waits for EXTERNAL AUTHENTICATE."""

    session: Session
    key_set: KeyVersion


class SecureChannel:
    """A security domain while it is selected on one logical channel."""

    def __init__(self, domain: SecurityDomain, selected: bytes = b"") -> None:
        self.domain = domain
        self._selected = selected or domain.aid  # an applet may use its domain's channel
        self._offer: _Offer | None = None
        self._session: Session | None = None
        self._is_aborted = False

    @property
    def dek(self) -> Key | None:
        """The session's DEK, or None while no session is open."""
        return self._session.dek if self._session else None

    @property
    def level(self) -> Level | None:
        """The security level, or None while no session is open."""
        return self._session.level if self._session else None

    def initialize_update(self, command: Command) -> Response:
        self._offer, self._session, self._is_aborted = None, None, False
        if command.p2:
            raise Refusal(Sw.INCORRECT_P1_P2)
        protocols = self.domain.secure_channels()
        version = command.p1 or min(protocols, default=0)
        protocol = protocols.get(version)
        options = self._options(protocol) if protocol else 0
        is_s16 = protocol is Protocol.SCP03 and options & S16
        size = LONG_CHALLENGE_SIZE if is_s16 else CHALLENGE_SIZE
        if len(command.data) != size:
            raise Refusal(Sw.WRONG_LENGTH, f"a host challenge has {size} bytes")
        if protocol is None:
            raise Refusal(Sw.DATA_NOT_FOUND, f"key version {version:02X} has no secure channel")
        key_set = self.domain.key_sets[version]
        keys = StaticKeys(*(key_set.keys[identifier].value for identifier in (1, 2, 3)))
        challenge, counter = secrets.token_bytes(size), b""
        session: Session
        if protocol is Protocol.SCP03:
            if options & PSEUDO_RANDOM:
                key_set.counter += 1
                counter = key_set.counter.to_bytes(3)
                challenge = scp03.pseudo_random_challenge(keys, counter, self._selected, size)
            session = Scp03(keys, command.data, challenge)
        elif key_set.counter < scp02.LAST_COUNTER:
            challenge = key_set.counter.to_bytes(scp02.COUNTER_SIZE) + challenge[2:]
            if options & scp02.WELL_KNOWN_CHALLENGE:
                challenge = scp02.pseudo_random_challenge(keys, key_set.counter, self._selected)
            session = Scp02(keys, command.data, challenge, options)
        else:
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "the sequence counter is at its end")
        self._offer = _Offer(session, key_set)
        stored = self.domain.data_objects.get(_DIVERSIFICATION_DATA, b"")
        data = stored.ljust(DIVERSIFICATION_SIZE, b"\0")[:DIVERSIFICATION_SIZE]
        cryptogram = session.card_cryptogram
        hello = CardHello(data, version, protocol, challenge, cryptogram, options, counter)
        return Response(bytes(hello))

    def _options(self, protocol: Protocol) -> int:
        """The parameter "i" is the one that the card recognition data names."""
        declared = declared_options(self.domain.data_objects.get(RECOGNITION_DATA, b""), protocol)
        return min(declared, default=_USUAL_OPTIONS[protocol])

    def external_authenticate(self, command: Command) -> Response:
        offer, self._offer = self._offer, None
        if offer is None:
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "INITIALIZE UPDATE must come first")
        if command.p1 not in tuple(Level) or command.p2:
            raise Refusal(Sw.INCORRECT_P1_P2, "the security level is 00, 01 or 03")
        session, size = offer.session, len(offer.session.host_cryptogram)
        if len(command.data) != size + session.mac_size:
            raise Refusal(Sw.WRONG_LENGTH)
        if not hmac.compare_digest(command.data[:size], session.host_cryptogram):
            raise Refusal(Sw.WARNING_MEMORY_CHANGED, "the host cryptogram is wrong")  # table E-12
        try:
            session.unwrap(command)
        except CodecError as error:
            raise Refusal(Sw.SECURITY_NOT_SATISFIED, str(error)) from None
        if isinstance(session, Scp02):
            offer.key_set.counter += 1
        session.level, self._session = Level(command.p1), session
        return Response()

    def unwrap(self, command: Command) -> Command:
        """Return the plain command. After a security error, only a new session gets further."""
        self._offer = None
        if self._is_aborted:
            raise Refusal(Sw.SECURITY_NOT_SATISFIED, "the secure channel has been aborted")
        if self._session is None:
            if is_secured(command.cla):
                raise Refusal(Sw.SECURITY_NOT_SATISFIED, "no secure channel is open")
            return command
        try:
            return self._session.unwrap(command)
        except CodecError as error:
            self._session, self._is_aborted = None, True
            raise Refusal(Sw.SECURITY_NOT_SATISFIED, str(error)) from None
