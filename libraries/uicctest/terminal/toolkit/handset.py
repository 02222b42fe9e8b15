"""What the phone says when a test does not choose: its answers and its events."""

from __future__ import annotations

from collections.abc import Callable, Sequence, Set
from dataclasses import field

from uicctest.codec.bip import IMMEDIATELY, IN_BACKGROUND, LINK_ESTABLISHED, LISTENING, is_server
from uicctest.codec.cat import (
    Alphabet,
    CommandType,
    Device,
    Envelope,
    EnvelopeTag,
    Event,
    ProactiveCommand,
    Result,
    Tag,
    TerminalResponse,
    required,
    text_string,
)
from uicctest.codec.cat.constants import AccessTechnology
from uicctest.codec.cat.values import date_time, read_timer_value, timer_value
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.tlv import Tlv
from uicctest.errors import UsageError
from uicctest.terminal.toolkit.clock import GET_VALUE, NO_TIME, START, TIMER_ACTION, Clock
from uicctest.terminal.toolkit.network import GSM, located, location, rejection

LOCATION = required(Tag.LOCATION_INFORMATION, location(AccessTechnology.GSM))
"""`located` gives it the form of another access technology."""
UNFLAGGED_LOCATION = Tlv(Tag.LOCATION_INFORMATION, LOCATION.value)
"""For call control and data connections, which forbid the flag (TS 31.111 7.3.1.6, 7.5.25.2)."""
CHANNELS = range(1, 8)
NEED_A_CAUSE = frozenset({0x20, 0x21, 0x26, 0x28, 0x34, 0x35, 0x37, 0x38, 0x39, 0x3A, 0x3C, 0x3D})

_TIMERS = [bytes((number,)) for number in range(1, 9)]
_NO_CHANNEL_AVAILABLE = b"\x01"  # TS 102 223 8.12.11
_SCREEN_IS_BUSY, _NO_SERVICE = b"\x01", b"\x04"  # TS 102 223 8.12.2
_NO_SPECIFIC_CAUSE = b"\x00"
_UCS2, _YES_OR_NO, _PACKED = 0x02, 0x04, 0x08  # qualifiers of GET INKEY and GET INPUT
_MOST_CHARACTERS = {Alphabet.UCS2: 119, Alphabet.UNPACKED: 239, Alphabet.PACKED: 255}
_UICC_RESET = 0x04  # a qualifier of REFRESH
_LOCAL_ADDRESS = bytes((0x21, 192, 0, 2, 2))  # of the range for documentation
_FRAMES = required(Tag.FRAMES_INFORMATION, 0)
_READER_STATUS = required(Tag.CARD_READER_STATUS, 0x11)
_LANGUAGE = required(Tag.LANGUAGE, b"en")
_UTRAN = required(Tag.ACCESS_TECHNOLOGY, AccessTechnology.UTRAN)
_AUTOMATIC_SEARCH = required(Tag.NETWORK_SEARCH_MODE, 0x01)
_BLUETOOTH_SERVICE = required(Tag.SERVICE_RECORD, 0x01, 0x00, 0x00)

_LOCAL_INFORMATION = {  # by qualifier, TS 102 223 8.6 and 6.8.7
    0x01: [required(Tag.IMEI, bytes.fromhex("0A 10 32 54 76 98 10 02"))],
    0x04: [_LANGUAGE],
    0x08: [required(Tag.IMEISV, bytes.fromhex("03 10 32 54 76 98 10 32 F1"))],
    0x09: [_AUTOMATIC_SEARCH],
    0x0A: [required(Tag.BATTERY_STATE, 0x04)],
}
_NEEDS_SERVICE = frozenset({0x00, 0x02, 0x05, 0x0C, 0x0D, 0x11})  # of one kind of network


@frozen
class Phone:
    """The state on which its answers depend."""

    open_channels: Set[int] = frozenset()
    clock: Clock = field(default_factory=Clock)
    technologies: bytes = GSM
    """The access technologies in use, the main one first."""


def asks_yes_or_no(command: ProactiveCommand) -> bool:
    return command.type == CommandType.GET_INKEY and bool(command.qualifier & _YES_OR_NO)


def input_alphabet(command: ProactiveCommand) -> Alphabet:
    """Return the coding that GET INKEY or GET INPUT asks for (TS 102 223 8.6)."""
    if command.qualifier & _UCS2:
        return Alphabet.UCS2
    is_packed = command.type == CommandType.GET_INPUT and command.qualifier & _PACKED
    return Alphabet.PACKED if is_packed else Alphabet.UNPACKED


def _echo(command: ProactiveCommand, *tags: Tag) -> list[Tlv]:
    return [required(tag, value) for tag in tags if (value := command.find(tag)) is not None]


def _key(command: ProactiveCommand) -> list[Tlv]:
    key = b"\x04\x01" if asks_yes_or_no(command) else text_string("1", input_alphabet(command))
    return [required(Tag.TEXT_STRING, key)]


def _input(command: ProactiveCommand) -> list[Tlv]:
    lengths = command.find(Tag.RESPONSE_LENGTH) or b"\x01"
    alphabet = input_alphabet(command)
    count = min(max(lengths[0], 1), lengths[-1], _MOST_CHARACTERS[alphabet])
    return [required(Tag.TEXT_STRING, text_string("1" * count, alphabet))]


def _reader(command: ProactiveCommand) -> list[Tlv]:
    wants_identifier = command.qualifier == 0x01
    return [required(Tag.CARD_READER_IDENTIFIER, 0x01) if wants_identifier else _READER_STATUS]


def _new_frames(command: ProactiveCommand) -> list[Tlv]:
    """Each frame of the layout has one line of 20 characters, and the first is the default."""
    sizes = (command.find(Tag.FRAME_LAYOUT) or b"")[1:16]
    return [required(Tag.FRAMES_INFORMATION, 1, b"\x01\x14" * len(sizes)) if sizes else _FRAMES]


def _first_item(command: ProactiveCommand) -> list[Tlv]:
    return [required(Tag.ITEM_IDENTIFIER, (command.find(Tag.ITEM) or b"\x01")[:1])]


def _timer(command: ProactiveCommand, clock: Clock) -> list[Tlv]:
    if command.qualifier & TIMER_ACTION == START:
        return _echo(command, Tag.TIMER_IDENTIFIER)
    left = clock.remaining(command.find(Tag.TIMER_IDENTIFIER) or b"") or NO_TIME
    return [*_echo(command, Tag.TIMER_IDENTIFIER), required(Tag.TIMER_VALUE, timer_value(left))]


def _timer_result(command: ProactiveCommand, clock: Clock) -> Result:
    """TS 102 223 6.4.21, and 6.10 for a command that is not whole."""
    identifier, value = command.find(Tag.TIMER_IDENTIFIER), command.find(Tag.TIMER_VALUE)
    action = command.qualifier & TIMER_ACTION
    if identifier is None or (action == START and value is None):
        return Result.REQUIRED_VALUES_MISSING
    if identifier not in _TIMERS or action > GET_VALUE:
        return Result.DATA_NOT_UNDERSTOOD
    if action != START:
        return Result.OK if identifier in clock.timers else Result.TIMER_STATE_CONTRADICTION
    try:
        return Result.OK if read_timer_value(value or b"") else Result.DATA_NOT_UNDERSTOOD
    except CodecError:
        return Result.DATA_NOT_UNDERSTOOD


def _measurements(technology: int) -> list[Tlv]:
    """It has those of GSM alone. The objects of any other are empty (TS 31.111 6.8.7)."""
    results = bytes(16 if technology == AccessTechnology.GSM else 0)
    return [required(Tag.NETWORK_MEASUREMENT_RESULTS, results), required(Tag.BCCH_CHANNEL_LIST)]


def _local_information(qualifier: int, phone: Phone) -> list[Tlv] | None:
    """TS 102 223 8.6 and 6.8.7."""
    used, main = phone.technologies, phone.technologies[0]
    all_used = required(Tag.ACCESS_TECHNOLOGY, used)
    match qualifier:
        case 0x00 if location(main):
            return [required(Tag.LOCATION_INFORMATION, location(main))]
        case 0x02 if main == AccessTechnology.GSM:
            return _measurements(main)
        case 0x03:
            return [required(Tag.DATE_TIME_AND_TIME_ZONE, date_time(phone.clock.date))]
        case 0x05 if main == AccessTechnology.GSM:
            return [required(Tag.TIMING_ADVANCE, 0, 0)]
        case 0x06:
            return [required(Tag.ACCESS_TECHNOLOGY, main)]
        case 0x0E:
            return [all_used]
        case 0x0F:
            return [all_used, *(required(Tag.LOCATION_INFORMATION, location(n)) for n in used)]
        case 0x10:
            return [all_used, *(item for n in used for item in _measurements(n))]
    return _LOCAL_INFORMATION.get(qualifier)


def _received_data(command: ProactiveCommand) -> list[Tlv]:
    asked = (command.find(Tag.CHANNEL_DATA_LENGTH) or b"\x00")[0]
    count = min(asked, 237)  # the most that a TERMINAL RESPONSE holds
    return [required(Tag.CHANNEL_DATA, bytes(count)), required(Tag.CHANNEL_DATA_LENGTH, 0)]


_RESPONSE_PARAMETERS: dict[int, Callable[[ProactiveCommand], list[Tlv]]] = {  # TS 102 223 6.8
    CommandType.POLL_INTERVAL: lambda command: _echo(command, Tag.DURATION),
    CommandType.GET_INKEY: _key,
    CommandType.GET_INPUT: _input,
    CommandType.SELECT_ITEM: _first_item,
    CommandType.RECEIVE_DATA: _received_data,
    CommandType.SEND_DATA: lambda _: [required(Tag.CHANNEL_DATA_LENGTH, 0xFF)],
    CommandType.SEND_USSD: lambda _: [required(Tag.TEXT_STRING, text_string("OK"))],
    CommandType.RUN_AT_COMMAND: lambda _: [required(Tag.AT_RESPONSE, b"OK")],
    CommandType.GET_READER_STATUS: _reader,
    CommandType.POWER_ON_CARD: lambda _: [required(Tag.CARD_ATR, 0x3B, 0x00)],
    CommandType.PERFORM_CARD_APDU: lambda _: [required(Tag.R_APDU, 0x90, 0x00)],
    CommandType.SERVICE_SEARCH: lambda _: [required(Tag.SERVICE_AVAILABILITY)],
    CommandType.GET_SERVICE_INFORMATION: lambda _: [_BLUETOOTH_SERVICE],
    CommandType.SET_FRAMES: _new_frames,
    CommandType.GET_FRAMES_STATUS: lambda _: [_FRAMES],
}


def channel_status(channel: int) -> Tlv:
    """Return the status of a channel whose link is up (TS 102 223 8.56)."""
    if channel not in CHANNELS:
        raise UsageError(f"A channel is 1 to 7, not {channel}.")
    return required(Tag.CHANNEL_STATUS, LINK_ESTABLISHED | channel, 0x00)


def local_address(opening: ProactiveCommand) -> list[Tlv]:
    """Return the address that an OPEN CHANNEL asks for with an empty one (TS 102 223 6.8.25)."""
    is_wanted = opening.find(Tag.OTHER_ADDRESS) == b""
    return [required(Tag.OTHER_ADDRESS, _LOCAL_ADDRESS)] if is_wanted else []


def _opened(command: ProactiveCommand, channel: int) -> list[Tlv]:
    """A link on demand or in the background is not up yet (TS 102 223 6.4.27, 8.56)."""
    is_up = command.qualifier & (IMMEDIATELY | IN_BACKGROUND) == IMMEDIATELY
    state = LISTENING if is_server(command) else LINK_ESTABLISHED if is_up else 0
    return [
        required(Tag.CHANNEL_STATUS, state | channel, 0x00),
        *_whatever_the_result(command),
        *(local_address(command) if is_up else []),
    ]


def _whatever_the_result(command: ProactiveCommand) -> list[Tlv]:
    """Return what a refusal holds too (TS 102 223 6.8.20 to 6.8.22)."""
    if command.type == CommandType.OPEN_CHANNEL:
        return _echo(command, Tag.BEARER_DESCRIPTION, Tag.BUFFER_SIZE)
    if command.type == CommandType.TIMER_MANAGEMENT:
        return _echo(command, Tag.TIMER_IDENTIFIER)
    return _echo(command, Tag.DURATION) if command.type == CommandType.GET_INKEY else []


def _usual_parameters(command: ProactiveCommand, phone: Phone) -> list[Tlv] | None:
    """Return what a successful response holds, or None if this phone has nothing to give."""
    open_channels = phone.open_channels
    match command.type:
        case CommandType.OPEN_CHANNEL:
            free = [n for n in CHANNELS if n not in open_channels]
            return _opened(command, free[0]) if free else None
        case CommandType.GET_CHANNEL_STATUS:
            statuses = [channel_status(n) for n in sorted(open_channels)]
            return statuses or [required(Tag.CHANNEL_STATUS, 0, 0)]
        case CommandType.PROVIDE_LOCAL_INFORMATION:
            return _local_information(command.qualifier, phone)
        case CommandType.TIMER_MANAGEMENT:
            return _timer(command, phone.clock)
        case CommandType.REFRESH if command.qualifier == _UICC_RESET:
            return None  # whoever performs it sends no response: TS 102 223 6.4.7
    own = _RESPONSE_PARAMETERS.get(command.type, lambda _: [])(command)
    return own + _whatever_the_result(command)


def _excuse(command: ProactiveCommand) -> tuple[Result, bytes]:
    """Return the result and the cause for a command to which this phone has nothing to give."""
    match command.type:
        case CommandType.OPEN_CHANNEL:
            return Result.BIP_ERROR, _NO_CHANNEL_AVAILABLE
        case CommandType.REFRESH:
            return Result.TERMINAL_UNABLE, _SCREEN_IS_BUSY
    if command.qualifier in _NEEDS_SERVICE:
        return Result.TERMINAL_UNABLE, _NO_SERVICE
    return Result.BEYOND_CAPABILITIES, b""


def overlay(usual: Sequence[Tlv], chosen: Sequence[Tlv]) -> list[Tlv]:
    """Give the usual objects the chosen values for their tags, and put the other ones behind."""
    merged, left = [], list(chosen)
    tags = {item.plain_tag for item in chosen}
    for item in usual:
        if item.plain_tag not in tags:
            merged.append(item)
        elif same := next((other for other in left if other.plain_tag == item.plain_tag), None):
            merged.append(Tlv(item.tag, same.value))
            left.remove(same)
    return merged + left


def response_to(
    command: ProactiveCommand,
    phone: Phone,
    chosen: Sequence[Tlv] = (),
    result: int | None = None,
    additional: bytes | None = None,
) -> TerminalResponse:
    """Return the response that `command` calls for, with what a test has chosen laid over it."""
    usual = _usual_parameters(command, phone)
    if result is None and not chosen and command.type == CommandType.TIMER_MANAGEMENT:
        result = _timer_result(command, phone.clock)
    if result is None and usual is None and not chosen:
        result, cause = _excuse(command)
        additional = additional or cause
    result = result or Result.OK
    if additional is None:
        additional = _NO_SPECIFIC_CAUSE if result in NEED_A_CAUSE else b""
    asks_for_help = result == Result.HELP_REQUESTED and command.type == CommandType.SELECT_ITEM
    if usual is None or not (result < Result.TERMINATED_BY_USER or asks_for_help):
        usual = _whatever_the_result(command)
    parameters = overlay(usual, chosen)
    if command.type == CommandType.OPEN_CHANNEL:  # the order is binding: TS 102 223 annex C
        parameters.sort(key=lambda item: item.plain_tag != Tag.CHANNEL_STATUS)
    return TerminalResponse.to(command, *parameters, result=result, additional=additional)


_TRANSACTION = required(Tag.TRANSACTION_IDENTIFIER, 0x00)
_EVENT_PARAMETERS: dict[int, tuple[Tlv, ...]] = {  # TS 102 223 7.5, TS 31.111 7.5
    Event.MT_CALL: (_TRANSACTION,),
    Event.CALL_CONNECTED: (required(Tag.TRANSACTION_IDENTIFIER, 0x80),),  # TS 31.111 8.28
    Event.CALL_DISCONNECTED: (_TRANSACTION,),
    Event.LOCATION_STATUS: (required(Tag.LOCATION_STATUS, 0x00), LOCATION),
    Event.CARD_READER_STATUS: (_READER_STATUS,),
    Event.LANGUAGE_SELECTION: (_LANGUAGE,),
    Event.BROWSER_TERMINATION: (required(Tag.BROWSER_TERMINATION_CAUSE, 0x00),),
    Event.DATA_AVAILABLE: (required(Tag.CHANNEL_DATA_LENGTH, 0x01),),
    Event.DISPLAY_PARAMETERS_CHANGED: (required(Tag.DISPLAY_PARAMETERS, 0x8D, 0x94, 0x0F),),
    Event.LOCAL_CONNECTION: (_BLUETOOTH_SERVICE,),
    Event.NETWORK_SEARCH_MODE_CHANGE: (_AUTOMATIC_SEARCH,),
    Event.BROWSING_STATUS: (required(Tag.BROWSING_STATUS, 0x01, 0x94),),
    Event.FRAMES_INFORMATION_CHANGED: (_FRAMES,),
    Event.IWLAN_ACCESS_STATUS: (required(Tag.I_WLAN_ACCESS_STATUS, 0x02),),
    Event.CSG_CELL_SELECTION: (_UTRAN, required(Tag.CSG_CELL_SELECTION_STATUS, 0x00, 0x00)),
    Event.CONTACTLESS_STATE_REQUEST: (required(Tag.CONTACTLESS_STATE_REQUEST, 0x00),),
    Event.IMS_REGISTRATION: (required(Tag.IMS_STATUS_CODE, b"403"),),
    Event.INCOMING_IMS_DATA: (required(Tag.IARI, b"urn:urn-7:3gpp-application.ims.iari.test"),),
    Event.POLL_INTERVAL_NEGOTIATION: (required(Tag.DURATION, 0x01, 0x1E),),
    Event.DATA_CONNECTION_STATUS_CHANGE: (
        required(Tag.DATA_CONNECTION_STATUS, 0x02),  # dropped
        required(Tag.DATA_CONNECTION_TYPE, 0x00),
        _TRANSACTION,
        UNFLAGGED_LOCATION,
        required(Tag.LOCATION_STATUS, 0x00),
    ),
    Event.CAG_CELL_SELECTION: (required(Tag.CAG_CELL_SELECTION_STATUS, 0x00, 0x00),),
}
_EVENT_SOURCES: dict[int, Device] = {  # TS 102 223 clause 10; any other comes from the terminal
    Event.MT_CALL: Device.NETWORK,
    Event.IDLE_SCREEN_AVAILABLE: Device.DISPLAY,
    Event.LOCAL_CONNECTION: Device.NETWORK,
    Event.NETWORK_REJECTION: Device.NETWORK,
    Event.CSG_CELL_SELECTION: Device.NETWORK,
    Event.IMS_REGISTRATION: Device.NETWORK,
    Event.INCOMING_IMS_DATA: Device.NETWORK,
    Event.CAG_CELL_SELECTION: Device.NETWORK,
}


def _event_parameters(event: int, technologies: bytes) -> Sequence[Tlv]:
    match event:
        case Event.ACCESS_TECHNOLOGY_CHANGE:
            return [required(Tag.ACCESS_TECHNOLOGY, technologies[:1])]
        case Event.ACCESS_TECHNOLOGY_CHANGE_MULTIPLE:
            return [required(Tag.ACCESS_TECHNOLOGY, technologies)]
        case Event.NETWORK_REJECTION:  # the network that rejects a GSM phone is one of UTRAN
            return rejection(technologies[0] or AccessTechnology.UTRAN)
    return located(_EVENT_PARAMETERS.get(event, ()), technologies)


def event_download(event: int, channel: int, technologies: bytes = GSM) -> Envelope:
    """Return the usual envelope for `event`. `channel` counts only for a channel's events."""
    is_of_channel = event in (Event.DATA_AVAILABLE, Event.CHANNEL_STATUS)
    objects = (
        required(Tag.EVENT_LIST, event),
        required(Tag.DEVICE_IDENTITIES, _EVENT_SOURCES.get(event, Device.TERMINAL), Device.UICC),
        *([channel_status(channel)] if is_of_channel else []),
        *_event_parameters(event, technologies),
    )
    return Envelope(objects, EnvelopeTag.EVENT_DOWNLOAD)
