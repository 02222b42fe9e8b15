"""Short messages for the card, and the ENVELOPE or the record of EF_SMS that holds one."""

from __future__ import annotations

from dataclasses import replace

from uicctest.codec import sms
from uicctest.codec.cat import Device, EnvelopeTag, Tag, required
from uicctest.codec.concatenation import Part
from uicctest.codec.frozen import frozen
from uicctest.codec.tlv import lv, tlv
from uicctest.errors import UsageError
from uicctest.terminal.ota.sender import Packet, one_byte

_ORIGINATOR = sms.Address.of("1234")
_SERVICE_CENTRE = bytes.fromhex("91 21 43")
_HAS_HEADER = 0x40  # TP-UDHI
_RECORD_SIZE = 176
_RECEIVED_AND_UNREAD = b"\x03"  # TS 31.102 4.2.25


@frozen
class Layout:
    """How data is spread over short messages. These are keyword arguments."""

    header_elements: bytes = b""
    part_sizes: str | None = None
    long_reference: bool = False


@frozen
class Fields:
    """A TPDU's fields, where they are not the usual ones. These are keyword arguments."""

    first_octet: bytes | None = None
    originator: str | None = None
    pid: bytes | None = None
    dcs: bytes | None = None
    timestamp: bytes | None = None

    def applied_to(self, message: sms.Deliver) -> sms.Deliver:
        if self == USUAL_FIELDS:
            return message
        if self.timestamp is not None and len(self.timestamp) != 7:
            raise UsageError(f"timestamp has 7 bytes, not {len(self.timestamp)}.")
        is_given = self.originator is not None
        changed = replace(
            message,
            flags=one_byte("first_octet", self.first_octet, message.flags) & ~_HAS_HEADER,
            originator=sms.Address.of(self.originator or "") if is_given else message.originator,
            pid=one_byte("pid", self.pid, message.pid),
            dcs=one_byte("dcs", self.dcs, message.dcs),
            timestamp=self.timestamp or message.timestamp,
        )
        if self.first_octet and not changed.head.startswith(self.first_octet):
            raise UsageError("In first_octet, TP-UDHI (40) must say whether there is a header.")
        return changed


@frozen
class Wrapping:
    """What goes to the card beside the TPDU. These are keyword arguments."""

    address: bytes | None = None
    extra_tlvs: bytes = b""

    def envelope(self, tpdu: bytes) -> bytes:
        """TS 31.111 7.1.1.2. An empty `address` leaves that object out."""
        objects = [required(Tag.DEVICE_IDENTITIES, Device.NETWORK, Device.UICC)]
        if self._address:
            objects.append(required(Tag.ADDRESS, self._address))
        objects.append(required(Tag.SMS_TPDU, tpdu))
        return tlv(EnvelopeTag.SMS_PP_DOWNLOAD, *map(bytes, objects), self.extra_tlvs)

    def record(self, tpdu: bytes) -> bytes:
        record = _RECEIVED_AND_UNREAD + lv(self._address) + tpdu + self.extra_tlvs
        if len(record) > _RECORD_SIZE:
            raise UsageError(f"A record of EF_SMS holds {_RECORD_SIZE} bytes, not {len(record)}.")
        return record.ljust(_RECORD_SIZE, b"\xff")

    @property
    def _address(self) -> bytes:
        return _SERVICE_CENTRE if self.address is None else self.address


USUAL_LAYOUT, USUAL_FIELDS, USUAL_WRAPPING = Layout(), Fields(), Wrapping()


@frozen
class ShortMessage:
    """One SMS-DELIVER. ``.tpdu`` is its bytes, and ``.tlv`` its SMS TPDU data object."""

    content: sms.Deliver | bytes
    is_secret: bool = False
    packet: Packet | None = None
    """The packet of which it is the whole or a part."""

    def __repr__(self) -> str:
        part = self.part
        return f"<SMS-DELIVER {part.sequence} of {part.total}>" if part else "<SMS-DELIVER>"

    @property
    def part(self) -> Part | None:
        return None if isinstance(self.content, bytes) else self.content.user_data.part

    @property
    def tpdu(self) -> bytes:
        return bytes(self.content)

    @property
    def tlv(self) -> bytes:
        return bytes(required(Tag.SMS_TPDU, self.tpdu))

    def with_fields(self, fields: Fields) -> ShortMessage:
        if fields == USUAL_FIELDS:
            return self
        content = self.content
        message = sms.Deliver.parse(content) if isinstance(content, bytes) else content
        return replace(self, content=fields.applied_to(message))


class Composer:
    """Cuts data into short messages."""

    def __init__(self, marks_every_part: bool) -> None:
        self._marks_every_part = marks_every_part
        self._reference = 0

    def formatted(
        self, packet: Packet | bytes, layout: Layout = USUAL_LAYOUT, is_secret: bool = False
    ) -> list[ShortMessage]:
        """TS 23.048 6.2 and 6.3."""
        built = packet if isinstance(packet, Packet) else None
        raw = packet.raw if isinstance(packet, Packet) else packet
        mark = (sms.COMMAND_PACKET,)
        first, every = ((), mark) if self._marks_every_part else (mark, ())
        is_secret = is_secret or bool(built and built.is_secret)
        return [ShortMessage(m, is_secret, built) for m in self._split(raw, layout, first, every)]

    def unformatted(self, data: bytes, layout: Layout, is_secret: bool) -> list[ShortMessage]:
        return [ShortMessage(message, is_secret) for message in self._split(data, layout, (), ())]

    def _split(
        self,
        data: bytes,
        layout: Layout,
        first: tuple[sms.Element, ...],
        every: tuple[sms.Element, ...],
    ) -> list[sms.Deliver]:
        parts = sms.split(
            data,
            self._reference + 1,
            (*first, *sms.parse_elements(layout.header_elements)),
            every,
            is_16_bit=layout.long_reference,
            sizes=read_sizes(layout.part_sizes),
        )
        if parts[0].part:
            self._reference = (self._reference + 1) % 0xFF
        return [sms.Deliver(part, _ORIGINATOR) for part in parts]


def read_sizes(part_sizes: str | None) -> list[int]:
    words = (part_sizes or "").replace(",", " ").split()
    if not all(word.isdecimal() for word in words):
        raise UsageError(f"part_sizes is numbers, such as 30 30; got '{part_sizes}'.")
    return [int(word) for word in words]
