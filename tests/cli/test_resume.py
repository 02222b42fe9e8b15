"""A run goes on after each kind of stop, on a card that outlives it."""

import io
import json
import sys

import pytest
from robot import running
from robot.api import ExecutionResult

from support.lab import profile_with
from support.processes import UICCTEST, execute
from uicctest.cli.progress import Progress
from uicctest.report.output import read_output
from uicctest.report.verdict import Verdict
from uicctest.resuming.checkpoint import read_checkpoint
from uicctest.toml_file import BadFile

CARD = """
import os, signal
from pathlib import Path
from uicctest.errors import CardUnavailable
from uicctest.simulator import SimulatedCard

class Card:
    is_out = False

    def __init__(self):
        self.card = SimulatedCard(os.environ.get("VARIANTS", "").split())

    def reset(self):
        if Card.is_out:
            raise CardUnavailable("The card was pulled.")
        return self.card.reset()

    def transmit(self, apdu):
        if Card.is_out:
            raise CardUnavailable("The card was pulled.")
        return self.card.transmit(apdu)

    def close(self):
        pass

def step(name):
    with open("steps", "a") as file:
        print(name, file=file)
    at, _, how = os.environ.get("STOP", "").partition(" ")
    if at == name and how == "pull":
        Card.is_out = True
    elif at == name and how == "kill":
        os._exit(9)
    elif at == name:
        signal.raise_signal(signal.SIGINT)
"""
HEAD = """*** Settings ***
Library    uicctest
Suite Teardown    Step    end-{0}
*** Keywords ***
Step
    [Arguments]    ${{name}}
    Evaluate    lab_card.step($name)
    Start Card Session
*** Test Cases ***
"""
TESTS = ["a1", "a2", "a3", "b1", "b2"]


@pytest.fixture
def lab(tmp_path):
    (tmp_path / "lab_card.py").write_text(CARD)
    profile_with(tmp_path, "")
    (tmp_path / "s").mkdir()
    for suite in "ab":
        tests = [f"{name}\n    Step    {name}\n" for name in TESTS if name[0] == suite]
        tests[0] += "    Should Be Equal    ${WORD}    right\n" * (suite == "a")
        (tmp_path / "s" / f"{suite}.robot").write_text(HEAD.format(suite) + "".join(tests))
    return tmp_path


def start(lab, stop, *more):
    card = ["-P", ".", "-v", "CARD:python:lab_card.Card", "-v", "PROFILE:card.toml"]
    words = [*card, "-v", "WORD:wrong", "-v", "PCAP:t.pcap", *more, "s"]
    return execute(*UICCTEST, "run", *words, cwd=lab, env={"STOP": stop})


def resume(lab, *more, **env):
    return execute(*UICCTEST, "run", "--resume", "../results", *more, cwd=lab / "s", env=env)


def steps(lab):
    return [name for name in (lab / "steps").read_text().split() if name in TESTS]


def assert_whole(lab, done):
    results = lab / "results"
    assert done.returncode == 1, done.stdout + done.stderr
    tests = ExecutionResult(results / "output.xml").suite.all_tests
    assert sorted((t.full_name, t.message) for t in tests) == [
        (f"S.{name[0].upper()}.{name}", "wrong != right" * (name == "a1")) for name in TESTS
    ]
    output = read_output(results)
    assert [r.verdict for r in output.results].count(Verdict.PASS) == 4
    assert all(suite.cards for suite in output.suites[1:])
    assert "failed at first" not in done.stdout
    assert {each.name for each in results.iterdir()} == {
        *("output.xml", "log.html", "report.html", "conformance.html", "conformance.xlsx")
    }


def test_each_kind_of_stop_in_turn_repeats_only_the_running_test(lab):
    start(lab, "a2 kill")
    with (lab / "results" / "output.xml").open("ab") as output, (lab / "t.pcap").open("ab") as pcap:
        output.write(b"<kw na\0\0\0")  # as a power cut leaves them
        pcap.write(b"\1" * 13)
    assert "uicctest run --resume" in resume(lab, STOP="a3 pull").stdout
    resume(lab, STOP="end-a pull")
    resume(lab, STOP="b1 kill")
    assert "Verdict: Fail" in resume(lab, STOP="b2 ctrl-c").stdout
    assert_whole(lab, resume(lab))
    assert steps(lab) == ["a1", "a2", "a2", "a3", "a3", "b1", "b1", "b2", "b2"]
    trace = (lab / "t.pcap").read_bytes()
    assert [name for name in TESTS if f"Test {name}".encode() in trace] == TESTS
    assert b"\1" * 13 not in trace
    assert "nothing to resume" in resume(lab).stdout


def test_a_shuffled_run_goes_on_only_with_its_card_tests_and_options(lab):
    start(lab, "end-a kill", "--randomize", "all", "-v", "MY_PIN:73915824")
    state = lab / "results" / "resume" / "run.json"
    assert "73915824" not in state.read_text()
    pin, suite = ["-v", "MY_PIN:73915824"], lab / "s" / "b.robot"
    before, written = steps(lab), suite.read_text()
    refusals = {
        "Give --variable MY_PIN again": resume(lab),
        "Leave out --include": resume(lab, *pin, "--include", "x"),
        "now has the card 89": resume(lab, *pin, VARIANTS="operator"),
    }
    suite.write_text(written.replace("b1\n", "b0\n"))
    refusals["no longer have the tests"] = resume(lab, *pin)
    suite.write_text(written)
    for words, done in refusals.items():
        assert (done.returncode, words in done.stderr) == (252, True), done.stderr
    assert steps(lab) == before
    assert_whole(lab, resume(lab, *pin))
    assert sorted(steps(lab)) == TESTS


def test_a_rack_reports_only_when_each_cards_run_is_complete(lab):
    slots = ""
    for name in "xy":
        profile_with(lab, f'serial = "{name}"', f"{name}.toml")
        slots += f'[cards.{name}]\ncard = "python:lab_card.Card"\nprofile = "{name}.toml"\n'
    (lab / "rack.toml").write_text(f"format = 1\n{slots}")
    rack = [*UICCTEST, "rack", "rack.toml", "--each"]
    done = execute(*rack, "-P", ".", "-v", "WORD:right", "s", cwd=lab, env={"STOP": "b1 kill"})
    assert (done.returncode, (lab / "results" / "output.xml").exists()) == (1, False)
    done = execute(*UICCTEST, *done.stderr.split("To go on: uicctest ")[1].split(), cwd=lab)
    assert "Card 1 (F0-x): Pass\nCard 2 (F0-y): Pass\nThe cards differ in no test." in done.stdout
    assert (done.returncode, steps(lab).count("a1")) == (0, 2)


def test_a_later_format_is_refused(lab):
    (lab / "results" / "resume").mkdir(parents=True)
    (lab / "results" / "resume" / "run.json").write_text(json.dumps({"format": 2}))
    assert "This one reads format 1" in resume(lab).stderr


def test_progress_counts_the_earlier_tests_and_estimates_the_rest():
    suite, seen, now = running.TestSuite("S"), io.StringIO(), [0]
    for number in range(10):
        suite.tests.create(f"t{number}").body.create_keyword("Should Be True", [f"{number} != 2"])

    class Slow:
        def end_test(self, *_):
            now[0] += 1200

    console = Progress([Verdict.PASS, Verdict.FAIL], lambda: now[0], stdout=seen)
    suite.run(output=None, console=console, listener=Slow())
    assert "\rFail: t2\n'2 != 2' should be true.\n" in seen.getvalue()
    assert "\r8 of 12 tests, 2 failed, about 1 h 20 min left | t6" in seen.getvalue()


@pytest.mark.skipif(sys.platform == "win32", reason="it needs a pseudo-terminal")
def test_only_a_terminal_gets_progress(lab):
    run = [*UICCTEST, "run", "--report", "NONE", "-t", "b?", "-P", ".", "s"]
    on_terminal = [sys.executable, "-c", "import pty, sys; pty.spawn(sys.argv[1:])"]
    assert "1 of 2 tests, 0 failed | b2" in execute(*on_terminal, *run, cwd=lab).stdout
    assert "of 2 tests" not in execute(*run, cwd=lab).stdout


@pytest.mark.parametrize("text", ["", "{}", "[" * 100_000], ids=["empty", "bare", "nested"])
def test_a_damaged_checkpoint_is_named(tmp_path, text):
    (tmp_path / "resume").mkdir()
    (tmp_path / "resume/run.json").write_text(text)
    with pytest.raises(BadFile, match=r"run\.json is damaged"):
        read_checkpoint(tmp_path)
