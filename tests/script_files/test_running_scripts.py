"""`Run Script File` as the APDU tool of TS 51.013 4.7.1."""

import pytest

from support.cards import ScriptedCard
from support.suites import run_steps, run_suite
from uicctest.codec.hexstring import parse, show
from uicctest.codec.ota.packet import CommandHeader, build_command
from uicctest.codec.ota.security import Spi
from uicctest.terminal.ota.messages import USUAL_WRAPPING, Composer, Layout

READ = "A0 B0 00 00 03"
DISPLAY = "D0 09 81 03 01 21 00 82 02 81 02"
SIMULATOR = {"PROFILE": "simulator"}


@pytest.fixture
def script(tmp_path):
    return tmp_path / "area_1.scr"


@pytest.fixture
def run(script):
    def run(text, *answers):
        script.write_text(text)
        card = ScriptedCard(*answers)
        return run_steps(f"Run Script File    {script}", card=card, variables=SIMULATOR), card

    return run


@pytest.mark.parametrize(
    ("expectation", "answer"),
    [
        ("", "6F 00"),
        ("(90 00)", "01 90 00"),
        ("(67 XX, 9X 0X)", "9F 0F"),
        ("[01 XX 03] (90 00)", "01 77 03 90 00"),
        ("[01 02] (90 00)", "01 02 03 90 00"),
        ("[01]", "01 62 82"),
    ],
)
def test_what_is_not_written_is_not_checked_and_nothing_more_is_sent(run, expectation, answer):
    outcome, card = run(f"CMD {READ} {expectation}", answer)
    assert (outcome.status, card.sent) == ("PASS", [READ])


@pytest.mark.parametrize(
    ("expectation", "answer", "message"),
    [
        ("(90 00, 91 XX)", "94 00", "The status word differs: expected 90 00 or 91 XX, got 94 00"),
        (
            "[01 02 03] (90 00)",
            "01 09 03 90 00",
            "The response data differs at byte 1.\nExpected: 01 02 03\nActual:   01 09 03",
        ),
        (
            "[01 02 XX] (90 00)",
            "01 02 90 00",
            "The response data ends too soon, at byte 2.\nExpected: 01 02 XX\nActual:   01 02",
        ),
        ("[XX]", "90 00", "The response data ends too soon, at byte 0."),
    ],
)
def test_the_first_difference_aborts_the_script(run, script, expectation, answer, message):
    outcome, card = run(f"RST\nCMD {READ} {expectation}\nCMD {READ}", answer)
    assert outcome.message.startswith(f"{script}: line 2: {message}")
    assert card.sent == [READ]
    assert f"Script area_1.scr FAILED\n{outcome.message}" in outcome.log


def test_the_log_has_comments_commands_answers_and_the_verdict(run):
    outcome, _ = run(f"REM Case <b>1</b>\nRST\nPAU 5\nCMD {READ} (90 00)", "01 02 03 90 00")
    wanted = ["REM Case <b>1</b>", "Reset, ATR 3B", "Line 3: unknown statement PAU ignored"]
    wanted += [f"> {READ}", "< 01 02 03 90 00", "Script area_1.scr PASSED"]
    places = [outcome.log.index(text) for text in wanted]
    assert places == sorted(places)


def test_ini_answers_until_the_proactive_session_ends(run):
    fetch, respond = f"A0 12 00 00 0B -> {DISPLAY} 90 00", "A0 14 00 00 0C 81 03 01 21 ..."
    answers = "A0 10 00 00 02 FF 01 -> 91 0B", fetch, f"{respond} -> 91 0B"
    outcome, card = run("RST\nINI FF 01", *answers, fetch, f"{respond} -> 90 00")
    assert (outcome.status, card.steps, card.resets) == ("PASS", [], 1)


def test_ini_is_in_class_80_in_a_script_for_a_uicc(run):
    _, card = run("INI FF\nCMD 80 F2 00 0C 00", "90 00", "90 00")
    assert card.sent[0] == "80 10 00 00 01 FF"


def test_a_refused_terminal_profile_fails(run, script):
    outcome, _ = run("RST\nINI FF", "6D 00")
    assert outcome.message.startswith(f"{script}: line 2: TERMINAL PROFILE was refused with 6D 00")


SWITCH = """CMD A0 00 00 00 00
SWI {
61 XX:
    CMD A0 01 00 00 00
    SWI {
    90 00:
        CMD A0 02 00 00 00
    XX XX:
        CMD A0 03 00 00 00 (90 00)
    }
    CMD A0 04 00 00 00
6X XX, 94 04:
    CMD A0 05 00 00 00
}
CMD A0 06 00 00 00
"""


@pytest.mark.parametrize(
    ("answers", "instructions"),
    [
        (["61 10", "90 00"], [0, 1, 2, 4, 6]),
        (["61 10", "6A 82"], [0, 1, 3, 4, 6]),
        (["6A 82"], [0, 5, 6]),
        (["94 04"], [0, 5, 6]),
        (["90 00"], [0, 6]),
    ],
)
def test_a_switch_runs_the_first_list_whose_label_matches(run, answers, instructions):
    outcome, card = run(SWITCH, *answers, *["90 00"] * 3)
    assert outcome.status == "PASS"
    assert [parse(apdu)[1] for apdu in card.sent] == instructions


def test_a_failure_within_a_switch_names_its_own_line(run, script):
    outcome, _ = run(SWITCH, "61 10", "6A 82", "6F 00")
    assert outcome.message.startswith(f"{script}: line 9: The status word differs")


def test_a_syntax_error_comes_before_any_apdu(run, script):
    outcome, card = run(f"RST\nCMD {READ}\nCMD A0 B0 0O 00 01")
    assert outcome.message == f"{script}: line 3: the command is not hex: 'O' in group 3"
    assert (card.sent, card.resets) == ([], 0)


def test_a_missing_file_is_named(script):
    message = run_steps(f"Run Script File    {script}").message
    assert message == f"{script} cannot be read: No such file or directory."


PIN, KEY = "37 33 39 31 38 32 FF FF", "5A 6B 7C 8D 9E AF B0 C1 D2 E3 F4 05 16 27 38 49"


def remotely(commands, **layout):
    header = CommandHeader(Spi.parse(b"\0\0"), 0, 0, b"\xb0\0\0")
    parts = Composer(False).formatted(build_command(header, 0, parse(commands)), Layout(**layout))
    envelopes = [USUAL_WRAPPING.envelope(part.tpdu) for part in parts]
    return "\n".join(f"CMD A0 C2 00 00 {len(data):02X} {show(data)}" for data in envelopes)


@pytest.mark.parametrize(
    "text",
    [
        f"REM the PIN is {PIN}\nCMD A0 20 00 02 08 {PIN} (6F 00)",
        f"REM the new one is {PIN}\nCMD A0 24 00 02 10 {'39 ' * 8} {PIN}",
        f"CMD 80 D8 00 81 13 01 80 10 {KEY}",
        f"CMD A0 20 00 02 08 {PIN} 0",
        remotely(f"A0 20 00 02 08 {PIN}"),
        remotely(f"AA 0F 22 0D 00 20 00 81 08 {PIN}"),
        remotely(f"80 D8 00 81 13 01 80 10 {KEY}", part_sizes="30"),
    ],
)
def test_pins_and_keys_stay_out_of_the_log(script, text):
    script.write_text(f"RST\n{text}")
    run = run_suite(f"*** Test Cases ***\nTest\n    Run Script File    {script}", loglevel="TRACE")
    written = (run.output_xml + run.console).replace(" ", "")
    assert "Script" in written
    for secret in (PIN[:11], KEY[:11], KEY[-11:]):
        assert secret.replace(" ", "") not in written


def test_a_remote_script_without_a_secret_is_logged(run):
    outcome, _ = run(remotely("A0 A4 00 00 02 3F 00"), "90 00")
    assert "A0 A4 00 00 02 3F 00" in outcome.log
