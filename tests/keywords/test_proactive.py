"""The keywords for proactive sessions: what they accept, and what they say when they do not."""

import pytest

from support.proactive import announce, command, fetch, run_on
from uicctest.codec.hexstring import parse, show

OK = "90 00"
DISPLAY = command("21 80", "8D 03 04 48 69", "02")
MENU = command("25 00", "85 01 54 8F 02 01 41 8F 05 02 42 2C 20 43")
EVENTS = command("05 00", "99 02 03 00")
NO_MENU = command("25 00", "85 00 8F 00")


def after(issued, steps, last=OK):
    return run_on(f"Send Status\n{steps}", announce(issued), fetch(issued), last)


@pytest.mark.parametrize(
    ("issued", "arguments"),
    [
        (DISPLAY, "display text    text=Hi    dcs=04    qualifier=8X    number=01"),
        (DISPLAY, "21    source=UICC    destination=DISPLAY    without=icon identifier, 05"),
        (DISPLAY, "DISPLAY_TEXT    text_string=04 48 XX    tlvs=0D 03 04 48 69"),
        (DISPLAY, "data=D0 0E 01 03 55 21 80 02 02 81 02 0D 03 04 48 69"),
        (DISPLAY, f"data={show(DISPLAY)}    strict=True"),
        (MENU, "SET UP MENU    alpha=T    items=01:A, XX:B, C"),
        (NO_MENU, "SET UP MENU    items="),
        (EVENTS, "SET UP EVENT LIST    events=MT CALL, EVENT_EVENT_DOWNLOAD_LOCATION_STATUS"),
    ],
)
def test_a_command_that_is_as_expected_passes(issued, arguments):
    outcome, card = after(issued, f"Answer Proactive Command    {arguments}")
    assert (outcome.message, card.steps) == ("", [])


@pytest.mark.parametrize(
    ("issued", "arguments", "message"),
    [
        (DISPLAY, "GET INPUT", "Expected GET INPUT, but the card sent DISPLAY TEXT."),
        (DISPLAY, "21    text=Ho", "TEXT STRING differs: expected 'Ho', got 'Hi'."),
        (DISPLAY, "21    dcs=08", "The data coding scheme differs at byte 0: expected 08, got 04."),
        (
            DISPLAY,
            "21    qualifier=00",
            "The command qualifier differs at byte 0: expected 00, got 80",
        ),
        (
            DISPLAY,
            "21    destination=TERMINAL",
            "The destination differs: expected TERMINAL, got DISPLAY.",
        ),
        (DISPLAY, "21    alpha=", "There is no ALPHA IDENTIFIER object."),
        (DISPLAY, "21    duration=XX XX", "There is no DURATION object."),
        (DISPLAY, "21    without=text string", "There should be no TEXT STRING object."),
        (DISPLAY, "21    tlvs=8D 03 04 48", "What follows the device identities differs at byte 4"),
        (
            DISPLAY,
            "21    tlvs=8D 03 84 48 69",
            "What follows the device identities differs at byte 2",
        ),
        (
            DISPLAY,
            "21    tlvs=0D ...    strict=True",
            "What follows the device identities differs at byte 0",
        ),
        (DISPLAY, "data=D0 0E 81 03 01 21 00 ...", "The proactive command differs at byte 6"),
        (
            DISPLAY,
            "data=D0 0E 81 03 02 ...    strict=True",
            "The proactive command differs at byte 4",
        ),
        (MENU, "25    items=01:A", "The items differ.\nExpected: 01:A\nActual:   01:A, 02:B, C"),
        (MENU, "25    items=02:B, C, 01:A", "The items differ."),
        (MENU, "25    items=", "The items differ.\nExpected: none"),
        (
            EVENTS,
            "05    events=MT CALL",
            "The events differ: expected MT CALL; got LOCATION STATUS, MT CALL.",
        ),
        (command("21 00", "8D 02 04 80"), "21    text=A", "DISPLAY TEXT cannot be read: the GSM"),
    ],
)
def test_a_difference_is_named_and_the_command_shown(issued, arguments, message):
    outcome, _ = after(issued, f"Expect Proactive Command    {arguments}")
    assert outcome.message.startswith(message)
    assert "\n  COMMAND DETAILS: 01 " in outcome.message


@pytest.mark.parametrize(
    ("issued", "arguments", "message"),
    [  # TS 102 223 6.5.1, 6.6.7, clause 10 and annex C
        ("D0 09 81 03 00 04 00 82 02 81 82", "POLLING OFF", "The command number is 00"),
        ("D0 09 81 03 FF 04 00 82 02 81 82", "POLLING OFF", "The command number is FF"),
        ("D0 09 81 03 01 04 00 82 02 82 82", "POLLING OFF", "The source differs"),
        ("D0 09 81 03 01 04 00 82 02 81 02", "POLLING OFF", "The destination differs"),
        ("D0 09 82 02 81 82 81 03 01 04 00", "POLLING OFF", "The command does not start with"),
        (show(command("25 00", "85 00 8F 02 01 41 98 01 21")), "25", "The items next action"),
        (
            "D0 09 81 03 00 02 00 82 02 81 82",
            "data=D0 09 81 03 01 02 00 82 02 81 82",
            "The proactive command differs at byte 4",
        ),
    ],
)
def test_what_the_standard_forbids_fails_unasked(issued, arguments, message):
    outcome, _ = after(parse(issued), f"Expect Proactive Command    {arguments}")
    assert outcome.message.startswith(message)


@pytest.mark.parametrize(
    ("step", "message"),
    [
        ("Expect Proactive Command", "Name the proactive command, or give its bytes as data=."),
        (
            "Expect Proactive Command    DISPLAY TXT",
            "'DISPLAY TXT' is not a known proactive command. Did you mean DISPLAY TEXT?",
        ),
        ("Expect Proactive Command    21    duraton=00", "Did you mean duration?"),
        (
            "Expect Proactive Command    25    items=News",
            "An item is its identifier in hex and its text",
        ),
        (
            "Expect Proactive Command    21",
            "Expected DISPLAY TEXT. The card has announced no proactive command.",
        ),
        ("Fetch Proactive Command", "The card has announced no proactive command."),
        ("Send Terminal Response", "No proactive command has been fetched"),
        ("Send Terminal Response    00    data=00", "data= is the whole response"),
        ("Send Terminal Response    dcs=08", "dcs= is the coding of text=, which is missing."),
        (
            "Expect Answered Command    21",
            "Expected DISPLAY TEXT, but the commands answered were: none.",
        ),
    ],
)
def test_a_mistake_in_the_suite_sends_nothing(step, message):
    outcome, card = run_on(step)
    assert message in outcome.message
    assert card.sent == []


@pytest.mark.parametrize(
    ("arguments", "response"),
    [
        ("", "83 01 00"),
        ("TERMINATED BY USER", "83 01 10"),
        ("20    additional=01", "83 02 20 01"),
        ("text=Ж", "83 01 00 8D 03 08 04 16"),
        ("text=A    dcs=F4", "83 01 00 8D 02 F4 41"),
        ("item=02    channel=3", "83 01 00 90 01 02 B8 02 83 00"),
        ("without=result    extra_tlvs=03 00", "03 00"),
    ],
)
def test_a_response_is_built_from_its_fields(arguments, response):
    outcome, card = after(
        DISPLAY, f"Fetch Proactive Command\nSend Terminal Response    {arguments}"
    )
    assert outcome.message == ""
    assert parse(card.sent[-1])[5:] == parse(f"81 03 01 21 80 82 02 82 81 {response}")


def test_one_line_checks_and_answers():
    steps = "Answer Proactive Command    21    text=Hi    result=04    reply_text=A"
    outcome, card = after(DISPLAY, steps, last="6F 00")
    assert card.sent[2].endswith("83 01 04 8D 02 04 41")
    assert outcome.message.startswith(
        "The TERMINAL RESPONSE to DISPLAY TEXT was refused with 6F 00"
    )


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        ("Expect Status    91 XX", "The proactive command DISPLAY TEXT was left pending."),
        ("Expect Proactive Command    21", "The proactive command DISPLAY TEXT was not answered."),
        ("Expect No Proactive Command", "Expected no proactive command, but the card sent one."),
        (
            "Expect No Answered Command    25",
            "Expected no proactive command, but the card sent one.",
        ),
        (
            "Answer All Proactive Commands\nExpect No Answered Command    21",
            "Expected no DISPLAY TEXT, but",
        ),
        (
            "Answer All Proactive Commands\nExpect Answered Command    21    text=Ho",
            "TEXT STRING differs",
        ),
        (
            "Answer All Proactive Commands\nExpect Answered Command    25",
            "Expected SET UP MENU, but the commands answered were: DISPLAY TEXT.",
        ),
        (
            "Answer All Proactive Commands\nSend Status\nExpect Answered Command    21",
            "Expected DISPLAY TEXT, but the commands answered were: none.",
        ),
    ],
)
def test_no_command_passes_unseen(steps, message):
    outcome, _ = run_on(f"Send Status\n{steps}", announce(DISPLAY), fetch(DISPLAY), *[OK] * 4)
    assert outcome.status == "FAIL"
    assert outcome.message.startswith(message)


def test_automatic_answering_keeps_the_status_for_the_test():
    steps = """Set Proactive Answering    AUTOMATIC
Send Status
Expect Status    91 10
Expect Answered Command    DISPLAY TEXT    text=Hi
Expect No Answered Command    SET UP MENU"""
    outcome, card = run_on(steps, announce(DISPLAY), fetch(DISPLAY), OK)
    assert (outcome.message, card.steps) == ("", [])
