"""What the envelope handlers of both APIs tell an applet about a downloaded message.

Each function selects the element that it reads. The list holds the message reassembled and
deciphered, so TP-UDL says nothing: the user data runs to the end of the element.
"""

from uicctest.codec.cat import EnvelopeTag, Tag
from uicctest.codec.cell_broadcast import HEADER_SIZE, Page
from uicctest.codec.errors import CodecError
from uicctest.codec.ota.packet import Framing, read_command
from uicctest.codec.sms import Iei, UserData
from uicctest.codec.ussd import UssdString
from uicctest.simulator.toolkit.errors import Reason, ToolkitError
from uicctest.simulator.toolkit.handlers import TlvList

_HAS_HEADER = 0x40  # TP-UDHI
_OCTETS_BESIDE_THE_DIGITS = 12  # first octet, TP-OA's length and type, TP-PID, TP-DCS, TP-SCTS
_COUNTERS_SIZE = 6  # CNTR and PCNTR
_CARRIERS: dict[int, Tag] = {
    EnvelopeTag.SMS_PP_DOWNLOAD: Tag.SMS_TPDU,
    EnvelopeTag.CELL_BROADCAST_DOWNLOAD: Tag.CELL_BROADCAST_PAGE,
    EnvelopeTag.USSD_DOWNLOAD: Tag.USSD_STRING,
}


def tpudl_offset(objects: TlvList) -> int:
    tpdu = objects.require(Tag.SMS_TPDU)
    if len(tpdu) < 2 or (offset := _OCTETS_BESIDE_THE_DIGITS + (tpdu[1] + 1) // 2) >= len(tpdu):
        raise ToolkitError(Reason.UNAVAILABLE_ELEMENT)
    return offset


def user_data_length(objects: TlvList) -> int:
    start = tpudl_offset(objects) + 1
    return len(objects.value()) - start


def short_message_offset(objects: TlvList) -> int:
    length = short_message_length(objects)
    return len(objects.value()) - length


def short_message_length(objects: TlvList) -> int:
    if _carrier(objects) is not Tag.CELL_BROADCAST_PAGE:
        return len(_user_data(objects).body)
    length = len(objects.require(Tag.CELL_BROADCAST_PAGE)) - HEADER_SIZE
    if length < 0:
        raise ToolkitError(Reason.UNAVAILABLE_ELEMENT)
    return length


def secured_data_offset(objects: TlvList) -> int:
    return _secured_data(objects)[0]


def secured_data_length(objects: TlvList) -> int:
    return _secured_data(objects)[1]


def _carrier(objects: TlvList) -> Tag:
    """Return the tag of the element with the message: the download's own, or any that is there."""
    present = (tag for tag in _CARRIERS.values() if objects.first(tag) is not None)
    return _CARRIERS.get(objects.tag) or next(present, Tag.SMS_TPDU)


def _user_data(objects: TlvList) -> UserData:
    start = tpudl_offset(objects) + 1
    tpdu = objects.value()
    try:
        return UserData.parse(tpdu[start:], bool(tpdu[0] & _HAS_HEADER))
    except CodecError:
        raise ToolkitError(Reason.UNAVAILABLE_ELEMENT) from None


def _secured_data(objects: TlvList) -> tuple[int, int]:
    """Return the offset of the secured data, and its length without the padding."""
    try:
        packet, framing = _command_packet(objects)
        command = read_command(packet, framing)
    except CodecError:
        raise ToolkitError(Reason.UNAVAILABLE_ELEMENT) from None
    start = _COUNTERS_SIZE + command.checksum_size
    length = len(command.body) - start - command.body[_COUNTERS_SIZE - 1]
    if length < 0:
        raise ToolkitError(Reason.UNAVAILABLE_ELEMENT)
    return len(objects.value()) - len(packet) + len(command.head) + start, length


def _command_packet(objects: TlvList) -> tuple[bytes, Framing]:
    """Return the packet, which runs to the end of the element that this selects."""
    carrier = _carrier(objects)
    if carrier is Tag.CELL_BROADCAST_PAGE:
        if (page := Page.parse(objects.require(carrier))).is_formatted:
            return page.content, Framing.CELL_BROADCAST
    elif carrier is Tag.USSD_STRING:
        if (string := UssdString.parse(objects.require(carrier))).is_formatted:
            return string.data, Framing.USSD
    elif (user_data := _user_data(objects)).has(Iei.COMMAND_PACKET):
        return user_data.body, Framing.SMS
    raise ToolkitError(Reason.UNAVAILABLE_ELEMENT)
