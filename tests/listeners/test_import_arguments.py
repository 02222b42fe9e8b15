import io

from robot import run
from robot.api import ExecutionResult

from support.lab import LastingCard, holding, profile_with
from support.suites import run_suite

RELEASE = "    ${release} =    Get Card Release\n    Should Be Equal    ${release}    ${%d}\n"
SCRIPT = "    Start Card Session\n    Send Compact Script    rfm    SELECT MF\n"


def suite(arguments, steps):
    return f"*** Settings ***\nLibrary    uicctest    {arguments}\n*** Test Cases ***\nT\n{steps}"


def run_folder(folder, files):
    for name, text in files.items():
        (folder / "suites" / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / "suites" / name).write_text(text)
    run(folder / "suites", outputdir=folder, log=None, report=None, stdout=io.StringIO())
    result = ExecutionResult(folder / "output.xml")
    assert not result.errors.messages
    return [test.message or test.status for test in result.suite.all_tests]


def test_arguments_go_before_variables_of_the_suites_own(tmp_path):
    card, profile = LastingCard(), profile_with(tmp_path, "release = 9")
    text = suite(f"card={holding(card)}    profile={profile}", RELEASE % 9 + SCRIPT)
    text += "*** Variables ***\n${PROFILE}    FF FF FF FF\n${CARD}    gold\n"
    assert run_suite(text).failures == {}
    assert card.envelopes


def test_a_variable_gives_what_no_argument_does():
    card = LastingCard()
    assert run_suite(suite("profile=simulator", SCRIPT), card=card).failures == {}
    assert card.envelopes


def test_arguments_hold_for_the_suites_within_and_for_no_other(tmp_path):
    nine, ten = (profile_with(tmp_path, f"release = {n}", f"{n}.toml") for n in (9, 10))
    files = {
        "1/__init__.robot": f"*** Settings ***\nLibrary    uicctest    profile={nine}\n",
        "1/a.robot": suite("", RELEASE % 9),
        "1/b.robot": suite(f"profile={ten}", RELEASE % 10),
        "1/c.robot": suite("", RELEASE % 9),
        "2.robot": suite("", RELEASE % 9),
    }
    *passed, last = run_folder(tmp_path, files)
    assert (passed, last.endswith("!= 9")) == (["PASS"] * 3, True)


def test_imports_with_different_arguments_take_turns_at_one_card(tmp_path):
    card = holding(LastingCard())
    files = {
        "a.robot": suite(f"card={card}    profile=simulator", SCRIPT),
        "b.robot": suite(f"card={card}", SCRIPT),
        "c.robot": suite(f"card={card}    profile=simulator", SCRIPT),
    }
    assert run_folder(tmp_path, files) == ["PASS"] * 3


def test_an_import_during_a_test_takes_arguments(tmp_path):
    profile = profile_with(tmp_path, "release = 9")
    steps = f"    Import Library    uicctest    profile={profile}\n{RELEASE % 9}"
    assert run_folder(tmp_path, {"a.robot": f"*** Test Cases ***\nT\n{steps}"}) == ["PASS"]
