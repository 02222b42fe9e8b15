"""The terminal's profile and capability, and the other static methods."""

from types import SimpleNamespace

import pytest

from support import puppets as do
from support.puppets import UNKNOWN, H
from uicctest.simulator.api.catalogue import new_java_card
from uicctest.simulator.api.toolkit import sim_toolkit, uicc_system, uicc_toolkit
from uicctest.simulator.toolkit.errors import Reason
from uicctest.simulator.toolkit.events import Event
from uicctest.simulator.vm.classes import JavaError
from uicctest.simulator.vm.heap import global_array


def call(phone, api, method, *arguments):
    vm = new_java_card()
    vm.provide(phone.toolkit)
    return api.PACKAGE.natives[f"{api.PACKAGE.name}.{method}"](vm, *arguments)


@pytest.fixture(params=[(uicc_toolkit, "TerminalProfile"), (sim_toolkit, "MEProfile")])
def profile(request, phone):
    api, name = request.param
    phone.start("FF 01 D2 F0")
    return lambda method, *arguments: call(phone, api, f"{name}.{method}", *arguments)


@pytest.mark.parametrize(("high", "low", "value"), [(31, 16, 0xF0D2), (11, 7, 3), (40, 30, 3)])
def test_a_field_of_the_profile_grows_with_the_bit_index(profile, high, low, value):
    assert profile("getValue(short,short)", high, low) == value


@pytest.mark.parametrize(("high", "low"), [(16, 0), (1, 2), (2, -1)])
def test_a_field_has_one_to_sixteen_bits(profile, high, low):
    with pytest.raises(JavaError) as caught:
        profile("getValue(short,short)", high, low)
    assert caught.value.reason == Reason.BAD_INPUT_PARAMETER


@pytest.mark.parametrize(
    ("mask", "result"),
    [("", True), ("81 01 02", True), ("00 02", False), ("00 00 00 00 01", False)],
)
def test_a_mask_asks_for_all_its_facilities(profile, mask, result):
    array = global_array(8)
    array.data[1 : 1 + len(H(mask))] = H(mask)
    assert profile("check(byte[],short,short)", array, 1, len(H(mask))) is result


def test_a_copy_of_the_profile_is_padded_with_zeros(profile):
    array = global_array(5)
    array.data[:] = H("55 55 55 55 55")
    assert profile("copy(short,byte[],short,short)", 2, array, 1, 3) == 4
    assert array.data == H("55 D2 F0 00 55")


def test_the_terminal_capability_is_there_from_its_command_to_the_next_reset(phone):
    method = "TerminalCapabilityHandler.getTheHandler()"
    phone.send("80 AA 00 00 04 A9 02 81 00")
    objects = call(phone, uicc_system, method).state
    assert (objects.tag, objects.data) == (0xA9, H("81 00"))
    phone.start()
    with pytest.raises(JavaError) as caught:
        call(phone, uicc_system, method)
    assert (caught.value.cls.name, caught.value.reason) == ("uicc.system.UICCSystemException", 1)


def test_the_volatile_array_cannot_be_kept(phone):
    phone.install(do.when(Event.UNRECOGNIZED_ENVELOPE, do.KEEP_VOLATILE))
    phone.envelope(UNKNOWN)
    assert phone.log() == H("01 00 EE")


@pytest.mark.parametrize(("priority", "result"), [(1, True), (2, True), (3, False)])
def test_an_applet_can_ask_whether_one_as_urgent_waits_for_a_turn(phone, priority, result):
    wait = do.set_event(Event.PROACTIVE_HANDLER_AVAILABLE)
    caller = SimpleNamespace(aid=phone.install(wait, priority=2))
    phone.install(wait, priority=priority)
    vm = SimpleNamespace(applet=caller, service=lambda kind: phone.toolkit)
    assert uicc_toolkit.is_another_applet_waiting.function(vm) is result
