"""The methods that fill a handler, and those that send or post what it holds."""

from __future__ import annotations

from uicctest.codec.cat import CommandType, Device, ProactiveCommand, Tag, required
from uicctest.codec.tlv import Tlv
from uicctest.simulator.api.toolkit.binder import activation_of, body, runtime_of
from uicctest.simulator.task import Task
from uicctest.simulator.toolkit import sending
from uicctest.simulator.toolkit.handlers import MAX_RESPONSE, TlvList
from uicctest.simulator.toolkit.numbering import CommandNumbers
from uicctest.simulator.vm.framework import APDU_EXCEPTION
from uicctest.simulator.vm.heap import ByteArray
from uicctest.simulator.vm.javacard import JavaCard

_BAD_LENGTH = 3  # of APDUException


def _bytes(*numbers: int) -> bytes:
    return bytes(number & 0xFF for number in numbers)


def _short(number: int) -> bytes:
    return number.to_bytes(2, signed=True)


@body("void clear()")
def clear(vm: JavaCard, handler: TlvList) -> None:
    handler.replace()


@body("void setTag(byte)")
def set_tag(vm: JavaCard, handler: TlvList, tag: int) -> None:
    handler.tag = tag


@body("void appendArray(byte[], short, short)")
def append_array(
    vm: JavaCard, handler: TlvList, array: ByteArray, offset: int, length: int
) -> None:
    handler.append(vm.read(array, offset, length))


@body("void appendTLV(byte, byte[], short, short)")
def append_bytes(
    vm: JavaCard, handler: TlvList, tag: int, array: ByteArray, offset: int, length: int
) -> None:
    handler.append_tlv(tag, vm.read(array, offset, length))


@body("void appendTLV(byte, byte)")
def append_byte(vm: JavaCard, handler: TlvList, tag: int, value: int) -> None:
    handler.append_tlv(tag, _bytes(value))


@body("void appendTLV(byte, short)")
def append_short(vm: JavaCard, handler: TlvList, tag: int, value: int) -> None:
    handler.append_tlv(tag, _short(value))


@body("void appendTLV(byte, byte, byte)")
def append_two_bytes(vm: JavaCard, handler: TlvList, tag: int, first: int, second: int) -> None:
    handler.append_tlv(tag, _bytes(first, second))


@body("void appendTLV(byte, byte, short)")
def append_byte_and_short(
    vm: JavaCard, handler: TlvList, tag: int, first: int, second: int
) -> None:
    handler.append_tlv(tag, _bytes(first) + _short(second))


@body("void appendTLV(byte, short, short)")
def append_two_shorts(vm: JavaCard, handler: TlvList, tag: int, first: int, second: int) -> None:
    handler.append_tlv(tag, _short(first) + _short(second))


@body("void appendTLV(byte, byte, byte[], short, short)")
def append_byte_and_bytes(
    vm: JavaCard, handler: TlvList, tag: int, first: int, array: ByteArray, offset: int, length: int
) -> None:
    handler.append_tlv(tag, _bytes(first) + vm.read(array, offset, length))


@body("void appendTLV(byte, byte[], short, short, byte[], short, short)")
def append_two_arrays(
    vm: JavaCard,
    handler: TlvList,
    tag: int,
    first: ByteArray,
    first_offset: int,
    first_length: int,
    second: ByteArray,
    second_offset: int,
    second_length: int,
) -> None:
    head = vm.read(first, first_offset, first_length)
    handler.append_tlv(tag, head + vm.read(second, second_offset, second_length))


def post(vm: JavaCard, handler: TlvList, accepted: bool, tag: int | None = None) -> None:
    data = bytes(handler.data) if tag is None else handler.as_ber(tag)
    # Only a response that travels in a longer message has a larger handler.
    if len(data) > MAX_RESPONSE >= handler.capacity:
        raise APDU_EXCEPTION.error(_BAD_LENGTH)
    activation_of(vm).post(data, accepted)


def _begin(
    handler: TlvList, vm: JavaCard, kind: int, qualifier: int, device: int, *parameters: Tlv
) -> None:
    command = ProactiveCommand.build(
        kind & 0xFF,
        *parameters,
        qualifier=qualifier & 0xFF,
        destination=device & 0xFF,
        number=vm.service(CommandNumbers).take(),
    )
    handler.replace(command.body)


def _text_string(coding: int, text: bytes) -> Tlv:
    """An empty text has no coding scheme either (TS 102 223 8.15)."""
    return required(Tag.TEXT_STRING, _bytes(coding) + text if text else b"")


@body("void init(byte, byte, byte)")
def init(vm: JavaCard, handler: TlvList, kind: int, qualifier: int, device: int) -> None:
    _begin(handler, vm, kind, qualifier, device)


@body("void initDisplayText(byte, byte, byte[], short, short)")
def init_display_text(
    vm: JavaCard,
    handler: TlvList,
    qualifier: int,
    coding: int,
    array: ByteArray,
    offset: int,
    length: int,
) -> None:
    text = _text_string(coding, vm.read(array, offset, length))
    _begin(handler, vm, CommandType.DISPLAY_TEXT, qualifier, Device.DISPLAY, text)


@body("void initGetInkey(byte, byte, byte[], short, short)")
def init_get_inkey(
    vm: JavaCard,
    handler: TlvList,
    qualifier: int,
    coding: int,
    array: ByteArray,
    offset: int,
    length: int,
) -> None:
    text = _text_string(coding, vm.read(array, offset, length))
    _begin(handler, vm, CommandType.GET_INKEY, qualifier, Device.TERMINAL, text)


@body("void initGetInput(byte, byte, byte[], short, short, short, short)")
def init_get_input(
    vm: JavaCard,
    handler: TlvList,
    qualifier: int,
    coding: int,
    array: ByteArray,
    offset: int,
    length: int,
    shortest: int,
    longest: int,
) -> None:
    text = _text_string(coding, vm.read(array, offset, length))
    limits = required(Tag.RESPONSE_LENGTH, _bytes(shortest, longest))
    _begin(handler, vm, CommandType.GET_INPUT, qualifier, Device.TERMINAL, text, limits)


@body("void initCloseChannel(byte)")
def init_close_channel(vm: JavaCard, handler: TlvList, channel: int) -> None:
    _begin(handler, vm, CommandType.CLOSE_CHANNEL, 0, sending.CHANNEL_DEVICE_BASE | channel)


@body("void initMoreTime()")
def init_more_time(vm: JavaCard, handler: TlvList) -> None:
    _begin(handler, vm, CommandType.MORE_TIME, 0, Device.TERMINAL)


@body("byte send()")
def send(vm: JavaCard, handler: TlvList) -> Task[int]:
    vm.abort_transaction()  # even when the command is then refused (TS 102 241 6.7.0)
    return (yield from sending.send(activation_of(vm), runtime_of(vm).channels))
