"""Proactive commands, terminal responses and envelopes (TS 102 223 6.6, 6.8 and 7)."""

from __future__ import annotations

from contextlib import suppress
from typing import Self

from uicctest.codec.cat.constants import (
    PROACTIVE_COMMAND_TAG,
    CommandType,
    Device,
    EnvelopeTag,
    Result,
    Tag,
)
from uicctest.codec.cat.render import render
from uicctest.codec.cat.short_message import PACKING_REQUIRED, OutgoingMessage
from uicctest.codec.cat.text import read_alpha
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.tlv import (
    COMPREHENSION_REQUIRED,
    Reader,
    Tlv,
    find_comprehension,
    parse_comprehension,
    tlv,
)


def required(tag: int, *value: bytes | int) -> Tlv:
    """Return a data object with the comprehension flag. An int in `value` is one byte."""
    parts = (bytes((part,)) if isinstance(part, int) else part for part in value)
    return Tlv(tag | COMPREHENSION_REQUIRED, b"".join(parts))


@frozen
class Message:
    """All of a message's data objects, in order and with their comprehension flags."""

    objects: tuple[Tlv, ...]

    def find(self, tag: int) -> bytes | None:
        """Return the value of the first object with this tag, flagged or not."""
        return find_comprehension(self.objects, tag)

    def find_all(self, tag: int) -> list[bytes]:
        wanted = Tlv(tag, b"").plain_tag
        return [item.value for item in self.objects if item.plain_tag == wanted]

    @property
    def body(self) -> bytes:
        """The data objects, without an enclosing BER-TLV."""
        return b"".join(map(bytes, self.objects))

    @property
    def source(self) -> int:
        return self._field(Tag.DEVICE_IDENTITIES, 0)

    @property
    def destination(self) -> int:
        return self._field(Tag.DEVICE_IDENTITIES, 1)

    def _field(self, tag: Tag, offset: int) -> int:
        value = self.find(tag)
        if value is None or len(value) <= offset:
            raise CodecError(f"the {Tag.label(tag)} object is missing or too short")
        return value[offset]


@frozen
class _WithCommandDetails(Message):
    @property
    def number(self) -> int:
        return self._field(Tag.COMMAND_DETAILS, 0)

    @property
    def type(self) -> int:
        return self._field(Tag.COMMAND_DETAILS, 1)

    @property
    def qualifier(self) -> int:
        return self._field(Tag.COMMAND_DETAILS, 2)

    @property
    def name(self) -> str:
        return CommandType.label(self.type)


@frozen
class ProactiveCommand(_WithCommandDetails):
    """What FETCH returns."""

    @classmethod
    def build(
        cls,
        command_type: int,
        *parameters: Tlv,
        qualifier: int = 0,
        destination: int = Device.TERMINAL,
        number: int = 1,
    ) -> Self:
        details = required(Tag.COMMAND_DETAILS, number, command_type, qualifier)
        devices = required(Tag.DEVICE_IDENTITIES, Device.UICC, destination)
        return cls((details, devices, *parameters))

    @classmethod
    def parse(cls, data: bytes) -> Self:
        """Read a command from its tag `D0` on. It must have command details."""
        tag, objects = _unwrap(data, "the proactive command")
        if tag != PROACTIVE_COMMAND_TAG:
            raise CodecError(f"a proactive command starts with D0, not {tag:02X}")
        command = cls(objects)
        command._field(Tag.COMMAND_DETAILS, 2)
        return command

    @property
    def alpha(self) -> str:
        """The text of the first alpha identifier, or an empty one."""
        return read_alpha(self.find(Tag.ALPHA_IDENTIFIER) or b"")

    @property
    def short_message(self) -> OutgoingMessage:
        if (tpdu := self.find(Tag.SMS_TPDU)) is None:
            raise CodecError("it has no SMS TPDU object")
        return OutgoingMessage.parse(tpdu, bool(self.qualifier & PACKING_REQUIRED))

    def __bytes__(self) -> bytes:
        return tlv(PROACTIVE_COMMAND_TAG, self.body)

    def __str__(self) -> str:
        lines = render(f"Proactive command {self.name}", self.objects)
        if self.type == CommandType.SEND_SHORT_MESSAGE:
            with suppress(CodecError):
                if (message := self.short_message).is_text:
                    return f"{lines}\n  To {message.destination!r}: {message.text!r}"
        return lines


@frozen
class TerminalResponse(_WithCommandDetails):
    """The data of TERMINAL RESPONSE."""

    @classmethod
    def to(
        cls,
        command: ProactiveCommand,
        *parameters: Tlv,
        result: int = Result.OK,
        additional: bytes = b"",
    ) -> Self:
        """Answer `command`, with its own command details (TS 102 223 6.8.1)."""
        details = next(item for item in command.objects if item.plain_tag == Tag.COMMAND_DETAILS)
        devices = required(Tag.DEVICE_IDENTITIES, Device.TERMINAL, Device.UICC)
        return cls((details, devices, required(Tag.RESULT, result, additional), *parameters))

    @classmethod
    def parse(cls, data: bytes) -> Self:
        """Read the data objects. One that is missing raises only when it is asked for."""
        return cls(tuple(parse_comprehension(data, "the terminal response")))

    @property
    def result(self) -> int:
        return self._field(Tag.RESULT, 0)

    @property
    def is_successful(self) -> bool:
        """Whether the general result is `0X`."""
        return self.result < Result.TERMINATED_BY_USER

    def __bytes__(self) -> bytes:
        return self.body

    def __str__(self) -> str:
        return render("Terminal response", self.objects)


@frozen
class Envelope(Message):
    """The data of ENVELOPE."""

    tag: int

    @classmethod
    def build(cls, tag: int, *parameters: Tlv, source: int = Device.TERMINAL) -> Self:
        """Return an envelope that starts with device identities, as all but event downloads do."""
        return cls((required(Tag.DEVICE_IDENTITIES, source, Device.UICC), *parameters), tag)

    @classmethod
    def parse(cls, data: bytes) -> Self:
        tag, objects = _unwrap(data, "the envelope")
        return cls(objects, tag)

    def __bytes__(self) -> bytes:
        return tlv(self.tag, self.body)

    def __str__(self) -> str:
        return render(f"Envelope {EnvelopeTag.label(self.tag)}", self.objects)


def _unwrap(data: bytes, subject: str) -> tuple[int, tuple[Tlv, ...]]:
    reader = Reader(data, subject)
    tag = reader.byte("its tag")  # always one byte, DF included: TS 102 223 annex C
    body = reader.take(reader.length("its content"), "its content")
    reader.end()
    return tag, tuple(parse_comprehension(body, subject))
