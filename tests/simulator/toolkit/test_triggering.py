"""Which applets an event triggers, in what order, and with which handlers."""

import pytest

from support import puppets as do
from support.puppets import CALL_CONTROL, DISPLAY, OK, UNKNOWN, H, download, failed, menu_selection
from uicctest.codec.apdu import Command
from uicctest.simulator.files import FULL_ACCESS
from uicctest.simulator.toolkit.errors import Reason
from uicctest.simulator.toolkit.events import Event

UNRECOGNIZED = Event.UNRECOGNIZED_ENVELOPE
TURN = Event.PROACTIVE_HANDLER_AVAILABLE
ENVELOPE, RESPONSE, PROACTIVE = 1, 2, 4 + 8


def test_priority_comes_first_then_the_newest_applet(phone):
    for number, priority in ((1, 2), (2, 1), (3, 2), (4, 0xFF)):
        phone.install(do.when(UNRECOGNIZED, do.note(number)), priority=priority)
    assert phone.envelope(UNKNOWN) == OK
    assert phone.log() == H("02 03 01 04")


def test_a_locked_applet_keeps_its_registration_but_is_not_triggered(phone):
    locked = phone.install(do.when(Event.CALL_CONTROL, do.note(1)))
    phone.lock(locked)
    phone.install(do.set_event(Event.CALL_CONTROL))
    phone.envelope(CALL_CONTROL)
    assert phone.log() == failed(Reason.EVENT_ALREADY_REGISTERED)
    phone.lock(locked, False)
    phone.envelope(CALL_CONTROL)
    assert phone.log() == H("01")


def test_the_next_applet_waits_for_the_session_of_the_one_before(phone):
    phone.install(do.when(UNRECOGNIZED, do.send(DISPLAY), do.note(0xA1)), priority=1)
    phone.install(do.when(UNRECOGNIZED, do.HANDLERS, do.note(0xA2)), priority=2)
    assert phone.envelope(UNKNOWN) == "91 0B"
    assert phone.log() == b""
    assert phone.answer_all(result="11") == [DISPLAY]
    assert phone.log() == bytes((0x11, 0xA1, ENVELOPE + PROACTIVE, 0xA2))


@pytest.mark.parametrize(
    ("event", "apdu", "handlers"),
    [
        (UNRECOGNIZED, do.envelope(UNKNOWN), ENVELOPE + RESPONSE + PROACTIVE),
        (Event.CALL_CONTROL, do.envelope(CALL_CONTROL), ENVELOPE + RESPONSE + PROACTIVE),
        (Event.MO_SHORT_MESSAGE_CONTROL, do.envelope("D5 00"), ENVELOPE + RESPONSE + PROACTIVE),
        (Event.USER_ACTIVITY, do.envelope(download(4)), ENVELOPE + PROACTIVE),
        (Event.IWLAN_ACCESS_STATUS, do.envelope(download(0x11)), ENVELOPE + PROACTIVE),
        (Event.TERMINAL_APPLICATIONS, do.envelope("DC 00"), ENVELOPE + PROACTIVE),
        (Event.POLL_INTERVAL_NEGOTIATION, do.envelope(download(0x1C, "84 02 01 10")), ENVELOPE),
        (Event.PROFILE_DOWNLOAD, "80 10 00 00 01 01", PROACTIVE),
        (Event.TERMINAL_CAPABILITY, "80 AA 00 00 04 A9 02 81 00", PROACTIVE),
    ],
)
def test_each_event_brings_its_handlers(phone, event, apdu, handlers):
    phone.install(do.when(event, do.HANDLERS))
    assert phone.send(apdu) == OK
    assert phone.log() == bytes((handlers,))


def test_no_handler_is_available_during_installation(phone):
    phone.install(do.HANDLERS)
    assert phone.log() == H("00")


def test_nothing_can_be_sent_before_the_terminal_profile(phone):
    phone.install(do.when(UNRECOGNIZED, do.HANDLERS, do.check(0)))
    phone.card.reset()
    phone.envelope(UNKNOWN)
    assert phone.log() == H("03") + failed(Reason.TERMINAL_PROFILE_NOT_AVAILABLE)


def test_an_applet_reads_the_terminal_profile(phone):
    checks = (do.check(index) for index in (0, 1, 15, 200, -1))
    phone.install(do.when(Event.PROFILE_DOWNLOAD, *checks))
    phone.start("01 80")
    assert phone.log() == H("01 00 01 00") + failed(Reason.BAD_INPUT_PARAMETER)


def test_the_first_command_is_reported_once_and_before_its_own_event(phone):
    first = do.when(Event.FIRST_COMMAND, do.HANDLERS)
    phone.install(first, priority=9)
    phone.install(do.when(Event.PROFILE_DOWNLOAD, do.note(0xA1)), priority=1)
    phone.start()
    phone.envelope(UNKNOWN)
    assert phone.log() == H("00 A1")


def test_an_applet_that_waits_is_entered_again_with_other_handlers(phone):
    phone.install(
        do.when(UNRECOGNIZED, do.send(DISPLAY), do.COPY_ENVELOPE),
        do.when(Event.CALL_CONTROL, do.HANDLERS, do.post("01 00")),
    )
    assert phone.envelope(UNKNOWN) == "91 0B"
    assert phone.envelope(CALL_CONTROL) == "01 00 91 0B"
    assert phone.answer_all() == [DISPLAY]
    assert phone.log() == H("03 00  01 82 02 82 81")


def test_an_applet_that_waits_cannot_be_deleted_until_a_reset(phone):
    applet = phone.install(do.when(UNRECOGNIZED, do.send(DISPLAY)))
    phone.envelope(UNKNOWN)
    assert phone.delete(applet) == 0x6985
    assert phone.start() == OK
    assert phone.delete(applet) == 0x9000


@pytest.mark.parametrize(
    ("event", "envelope", "step", "answer"),
    [
        (UNRECOGNIZED, UNKNOWN, do.post("AB"), "61 01"),
        (UNRECOGNIZED, UNKNOWN, do.refuse("AB"), "62 00"),
        (Event.CALL_CONTROL, CALL_CONTROL, do.refuse("AB"), "61 01"),
    ],
)
def test_what_is_posted_answers_the_envelope_once(phone, event, envelope, step, answer):
    phone.install(do.when(event, step, do.post("CD")))
    assert phone.raw(do.envelope(envelope)) == answer
    assert phone.raw("00 C0 00 00 01") == "AB 90 00"
    assert phone.log() == failed(Reason.HANDLER_NOT_AVAILABLE)


@pytest.mark.parametrize(
    ("statuses", "answer"), [(["93 00"], "93 00"), (["6F 01"], OK), (["93 00", "93 00"], OK)]
)
def test_only_a_lone_applets_busy_reaches_the_terminal(phone, statuses, answer):
    for status in statuses:
        phone.install(do.when(UNRECOGNIZED, do.note(1), do.throw(status)))
    assert phone.envelope(UNKNOWN) == answer
    assert phone.log() == H("01") * len(statuses)


def test_an_endless_applet_is_stopped_and_the_next_one_runs(phone):
    phone.install(do.when(UNRECOGNIZED, do.SPIN), priority=1)
    phone.install(do.when(UNRECOGNIZED, do.note(2)), priority=2)
    assert phone.envelope(UNKNOWN) == OK
    assert phone.log() == H("02")


def test_a_menu_selection_goes_to_the_items_applet_and_help_only_where_offered(phone):
    select, ask = Event.MENU_SELECTION, Event.MENU_SELECTION_HELP_REQUEST
    phone.install(
        do.add_item("A"), do.on(select, do.note(1)), do.on(ask, do.note(2)), menu=[(0, 1)]
    )
    phone.install(
        do.add_item("?"), do.on(select, do.note(3)), do.on(ask, do.note(4)), menu=[(0, 2)]
    )
    phone.log()
    for item, wants_help in ((2, False), (1, False), (1, True), (2, True), (3, False)):
        assert phone.envelope(menu_selection(item, wants_help)) == OK
    assert phone.log() == H("03 01 04")


def test_a_timer_expires_for_its_owner_alone(phone):
    for number in (0xA1, 0xA2):
        phone.install(do.TAKE_TIMER, do.on(Event.TIMER_EXPIRATION, do.note(number)), timers=1)
    for timer in (2, 3, 1):
        phone.envelope(f"D7 07 82 02 82 81 A4 01 {timer:02X}")
    assert phone.log() == H("01 02 A2 A1")


def test_applets_of_one_priority_take_turns_at_the_proactive_handler(phone):
    for number, priority in ((0xA1, 1), (0xA2, 1), (0xA3, 2)):
        again = do.on(TURN, do.note(number), do.set_event(TURN), do.send(DISPLAY))
        phone.install(do.when(UNRECOGNIZED, do.set_event(TURN)), again, priority=priority)
    phone.envelope(UNKNOWN)
    for _ in range(3):
        phone.fetch()
        phone.respond()
    assert phone.log() == H("A2 00 A1 00 A2 00 A1")


def test_an_applet_that_always_asks_for_another_turn_does_not_hang_the_card(phone):
    phone.install(do.when(TURN, do.set_event(TURN)))
    assert phone.envelope(UNKNOWN) == OK


def test_a_turn_waits_for_the_next_session(phone):
    phone.card.reset()
    phone.install(do.when(TURN, do.note(1)))
    assert phone.log() == b""
    phone.start()
    phone.start()
    assert phone.log() == H("01")


@pytest.mark.parametrize("watched", ["3F 00 7F 10 6F 54", "3F 00 7F 10"])
def test_an_update_by_the_terminal_is_described_to_the_files_watchers(phone, watched):
    phone.install(do.watch(watched), do.on(Event.EXTERNAL_FILE_UPDATE, do.COPY_ENVELOPE))
    phone.install(do.watch("3F 00"), do.on(Event.EXTERNAL_FILE_UPDATE, do.note(0xA2)))
    phone.send(do.VERIFY_ADM1)
    phone.send("00 A4 08 0C 04 7F 10 6F 54")
    assert phone.send("00 D6 00 02 03 41 42 43") == OK
    assert phone.log() == H("D8  82 02 82 81  92 07 01 3F 00 7F 10 6F 54  BB 04 00 02 00 03")


def test_remote_updates_are_reported_together_and_only_to_their_own_event(phone):
    title = "3F 00 7F 10 6F 54"
    phone.install(do.watch(title), do.on(Event.EXTERNAL_FILE_UPDATE, do.note(0xA1)))
    phone.install(do.watch_remotely(title), do.on(Event.REMOTE_FILE_UPDATE, do.COPY_ENVELOPE))
    context = phone.card._parts.files.remote_context(FULL_ACCESS)
    for apdu in ("00 A4 08 0C 04 7F 10 6F 54", "00 D6 00 02 01 41", "00 D6 00 04 02 42 43"):
        context.execute(Command.parse(H(apdu)))
    phone.status()
    updates = "BB 04 00 02 00 01  BB 04 00 04 00 02"
    assert phone.log() == H(f"D8  82 02 83 81  92 0D 02 {title} {title}  {updates}")


def test_the_end_of_an_application_session_names_the_application(phone):
    usim = "A0 00 00 00 09 00 05 FF FF FF FF 89 E0 00 00 02"
    phone.install(do.when(Event.APPLICATION_DESELECT, do.HANDLERS, do.COPY_ENVELOPE))
    phone.send("00 A4 04 0C 10" + usim)
    assert phone.send("00 A4 04 4C 10" + usim) == OK
    assert phone.log() == H("01 D8 AF 10" + usim)


@pytest.mark.parametrize(
    ("apdu", "status"),
    [
        ("80 C2 00 00 03 D3 05 00", "6A 80"),
        ("80 C2 00 01 02 01 00", "6B 00"),
        ("80 14 00 00 03 83 01 00", "69 85"),
        (do.envelope(download(0x7E)), OK),
    ],
)
def test_a_bad_toolkit_command_triggers_nothing(phone, apdu, status):
    phone.install(do.when(UNRECOGNIZED, do.note(1)))
    assert phone.send(apdu) == status
    assert phone.log() == b""


@pytest.mark.parametrize(
    ("cla", "then", "answer"),
    [("80", b"", "62 00"), ("80", do.send(DISPLAY), "91 0B"), ("A0", b"", OK)],
)
def test_a_refusal_without_data_shows_only_where_a_status_is_free_for_it(phone, cla, then, answer):
    phone.install(do.when(UNRECOGNIZED, do.refuse(""), then))
    assert phone.raw(do.envelope(UNKNOWN, cla)) == answer
