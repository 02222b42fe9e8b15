"""The card's side of SCP02 and SCP03 (GlobalPlatform E.1.6, E.5; Amendment D 5.6, 7.1)."""

from __future__ import annotations

import hmac
import secrets
from dataclasses import dataclass

from uicctest.codec.apdu import Command, Response
from uicctest.codec.errors import CodecError
from uicctest.codec.gp.keys import Key
from uicctest.codec.gp.scp.handshake import (
    CHALLENGE_SIZE,
    CRYPTOGRAM_SIZE,
    DIVERSIFICATION_SIZE,
    CardHello,
    Protocol,
)
from uicctest.codec.gp.scp.scp02 import Scp02, pseudo_random_challenge
from uicctest.codec.gp.scp.scp03 import Scp03
from uicctest.codec.gp.scp.session import MAC_SIZE, Level, Session, StaticKeys, is_secured
from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal
from uicctest.simulator.platform.registry import KeyVersion, SecurityDomain

_DIVERSIFICATION_DATA = 0xCF
_HIGHEST_COUNTER = 0x7FFF  # E.1.2


@dataclass(frozen=True, slots=True)
class _Offer:
    """A session that waits for EXTERNAL AUTHENTICATE."""

    session: Session
    key_set: KeyVersion


class SecureChannel:
    """A security domain while it is selected on one logical channel."""

    def __init__(self, domain: SecurityDomain) -> None:
        self.domain = domain
        self._offer: _Offer | None = None
        self._session: Session | None = None
        self._is_aborted = False

    @property
    def dek(self) -> Key | None:
        """The session's DEK, or None while no session is open."""
        return self._session.dek if self._session else None

    def initialize_update(self, command: Command) -> Response:
        self._offer, self._session, self._is_aborted = None, None, False
        if command.p2:
            raise Refusal(Sw.INCORRECT_P1_P2)
        if len(command.data) != CHALLENGE_SIZE:
            raise Refusal(Sw.WRONG_LENGTH, f"a host challenge has {CHALLENGE_SIZE} bytes")
        protocols = self.domain.secure_channels()
        version = command.p1 or min(protocols, default=0)
        if version not in protocols:
            raise Refusal(Sw.DATA_NOT_FOUND, f"key version {version:02X} has no secure channel")
        key_set = self.domain.key_sets[version]
        keys = StaticKeys(*(key_set.keys[identifier].value for identifier in (1, 2, 3)))
        session: Session
        if protocols[version] is Protocol.SCP03:
            challenge = secrets.token_bytes(CHALLENGE_SIZE)
            session = Scp03(keys, command.data, challenge)
        elif key_set.counter < _HIGHEST_COUNTER:
            challenge = pseudo_random_challenge(keys, key_set.counter, self.domain.aid)
            session = Scp02(keys, command.data, challenge)
        else:
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "the sequence counter is at its end")
        self._offer = _Offer(session, key_set)
        stored = self.domain.data_objects.get(_DIVERSIFICATION_DATA, b"")
        data = stored.ljust(DIVERSIFICATION_SIZE, b"\0")[:DIVERSIFICATION_SIZE]
        hello = CardHello(data, version, protocols[version], challenge, session.card_cryptogram)
        return Response(bytes(hello))

    def external_authenticate(self, command: Command) -> Response:
        offer, self._offer = self._offer, None
        if offer is None:
            raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "INITIALIZE UPDATE must come first")
        if command.p1 not in tuple(Level) or command.p2:
            raise Refusal(Sw.INCORRECT_P1_P2, "the security level is 00, 01 or 03")
        if len(command.data) != CRYPTOGRAM_SIZE + MAC_SIZE:
            raise Refusal(Sw.WRONG_LENGTH)
        session = offer.session
        if not hmac.compare_digest(command.data[:CRYPTOGRAM_SIZE], session.host_cryptogram):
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
