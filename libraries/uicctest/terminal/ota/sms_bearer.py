"""SMS-PP as a bearer: ENVELOPE or EF_SMS in, SMS-DELIVER-REPORT or SMS-SUBMIT out."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from contextlib import suppress

from uicctest.codec import sms
from uicctest.codec.apdu import Command, Ins, Response
from uicctest.codec.cat import CommandType, ProactiveCommand, Tag
from uicctest.codec.concatenation import Reassembly
from uicctest.codec.errors import CodecError
from uicctest.codec.ota.packet import Framing
from uicctest.codec.ota.security import PorMode
from uicctest.codec.status import Sw, describe, is_success, is_warning
from uicctest.terminal.errors import CardFault, CommandRefused
from uicctest.terminal.ota.bearer import Effort
from uicctest.terminal.ota.messages import USUAL_WRAPPING, Composer, ShortMessage, Wrapping
from uicctest.terminal.ota.sender import Packet
from uicctest.terminal.proactive import ProactiveTerminal

POLLS = 3
MAX_EXCHANGES = 600
"""FETCH and TERMINAL RESPONSE for 255 parts, and some to spare."""

_ABSOLUTE_RECORD = 0x04


class SmsBearer:
    framing = Framing.SMS

    def __init__(self, terminal: ProactiveTerminal, composer: Composer) -> None:
        self.composer = composer
        self._terminal = terminal
        self._link = terminal.link
        self._arrived: deque[bytes] = deque()
        self._parts: Reassembly[sms.UserData] = Reassembly()
        self._sent: Reassembly[ShortMessage] = Reassembly()
        self._unfinished_reference: int | None = None
        self._carrier: ProactiveCommand | None = None
        """The latest SEND SHORT MESSAGE that held a response, or a part of one."""
        self._status: int = Sw.OK
        self._had_report = self._was_in_session = False
        self._link.after_exchange.append(self._watch)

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
        link = self._link
        self._was_in_session = self._terminal.in_session and not self._terminal.is_automatic
        for message in messages:
            if record is None:
                data = wrapping.envelope(message.tpdu)
                command = Command(link.class_byte(0x80), Ins.ENVELOPE, data=data)
            else:
                data = wrapping.record(message.tpdu)
                command = Command(
                    link.class_byte(0x00), Ins.UPDATE_RECORD, record, _ABSOLUTE_RECORD, data
                )
            reply = link.send(command, secret=message.is_secret)
            if not is_success(reply.first_sw):
                break
        self._status, self._had_report = reply.sw, bool(reply.data)
        if reply.data and ends_packet:
            self._arrived.append(reply.data)

    def effort_due(self, packet: Packet) -> Effort:
        if self._was_in_session or (packet.script and packet.script.has_actions):
            return Effort.NONE
        spi = packet.header.spi
        if is_warning(self._status) or (spi.por_by_submit and spi.por_mode is PorMode.ALWAYS):
            return Effort.POLL
        return Effort.FETCH if spi.por_by_submit or self._had_report else Effort.NONE

    def next_response(self, effort: Effort) -> bytes | None:
        if effort:
            envelopes_reply = self._link.last
            try:
                self._draw_out(effort)
            finally:
                self._link.last = envelopes_reply
        return self._arrived.popleft() if self._arrived else None

    def explain_silence(self, packet: Packet) -> str:
        text = f"The message was answered with {describe(self._status)}"
        if command := self._terminal.unanswered:
            return f"{text}, and the proactive command {command.name} came first."
        if self._unfinished_reference is not None:
            return f"{text}, and only some parts of a response came."
        if packet.header.spi.por_by_submit and self._terminal.profile is None:
            return f"{text}. A PoR by SMS-SUBMIT needs a TERMINAL PROFILE: use Start Card Session."
        if is_success(self._status) or is_warning(self._status):
            return (
                f"{text}. A card may drop a packet so when its keys, counter, TAR or SPI are wrong."
            )
        return f"{text}."

    def _draw_out(self, effort: Effort) -> None:
        terminal = self._terminal
        polls = POLLS if effort >= Effort.POLL else 0
        for _ in range(MAX_EXCHANGES):
            command = terminal.unanswered
            if command is not None and command is self._carrier:
                self._answer(command)
            elif self._arrived:
                return
            elif command is not None:
                if effort < Effort.CLEAR_THE_WAY and not terminal.is_automatic:
                    return
                self._answer(command)
                terminal.answered.append(command)
            elif terminal.is_waiting:
                terminal.fetch()
            elif polls:
                polls -= 1
                terminal.send_status()
            else:
                return
        raise CardFault(f"No whole PoR has come in {MAX_EXCHANGES} exchanges.")

    def _answer(self, command: ProactiveCommand) -> None:
        reply = self._terminal.respond()
        if not is_success(reply.sw):
            raise CommandRefused(f"The TERMINAL RESPONSE to {command.name}", reply.sw)

    def _watch(self, apdu: bytes, _response: Response) -> None:
        """Pick responses out of SEND SHORT MESSAGE, whoever fetches it."""
        command = self._terminal.unanswered
        if apdu[1:2] != bytes((Ins.FETCH,)) or command is None or command is self._carrier:
            return
        if (data := _user_data(command)) is None:
            return
        part = data.part
        goes_on = part is not None and part.reference == self._unfinished_reference
        if not (goes_on or data.has(sms.Iei.RESPONSE_PACKET)):
            return
        self._carrier = command
        whole = self._parts.add(part, data)
        self._unfinished_reference = part.reference if part and not whole else None
        if whole:
            self._arrived.append(sms.join(whole).body)


def _user_data(command: ProactiveCommand) -> sms.UserData | None:
    if command.type == CommandType.SEND_SHORT_MESSAGE and (tpdu := command.find(Tag.SMS_TPDU)):
        with suppress(CodecError):
            # TS 23.048 6.1: a response is read as if TP-UDHI were set.
            return sms.UserData.parse(bytes(sms.Submit.parse(tpdu).user_data), has_header=True)
    return None
