"""What no phone would answer to a proactive command (TS 102 223 6.4, 6.8 and 6.11)."""

from __future__ import annotations

from collections.abc import Iterator

from uicctest.codec.cat import (
    Alphabet,
    CommandType,
    ProactiveCommand,
    Result,
    Tag,
    TerminalResponse,
    read_text_string,
)
from uicctest.codec.cat.constants import AccessTechnology
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import show
from uicctest.terminal.toolkit.clock import START, TIMER_ACTION
from uicctest.terminal.toolkit.handset import (
    NEED_A_CAUSE,
    Phone,
    asks_yes_or_no,
    input_alphabet,
    response_to,
)
from uicctest.terminal.toolkit.network import location

HELP_AVAILABLE = 0x80  # qualifiers, TS 102 223 8.6
_ANY_CHARACTER, _HIDDEN, _AT_ONCE = 0x01, 0x04, 0x08
_NO_MAXIMUM = 0xFF

_QUESTIONS = {CommandType.GET_INKEY, CommandType.GET_INPUT, CommandType.SELECT_ITEM}
_DIALOGUES = {*_QUESTIONS, CommandType.DISPLAY_TEXT}
_OF_BEARERS = set(range(CommandType.OPEN_CHANNEL, CommandType.DECLARE_SERVICE + 1))
_NEVER_SEEN_BY_THE_USER = {
    *(CommandType.MORE_TIME, CommandType.POLL_INTERVAL, CommandType.POLLING_OFF),
    *(CommandType.SET_UP_EVENT_LIST, CommandType.SET_UP_MENU, CommandType.TIMER_MANAGEMENT),
    *(CommandType.PROVIDE_LOCAL_INFORMATION, CommandType.LANGUAGE_NOTIFICATION),
}
_COMMANDS_WITH_RESULT: dict[int, set[int]] = {  # 6.11, and TS 31.111 6.11
    Result.ADDITIONAL_EFS_READ: {CommandType.REFRESH},
    Result.NAA_NOT_ACTIVE: {CommandType.REFRESH},
    Result.TONE_NOT_PLAYED: {CommandType.PLAY_TONE},
    Result.TERMINATED_BY_USER: set(range(0x100))
    - {*_NEVER_SEEN_BY_THE_USER, CommandType.SEND_SHORT_MESSAGE},
    Result.BACKWARD_MOVE: {*_DIALOGUES},
    Result.NO_RESPONSE_FROM_USER: {*_DIALOGUES, CommandType.GEOGRAPHICAL_LOCATION_REQUEST},
    Result.HELP_REQUESTED: {*_QUESTIONS},
    Result.TIMER_STATE_CONTRADICTION: {CommandType.TIMER_MANAGEMENT},
    Result.BROWSER_ERROR: {CommandType.LAUNCH_BROWSER},
    Result.SMS_RP_ERROR: {CommandType.SEND_SHORT_MESSAGE},
    Result.USSD_RETURN_ERROR: {CommandType.SEND_USSD},
    Result.BIP_ERROR: _OF_BEARERS,
}
_MANDATORY = (  # of what a usual response holds; 6.8.4 to 6.8.19
    *(Tag.TEXT_STRING, Tag.ITEM_IDENTIFIER, Tag.TIMER_IDENTIFIER, Tag.TIMER_VALUE),
    *(Tag.CHANNEL_STATUS, Tag.CHANNEL_DATA, Tag.CHANNEL_DATA_LENGTH, Tag.LOCATION_INFORMATION),
    *(Tag.DATE_TIME_AND_TIME_ZONE, Tag.IMEI, Tag.LANGUAGE),
)


def oddities(command: ProactiveCommand, data: bytes, phone: Phone) -> list[str]:
    """Return the reasons why no phone would send this response. None repeats a user's input."""
    found: list[str] = []
    try:
        response = TerminalResponse.parse(data)
        found += _of_the_result(command, response)
        if response.is_successful or response.result == Result.HELP_REQUESTED:
            found += _lacking(command, response, phone)
            found += _of_the_values(command, response, phone)
    except CodecError as error:
        found.append(str(error))
    return found


def _of_the_result(command: ProactiveCommand, response: TerminalResponse) -> Iterator[str]:
    if response.find(Tag.COMMAND_DETAILS) != command.find(Tag.COMMAND_DETAILS):
        yield "its command details are not the command's"
    result = response.result
    if command.type not in _COMMANDS_WITH_RESULT.get(result, {command.type}):
        yield f"the result {Result.label(result)} is for other commands"
    elif result == Result.HELP_REQUESTED and not command.qualifier & HELP_AVAILABLE:
        yield "the command offers no help"
    if result in NEED_A_CAUSE and len(response.find(Tag.RESULT) or b"") < 2:
        yield f"the result {Result.label(result)} needs additional information"


def _lacking(command: ProactiveCommand, response: TerminalResponse, phone: Phone) -> Iterator[str]:
    usual = response_to(command, phone, result=response.result)
    for tag in _MANDATORY:
        if usual.find(tag) is not None and response.find(tag) is None:
            yield f"it has no {Tag.label(tag)} object"


def _of_the_values(
    command: ProactiveCommand, response: TerminalResponse, phone: Phone
) -> Iterator[str]:
    match command.type:
        case CommandType.SELECT_ITEM:
            offered = [item[:1] for item in command.find_all(Tag.ITEM) if item]
            if (item := response.find(Tag.ITEM_IDENTIFIER)) not in (None, *offered):
                choice = ", ".join(map(show, offered)) or "none"
                yield f"item {show(item or b'')} was not offered (the items are {choice})"
        case CommandType.GET_INKEY | CommandType.GET_INPUT:
            if (typed := response.find(Tag.TEXT_STRING)) is not None:
                yield from _of_the_input(command, typed)
        case CommandType.TIMER_MANAGEMENT:
            timer = command.find(Tag.TIMER_IDENTIFIER) or b""
            if response.find(Tag.TIMER_IDENTIFIER) not in (None, timer):
                yield f"the command is for timer {show(timer)}"
            if command.qualifier & TIMER_ACTION != START and timer not in phone.clock.timers:
                yield f"timer {show(timer)} does not run"
        case CommandType.RECEIVE_DATA:
            asked = int.from_bytes(command.find(Tag.CHANNEL_DATA_LENGTH) or b"")
            if (count := len(response.find(Tag.CHANNEL_DATA) or b"")) > asked:
                yield f"it has {count} bytes of data, but the card asked for {asked}"
        case CommandType.PROVIDE_LOCAL_INFORMATION:
            yield from _of_the_locations(response)


def _of_the_input(command: ProactiveCommand, typed: bytes) -> Iterator[str]:
    if asks_yes_or_no(command):
        if typed[1:] not in (b"\x00", b"\x01"):
            yield "the card asked for yes or no"
        return
    if typed and Alphabet.of(typed[0]) is not (alphabet := input_alphabet(command)):
        yield f"the card asked for the coding {alphabet:02X}, not {typed[0]:02X}"
    text = read_text_string(typed)
    is_key = command.type == CommandType.GET_INKEY
    lengths = b"\x01" if is_key else command.find(Tag.RESPONSE_LENGTH) or b"\x00\xff"
    least, most = lengths[0], lengths[-1]
    if len(text) < least or (len(text) > most and most != _NO_MAXIMUM):
        wanted = least if least == most else f"{least} to {most}"
        yield f"the input has {len(text)} characters, but the card asked for {wanted}"
    has_no_plus = command.qualifier & (_AT_ONCE if is_key else _HIDDEN)  # 6.4.2, 6.4.3
    digits = "0123456789*#" if has_no_plus else "0123456789*#+"
    if (has_no_plus or not command.qualifier & _ANY_CHARACTER) and not set(text) <= set(digits):
        yield f"the card asked for digits only ({digits})"


def _of_the_locations(response: TerminalResponse) -> Iterator[str]:
    """Only a response that names its technologies can contradict them (TS 31.111 8.19)."""
    technologies = response.find(Tag.ACCESS_TECHNOLOGY) or b""
    places = response.find_all(Tag.LOCATION_INFORMATION)
    for technology, place in zip(technologies, places, strict=False):
        size = len(location(technology))
        may_have_list = technology >= AccessTechnology.SATELLITE_NG_RAN
        if place and size and (len(place) < size or (len(place) > size and not may_have_list)):
            name = AccessTechnology.label(technology)
            yield f"location information has {size} bytes in {name}, not {len(place)}"
