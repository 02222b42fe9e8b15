"""Test areas, parameter files and the official applets' results, as keywords and as a folder."""

import subprocess
import sys

import pytest
from robot.api import ExecutionResult

from support.areas import CAP, CLASS, GREETING, INSTANCE, PACKAGE, PARAMETERS, write_area
from support.cards import ScriptedCard
from support.puppets import APPLETS, note
from support.suites import run_steps, run_suite
from uicctest.codec import sms
from uicctest.codec.area_files.script import Exchange, parse_script
from uicctest.codec.cap import Cap
from uicctest.codec.cat import Envelope, Tag
from uicctest.codec.hexstring import parse

SIMULATOR = {"PROFILE": "simulator"}
GONE = f"${{found}} =    List Packages    {PACKAGE}\nShould Be Empty    ${{found}}"


class Recorder(ScriptedCard):
    """Notes the file's name that each command carries, and refuses those in `failing`."""

    def __init__(self, *failing):
        super().__init__()
        self.failing = failing

    def transmit(self, apdu):
        self.sent.append(name := apdu[5:].decode())
        return b"\x6f\x00" if name in self.failing else b"\x90\x00"


def run_area(folder, names, *failing):
    for name in names.split():
        (folder / f"API_X_{name}").write_text(f"CMD A0 D6 00 00 05 {name.encode().hex()} (90 00)")
    card = Recorder(*failing)
    outcome = run_steps(f"Run Test Area    {folder}    API_X", card=card, variables=SIMULATOR)
    return outcome, " ".join(card.sent)


def passing(steps):
    outcome = run_steps(steps)
    assert outcome.status == "PASS", outcome.message
    return outcome.log


def test_files_run_by_number_and_then_by_kind(tmp_path):
    order = "1.ldr 1.scr 1.clr 2.LDR 2.scr 3.scr 10.ldr 10.scr 10.clr"
    outcome, sent = run_area(tmp_path, order)
    assert (outcome.status, sent) == ("PASS", order)


@pytest.mark.parametrize(
    ("names", "failing", "ran"),
    [
        ("1.ldr 1.scr 1.clr", "1.ldr", "1.ldr 1.clr"),
        ("1.ldr 1.scr 1.clr 2.ldr 2.scr 2.clr", "1.scr", "1.ldr 1.scr 1.clr"),
        ("1.ldr 1.scr 2.ldr 2.scr 2.clr", "1.scr", "1.ldr 1.scr 2.clr"),
        ("1.scr 2.scr 2.clr", "1.scr", "1.scr 2.clr"),
        ("1.ldr 1.scr 1.clr 2.scr", "1.clr", "1.ldr 1.scr 1.clr"),
    ],
)
def test_after_a_failure_only_the_clean_up_runs(tmp_path, names, failing, ran):
    outcome, sent = run_area(tmp_path, names, failing)
    assert sent == ran
    assert outcome.message.startswith(f"{tmp_path}/API_X_{failing}: line 1: The status word")


def test_a_failed_clean_up_does_not_hide_the_first_failure(tmp_path):
    outcome, _ = run_area(tmp_path, "1.scr 1.clr", "1.scr", "1.clr")
    first, second = outcome.message.splitlines()
    assert first.startswith(f"{tmp_path}/API_X_1.scr: line 1:")
    assert second.startswith(f"The clean-up failed too: {tmp_path}/API_X_1.clr: line 1:")


def test_a_syntax_error_in_any_file_comes_before_any_apdu(tmp_path):
    (tmp_path / "API_X_2.clr").write_text("RST\nCMD A0")
    outcome, sent = run_area(tmp_path, "1.ldr 1.scr")
    assert outcome.message == f"{tmp_path}/API_X_2.clr: line 2: a command has 4 to 261 bytes, not 1"
    assert sent == ""


def test_an_area_needs_files_and_each_only_once(tmp_path):
    assert run_area(tmp_path, "")[0].message == f"{tmp_path} has no file of the test area API_X."
    assert run_area(tmp_path, "1.scr 01.scr")[0].message.endswith("have the same area and number.")


def test_an_area_that_expects_nothing_gets_a_warning(tmp_path):
    (tmp_path / "A_1.scr").write_text("RST\nCMD A0 F2 00 00 16")
    run = run_suite(f"*** Test Cases ***\nTest\n    Run Test Area    {tmp_path}    A")
    assert run.errors == ["No script of A expects any data or status, so it checks nothing."]


@pytest.mark.parametrize("application", ["SIM", "USIM"])
@pytest.mark.parametrize("clean_up", ["Restore Card", "Delete From Parameter File    {}"])
def test_a_parameter_file_loads_installs_and_cleans_up(tmp_path, application, clean_up):
    path = write_area(tmp_path)
    passing(f"""Start Card Session    application={application}
${{aids}} =    Install From Parameter File    {path}
Should Be Equal    ${{aids[0].hex(' ').upper()}}    {INSTANCE}
Expect Answered Command    SET UP MENU    items=05:Greet
Send Envelope Menu Selection    05
Answer Proactive Command    DISPLAY TEXT    text=Hi
{clean_up.format(path)}
{GONE}
[Teardown]    Restore Card""")


def test_a_refused_installation_leaves_nothing_behind(tmp_path):
    path = write_area(tmp_path, parameters=f"{PARAMETERS}InstanceAID = {INSTANCE} 01")
    passing(f"""Run Keyword And Expect Error    INSTALL * of {INSTANCE} 01 was refused *
...    Install From Parameter File    {path}
Restore Card
{GONE}""")


@pytest.mark.parametrize(
    ("parameters", "cap", "message"),
    [
        (PARAMETERS, APPLETS / "hello/hello.cap", f"is for package {PACKAGE}, but"),
        (PARAMETERS.replace(CLASS, INSTANCE), CAP, f"has no applet class {INSTANCE}."),
        (
            PARAMETERS.replace("example.puppet", "a.b"),
            "",
            "there is no area_1.cap or b.cap beside it.",
        ),
        (PARAMETERS.rstrip() + "00" * 230, CAP, "AREA_1.par: "),
    ],
    ids=["package", "class", "no CAP", "too long"],
)
def test_a_parameter_file_that_does_not_fit_sends_nothing(tmp_path, parameters, cap, message):
    card, path = ScriptedCard(), write_area(tmp_path, parameters=parameters)
    steps = f"Install From Parameter File    {path}    {cap}"
    assert message in run_steps(steps, card=card, variables=SIMULATOR).message
    assert card.sent == []


@pytest.mark.parametrize("block_size", ["6C", "F0"])
def test_written_scripts_load_and_clean_up(tmp_path, block_size):
    path = write_area(tmp_path, parameters=PARAMETERS.replace("= 6C", f"= {block_size}"))
    (tmp_path / "greeting.scr").write_text(GREETING)
    passing(f"""${{ldr}}    ${{clr}} =    Write Load Scripts    {path}
Run Script File    ${{ldr}}
Run Script File    {tmp_path}/greeting.scr
Run Script File    ${{clr}}
Start Card Session
{GONE}""")


def test_written_scripts_have_the_security_of_4_7_3_and_need_no_card(tmp_path):
    path, card = write_area(tmp_path), ScriptedCard()
    steps = f"Write Load Scripts    {path}    folder={tmp_path}/out"
    assert run_steps(steps, card=card, variables=SIMULATOR).status == "PASS"
    assert (card.sent, card.resets) == ([], 0)
    statements = parse_script((tmp_path / "out/AREA_1.ldr").read_bytes())
    tpdus = [
        Envelope.parse(s.apdu[5:]).find(Tag.SMS_TPDU) for s in statements if type(s) is Exchange
    ]
    packets = [sms.Deliver.parse(tpdu).user_data.body for tpdu in tpdus]
    assert {packet[2:16] for packet in packets} == {parse("15 0A 00 00 15 00*3 00*4 01 00")}
    first, *loads, last = (packet[24:] for packet in packets)
    assert (first[:3], last[:3]) == (parse("80 E6 02"), parse("80 E6 0C"))
    assert {load[4] for load in loads[:-1]} == {0x6C}
    cap = Cap.parse(CAP.read_bytes())
    assert b"".join(load[5:] for load in loads)[4:] == cap.load_file()
    assert 11 not in cap.components  # the descriptor: 4.7.3.2


def test_a_script_that_is_there_is_replaced_only_on_request(tmp_path):
    path, own = write_area(tmp_path), tmp_path / "AREA_1.clr"
    own.write_text("REM mine")
    message = run_steps(f"Write Load Scripts    {path}").message
    assert message == f"{own} exists already; overwrite=True replaces it."
    assert (own.read_text(), path.with_suffix(".ldr").exists()) == ("REM mine", False)
    passing(f"Write Load Scripts    {path}    overwrite=True")
    assert own.read_text().startswith("RST")


@pytest.mark.parametrize(("text", "status"), [("48 69", "PASS"), ("48 6F", "FAIL")])
def test_a_parameter_file_stands_in_for_missing_scripts(tmp_path, text, status):
    write_area(tmp_path)
    (tmp_path / "AREA_1.scr").write_text(GREETING.replace("48 69", text))
    passing(f"""${{status}}    ${{_}} =    Run Keyword And Ignore Error
...    Run Test Area    {tmp_path}    AREA
Should Be Equal    ${{status}}    {status}
{GONE}
[Teardown]    Restore Card""")


def test_the_command_runs_a_folder_with_one_test_for_each_area(tmp_path):
    folder = tmp_path / "lab  ${x} #1"
    (folder / "deeper").mkdir(parents=True)
    write_area(folder / "deeper", "GOOD_1")
    (folder / "deeper/GOOD_1.scr").write_text(GREETING)
    (folder / "BAD_1.scr").write_text("RST\nCMD A0 A4 00 00 02 3F 00 (94 04)")
    (folder / "${1+1}_1.scr").write_text("RST\nCMD A0 A4 00 00 02 3F 00 (9F XX)")
    (folder / "notes.txt").write_text("not a script")
    command = [sys.executable, "-m", "uicctest", "run", "--log", "NONE", "--report", "NONE", folder]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    tests = ExecutionResult(tmp_path / "results/output.xml").suite.all_tests
    assert {test.name: test.status for test in tests} == {
        "${1+1}": "PASS",
        "BAD": "FAIL",
        "GOOD": "PASS",
    }
    assert (done.returncode, done.stderr) == (1, "")


def test_results_are_read_from_an_applet():
    answer = b"".join(map(note, parse(f"08 {INSTANCE} 02 CC CC")))
    passing(f"""Start Card Session    application=SIM
Load Package    {CAP}
Install Applet    {PACKAGE}    instance={INSTANCE}    data={answer.hex()}
Expect Test Applet Results    {INSTANCE}    cases=2""")


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        (f"08 {INSTANCE} 03 CC 00 CC 90 00", f"The applet {INSTANCE} failed case 2."),
        (f"08 {INSTANCE} 03 01 CC CD 90 00", f"The applet {INSTANCE} failed cases 1, 3."),
        (f"08 {INSTANCE} 01 00 90 00", "failed case 1 and has no result for cases 2, 3."),
        (f"08 {INSTANCE} 00 90 00", "has no result for cases 1, 2, 3."),
        (f"08 {INSTANCE} 04 CC*4 90 00", "reports 4 cases, not 3."),
        (f"08 {CLASS} 03 CC*3 90 00", f"The results are those of {CLASS}, not of {INSTANCE}."),
        (f"08 {INSTANCE} 03 CC CC 90 00", "not an AID and results"),
        ("90 00", "SELECT returned nothing, not an AID and results"),
        ("6A 82", f"SELECT of {INSTANCE} was refused with 6A 82"),
    ],
)
def test_the_failing_cases_are_named(answer, message):
    steps = f"Expect Test Applet Results    {INSTANCE}    cases=3"
    assert message in run_steps(steps, card=ScriptedCard(answer), variables=SIMULATOR).message
