"""The phone's keywords take values in words, and warn of a reply that no phone would send."""

import re

import pytest
from robot.libdocpkg import LibraryDocumentation

from support.cards import ScriptedCard
from support.proactive import announce, command, fetch, run_on
from support.suites import run_suite
from uicctest.codec.cat import CommandType, ProactiveCommand, Tag
from uicctest.codec.hexstring import parse, show
from uicctest.keywords.expected_values import VALUE_CHECKS
from uicctest.keywords.toolkit_arguments import tag_of_argument
from uicctest.terminal.toolkit.handset import Phone, response_to
from uicctest.terminal.toolkit.odd_replies import oddities

OK = "90 00"
SMS = command("13 00", '86 03 91 99 F9 8B 0E 41 00 04 91 21 43 40 F4 05 02 70 00 "Hi"', "83")
BARE_SMS = command("13 01", '8B 0B 01 00 04 81 21 43 00 04 02 "Hi"', "83")
CALL = command("10 00", "86 03 91 21 43", "83")
USSD = command("12 00", "8A 04 0F AA D8 08", "83")
TIMER = command("27 00", "A4 01 02 A5 03 10 03 00")
POLL = command("03 00", "84 02 00 02")
SERVER = "3C 03 02 1F 90 3E 05 21 0A 00 00 01"
OPEN = command("40 01", f'35 01 03 39 02 02 00 47 06 01 "A" 03 "iot" 3E 05 21 01*4 {SERVER}')
ITEMS = command("24 00", '8F 02 01 "A" 8F 02 02 "B"')
SIX_DIGITS = command("23 00", "91 02 01 06")
DISPLAY = command("21 00", "8D 01 04")


def answered(issued, arguments, **variables):
    """Return the run, and what follows the response's device identities."""
    card = ScriptedCard(announce(issued), fetch(issued), OK)
    name = f"{ProactiveCommand.parse(issued).type:02X}"
    steps = f"T\n    Send Status\n    Answer Proactive Command    {name}    {arguments}"
    run = run_suite(
        f"*** Test Cases ***\n{steps}", card=card, variables={"PROFILE": "simulator", **variables}
    )
    return run, show(parse(card.sent[-1])[14:]) if card.sent else None


@pytest.mark.parametrize(
    ("issued", "arguments"),
    [
        (SMS, "to=+12 34    text=Hi    service_centre=+999    dcs=F4    pid=40"),
        (SMS, "header_elements=70 00    user_data=48 XX"),
        (BARE_SMS, "to=1234    text=Hi    service_centre=    header_elements="),
        (CALL, "to=+1-234"),
        (USSD, "text=*1#    dcs=0F"),
        (TIMER, "timer=2    time=1 h 30 min"),
        (TIMER, "time=01:30:00    timer_value=10:03:00"),
        (POLL, "time=120"),
        (OPEN, "access_point=a.IoT    ip_address=10.0.0.1    port=8080    protocol=tcp"),
    ],
)
def test_a_value_that_is_as_expected_passes(issued, arguments):
    run, _ = answered(issued, arguments)
    assert (run.failures, run.errors) == ({}, [])


@pytest.mark.parametrize(
    ("issued", "arguments", "message"),
    [
        (SMS, "to=1234", "The number differs: expected 1234, got +1234."),
        (SMS, "text=Ho", "The short message's text differs: expected 'Ho', got 'Hi'."),
        (SMS, "service_centre=", "The service centre differs: expected none, got +999."),
        (SMS, "dcs=00", "TP-DCS differs at byte 0: expected 00, got F4."),
        (SMS, "pid=00", "TP-PID differs"),
        (SMS, "header_elements=", "The user data header differs"),
        (SMS, "user_data=48", "The user data differs"),
        (USSD, "text=*2#", "USSD STRING differs: expected '*2#', got '*1#'."),
        (TIMER, "time=1 min 30 s", "The time differs: expected 1 min 30 s, got 1 h 30 min."),
        (TIMER, "timer=1", "The timer differs: expected 01, got 02."),
        (OPEN, "access_point=iot", "The access point differs: expected 'iot', got 'a.iot'."),
        (OPEN, "ip_address=1.1.1.1", "The IP address differs: expected 1.1.1.1, got 10.0.0.1."),
        (OPEN, "port=80", "The port differs: expected 80, got 8080."),
        (OPEN, "protocol=UDP", "The protocol differs: expected UDP, got TCP."),
        (DISPLAY, "to=1", "DISPLAY TEXT cannot be read: it has no ADDRESS object."),
        (command("13 00"), "text=", "SEND SHORT MESSAGE cannot be read: it has no SMS TPDU"),
    ],
)
def test_a_value_that_differs_is_named(issued, arguments, message):
    assert answered(issued, arguments)[0]["T"].message.startswith(message)


@pytest.mark.parametrize(
    ("step", "message"),
    [
        ("Expect Proactive Command    27    time=soon", "The time is like 90 s"),
        ("Expect Proactive Command    27    timer_value=5 min", "in words, use time=."),
        ("Expect Proactive Command    13    destination=+1234", "For a number use to="),
        ("Expect Proactive Command    40    acces_point=a", "Did you mean access_point?"),
        ("Expect Proactive Command    40    AccessPoint=a", "Did you mean access_point?"),
        ("Expect Proactive Command    40    ip_address=10.0.0", "ip_address is like"),
        ("Expect Proactive Command    40    port=1F90", "port is a decimal number"),
        ("Answer Proactive Command    24    reply_item=Pay", "by its text, use text=."),
        ("Answer Proactive Command    21    result=00    reply_result=00", "give one of them"),
        ("Let Time Pass    -1 s", "The time is like"),
        ("Let Time Pass    1e99", "The time is like"),
        ("Let Time Pass    nan", "The time is like"),
        ("Start Card Session    date=31.12.2030", "The date is like"),
        ("Start Card Session    date=2030-01-01T00:00+00:10", "quarters of an hour"),
        ("Start Card Session    access_technology=EUTRA", "Did you mean E UTRAN?"),
    ],
)
def test_a_mistyped_value_sends_nothing(step, message):
    outcome, card = run_on(step)
    assert (message in outcome.message, card.sent) == (True, []), outcome.message


@pytest.mark.parametrize(
    ("issued", "arguments", "response"),
    [
        (ITEMS, "reply_text=B", "83 01 00 90 01 02"),
        (ITEMS, "reply_result=BACKWARD MOVE", "83 01 11"),
        (ITEMS, "result=BACKWARD MOVE", "83 01 11"),
        (command("24 80", "8F 02 01 41"), "reply_result=13    reply_text=A", "83 01 13 90 01 01"),
        (SIX_DIGITS, "reply_text=+1*#", "83 01 00 8D 05 04 2B 31 2A 23"),
        (command("23 08", "91 02 02 02"), "reply_text=11", "83 01 00 8D 03 00 B1 18"),
        (command("23 03", "91 02 00 FF"), "reply_text=A", "83 01 00 8D 03 08 00 41"),
        (command("23 01", "91 02 00 05"), "reply_text_string=", "83 01 00 8D 00"),
        (command("22 04"), "reply_text=No", "83 01 00 8D 02 04 00"),
        (POLL, "reply_time=90 s", "83 01 00 84 02 01 5A"),
        (DISPLAY, "reply_data=81 03 01 21 00 82 02 82 81 83 01 12", "83 01 12"),
        (
            command("26 0F"),
            "reply_access_technology=NG-RAN, 06",
            "83 01 00 BF 02 0A 06 93 0B 00 F1 10 00 00 01 00 00 00 00 1F 93 00",
        ),
    ],
)
def test_a_reply_is_coded_as_the_card_asked_and_is_not_warned_of(issued, arguments, response):
    run, sent = answered(issued, arguments)
    assert (run.failures, run.errors, sent) == ({}, [], response)


@pytest.mark.parametrize(
    ("issued", "arguments", "reason"),
    [
        (ITEMS, "reply_item=07", "item 07 was not offered (the items are 01, 02)"),
        (ITEMS, "reply_without=item identifier", "it has no ITEM IDENTIFIER object"),
        (ITEMS, "reply_result=HELP REQUESTED", "the command offers no help"),
        (
            SIX_DIGITS,
            "reply_text=ABCDEFGHIJKL",
            "the input has 12 characters, but the card asked for 1 to 6; "
            "the card asked for digits only (0123456789*#+)",
        ),
        (SIX_DIGITS, "reply_text=", "the input has 0 characters, but the card asked for 1 to 6"),
        (SIX_DIGITS, "reply_text=1    reply_dcs=08", "the card asked for the coding 04, not 08"),
        (command("23 01"), "reply_text=Ж", "the card asked for the coding 04, not 08"),
        (command("23 04"), "reply_text=+1", "the card asked for digits only (0123456789*#)"),
        (command("22 01"), "reply_text=ab", "the input has 2 characters, but the card asked for 1"),
        (command("22 04"), "reply_text=y", "the card asked for yes or no"),
        (TIMER, "reply_result=BACKWARD MOVE", "the result BACKWARD MOVE is for other commands"),
        (TIMER, "reply_timer_identifier=03", "the command is for timer 02"),
        (command("27 02", "A4 01 02"), "reply_time=5 s", "timer 02 does not run"),
        (
            DISPLAY,
            "reply_result=20    reply_additional=",
            "the result TERMINAL UNABLE needs additional information",
        ),
        (DISPLAY, "reply_without=result", "the RESULT object is missing or too short"),
        (
            DISPLAY,
            "reply_data=81 03 02 21 00 82 02 82 81 83 01 00",
            "its command details are not the command's",
        ),
        (
            command("42 00", "B7 01 01"),
            "reply_channel_data=01 02",
            "it has 2 bytes of data, but the card asked for 1",
        ),
        (
            command("26 0F"),
            "reply_access_technology=UTRAN    reply_location_information=00*7",
            "location information has 9 bytes in UTRAN, not 7",
        ),
    ],
)
def test_a_reply_that_no_phone_would_send_is_sent_with_a_warning(issued, arguments, reason):
    run, sent = answered(issued, arguments)
    name = ProactiveCommand.parse(issued).name
    assert run.errors == [f"No phone would send this response to {name}: {reason}."]
    assert (run.failures, sent is not None) == ({}, True)


def test_an_odd_reply_may_fail_the_test_or_be_meant():
    failed, _ = answered(ITEMS, "reply_item=07", ON_ODD_REPLY="FAIL")
    ignored, _ = answered(ITEMS, "reply_item=07", ON_ODD_REPLY="IGNORE")
    assert failed["T"].message.startswith("No phone would send this response to SELECT ITEM")
    assert (ignored.failures, ignored.errors) == ({}, [])


def test_the_phones_own_responses_are_not_odd():
    objects = "84 02 01 05 8F 02 01 41 91 02 02 04 A4 01 01 A5 03 00 00 10 B7 01 02"
    for kind in CommandType:
        for qualifier in range(0x14):
            asked = ProactiveCommand.parse(command(f"{kind:02X} {qualifier:02X}", objects))
            assert oddities(asked, bytes(response_to(asked, Phone())), Phone()) == [], str(asked)


def test_an_item_that_the_menu_lacks_is_warned_of():
    run = run_suite("""
        *** Test Cases ***
        T
            Start Card Session
            Install Probe    menu=1:1    menu_texts=News
            Send Envelope Menu Selection    01
            Send Envelope Menu Selection    07
            [Teardown]    Restore Card
    """)
    assert run.errors == ["No phone would select item 07: the menu's items are 01."]


LOCATIONS = {  # TS 31.111 8.19
    "GSM": "07 00 F1 10 00 01 00 01",
    "UTRAN": "09 00 F1 10 00 01 00 01 00 01",
    "E-UTRAN": "09 00 F1 10 00 01 00 00 00 1F",
    "NG-RAN": "0B 00 F1 10 00 00 01 00 00 00 00 1F",
}


@pytest.mark.parametrize("technology", LOCATIONS)
@pytest.mark.parametrize(
    "move",
    [
        "Start Card Session    application=NONE",
        "Send Envelope Event Download    ACCESS TECHNOLOGY CHANGE",
    ],
)
def test_every_location_fits_the_access_technology_until_the_test_ends(move, technology):
    asked = command("26 00")
    card = ScriptedCard(*[OK] * 4, announce(asked), fetch(asked), OK, OK)
    run = run_suite(
        f"""
        *** Test Cases ***
        Moves
            {move}    access_technology={technology}
            Send Envelope Call Control
            Send Envelope MO Short Message Control
            Send Envelope Event Download    LOCATION STATUS
            Send Status
            Answer Proactive Command    PROVIDE LOCAL INFORMATION
        Next
            Send Envelope Call Control
        """,
        card=card,
        variables={"PROFILE": "simulator"},
    )
    assert run.failures == {}
    for number in (1, 2, 3, 6):
        assert card.sent[number].endswith(f"3 {LOCATIONS[technology]}")
    assert card.sent[7].endswith(f"13 {LOCATIONS['GSM']}")


@pytest.mark.parametrize(
    ("technology", "objects"),
    [  # TS 31.111 7.5.2.2, 8.92 and 8.99
        ("GSM", "93 05 00 F1 10 00 01 BF 01 00 F4 01 00"),
        ("E-UTRAN", "FD 05 00 F1 10 00 01 BF 01 08 F4 01 09"),
        ("NG-RAN", "FD 06 00 F1 10 00 00 01 BF 01 0A F4 01 0F"),
    ],
)
def test_a_rejecting_network_is_named_in_its_own_terms(technology, objects):
    step = f"Send Envelope Event Download    NETWORK REJECTION    access_technology={technology}"
    assert run_on(step, OK)[1].sent[0].endswith(f"82 02 83 81 {objects} F5 01 0B")


def test_the_reference_lists_every_data_object_and_every_value():
    keywords = LibraryDocumentation("uicctest").keywords
    doc = next(each.doc for each in keywords if each.name == "Expect Proactive Command")
    table, listing = doc.split("Examples:")[0].split("The data objects that")
    names = re.findall(r"``(\w+)``", listing)
    assert names == sorted(name.lower() for name in Tag.__members__)
    assert {tag_of_argument(name) for name in names} == set(Tag)
    assert [name for name in VALUE_CHECKS if f"``{name}``" not in table] == []
    assert not set(VALUE_CHECKS) & set(names)
