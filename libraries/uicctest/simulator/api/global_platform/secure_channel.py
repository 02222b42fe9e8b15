"""SecureChannel: an applet borrows its security domain's SCP02 or SCP03 (GlobalPlatform 7.3.1)."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial

from uicctest.codec.apdu import Command, Ins, class_on_channel
from uicctest.codec.gp.commands import GP_CLASS
from uicctest.codec.gp.scp.session import is_secured, plain_class
from uicctest.codec.ota.algorithms import Cipher, decrypt, encrypt
from uicctest.codec.status import Sw
from uicctest.simulator.api.global_platform.system import caller
from uicctest.simulator.errors import Refusal
from uicctest.simulator.platform.applet_api import GP_SYSTEM, SECURE_CHANNEL, Security
from uicctest.simulator.platform.platform import Platform, security_of
from uicctest.simulator.platform.secure_channel import SecureChannel
from uicctest.simulator.vm.exchange import DATA_OFFSET, State
from uicctest.simulator.vm.framework import ISO_EXCEPTION
from uicctest.simulator.vm.heap import ByteArray, JavaObject, entry_point
from uicctest.simulator.vm.javacard import JavaCard
from uicctest.simulator.vm.runtime import log

Bytes = ByteArray | None

_STATUS_WORD_BYTES = 2


@GP_SYSTEM.static(4, "SecureChannel getSecureChannel()")
def get_secure_channel(vm: JavaCard) -> JavaObject:
    return entry_point(SECURE_CHANNEL, temporary=False)


def _channel(vm: JavaCard) -> SecureChannel | None:
    """The session on the logical channel of the command in hand. A toolkit event has none."""
    platform, number = vm.service(Platform), vm.running.channel
    if number is None or vm.running.entry is not vm.applet:
        return None
    applet = caller(vm)
    unopened = SecureChannel(applet.parent or platform.issuer, applet.aid)
    return platform.lent_channels.get(number, unopened)


def _security(vm: JavaCard) -> Security:
    return vm.service(Platform).personalization_security or security_of(_channel(vm))


@contextmanager
def _as_iso_exception() -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        log.info("the security domain refuses an applet's command: %s", refusal)
        raise ISO_EXCEPTION.error(refusal.sw, refusal.reason) from None


@SECURE_CHANNEL.method(0, "short processSecurity(APDU)")
def process_security(vm: JavaCard, this: JavaObject, apdu: JavaObject | None) -> int:
    vm.accessible(apdu)
    channel, exchange = _channel(vm), vm.apdu
    if channel is None or exchange is None:
        raise ISO_EXCEPTION.error(Sw.CONDITIONS_NOT_SATISFIED, "the applet is not selected")
    command = exchange.command
    if class_on_channel(plain_class(command.cla), 0) != GP_CLASS:
        raise ISO_EXCEPTION.error(Sw.CLASS_NOT_SUPPORTED)
    if command.ins not in (Ins.INITIALIZE_UPDATE, Ins.EXTERNAL_AUTHENTICATE):
        raise ISO_EXCEPTION.error(Sw.INS_NOT_SUPPORTED)
    # It receives the data itself, so a card throws if the applet has done that.
    exchange.require(State.INITIAL)
    exchange.state = State.FULL_INCOMING
    vm.service(Platform).lent_channels[command.channel] = channel
    with _as_iso_exception():
        if command.ins == Ins.INITIALIZE_UPDATE:
            response = channel.initialize_update(command)
        else:
            response = channel.external_authenticate(command)
    return vm.write(vm.apdu_buffer, DATA_OFFSET, response.data) - DATA_OFFSET


@SECURE_CHANNEL.method(1, "short wrap(byte[], short, short)")
def wrap(vm: JavaCard, this: JavaObject, array: Bytes, offset: int, length: int) -> int:
    """No session protects responses, so this only takes off the status word."""
    vm.check(array, offset, length)
    if length < _STATUS_WORD_BYTES:
        raise ISO_EXCEPTION.error(Sw.WRONG_LENGTH, "wrap takes the data and a status word")
    return length - _STATUS_WORD_BYTES


@SECURE_CHANNEL.method(2, "short unwrap(byte[], short, short)")
def unwrap(vm: JavaCard, this: JavaObject, array: Bytes, offset: int, length: int) -> int:
    given, channel = vm.read(array, offset, length), _channel(vm)
    if length < DATA_OFFSET or (length > DATA_OFFSET and given[4] != length - DATA_OFFSET):
        raise ISO_EXCEPTION.error(Sw.WRONG_LENGTH, "unwrap takes a header and all of its data")
    if channel is None:  # as for a STORE DATA that the security domain has unwrapped
        return length
    cla, ins, p1, p2 = given[:4]
    with _as_iso_exception():
        plain = channel.unwrap(Command(cla, ins, p1, p2, given[DATA_OFFSET:]))
    if not is_secured(cla):
        return length
    unwrapped = plain.header + bytes((len(plain.data),)) + plain.data
    return vm.write(array, offset, unwrapped) - offset


def _under_dek(
    transform: Callable[[Cipher, bytes, bytes], bytes],
    vm: JavaCard,
    this: JavaObject,
    array: Bytes,
    offset: int,
    length: int,
) -> int:
    """Sensitive data is whole blocks, without padding (E.4.7; Amendment D 6.2.8)."""
    data, dek = vm.read(array, offset, length), _security(vm).dek
    if dek is None:
        raise ISO_EXCEPTION.error(Sw.SECURITY_NOT_SATISFIED, "no secure channel is open")
    if length % dek.cipher.block_size:
        raise ISO_EXCEPTION.error(Sw.WRONG_LENGTH, "the data is not whole blocks")
    vm.running.spend(2 + length // 128)
    return vm.write(array, offset, transform(dek.cipher, dek.value, data)) - offset


SECURE_CHANNEL.method(3, "short decryptData(byte[], short, short)")(partial(_under_dek, decrypt))
SECURE_CHANNEL.method(4, "short encryptData(byte[], short, short)")(partial(_under_dek, encrypt))


@SECURE_CHANNEL.method(5, "void resetSecurity()")
def reset_security(vm: JavaCard, this: JavaObject) -> None:
    if vm.running.channel is not None and vm.running.entry is vm.applet:
        vm.service(Platform).lent_channels.pop(vm.running.channel, None)


@SECURE_CHANNEL.method(6, "byte getSecurityLevel()")
def get_security_level(vm: JavaCard, this: JavaObject) -> int:
    return _security(vm).level
