"""The bytes that the envelope and session keywords send (TS 102 223 clause 7, TS 102 221)."""

import pytest

from support.proactive import announce, command, fetch, run_on
from uicctest.codec.hexstring import parse

OK = "90 00"
PLACE = "93 07 00 F1 10 00 01 00 01"
CALL_PLACE = "13 07 00 F1 10 00 01 00 01"  # no comprehension flag: 7.3.1.6
MENU = command("25 00", "85 00 8F 02 05 41 8F 02 06 42 8F 02 07 42")
USIM = "00 A4 04 0C 10 A0 00 00 00 09 00 05 ... -> 90 00"


@pytest.mark.parametrize(
    ("step", "envelope"),
    [
        ("    D3 01    FF", "D3 01 FF"),
        (" Unrecognized", "01 04 82 02 82 81"),
        (" Unrecognized    05 00    tag=7E", "7E 02 05 00"),
        (" Menu Selection    1F", "D3 07 82 02 01 81 90 01 1F"),
        (" Menu Selection    01    help=True", "D3 09 82 02 01 81 90 01 01 95 00"),
        (
            " Menu Selection    01    without=item identifier    extra_tlvs=10 00",
            "D3 06 82 02 01 81 10 00",
        ),
        (
            " Timer Expiration    8    timer_value=00 01 00",
            "D7 0C 82 02 82 81 A4 01 08 A5 03 00 01 00",
        ),
        (" Call Control    +123", f"D4 12 82 02 82 81 86 03 91 21 F3 {CALL_PLACE}"),
        (" Call Control    1    location_information=AB", "D4 0B 82 02 82 81 86 02 81 F1 13 01 AB"),
        (" Call Control    ss_string=81 BA", f"D4 11 82 02 82 81 89 02 81 BA {CALL_PLACE}"),
        (
            " MO Short Message Control    12    service_centre=+34",
            f"D5 15 82 02 82 81 86 02 91 43 86 02 81 21 {PLACE}",
        ),
        (
            " Event Download    CAG CELL SELECTION    cag_cell_selection_status=01 00",
            "D6 0B 99 01 1E 82 02 83 81 D5 02 01 00",
        ),
        (" Event Download    USER ACTIVITY", "D6 07 99 01 04 82 02 82 81"),
        (" Event Download    EVENT_EVENT_DOWNLOAD_USER_ACTIVITY", "D6 07 99 01 04 82 02 82 81"),
        (" Event Download    0A    channel=2", "D6 0B 99 01 0A 82 02 82 81 B8 02 82 00"),
        (" Event Download    0A    channel_status=01 05", "D6 0B 99 01 0A 82 02 82 81 B8 02 01 05"),
    ],
)
def test_an_envelope_is_sent_and_its_status_left_to_the_test(step, envelope):
    outcome, card = run_on(f"Send Envelope{step}\nExpect Status    93 00", "93 00")
    data = parse(envelope)
    assert outcome.message == ""
    assert list(map(parse, card.sent)) == [parse(f"80 C2 00 00 {len(data):02X}") + data]


@pytest.mark.parametrize(
    ("step", "message"),
    [
        ("Send Envelope Menu Selection", "Give either the item's identifier or its text=."),
        (
            "Send Envelope Menu Selection    100",
            "The item is one byte in hex, such as 7F; got '100'.",
        ),
        (
            "Send Envelope Menu Selection    text=A",
            "The menu has 0 items 'A', not one. Its items: none.",
        ),
        (
            "Send Envelope Event Download    MT CAL",
            "'MT CAL' is not a known event. Did you mean MT CALL?",
        ),
        (
            "Send Envelope Event Download    MT CALL    channel=1",
            "channel= is for DATA AVAILABLE and",
        ),
        ("Send Envelope Timer Expiration    1    timer_value=0", "timer_value is not hex"),
        ("Send Envelope Call Control    12-34", "an address has up to 20 digits"),
        (
            "Start Card Session    profile=none    without=21",
            "without= changes the terminal profile, but",
        ),
        ("Send Terminal Profile    without=SETUP MENUE", "Did you mean SET UP MENU?"),
    ],
)
def test_a_mistake_in_the_suite_sends_nothing(step, message):
    outcome, card = run_on(step)
    assert message in outcome.message
    assert card.sent == []


def test_a_menu_item_is_found_by_its_text_if_that_is_unique():
    steps = "Start Card Session\nSend Envelope Menu Selection    text={}"
    start = USIM, announce(MENU), fetch(MENU), OK
    assert run_on(steps.format("A"), *start, OK)[1].sent[-1].endswith("90 01 05")
    message = run_on(steps.format("B"), *start)[0].message
    assert message == "The menu has 2 items 'B', not one. Its items: A, B, B."


@pytest.mark.parametrize(
    ("steps", "answers"),
    [
        (
            "Start Card Session\nSend Status",
            [USIM, f"80 10 00 00 1F ... -> {OK}", f"80 F2 00 0C 00 -> {OK}"],
        ),
        (
            "Start Card Session    profile=none\nSend Status    TERMINATING",
            [USIM, f"80 F2 02 0C 00 -> {OK}"],
        ),
        (
            "Start Card Session    application=NONE    profile=FF*4    without=SET UP MENU",
            [f"80 10 00 00 04 FF FF FF DF -> {OK}"],
        ),
        ("Send Terminal Profile    09    01", [f"80 10 00 00 02 09 01 -> {OK}"]),
        (
            "Start Card Session    application=SIM\nSend Status\nSend Envelope    01 00",
            [
                f"A0 A4 00 00 02 7F 20 -> {OK}",
                f"A0 10 ... -> {announce(MENU)}",
                fetch(MENU, "A0"),
                f"A0 14 ... -> {OK}",
                f"A0 F2 00 00 16 -> {OK}",
                f"A0 C2 00 00 02 01 00 -> {OK}",
            ],
        ),
        (
            "Start Card Session    answer_proactive=False\nAnswer Proactive Command    SET UP MENU",
            [USIM, announce(MENU), fetch(MENU), OK],
        ),
        (
            "${n} =    Open Logical Channel\nSelect Application    ADF2    channel=${n}\n"
            "Close Logical Channel    ${n}",
            [
                f"00 70 00 00 01 -> 03 {OK}",
                f"03 A4 04 00 10 ... -> {OK}",
                f"00 70 80 03 00 -> {OK}",
            ],
        ),
        (
            "Start Card Session\nOpen Logical Channel\nRestore Card",
            [USIM, OK, f"01 {OK}", f"00 70 80 01 00 -> {OK}"],
        ),
        ("Select Application    F0 00 00 00 01    status=6X XX", ["6A 82"]),
    ],
)
def test_sessions_send_exactly_their_commands(steps, answers):
    outcome, card = run_on(steps, *answers)
    assert (outcome.message, card.steps) == ("", [])


@pytest.mark.parametrize(
    ("step", "answer", "message"),
    [
        (
            "Select Application    F0 00 00 00 01",
            "6A 82",
            "SELECT of F0 00 00 00 01 was refused with 6A 82",
        ),
        ("Select Application    ADF1    status=6A 82", OK, "The status word differs at byte 0"),
        ("Open Logical Channel", "68 81", "MANAGE CHANNEL (open) was refused with 68 81"),
        ("Close Logical Channel    2", "68 81", "MANAGE CHANNEL (close 2) was refused with 68 81"),
    ],
)
def test_a_refusal_names_its_step(step, answer, message):
    assert run_on(step, answer)[0].message.startswith(message)
