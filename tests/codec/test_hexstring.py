import pytest
from hypothesis import given
from hypothesis import strategies as st

from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import Pattern, parse, show


@pytest.mark.parametrize(
    "text",
    [
        "A0B1",
        "a0 b1",
        "A0:b1",
        "0xA0 0xB1",
        "0xa0b1",
        "0XA0B1",
        " A0\tB1\n",
        "A0\N{NO-BREAK SPACE}B1",
    ],
)
def test_hex_is_read_as_people_type_it(text):
    assert parse(text) == b"\xa0\xb1"


@pytest.mark.parametrize(
    ("text", "expected"),
    [("FF*3", "FFFFFF"), ("0102*2 03", "0102010203"), ("01..03", "010203"), ("03..01", "030201")],
)
def test_repeats_and_runs_are_written_out(text, expected):
    assert parse(text) == bytes.fromhex(expected)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("A0 G1", "'G' at digit 3"),
        ("9 000", "group 1 has an odd number of digits"),
        ("90 0", "group 2 has an odd number of digits"),
        ("90 XX", "'X' at digit 3"),
        ("0x", "'X' at digit 2"),
    ],
)
def test_bad_hex_is_refused_with_its_place(text, message):
    with pytest.raises(CodecError, match=message):
        parse(text)


@given(st.binary())
def test_what_is_shown_reads_back(data):
    assert parse(show(data)) == data
    assert Pattern.parse(show(data)) == Pattern.exactly(data)


@given(st.text("0123456789abcdefxX*.: -g", max_size=12))
def test_any_text_gives_bytes_or_a_codec_error(text):
    try:
        data = parse(text)
    except CodecError:
        return
    assert parse(data.hex()) == data


@pytest.mark.parametrize(
    ("pattern", "actual", "offset"),
    [
        ("91 XX", "91 0B", None),
        ("0X 12", "05 12", None),
        ("0X 12", "15 12", 0),
        ("91 XX", "91", 1),
        ("91 XX", "91 0B 00", 2),
        ("01 ...", "01", None),
        ("01 ...", "01 02 03", None),
        ("01 02 ...", "01", 1),
        ("", "00", 0),
        ("XX*2", "01 02", None),
    ],
)
def test_a_pattern_finds_the_first_difference(pattern, actual, offset):
    assert Pattern.parse(pattern).first_difference(parse(actual)) == offset


@given(st.binary(max_size=3), st.binary(max_size=3))
def test_an_exact_pattern_matches_nothing_else(expected, actual):
    assert Pattern.exactly(expected).matches(actual) == (expected == actual)


@given(st.binary(min_size=1), st.data())
def test_one_flipped_bit_is_found_at_its_byte(data, draw):
    bit = draw.draw(st.integers(0, 8 * len(data) - 1))
    changed = bytearray(data)
    changed[bit // 8] ^= 1 << bit % 8
    assert Pattern.exactly(data).first_difference(bytes(changed)) == bit // 8
