"""The phone's usual answers and events, against TS 102 223 6.8 and 7.5."""

import pytest

from support.proactive import command
from uicctest.codec.cat import Event, ProactiveCommand, Tag, required
from uicctest.codec.hexstring import Pattern, parse, show
from uicctest.terminal.errors import UsageError
from uicctest.terminal.handset import event_download, response_to

OK = "83 01 00"
BEARER = "35 01 03 39 02 02 00"


def answer(details, parameters="", channels=(), **choices):
    """Return what follows the response's command details and device identities."""
    asked = ProactiveCommand.parse(command(details, parameters))
    response = bytes(response_to(asked, set(channels), **choices))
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
        ("24 00", "8F 02 07 41 8F 02 08 42", f"{OK} 90 01 07"),
        ("27 00", "A4 01 02 A5 03 00 00 10", f"{OK} A4 01 02"),
        ("27 02", "A4 01 02", f"{OK} A4 01 02 A5 03 00 00 00"),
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


def test_channels_are_handed_out_lowest_first_until_none_is_left():
    assert answer("40 01", BEARER, {1, 3}) == f"{OK} B8 02 82 00 B5 01 03 B9 02 02 00"
    assert answer("40 01", BEARER, range(1, 8)) == "83 02 3A 01"
    assert answer("44 00", "", {3, 1}) == f"{OK} B8 02 81 00 B8 02 83 00"


@pytest.mark.parametrize(
    ("result", "response"),
    [
        (0x04, "83 01 04 90 01 07"),
        (0x10, "83 01 10"),
        (0x13, "83 01 13 90 01 07"),
        (0x20, "83 02 20 00"),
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
