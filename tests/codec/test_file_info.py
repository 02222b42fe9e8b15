import pytest
from hypothesis import given
from hypothesis import strategies as st

from uicctest.codec.errors import CodecError
from uicctest.codec.file_control import Structure
from uicctest.codec.file_info import FileInfo
from uicctest.codec.hexstring import parse
from uicctest.codec.tlv import tlv


@pytest.mark.parametrize(
    ("objects", "expected"),
    [
        ("82 02 41 21 8A 01 05 80 02 01 04", FileInfo(Structure.TRANSPARENT, 260)),
        ("82 05 42 21 00 04 03 8A 01 04", FileInfo(Structure.LINEAR, 12, 4, is_active=False)),
        ("82 05 06 21 00 03 02 8A 01 07", FileInfo(Structure.CYCLIC, 6, 3)),
        ("82 02 79 21 8A 01 06", FileInfo(Structure.BER_TLV, is_active=False)),
        (
            "82 02 78 21 8A 01 05 C6 0C 90 01 40 83 01 01 95 01 08 83 01 81",
            FileInfo(Structure.DF, enabled_pins={0x01: False, 0x81: True}),
        ),
    ],
)
def test_an_fcp_is_read(objects, expected):
    assert FileInfo.from_fcp(tlv(0x62, parse(objects))) == expected


def test_a_sims_answers_are_read():
    invalidated = parse("0000 000C 6F3A 04 00 11FF22 00 02 01 04")
    assert FileInfo.from_gsm(invalidated) == FileInfo(Structure.LINEAR, 12, 4, is_active=False)
    directory = FileInfo.from_gsm(parse("0000 1000 3F00 01 00*5 09 91 02 03 04 00 82 8A 80 8A"))
    assert directory.enabled_pins == {0x01: False, 0x81: True}
    assert directory.attempts_left == {0x01: 2, 0x81: 0}


@pytest.mark.parametrize("read", [FileInfo.from_gsm, lambda raw: FileInfo.from_fcp(tlv(0x62, raw))])
@given(raw=st.binary(max_size=24) | st.binary(max_size=6).map(lambda value: tlv(0x82, value)))
def test_any_answer_is_read_or_a_codec_error(read, raw):
    try:
        info = read(raw)
    except CodecError:
        return
    assert info.record_count * info.record_length <= info.size
