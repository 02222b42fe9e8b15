"""USSD as a bearer: ENVELOPE in, its answer or SEND USSD out (TS 31.115 clause 6)."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from uicctest.codec import ussd
from uicctest.codec.apdu import Command, Ins
from uicctest.codec.cat import CommandType, Device, EnvelopeTag, ProactiveCommand, Tag, required
from uicctest.codec.concatenation import Reassembly
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.ota.packet import Framing
from uicctest.codec.tlv import tlv
from uicctest.terminal.ota.download_bearer import DownloadBearer
from uicctest.terminal.ota.sender import Packet, one_byte
from uicctest.terminal.toolkit.proactive import ProactiveTerminal


@frozen
class UssdFields:
    """A string's header, where it is not the usual one. These are keyword arguments."""

    dcs: bytes | None = None
    pfi: bytes | None = None


@frozen
class UssdMessage:
    """One USSD string. ``.value`` is its bytes from the DCS on, and ``.tlv`` its data object."""

    content: ussd.UssdString | bytes
    is_secret: bool = False
    packet: Packet | None = None
    """The packet of which it is the whole or a part."""

    def __repr__(self) -> str:
        part = None if isinstance(self.content, bytes) else self.content.part
        return f"<USSD string {part.sequence} of {part.total}>" if part else "<USSD string>"

    @property
    def value(self) -> bytes:
        return bytes(self.content)

    @property
    def tlv(self) -> bytes:
        return bytes(required(Tag.USSD_STRING, self.value))

    def with_fields(self, fields: UssdFields) -> UssdMessage:
        if fields == UssdFields():
            return self
        content = self.content
        string = ussd.UssdString.parse(content) if isinstance(content, bytes) else content
        dcs = one_byte("dcs", fields.dcs, string.dcs)
        pfi = string.pfi if fields.pfi is None else one_byte("pfi", fields.pfi)
        if dcs != ussd.APPLICATION_DCS and fields.pfi is None and pfi == ussd.PFI_PROPRIETARY:
            pfi = None
        return replace(self, content=replace(string, dcs=dcs, pfi=pfi))


class UssdBearer(DownloadBearer):
    framing = Framing.USSD

    def __init__(self, terminal: ProactiveTerminal) -> None:
        super().__init__(terminal)
        self._reference = 0
        self._segments: Reassembly[bytes] = Reassembly()
        self._sent: Reassembly[UssdMessage] = Reassembly()

    def compose(
        self, content: Packet | bytes, *, formatted: bool = True, sizes: Sequence[int] = ()
    ) -> list[UssdMessage]:
        packet = content if isinstance(content, Packet) else None
        data = content.raw if isinstance(content, Packet) else content
        is_secret = packet.is_secret if packet else self._link.journal.holds_secret(data)
        reference = self._reference + 1
        strings = ussd.segment(data, formatted=formatted, reference=reference, sizes=sizes)
        if strings[0].concatenation:
            self._reference = reference % 0xFF
        return [UssdMessage(string, is_secret, packet) for string in strings]

    def deliver(self, packet: Packet) -> None:
        self.transmit(self.compose(packet), ends_packet=True)

    def packet_ended_by(self, messages: Sequence[UssdMessage]) -> Packet | None:
        """Count these as sent, and return the packet of which they are the last missing parts."""
        ended = None
        for message in messages:
            part = None if isinstance(message.content, bytes) else message.content.part
            if message.packet and self._sent.add(part, message, message.packet):
                ended = message.packet
        return ended

    def transmit(
        self, messages: Sequence[UssdMessage], extra_tlvs: bytes = b"", *, ends_packet: bool
    ) -> None:
        """Send each string in an ENVELOPE (TS 31.111 7.8.2). A refused one ends it."""
        cla = self._link.class_byte(0x80)
        devices = bytes(required(Tag.DEVICE_IDENTITIES, Device.NETWORK, Device.UICC))

        def command(message: UssdMessage) -> Command:
            envelope = tlv(EnvelopeTag.USSD_DOWNLOAD, devices, message.tlv, extra_tlvs)
            return Command(cla, Ins.ENVELOPE, data=envelope)

        answer = self._download((command(message), message.is_secret) for message in messages)
        if answer and ends_packet:
            self._arrived.append(answer.removeprefix(bytes((ussd.PFI_FORMATTED,))))

    def _asks_for_command(self, packet: Packet) -> bool:
        return False  # bit 6 of SPI2 is for SMS alone

    def _take_response(self, command: ProactiveCommand) -> bool:
        string = _string_of(command)
        if string is None or not string.is_formatted:
            return False
        whole = self._segments.add(string.part, string.data)
        self._unfinished_reference = string.part.reference if string.part and not whole else None
        if whole:
            self._arrived.append(b"".join(whole))
        return True


def _string_of(command: ProactiveCommand) -> ussd.UssdString | None:
    if command.type == CommandType.SEND_USSD and (value := command.find(Tag.USSD_STRING)):
        with suppress(CodecError):
            return ussd.UssdString.parse(value)
    return None
