"""What a test has chosen of a TERMINAL RESPONSE."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from uicctest.codec.cat import (
    Alphabet,
    CommandType,
    ProactiveCommand,
    Result,
    Tag,
    required,
    text_string,
)
from uicctest.codec.cat.values import duration, timer_value
from uicctest.codec.errors import CodecError
from uicctest.codec.tlv import Tlv
from uicctest.errors import UsageError
from uicctest.keywords.toolkit_arguments import (
    Byte,
    item_with_text,
    leave_out,
    technologies_among,
    to_byte,
    to_code,
    to_hex,
    to_item,
    to_objects,
    to_time,
)
from uicctest.terminal.toolkit.handset import (
    Phone,
    asks_yes_or_no,
    channel_status,
    input_alphabet,
    response_to,
)

_YES_OR_NO = {"yes": b"\x01", "no": b"\x00"}  # TS 102 223 6.8.5


class ChosenResponse:
    """Reads all its arguments at once, so that a mistake in the suite shows before any APDU."""

    def __init__(self, result: Byte | None, fields: Mapping[str, Byte]) -> None:
        rest = dict(fields)
        self.is_usual = result is None and not fields
        self.data = to_hex(rest.pop("data"), "data") if "data" in rest else None
        if self.data is not None and (result is not None or rest):
            raise UsageError("data= is the whole response; it takes no result and no field.")
        self._result = None if result is None else to_code(Result, result, "general result")
        self._text = str(rest.pop("text")) if "text" in rest else None
        self._dcs = to_byte(rest.pop("dcs"), "dcs") if "dcs" in rest else None
        if self._dcs is not None:
            if self._text is None:
                raise UsageError("dcs= is the coding of text=, which is missing.")
            text_string(self._text, Alphabet.of(self._dcs))
        self._time = to_time(rest.pop("time"), "time") if "time" in rest else None
        self._objects = []
        if "item" in rest:
            self._objects.append(required(Tag.ITEM_IDENTIFIER, to_item(rest.pop("item"))))
        if "channel" in rest:
            self._objects.append(channel_status(to_byte(rest.pop("channel"), "channel")))
        self._additional = (
            to_hex(rest.pop("additional"), "additional") if "additional" in rest else None
        )
        self._extra = to_hex(rest.pop("extra_tlvs", b""), "extra_tlvs")
        self._without = str(rest.pop("without", ""))
        self._objects += to_objects(rest)
        self.technologies = technologies_among(self._objects)

    def to(self, command: ProactiveCommand, phone: Phone) -> bytes:
        if self.data is not None:
            return self.data
        chosen = [*self._of_text(command), *self._of_time(command), *self._objects]
        phone = replace(phone, technologies=self.technologies or phone.technologies)
        response = response_to(command, phone, chosen, self._result, self._additional)
        kept = leave_out(response.objects, self._without, chosen)
        return bytes(replace(response, objects=kept)) + self._extra

    def _of_text(self, command: ProactiveCommand) -> list[Tlv]:
        if self._text is None:
            return []
        if command.type != CommandType.SELECT_ITEM:
            return [required(Tag.TEXT_STRING, self._typed(command, self._text))]
        if self._dcs is not None or self._has(Tag.ITEM_IDENTIFIER):
            raise UsageError("text= chooses the item of SELECT ITEM, so drop item= and dcs=.")
        item = item_with_text(command.name, command.find_all(Tag.ITEM), self._text)
        return [required(Tag.ITEM_IDENTIFIER, item)]

    def _typed(self, command: ProactiveCommand, text: str) -> bytes:
        if self._dcs is not None:
            return bytes((self._dcs,)) + text_string(text, Alphabet.of(self._dcs))[1:]
        if asks_yes_or_no(command) and text.lower() in _YES_OR_NO:
            return bytes((Alphabet.UNPACKED,)) + _YES_OR_NO[text.lower()]
        if command.type not in (CommandType.GET_INKEY, CommandType.GET_INPUT):
            return text_string(text)
        try:
            return text_string(text, input_alphabet(command))
        except CodecError:  # it goes in UCS2, and is an odd reply
            return text_string(text)

    def _of_time(self, command: ProactiveCommand) -> list[Tlv]:
        if self._time is None:
            return []
        is_timer = command.type == CommandType.TIMER_MANAGEMENT
        tag, code = (Tag.TIMER_VALUE, timer_value) if is_timer else (Tag.DURATION, duration)
        if self._has(tag):
            raise UsageError(f"{tag.name.lower()}= would replace time=; give one of them.")
        try:
            return [required(tag, code(self._time))]
        except CodecError as error:
            raise UsageError(f"time: {error}.") from None

    def _has(self, tag: Tag) -> bool:
        return any(item.plain_tag == tag for item in self._objects)
