"""ProactiveHandler.send: what an applet may not send, and what success gives (TS 102 241 6.4)."""

from uicctest.codec.cat import CommandType, Device, Result, Tag
from uicctest.codec.cat.constants import PROACTIVE_COMMAND_TAG
from uicctest.simulator.task import Task
from uicctest.simulator.toolkit.channels import CHANNEL_MASK, Channels
from uicctest.simulator.toolkit.errors import Reason, ToolkitError
from uicctest.simulator.toolkit.handlers import TlvList, part
from uicctest.simulator.toolkit.registry import Entry, Family
from uicctest.simulator.toolkit.triggering import Activation, Handler

CHANNEL_DEVICE_BASE = Device.CHANNEL_1 - 1
_UICC_SERVER_MODE = 0x03  # TS 102 223 8.59
_BACK_TO_LISTEN = _DELETE_SERVICE = 0x01  # command qualifiers, TS 102 223 8.6


def send(activation: Activation, channels: Channels) -> Task[int]:
    """Send the applet's command as it stands, and return the general result."""
    command = activation.handler(Handler.PROACTIVE)
    if not _is_allowed(command, activation.entry, channels):
        raise ToolkitError(Reason.COMMAND_NOT_ALLOWED)
    activation.close_response()
    data = yield command.as_ber(PROACTIVE_COMMAND_TAG)
    activation.handlers |= activation.after_send
    response = activation.handler(Handler.PROACTIVE_RESPONSE)
    response.replace(data)
    result = response.first(Tag.RESULT)
    if result is None:
        raise ToolkitError(Reason.UNAVAILABLE_ELEMENT)
    if part(result, 0, 1)[0] < Result.TERMINATED_BY_USER:
        _note_success(command, response, activation.entry, channels)
    return result[0]


def _byte(objects: TlvList, tag: Tag, offset: int) -> int | None:
    value = objects.first(tag)
    return value[offset] if value and len(value) > offset else None


def _channel(command: TlvList) -> int:
    return (_byte(command, Tag.DEVICE_IDENTITIES, 1) or 0) - CHANNEL_DEVICE_BASE


def _is_allowed(command: TlvList, entry: Entry, channels: Channels) -> bool:
    match _byte(command, Tag.COMMAND_DETAILS, 1):
        case (
            CommandType.SET_UP_MENU
            | CommandType.SET_UP_EVENT_LIST
            | CommandType.POLL_INTERVAL
            | CommandType.POLLING_OFF
        ):
            return False
        case CommandType.TIMER_MANAGEMENT:
            return _byte(command, Tag.TIMER_IDENTIFIER, 0) in (None, *entry.timers)
        case CommandType.OPEN_CHANNEL:
            return len(channels.owned_by(entry)) < entry.allowance.channels
        case CommandType.SEND_DATA | CommandType.RECEIVE_DATA | CommandType.CLOSE_CHANNEL:
            return channels.owner(_channel(command)) is entry
        # TS 43.019 knows neither of these two, and so lets them pass.
        case CommandType.DECLARE_SERVICE if entry.family is Family.UICC:
            return _byte(command, Tag.SERVICE_RECORD, 1) in (None, *entry.services)
        case CommandType.LSI_COMMAND if entry.family is Family.UICC:
            return False
    return True


def _note_success(command: TlvList, response: TlvList, entry: Entry, channels: Channels) -> None:
    qualifier = _byte(command, Tag.COMMAND_DETAILS, 2) or 0
    match _byte(command, Tag.COMMAND_DETAILS, 1):
        case CommandType.OPEN_CHANNEL:
            if channel := (_byte(response, Tag.CHANNEL_STATUS, 0) or 0) & CHANNEL_MASK:
                is_server = _byte(command, Tag.TRANSPORT_LEVEL, 0) == _UICC_SERVER_MODE
                channels.adopt(channel, entry, is_server=is_server)
        case CommandType.CLOSE_CHANNEL:
            if not (channels.is_server(_channel(command)) and qualifier & _BACK_TO_LISTEN):
                channels.release(_channel(command))
        case CommandType.DECLARE_SERVICE:
            service = _byte(command, Tag.SERVICE_RECORD, 1)
            if service is not None and qualifier & _DELETE_SERVICE:
                channels.declared_services.pop(service, None)
            elif service is not None:
                channels.declared_services[service] = entry
