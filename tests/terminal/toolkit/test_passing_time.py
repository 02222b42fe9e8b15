"""Time passes: timers expire in order and the phone polls (TS 102 223 6.4.21 and 7.4)."""

from datetime import timedelta

import pytest

from support.javacard import APPLETS
from support.proactive import command
from support.suites import run_suite
from uicctest.codec.apdu import Ins
from uicctest.codec.hexstring import parse, show
from uicctest.errors import CardFault, CommandRefused, UsageError
from uicctest.terminal.journal import Journal
from uicctest.terminal.link import Link
from uicctest.terminal.toolkit.proactive import ProactiveTerminal

DISPLAY = command("21 00", "8D 01 04")


class Card:
    """It notes the second of each poll and expiration, and issues the commands in `queue`."""

    def __init__(self):
        self.queue, self.seen, self.responses, self.refusals = [], [], [], []
        self.on_expiration, self.is_asking = [], False
        self.phone = ProactiveTerminal(Link(self, Journal()))
        self.phone.send_profile()

    def reset(self):
        return b"\x3b\x00"

    def close(self):
        pass

    def transmit(self, apdu):
        second = self.phone.clock.now.total_seconds()
        if apdu[1] == Ins.FETCH:
            self.is_asking = True
            return self.queue.pop(0) + b"\x90\x00"
        if apdu[1] == Ins.TERMINAL_RESPONSE:
            self.is_asking = False
            self.responses.append(show(apdu[14:]))
        elif apdu[1] == Ins.STATUS:
            self.seen.append((second, "poll"))
        elif apdu[1] == Ins.ENVELOPE:
            assert apdu[5:13] == parse("D7 0C 82 02 82 81 A4 01")
            self.seen.append((second, f"{apdu[13]}: {show(apdu[16:])}"))
            if self.refusals:
                return parse(self.refusals.pop(0))
            self.queue += self.on_expiration
        is_due = self.queue and not self.is_asking
        return bytes((0x91, len(self.queue[0]))) if is_due else b"\x90\x00"

    def asks(self, *commands):
        """Return the last response, from its result on."""
        self.queue += commands
        self.phone.send_profile()
        self.phone.answer_all()
        return self.responses[-1]

    def passes(self, seconds, polls=False):
        self.phone.let_time_pass(timedelta(seconds=seconds), polls)
        return self.seen


def start(timer, value):
    return command("27 00", f"A4 01 {timer:02X} A5 03 {value}")


@pytest.fixture
def card():
    return Card()


def test_timers_expire_in_order_once_and_not_early(card):
    card.asks(start(1, "00 10 00"), start(3, "00 00 02"), start(2, "00 00 02"))
    assert card.passes(19.9) == []
    assert card.passes(0.1) == [(20, "3: 00 00 02"), (20, "2: 00 00 02")]
    assert card.passes(3600)[2:] == [(60, "1: 00 10 00")]


def test_a_timer_is_read_restarted_and_deactivated(card):
    read, stop = command("27 02", "A4 01 01"), command("27 01", "A4 01 01")
    card.asks(start(1, "00 50 00"))
    card.passes(61)
    assert card.asks(read) == "83 01 00 A4 01 01 A5 03 00 30 95"
    card.asks(start(1, "10 00 00"))
    card.passes(600)
    assert card.asks(stop) == "83 01 00 A4 01 01 A5 03 00 05 00"
    assert (card.passes(86400), card.asks(stop)) == ([], "83 01 24 A4 01 01")


@pytest.mark.parametrize(
    "end",
    [
        lambda card: card.phone.link.reset(),
        lambda card: card.asks(command("01 09")),
        lambda card: card.phone.send_envelope(card.phone.clock.expiration(b"\x01")),
    ],
    ids=["reset", "profile change", "expired by the test"],
)
def test_a_timer_ends_otherwise(card, end):
    card.asks(start(1, "00 00 10"))
    end(card)
    card.seen.clear()
    assert card.passes(10) == []


def test_the_date_moves_with_the_clock(card):
    assert card.asks(command("26 03")) == "83 01 00 A6 07 02 10 10 21 00 00 00"
    card.passes(59 * 86400 + 3661)
    assert card.asks(command("26 03")) == "83 01 00 A6 07 02 20 92 31 10 10 00"  # a leap day


def test_the_phone_polls_as_the_card_has_asked(card):
    card.asks(start(1, "00 00 54"))
    assert card.passes(60, True) == [(30, "poll"), (45, "1: 00 00 54"), (60, "poll")]
    card.asks(command("03 00", "84 02 00 02"))
    assert card.passes(250, True)[3:] == [(180, "poll"), (300, "poll")]
    card.asks(command("04 00"))
    assert card.passes(1000, True)[5:] == []
    card.phone.link.reset()
    assert card.passes(1000, True)[5:] == []  # no toolkit without a terminal profile


def test_time_stops_for_a_command_and_goes_on_after_its_session(card):
    card.asks(start(1, "00 00 01"), start(2, "00 00 02"))
    card.on_expiration = [DISPLAY]
    assert (len(card.passes(100)), card.phone.is_waiting) == (1, True)
    card.phone.fetch()
    assert (card.phone.respond().sw, card.phone.link.last.sw) == (0x9000, 0x9000)
    assert (card.seen[1:], card.phone.is_waiting) == ([(20, "2: 00 00 02")], True)
    card.phone.answer_all()
    assert card.phone.clock.now.total_seconds() == 100


def test_a_timer_that_restarts_itself_is_no_endless_session(card):
    card.asks(start(1, "00 00 10"))
    card.on_expiration, card.phone.is_automatic = [start(1, "00 00 10")], True
    assert len(card.passes(250)) == len(card.phone.answered) == 250


def test_a_busy_card_is_asked_again_and_told_the_true_time(card):
    card.asks(start(1, "00 00 50"))
    card.refusals = ["93 00"] * 2
    assert card.passes(100) == [(5, "1: 00 00 50"), (6, "1: 00 00 60"), (7, "1: 00 00 70")]


def test_a_timer_that_expires_while_the_user_thinks_is_repeated_after_the_session(card):
    card.asks(start(1, "00 00 50"))
    card.queue, card.refusals = [DISPLAY], ["93 00"]
    card.phone.send_profile()
    card.phone.fetch()
    assert card.passes(40) == [(5, "1: 00 00 50")]
    card.phone.respond()
    assert card.seen[1:] == [(40, "1: 00 00 04")]


@pytest.mark.parametrize(
    ("refusals", "error"), [(["6F 00"], CommandRefused), (["93 00"] * 60, CardFault)]
)
def test_an_expiration_that_the_card_does_not_take_fails(card, refusals, error):
    card.asks(start(1, "00 00 10"))
    card.refusals = refusals
    with pytest.raises(error, match="The expiration of timer 01 was"):
        card.passes(100)


def test_too_many_polls_are_refused_before_any_is_sent(card):
    with pytest.raises(UsageError, match=r"would poll 86,400 times.*poll=False"):
        card.passes(30 * 86400, True)
    assert card.seen == []


@pytest.mark.parametrize("bearer", ["sms", "cat_tp"])  # the latter has a timer of its own
def test_a_command_that_time_brings_is_never_missed(bearer):
    park = f"""
            Start Card Session
            ${{package}} =    Load Package    {(APPLETS / "parking" / "parking.cap").as_posix()}
            Install Applet    ${{package}}    menu=1    timers=1
            Send Envelope Menu Selection    text=Park
            Answer All Proactive Commands"""
    run = run_suite(
        f"""
        Test Teardown    Restore Card
        *** Test Cases ***
        Denied{park}
            Let Time Pass    1 h
            Expect No Proactive Command
        Left{park}
            Let Time Pass    1 h
        Automatic{park}
            Set Proactive Answering    AUTOMATIC
            Let Time Pass    1 h
            Expect Answered Command    DISPLAY TEXT    text=Time is up
        Stale Status{park}
            Let Time Pass    1 s
            Expect Status    90 00
    """,
        variables={"BEARER": bearer},
    )
    assert run["Denied"].message.startswith("Expected no proactive command, but the card sent")
    assert "Time is up" in run["Denied"].message
    assert run["Left"].message.endswith("The proactive command DISPLAY TEXT was left pending.")
    assert list(run.failures) == ["Denied", "Left", "Stale Status"]


def test_a_date_holds_until_its_test_ends(card):
    card.queue, card.on_expiration = [command("26 03")], [command("26 03")]
    run = run_suite(
        """
        *** Test Cases ***
        New Year
            Start Card Session    application=NONE    date=2030-12-31 23:59:30+01:00
            Let Time Pass    1 min    poll=False
            Send Envelope Timer Expiration    1
            Answer All Proactive Commands
        Next
            Let Time Pass    1 s
            Send Envelope Timer Expiration    1
            Answer All Proactive Commands
        """,
        card=card,
        variables={"PROFILE": "simulator"},
    )
    assert run.failures == {}
    assert [response[15:] for response in card.responses] == [
        "03 21 13 32 95 03 40",
        "13 10 10 00 00 03 40",
        "02 10 10 21 00 10 00",
    ]


def test_the_time_that_a_failed_test_leaves_does_not_pass_in_the_next(card):
    card.queue = [start(1, "00 00 01"), start(2, "00 00 02")]
    card.on_expiration = [DISPLAY]
    run = run_suite(
        """
        *** Test Cases ***
        Leaves A Command
            Start Card Session    application=NONE
            Let Time Pass    1 h
        Next
            Send Envelope Timer Expiration    3
            Answer Proactive Command    DISPLAY TEXT
            Expect No Proactive Command
        """,
        card=card,
        variables={"PROFILE": "simulator"},
    )
    assert list(run.failures) == ["Leaves A Command"]
    assert [what for _, what in card.seen] == ["1: 00 00 01", "3: 00 00 10"]
