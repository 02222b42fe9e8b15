"""Reads each form of bytes, and the forms that it carries."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress

from uicctest.codec import sms
from uicctest.codec.apdu import GSM_CLASS, Command, Ins, Response
from uicctest.codec.atr import Atr
from uicctest.codec.cat import Envelope, ProactiveCommand, Tag, TerminalResponse
from uicctest.codec.cat.constants import CommandType, EnvelopeTag
from uicctest.codec.cat.render import render
from uicctest.codec.cat.text import read_ussd_text
from uicctest.codec.cell_broadcast import Page
from uicctest.codec.errors import CodecError
from uicctest.codec.file_description import FileDescription
from uicctest.codec.hexstring import show
from uicctest.codec.ota.packet import Framing
from uicctest.codec.ota.script import (
    CommandTag,
    read_compact,
    read_expanded,
)
from uicctest.codec.status import describe, is_success, is_warning
from uicctest.codec.tlv import Tlv, parse_comprehension
from uicctest.codec.ussd import UssdString
from uicctest.config.profile import Profile
from uicctest.lab.decoding import management
from uicctest.lab.decoding.forms import HEADER_SIZE, ONLY_RETURN_DATA, is_template, toolkit_source
from uicctest.lab.decoding.lines import Lines, attempt, indented
from uicctest.lab.decoding.packets import PacketReader
from uicctest.terminal.journal import HIDDEN
from uicctest.terminal.link import SECRET_INSTRUCTIONS

_CARRIERS = (Tag.SMS_TPDU, Tag.CELL_BROADCAST_PAGE, Tag.USSD_STRING)
_HIDDEN_ENTRY = 0x04  # as for a PIN (TS 102 223 8.6)
_RETURN_DATA_TOO = (Ins.MANAGE_CHANNEL, Ins.GET_CHALLENGE, Ins.GET_DATA)


class Decoder:
    """It has a method for each of `FORMS`."""

    def __init__(self, profile: Profile | None) -> None:
        packets = PacketReader(profile, self.script)
        self.packet, self.por = packets.packet, packets.por

    def atr(self, data: bytes) -> Lines:
        atr = Atr.parse(data)
        protocols = " and ".join(f"T={number}" for number in atr.protocols)
        yield f"Answer to reset (ATR): {atr.convention} convention, {protocols}"
        interface = ", ".join(f"{name} {value:02X}" for name, value in atr.interface)
        yield f"  Interface bytes: {interface or 'none'}"
        yield f"  Historical bytes: {show(atr.historical) or 'none'}"
        if atr.is_check_right is not None:
            yield f"  TCK {data[-1]:02X}: {'right' if atr.is_check_right else 'wrong'}"

    def fcp(self, data: bytes) -> Lines:
        facts = FileDescription.from_fcp(data).facts()
        yield "File control parameters (FCP)"
        yield from indented(f"{heading}: {text}" for heading, text in facts.items())

    def apdu(self, data: bytes) -> Lines:
        return self._command(Command.parse(data))

    def exchange(self, data: bytes) -> Lines:
        """A T=0 header, the data of either direction and the status word, as a trace has them."""
        header, body, status = data[:HEADER_SIZE], data[HEADER_SIZE:-2], data[-2:]
        if len(data) < HEADER_SIZE + 2 or len(body) not in (0, header[4] or 256):
            raise CodecError("an exchange is five bytes of header, P3 bytes or none, and a status")
        # With a P1 above 02, F2 is GlobalPlatform's GET STATUS, which takes data.
        is_status = header[1] == Ins.STATUS and header[2] <= 0x02
        is_returned = is_status or header[1] in (*ONLY_RETURN_DATA, *_RETURN_DATA_TOO)
        is_returned &= not management.has_c_mac(header[0])
        yield from self.apdu(header if is_returned else header + body)
        yield from self.response(body + status if is_returned else status)

    def response(self, data: bytes) -> Lines:
        response = Response.parse(data)
        yield f"Response with status {describe(response.sw)}"
        inner: Iterable[str] = [f"Data: {show(response.data)}"] if response.data else []
        if is_success(response.sw) or is_warning(response.sw):
            for read in (self._fetched, self.por, self.fcp):
                with suppress(CodecError):
                    inner = list(read(response.data))
        yield from indented(inner)

    def envelope(self, data: bytes) -> Lines:
        envelope = Envelope.parse(data)
        yield from self._message(f"Envelope {EnvelopeTag.label(envelope.tag)}", envelope.objects)

    def proactive(self, data: bytes) -> Lines:
        if toolkit_source(data) is None:
            return self._fetched(data)
        command = ProactiveCommand(tuple(parse_comprehension(data, "the proactive command")))
        return self._message(f"Proactive command {command.name}, without its tag", command.objects)

    def _fetched(self, data: bytes) -> Lines:
        command = ProactiveCommand.parse(data)
        yield from self._message(f"Proactive command {command.name}", command.objects)

    def terminal_response(self, data: bytes) -> Lines:
        """A log may have the card's status word after it: 90 00 is no empty item identifier."""
        objects, status = data[:-2], data[-2:]
        if status[:1] in (b"\x90", b"\x91") and _is_terminal_response(objects):
            yield from self._answer(objects)
            yield from self.response(status)
        else:
            yield from self._answer(data)

    def _answer(self, data: bytes) -> Lines:
        response = TerminalResponse.parse(data)
        yield f"Terminal response to {response.name}"
        kind, qualifier = (response.find(Tag.COMMAND_DETAILS) or b"").ljust(3)[1:3]
        is_secret = kind == CommandType.GET_INPUT and qualifier & _HIDDEN_ENTRY
        for item in response.objects:
            if is_secret and item.plain_tag == Tag.TEXT_STRING:
                yield f"  {Tag.label(item.plain_tag)}: {HIDDEN}"
            else:
                yield render("", [item]).removeprefix("\n")

    def script(self, data: bytes) -> Lines:
        if not is_template(data):
            commands = list(read_compact(data))
            yield "Compact script"
            yield from indented(line for each in commands for line in self._command(each))
            return
        script = read_expanded(data)
        yield f"Expanded script of {'' if script.is_definite else 'in'}definite length"
        for item in script.objects:
            name = CommandTag(item.tag).name.replace("_", " ")
            is_command = item.tag == CommandTag.C_APDU
            lines = attempt(self.apdu, item.value) if is_command else None
            yield from indented(lines or [f"{name}: {show(item.value) or 'empty'}"])
        if script.bad_format:
            yield f"  Bad format: {script.bad_format.name.lower().replace('_', ' ')}"

    def _command(self, command: Command) -> Lines:
        where = "GSM" if command.cla == GSM_CLASS else f"channel {command.channel}"
        fields = [f"CLA {command.cla:02X} ({where})", f"INS {command.ins:02X}"]
        fields += [f"P1 {command.p1:02X}", f"P2 {command.p2:02X}"]
        fields += [f"Lc {len(command.data)}"] if command.data else []
        fields += [] if command.le is None else [f"Le {command.le or 256}"]
        name = command.name if command.ins in tuple(Ins) else "with an unknown instruction"
        name = management.SECURE_CHANNEL_COMMANDS.get(command.ins, name)
        name = "GET STATUS" if command.ins == Ins.STATUS and command.data else name
        yield f"Command {name}: {', '.join(fields)}"
        if command.data:
            yield from indented(self._command_data(command))

    def _command_data(self, command: Command) -> list[str]:
        if command.ins in SECRET_INSTRUCTIONS:
            return [f"Data: {HIDDEN}"]
        if management.has_c_mac(command.cla):
            return list(management.secured_data(command))
        readers: dict[int, Callable[[bytes], Lines]] = {
            Ins.ENVELOPE: self.envelope,
            Ins.TERMINAL_RESPONSE: self._answer,
            Ins.INSTALL: lambda _: management.install(command),
        }
        if command.ins in readers:
            return attempt(readers[command.ins], command.data)
        return [management.plain_data(command.ins, command.data)]

    def _message(self, title: str, objects: Iterable[Tlv]) -> Lines:
        readers: dict[int, Callable[[bytes], Lines]] = dict(
            zip(_CARRIERS, (self.sms, self._page, self._ussd), strict=True)
        )
        yield title
        for item in objects:
            if read := readers.get(item.plain_tag):
                yield f"  {Tag.label(item.plain_tag)}:"
                yield from indented(indented(attempt(read, item.value)))
            else:
                yield render("", [item]).removeprefix("\n")

    def sms(self, tpdu: bytes) -> Lines:
        is_submit = bool(tpdu) and tpdu[0] & 0x03 == 0x01
        message = sms.Submit.parse(tpdu) if is_submit else sms.Deliver.parse(tpdu)
        name, data = "SMS-SUBMIT" if is_submit else "SMS-DELIVER", message.user_data
        yield f"{name}: PID {message.pid:02X}, DCS {message.dcs:02X}"
        if data.header:
            yield f"Header elements: {show(b''.join(map(bytes, data.header)))}"
        if (part := data.part) and part.total > 1:
            yield _part(part.sequence, part.total, data.body)
        elif data.has(sms.Iei.COMMAND_PACKET):
            yield from attempt(lambda body: self.packet(body, [Framing.SMS]), data.body)
        elif data.has(sms.Iei.RESPONSE_PACKET):
            yield from attempt(self.por, data.body)
        else:
            yield f"User data: {show(data.body) or 'empty'}"

    def _page(self, value: bytes) -> Lines:
        page = Page.parse(value)
        yield f"Serial {page.serial:04X}, identifier {page.identifier:04X}, DCS {page.dcs:02X}"
        if page.total > 1:
            yield _part(page.sequence, page.total, page.content)
        elif page.is_formatted:
            yield from attempt(lambda it: self.packet(it, [Framing.CELL_BROADCAST]), page.content)
        else:
            yield f"Content: {show(page.content)}"

    def _ussd(self, value: bytes) -> Lines:
        string = UssdString.parse(value)
        yield f"Header: {show(string.header)}"
        if (part := string.part) and part.total > 1:
            yield _part(part.sequence, part.total, string.data)
        elif string.is_formatted:
            is_response = string.data.startswith(Framing.USSD.response.identifier)
            yield from attempt(self.por if is_response else self.packet, string.data)
        else:
            yield f"Data: {show(string.data)}"
            with suppress(CodecError):
                yield f"Text: {read_ussd_text(value)!r}"


def _is_terminal_response(data: bytes) -> bool:
    with suppress(CodecError):
        return TerminalResponse.parse(data).find(Tag.RESULT) is not None
    return False


def _part(sequence: int, total: int, content: bytes) -> str:
    return f"Part {sequence} of {total}, {len(content)} bytes; join the parts' data to decode it"
