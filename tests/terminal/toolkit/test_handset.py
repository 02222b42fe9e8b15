"""The phone's usual answers and events, against TS 102 223 6.8 and 7.5."""

import pytest

from support.proactive import command
from uicctest.codec.cat import Event, ProactiveCommand, Tag, required
from uicctest.codec.hexstring import Pattern, parse, show
from uicctest.errors import UsageError
from uicctest.terminal.toolkit.handset import Phone, event_download, response_to

OK = "83 01 00"
BEARER = "35 01 03 39 02 02 00"


def answer(details, parameters="", channels=(), **choices):
    """Return what follows the response's command details and device identities."""
    asked = ProactiveCommand.parse(command(details, parameters))
    response = bytes(response_to(asked, Phone(set(channels)), **choices))
    assert response[:9] == parse(f"81 03 01 {details} 82 02 82 81")
    return show(response[9:])


@pytest.mark.parametrize(
    ("details", "parameters", "response"),
    [
        ("21 80", "8D 02 04 41", OK),
        ("03 00", "04 02 01 1E", f"{OK} 84 02 01 1E"),
        ("22 00", "", f"{OK} 8D 02 04 31"),
        ("22 04", "", f"{OK} 8D 02 04 01"),
        ("23 00", "91 02 03 08", f"{OK} 8D 04 04 31 31 31"),
        ("23 00", "91 02 00 08", f"{OK} 8D 02 04 31"),
        # 8.6: the qualifier chooses the coding. 6.8.22: a timeout is answered with a duration.
        ("22 03", "", f"{OK} 8D 03 08 00 31"),
        ("22 06", "", f"{OK} 8D 02 04 01"),
        ("22 00", "84 02 01 0A", f"{OK} 8D 02 04 31 84 02 01 0A"),
        ("23 03", "91 02 02 08", f"{OK} 8D 05 08 00 31 00 31"),
        ("23 08", "91 02 02 08", f"{OK} 8D 03 00 B1 18"),
        ("33 00", "", f"{OK} A0 01 11"),
        ("33 01", "", f"{OK} BA 01 01"),  # 6.8.10
        ("50 00", "E8 01 00 E6 03 01 01 01", f"{OK} E7 05 01 01 14 01 14"),  # 6.8.26, 8.79
        ("01 03", "", OK),
        ("01 04", "", "83 02 20 01"),  # 6.4.7: a UICC reset is never confirmed
        # 6.8.7. A location of seven bytes is GSM's (TS 31.111 8.19).
        ("26 02", "", f"{OK} 96 10 {show(bytes(16))} 9D 00"),
        ("26 06", "", f"{OK} BF 01 00"),
        ("26 0F", "", f"{OK} BF 01 00 93 07 00 F1 10 00 01 00 01"),
        ("26 0C", "", "83 02 20 04"),
        ("24 00", "8F 02 07 41 8F 02 08 42", f"{OK} 90 01 07"),
        ("27 00", "A4 01 02 A5 03 00 00 10", f"{OK} A4 01 02"),
        ("27 02", "A4 01 02", "83 01 24 A4 01 02"),  # 6.4.21: it does not run
        ("27 01", "A4 01 02", "83 01 24 A4 01 02"),
        ("27 00", "A4 01 02", "83 01 36 A4 01 02"),
        ("27 00", "A5 03 00 00 10", "83 01 36"),
        ("27 00", "A4 01 09 A5 03 00 00 10", "83 01 32 A4 01 09"),
        ("27 00", "A4 01 02 A5 03 00 00 00", "83 01 32 A4 01 02"),
        ("27 00", "A4 01 02 A5 03 00 00 0A", "83 01 32 A4 01 02"),
        ("27 03", "A4 01 02", "83 01 32 A4 01 02"),
        ("26 04", "", f"{OK} AD 02 65 6E"),
        ("26 7F", "", "83 01 30"),
        ("42 00", "B7 01 02", f"{OK} B6 02 00 00 B7 01 00"),
        ("43 01", "B6 01 00", f"{OK} B7 01 FF"),
        ("44 00", "", f"{OK} B8 02 00 00"),
    ],
)
def test_the_usual_response_holds_what_its_command_calls_for(details, parameters, response):
    assert answer(details, parameters) == response


def test_the_longest_received_data_fits_one_terminal_response():
    assert len(parse(answer("42 00", "B7 01 FF"))) + 9 == 255


@pytest.mark.parametrize("qualifier", ["00", "02", "08"])
def test_the_longest_input_fits_one_terminal_response(qualifier):
    assert 230 < len(parse(answer(f"23 {qualifier}", "91 02 FF FF"))) + 9 <= 255


@pytest.mark.parametrize(
    ("qualifier", "parameters", "response"),
    [  # 8.6, 8.56 and 6.8.25
        ("00", BEARER, "B8 02 01 00 B5 01 03 B9 02 02 00"),
        ("05", BEARER, "B8 02 01 00 B5 01 03 B9 02 02 00"),
        ("00", "39 02 02 00 3C 03 03 00 50", "B8 02 41 00 B9 02 02 00"),
        ("01", f"{BEARER} 3E 00", "B8 02 81 00 B5 01 03 B9 02 02 00 BE 05 21 C0 00 02 02"),
    ],
)
def test_a_new_channel_is_in_the_state_asked_for(qualifier, parameters, response):
    assert answer(f"40 {qualifier}", parameters) == f"{OK} {response}"


def test_a_refused_channel_keeps_the_order_of_its_objects():
    chosen = [required(Tag.CHANNEL_STATUS, 1, 0)]  # 6.8.0
    refusal = answer("40 01", BEARER, result=0x3A, chosen=chosen)
    assert refusal == "83 02 3A 00 B8 02 01 00 B5 01 03 B9 02 02 00"


def test_channels_are_handed_out_lowest_first_until_none_is_left():
    assert answer("40 01", BEARER, {1, 3}) == f"{OK} B8 02 82 00 B5 01 03 B9 02 02 00"
    assert answer("40 01", BEARER, range(1, 8)) == "83 02 3A 01 B5 01 03 B9 02 02 00"  # 6.8.20
    assert answer("44 00", "", {3, 1}) == f"{OK} B8 02 81 00 B8 02 83 00"


@pytest.mark.parametrize(
    ("result", "response"),
    [
        (0x04, "83 01 04 90 01 07"),
        (0x10, "83 01 10"),
        (0x13, "83 01 13 90 01 07"),
        (0x20, "83 02 20 00"),
        (0x28, "83 02 28 00"),
    ],
)
def test_the_result_decides_on_parameters_and_cause(result, response):
    assert answer("24 00", "8F 02 07 41", result=result) == response


def test_a_chosen_object_takes_the_place_of_the_usual_one():
    chosen = [required(Tag.TEXT_STRING), required(Tag.CHANNEL_DATA, 0xAA)]
    assert answer("42 00", "B7 01 02", chosen=chosen) == f"{OK} B6 01 AA B7 01 00 8D 00"


@pytest.mark.parametrize(
    ("event", "envelope"),
    [
        (Event.MT_CALL, "D6 0A 99 01 00 82 02 83 81 9C 01 00"),
        (Event.LOCATION_STATUS, "D6 13 99 01 03 82 02 82 81 9B 01 00 93 07 XX*7"),
        (Event.CALL_CONNECTED, "D6 0A 99 01 01 82 02 82 81 9C 01 80"),  # TS 31.111 8.28
        (
            Event.DATA_CONNECTION_STATUS_CHANGE,  # TS 31.111 7.5.25.2
            "D6 1C 99 01 1D 82 02 82 81 9D 01 02 AA 01 00 9C 01 00 13 07 XX*7 9B 01 00",
        ),
        (Event.CAG_CELL_SELECTION, "D6 0B 99 01 1E 82 02 83 81 D5 02 00 00"),  # 7.5.26.2
        (Event.USER_ACTIVITY, "D6 07 99 01 04 82 02 82 81"),
        (Event.IDLE_SCREEN_AVAILABLE, "D6 07 99 01 05 82 02 02 81"),
        (Event.DATA_AVAILABLE, "D6 0E 99 01 09 82 02 82 81 B8 02 83 00 B7 01 01"),
        (Event.CHANNEL_STATUS, "D6 0B 99 01 0A 82 02 82 81 B8 02 83 00"),
    ],
)
def test_an_event_download_has_its_source_and_its_objects(event, envelope):
    assert Pattern.parse(envelope).first_difference(bytes(event_download(event, 3))) is None


def test_there_are_seven_channels():
    with pytest.raises(UsageError, match=r"A channel is 1 to 7, not 8\."):
        event_download(Event.CHANNEL_STATUS, 8)
