"""An ATR, an FCP and other bytes that a suite holds in a variable."""

import pytest

from support.suites import run_steps
from uicctest.codec.atr import Atr
from uicctest.codec.errors import CodecError
from uicctest.codec.file_description import FileDescription


@pytest.mark.parametrize(
    ("atr", "classes"),
    [
        ("3B 80 80 1F C6 D9", "BC"),
        ("3B 80 80 1F C0 DF", ""),  # the clock stop alone
        ("3B 80 80 0F 0F", ""),  # T=15 without a TA
        ("3B 90 97 11 07 11", ""),  # TA1 and TA2, without T=15
    ],
)
def test_the_voltage_classes_are_in_the_first_ta_after_t15(atr, classes):
    assert Atr.parse(bytes.fromhex(atr)).voltage_classes == classes


@pytest.mark.parametrize(
    ("historical", "has_channels", "takes_partial_name"),
    [
        ("80 31 E0 73 FE 21 1B", True, True),
        ("80 31 A0 73 BE 21 00", False, False),
        ("80 31 E0 62 73 18 73 BE 21 10", True, True),  # after another object, which holds 73
        ("80 31 A0 62 73 18 73 FE 21 07", False, True),
        ("80 31 A0 72 BE 21", False, False),  # the third byte is optional
        ("00 73 BE 21 10 00 90 00", True, False),
        ("00 31 A0 73 90 00", False, False),  # its last three bytes are a status
        ("4A 73 FE 21 1B", False, False),  # a proprietary category
        ("", False, False),
    ],
)
def test_the_historical_bytes_announce_channels_and_partial_names(
    historical, has_channels, takes_partial_name
):
    coded = bytes.fromhex(historical)
    atr = Atr.parse(bytes((0x3B, len(coded))) + coded)
    assert (atr.has_logical_channels, atr.takes_partial_name) == (has_channels, takes_partial_name)


def test_an_fcp_gives_its_identifier_and_its_tags_in_their_order():
    outcome = run_steps(
        "${file} =    Decode FCP    62 0B 83 02 7F 1A 82 02 78 21 8A 01 05\n"
        "Should Be Equal    ${file.identifier}: ${file.tags}    7F1A: 83 82 8A"
    )
    assert outcome.status == "PASS", outcome.message


def test_padding_does_not_pass_for_a_list_of_tags():
    file = FileDescription.from_fcp(bytes.fromhex("62 08 82 02 78 21 8A 01 05 00"))
    with pytest.raises(CodecError):
        _ = file.tags


@pytest.mark.parametrize(
    ("step", "message"),
    [
        ("Decode ATR    3B 80", "The ATR is malformed"),
        ("Decode FCP    6F 00", "The FCP is malformed"),
        ("Expect Bytes    80 32 00    80 31    ...    subject=It", "It differs at byte 1"),
        ("Expect Bytes    80    80 XX ...", "The value differs at byte 1"),
        ("Expect Bytes    80    ...", "checks nothing"),
    ],
)
def test_wrong_bytes_fail(step, message):
    outcome = run_steps(step)
    assert outcome.status == "FAIL"
    assert message in outcome.message
