"""Variants that show in the toolkit runtime and the Java Card."""

import pytest

from support.network import H, Network
from support.puppets import (
    CALL_CONTROL,
    DISPLAY,
    FULL_PROFILE,
    OK,
    TAKE_SERVICE,
    TAKE_TIMER,
    UNKNOWN,
    Phone,
    add_item,
    download,
    menu_selection,
    note,
    on,
    poll,
    send,
    set_event,
    when,
)
from uicctest.codec.hexstring import show
from uicctest.simulator.toolkit.triggering import Handler

UNRECOGNIZED, CALL_CONTROL_EVENT, MT_CALL, LOCATION_STATUS = -1, 9, 12, 15
TITLE = "09 55 49 43 43 20 54 45 53 54"  # UICC TEST
SERVICES = "53 65 72 76 69 63 65 73"


def start_up(phone, profile=FULL_PROFILE):
    phone.start(profile)
    return phone.answer_all()


def test_a_busy_card_serves_call_control_alone_until_it_has_its_response():
    phone = Phone("busy")
    phone.install(when(UNRECOGNIZED, send(DISPLAY)), when(MT_CALL, note(1)))
    phone.install(when(CALL_CONTROL_EVENT, note(2)))
    phone.envelope(UNKNOWN)
    phone.fetch()
    phone.log()
    assert phone.envelope(download(0)) == "93 00"
    assert phone.envelope(CALL_CONTROL) == OK
    assert show(phone.log()) == "02"
    phone.respond()
    phone.log()
    assert phone.envelope(download(0)) == OK
    assert show(phone.log()) == "01"


def test_a_command_from_a_nested_event_waits_its_turn():
    phone = Phone("queues-commands")
    phone.install(when(UNRECOGNIZED, send(DISPLAY), send(DISPLAY)), when(MT_CALL, send("02 00 82")))
    phone.envelope(UNKNOWN)
    phone.fetch()
    assert phone.envelope(download(0)) == OK
    phone.respond()
    assert phone.answer_all() == [DISPLAY, "02 00 82"]


def test_channel_events_are_listed_once_a_channel_is_open():
    phone = Phone("late-channel-events")
    phone.install(on(0, set_event(22)), when(UNRECOGNIZED, send("40 01 82")), channels=1)
    assert start_up(phone) == []
    phone.envelope(UNKNOWN)
    assert phone.answer_all("00 B8 02 81 00") == ["40 01 82", "05 00 82 99 01 09"]


def test_commands_at_start_up_keep_to_the_terminal_profile():
    phone = Phone("start-up-commands")
    polling, imei = "03 00 82 84 02 01 1E", "26 01 82"
    assert start_up(phone) == [polling, imei, "27 00 82 A4 01 08 A5 03 00 10 00"]
    assert start_up(phone, "01 00 00 40") == [imei]
    assert start_up(phone, "01") == []


def test_a_resident_has_a_menu_entry():
    phone = Phone("resident-menu")
    assert start_up(phone) == [f"25 00 82 85 {TITLE} 8F 09 80 {SERVICES}"]
    assert phone.envelope(menu_selection(0x80)) == OK


def test_a_resident_has_events_polling_and_a_timer():
    phone = Phone("resident-events")
    assert start_up(phone) == ["05 00 82 99 03 03 09 0A", "03 00 82 84 02 01 1E"]
    assert phone.envelope(download(3)) == OK
    phone.install(on(0, TAKE_TIMER), timers=1)
    assert show(phone.log()) == "02"


def test_the_title_comes_from_df_gsm():
    phone = Phone("sume-in-df-gsm", "resident-menu")
    assert start_up(phone) == [f"25 00 82 85 04 4D 65 6E 75 8F 09 80 {SERVICES}"]
    phone.send("00 20 00 0A 08" + " 35" * 8)
    phone.send("00 A4 08 0C 04 7F 10 6F 54")
    assert phone.send("00 D6 00 02 01 58") == OK
    phone.send("00 A4 08 0C 04 7F 20 6F 54")
    phone.send("00 D6 00 02 01 58")
    assert phone.answer_all() == [f"25 00 82 85 04 58 65 6E 75 8F 09 80 {SERVICES}"]


def test_command_numbers_rise():
    network = Network("rising-command-numbers", "resident-menu", profile=FULL_PROFILE)
    network.install("puppet_uicc", when(UNRECOGNIZED, send(DISPLAY), send(DISPLAY)))
    network.envelope(H(UNKNOWN))
    # The menu at start-up had the number 1.
    assert [command.objects[0].value[0] for command in network.answer_all()] == [2, 3]


def test_system_commands_in_another_coding():
    phone = Phone("other-system-coding")
    phone.install(
        on(0, add_item("A"), set_event(MT_CALL), set_event(LOCATION_STATUS)), menu=[(0, 1)]
    )
    assert start_up(phone) == ["05 00 82 19 02 03 00", f"25 00 82 05 {TITLE} 0F 02 01 41"]


def test_the_systems_poll_interval():
    phone = Phone("slow-polling")
    phone.install(on(0, poll(-1)))
    assert start_up(phone) == ["03 00 82 84 02 01 78"]


def test_timers_and_services_are_handed_out_from_the_top():
    phone = Phone("timers-from-the-top")
    phone.install(on(0, TAKE_TIMER, TAKE_TIMER, TAKE_SERVICE), timers=2, services=1)
    assert show(phone.log()) == "08 07 07"


@pytest.mark.parametrize("sim", [True, False])
def test_sim_toolkit_alone_may_lack_the_response_handler_before_send(sim):
    phone = Phone("late-response-handler")
    phone.install(when(UNRECOGNIZED, send(DISPLAY)), sim=sim)
    phone.envelope(UNKNOWN)
    (waiting,) = phone.toolkit._triggering.unfinished
    assert (Handler.PROACTIVE_RESPONSE in waiting.handlers) != sim
    phone.answer_all("04")
    assert show(phone.log()) == "04"


@pytest.mark.parametrize(
    ("variant", "sizes", "volatile"),
    [("small-handlers", (255, 252, 255), 256), ("large-handlers", (2048, 253, 512), 512)],
)
def test_the_sizes_of_the_handlers(variant, sizes, volatile):
    phone = Phone(variant)
    phone.install(when(UNRECOGNIZED, send(DISPLAY)))
    phone.envelope(UNKNOWN)
    (waiting,) = phone.toolkit._triggering.unfinished
    kinds = Handler.ENVELOPE, Handler.PROACTIVE, Handler.PROACTIVE_RESPONSE
    assert tuple(waiting.handler(kind).capacity for kind in kinds) == sizes
    assert len(phone.toolkit.volatile_array.data) == volatile


@pytest.mark.parametrize(
    ("variant", "method", "result"),
    [
        ("small-commit-buffer", "JCSystem.getMaxCommitCapacity()", 512),
        ("t1", "APDU.getProtocol()", 1),
    ],
)
def test_what_the_java_card_tells_an_applet(variant, method, result):
    vm = Phone(variant).card._parts.applications._vm
    assert vm.natives[f"javacard.framework.{method}"](vm) == result
