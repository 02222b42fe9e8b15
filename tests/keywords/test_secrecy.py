import html
import re

import pytest

from support.cards import ScriptedCard
from support.suites import Run, run_suite
from uicctest.terminal.journal import Journal

PIN = bytes.fromhex("37393133FFFFFFFF")
KEY = bytes.fromhex("C7A15E27D3094B86F2605C1D8E3BA497")
PROFILES_KEY = bytes.fromhex("8C1F5E2A7B3D49C6A0E4D7125F68B39E")
PACKET = (
    "Build Command Packet    00    spi=16 21    kic=22    kid=22    tar=B00000    counter=00*4 01"
)
# Microseconds and the temporary folder's name hold the PIN's four digits now and then.
BY_CHANCE = re.compile(r'(generated|start|time|elapsed)="[\dT:-]+\.\d{6}"|/tmp\w{8}/')


def run(steps, *answers, **options):
    text = f"""\
*** Variables ***
${{PIN}}    {PIN.hex()}
${{KEY}}    {KEY.hex()}
*** Test Cases ***
Test
    {steps.replace("; ", chr(10) + "    ")}
*** Keywords ***
Wrapped
    [Arguments]    ${{apdu}}
    Send APDU    ${{apdu}}
"""
    return run_suite(text, card=ScriptedCard(*answers), **{"loglevel": "TRACE", **options})


def assert_hidden(result, secret):
    """No four bytes of its start may be seen, as hex, as text or as a repr."""
    text = html.unescape(result.output_xml) + result.console
    start = secret[:4]
    assert start.hex() not in re.sub(r"0x|[\s:]|</?arg>", "", text.lower())
    assert repr(start)[2:-1] not in BY_CHANCE.sub("", text)
    assert "<hidden>" in text


def test_the_search_tells_a_pin_from_the_clock_and_the_folder():
    recorded = (
        '<suite source="/tmp/tmpa7913_bc/suite.robot">'
        '<status start="2026-01-01T14:33:48.791300" elapsed="0.007913"/>'
        '<msg time="2026-01-01T14:33:48.037913">&lt;hidden&gt; {}</msg>'
    )
    assert_hidden(Run({}, [], recorded.format(""), ""), PIN)
    for leak in ("7913", repr(PIN), 'start="7913"', PIN.hex(" ")):
        with pytest.raises(AssertionError):
            assert_hidden(Run({}, [], recorded.format(leak), ""), PIN)


@pytest.mark.parametrize(
    "steps",
    [
        "Send APDU    00 20 00 01 08 37 39 31 33 FF FF FF FF",
        "Send APDU    0x002000010837393133ffffffff    raw=True",
        "Send APDU    A0 20 00 01 08 37393133 FF*4",
        "Send APDU    00  20  00  01  08  37  39  31  33  FF*4",
        "Send APDU    00 24 00 01 10    31*4 FF*4    37:39:31:33:FF:FF:FF:FF",
        "Send APDU    00 20 00 01 08    ${PIN}",
        "Send APDU    00 2C 00 01 10 ${PIN} ${PIN}; Log    ${PIN}",
        "Run Keyword And Ignore Error    Send APDU    00 20 00 01 08 37393133 FF*4",
        "Run Keywords    No Operation    AND    Send APDU    00 20 00 01 08  37  39  31  33  FF*4",
    ],
)
def test_a_typed_pin_is_sent_but_not_recorded(steps):
    result = run(steps, "XX 2X 00 01 ... -> 90 00")
    assert result.failures == {}
    assert_hidden(result, PIN)


@pytest.mark.parametrize(
    ("steps", "cause"),
    [
        ("Send APDU    00 20 00 01 08 37393133 FF FF FF FG", "not hex: 'G' at digit 26"),
        ("Send APDU    00 20 00 01 08 37393133 FF FF FF F", "odd number of digits"),
        ("Send APDU    00 20 00 01 08 37393133", "Lc says 8 bytes, but 4 follow"),
        ("Verify PIN    pin1    value=37393133FFFFFFFF", "Give the name of an entry"),
    ],
)
def test_a_mistyped_pin_is_explained_but_not_recorded(steps, cause):
    result = run(steps, loglevel="DEBUG" if "value=" in steps else "TRACE")
    assert cause in result["Test"].message
    assert_hidden(result, PIN)


def test_a_pin_typed_for_a_keyword_of_the_suite_is_not_recorded():
    assert_hidden(run("Wrapped    00 20 00 01 08 37393133 FF*4", "90 00", loglevel="DEBUG"), PIN)


@pytest.mark.parametrize(
    ("key", "status"),
    [
        (KEY.hex(), "PASS"),
        (KEY.hex(":").upper(), "PASS"),
        ("${KEY}", "PASS"),
        (KEY.hex()[:-2], "FAIL"),
        (KEY.hex()[:-1], "FAIL"),
        (KEY.hex()[:-1] + "G", "FAIL"),
    ],
)
def test_a_typed_key_is_not_recorded(key, status):
    result = run(f"{PACKET}    kic_key={key}    kid_key={key}")
    assert result["Test"].status == status, result["Test"].message
    assert_hidden(result, KEY)


def test_a_secret_variable_is_taken_as_bytes():
    result = run(
        "Send APDU    00 20 00 01 08    ${HELD}",
        f"00 20 00 01 08 {PIN.hex()} -> 90 00",
        variables={"HELD: Secret": PIN.hex()},
    )
    assert result.failures == {}
    assert_hidden(result, PIN)


def test_a_key_of_the_profile_is_hidden_when_the_card_returns_it():
    steps = "${reply} =    Send APDU    00 B0 00 00 10; Log    ${reply.data}; Expect Data    00"
    result = run(steps, f"{PROFILES_KEY.hex()} 90 00")
    assert result["Test"].message.endswith("Actual:   <hidden>")
    assert_hidden(result, PROFILES_KEY)


def test_other_commands_are_recorded_in_full():
    result = run("Send APDU    00 D6 00 00 08 37393133 FF*4", "90 00")
    assert "<arg>00 D6 00 00 08 37393133 FF*4</arg>" in result.output_xml
    assert "<hidden>" not in html.unescape(result.output_xml)


def test_a_key_that_starts_with_another_is_hidden_whole():
    journal = Journal()
    journal.conceal(KEY[:8], KEY)
    assert journal.redact(f"01 {KEY.hex(' ')} 02") == "01 <hidden> 02"


def test_a_blank_secret_does_not_hide_empty_files():
    journal = Journal()
    journal.conceal(b"\xff" * 8)
    assert journal.redact("FF" * 10) == "FF" * 10
