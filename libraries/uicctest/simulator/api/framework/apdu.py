"""APDU, on a card whose buffer holds a whole short command."""

from __future__ import annotations

from uicctest.simulator.vm.exchange import BUFFER_BYTES, DATA_OFFSET, ILLEGAL_USE, Exchange, State
from uicctest.simulator.vm.framework import APDU, APDU_EXCEPTION
from uicctest.simulator.vm.heap import ByteArray, JavaObject
from uicctest.simulator.vm.javacard import JavaCard
from uicctest.simulator.vm.lang import SECURITY

_MAX_RESPONSE = 256
_T1_BLOCK = 254
_BUFFER_BOUNDS, _BAD_LENGTH = 2, 3


def _require_selected(vm: JavaCard) -> None:
    if vm.apdu is None or vm.running.context is not vm.running.selected:
        raise SECURITY.error()


def _current(vm: JavaCard) -> Exchange:
    """Return the exchange behind the APDU object, which an applet may have passed to another."""
    if vm.apdu is None:
        raise APDU_EXCEPTION.error(ILLEGAL_USE)
    return vm.apdu


APDU.static(0, "short getInBlockSize()")(lambda vm: _T1_BLOCK if vm.uses_t1 else 1)
APDU.static(1, "short getOutBlockSize()")(lambda vm: _T1_BLOCK if vm.uses_t1 else _MAX_RESPONSE + 2)
APDU.static(2, "byte getProtocol()")(lambda vm: int(vm.uses_t1))
APDU.static(3, "void waitExtension()")(lambda vm: None)
APDU.method(2, "byte getNAD()")(lambda vm, this: 0)


@APDU.static(4, "APDU getCurrentAPDU()")
def get_current_apdu(vm: JavaCard) -> JavaObject:
    _require_selected(vm)
    return vm.apdu_object


@APDU.static(5, "byte[] getCurrentAPDUBuffer()")
def get_current_buffer(vm: JavaCard) -> ByteArray:
    _require_selected(vm)
    return vm.apdu_buffer


@APDU.static(6, "byte getCLAChannel()")
def get_cla_channel(vm: JavaCard) -> int:
    return vm.running.channel or 0


@APDU.method(1, "byte[] getBuffer()")
def get_buffer(vm: JavaCard, this: JavaObject) -> ByteArray:
    return vm.apdu_buffer


@APDU.method(3, "short receiveBytes(short)")
def receive_bytes(vm: JavaCard, this: JavaObject, offset: int) -> int:
    _current(vm).require(State.FULL_INCOMING)
    if not 0 <= offset < BUFFER_BYTES:
        raise APDU_EXCEPTION.error(_BUFFER_BOUNDS)
    return 0


@APDU.method(4, "void sendBytes(short, short)")
def send_bytes(vm: JavaCard, this: JavaObject, offset: int, length: int) -> None:
    if offset < 0 or length < 0 or offset + length > BUFFER_BYTES:
        raise APDU_EXCEPTION.error(_BUFFER_BOUNDS)
    send_bytes_long(vm, this, vm.apdu_buffer, offset, length)


@APDU.method(5, "void sendBytesLong(byte[], short, short)")
def send_bytes_long(
    vm: JavaCard, this: JavaObject, array: ByteArray | None, offset: int, length: int
) -> None:
    _current(vm).send(vm.read(array, offset, length))


@APDU.method(6, "short setIncomingAndReceive()")
def set_incoming_and_receive(vm: JavaCard, this: JavaObject) -> int:
    exchange = _current(vm)
    exchange.require(State.INITIAL)
    exchange.state = State.FULL_INCOMING
    return vm.write(vm.apdu_buffer, DATA_OFFSET, exchange.command.data) - DATA_OFFSET


@APDU.method(7, "short setOutgoing()")
@APDU.method(10, "short setOutgoingNoChaining()")
def set_outgoing(vm: JavaCard, this: JavaObject) -> int:
    exchange = _current(vm)
    exchange.require(State.INITIAL, State.FULL_INCOMING)
    exchange.state = State.OUTGOING
    return exchange.command.le or _MAX_RESPONSE


@APDU.method(8, "void setOutgoingAndSend(short, short)")
def set_outgoing_and_send(vm: JavaCard, this: JavaObject, offset: int, length: int) -> None:
    set_outgoing(vm, this)
    set_outgoing_length(vm, this, length)
    send_bytes(vm, this, offset, length)


@APDU.method(9, "void setOutgoingLength(short)")
def set_outgoing_length(vm: JavaCard, this: JavaObject, length: int) -> None:
    exchange = _current(vm)
    exchange.require(State.OUTGOING)
    if not 0 <= length <= _MAX_RESPONSE:
        raise APDU_EXCEPTION.error(_BAD_LENGTH)
    exchange.state, exchange.length = State.OUTGOING_LENGTH_KNOWN, length


@APDU.method(11, "byte getCurrentState()")
def get_current_state(vm: JavaCard, this: JavaObject) -> int:
    return _current(vm).state


@APDU.method(12, "boolean isCommandChainingCLA()")
def is_command_chaining(vm: JavaCard, this: JavaObject) -> bool:
    return is_valid_class(vm, this) and bool(_current(vm).command.cla & 0x10)


@APDU.method(13, "boolean isSecureMessagingCLA()")
def is_secure_messaging(vm: JavaCard, this: JavaObject) -> bool:
    cla = _current(vm).command.cla
    return is_valid_class(vm, this) and bool(cla & (0x20 if cla & 0x40 else 0x0C))


@APDU.method(14, "boolean isISOInterindustryCLA()")
def is_interindustry(vm: JavaCard, this: JavaObject) -> bool:
    return not _current(vm).command.cla & 0x80


@APDU.method(15, "short getIncomingLength()")
def get_incoming_length(vm: JavaCard, this: JavaObject) -> int:
    _current(vm).require(State.FULL_INCOMING)
    return len(_current(vm).command.data)


@APDU.method(16, "short getOffsetCdata()")
def get_offset_cdata(vm: JavaCard, this: JavaObject) -> int:
    _current(vm).require(State.FULL_INCOMING)
    return DATA_OFFSET


@APDU.method(17, "boolean isValidCLA()")
def is_valid_class(vm: JavaCard, this: JavaObject) -> bool:
    cla = _current(vm).command.cla
    return cla != 0xFF and cla & 0xE0 != 0x20
