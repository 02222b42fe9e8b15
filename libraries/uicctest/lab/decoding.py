"""Explains an APDU, a toolkit message or a secured packet, with its keys and PINs hidden."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import product

from uicctest.codec import sms
from uicctest.codec.apdu import GSM_CLASS, Command, Ins, Response
from uicctest.codec.cat import Envelope, ProactiveCommand, Tag, TerminalResponse
from uicctest.codec.cat.constants import PROACTIVE_COMMAND_TAG, EnvelopeTag
from uicctest.codec.cat.render import render
from uicctest.codec.cell_broadcast import Page
from uicctest.codec.errors import CodecError
from uicctest.codec.gp.commands import Install
from uicctest.codec.gp.rendering import describe_parameters
from uicctest.codec.hexstring import show
from uicctest.codec.ota import packet
from uicctest.codec.ota.packet import CommandHeader, Framing, ResponsePacket, SealedCommand
from uicctest.codec.ota.script import (
    CommandTag,
    Template,
    read_compact,
    read_compact_response,
    read_expanded,
    read_expanded_response,
)
from uicctest.codec.ota.sealing import split
from uicctest.codec.ota.security import Spi
from uicctest.codec.status import describe, is_success, is_warning
from uicctest.codec.tlv import Tlv
from uicctest.codec.ussd import UssdString
from uicctest.config.directory import ProfileDirectory
from uicctest.config.profile import Profile
from uicctest.errors import UsageError
from uicctest.terminal.journal import HIDDEN, Journal
from uicctest.terminal.link import SECRET_INSTRUCTIONS
from uicctest.terminal.ota.script import describe_outcome
from uicctest.terminal.ota.sender import PacketKeys

Lines = Iterator[str]

FORMS = ("envelope", "proactive", "packet", "por", "sms", "apdu", "exchange", "script", "response")
"""In the order in which they are tried."""

_FRAMINGS = (Framing.SMS, Framing.CAT_TP, Framing.USSD)
_CARRIERS = (Tag.SMS_TPDU, Tag.CELL_BROADCAST_PAGE, Tag.USSD_STRING)
_COUNTERS_SIZE = 6  # CNTR and PCNTR
_CRC16, _CRC32 = 0x01, 0x05
_SECURED_PORS = (0x19, 0x09, 0x15, 0x05)  # SPI2: a CC or an RC, ciphered or not
_NEEDS_KEYS = "--profile gives the keys"
_TOLD_BY_START = ("envelope", "proactive", "sms", "apdu", "script")
_HEADER_SIZE = 5
_RESPONSE_HEADER_LENGTHS = (10, 12, 14, 18)  # with the same checksums, CHL is odd
_SMS_COMMAND_HEADER = b"\x02\x70\x00"
_ONLY_RETURN_DATA = (Ins.READ_BINARY, Ins.READ_RECORD, Ins.GET_RESPONSE, Ins.FETCH)
_RETURN_DATA_TOO = (Ins.MANAGE_CHANNEL, Ins.GET_CHALLENGE, Ins.GET_DATA)


def explain(data: bytes, form: str | None = None, profile: Profile | None = None) -> str:
    """Raise `CodecError` if `data` is not of this form or, without one, of any."""
    decoder, journal = _Decoder(profile), Journal()
    journal.conceal(*profile.secrets() if profile else ())
    errors: dict[str, CodecError] = {}
    for tried in [form] if form else _likely_forms(data):
        try:
            return journal.redact("\n".join(getattr(decoder, tried)(data)))
        except CodecError as error:
            errors[tried] = error
    if form:
        raise errors[form]
    nearest = next((name for name in _TOLD_BY_START if name in errors), None)
    raise CodecError(
        "this is no APDU, envelope, proactive command, secured packet, script or response. "
        + (f"Read as '{nearest}', {errors[nearest]}. " if nearest else "")
        + "If you know the form, name it with --as"
    )


def _likely_forms(data: bytes) -> Iterator[str]:
    first, ins = data[0], data[1] if data[1:] else None
    has_class = first & 0xF0 in (0x00, 0x40, 0x80, 0xA0, 0xC0) and not _is_template(data)
    is_command = has_class and ins in tuple(Ins)
    has_status = len(data) > 1 and data[-2] >> 4 in (0x6, 0x9)
    is_for_the_card = is_command or _is_template(data) or first == EnvelopeTag.SMS_PP_DOWNLOAD
    fits = {
        "envelope": first in tuple(EnvelopeTag),
        "proactive": first == PROACTIVE_COMMAND_TAG,
        "packet": not (data[2:] and data[2] in _RESPONSE_HEADER_LENGTHS),
        "sms": first & 0xC2 == 0x40,  # a DELIVER or SUBMIT with TP-UDHI
        "apdu": has_class and not (len(data) > _HEADER_SIZE and ins in _ONLY_RETURN_DATA),
        "exchange": is_command and has_status,
        "script": _is_template(data) or (is_command and len(data) > _HEADER_SIZE),
        # Else a command with a wrong Lc would be shown as data, with its PIN.
        "response": has_status and not (is_for_the_card and data[6:]),
    }
    return (form for form in FORMS if fits.get(form, True))


def _is_template(data: bytes) -> bool:
    return data[0] in (Template.COMMAND, Template.INDEFINITE_COMMAND)


def _indented(lines: Iterable[str]) -> Lines:
    return (f"  {line}" for text in lines for line in text.splitlines())


def _attempt(read: Callable[[bytes], Lines], data: bytes) -> list[str]:
    """What cannot be read is not shown, for nothing says that it holds no secret."""
    try:
        return list(read(data))
    except CodecError as error:
        return [f"{len(data)} bytes that cannot be read: {error}"]


class _Decoder:
    """Each public method is one of `FORMS`."""

    def __init__(self, profile: Profile | None) -> None:
        self._profile = profile

    def apdu(self, data: bytes) -> Lines:
        return self._command(Command.parse(data))

    def exchange(self, data: bytes) -> Lines:
        """A T=0 header, the data of either direction and the status word, as a trace has them."""
        header, body, status = data[:_HEADER_SIZE], data[_HEADER_SIZE:-2], data[-2:]
        if len(data) < _HEADER_SIZE + 2 or len(body) not in (0, header[4] or 256):
            raise CodecError("an exchange is five bytes of header, P3 bytes or none, and a status")
        # With a P1 above 02, F2 is GlobalPlatform's GET STATUS, which takes data.
        is_status = header[1] == Ins.STATUS and header[2] <= 0x02
        is_returned = is_status or header[1] in (*_ONLY_RETURN_DATA, *_RETURN_DATA_TOO)
        yield from self.apdu(header if is_returned else header + body)
        yield from self.response(body + status if is_returned else status)

    def response(self, data: bytes) -> Lines:
        response = Response.parse(data)
        yield f"Response with status {describe(response.sw)}"
        inner: Iterable[str] = [f"Data: {show(response.data)}"] if response.data else []
        if is_success(response.sw) or is_warning(response.sw):
            for read in (self.proactive, self.por):
                with suppress(CodecError):
                    inner = list(read(response.data))
        yield from _indented(inner)

    def envelope(self, data: bytes) -> Lines:
        envelope = Envelope.parse(data)
        yield from self._message(f"Envelope {EnvelopeTag.label(envelope.tag)}", envelope.objects)

    def proactive(self, data: bytes) -> Lines:
        command = ProactiveCommand.parse(data)
        yield from self._message(f"Proactive command {command.name}", command.objects)

    def packet(self, data: bytes, framings: Iterable[Framing] = _FRAMINGS) -> Lines:
        errors, data = [], data.removeprefix(_SMS_COMMAND_HEADER)
        for framing in framings:
            try:
                return self._command_packet(packet.read_command(data, framing))
            except CodecError as error:
                errors.append(error)
        raise errors[0]

    def por(self, data: bytes) -> Lines:
        errors = []
        for framing in _FRAMINGS:
            try:
                parts = split(framing.response, data.removeprefix(packet.SMS_RESPONSE_HEADER), 3, 1)
            except CodecError as error:
                errors.append(error)
            else:
                return self._response_packet(data, framing, *parts)
        raise errors[0]

    def script(self, data: bytes) -> Lines:
        if not _is_template(data):
            commands = list(read_compact(data))
            yield "Compact script"
            yield from _indented(line for each in commands for line in self._command(each))
            return
        script = read_expanded(data)
        yield f"Expanded script of {'' if script.is_definite else 'in'}definite length"
        for item in script.objects:
            name = CommandTag(item.tag).name.replace("_", " ")
            is_command = item.tag == CommandTag.C_APDU
            lines = _attempt(self.apdu, item.value) if is_command else None
            yield from _indented(lines or [f"{name}: {show(item.value) or 'empty'}"])
        if script.bad_format:
            yield f"  Bad format: {script.bad_format.name.lower().replace('_', ' ')}"

    def _command(self, command: Command) -> Lines:
        where = "GSM" if command.cla == GSM_CLASS else f"channel {command.channel}"
        fields = [f"CLA {command.cla:02X} ({where})", f"INS {command.ins:02X}"]
        fields += [f"P1 {command.p1:02X}", f"P2 {command.p2:02X}"]
        fields += [f"Lc {len(command.data)}"] if command.data else []
        fields += [] if command.le is None else [f"Le {command.le or 256}"]
        name = command.name if command.ins in tuple(Ins) else "with an unknown instruction"
        name = "GET STATUS" if command.ins == Ins.STATUS and command.data else name
        yield f"Command {name}: {', '.join(fields)}"
        if command.data:
            yield from _indented(self._command_data(command))

    def _command_data(self, command: Command) -> list[str]:
        if command.ins in SECRET_INSTRUCTIONS:
            return [f"Data: {HIDDEN}"]
        readers: dict[int, Callable[[bytes], Lines]] = {
            Ins.ENVELOPE: self.envelope,
            Ins.TERMINAL_RESPONSE: lambda data: iter([str(TerminalResponse.parse(data))]),
            Ins.INSTALL: lambda _: _install(Install.parse(command)),
        }
        if command.ins in readers:
            return _attempt(readers[command.ins], command.data)
        return [f"Data: {show(command.data)}"]

    def _message(self, title: str, objects: Iterable[Tlv]) -> Lines:
        readers: dict[int, Callable[[bytes], Lines]] = dict(
            zip(_CARRIERS, (self.sms, self._page, self._ussd), strict=True)
        )
        yield title
        for item in objects:
            if read := readers.get(item.plain_tag):
                yield f"  {Tag.label(item.plain_tag)}:"
                yield from _indented(_indented(_attempt(read, item.value)))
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
            yield from _attempt(lambda body: self.packet(body, [Framing.SMS]), data.body)
        elif data.has(sms.Iei.RESPONSE_PACKET):
            yield from _attempt(self.por, data.body)
        else:
            yield f"User data: {show(data.body) or 'empty'}"

    def _page(self, value: bytes) -> Lines:
        page = Page.parse(value)
        yield f"Serial {page.serial:04X}, identifier {page.identifier:04X}, DCS {page.dcs:02X}"
        if page.total > 1:
            yield _part(page.sequence, page.total, page.content)
        elif page.is_formatted:
            yield from _attempt(lambda it: self.packet(it, [Framing.CELL_BROADCAST]), page.content)
        else:
            yield f"Content: {show(page.content)}"

    def _ussd(self, value: bytes) -> Lines:
        string = UssdString.parse(value)
        yield f"Header: {show(string.header)}"
        if (part := string.part) and part.total > 1:
            yield _part(part.sequence, part.total, string.data)
        elif string.is_formatted:
            is_response = string.data.startswith(Framing.USSD.response.identifier)
            yield from _attempt(self.por if is_response else self.packet, string.data)
        else:
            yield f"Data: {show(string.data)}"

    def _key_sets(self) -> list[PacketKeys]:
        if not (profile := self._profile):
            return []
        directory, key_sets = ProfileDirectory(profile), []
        for name in profile.key_sets:
            try:
                key_sets.append(directory.key_set(name, with_kic=True))
            except UsageError:  # it has no KIc key
                key_sets.append(directory.key_set(name, with_kic=False))
        return key_sets

    def _command_packet(self, sealed: SealedCommand) -> Lines:
        header, spi = sealed.header, sealed.header.spi
        yield f"Command packet: {header}"
        version = (header.kic if spi.is_ciphered else header.kid) >> 4
        named = [each for each in self._key_sets() if each.kid >> 4 == version]
        for key_set in [None, *named]:
            with suppress(CodecError):
                opened = sealed.open(key_set.keys_for(header)) if key_set else sealed.open()
                counter, data = opened.counter, opened.data
                verdict = "checksum right" if spi.integrity else "no checksum"
                verdict += f", key set {key_set.name}" if key_set else ""
                break
        else:
            cause = "no key set of the profile fits" if self._profile else _NEEDS_KEYS
            if spi.is_ciphered:
                yield f"  {len(sealed.body)} ciphered bytes; {cause}"
                return
            counter, data = _in_clear(sealed.body, _COUNTERS_SIZE + sealed.checksum_size)
            verdict = f"checksum not confirmed; {cause}" if spi.integrity else "malformed"
        yield f"  CNTR {counter:010X}; {verdict}"
        yield from _indented(self._secured_data(data))

    def _secured_data(self, data: bytes) -> list[str]:
        if not data:
            return ["No secured data"]
        is_script = _is_template(data) or (len(data) >= 5 and data[1] in tuple(Ins))
        return _attempt(self.script, data) if is_script else [f"Secured data: {show(data)}"]

    def _response_packet(
        self, raw: bytes, framing: Framing, head: bytes, body: bytes, checksum_size: int
    ) -> Lines:
        """A response does not say how it is secured, so each key set is tried in each way."""
        yield f"Response packet: TAR {show(head[-3:])}"
        for key_set, spi2 in product(self._key_sets() if checksum_size else (), _SECURED_PORS):
            crc = _CRC16 if checksum_size == 2 else _CRC32
            kid = key_set.kid if spi2 & 0x08 else crc
            header = CommandHeader(Spi.parse(bytes((0, spi2))), key_set.kic, kid, head[-3:])
            with suppress(CodecError):
                por = packet.read_response(raw, header, key_set.keys, framing)
                used = f", key set {key_set.name}" if spi2 & 0x18 else ""
                yield from _indented(_por(por, f"checksum right{used}"))
                return
        counter, data = _in_clear(body, _COUNTERS_SIZE + 1 + checksum_size)
        cause = "no key set of the profile fits" if self._profile else _NEEDS_KEYS
        if body[5]:  # only ciphering needs padding, so this is no PCNTR in clear
            yield f"  {len(body)} bytes that seem to be ciphered; {cause}"
            return
        verdict = f"checksum not confirmed; {cause}" if checksum_size else "no checksum"
        yield from _indented(_por(ResponsePacket(head[-3:], counter, body[6], data), verdict))


def _in_clear(body: bytes, start: int) -> tuple[int, bytes]:
    """Return CNTR, and the data without its padding."""
    return int.from_bytes(body[:5]), body[start : max(start, len(body) - body[5])]


def _part(sequence: int, total: int, content: bytes) -> str:
    return f"Part {sequence} of {total}, {len(content)} bytes; join the parts' data to decode it"


def _por(por: ResponsePacket, verdict: str) -> Lines:
    yield f"Status {packet.describe_status(por.status)}"
    yield f"CNTR {por.counter:010X}; {verdict}"
    if por.data:
        yield f"Data: {show(por.data)}"
        is_expanded = por.data[0] in (Template.RESPONSE, Template.INDEFINITE_RESPONSE)
        with suppress(CodecError):
            read = read_expanded_response if is_expanded else read_compact_response
            yield f"If it answers a script: {describe_outcome(read(por.data))}"


def _install(install: Install) -> Lines:
    yield install.purpose.title
    for name in ("load_file", "module", "application", "domain", "privileges"):
        if value := getattr(install, name):
            yield f"  {name.replace('_', ' ')}: {show(value)}"
    if install.module and install.parameters:
        yield from _indented([describe_parameters(install.parameters)])
