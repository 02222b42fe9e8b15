"""Registration, and the resources that applets share."""

import pytest

from support import puppets as do
from support.puppets import DISPLAY, OK, UNKNOWN, H, download, failed
from uicctest.simulator.errors import Refusal
from uicctest.simulator.toolkit.errors import Reason
from uicctest.simulator.toolkit.events import Event

UNRECOGNIZED = Event.UNRECOGNIZED_ENVELOPE
OPEN, CLOSE_1 = "40 01 82", "41 00 21"
OPENED = "00 B8 02 81 00"
DATA_ON_1 = download(9, "B8 02 81 00")


@pytest.mark.parametrize(
    ("event", "reason"),
    [
        (0, Reason.EVENT_NOT_SUPPORTED),
        (129, Reason.EVENT_NOT_SUPPORTED),
        (Event.MENU_SELECTION, Reason.EVENT_NOT_ALLOWED),
        (Event.STATUS_COMMAND, Reason.EVENT_NOT_ALLOWED),
        (Event.LOCAL_CONNECTION, Reason.EVENT_NOT_ALLOWED),
        (Event.REMOTE_FILE_UPDATE, Reason.EVENT_NOT_ALLOWED),
        (Event.FORMATTED_USSD, Reason.TAR_NOT_DEFINED),
    ],
)
def test_an_event_that_cannot_be_set_says_why(phone, event, reason):
    phone.install(do.set_event(event), do.is_set(event))
    assert phone.log() == failed(reason) + H("00")


def test_a_cleared_event_triggers_no_more(phone):
    phone.install(do.when(UNRECOGNIZED, do.clear_event(UNRECOGNIZED), do.is_set(UNRECOGNIZED)))
    phone.envelope(UNKNOWN)
    phone.envelope(UNKNOWN)
    assert phone.log() == H("00")


@pytest.mark.parametrize(("command", "sent"), [(DISPLAY, "00"), (CLOSE_1, "EE 0F")])
def test_sending_aborts_a_transaction_and_its_registrations(phone, command, sent):
    event = Event.USER_ACTIVITY
    steps = do.BEGIN, do.set_event(event), do.send(command), do.is_set(event)
    phone.install(do.when(UNRECOGNIZED, *steps))
    phone.envelope(UNKNOWN)
    phone.answer_all()
    assert phone.log() == H(sent + "00")


@pytest.mark.parametrize(
    "parameters",
    [{"timers": 9}, {"channels": 8}, {"services": 9}, {"menu": [(0, 0x80)]}, {"menu": [(0, 5)]}],
)
def test_installation_refuses_resources_that_the_card_lacks(phone, parameters):
    phone.install(menu=[(0, 5)])
    with pytest.raises(Refusal, match="6A 80"):
        phone.install(**parameters)


def test_timers_are_limited_for_each_applet_and_for_the_card(phone):
    first = phone.install(do.TAKE_TIMER * 8, timers=7)
    phone.install(do.TAKE_TIMER * 2, timers=8)
    none = failed(Reason.NO_TIMER_AVAILABLE)
    assert phone.log() == H("01 02 03 04 05 06 07") + none + H("08") + none
    phone.delete(first)
    phone.install(do.TAKE_TIMER, timers=1)
    assert phone.log() == H("01")


def test_menu_entries_are_limited_in_number_and_length(phone):
    items = do.add_item("x" * 11), do.add_item("A"), do.add_item("B"), do.add_item("C")
    phone.install(*items, menu=[(0, 0), (0, 7)])
    too_long, too_many = failed(Reason.ALLOWED_LENGTH_EXCEEDED), failed(Reason.REGISTRY_ERROR)
    assert phone.log() == too_long + H("80 07") + too_many


@pytest.mark.parametrize(
    "command",
    [
        *(f"{kind} 00 82" for kind in ("25", "05", "03", "04", "79")),
        "27 00 82 A4 01 02",
        "47 00 82 C1 03 00 01 00",
        OPEN,
        CLOSE_1,
        "42 00 21",
        "43 00 21",
    ],
)
def test_system_commands_and_the_resources_of_others_are_out_of_reach(phone, command):
    resources = do.TAKE_TIMER + do.TAKE_SERVICE
    phone.install(resources, do.when(UNRECOGNIZED, do.send(command)), timers=1, services=1)
    assert phone.envelope(UNKNOWN) == OK
    assert phone.log() == H("01 00") + failed(Reason.COMMAND_NOT_ALLOWED)


def install_channel_user(phone, opening=OPEN, closing=CLOSE_1):
    phone.install(
        do.when(UNRECOGNIZED, do.send(opening)),
        do.when(Event.USER_ACTIVITY, do.send(closing)),
        do.when(Event.DATA_AVAILABLE, do.note(0xDA)),
        channels=1,
    )


@pytest.mark.parametrize(("result", "log"), [(OPENED, "00 DA"), ("3A B8 02 81 00", "3A")])
def test_only_a_channel_that_opened_brings_events(phone, result, log):
    install_channel_user(phone)
    phone.envelope(UNKNOWN)
    phone.answer_all(result)
    phone.envelope(DATA_ON_1)
    phone.envelope(download(9, "B8 02 82 00"))
    assert phone.log() == H(log)


@pytest.mark.parametrize(
    ("opening", "closing", "result", "log"),
    [
        (OPEN, CLOSE_1, "00", "00 00"),
        (OPEN, CLOSE_1, "20", "00 20 DA"),
        (OPEN + "BC 03 03 00 50", "41 01 21", "00", "00 00 DA"),
    ],
    ids=["closed", "close refused", "server back to listening"],
)
def test_a_channel_is_held_until_it_closes(phone, opening, closing, result, log):
    install_channel_user(phone, opening, closing)
    phone.envelope(UNKNOWN)
    phone.answer_all(OPENED)
    phone.envelope(download(4))
    phone.answer_all(result)
    phone.envelope(DATA_ON_1)
    assert phone.log() == H(log)


def test_a_reset_closes_every_channel(phone):
    install_channel_user(phone)
    phone.envelope(UNKNOWN)
    phone.answer_all(OPENED)
    phone.start()
    phone.envelope(DATA_ON_1)
    assert phone.log() == H("00")


def test_a_service_brings_events_once_it_is_declared(phone):
    record = "C1 03 00 00 00"
    declare = do.when(UNRECOGNIZED, do.send("47 00 82" + record))
    phone.install(
        do.TAKE_SERVICE, declare, do.on(Event.LOCAL_CONNECTION, do.note(0x5E)), services=1
    )
    phone.envelope(download(0x0D, record))
    phone.envelope(UNKNOWN)
    phone.answer_all()
    phone.envelope(download(0x0D, record))
    assert phone.log() == H("00 00 5E")


def test_a_part_of_the_card_can_use_a_channel(phone):
    heard = []
    phone.start(do.FULL_PROFILE)
    phone.toolkit.channels.adopt(1, lambda event, envelope: heard.append(event))
    phone.envelope(DATA_ON_1)
    assert heard == [Event.DATA_AVAILABLE]
    assert phone.answer_all() == ["05 00 82 99 02 09 0A"]


@pytest.mark.parametrize(("capacity", "log"), [(3, "00 05"), (2, "EE 01"), (-1, "EE 01")])
def test_a_built_handler_has_the_capacity_asked_for(phone, capacity, log):
    phone.install(do.build(capacity))
    assert phone.log() == H(log)
