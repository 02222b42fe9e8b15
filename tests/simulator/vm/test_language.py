"""Converted Java: classes across packages, statics, exceptions, and the machine's limits."""

import pytest

from support import javacard as jc
from support.javacard import ask, card_with
from uicctest.simulator.vm import limits
from uicctest.simulator.vm.errors import Unsupported

NO_RESOURCE = "6F15"


@pytest.fixture
def vm():
    return card_with(jc.LANGUAGE)


@pytest.mark.parametrize(
    ("question", "answer"),
    [
        pytest.param((1, 1), -2, id="static byte array"),
        pytest.param((1, 3), jc.BOUNDS, id="beyond an array"),
        pytest.param((2, 1), -400, id="static short array"),
        pytest.param((3, 0, 16), 0x1234, id="static int array"),
        pytest.param((4, 1), 1, id="static boolean array"),
        pytest.param((5, -124), 127, id="static byte"),
        pytest.param((6, 5000), -65, id="static int"),
        pytest.param((7, 5), 25 + 1000 + 1, id="super, abstract and package methods"),
        pytest.param((9, 3, 8), (210_000 - 3 + 8) % 10007, id="interface with int"),
        pytest.param((10, 3), 101, id="finally"),
        pytest.param((10, 1), 21, id="throwIt"),
        pytest.param((10, 2), 31, id="throw"),
        pytest.param((10, 0), jc.ARITHMETIC, id="not caught by the first method"),
        *[((11, kind), bits) for kind, bits in enumerate([0, 1, 0, 2 | 4, 8 | 16, 16])],
        ((12, 0), jc.NULL),
        ((12, 1), jc.CAST),
        ((13, 4, 3), 0),
        ((13, 4, 1), jc.STORE),
        ((13, 5, 1), 0),
        ((14, -1), jc.NEGATIVE),
        pytest.param((16,), 0x66E9, id="AES of zeros"),
        pytest.param((17,), 20, id="override of an API class, through its interface"),
        pytest.param((24,), "6F31", id="receiving twice"),
        pytest.param((99, 0x6A82), "6A82", id="ISOException"),
    ],
    ids=str,
)
def test_answers(vm, question, answer):
    assert ask(vm, *question) == answer


def test_cards_that_share_code_do_not_share_static_fields(vm):
    ask(vm, 7)
    assert (ask(vm, 8), ask(card_with(jc.LANGUAGE), 8)) == (101, 100)


def test_a_missing_api_method_is_named(vm):
    del vm.natives["javacard.security.KeyPair.<init>(byte,short)"]
    with pytest.raises(Unsupported, match=r"javacard.security.KeyPair.<init>\(byte,short\)"):
        ask(vm, 18)
    assert ask(vm, 1) == 1


@pytest.mark.parametrize(
    ("question", "reason"),
    [
        ((19,), "more than 4000000 bytecodes"),
        ((20,), "more than 50000 API calls"),
        ((22,), "more than 50000 API calls"),
        ((15, -1), "more than 64 calls"),
    ],
)
def test_an_endless_applet_is_stopped_and_the_card_goes_on(vm, caplog, question, reason):
    assert ask(vm, *question) == jc.STOPPED
    assert reason in caplog.text
    assert ask(vm, 1) == 1


def test_calls_nest_up_to_the_limit(vm):
    deepest = limits.CALL_DEPTH - 3  # process, answer and depth(0)
    assert (ask(vm, 15, deepest), ask(vm, 15, deepest + 1)) == (deepest, jc.STOPPED)


def test_object_deletion_wins_back_what_endless_allocation_took(vm):
    free = vm.free_persistent
    assert ask(vm, 21) == NO_RESOURCE
    assert ask(vm, 14, 100) == NO_RESOURCE
    ask(vm, 23)
    assert ask(vm, 14, 100) == 100
    assert vm.free_persistent == free - limits.OBJECT_HEADER_BYTES - 200
