import pytest

from support.cards import ScriptedCard
from uicctest.codec.apdu import Command
from uicctest.codec.hexstring import parse, show
from uicctest.errors import CardFault, NoAnswer
from uicctest.terminal.journal import Journal
from uicctest.terminal.link import MAX_GET_RESPONSES, Link

SELECT = "00 A4 00 04 02 3F 00"
GSM_ENVELOPE = "A0 C2 00 00 02 D1 00"


def send(link, apdu):
    return link.send(Command.parse(parse(apdu)))


def exchange(apdu, *steps, uses_t1=False):
    card = ScriptedCard(*steps, uses_t1=uses_t1)
    reply = send(Link(card, Journal()), apdu)
    assert not card.steps
    return show(bytes(reply))


@pytest.mark.parametrize(
    ("apdu", "steps", "outcome"),
    [
        (f"{SELECT} 00", [f"{SELECT} -> 61 02", "00 C0 00 00 02 -> AA BB 90 00"], "AA BB 90 00"),
        (SELECT, ["61 01", "AA 61 01", "00 C0 00 00 01 -> BB 91 0B"], "AA BB 91 0B"),
        (SELECT, ["61 05", "6C 01", "00 C0 00 00 01 -> AA 90 00"], "AA 90 00"),
        (SELECT, ["61 05", "6F 00"], "6F 00"),
        ("00 B0 00 00 00", ["6C 01", "00 B0 00 00 01 -> AA 90 00"], "AA 90 00"),
        ("00 B0 00 00 00", ["6C 01", "6C 02"], "6C 02"),
        ("00 D6 00 00 01 AA", ["6C 01"], "6C 01"),
        ("00 44 00 00", ["00 44 00 00 00 -> 90 00"], "90 00"),
        (GSM_ENVELOPE, ["9F 01", "A0 C0 00 00 01 -> AA 90 00"], "AA 90 00"),
        (GSM_ENVELOPE, ["9E 01", "A0 C0 00 00 01 -> AA 90 00"], "AA 9E 01"),
        (GSM_ENVELOPE, ["9E 01", "6F 00"], "6F 00"),
        ("82 C2 00 00 01 D1", ["61 01", "02 C0 00 00 01 -> AA 90 00"], "AA 90 00"),
        ("C1 C2 00 00 01 D1", ["61 01", "41 C0 00 00 01 -> AA 90 00"], "AA 90 00"),
    ],
)
def test_t0_procedures_are_resolved(apdu, steps, outcome):
    assert exchange(apdu, *steps) == outcome


@pytest.mark.parametrize(
    ("apdu", "steps", "outcome"),
    [
        (SELECT, ["62 83", "00 C0 00 00 00 -> 6C 01", "AA 90 00"], "AA 62 83"),
        (
            "80 F2 40 02 02 4F 00",
            ["63 10", "00 C0 00 00 00 -> AA 61 01", "BB 90 00"],
            "AA BB 63 10",
        ),
        ("80 C2 00 00 01 D1", ["62 00", "69 85"], "62 00"),
        ("00 20 00 01 08 00*8 00", ["63 C2"], "63 C2"),
        ("00 A4 00 0C 02 6F 03", ["62 83"], "62 83"),
        ("00 B0 00 00 02", ["AA 62 82"], "AA 62 82"),
    ],
)
def test_a_warning_is_kept_and_its_data_fetched_only_where_there_can_be_some(apdu, steps, outcome):
    assert exchange(apdu, *steps) == outcome


@pytest.mark.parametrize(
    ("apdu", "sent"),
    [
        (SELECT, f"{SELECT} 00"),
        (f"{SELECT} 20", f"{SELECT} 20"),
        ("00 A4 00 0C 02 3F 00", "00 A4 00 0C 02 3F 00"),
        ("00 D6 00 00 01 AA", "00 D6 00 00 01 AA"),
        ("00 44 00 00", "00 44 00 00"),
        (GSM_ENVELOPE, GSM_ENVELOPE),
    ],
)
def test_t1_carries_le_and_answers_at_once(apdu, sent):
    assert exchange(apdu, f"{sent} -> AA 90 00", uses_t1=True) == "AA 90 00"


def test_a_warning_on_t1_has_no_data_behind_it():
    assert exchange(SELECT, "62 83", uses_t1=True) == "62 83"


def test_a_card_that_never_runs_out_of_data_is_given_up_on():
    endless = ["AA 61 01"] * MAX_GET_RESPONSES
    assert exchange(SELECT, *endless, "90 00").endswith("AA 90 00")
    with pytest.raises(CardFault, match="data still waits"):
        exchange(SELECT, *endless, "61 01")


@pytest.mark.parametrize("answer", ["", "90"])
def test_less_than_a_status_word_is_a_transport_error_and_leaves_no_older_answer(answer):
    link = Link(ScriptedCard("90 00", answer), Journal())
    send(link, SELECT)
    with pytest.raises(NoAnswer, match="Transport error: SELECT was answered with"):
        send(link, SELECT)
    assert link.last is None


def test_raw_mode_sends_the_bytes_and_nothing_else():
    card = ScriptedCard("61 10")
    assert Link(card, Journal()).send_raw(parse(f"{SELECT} 00")).sw == 0x6110
    assert card.sent == [f"{SELECT} 00"]


def test_a_proactive_command_is_left_waiting_until_it_is_fetched_or_the_card_reset():
    card = ScriptedCard("91 0B", "90 00", "D0 00 90 00", "91 0C")
    link = Link(card, Journal())
    assert send(link, SELECT).sw == 0x910B
    send(link, SELECT)
    assert link.waiting_proactive == 0x0B
    send(link, "80 12 00 00 0B")
    assert link.waiting_proactive is None
    send(link, SELECT)
    link.reset()
    assert (link.waiting_proactive, link.last, card.resets) == (None, None, 2)


def test_housekeeping_leaves_the_suites_answer_and_logs_below_it():
    lines, announced, seen = [], [], []
    link = Link(ScriptedCard("6A 82", "90 00"), Journal(lambda *line: lines.append(line)))
    link.before_command.append(lambda: announced.append(True))
    link.after_exchange.append(lambda _apdu, response: seen.append(response.sw))
    send(link, SELECT)
    with link.housekeeping():
        send(link, "00 B0 00 00 01")
    assert (link.last.sw, announced, seen) == (0x6A82, [True], [0x6A82, 0x9000])
    assert lines[1:] == [
        (f"SELECT\n> {SELECT}\n< 6A 82 (file or application not found)", "INFO"),
        ("READ BINARY\n> 00 B0 00 00 01\n< 90 00 (normal ending)", "DEBUG"),
    ]


def test_the_command_that_got_no_answer_is_logged():
    lines = []
    link = Link(ScriptedCard(OSError("gone")), Journal(lambda line, _level: lines.append(line)))
    with pytest.raises(OSError, match="gone"):
        send(link, SELECT)
    assert lines[-2] == f"SELECT\n> {SELECT}\n< no answer"
