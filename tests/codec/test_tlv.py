import pytest
from hypothesis import given
from hypothesis import strategies as st

from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import parse
from uicctest.codec.tlv import (
    Reader,
    Tlv,
    encode_length,
    find,
    find_comprehension,
    lv,
    parse_ber,
    parse_comprehension,
)

VALUES = st.binary(max_size=4) | st.integers(120, 300).map(bytes)


@pytest.mark.parametrize(
    ("length", "coded"),
    [
        (0, "00"),
        (127, "7F"),
        (128, "81 80"),
        (255, "81 FF"),
        (256, "82 01 00"),
        (65536, "83 010000"),
    ],
)
def test_lengths_follow_ts_101_220(length, coded):
    assert encode_length(length) == parse(coded)
    assert Reader(parse(coded)).length("it") == length


@given(st.lists(st.builds(Tlv, st.sampled_from([0x80, 0x62, 0x9F70, 0xDF8101]), VALUES)))
def test_ber_objects_read_back(objects):
    assert parse_ber(b"".join(map(bytes, objects))) == objects


@given(st.lists(st.builds(Tlv, st.sampled_from([0x01, 0x9F, 0x1F, 0x7F8123]), VALUES)))
def test_comprehension_objects_read_back(objects):
    assert parse_comprehension(b"".join(map(bytes, objects))) == objects


@pytest.mark.parametrize("read", [parse_ber, parse_comprehension])
@given(data=st.binary(max_size=12))
def test_any_bytes_give_objects_or_a_codec_error(read, data):
    try:
        objects = read(data)
    except CodecError:
        return
    assert all(item.value in data for item in objects)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("80", "the length of object 80 needs 1 bytes, 0 are left"),
        ("80 03 01", "cut short at byte 2: object 80 needs 3 bytes, 1 are left"),
        ("80 80", "80 does not start a length"),
        ("80 84 00 00 00 00", "84 does not start a length"),
        ("DF 81 81 01 00", "goes on past three bytes"),
    ],
)
def test_a_malformed_object_is_named(data, message):
    with pytest.raises(CodecError, match=message):
        parse_ber(parse(data))


def test_finding_ignores_the_comprehension_flag_only_where_there_is_one():
    objects = parse_comprehension(parse("82 01 AA 02 01 BB 7F 81 23 01 CC"))
    assert find_comprehension(objects, 0x02) == b"\xaa"
    assert find_comprehension(objects, 0x7F0123) == b"\xcc"
    assert find(objects, 0x02) == b"\xbb"
    assert find(objects, 0x03) is None


def test_a_one_byte_length_has_a_limit():
    assert lv(bytes(255))[0] == 255
    with pytest.raises(CodecError, match="256 bytes"):
        lv(bytes(256))


def test_a_reader_reports_leftovers():
    reader = Reader(parse("01 AA BB"), "the header")
    assert reader.lv("a field") == b"\xaa"
    with pytest.raises(CodecError, match="the header has 1 bytes too many"):
        reader.end()
