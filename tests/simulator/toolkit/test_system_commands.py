"""SET UP MENU, SET UP EVENT LIST and polling, as the runtime sends them by itself."""

import pytest

from support import puppets as do
from support.puppets import DISPLAY, FULL_PROFILE, OK, UNKNOWN, VERIFY_ADM1, H, download
from uicctest.codec.cat import Tag
from uicctest.simulator.toolkit.events import Event
from uicctest.simulator.toolkit.menu import set_up_menu
from uicctest.simulator.toolkit.registry import MenuItem

UNRECOGNIZED = Event.UNRECOGNIZED_ENVELOPE
TITLE = "85 09 55 49 43 43 20 54 45 53 54"


def test_a_session_starts_with_the_menu_the_event_list_and_the_poll_interval(phone):
    events = do.set_event(Event.LOCATION_STATUS), do.set_event(Event.MT_CALL)
    phone.install(do.add_item("?"), *events, do.poll(20), menu=[(0, 1)])
    assert phone.start("01") == OK
    phone.start(FULL_PROFILE)
    assert phone.answer_all() == [
        f"25 80 82 {TITLE} 8F 02 01 3F",
        "05 00 82 99 02 00 03",
        "03 00 82 84 02 01 14",
    ]


def test_a_card_without_applets_has_nothing_to_say(phone):
    assert phone.start(FULL_PROFILE) == OK


def test_changes_follow_the_applets_own_session(phone):
    setup = do.add_item("A"), do.set_event(Event.MT_CALL), do.poll(20)
    undo = do.disable_item(1), do.clear_event(Event.MT_CALL), do.poll(0), do.send(DISPLAY)
    phone.install(*setup, do.when(UNRECOGNIZED, *undo), menu=[(0, 1)])
    phone.start(FULL_PROFILE)
    phone.answer_all()
    phone.envelope(UNKNOWN)
    assert phone.answer_all() == [DISPLAY, f"25 00 82 {TITLE} 8F 00", "05 00 82 99 00", "04 00 82"]


def test_a_position_pushes_later_entries_down_and_locked_ones_keep_their_place(phone):
    phone.install(do.add_item("A"), do.add_item("B"), menu=[(1, 1), (9, 2)])
    locked = phone.install(do.add_item("C"), menu=[(1, 3)])
    phone.lock(locked)
    phone.install(do.add_item("D"), do.add_item("E"), menu=[(3, 4), (0, 5)])
    phone.start(FULL_PROFILE)
    later = "8F 02 01 41 8F 02 04 44 8F 02 02 42 8F 02 05 45"
    assert phone.answer_all() == [f"25 00 82 {TITLE} {later}"]
    phone.lock(locked, False)
    phone.status()
    assert phone.answer_all() == [f"25 00 82 {TITLE} 8F 02 03 43 {later}"]
    assert phone.toolkit.menu_entries(locked) == [(1, 3, True)]


def test_a_new_title_is_sent_at_once(phone):
    phone.install(do.add_item("A"), menu=[(0, 1)])
    phone.start(FULL_PROFILE)
    phone.answer_all()
    phone.send(VERIFY_ADM1)
    phone.send("00 A4 08 0C 04 7F 10 6F 54")
    phone.send("00 D6 00 00 0B 85 01 54 50 04 00 00 13 90 FF FF")
    assert phone.answer_all() == ["25 00 82 85 01 54 8F 02 01 41 50 04 00 00 13 90"]


@pytest.mark.parametrize(
    ("second", "tag", "value"),
    [
        (MenuItem(b"B"), Tag.ITEM_ICON_IDENTIFIER_LIST, None),
        (MenuItem(b"B", icon=6, icon_qualifier=1), Tag.ITEM_ICON_IDENTIFIER_LIST, "01 05 06"),
        (MenuItem(b"B"), Tag.ITEMS_NEXT_ACTION_INDICATOR, None),
        (MenuItem(b"B", next_action=0x24), Tag.ITEMS_NEXT_ACTION_INDICATOR, "00 24"),
        (MenuItem(b"B"), Tag.ITEM_TEXT_ATTRIBUTE_LIST, None),
        (
            MenuItem(b"B", text_attribute=H("00011390")),
            Tag.ITEM_TEXT_ATTRIBUTE_LIST,
            "0000039000011390",
        ),
    ],
)
def test_icons_need_every_item_and_the_other_lists_need_one(second, tag, value):
    command = set_up_menu({1: MenuItem(b"A", icon=5), 2: second}, H(TITLE))
    assert command.find(tag) == (value and H(value))


def test_a_menu_too_long_for_one_command_loses_its_last_items(caplog):
    command = set_up_menu({number: MenuItem(bytes(100)) for number in (1, 2, 3)}, H(TITLE))
    assert [item[0] for item in command.find_all(Tag.ITEM)] == [1, 2]
    assert "no room for menu entry 03" in caplog.text


@pytest.mark.parametrize(
    ("requests", "duration"),
    [([-1], "01 1E"), ([600, 255], "01 FF"), ([-1, 600], "00 0A"), ([15300], "00 FF")],
)
def test_the_shortest_request_sets_the_poll_interval(phone, requests, duration):
    for seconds in requests:
        phone.install(do.poll(seconds))
    phone.start(FULL_PROFILE)
    assert phone.answer_all() == [f"03 00 82 84 02 {duration}"]


def test_an_applet_learns_the_interval_that_the_terminal_chose(phone):
    phone.install(
        do.GET_POLL, do.poll(15301), do.poll(20), do.on(Event.STATUS_COMMAND, do.GET_POLL)
    )
    phone.start(FULL_PROFILE)
    phone.answer_all("00 84 02 00 01")
    assert phone.status() == OK
    assert phone.log() == H("00 00 EE 05 00 3C")


@pytest.mark.parametrize(
    ("request_", "answer", "interval"),
    [(10, "91 01 02 84 02 01 0A 90 00", "00 0A"), (200, OK, "00 28")],
)
def test_a_proposed_interval_can_only_be_shortened(phone, request_, answer, interval):
    negotiate = do.when(Event.POLL_INTERVAL_NEGOTIATION, do.poll(request_))
    phone.install(do.poll(100), negotiate, do.on(Event.STATUS_COMMAND, do.GET_POLL))
    phone.start(FULL_PROFILE)
    phone.answer_all()
    assert phone.envelope(download(0x1C, "84 02 01 28")) == answer
    phone.status()
    assert phone.log() == H(interval)
