"""Two simulated cards behind two PC/SC readers share a campaign."""

from collections import Counter

import pytest
from robot.api import ExecutionResult
from robot.api import TestSuiteBuilder as SuiteBuilder

from support.lab import profile_with, uicctest
from support.processes import ROOT, UICCTEST, execute
from support.suites import run_steps

SOME = [
    ROOT / "suites/ts103481/6.5.1_delete.robot",
    ROOT / "suites/ts103481/6.5.6_get_status.robot",
    ROOT / "suites/ts103481/6.5.7_get_data.robot",
    ROOT / "suites/examples/first_api_test.robot",
]


def write_rack(folder, cards, serials="ab"):
    tables = []
    for number, (card, serial) in enumerate(zip(cards, serials, strict=True)):
        profile_with(folder, f'serial = "{serial}"', f"{number}%.toml")
        tables.append(f'[cards.slot{number}]\ncard = "{card}"\nprofile = "{number}%.toml"\n')
    (folder / "rack.toml").write_text("format = 1\n" + "".join(tables))
    return folder / "rack.toml"


def results_in(*outputs):
    return [test for output in outputs for test in ExecutionResult(output).suite.all_tests]


def assert_shared(parts, merged):
    """Pabot's merge would hide a test that ran twice, so each process's own output is counted."""
    written = Counter(test.name for test in SuiteBuilder().build(*SOME).all_tests)
    assert Counter(test.name for test in results_in(*parts)) == written
    assert Counter(test.name for test in results_in(merged) if test.passed) == written
    cards = [{test.metadata["Card"] for test in results_in(part)} for part in parts]
    assert sorted(map(sorted, cards)) == [["pcsc:0"], ["pcsc:1"]]


def test_each_case_runs_once_and_there_is_one_report(tmp_path, virtual_reader):
    (tmp_path / "lab").mkdir()
    rack = write_rack(tmp_path / "lab", ["pcsc:0", "pcsc:1"])
    done = execute(*virtual_reader, "--cards=2", *UICCTEST, "rack", rack, *SOME, cwd=tmp_path)
    assert done.returncode == 0, done.stdout + done.stderr
    assert done.stdout.startswith("slot0: pcsc:0, card F0-a\nslot1: pcsc:1, card F0-b\n")
    results = tmp_path / "results"
    assert_shared(list(results.glob("pabot_results/*/output.xml")), results / "output.xml")
    page = (results / "conformance.html").read_text(encoding="utf-8")
    assert "pcsc:0" in page
    assert "pcsc:1" in page


def test_hosts_take_their_cards_from_one_pabotlib(tmp_path, virtual_reader):
    """The manual's commands, with both hosts in one namespace instead of behind a tunnel."""
    write_rack(tmp_path, ["", ""])
    (tmp_path / "cards.ini").write_text(
        "".join(
            f"[{n}]\ntags = lab{n + 1}\ncard = pcsc:{n}\nprofile = {n}%%.toml\n" for n in (0, 1)
        )
    )
    script = """
        python -m pabot.pabotlib cards.ini 127.0.0.1 8270 & server=$!
        trap 'kill $server' EXIT
        until python -c 'import socket; socket.create_connection(("127.0.0.1", 8270))' 2>/dev/null
        do kill -0 $server || exit; sleep 0.2; done
        for n in 1 2; do
            pabot --no-pabotlib --processes 1 --chunk --shard $n/2 --variable CARD:rack:lab$n \\
                --outputdir lab$n "$@" || exit
        done
        rebot --merge --outputdir results --output output.xml lab1/output.xml lab2/output.xml
    """
    done = execute(*virtual_reader, "--cards=2", "sh", "-c", script, "sh", *SOME, cwd=tmp_path)
    assert done.returncode == 0, done.stdout + done.stderr
    assert_shared(list(tmp_path.glob("lab?/output.xml")), tmp_path / "results" / "output.xml")
    assert uicctest("report", tmp_path / "results").status == 0


def test_a_killed_process_fails_the_run_and_the_report(tmp_path):
    (tmp_path / "dies.robot").write_text(
        "*** Test Cases ***\nDies\n    Evaluate    os._exit(9)\n", encoding="utf-8"
    )
    rack = write_rack(tmp_path, ["simulator"] * 2)
    done = execute(*UICCTEST, "rack", rack, SOME[2], "dies.robot", cwd=tmp_path)
    assert done.returncode == 252, done.stdout + done.stderr
    assert "Verdict: Incomplete" in done.stdout


def test_only_the_chosen_tests_are_shared(tmp_path):
    rack = write_rack(tmp_path, ["simulator"] * 2)
    chosen = ["--test", "6.5.6.1 *", "--test", "6.5.7.1 *", "--report", "NONE"]
    assert execute(*UICCTEST, "rack", rack, *chosen, *SOME[1:3], cwd=tmp_path).returncode == 0
    parts = tmp_path.glob("results/pabot_results/*/output.xml")
    assert sorted(test.name.split()[0] for test in results_in(*parts)) == ["6.5.6.1", "6.5.7.1"]


class Server:
    """Stands in for PabotLib."""

    def __init__(self, answer):
        self.answer, self.calls = answer, []

    def run_keyword(self, name, arguments, _named):
        self.calls.append((name, *arguments))
        if isinstance(self.answer, Exception):
            raise self.answer
        return self.answer


def lease(monkeypatch, answer, card="rack"):
    server = Server(answer)
    monkeypatch.setattr("robot.libraries.Remote.Remote", lambda _uri: server)
    variables = {"CARD": card, "PABOTLIBURI": "the-server", "CALLER_ID": "me"}
    return run_steps("Start Card Session", variables=variables), server.calls


def test_a_process_takes_one_card_and_gives_it_back(monkeypatch):
    outcome, calls = lease(monkeypatch, ("one", {"card": "simulator"}), "rack:lab1")
    assert outcome.status == "PASS"
    assert calls == [("acquire_value_set", "me", "lab1"), ("release_value_set", "me")]


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        (("", ""), "Every card of the rack is taken. Give pabot no more --processes than"),
        (("one", {"reader": "0"}), "The value set [one] has no entry `card`, such as pcsc:0."),
        (RuntimeError("No value set."), "PabotLib at the-server gave no card: No value set."),
    ],
)
def test_a_process_without_a_card_never_falls_back_to_the_simulator(monkeypatch, answer, message):
    outcome, _ = lease(monkeypatch, answer)
    assert (outcome.status, outcome.message[: len(message)]) == ("FAIL", message)


def test_a_rack_needs_pabot():
    outcome = run_steps("Start Card Session", variables={"CARD": "rack"})
    assert outcome.message == "CARD:rack works only under pabot. Use `uicctest rack`."


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("format = 2\ncards = {}", "format: expected 1"),
        ("format = 1\ncards = {}", "has no table [cards.NAME]."),
        ('format = 1\n[cards.a]\ncard = "pcsc:0"', "cards.a.profile: missing; expected the card's"),
        ('format = 1\n[cards.a]\ncard = "simulator"\nprofile = "x.toml"', "cards.a: The profile"),
        ('format = 1\n[cards.a]\ncard = "usb"\nprofile = "simulator"', "cards.a: CARD is 'usb'"),
    ],
)
def test_a_bad_rack_file_stops_it_before_pabot(tmp_path, text, message):
    (tmp_path / "rack.toml").write_text(text)
    said = uicctest("rack", tmp_path / "rack.toml")
    assert (said.status, said.out) == (1, "")
    assert message in said.err


def test_two_cards_that_would_share_counters_are_refused(tmp_path):
    said = uicctest("rack", write_rack(tmp_path, ["python:support.lab.LastingCard"] * 2, "aa"))
    assert (said.status, said.err) == (
        1,
        "uicctest rack: cards.slot0 and cards.slot1 are both F0-a, and would share their counters. "
        "Give each one's profile a `serial` of its own.\n",
    )


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--processes", "9"], "Leave out --processes: the rack file decides it."),
        (["-v", "card:simulator"], "Leave out --variable CARD: the rack file decides it."),
        (["-R", "a.xml"], "Each card would run them all. Rerun failures with `uicctest run`."),
        (["--nonsense"], "option --nonsense not recognized. `pabot --help` lists the options."),
    ],
)
def test_options_that_would_undo_the_rack_are_refused(tmp_path, options, message):
    said = uicctest("rack", write_rack(tmp_path, ["simulator"] * 2), *options)
    assert (said.status, said.err) == (1, f"uicctest rack: {message}\n")
