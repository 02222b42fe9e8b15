"""The message that has a security domain start an administration session."""

from __future__ import annotations

import re

from uicctest.codec.cat import Tag
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.tlv import Reader, Tlv, find, lv, parse_ber, tlv

TRIGGER_TAG = 0x81
_SESSION, _CONNECTION, _SECURITY, _RETRY_POLICY, _POST = 0x83, 0x84, 0x85, 0x86, 0x89
_EXTENDED_SECURITY = 0xA5
_HOST, _AGENT_ID, _URI = 0x8A, 0x8B, 0x8C
TEN_SECONDS = b"\x00\x00\x01"
"""Hours, minutes and seconds, each with its digits swapped (TS 102 223 8.38)."""


@frozen
class Trigger:
    """The administration session triggering parameters."""

    connection: bytes
    """Data objects for OPEN CHANNEL."""
    identity: str
    key_version: int
    key_identifier: int
    host: str
    agent_id: str
    uri: str
    retries: int = 0
    retry_delay: bytes = TEN_SECONDS

    @classmethod
    def parse(cls, data: bytes) -> Trigger:
        outer = parse_ber(data, "the triggering message")
        trigger = parse_ber(_need(outer, TRIGGER_TAG, "triggering parameters"))
        session = parse_ber(_need(trigger, _SESSION, "session parameters"))
        # Before TLS 1.3, only the first of the extended security parameters counts (3.8.2).
        choices = session + parse_ber(find(session, _EXTENDED_SECURITY) or b"")
        security = Reader(_need(choices, _SECURITY, "security parameters"), "the security object")
        identity, key = security.lv("the PSK identity"), Reader(security.lv("the key"), "the key")
        post = parse_ber(_need(session, _POST, "HTTP POST parameters"))
        retries, delay = 0, TEN_SECONDS
        if (stated := find(session, _RETRY_POLICY)) is not None:
            policy = Reader(stated, "the retry policy")
            retries, delay = policy.number(2, "the counter"), policy.comprehension().value
            if len(delay) != len(TEN_SECONDS):
                raise CodecError("the retry policy's delay is not a timer value")
        return cls(
            _need(session, _CONNECTION, "connection parameters"),
            _text(identity, "PSK identity"),
            key.byte("its version"),
            key.byte("its identifier"),
            _text(_need(post, _HOST, "host"), "host"),
            _text(_need(post, _AGENT_ID, "agent identifier"), "agent identifier"),
            _text(_need(post, _URI, "URI"), "URI"),
            retries,
            delay,
        )

    def __bytes__(self) -> bytes:
        key = bytes((self.key_version, self.key_identifier))
        post = ((_HOST, self.host), (_AGENT_ID, self.agent_id), (_URI, self.uri))
        session = tlv(
            _SESSION,
            tlv(_CONNECTION, self.connection),
            tlv(_SECURITY, lv(self.identity.encode()), lv(key)),
            tlv(_RETRY_POLICY, self.retries.to_bytes(2), tlv(Tag.TIMER_VALUE, self.retry_delay)),
            tlv(_POST, *(tlv(tag, text.encode()) for tag, text in post)),
        )
        return tlv(TRIGGER_TAG, session)


def _need(objects: list[Tlv], tag: int, name: str) -> bytes:
    if (value := find(objects, tag)) is None:
        raise CodecError(f"the triggering message has no {name} (tag {tag:02X})")
    return value


def _text(value: bytes, name: str) -> str:
    if not re.fullmatch(rb"[ -~]+", value):
        raise CodecError(f"the triggering message's {name} is not printable ASCII")
    return value.decode()
