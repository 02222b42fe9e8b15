"""javacard.framework, method by method, against its API documentation."""

from contextlib import contextmanager

import pytest

from support.javacard import inside_an_applet, native
from uicctest.codec.apdu import Command, Response
from uicctest.simulator.vm import framework
from uicctest.simulator.vm.classes import JavaError
from uicctest.simulator.vm.exchange import Exchange
from uicctest.simulator.vm.lang import NULL_POINTER, OUT_OF_BOUNDS


@pytest.fixture
def vm():
    return inside_an_applet()


@contextmanager
def throws(cls, reason=0):
    with pytest.raises(JavaError) as thrown:
        yield
    assert (thrown.value.cls, thrown.value.reason) == (cls, reason)


def test_copies_may_overlap_and_return_the_end(vm):
    array = vm.new_bytes(b"abcdef")
    assert native(vm, "Util.arrayCopy", array, 0, array, 2, 3) == 5
    assert native(vm, "Util.arrayFillNonAtomic", array, 0, 1, -1) == 1
    assert array.data == b"\xffbabcf"
    assert native(vm, "Util.setShort", array, 4, -2) == 6
    assert array.data[4:] == b"\xff\xfe"


@pytest.mark.parametrize(("start", "at", "length"), [(-1, 0, 1), (0, 3, 2), (0, 0, -1), (5, 0, 0)])
def test_a_bad_range_copies_nothing(vm, start, at, length):
    target = vm.new_bytes(4)
    with throws(OUT_OF_BOUNDS):
        native(vm, "Util.arrayCopy", vm.new_bytes(b"abcd"), start, target, at, length)
    assert target.data == bytes(4)
    with throws(NULL_POINTER):
        native(vm, "Util.arrayCopy", target, start, None, at, length)


@pytest.mark.parametrize(
    ("left", "right", "order"), [("0102", "0102", 0), ("0103", "0102", 1), ("0180", "017F", -1)]
)
def test_arrays_compare_as_signed_bytes(vm, left, right, order):
    one, other = (vm.new_bytes(bytes.fromhex(text)) for text in (left, right))
    assert native(vm, "Util.arrayCompare", one, 0, other, 0, 2) == order


def test_aids(vm):
    source, target = vm.new_bytes(b"ABCDEFG"), vm.new_bytes(8)
    long, short = vm.new_object(framework.AID), vm.new_object(framework.AID)
    native(vm, "AID.<init>", long, source, 0, 7)
    native(vm, "AID.<init>", short, source, 0, 5)
    with throws(framework.SYSTEM_EXCEPTION, 1):
        native(vm, "AID.<init>", short, source, 0, 4)
    assert native(vm, "AID.RIDEquals", long, short)
    others = (long, short, source, None)
    assert [native(vm, "AID.equals(Object)", long, o) for o in others] == [1, 0, 0, 0]
    assert [native(vm, "AID.equals(byte[]", short, source, 0, n) for n in (5, 6)] == [1, 0]
    assert [native(vm, "AID.partialEquals", short, source, 0, n) for n in (3, 6)] == [1, 0]
    assert native(vm, "AID.getPartialBytes", long, 5, target, 1, 0) == 2
    assert target.data[:4] == b"\0FG\0"


def test_a_pin_blocks_and_no_transaction_gives_a_try_back(vm):
    pin, digits = vm.new_object(framework.OWNER_PIN), vm.new_bytes(b"12345")

    def call(name, *arguments):
        return native(vm, f"OwnerPIN.{name}", pin, *arguments)

    call("<init>", 2, 4)
    with throws(framework.PIN_EXCEPTION, 1):
        call("update", digits, 0, 5)
    call("update", digits, 0, 4)
    assert (call("check", digits, 0, 4), call("isValidated")) == (True, True)
    vm.reset()
    assert not call("isValidated")
    native(vm, "JCSystem.beginTransaction")
    assert not call("check", digits, 0, 3)
    native(vm, "JCSystem.abortTransaction")
    with throws(NULL_POINTER):
        call("check", None, 0, 4)
    assert (call("getTriesRemaining"), call("check", digits, 0, 4)) == (0, False)
    call("resetAndUnblock")
    native(vm, "JCSystem.beginTransaction")
    call("update", digits, 1, 4)
    native(vm, "JCSystem.abortTransaction")
    assert call("check", digits, 0, 4)


def test_only_a_selected_applet_makes_clear_on_deselect_arrays(vm):
    array = native(vm, "JCSystem.makeTransientByteArray", 1, 2)
    assert native(vm, "JCSystem.isTransient", array) == 2
    vm.running.selected = None
    with throws(framework.SYSTEM_EXCEPTION, 3):
        native(vm, "JCSystem.makeTransientByteArray", 1, 2)


def test_an_apdu_goes_through_its_states(vm):
    def call(name, *arguments):
        return native(vm, f"APDU.{name}", vm.apdu_object, *arguments)

    vm.apdu = Exchange(Command(0x84, 1, 2, 3, b"abc"), vm.apdu_buffer)
    assert call("getBuffer").data[:6] == bytes.fromhex("84 01 02 03 03 00")
    assert (call("isSecureMessagingCLA"), call("isISOInterindustryCLA")) == (True, False)
    with throws(framework.APDU_EXCEPTION, 1):
        call("sendBytes", 0, 1)
    assert (call("setIncomingAndReceive"), call("receiveBytes", 8)) == (3, 0)
    assert call("setOutgoing") == 256
    with throws(framework.APDU_EXCEPTION, 3):
        call("setOutgoingLength", 257)
    call("setOutgoingLength", 4)
    call("sendBytes", 5, 3)
    assert call("getCurrentState") == 5
    with throws(framework.APDU_EXCEPTION, 1):
        call("sendBytes", 5, 2)
    with throws(framework.APDU_EXCEPTION, 2):
        call("sendBytes", 261, 1)
    call("sendBytesLong", vm.new_bytes(b"d"), 0, 1)
    assert vm.apdu.response(0x6310) == Response(b"abcd", 0x6310)
    assert vm.apdu.response(0x6A80) == Response(b"", 0x6A80)
