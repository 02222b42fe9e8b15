"""What a test expects of a proactive command."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial

from uicctest.codec.cat import (
    CommandType,
    Device,
    Event,
    ProactiveCommand,
    Tag,
    read_alpha,
    read_text_string,
)
from uicctest.codec.cat.text import read_ussd_text
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import Pattern, show
from uicctest.codec.tlv import COMPREHENSION_REQUIRED, Tlv
from uicctest.errors import CardFault, Problem, UsageError, reworded
from uicctest.keywords.arguments import Cell, Expected
from uicctest.keywords.expected_values import VALUE_CHECKS, Check
from uicctest.keywords.toolkit_arguments import (
    Byte,
    listed,
    tag_of_argument,
    to_code,
    to_event,
    to_expected,
    to_tags,
)
from uicctest.terminal.toolkit.residents import NO_RESIDENTS, Residents

_ITEM = re.compile(r"([0-9A-FX]{2}):(.*)", re.IGNORECASE | re.DOTALL)
_BETWEEN_ITEMS = re.compile(r",\s*(?=[0-9A-FX]{1,3}:)", re.IGNORECASE)
_NUMBERS = range(0x01, 0xFF)  # TS 102 223 6.5.1
_IN_WORDS: dict[int, str] = {
    **dict.fromkeys((Tag.TIMER_VALUE, Tag.DURATION), "time"),
    **dict.fromkeys((Tag.TEXT_STRING, Tag.USSD_STRING, Tag.SMS_TPDU), "text"),
    Tag.ADDRESS: "to=, service_centre= or ip_address",
    Tag.OTHER_ADDRESS: "ip_address",
    Tag.NETWORK_ACCESS_NAME: "access_point",
}
_SYSTEM_COMMANDS = frozenset(  # no applet may send them: TS 102 241 6.4, TS 43.019 6.4
    {CommandType.SET_UP_MENU, CommandType.SET_UP_EVENT_LIST}
    | {CommandType.POLL_INTERVAL, CommandType.POLLING_OFF}
)


class ExpectedCommand:
    """Reads all its arguments at once, so that a mistake in the suite shows before any APDU."""

    def __init__(
        self,
        name: Byte | None,
        fields: Mapping[str, Cell],
        strict: bool = False,
        residents: Residents = NO_RESIDENTS,
    ) -> None:
        if name is None and "data" not in fields:
            raise UsageError("Name the proactive command, or give its bytes as data=.")
        if strict and not fields.keys() & {"tlvs", "data"}:
            raise UsageError("strict= says how tlvs= or data= is compared, but neither is given.")
        self.type = None if name is None else to_code(CommandType, name, "proactive command")
        self._checks = [
            _check_for(field, value, strict, residents.events) for field, value in fields.items()
        ]
        self._residents = residents

    def __str__(self) -> str:
        return "a proactive command" if self.type is None else CommandType.label(self.type)

    def mismatch(self, command: ProactiveCommand) -> CardFault | None:
        if self.type not in (None, command.type):
            return CardFault(
                f"Expected {self}, but the card sent {command.name}.\n{command}",
                subject="The proactive command",
                expected=self,
                actual=command.name,
            )
        ours = self._residents.without_their_items(command)
        try:
            checks = [*self._checks, *_rules_for(command)]
            differences = list(filter(None, (check(ours) for check in checks)))
        except CodecError as error:
            differences = [f"{command.name} cannot be read: {error}."]
        if not differences:
            return None
        message = "\n".join([*dict.fromkeys(map(str, differences)), str(command)])
        compared = (each for each in differences if isinstance(each, CardFault))
        return reworded(next(compared, CardFault(message)), message)


def _rules_for(command: ProactiveCommand) -> list[Check]:
    """What the framework builds must follow TS 102 223. An applet may send anything."""
    if command.type not in _SYSTEM_COMMANDS:
        return []
    return [
        _head,
        _number,
        partial(_device, "source", Device.UICC),  # clause 10
        partial(_device, "destination", Device.TERMINAL),
        _next_actions,
    ]


def _head(command: ProactiveCommand) -> Problem | None:
    tags = [item.plain_tag for item in command.objects[:2]]
    if tags == [Tag.COMMAND_DETAILS, Tag.DEVICE_IDENTITIES]:
        return None
    return "The command does not start with command details and device identities."


def _number(command: ProactiveCommand) -> Problem | None:
    if command.number in _NUMBERS:
        return None
    return f"The command number is {command.number:02X}; TS 102 223 6.5.1 allows 01 to FE."


def _next_actions(command: ProactiveCommand) -> Problem | None:
    flagged = Tag.ITEMS_NEXT_ACTION_INDICATOR | COMPREHENSION_REQUIRED
    if all(item.tag != flagged for item in command.objects):
        return None
    return (
        "The items next action indicator has the comprehension flag; TS 102 223 6.6.7 forbids it."
    )


def _check_for(field: str, value: Cell, strict: bool, resident_events: bytes) -> Check:
    if field in ("text", "alpha", "items", "events", "without") and isinstance(value, bytes):
        raise UsageError(f"{field} takes text, not bytes.")
    text = str(value)
    match field:
        case "number" | "qualifier":
            return partial(_detail, field, to_expected(field, value))
        case "source" | "destination":
            return partial(_device, field, _read_device(field, value))
        case "text":
            return partial(_main_text, text)
        case "alpha":
            return partial(_text, Tag.ALPHA_IDENTIFIER, read_alpha, text)
        case "dcs":
            return partial(_coding_scheme, to_expected(field, value))
        case "items":
            return partial(_items, _read_items(text))
        case "events":
            return partial(_events, sorted(map(to_event, listed(text))), resident_events)
        case "without":
            return partial(_absent, to_tags(text))
        case "tlvs":
            return partial(_parameters, to_expected(field, value), strict)
        case "data":
            return partial(_whole, to_expected(field, value), strict)
    return VALUE_CHECKS[field](value) if field in VALUE_CHECKS else _read_object(field, value)


def _read_device(field: str, value: Cell) -> int:
    try:
        return to_code(Device, value, "device")
    except UsageError:
        if field == "destination" and re.fullmatch(r"\+?[\d .:-]+", str(value)):
            raise UsageError(
                "destination= is a device. For a number use to=, or ip_address=."
            ) from None
        raise


def _read_object(field: str, value: Cell) -> Check:
    tag = tag_of_argument(field, VALUE_CHECKS)
    try:
        return partial(_object, tag, to_expected(field, value))
    except UsageError as error:
        if tag not in _IN_WORDS:
            raise
        raise UsageError(f"{error} For its value in words, use {_IN_WORDS[tag]}=.") from None


def _read_items(text: str) -> list[tuple[Pattern, str]]:
    items = []
    for entry in _BETWEEN_ITEMS.split(text) if text else ():
        if not (item := _ITEM.fullmatch(entry)):
            raise UsageError(
                f"An item is its identifier in hex and its text, as 01:News; got '{entry}'."
            )
        items.append((Pattern.parse(item[1]), item[2]))
    return items


def _missing(tag: int) -> str:
    return f"There is no {Tag.label(tag)} object."


def _detail(field: str, expected: Expected, command: ProactiveCommand) -> Problem | None:
    return expected.mismatch(f"The command {field}", bytes((getattr(command, field),)))


def _device(field: str, expected: int, command: ProactiveCommand) -> Problem | None:
    if (actual := getattr(command, field)) == expected:
        return None
    return CardFault.differs(f"The {field}", Device.label(expected), Device.label(actual))


def _object(tag: int, expected: Expected, command: ProactiveCommand) -> Problem | None:
    value = command.find(tag)
    return _missing(tag) if value is None else expected.mismatch(Tag.label(tag), value)


def _coding_scheme(expected: Expected, command: ProactiveCommand) -> Problem | None:
    tag = _tag_of_text(command)
    if tag == Tag.SMS_TPDU:
        dcs = command.short_message.dcs
        return expected.mismatch("TP-DCS", b"" if dcs is None else bytes((dcs,)))
    if (value := command.find(tag)) is None:
        return _missing(tag)
    return expected.mismatch("The data coding scheme", value[:1])


def _tag_of_text(command: ProactiveCommand) -> Tag:
    """An applet may put a text string in any command. Else these two have their own text."""
    if command.find(Tag.TEXT_STRING) is None:
        if command.type == CommandType.SEND_SHORT_MESSAGE:
            return Tag.SMS_TPDU
        if command.type == CommandType.SEND_USSD:
            return Tag.USSD_STRING
    return Tag.TEXT_STRING


def _main_text(expected: str, command: ProactiveCommand) -> Problem | None:
    tag = _tag_of_text(command)
    if tag != Tag.SMS_TPDU:
        read = read_ussd_text if tag == Tag.USSD_STRING else read_text_string
        return _text(tag, read, expected, command)
    if (actual := command.short_message.text) == expected:
        return None
    return CardFault.differs("The short message's text", repr(expected), repr(actual))


def _text(
    tag: Tag, read: Callable[[bytes], str], expected: str, command: ProactiveCommand
) -> Problem | None:
    if (value := command.find(tag)) is None:
        return _missing(tag)
    if (actual := read(value)) == expected:
        return None
    return CardFault.differs(Tag.label(tag), repr(expected), repr(actual))


def _items(expected: Sequence[tuple[Pattern, str]], command: ProactiveCommand) -> Problem | None:
    values = command.find_all(Tag.ITEM)
    if not values:
        return _missing(Tag.ITEM)
    # One empty item removes the menu: TS 102 223 6.6.7.
    actual = [] if values == [b""] else [(value[:1], read_alpha(value[1:])) for value in values]
    if len(actual) == len(expected) and all(
        pattern.matches(identifier) and wanted == text
        for (pattern, wanted), (identifier, text) in zip(expected, actual, strict=True)
    ):
        return None
    return CardFault.of_values(
        "The items differ.",
        "The items",
        ", ".join(f"{pattern}:{text}" for pattern, text in expected) or "none",
        ", ".join(f"{show(number)}:{text}" for number, text in actual) or "none",
    )


def _events(
    expected: Sequence[int], of_residents: bytes, command: ProactiveCommand
) -> Problem | None:
    if (value := command.find(Tag.EVENT_LIST)) is None:
        return _missing(Tag.EVENT_LIST)
    if sorted(code for code in value if code in expected or code not in of_residents) == expected:
        return None
    wanted, got = (", ".join(map(Event.label, codes)) or "none" for codes in (expected, value))
    return CardFault(
        f"The events differ: expected {wanted}; got {got}.",
        subject="The events",
        expected=wanted,
        actual=got,
    )


def _absent(tags: set[int], command: ProactiveCommand) -> Problem | None:
    present = [Tag.label(tag) for tag in sorted(tags) if command.find(tag) is not None]
    return f"There should be no {' or '.join(present)} object." if present else None


def _parameters(expected: Expected, strict: bool, command: ProactiveCommand) -> Problem | None:
    if problem := _head(command):
        return problem
    objects = command.objects[2:]
    actual = b"".join(map(bytes, objects))
    free_bits = {} if strict else dict(_free_bits(objects, 0))
    return _mismatch("What follows the device identities", expected, actual, free_bits)


def _whole(expected: Expected, strict: bool, command: ProactiveCommand) -> Problem | None:
    actual = bytes(command)
    start = len(actual) - len(command.body)
    free_bits = {} if strict else dict(_free_bits(command.objects, start))
    return _mismatch("The proactive command", expected, actual, free_bits)


def _free_bits(objects: Sequence[Tlv], offset: int) -> Iterator[tuple[int, int]]:
    """Yield the offset and mask of each comprehension flag and of a valid command number."""
    for item in objects:
        yield offset + (item.tag > 0xFF), 0x80
        is_details = item.plain_tag == Tag.COMMAND_DETAILS and offset <= len(b"\xd0\x81\xff")
        if is_details and int.from_bytes(item.value[:1]) in _NUMBERS:
            yield offset + 2, 0xFF
        offset += len(bytes(item))


def _mismatch(
    subject: str, expected: Expected, actual: bytes, free_bits: Mapping[int, int]
) -> Problem | None:
    """Compare, after setting the bits that are free in each pattern to what the card chose."""
    found = actual.hex().upper()
    patterns = []
    for pattern in expected.patterns:
        digits = list(pattern.digits)
        for offset, mask in free_bits.items():
            for index, free in ((2 * offset, mask >> 4), (2 * offset + 1, mask & 0x0F)):
                if index < len(digits) and digits[index] != "X":
                    digits[index] = (
                        f"{int(digits[index], 16) & ~free | int(found[index], 16) & free:X}"
                    )
        patterns.append(Pattern("".join(digits), pattern.open_ended))
    return Expected(tuple(patterns)).mismatch(subject, actual)
