"""Times, addresses and short messages, against TS 102 223 clause 8 and TS 23.040."""

from datetime import datetime, timedelta

import pytest

from support.proactive import command
from uicctest.codec.cat import ProactiveCommand, values
from uicctest.codec.cat.short_message import OutgoingMessage
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import parse

SUBMIT = "01 00 04 91 21 43 00"
WITH_HEADER = "41 00 04 91 21 43 00"
PART = "05 00 03 07 02 01"


@pytest.mark.parametrize(
    ("coded", "seconds", "shown"),
    [
        ("00 00 10", 1, "1 s"),
        ("00 50 00", 300, "5 min"),
        ("32 95 85", 86398, "23 h 59 min 58 s"),
        ("42 00 00", 86400, "24 h"),
    ],
)
def test_a_timer_value_has_its_digits_swapped(coded, seconds, shown):
    time = timedelta(seconds=seconds)
    assert (values.read_timer_value(parse(coded)), values.show_time(time)) == (time, shown)
    assert values.timer_value(time) == parse(coded)


@pytest.mark.parametrize(
    ("coded", "seconds"), [("01 1E", 30), ("01 78", 120), ("00 05", 300), ("02 0F", 1.5)]
)
def test_a_duration_has_a_unit_and_a_count(coded, seconds):
    time = timedelta(seconds=seconds)
    assert (values.read_duration(parse(coded)), values.duration(time)) == (time, parse(coded))


@pytest.mark.parametrize(
    ("zone", "coded"),
    [("", "FF"), ("+00:00", "00"), ("+01:00", "40"), ("+05:45", "32"), ("-08:00", "2B")],
)
def test_a_time_zone_is_in_quarters_of_an_hour(zone, coded):
    date = datetime.fromisoformat(f"2031-12-25 18:07:59{zone}")
    assert values.date_time(date) == parse(f"13 21 52 81 70 95 {coded}")


@pytest.mark.parametrize(
    ("read", "coded", "value"),
    [
        (values.read_number, "91 21 43 F5", "+12345"),
        (values.read_number, "81 1A B0 2C", "*10#p2"),
        (values.read_access_point, '03 "iot" 07 "example"', "iot.example"),
        (values.read_ip_address, "21 0A 00 00 01", "10.0.0.1"),
        (values.read_ip_address, "57 20 01 0D B8 00*11 01", "2001:db8::1"),
    ],
)
def test_an_address_is_read(read, coded, value):
    assert str(read(parse(coded))) == value


@pytest.mark.parametrize(
    ("read", "coded"),
    [
        (values.read_timer_value, "00 0A 00"),
        (values.read_timer_value, "00 10"),
        (values.read_duration, "01 00"),
        (values.read_duration, "03 01"),
        (values.read_number, "91 F1 32"),
        (values.read_access_point, '"internet"'),
        (values.read_access_point, '03 "a.b"'),
        (values.read_ip_address, "57 0A 00 00 01"),
    ],
)
def test_a_value_that_is_coded_wrongly_is_not_guessed(read, coded):
    with pytest.raises(CodecError):
        read(parse(coded))


@pytest.mark.parametrize(
    ("tpdu", "needs_packing", "text"),
    [
        (f"{SUBMIT} 00 05 E8 32 9B FD 06", False, "hello"),
        (f"{SUBMIT} 00 07 31 D9 8C 56 B3 DD 00", False, "1234567"),  # TP-UDL tells these apart
        (f"{SUBMIT} 00 08 31 D9 8C 56 B3 DD 00", False, "1234567@"),
        (f"{SUBMIT} 00 08 31 D9 8C 56 B3 DD 1A", False, "1234567\r"),
        (f"{SUBMIT} F0 02 9B 32", False, "€"),
        (f"{WITH_HEADER} 00 09 {PART} 90 69", False, "Hi"),  # one fill bit
        (f'{SUBMIT} 04 03 "a@b"', False, "a@b"),
        (f'{WITH_HEADER} F4 08 {PART} "Hi"', False, "Hi"),
        (f"{SUBMIT} 08 04 04 16 00 41", False, "ЖA"),
        (f"{SUBMIT} 08 02 04 16 00 41", False, "ЖA"),  # as TS 31.111 6.4.10 counts
        (f"{WITH_HEADER} 08 08 {PART} 04 16", False, "Ж"),
        (f"{SUBMIT} 04 03 61 00 62", True, "a@b"),
        (f'{SUBMIT} 00 08 "12345678"', True, "12345678"),
        (f'{WITH_HEADER} 04 08 {PART} "Hi"', True, "Hi"),
        ('11 00 04 91 21 43 00 04 AA 02 "Hi"', False, "Hi"),  # a relative validity period
        ('19 00 04 91 21 43 00 04 00*7 02 "Hi"', False, "Hi"),
        ("02 00 00 01 07 04 91 21 43 00", False, ""),  # SMS-COMMAND
    ],
)
def test_a_short_message_has_a_destination_and_a_text(tpdu, needs_packing, text):
    message = OutgoingMessage.parse(parse(tpdu), needs_packing)
    assert (message.destination, message.text) == ("+1234", text)


@pytest.mark.parametrize(("address", "to"), [("03 81 21 F3", "123"), ("04 D0 41 21", "AB")])
def test_a_destination_may_be_national_or_a_name(address, to):
    assert OutgoingMessage.parse(parse(f"01 00 {address} 00 04 00")).destination == to


@pytest.mark.parametrize(
    ("tpdu", "cause"),
    [
        (f'{SUBMIT} 04 03 "Hi"', "TP-UDL 03 stands for 3 bytes, but 2 follow"),
        (f'{SUBMIT} 00 08 "12345678"', "TP-UDL 08 stands for 7 bytes, but 8 follow"),
        (f"{SUBMIT} 24 01 41", "compressed"),
        ("00 00 04 91 21 43 00 04 00", "no SMS-SUBMIT or SMS-COMMAND"),
    ],
)
def test_a_broken_short_message_says_why(tpdu, cause):
    with pytest.raises(CodecError, match=cause):
        _ = OutgoingMessage.parse(parse(tpdu)).text


def test_the_log_shows_the_values():
    objects = f'86 02 91 21 8B 0B {SUBMIT} 04 02 "Hi" A5 03 00 50 00 47 02 01 "a" 3E 05 21 01*4'
    lines = str(ProactiveCommand.parse(command("13 01", objects)))
    for value in ("(+12)", "(5 min)", "('a')", "(1.1.1.1)", "To '+1234': 'Hi'"):
        assert value in lines
