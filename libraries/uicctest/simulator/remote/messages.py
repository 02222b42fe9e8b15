"""Reads the message in a download, and puts together one that came in parts (TS 31.130 6.2)."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import field, replace
from typing import Self

from uicctest.codec import sms
from uicctest.codec.cat import Tag
from uicctest.codec.cell_broadcast import Page, join_pages
from uicctest.codec.concatenation import Part, Reassembly
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.tlv import Reader, tlv
from uicctest.codec.ussd import UssdString, join_segments
from uicctest.simulator.toolkit.events import Envelope, Event

_MAX_DIGITS = 20  # TS 23.040 9.1.2.5


@frozen
class Message:
    """A whole message."""

    payload: bytes = field(repr=False)
    is_formatted: bool
    envelope_with: Callable[[bytes], Envelope]
    """Makes the envelope that an applet sees, with the payload as it is or deciphered."""
    originator: sms.Address | None = None
    short_messages: int = 0


@frozen
class _Place:
    """The first object with some tag in an envelope, and all around it."""

    envelope: Envelope
    start: int
    end: int
    tag: int
    value: bytes

    @classmethod
    def of(cls, envelope: Envelope, tag: Tag) -> Self:
        reader = Reader(envelope.body, "the envelope")
        while reader:
            start, found = reader.offset, reader.comprehension()
            if found.plain_tag == tag:
                return cls(envelope, start, reader.offset, found.tag, found.value)
        raise CodecError(f"the envelope has no {tag.name}")

    def holding(self, value: bytes) -> Envelope:
        if value == self.value:
            return self.envelope
        body = self.envelope.body
        return Envelope(
            self.envelope.tag, body[: self.start] + tlv(self.tag, value) + body[self.end :]
        )


class Inbox:
    """Each method returns None while parts are missing, and raises `CodecError` for no message."""

    def __init__(self, most_unfinished: int) -> None:
        self._short_messages = Reassembly[sms.Deliver](most_unfinished)
        self._pages = Reassembly[Page]()
        self._strings = Reassembly[UssdString]()

    def short_message(self, envelope: Envelope, way: Event) -> Message | None:
        """Parts that come by ENVELOPE and by UPDATE RECORD are not of one message."""
        place = _Place.of(envelope, Tag.SMS_TPDU)
        last = sms.Deliver.read(Reader(place.value, "the SMS-DELIVER"))
        if last.originator.digit_count > _MAX_DIGITS:
            raise CodecError(f"TP-OA has at most {_MAX_DIGITS} digits")
        part = last.user_data.part
        parts = self._short_messages.add(part, last, (way, last.originator))
        if parts is None:
            return None
        whole = _join(parts) if part else last.user_data
        is_formatted = whole.has(sms.Iei.COMMAND_PACKET)

        def envelope_with(payload: bytes) -> Envelope:
            data = bytes(replace(whole, body=payload))
            count = len(data) * 8 // 7 if sms.counts_septets(last.dcs) else len(data)
            udl = (whole.septets or count) & 0xFF  # one octet, whatever the length
            return place.holding(replace(last, user_data=whole).head + bytes((udl,)) + data)

        return Message(whole.body, is_formatted, envelope_with, last.originator, len(parts))

    def cell_broadcast(self, envelope: Envelope) -> Message | None:
        place = _Place.of(envelope, Tag.CELL_BROADCAST_PAGE)
        last = Page.parse(place.value)
        pages = self._pages.add(Part(last.serial, last.total, last.sequence), last, last.identifier)
        if pages is None or (whole := join_pages([*pages, last])) is None:
            return None

        def envelope_with(payload: bytes) -> Envelope:
            filling = whole.content[len(payload) :]
            return place.holding(bytes(replace(whole, content=payload + filling)))

        return Message(whole.content, whole.is_formatted, envelope_with)

    def ussd(self, envelope: Envelope) -> Message | None:
        place = _Place.of(envelope, Tag.USSD_STRING)
        last = UssdString.parse(place.value)
        control = last.concatenation
        part = Part(control.reference, control.total, control.sequence) if control else None
        strings = self._strings.add(part, last)
        if strings is None or (whole := join_segments([*strings, last])) is None:
            return None
        return Message(
            whole.data, whole.is_formatted, lambda data: place.holding(whole.header + data)
        )


def _join(parts: Sequence[sms.Deliver]) -> sms.UserData:
    whole = sms.join([part.user_data for part in parts])
    if not sms.counts_septets(parts[0].dcs):
        return whole
    # 7-bit text starts at a septet boundary after each header (TS 23.040 9.2.3.24).
    header_size = len(bytes(whole)) - len(whole.body)
    septets, bits = _septets_for(header_size), 0
    for part in parts:
        data = bytes(part.user_data)
        skipped = _septets_for(len(data) - len(part.user_data.body))
        count = max((part.user_data.septets or len(data) * 8 // 7) - skipped, 0)
        text = int.from_bytes(data, "little") >> 7 * skipped & (1 << 7 * count) - 1
        bits |= text << 7 * septets
        septets += count
    body = bits.to_bytes((7 * septets + 7) // 8, "little")[header_size:]
    return replace(whole, body=body, septets=septets)


def _septets_for(size: int) -> int:
    return (size * 8 + 6) // 7
