import pytest
from hypothesis import given
from hypothesis import strategies as st

from uicctest.codec.apdu import Command, Response, channel_of, class_on_channel
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import parse
from uicctest.codec.status import describe, is_success, is_warning

BYTE = st.integers(0, 255)


@given(st.builds(Command, BYTE, BYTE, BYTE, BYTE, st.binary(max_size=255), st.none() | BYTE))
def test_a_command_reads_back(command):
    assert Command.parse(bytes(command)) == command


@given(st.binary(max_size=9))
def test_any_bytes_are_a_command_or_a_codec_error(apdu):
    try:
        command = Command.parse(apdu)
    except CodecError:
        return
    assert bytes(command) == apdu


@pytest.mark.parametrize(
    ("apdu", "on_t0"),
    [
        ("00 44 00 00", "00 44 00 00 00"),
        ("00 B0 00 00 05", "00 B0 00 00 05"),
        ("00 D6 00 00 01 AA", "00 D6 00 00 01 AA"),
        ("00 A4 00 04 02 3F 00 00", "00 A4 00 04 02 3F 00"),
    ],
)
def test_t0_has_a_p3_and_no_le_after_data(apdu, on_t0):
    assert Command.parse(parse(apdu)).for_t0() == parse(on_t0)


def test_too_much_data_is_refused():
    with pytest.raises(CodecError, match="at most 255 bytes"):
        bytes(Command(0, 0xD6, data=bytes(256)))


def test_a_repr_has_no_data():
    assert repr(Command(0, 0x20, 0, 1, b"12345678")) == "<VERIFY PIN 00 20 00 01, 8 bytes>"


@pytest.mark.parametrize(
    ("cla", "channel", "moved"),
    [(0x00, 3, 0x03), (0x80, 1, 0x81), (0x00, 4, 0x40), (0x80, 19, 0xCF), (0xC5, 0, 0x80)],
)
def test_class_bytes_follow_ts_102_221(cla, channel, moved):
    assert class_on_channel(cla, channel) == moved
    assert channel_of(moved) == channel


@pytest.mark.parametrize(("cla", "channel"), [(0x00, 20), (0x00, -1), (0xA0, 4)])
def test_a_channel_that_no_class_can_name_is_refused(cla, channel):
    with pytest.raises(CodecError, match="channel"):
        class_on_channel(cla, channel)


@given(st.binary(min_size=2))
def test_a_response_reads_back(raw):
    response = Response.parse(raw)
    assert bytes(response) == raw
    assert (response.sw1, response.sw2) == tuple(raw[-2:])


@pytest.mark.parametrize(
    ("sw", "text"),
    [
        (0x6A82, "6A 82 (file or application not found)"),
        (0x63C2, "63 C2 (verification failed, 2 attempts left)"),
        (0x6100, "61 00 (256 bytes of response data wait)"),
        (0x1234, "12 34 (unknown)"),
    ],
)
def test_a_status_word_is_explained(sw, text):
    assert describe(sw) == text


def test_success_and_warning_are_kept_apart():
    assert all(map(is_success, (0x9000, 0x910B, 0x6110, 0x9F0F, 0x9203)))
    assert not any(map(is_success, (0x9001, 0x9240, 0x9300, 0x9E10, 0x6200, 0x6C02, 0x6A82)))
    assert [is_warning(sw) for sw in (0x6283, 0x6310, 0x6400, 0x9000)] == [True, True, False, False]
