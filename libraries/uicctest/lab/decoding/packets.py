"""Secured packets, opened with whichever key set of the profile fits."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress
from itertools import product

from uicctest.codec.apdu import Ins
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import show
from uicctest.codec.ota import packet
from uicctest.codec.ota.packet import CommandHeader, Framing, ResponsePacket, SealedCommand
from uicctest.codec.ota.script import (
    Template,
    read_compact_response,
    read_expanded_response,
)
from uicctest.codec.ota.sealing import split
from uicctest.codec.ota.security import Spi
from uicctest.config.directory import ProfileDirectory
from uicctest.config.profile import Profile
from uicctest.errors import UsageError
from uicctest.lab.decoding.forms import is_template
from uicctest.lab.decoding.lines import Lines, attempt, indented
from uicctest.terminal.ota.script import describe_outcome
from uicctest.terminal.ota.sender import PacketKeys

_FRAMINGS = (Framing.SMS, Framing.CAT_TP, Framing.USSD)
_COUNTERS_SIZE = 6  # CNTR and PCNTR
_CRC16, _CRC32 = 0x01, 0x05
_SECURED_PORS = (0x19, 0x09, 0x15, 0x05)  # SPI2: a CC or an RC, ciphered or not
_NEEDS_KEYS = "--profile gives the keys"
_SMS_COMMAND_HEADER = b"\x02\x70\x00"


class PacketReader:
    def __init__(self, profile: Profile | None, read_script: Callable[[bytes], Lines]) -> None:
        self._profile, self._read_script = profile, read_script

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
        yield from indented(self._secured_data(data))

    def _secured_data(self, data: bytes) -> list[str]:
        if not data:
            return ["No secured data"]
        is_script = is_template(data) or (len(data) >= 5 and data[1] in tuple(Ins))
        return attempt(self._read_script, data) if is_script else [f"Secured data: {show(data)}"]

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
                yield from indented(_por(por, f"checksum right{used}"))
                return
        counter, data = _in_clear(body, _COUNTERS_SIZE + 1 + checksum_size)
        cause = "no key set of the profile fits" if self._profile else _NEEDS_KEYS
        if body[5]:  # only ciphering needs padding, so this is no PCNTR in clear
            yield f"  {len(body)} bytes that seem to be ciphered; {cause}"
            return
        verdict = f"checksum not confirmed; {cause}" if checksum_size else "no checksum"
        yield from indented(_por(ResponsePacket(head[-3:], counter, body[6], data), verdict))


def _in_clear(body: bytes, start: int) -> tuple[int, bytes]:
    """Return CNTR, and the data without its padding."""
    return int.from_bytes(body[:5]), body[start : max(start, len(body) - body[5])]


def _por(por: ResponsePacket, verdict: str) -> Lines:
    yield f"Status {packet.describe_status(por.status)}"
    yield f"CNTR {por.counter:010X}; {verdict}"
    if por.data:
        yield f"Data: {show(por.data)}"
        is_expanded = por.data[0] in (Template.RESPONSE, Template.INDEFINITE_RESPONSE)
        with suppress(CodecError):
            read = read_expanded_response if is_expanded else read_compact_response
            yield f"If it answers a script: {describe_outcome(read(por.data))}"
