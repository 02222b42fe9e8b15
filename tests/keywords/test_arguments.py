import pytest
from robot.libdocpkg import LibraryDocumentation

from support.cards import ScriptedCard
from support.suites import run_steps
from uicctest.keywords.arguments import Expected


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        ("Build Command Packet    00    tar=B0G", "not hex: 'G' at digit 3"),
        ("Send Envelope SMS-PP    00    extra_tlvs=0O", "not hex: 'O' at digit 2"),
        ("Build Get Status    40    aid=A0000", "odd number of digits"),
        ("Expect PoR    optional=Flase", "expected True or False"),
        ("Expect PoR    secured=maybe", "'secured' got value 'maybe'"),
        ("Read File    EF_ICCID    offset=1.5", "cannot be converted to integer"),
    ],
)
def test_a_mistyped_cell_is_refused_though_the_argument_has_a_default(step, cause):
    assert cause in run_steps(step, card=ScriptedCard()).message


@pytest.mark.parametrize("word", ["False", "no", "OFF", "0", "${False}", "${EMPTY}"])
def test_the_ways_to_say_false(word):
    card = ScriptedCard("00 B0 00 00 00 -> 6C 01", "00 B0 00 00 01 -> 07 90 00")
    outcome = run_steps(f"Send APDU    00 B0 00 00 00    raw={word}\nExpect Data    07", card=card)
    assert outcome.status == "PASS", outcome.message


def test_the_reference_shows_default_bytes_as_hex():
    (build,) = [k for k in LibraryDocumentation("uicctest").keywords if "Command Packet" in k.name]
    assert {argument.name: argument.default_repr for argument in build.args}["tar"] == "00 00 00"


def test_an_or_in_quoted_text_is_text():
    assert Expected.of('01 "to be or not" or 02').matches(b"\x01to be or not")
