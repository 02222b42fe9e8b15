"""No error or warning passes unless a step has looked at it."""

import pytest

from support.cards import ScriptedCard
from support.suites import run_steps
from uicctest.codec.apdu import Command, Response
from uicctest.codec.ota.script import ScriptResponse
from uicctest.terminal.ota.compact_over_http import Translation
from uicctest.terminal.ota.script import Script

WRONG = "VERIFY PIN adm1 value=spare"
COMPACT = f"Send Compact Script    adf_rfm    {WRONG}"
FIRST_OF_TWO = f"Send Expanded Script    adf_rfm    {WRONG}    SELECT 7FFF    indefinite=True"
READ = "Send APDU    00 B0 00 00 01"
UNEXPECTED = "no step expected it"
ABNORMAL = "6200 6281 6282 6283 6285 62F1 6300 6310 63C2 63F1 6581 6982 6F00 9240 9300 9404 9804"


def run(steps, **settings):
    return run_steps(steps.replace("; ", "\n"), **settings)


@pytest.mark.parametrize(
    "steps",
    [
        COMPACT,
        f"{COMPACT}; Expect PoR",
        f"{COMPACT}; Expect Remote Data",
        f"{COMPACT}; Expect Response    01 ...",
        f"Use Bearer    cat_tp; {COMPACT}",
        f"Send Expanded Script    adf_rfm    {WRONG}",
        f"{FIRST_OF_TWO}; Expect Remote Status    90 00",
        f"{FIRST_OF_TWO}; Expect Response    AF 80 23 02 ...",
    ],
)
def test_a_pin_refused_in_a_script_fails_the_test(steps):
    outcome = run(f"Start Card Session; {steps}")
    assert outcome.status == "FAIL"
    assert UNEXPECTED in outcome.message and "63 C2" in outcome.message


@pytest.mark.parametrize(
    "steps",
    [
        f"{COMPACT}; Expect Remote Status    63 CX",
        f"{COMPACT}; Expect Remote Data; Expect Remote Status    63 C2",
        f"{COMPACT}; Expect Response    01 63 C2",
        f"{FIRST_OF_TWO}; Expect Response    AF 80 23 02 63 C2 ...",
    ],
)
def test_a_refused_pin_that_is_expected_passes(steps):
    outcome = run(f"Start Card Session; {steps}")
    assert outcome.status == "PASS", outcome.message


def test_a_script_sent_as_plain_data_is_judged_by_its_response():
    steps = "Start Card Session; Send Envelope SMS-PP    00 A4 00 0C 02 12 34    to=rfm; Expect PoR"
    assert "A script failed" in run(steps).message
    assert run(f"{steps}; Expect Response    01 6A 82").status == "PASS"
    assert run(steps.replace("12 34", "3F 00")).status == "PASS"


def endings(commands, *statuses, executed=None, is_expanded=True):
    parsed = [Command.parse(bytes.fromhex(text)) for text in commands.split()]
    script = Script.expanded(parsed) if is_expanded else Script.compact(parsed)
    responses = tuple(Response(b"", sw) for sw in statuses)
    return list(script.abnormal_endings(ScriptResponse(executed, responses)))


@pytest.mark.parametrize("sw", [*ABNORMAL.split(), "6C10", "9E05"])
def test_any_response_of_a_script_can_be_abnormal(sw):
    assert endings("00B0000001 00B0000001", int(sw, 16), 0x9000) == [0]
    assert endings("00B0000001", int(sw, 16), executed=1, is_expanded=False) == [0]


def test_a_warning_is_judged_by_its_command():
    update, verify, select = "00D6000001FF", "002000010831323334FFFFFFFF", "00A4000C026F01"
    assert endings(f"{update} {verify}", 0x63C1, 0x63C1) == [1]
    assert endings(f"{update} 00B0000001 {update}", 0x63C1, 0x63C1, executed=3) == [0]
    assert endings("80F24002024F00 00C0000000", 0x6310, executed=2, is_expanded=False) == []
    assert endings("80DB008002810A 80DB000001FF", 0x63F1, 0x63F1) == [1]
    assert endings(f"{select} 00440000", 0x6283, 0x9000) == []
    assert endings(f"{select} {select}", 0x6283, 0x6283) == [0, 1]


def test_the_compact_form_of_an_https_response_loses_no_warning():
    script = Script.compact([bytes.fromhex("002000010831323334FFFFFFFF 00A4000C023F00")])
    (ending,) = Translation.of(script).left_out(bytes.fromhex("AF80 230263C2 23029000 0000"))
    assert ending.startswith("VERIFY PIN ended with 63 C2")


@pytest.mark.parametrize("sw", ABNORMAL.split())
def test_a_refused_command_fails_the_test(sw):
    outcome = run(f"{READ}; Expect Data", card=ScriptedCard(sw))
    assert f"READ BINARY ended with {sw[:2]} {sw[2:]}" in outcome.message


@pytest.mark.parametrize(
    "steps",
    [
        f"{READ}    raw=True",
        f"${{reply}} =    {READ}; Log    ${{reply}}; Log    ${{reply.data}}",
        "Send Status",
        "Send Terminal Profile",
        "Send Terminal Response    data=00",
        "Send Envelope    D3 00",
        "Send Envelope Timer Expiration    1",
        "Send Envelope SMS-PP    to=12 34 56",
        "Send Envelope SMS-PP    formatted=False",
        "Send Envelope USSD    to=12 34 56",
        "Send Envelope Cell Broadcast    to=12 34 56",
        "Send Compact Script    12 34 56    SELECT MF",
        "Cause Event    EVENT_TERMINAL_CAPABILITY",
    ],
)
def test_each_keyword_that_sends_is_watched(steps):
    assert UNEXPECTED in run(steps, card=ScriptedCard("6F 00")).message
    assert run(f"{steps}; Expect Status    6F 00", card=ScriptedCard("6F 00")).status == "PASS"


def test_a_later_commands_status_does_not_account_for_an_earlier_one():
    outcome = run(f"{READ}; {READ}; Expect Status    90 00", card=ScriptedCard("69 82", "90 00"))
    assert "69 82" in outcome.message


def test_a_suite_may_check_the_reply_by_itself():
    steps = f"${{reply}} =    {READ}; Should Be Equal    ${{reply.sw}}    ${{0x6982}}"
    assert run(steps, card=ScriptedCard("69 82")).status == "PASS"


@pytest.mark.parametrize(("sw", "status"), [("6F 00", "PASS"), ("93 00", "FAIL")])
def test_a_card_may_decline_a_message_but_a_busy_one_has_not_seen_it(sw, status):
    steps = "Send Envelope SMS-PP    to=12 34 56; Expect No PoR"
    assert run(steps, card=ScriptedCard(sw)).status == status


def test_a_script_file_warns_of_a_refusal_that_nothing_names(tmp_path):
    path = tmp_path / "a.scr"
    path.write_text("CMD A0 B0 00 00 01\nCMD A0 B0 00 00 01\nSWI {\n98 04:\nREM seen\n}\n")
    outcome = run(f"Run Script File    {path}", card=ScriptedCard("94 00", "98 04"))
    assert outcome.status == "PASS", outcome.message
    assert "line 1: READ BINARY ended with 94 00" in outcome.log
    assert "line 2: READ" not in outcome.log
