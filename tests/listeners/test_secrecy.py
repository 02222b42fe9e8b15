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
${{PIN}}    {PIN.hex() if "${PIN}" in steps else ""}
${{KEY}}    {KEY.hex() if "${KEY}" in steps else ""}
*** Test Cases ***
Test
    {steps.replace("; ", chr(10) + "    ")}
*** Keywords ***
Wrapped
    [Arguments]    ${{apdu}}
    Send APDU    ${{apdu}}
"""
    return run_suite(
        text, card=ScriptedCard(*answers, is_volatile=True), **{"loglevel": "TRACE", **options}
    )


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


VERIFY = "00 20 00 0A 08 37 39 31 33 FF FF FF FF"
PUT_KEY = f"80 D8 00 81 17 05 80 10 {KEY.hex()} 03 11 22 33"
WAYS_TO_TYPE = [
    (PIN, f"Send APDU    {VERIFY}"),
    (PIN, f"Send Compact Script    adf_rfm    {VERIFY}"),
    (PIN, f"Send Compact Script    adf_rfm    00 A4 00 0C 02 3F 00 {VERIFY}"),
    (PIN, 'Send Compact Script    adf_rfm    RAW 00 20 00 0A 08 "7913" FF*4'),
    (PIN, "Send Compact Script    adf_rfm    00 20 00 0A 08 37393133 FF FG"),
    (PIN, "Send Compact Script    adf_rfm    00 20 00 0A 08 ${PIN}"),
    (PIN, "Send Compact Script    adf_rfm    VERIFY PIN adm1 value=7913"),
    (PIN, f"Send Expanded Script    adf_rfm    RAW 22 0D {VERIFY}"),
    (PIN, f"Use Bearer    cat_tp; Send Expanded Script    adf_rfm    {VERIFY}"),
    (PIN, f"Send Envelope SMS-PP    {VERIFY}    to=12 34 56    part_sizes=24"),
    (PIN, f"Send Envelope SMS-PP    packet=00 1B 0D 00*4 12 34 56 00*6 {VERIFY}"),
    (PIN, f"Send Envelope USSD    {VERIFY}    to=12 34 56"),
    (PIN, "Send Envelope Cell Broadcast    00 20 00 0A 08    ${PIN}    to=12 34 56"),
    (PIN, f"Send Envelope    D1 0D    {VERIFY}"),
    (PIN, f"${{packet}} =    Build Command Packet    {VERIFY}; Log    ${{packet}}"),
    (PIN, "Verify PIN    pin1    value=7913"),
    (PIN, "Verify PIN    7913"),
    (PIN, "Run Keyword And Ignore Error    Change PIN    pin1    to=7913"),
    (PIN, f"Wrapped    {VERIFY}"),
    (PIN, f"Send APUD    {VERIFY}"),
    (PIN, f"Fail; Send APDU    {VERIFY}"),
    (PIN, f"${{apdu}} =    Set Variable    {VERIFY}"),
    (PIN, f"VAR    @{{steps}}    SELECT MF    {VERIFY}; Log Many    @{{steps}}"),
    (PIN, f"VAR    ${{adm1}}    {PIN.hex()}"),
    (PIN, f"FOR    ${{apdu}}    IN    {VERIFY}; Log    ${{apdu}}; END"),
    (KEY, f"Send APDU    {PUT_KEY}"),
    (KEY, f"Send Expanded Script    ram    {PUT_KEY}; Log    {KEY.hex()}"),
    (KEY, f"Run Keyword    Send Compact Script    ram    {PUT_KEY}"),
    (KEY, f"Send Compact Script    ram    SELECT MF    kic={KEY.hex()}"),
    (KEY, f"Put Key    {KEY.hex()}"),
]


@pytest.mark.parametrize("level", ["INFO", "TRACE"])
@pytest.mark.parametrize(("secret", "steps"), WAYS_TO_TYPE)
def test_a_typed_secret_is_in_no_output(secret, steps, level, tmp_path):
    debug, trace = tmp_path / "debug.txt", tmp_path / "trace.pcap"
    lines = steps.replace("; ", "\n    ")
    text = f"""\
*** Variables ***
${{PIN}}    {PIN.hex() if "${PIN}" in steps else ""}
*** Test Cases ***
Test
    Start Card Session
    {lines}
*** Keywords ***
Wrapped
    [Arguments]    ${{apdu}}
    Send APDU    ${{apdu}}
"""
    result = run_suite(text, variables={"PCAP": trace}, debugfile=debug, loglevel=level)
    assert result.errors == []
    assert_hidden(result, secret)
    without_times = re.sub(r"(?m)^[\d :.-]+ - |\([\d.e-]+ s\)", "", debug.read_text())
    assert_hidden(Run({}, [], without_times, ""), secret)
    assert secret[:4] not in trace.read_bytes()


def test_a_variable_without_a_value_is_no_error_of_the_listener():
    steps = "IF    False; Send APDU    00 20 00 01 08 ${unset}; END; Send APDU    00 ${unset}"
    result = run(steps)
    assert result["Test"].message == "Variable '${unset}' not found."
    assert result.errors == []


def test_other_commands_are_recorded_in_full():
    result = run("Send APDU    00 D6 00 00 08 31323334 FF*4", "90 00")
    assert "<arg>00 D6 00 00 08 31323334 FF*4</arg>" in result.output_xml
    assert "<hidden>" not in html.unescape(result.output_xml)


def test_a_key_that_starts_with_another_is_hidden_whole():
    journal = Journal()
    journal.conceal(KEY[:8], KEY)
    assert journal.redact(f"01 {KEY.hex(' ')} 02") == "01 <hidden> 02"


def test_a_blank_secret_does_not_hide_empty_files():
    journal = Journal()
    journal.conceal(b"\xff" * 8)
    assert journal.redact("FF" * 10) == "FF" * 10
