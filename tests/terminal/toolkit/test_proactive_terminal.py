"""The terminal's side of proactive sessions, and the card sessions around them."""

import pytest

from support.cards import ScriptedCard
from support.proactive import announce, command, fetch
from uicctest.codec.apdu import Command
from uicctest.codec.cat import TerminalResponse
from uicctest.codec.hexstring import parse, show
from uicctest.errors import CardFault, UsageError
from uicctest.terminal.journal import Journal
from uicctest.terminal.link import Link
from uicctest.terminal.session import Application, CardSession
from uicctest.terminal.toolkit.proactive import MAX_COMMANDS, ProactiveTerminal

OK = "90 00"
DISPLAY = command("21 00", "8D 02 04 41", "02")
MENU = command("25 00", "85 00 8F 02 01 41 8F 02 02 42")
START = ["00 A4 04 0C 05 A0 00 00 00 87 -> 90 00", "80 10 00 00 1F ... -> 90 00"]


def terminal_on(*answers):
    return ProactiveTerminal(Link(ScriptedCard(*answers), Journal()))


def polled(*commands, then=()):
    """Return a terminal whose STATUS has made the card announce the first of `commands`."""
    steps = [step for each in commands for step in (announce(each), fetch(each))]
    terminal = terminal_on(*steps, *then or [OK])
    terminal.send_status()
    return terminal


def session_on(*answers):
    return CardSession(terminal_on(*answers), lambda: parse("A0 00 00 00 87"))


def test_all_commands_are_answered_and_the_stimulus_keeps_its_status():
    terminal = polled(DISPLAY, MENU)
    assert [each.name for each in terminal.answer_all()] == ["DISPLAY TEXT", "SET UP MENU"]
    assert (terminal.in_session, terminal.menu) == (False, [b"\1A", b"\2B"])
    assert show(terminal.link.last.status) == announce(DISPLAY)


def test_a_menu_that_the_phone_refuses_is_not_set_up():
    terminal = polled(MENU)
    terminal.respond(TerminalResponse.to(terminal.fetch(), result=0x30))
    assert terminal.menu == []


def test_91_00_announces_256_bytes():
    longest = command("21 00", "8D 81 F1 04 41*240")
    terminal = terminal_on("91 00", f"80 12 00 00 00 -> {show(longest)} {OK}")
    terminal.send_status()
    assert len(bytes(terminal.fetch())) == 256


def test_a_session_is_followed_whoever_sends_its_apdus():
    terminal = polled(DISPLAY)
    terminal.link.send_raw(bytes((0x80, 0x12, 0, 0, len(DISPLAY))))
    assert (terminal.is_waiting, terminal.unanswered.name) == (False, "DISPLAY TEXT")
    terminal.link.send_raw(parse("80 14 00 00 01 FF"))
    assert not terminal.in_session


def test_open_channels_are_followed_until_they_close_or_the_card_is_reset():
    opening = command("40 01")
    terminal = polled(opening, opening, command("41 00", "", "21"))
    terminal.answer_all()
    assert terminal.open_channels == [2]
    terminal.link.reset()
    assert terminal.open_channels == []


def test_a_server_channel_that_goes_back_to_listening_stays_open():
    server, to_listen = command("40 00", "3C 03 03 00 50"), command("41 01", "", "21")  # 8.6
    kept, closed = polled(server, to_listen), polled(command("40 01"), to_listen)
    kept.answer_all()
    closed.answer_all()
    assert (kept.open_channels, closed.open_channels) == ([1], [])


def test_automatic_answers_come_before_the_next_command():
    terminal = polled(DISPLAY, then=[OK, OK])
    terminal.is_automatic = True
    terminal.link.send(Command(0x00, 0xB0))
    assert [apdu[3:5] for apdu in terminal.link.card.sent] == ["F2", "12", "14", "B0"]


def test_a_responder_answers_in_place_of_the_handset():
    terminal = polled(DISPLAY)
    terminal.responders += [lambda _: None, lambda asked: TerminalResponse.to(asked, result=0x12)]
    terminal.answer_all()
    assert terminal.link.card.sent[-1].endswith("83 01 12")


@pytest.mark.parametrize(
    ("answers", "message"),
    [
        ([OK], "The card has announced no proactive command. The last status word was 90 00"),
        (["91 07", "6F 00"], "FETCH was refused with 6F 00"),
        (
            ["91 07", f"D0 00 {OK}"],
            "announced a proactive command of 7 bytes, but FETCH returned 2",
        ),
        (["91 02", f"D1 00 {OK}"], "FETCH returned no valid command: a proactive command starts"),
        (["91 08", f"D0 81 05 81 03 01 21 00 {OK}"], "FETCH returned no valid command: .*length"),
    ],
)
def test_a_faulty_fetch_is_the_cards_fault(answers, message):
    terminal = terminal_on(*answers)
    terminal.send_status()
    with pytest.raises(CardFault, match=message):
        terminal.fetch()


def test_a_refused_response_and_an_endless_session_fail():
    with pytest.raises(CardFault, match="TERMINAL RESPONSE to DISPLAY TEXT was refused with 6F 00"):
        polled(DISPLAY, then=["6F 00"]).answer_all()
    with pytest.raises(CardFault, match="not ended after 200 commands; the last was DISPLAY TEXT"):
        polled(*[DISPLAY] * (MAX_COMMANDS + 1)).answer_all()


def test_a_response_needs_a_command():
    with pytest.raises(UsageError, match="No proactive command has been fetched"):
        terminal_on().respond()


@pytest.mark.parametrize(
    ("application", "answers", "message"),
    [
        ("USIM", ["6A 82"], "SELECT of the USIM was refused with 6A 82.*Check the profile's AID"),
        ("SIM", ["6E 00"], "SELECT of DF_GSM was refused with 6E 00.*Is there a GSM application"),
        ("NONE", ["6D 00"], "TERMINAL PROFILE was refused with 6D 00"),
    ],
)
def test_a_session_that_cannot_start_names_the_step(application, answers, message):
    session = session_on(*answers)
    session.kind = session.kind.with_application(Application[application])
    with pytest.raises(CardFault, match=message):
        session.start()


@pytest.mark.parametrize(
    ("disturb", "answers", "resets"),
    [
        (lambda session: None, [], 1),
        (lambda session: session.select(bytes(5), channel=1), [OK], 1),
        (lambda session: session.select(bytes(5)), [OK, *START], 2),
        (lambda session: session.terminal.send_profile(b"\1"), [OK, *START], 2),
        (lambda session: session.terminal.send_status(), ["91 02", "6F 00", *START], 2),
    ],
)
def test_a_session_is_restarted_only_when_it_is_no_longer_fit(disturb, answers, resets):
    session = session_on(*START, *answers)
    session.start()
    disturb(session)
    session.make_usable()
    assert (session.link.card.resets, session.link.card.steps) == (resets, [])


def test_logical_channels_are_followed():
    session = session_on("00 70 00 00 01 -> 02 90 00", "00 70 80 02 00 -> 90 00", OK)
    assert (session.open_channel(), session.logical_channels) == (2, {2})
    session.close_channel(2)
    assert session.logical_channels == set()
    with pytest.raises(CardFault, match="MANAGE CHANNEL returned 0 bytes, not a number"):
        session.open_channel()
