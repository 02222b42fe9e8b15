"""The terminal's side of SCP02 and SCP03 (GlobalPlatform annex E, Amendment D).

A handshake shows the keys to be right one by one. Nothing is changed before it has shown all.

           by the card cryptogram   by a pseudo-random challenge   or else
    SCP02  ENC                      MAC                            by EXTERNAL AUTHENTICATE
    SCP03  MAC                      ENC                            by a ciphered GET STATUS

Only PUT KEY shows whether the DEK is right.
"""

from __future__ import annotations

import hmac
import secrets
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from uicctest.codec.apdu import Command, Ins, Response
from uicctest.codec.errors import CodecError
from uicctest.codec.gp import commands
from uicctest.codec.gp.keys import PutKey
from uicctest.codec.gp.registry import Subset
from uicctest.codec.gp.scp import scp02, scp03
from uicctest.codec.gp.scp.handshake import (
    CHALLENGE_SIZE,
    LONG_CHALLENGE_SIZE,
    PSEUDO_RANDOM,
    S16,
    CardHello,
    Protocol,
    initialize_update,
)
from uicctest.codec.gp.scp.offer import RECOGNITION_DATA, DomainFci, declared_options
from uicctest.codec.gp.scp.session import Level, Session, capacity_of
from uicctest.codec.hexstring import show
from uicctest.codec.status import Sw, describe, is_success
from uicctest.errors import CardFault, CardUnavailable, UsageError
from uicctest.terminal.link import SECRET_INSTRUCTIONS, Link
from uicctest.terminal.management.channel_guard import ChannelGuard, ChannelKeys, Role
from uicctest.terminal.recording import PacketBuilt

_BAD_SECURE_MESSAGING = (Sw.SECURITY_NOT_SATISFIED, 0x6987, 0x6988)
SESSION_ENDED = (
    *_BAD_SECURE_MESSAGING,
    *(Sw.CHANNEL_NOT_SUPPORTED, Sw.CLASS_NOT_SUPPORTED, Sw.INS_NOT_SUPPORTED),
    Sw.APPLET_SELECT_FAILED,
)
"""After these the card has no session (GlobalPlatform E.1.6), and has not run the command."""

_UNDERSTOOD = (Sw.INCORRECT_P1_P2, Sw.WRONG_P1_P2, Sw.DATA_NOT_FOUND, Sw.MORE_STATUS_AVAILABLE)
_NOT_ON_THIS_CHANNEL = (Sw.CHANNEL_NOT_SUPPORTED, Sw.CLASS_NOT_SUPPORTED, Sw.INS_NOT_SUPPORTED)
_BAD_LEVEL = (Sw.INCORRECT_P1_P2, Sw.WRONG_P1_P2)
_BAD_CHECK_VALUE = (Sw.SECURITY_NOT_SATISFIED, 0x9485)  # 94 85 up to GlobalPlatform 2.1.1
_SESSIONS_TO_WARN_AT, _SESSIONS_TO_SPARE, _SESSIONS_TO_CLEAN_UP = 10_000, 500, 4
_NO_SUCH_KEYS = (Sw.DATA_NOT_FOUND, Sw.INCORRECT_P1_P2)
_HELLO_HINTS: dict[int, str] = {
    **dict.fromkeys(
        (Sw.SECURITY_NOT_SATISFIED, 0x6983),
        "The security domain may be locked after wrong keys. Ask the card's supplier.",
    ),
    Sw.CONDITIONS_NOT_SATISFIED: "The keys' sequence counter may be at its end.",
}


class NeedsBasicChannel(CardFault):
    """The security domain takes no handshake on this logical channel. No key was tried."""


class SecureChannel:
    """Opens sessions with a security domain that has been selected, and sends commands in them."""

    def __init__(
        self,
        link: Link,
        keys: ChannelKeys,
        guard: ChannelGuard,
        random_bytes: Callable[[int], bytes] = secrets.token_bytes,
    ) -> None:
        self._link = link
        self._keys = keys
        self._guard = guard
        self._random_bytes = random_bytes
        self._session: Session | None = None
        self._channel = 0
        self._longest_data = keys.longest_data
        self._declared: set[int] | None = None if keys.options is None else {keys.options}
        self._challenge_size = CHALLENGE_SIZE
        self._sessions_opened = 0
        self._has_taken_a_command = False
        self._sessions_left: int | None = None

    @property
    def is_open(self) -> bool:
        return self._session is not None

    @property
    def capacity(self) -> int:
        """The most data that a command can have."""
        kind = scp02.Scp02 if self._keys.protocol is Protocol.SCP02 else scp03.Scp03
        level = Level(self._keys.level & Level.CIPHERED)
        return capacity_of(level, kind.block_size, self._challenge_size, self._longest_data)

    def forget(self) -> None:
        self._session = None

    def check_keys(self) -> None:
        """Raise if no handshake may be made. The ICCID may be read, so call it before SELECT."""
        self._guard.check("enc", "mac")
        left = self._sessions_left
        is_near_end = left is not None and left <= _SESSIONS_TO_SPARE
        if is_near_end and self._sessions_opened >= _SESSIONS_TO_CLEAN_UP:
            raise CardUnavailable(f"The run stops. {self._counter_warning}")

    def open(self, channel: int, aid: bytes, fci: DomainFci) -> None:
        """`aid` is the name by which the security domain was selected on `channel`."""
        self._session, self._channel = None, channel
        self._longest_data = min(self._keys.longest_data, fci.longest_data)
        aids = [each for each in (fci.aid, aid) if each]
        with self._link.housekeeping():
            options = self._options()
            challenge, hello = self._initialize()
            session: Session
            if hello.protocol is Protocol.SCP02:
                session = self._scp02_session(challenge, hello, options, aids)
            else:
                session = self._scp03_session(challenge, hello, aids)
            self._authenticate(session)
            self._session = session
            self._sessions_opened += 1
            if not self._has_taken_a_command:
                self._try_a_command()
                self._has_taken_a_command = True
            self._link.journal.note(
                f"{hello.protocol.name} is open on logical channel {channel}, with key version "
                f"{hello.key_version:02X} and security level {self._keys.level:02X}."
            )

    def send(self, command: Command) -> Response:
        """PUT KEY comes with its keys ciphered under the profile's DEK."""
        if command.ins == Ins.PUT_KEY:
            return self._put_key(PutKey.parse(command))
        return self._exchange(command)

    # The handshake

    def _options(self) -> int:
        """Return SCP02's parameter "i". SCP03 tells its own in the handshake."""
        protocol = self._keys.protocol
        if self._declared is None:
            reply = self._link.send(commands.get_data(RECOGNITION_DATA).on_channel(self._channel))
            self._declared = declared_options(reply.data, protocol)
        if protocol is Protocol.SCP03:
            if self._declared and all(each & S16 for each in self._declared):
                self._challenge_size = LONG_CHALLENGE_SIZE
            return 0
        explicit = sorted(each for each in self._declared if each & scp02.EXPLICIT)
        if self._declared and not explicit:
            raise self._guard.stop(
                f"The card has SCP02 with i = {min(self._declared):02X}, which sends no card "
                "cryptogram, so a wrong key could not be found in time. Manage it another way."
            )
        return explicit[0] if len(explicit) == 1 else scp02.USUAL_OPTIONS

    def _initialize(self) -> tuple[bytes, CardHello]:
        keys, guard = self._keys, self._guard
        challenge = self._random_bytes(self._challenge_size)
        reply = self._link.send(
            initialize_update(keys.version, challenge).on_channel(self._channel)
        )
        may_be_s16 = keys.protocol is Protocol.SCP03 and len(challenge) == CHALLENGE_SIZE
        if reply.sw == Sw.WRONG_LENGTH and may_be_s16:
            self._challenge_size = LONG_CHALLENGE_SIZE
            return self._initialize()
        step = (
            f"INITIALIZE UPDATE for key version {keys.version:02X} of the profile's [{keys.table}]"
        )
        if self._channel and reply.sw in _NOT_ON_THIS_CHANNEL:
            raise NeedsBasicChannel(f"{step} was refused with {describe(reply.sw)}.")
        reject = partial(guard.reject_settings, "INITIALIZE UPDATE")
        if reply.sw in _NO_SUCH_KEYS:
            hint = (
                "The card has no such keys: check key_version. With 0 the card chooses."
                if keys.version
                else "The card has no keys for SCP02 or SCP03. Manage it another way."
            )
            raise reject(f"{step} was refused with {describe(reply.sw)}. {hint}")
        if not is_success(reply.sw):
            hint = _HELLO_HINTS.get(reply.sw, "Is aids.isd a security domain with this protocol?")
            raise guard.stop(f"{step} was refused with {describe(reply.sw)}. {hint}")
        try:
            hello = CardHello.parse(reply.data)
        except CodecError as error:
            raise reject(f"{step} returned {show(reply.data) or 'nothing'}: {error}.") from None
        if hello.protocol is not keys.protocol:
            raise reject(
                f"{step} was answered for {hello.protocol.name} with key version "
                f"{hello.key_version:02X}. Check the table's name and its key_version."
            )
        if len(hello.challenge) != len(challenge):
            raise reject(f"{step} returned a challenge of another length than the terminal's.")
        guard.versions.add(hello.key_version)  # a sysmocom card answers for 70 when asked for 20
        return challenge, hello

    def _scp02_session(
        self, challenge: bytes, hello: CardHello, options: int, aids: list[bytes]
    ) -> Session:
        keys = self._keys.keys
        session = scp02.Scp02(keys, challenge, hello.challenge, options)
        self._check_cryptogram(session, hello, "enc")
        counter = int.from_bytes(hello.challenge[: scp02.COUNTER_SIZE])
        if options & scp02.WELL_KNOWN_CHALLENGE and aids and "mac" not in self._guard.proved:
            if hello.challenge not in [
                scp02.pseudo_random_challenge(keys, counter, a) for a in aids
            ]:
                raise self._guard.reject(
                    "mac",
                    f"The card challenge is not what this key gives with i = {options:02X}, "
                    "so EXTERNAL AUTHENTICATE was not sent. If the card's challenge is random, "
                    f"state i = 0x{options & ~scp02.WELL_KNOWN_CHALLENGE:02X}.",
                )
            self._guard.proved.add("mac")
        self._count_session(counter)
        return session

    def _scp03_session(self, challenge: bytes, hello: CardHello, aids: list[bytes]) -> Session:
        keys = self._keys.keys
        session = scp03.Scp03(keys, challenge, hello.challenge)
        session.response_level = self._keys.level & ~Level.CIPHERED
        self._check_cryptogram(session, hello, "mac")
        if hello.options & PSEUDO_RANDOM and hello.challenge in [
            scp03.pseudo_random_challenge(keys, hello.counter, aid, len(challenge)) for aid in aids
        ]:
            self._guard.proved.add("enc")
        return session

    def _check_cryptogram(self, session: Session, hello: CardHello, role: Role) -> None:
        if not hmac.compare_digest(session.card_cryptogram, hello.cryptogram):
            raise self._guard.reject(
                role, "The card cryptogram does not match, so EXTERNAL AUTHENTICATE was not sent."
            )
        self._guard.proved.add(role)

    def _authenticate(self, session: Session) -> None:
        keys, guard = self._keys, self._guard
        command = session.external_authenticate(Level(keys.level & Level.CIPHERED), self._channel)
        with guard.trying("mac"):
            sw = self._link.send(command).sw
            said = f"EXTERNAL AUTHENTICATE was refused with {describe(sw)}."
            if not is_success(sw) and sw not in _BAD_LEVEL and "mac" not in guard.proved:
                raise guard.reject("mac", f"{said} The ENC key is right.{self._options_hint}")
        if not is_success(sw):
            raise guard.reject_settings(
                "EXTERNAL AUTHENTICATE",
                f"{said} The card may want another security level than {keys.level:02X}: check "
                f"the profile's {keys.table}.level.{self._options_hint}",
            )
        guard.proved.add("mac")

    def _try_a_command(self) -> None:
        """Deciphered with a wrong key, a command may by chance be another. This one only asks."""
        guard, question = self._guard, commands.get_status(Subset.ISSUER_DOMAIN)
        if self._keys.protocol is Protocol.SCP02:
            if self._declared and len(self._declared) == 1:
                return
            if (sw := self._exchange(question).sw) in _BAD_SECURE_MESSAGING:
                said = f"The keys are right, but the first command got {describe(sw)}."
                raise guard.stop(said + self._options_hint)
        elif self._keys.is_ciphered and "enc" not in guard.proved:
            try:
                sw = self._exchange(question).sw
            except Exception as error:
                if error in self._link.lost_answers:
                    guard.doubt("enc")
                raise
            if not (is_success(sw) or sw in _UNDERSTOOD):
                self._session = None
                raise guard.reject(
                    "enc", f"The MAC key is right, but a ciphered GET STATUS got {describe(sw)}."
                )
            guard.proved.add("enc")

    @property
    def _options_hint(self) -> str:
        if self._keys.protocol is Protocol.SCP03:
            return ""
        return " If the card's parameter i is not 15 or 55, state it as scp02.i."

    def _count_session(self, counter: int) -> None:
        """When the counter is at its end, the keys open no session any more (E.1.2)."""
        before = self._sessions_left
        self._sessions_left = left = scp02.LAST_COUNTER - (counter & scp02.LAST_COUNTER) - 1
        if left <= _SESSIONS_TO_WARN_AT and (before is None or before > _SESSIONS_TO_WARN_AT):
            self._link.journal.warn(self._counter_warning)

    @property
    def _counter_warning(self) -> str:
        return (
            f"The SCP02 keys may open only {self._sessions_left} more sessions, as their sequence "
            "counter is near its end (GlobalPlatform E.1.2). Have the keys replaced, or manage "
            "the card another way."
        )

    # Commands

    def _exchange(self, command: Command) -> Response:
        link, session = self._link, self._session
        if session is None:
            raise CardFault(f"The secure channel had ended before {command.name}.")
        if len(command.data) > self.capacity:
            raise UsageError(
                f"{command.name} has {len(command.data)} bytes of data, and the secure channel "
                f"takes {self.capacity}. With level = 0x01 in [{self._keys.table}] it takes more."
            )
        link.prepare_for_command()  # what it sends must not overtake a command that has its MAC
        if session.level is Level.CIPHERED and command.ins not in SECRET_INSTRUCTIONS:
            link.journal.note(plain := f"In the secure channel: {show(bytes(command))}")
            if link.journal.events is not None:
                link.journal.events.append(PacketBuilt(b"", plain, {}))
        self._session = None  # until the answer shows that both sides are still in step
        reply = link.send(session.wrap(command.on_channel(self._channel)))
        try:
            response = session.open_response(Response(reply.data, reply.sw))
        except CodecError as error:
            raise CardFault(f"The response to {command.name} is not valid: {error}.") from None
        if reply.sw not in SESSION_ENDED:
            self._session = session
        return response

    def _put_key(self, request: PutKey) -> Response:
        guard, static = self._guard, self._keys.key("dek")
        dek = self._session.dek if self._session else None
        if static is None or dek is None:
            raise UsageError(f"PUT KEY needs the profile's {self._keys.table}.dek.")
        guard.check("dek")
        keys = [replace(key, ciphered=dek.wrap(key.unwrap(static).value)) for key in request.keys]
        self._link.journal.conceal(*(each.ciphered for each in keys))
        response = self._exchange(replace(request, keys=keys).command)
        if is_success(response.sw) and response.data == request.receipt:
            guard.proved.add("dek")
        elif "dek" not in guard.proved:
            if response.sw in _BAD_CHECK_VALUE:
                raise guard.reject("dek", f"PUT KEY was refused with {describe(response.sw)}.")
            if is_success(response.sw) and len(response.data) == len(request.receipt):
                raise guard.reject("dek", "PUT KEY returned the check values of other keys.")
        return response
