"""The methods that read a handler: ViewHandler, and the shortcuts to particular elements.

A handler's availability is checked first, then the array argument, then the element.
"""

from __future__ import annotations

from uicctest.codec.cat import Tag
from uicctest.simulator.api.toolkit.binder import body
from uicctest.simulator.toolkit.channels import CHANNEL_MASK
from uicctest.simulator.toolkit.errors import Reason, ToolkitError
from uicctest.simulator.toolkit.handlers import TlvList, part
from uicctest.simulator.vm.heap import ByteArray
from uicctest.simulator.vm.javacard import JavaCard
from uicctest.simulator.vm.numbers import to_byte

TLV_NOT_FOUND, TLV_FOUND_CR_SET, TLV_FOUND_CR_NOT_SET = range(3)


def _compare(value: bytes, other: bytes) -> int:
    """Bytes compare as Java's do, with their sign."""
    ours, theirs = list(map(to_byte, value)), list(map(to_byte, other))
    return (ours > theirs) - (ours < theirs)


@body("short getLength()")
def get_length(vm: JavaCard, handler: TlvList) -> int:
    return len(handler.data)


@body("short getCapacity()")
def get_capacity(vm: JavaCard, handler: TlvList) -> int:
    return handler.capacity


@body("byte getTag()")
def get_tag(vm: JavaCard, handler: TlvList) -> int:
    return handler.tag


@body("short getSize()")
def get_size(vm: JavaCard, handler: TlvList) -> int:
    return len(handler.as_ber(handler.tag))


@body("short copy(byte[], short, short)")
def copy(vm: JavaCard, handler: TlvList, array: ByteArray, offset: int, length: int) -> int:
    vm.check(array, offset, length)
    return vm.write(array, offset, part(bytes(handler.data), 0, length))


@body("byte findTLV(byte, byte)")
def find_tlv(vm: JavaCard, handler: TlvList, tag: int, occurrence: int) -> int:
    if not handler.find(tag, occurrence):
        return TLV_NOT_FOUND
    return TLV_FOUND_CR_SET if handler.is_comprehension_required() else TLV_FOUND_CR_NOT_SET


@body("short getValueLength()")
def get_value_length(vm: JavaCard, handler: TlvList) -> int:
    return len(handler.value())


@body("byte getValueByte(short)")
def get_value_byte(vm: JavaCard, handler: TlvList, start: int) -> int:
    return part(handler.value(), start, 1)[0]


@body("short getValueShort(short)")
def get_value_short(vm: JavaCard, handler: TlvList, start: int) -> int:
    return int.from_bytes(part(handler.value(), start, 2))


@body("short copyValue(short, byte[], short, short)")
def copy_value(
    vm: JavaCard, handler: TlvList, start: int, array: ByteArray, offset: int, length: int
) -> int:
    vm.check(array, offset, length)
    return vm.write(array, offset, part(handler.value(), start, length))


@body("byte compareValue(short, byte[], short, short)")
def compare_value(
    vm: JavaCard, handler: TlvList, start: int, array: ByteArray, offset: int, length: int
) -> int:
    other = vm.read(array, offset, length)
    return _compare(part(handler.value(), start, length), other)


@body("short findAndCopyValue(byte, byte[], short)")
def find_and_copy(vm: JavaCard, handler: TlvList, tag: int, array: ByteArray, offset: int) -> int:
    vm.check(array, offset, 0)
    return vm.write(array, offset, handler.require(tag))


@body("short findAndCopyValue(byte, byte, short, byte[], short, short)")
def find_and_copy_part(
    vm: JavaCard,
    handler: TlvList,
    tag: int,
    occurrence: int,
    start: int,
    array: ByteArray,
    offset: int,
    length: int,
) -> int:
    vm.check(array, offset, length)
    return vm.write(array, offset, part(handler.require(tag, occurrence), start, length))


@body("byte findAndCompareValue(byte, byte[], short)")
def find_and_compare(
    vm: JavaCard, handler: TlvList, tag: int, array: ByteArray, offset: int
) -> int:
    vm.check(array, offset, 0)
    value = handler.require(tag)
    return _compare(value, vm.read(array, offset, len(value)))


@body("byte findAndCompareValue(byte, byte, short, byte[], short, short)")
def find_and_compare_part(
    vm: JavaCard,
    handler: TlvList,
    tag: int,
    occurrence: int,
    start: int,
    array: ByteArray,
    offset: int,
    length: int,
) -> int:
    other = vm.read(array, offset, length)
    return _compare(part(handler.require(tag, occurrence), start, length), other)


def _first_byte(handler: TlvList, tag: Tag) -> int:
    return part(handler.require(tag), 0, 1)[0]


@body("byte getItemIdentifier()")
def get_item_identifier(vm: JavaCard, handler: TlvList) -> int:
    return _first_byte(handler, Tag.ITEM_IDENTIFIER)


@body("byte getChannelIdentifier()")
def get_channel_identifier(vm: JavaCard, handler: TlvList) -> int:
    return _first_byte(handler, Tag.CHANNEL_STATUS) & CHANNEL_MASK


@body("short getChannelStatus(byte)")
def get_channel_status(vm: JavaCard, handler: TlvList, channel: int) -> int:
    occurrence = 1
    while handler.find(Tag.CHANNEL_STATUS, occurrence):
        status = handler.value()
        if status and status[0] & CHANNEL_MASK == channel:
            return int.from_bytes(part(status, 0, 2))
        occurrence += 1
    raise ToolkitError(Reason.UNAVAILABLE_ELEMENT)


@body("byte getGeneralResult()")
def get_general_result(vm: JavaCard, handler: TlvList) -> int:
    return _first_byte(handler, Tag.RESULT)


@body("short getAdditionalInformationLength()")
def get_additional_information_length(vm: JavaCard, handler: TlvList) -> int:
    return len(handler.require(Tag.RESULT)[1:])


@body("short copyAdditionalInformation(byte[], short, short)")
def copy_additional_information(
    vm: JavaCard, handler: TlvList, array: ByteArray, offset: int, length: int
) -> int:
    vm.check(array, offset, length)
    return vm.write(array, offset, part(handler.require(Tag.RESULT)[1:], 0, length))


@body("short getTextStringLength()")
def get_text_string_length(vm: JavaCard, handler: TlvList) -> int:
    return len(handler.require(Tag.TEXT_STRING)[1:])


@body("byte getTextStringCodingScheme()")
def get_text_string_coding_scheme(vm: JavaCard, handler: TlvList) -> int:
    return _first_byte(handler, Tag.TEXT_STRING)


@body("short copyTextString(byte[], short)")
def copy_text_string(vm: JavaCard, handler: TlvList, array: ByteArray, offset: int) -> int:
    vm.check(array, offset, 0)
    return vm.write(array, offset, handler.require(Tag.TEXT_STRING)[1:])


@body("short copyChannelData(byte[], short, short)")
def copy_channel_data(
    vm: JavaCard, handler: TlvList, array: ByteArray, offset: int, length: int
) -> int:
    vm.check(array, offset, length)
    return vm.write(array, offset, part(handler.require(Tag.CHANNEL_DATA), 0, length))
