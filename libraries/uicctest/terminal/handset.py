"""What the phone says when a test does not choose: its answers and its events."""

from __future__ import annotations

from collections.abc import Callable, Sequence, Set

from uicctest.codec.cat import (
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
from uicctest.codec.tlv import Tlv
from uicctest.terminal.errors import UsageError

LOCATION = required(Tag.LOCATION_INFORMATION, bytes.fromhex("00 F1 10 00 01 00 01"))
"""The test network 001 01, area 1, cell 1."""
CHANNELS = range(1, 8)

_LINK_ESTABLISHED = 0x80
_NO_CHANNEL_AVAILABLE = b"\x01"  # TS 102 223 8.12.11
_NO_SPECIFIC_CAUSE = b"\x00"
_NEED_A_CAUSE = frozenset({0x20, 0x21, 0x26, 0x34, 0x35, 0x37, 0x38, 0x39, 0x3A, 0x3C, 0x3D})
_FRAMES = required(Tag.FRAMES_INFORMATION, 0)
_READER_STATUS = required(Tag.CARD_READER_STATUS, 0x11)
_LANGUAGE = required(Tag.LANGUAGE, b"en")
_UTRAN = required(Tag.ACCESS_TECHNOLOGY, 0x03)
_AUTOMATIC_SEARCH = required(Tag.NETWORK_SEARCH_MODE, 0x01)
_BLUETOOTH_SERVICE = required(Tag.SERVICE_RECORD, 0x01, 0x00, 0x00)

_LOCAL_INFORMATION = {  # by qualifier, TS 102 223 8.6
    0x00: LOCATION,
    0x01: required(Tag.IMEI, bytes.fromhex("0A 10 32 54 76 98 10 02")),
    0x03: required(Tag.DATE_TIME_AND_TIME_ZONE, bytes.fromhex("02 10 10 21 00 00 00")),
    0x04: _LANGUAGE,
    0x05: required(Tag.TIMING_ADVANCE, 0, 0),
    0x06: _UTRAN,
    0x08: required(Tag.IMEISV, bytes.fromhex("03 10 32 54 76 98 10 32 F1")),
    0x09: _AUTOMATIC_SEARCH,
    0x0A: required(Tag.BATTERY_STATE, 0x04),
}


def _echo(command: ProactiveCommand, *tags: Tag) -> list[Tlv]:
    return [required(tag, value) for tag in tags if (value := command.find(tag)) is not None]


def _key(command: ProactiveCommand) -> list[Tlv]:
    wants_yes_or_no = command.qualifier & 0x04
    return [required(Tag.TEXT_STRING, b"\x04\x01" if wants_yes_or_no else text_string("1"))]


def _input(command: ProactiveCommand) -> list[Tlv]:
    lengths = command.find(Tag.RESPONSE_LENGTH) or b"\x01"
    count = min(max(lengths[0], 1), lengths[-1])
    return [required(Tag.TEXT_STRING, text_string("1" * count))]


def _first_item(command: ProactiveCommand) -> list[Tlv]:
    return [required(Tag.ITEM_IDENTIFIER, (command.find(Tag.ITEM) or b"\x01")[:1])]


def _timer(command: ProactiveCommand) -> list[Tlv]:
    is_start = command.qualifier & 0x03 == 0
    value = [] if is_start else [required(Tag.TIMER_VALUE, 0, 0, 0)]
    return _echo(command, Tag.TIMER_IDENTIFIER) + value


def _received_data(command: ProactiveCommand) -> list[Tlv]:
    asked = (command.find(Tag.CHANNEL_DATA_LENGTH) or b"\x00")[0]
    count = min(asked, 237)  # the most that a TERMINAL RESPONSE holds
    return [required(Tag.CHANNEL_DATA, bytes(count)), required(Tag.CHANNEL_DATA_LENGTH, 0)]


_RESPONSE_PARAMETERS: dict[int, Callable[[ProactiveCommand], list[Tlv]]] = {  # TS 102 223 6.8
    CommandType.POLL_INTERVAL: lambda command: _echo(command, Tag.DURATION),
    CommandType.GET_INKEY: _key,
    CommandType.GET_INPUT: _input,
    CommandType.SELECT_ITEM: _first_item,
    CommandType.TIMER_MANAGEMENT: _timer,
    CommandType.RECEIVE_DATA: _received_data,
    CommandType.SEND_DATA: lambda _: [required(Tag.CHANNEL_DATA_LENGTH, 0xFF)],
    CommandType.SEND_USSD: lambda _: [required(Tag.TEXT_STRING, text_string("OK"))],
    CommandType.RUN_AT_COMMAND: lambda _: [required(Tag.AT_RESPONSE, b"OK")],
    CommandType.GET_READER_STATUS: lambda _: [_READER_STATUS],
    CommandType.POWER_ON_CARD: lambda _: [required(Tag.CARD_ATR, 0x3B, 0x00)],
    CommandType.PERFORM_CARD_APDU: lambda _: [required(Tag.R_APDU, 0x90, 0x00)],
    CommandType.SERVICE_SEARCH: lambda _: [required(Tag.SERVICE_AVAILABILITY)],
    CommandType.GET_SERVICE_INFORMATION: lambda _: [_BLUETOOTH_SERVICE],
    CommandType.SET_FRAMES: lambda _: [_FRAMES],
    CommandType.GET_FRAMES_STATUS: lambda _: [_FRAMES],
}


def channel_status(channel: int) -> Tlv:
    """Return the status of a channel whose link is up (TS 102 223 8.56)."""
    if channel not in CHANNELS:
        raise UsageError(f"A channel is 1 to 7, not {channel}.")
    return required(Tag.CHANNEL_STATUS, _LINK_ESTABLISHED | channel, 0x00)


def _usual_parameters(command: ProactiveCommand, open_channels: Set[int]) -> list[Tlv] | None:
    """Return what a successful response holds, or None if this phone has nothing to give."""
    match command.type:
        case CommandType.OPEN_CHANNEL:
            free = [channel_status(n) for n in CHANNELS if n not in open_channels]
            echoed = _echo(command, Tag.BEARER_DESCRIPTION, Tag.BUFFER_SIZE)
            return [free[0], *echoed] if free else None
        case CommandType.GET_CHANNEL_STATUS:
            statuses = [channel_status(n) for n in sorted(open_channels)]
            return statuses or [required(Tag.CHANNEL_STATUS, 0, 0)]
        case CommandType.PROVIDE_LOCAL_INFORMATION:
            known = _LOCAL_INFORMATION.get(command.qualifier)
            return [known] if known else None
    return _RESPONSE_PARAMETERS.get(command.type, lambda _: [])(command)


def overlay(usual: Sequence[Tlv], chosen: Sequence[Tlv]) -> list[Tlv]:
    """Put the chosen objects in the place of the usual ones with their tags, the rest behind."""
    merged, left = [], list(chosen)
    tags = {item.plain_tag for item in chosen}
    for item in usual:
        if item.plain_tag not in tags:
            merged.append(item)
        elif same := next((other for other in left if other.plain_tag == item.plain_tag), None):
            merged.append(same)
            left.remove(same)
    return merged + left


def response_to(
    command: ProactiveCommand,
    open_channels: Set[int],
    chosen: Sequence[Tlv] = (),
    result: int | None = None,
    additional: bytes | None = None,
) -> TerminalResponse:
    """Return the response that `command` calls for, with what a test has chosen laid over it."""
    usual = _usual_parameters(command, open_channels)
    if result is None and usual is None and not chosen:
        if command.type == CommandType.OPEN_CHANNEL:
            result, additional = Result.BIP_ERROR, additional or _NO_CHANNEL_AVAILABLE
        else:
            result = Result.BEYOND_CAPABILITIES
    result = result or Result.OK
    if additional is None:
        additional = _NO_SPECIFIC_CAUSE if result in _NEED_A_CAUSE else b""
    asks_for_help = result == Result.HELP_REQUESTED and command.type == CommandType.SELECT_ITEM
    if usual is None or not (result < Result.TERMINATED_BY_USER or asks_for_help):
        usual = []
    parameters = overlay(usual, chosen)
    return TerminalResponse.to(command, *parameters, result=result, additional=additional)


_TRANSACTION = required(Tag.TRANSACTION_IDENTIFIER, 0x00)
_EVENT_PARAMETERS: dict[int, tuple[Tlv, ...]] = {  # TS 102 223 7.5, TS 31.111 7.5
    Event.MT_CALL: (_TRANSACTION,),
    Event.CALL_CONNECTED: (_TRANSACTION,),
    Event.CALL_DISCONNECTED: (_TRANSACTION,),
    Event.LOCATION_STATUS: (required(Tag.LOCATION_STATUS, 0x00), LOCATION),
    Event.CARD_READER_STATUS: (_READER_STATUS,),
    Event.LANGUAGE_SELECTION: (_LANGUAGE,),
    Event.BROWSER_TERMINATION: (required(Tag.BROWSER_TERMINATION_CAUSE, 0x00),),
    Event.DATA_AVAILABLE: (required(Tag.CHANNEL_DATA_LENGTH, 0x01),),
    Event.ACCESS_TECHNOLOGY_CHANGE: (_UTRAN,),
    Event.ACCESS_TECHNOLOGY_CHANGE_MULTIPLE: (_UTRAN,),
    Event.DISPLAY_PARAMETERS_CHANGED: (required(Tag.DISPLAY_PARAMETERS, 0x8D, 0x94, 0x0F),),
    Event.LOCAL_CONNECTION: (_BLUETOOTH_SERVICE,),
    Event.NETWORK_SEARCH_MODE_CHANGE: (_AUTOMATIC_SEARCH,),
    Event.BROWSING_STATUS: (required(Tag.BROWSING_STATUS, 0x01, 0x94),),
    Event.FRAMES_INFORMATION_CHANGED: (_FRAMES,),
    Event.IWLAN_ACCESS_STATUS: (required(Tag.I_WLAN_ACCESS_STATUS, 0x02),),
    Event.NETWORK_REJECTION: (
        required(Tag.LOCATION_INFORMATION, LOCATION.value[:5]),
        _UTRAN,
        required(Tag.UPDATE_ATTACH_TYPE, 0x00),
        required(Tag.REJECTION_CAUSE_CODE, 0x0B),
    ),
    Event.CSG_CELL_SELECTION: (_UTRAN, required(Tag.CSG_CELL_SELECTION_STATUS, 0x00, 0x00)),
    Event.CONTACTLESS_STATE_REQUEST: (required(Tag.CONTACTLESS_STATE_REQUEST, 0x00),),
    Event.IMS_REGISTRATION: (required(Tag.IMS_STATUS_CODE, b"403"),),
    Event.INCOMING_IMS_DATA: (required(Tag.IARI, b"urn:urn-7:3gpp-application.ims.iari.test"),),
    Event.POLL_INTERVAL_NEGOTIATION: (required(Tag.DURATION, 0x01, 0x1E),),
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


def event_download(event: int, channel: int) -> Envelope:
    """Return the usual envelope for `event`. `channel` counts only for a channel's events."""
    is_of_channel = event in (Event.DATA_AVAILABLE, Event.CHANNEL_STATUS)
    objects = (
        required(Tag.EVENT_LIST, event),
        required(Tag.DEVICE_IDENTITIES, _EVENT_SOURCES.get(event, Device.TERMINAL), Device.UICC),
        *([channel_status(channel)] if is_of_channel else []),
        *_EVENT_PARAMETERS.get(event, ()),
    )
    return Envelope(objects, EnvelopeTag.EVENT_DOWNLOAD)
