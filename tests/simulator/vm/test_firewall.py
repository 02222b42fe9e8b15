"""Contexts, transient arrays, transactions and selection (JCRE chapters 4 to 7)."""

import pytest

from support import javacard as jc
from support.javacard import CLIENT, LANGUAGE, SERVER, ask, card_with
from uicctest.codec.apdu import Command
from uicctest.simulator.errors import Refusal
from uicctest.simulator.vm import limits
from uicctest.simulator.vm.framework import APPLET


@pytest.fixture
def vm():
    return card_with(CLIENT)


@pytest.mark.parametrize(
    ("question", "answer"),
    [
        pytest.param((1,), 0x0C0A, id="a shareable call switches context"),
        pytest.param((1, 1), jc.NULL, id="the server may refuse"),
        pytest.param((2,), -0x80, id="the APDU buffer is global"),
        pytest.param((3,), jc.SECURITY, id="the client's array"),
        pytest.param((4,), jc.SECURITY, id="CLEAR_ON_DESELECT while not selected"),
        pytest.param((5,), jc.SECURITY, id="the server's array"),
        pytest.param((6,), jc.SECURITY, id="its length"),
        pytest.param((7,), jc.SECURITY, id="through the API"),
        pytest.param((8,), jc.SECURITY, id="a virtual call"),
        pytest.param((9,), jc.SECURITY, id="a cast to a class"),
        pytest.param((10,), jc.SECURITY, id="keeping the APDU"),
        pytest.param((11,), jc.SECURITY, id="keeping its buffer"),
        pytest.param((12,), 0, id="keeping an AID"),
        pytest.param((14, 77), 77, id="an exception switches context back"),
        pytest.param((14, 77, 1), jc.SECURITY, id="keeping the runtime's exception"),
        pytest.param((17,), "6F22", id="commit without a transaction"),
        pytest.param((18, limits.COMMIT_BYTES), limits.COMMIT_BYTES, id="a full commit buffer"),
        pytest.param((18, limits.COMMIT_BYTES + 1), "6F23", id="one byte more"),
        pytest.param((19, 4, 3), "6F11", id="no such clearing event"),
        pytest.param((19, limits.TRANSIENT_BYTES // 2, 1), "6F12", id="no transient space"),
    ],
)
def test_answers(vm, question, answer):
    assert ask(vm, *question) == answer


@pytest.mark.parametrize(
    ("ending", "answer", "committed"),
    [
        pytest.param(0, 1, True, id="commit"),
        pytest.param(1, 0, False, id="abort, which nulls new objects"),
        pytest.param(2, "6F21", False, id="nesting"),
        pytest.param(3, 1, False, id="left open"),
    ],
)
def test_only_transient_and_non_atomic_updates_outlive_an_abort(vm, ending, answer, committed):
    assert ask(vm, 15, ending) == answer
    assert ask(vm, 16) == (0b1111111 if committed else 0b1100000)
    vm.select(0, SERVER, None)
    assert ask(vm, 2) == committed


def test_a_reset_clears_transient_arrays_alone(vm):
    ask(vm, 15)
    vm.select(0, CLIENT, None)
    assert ask(vm, 16) == 0b1111111
    vm.reset()
    assert vm.selected(0) is None
    vm.select(0, CLIENT, None)
    assert ask(vm, 16) == 0b0111111


def test_a_multiselectable_applet_is_told_where_else_it_is_active(vm):
    twin = SERVER + b"\1"
    vm.install(jc.SERVER_PACKAGE, SERVER, twin)
    vm.select(0, SERVER, None)
    vm.select(1, SERVER, None)
    vm.select(2, twin, None)
    assert (ask(vm, 1), ask(vm, 9, channel=2)) == (0x143, 2)
    for channel in (2, 1, 0):
        vm.deselect(channel)
    vm.select(0, SERVER, None)
    assert ask(vm, 1) == 0x5621


def test_clear_on_deselect_lasts_until_the_last_channel_lets_go(vm):
    vm.select(0, SERVER, None)
    vm.select(1, SERVER, None)
    ask(vm, 3, 7)
    vm.deselect(1)
    assert ask(vm, 3) == 7
    vm.select(0, SERVER, None)
    assert ask(vm, 3) == 0


def test_other_packages_are_active_on_one_channel_at_most(vm):
    with pytest.raises(Refusal, match="69 85"):
        vm.select(1, LANGUAGE, None)
    assert vm.select(0, LANGUAGE, Command(0, 0xA4, 4, 0, LANGUAGE)).sw == 0x9000


def test_an_applet_that_declines_leaves_the_channel_without_one(vm):
    vm.select(0, SERVER, None)
    ask(vm, 5)
    with pytest.raises(Refusal, match="69 99"):
        vm.select(0, SERVER, None)
    assert vm.selected(0) is None


def test_others_run_while_an_invocation_waits_and_its_transaction_is_aborted(vm):
    copy = "javacard.framework.Util.arrayCopy(byte[],short,byte[],short,short)"
    seen = []

    def wait(vm, *arguments):
        seen.append((yield b"command"))
        seen.extend((vm.applet.aid, vm.transaction))
        return 0

    vm.natives[copy] = wait
    vm.deselect(0)
    vm.natives["javacard.framework.APDU.setIncomingAndReceive()"] = lambda vm, this: 4
    vm.natives["javacard.framework.APDU.setOutgoingAndSend(short,short)"] = lambda *_: None
    vm.apdu_buffer.data[:9] = bytes.fromhex("80 12 00 00 04 0001 0000")
    task = vm.invoke(vm.applets[CLIENT], APPLET, "process", vm.apdu_object)
    assert next(task) == b"command"
    assert vm.call(vm.applets[SERVER], APPLET, "select") == 1
    with pytest.raises(Refusal, match="is active"):
        vm.delete(CLIENT)
    with pytest.raises(StopIteration):
        task.send(b"response")
    assert seen == [b"response", CLIENT, None]
    vm.delete(CLIENT)
