"""SMS-PP as a bearer: ENVELOPE or EF_SMS in, SMS-DELIVER-REPORT or SMS-SUBMIT out."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from uicctest.codec import sms
from uicctest.codec.apdu import Command, Ins
from uicctest.codec.cat import CommandType, ProactiveCommand, Tag
from uicctest.codec.concatenation import Reassembly
from uicctest.codec.errors import CodecError
from uicctest.codec.ota.packet import Framing
from uicctest.terminal.ota.bearer import BearerName, DeliverReport, Effort
from uicctest.terminal.ota.download_bearer import DownloadBearer
from uicctest.terminal.ota.messages import USUAL_WRAPPING, Composer, ShortMessage, Wrapping
from uicctest.terminal.ota.script import Script
from uicctest.terminal.ota.sender import Packet, Security, Sender
from uicctest.terminal.toolkit.proactive import ProactiveTerminal

_ABSOLUTE_RECORD = 0x04


class SmsBearer(DownloadBearer):
    name = BearerName.SMS
    framing = Framing.SMS

    def __init__(self, terminal: ProactiveTerminal, composer: Composer, sender: Sender) -> None:
        super().__init__(terminal)
        self.composer = composer
        self._sender = sender
        self._parts: Reassembly[sms.UserData] = Reassembly()
        self._sent: Reassembly[ShortMessage] = Reassembly()

    def pack(self, script: Script, to: str | bytes, security: Security, effort: Effort) -> Packet:
        return self._sender.build(script, to, security, self.framing)

    def deliver(self, packet: Packet) -> None:
        self.transmit(self.composer.formatted(packet), ends_packet=True)

    def packet_ended_by(self, messages: Sequence[ShortMessage]) -> Packet | None:
        """Count these as sent, and return the packet of which they are the last missing parts."""
        ended = None
        for message in messages:
            if message.packet and self._sent.add(message.part, message, message.packet):
                ended = message.packet
        return ended

    def transmit(
        self,
        messages: Sequence[ShortMessage],
        wrapping: Wrapping = USUAL_WRAPPING,
        record: int | None = None,
        *,
        ends_packet: bool,
    ) -> None:
        """Send by ENVELOPE, or to a record of the current EF. A refused part ends it."""

        def command(message: ShortMessage) -> Command:
            if record is None:
                data = wrapping.envelope(message.tpdu)
                return Command(self._link.class_byte(0x80), Ins.ENVELOPE, data=data)
            cla, data = self._link.class_byte(0x00), wrapping.record(message.tpdu)
            return Command(cla, Ins.UPDATE_RECORD, record, _ABSOLUTE_RECORD, data)

        report = self._download((command(message), message.is_secret) for message in messages)
        if report and ends_packet:
            self._arrived.append(DeliverReport(report))

    def _asks_for_command(self, packet: Packet) -> bool:
        return packet.header.spi.por_by_submit

    def _take_response(self, command: ProactiveCommand) -> bool:
        if (data := _user_data(command)) is None:
            return False
        part = data.part
        goes_on = part is not None and part.reference == self._unfinished_reference
        if not (goes_on or data.has(sms.Iei.RESPONSE_PACKET)):
            return False
        whole = self._parts.add(part, data)
        self._unfinished_reference = part.reference if part and not whole else None
        if whole:
            self._arrived.append(sms.join(whole).body)
        return True


def _user_data(command: ProactiveCommand) -> sms.UserData | None:
    if command.type == CommandType.SEND_SHORT_MESSAGE and (tpdu := command.find(Tag.SMS_TPDU)):
        with suppress(CodecError):
            # TS 23.048 6.1: a response is read as if TP-UDHI were set.
            return sms.UserData.parse(bytes(sms.Submit.parse(tpdu).user_data), has_header=True)
    return None
