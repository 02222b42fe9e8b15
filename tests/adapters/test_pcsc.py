"""The PC/SC adapter against real pcscd and vpcd, in namespaces of their own."""

import os
import sys

import pytest

from support.processes import ROOT, UICCTEST, execute, results_of
from uicctest.adapters.pcsc import choose_reader
from uicctest.errors import CardUnavailable

PYTHONPATH = os.pathsep.join([str(ROOT / "tools"), os.environ.get("PYTHONPATH", "")])
STOPPED = "Test execution stopped due to a fatal error."
SUITE = """\
*** Settings ***
Library    uicctest
Library    Process
Library    virtual_reader
*** Test Cases ***
First
    {steps}
Second
    Reset Card
*** Keywords ***
Insert Card
    [Arguments]    @{{options}}
    Start Process    {python}    -m    uicctest    serve    @{{options}}
Wait For Card
    Wait Until Keyword Succeeds    60 s    0.1 s    Card Is In
Card Is In
    ${{is_in}} =    Holds Card
    Should Be True    ${{is_in}}
"""
SELECT_MF = ("Send APDU    00 A4 00 04 02 3F 00", "Expect Status    90 00", "Expect Data    62 ...")
WITHOUT_READER = """\
import subprocess, sys, virtual_reader
with virtual_reader.pcscd(with_reader=False):
    subprocess.run(sys.argv[1:])
"""


def run(folder, before, *steps, card="pcsc"):
    text = SUITE.format(steps="\n    ".join(steps or ["Reset Card"]), python=sys.executable)
    (folder / "suite.robot").write_text(text)
    choice = ["--variable", f"CARD:{card}", "--variable", "PROFILE:simulator"]
    env = {"PYTHONPATH": PYTHONPATH}
    return results_of(
        *before, *UICCTEST, "run", "--pythonpath", ".", *choice, "suite.robot", cwd=folder, env=env
    )


def assert_stopped(results, *phrases):
    first, second = results.verdicts
    assert first.status == "FAIL"
    assert [phrase for phrase in phrases if phrase not in first.message] == [], first.message
    assert second.message == STOPPED


def test_without_pyscard(tmp_path):
    (tmp_path / "smartcard.py").write_text("raise ModuleNotFoundError('smartcard')")
    assert_stopped(run(tmp_path, []), "needs pyscard", "robotframework-uicctest[pcsc]")


def test_without_pcscd(tmp_path, virtual_reader):
    results = run(tmp_path, [*virtual_reader, "--start=nothing"])
    assert_stopped(results, "service is not running", "systemctl start pcscd")


def test_without_a_reader(tmp_path, virtual_reader):
    before = [*virtual_reader, "--start=nothing", sys.executable, "-c", WITHOUT_READER]
    assert_stopped(run(tmp_path, before), "lists no reader", "Plug one in")


def test_without_a_card(tmp_path, virtual_reader):
    results = run(tmp_path, [*virtual_reader, "--start=reader"])
    assert_stopped(results, "no card in 'Virtual PCD 00 00'", "Insert one")


@pytest.mark.parametrize("next_step", [SELECT_MF[0], "Sleep    1.5\n    Reset Card", "Reset Card"])
def test_a_card_removed_midway(tmp_path, virtual_reader, next_step):
    steps = ["Insert Card", "Wait For Card", *SELECT_MF, "Terminate Process", next_step]
    results = run(tmp_path, [*virtual_reader, "--start=reader"], *steps)
    assert_stopped(results, "The card in 'Virtual PCD 00 00'", "Insert it and run again")


@pytest.mark.parametrize("card", ["pcsc:0", "pcsc:pcd 00 00"])
def test_a_reader_is_chosen_by_index_or_name(tmp_path, virtual_reader, card):
    results = run(tmp_path, virtual_reader, *SELECT_MF, card=card)
    assert [test.message for test in results.verdicts] == ["", ""]


def test_a_reader_that_is_not_there_brings_the_list(tmp_path, virtual_reader):
    results = run(tmp_path, virtual_reader, card="pcsc:Omnikey")
    assert_stopped(results, "No reader matches 'Omnikey'", "CARD:pcsc:1  Virtual PCD 00 01")


def test_a_variant_is_served_in_the_second_slot_and_found_there(tmp_path, virtual_reader):
    results = run(
        tmp_path,
        [*virtual_reader, "--start=reader"],
        "Insert Card    --port    35964    --variant    blank",
        "Wait For Card",
        "Send APDU    00 A4 00 0C 02 7F 5A",
        "Expect Status    6A 82",
        "[Teardown]    Terminate Process",
    )
    assert results.verdicts[0].status == "PASS", results.verdicts[0].message


BY_EACH_CHOICE = """\
import sys, threading, virtual_reader
from uicctest.adapters import card, pcsc, vpcd
class Card:
    reset = lambda _: bytes.fromhex(sys.argv[1])
    transmit = lambda _, apdu: b"\\x90\\0"
threading.Thread(target=vpcd.serve, args=(Card(), vpcd.connect(35963)), daemon=True).start()
virtual_reader.wait_until(virtual_reader.holds_card, "the card")
for choice in ("", "T=0", "T=1"):
    try:
        opened = pcsc.PcscCard(choice)
    except card.CardUnavailable as error:
        print(str(error).partition(", or the reader, ")[2].partition(".")[0])
        continue
    opened.reset()
    print(card.protocol_of(opened), opened.transmit(bytes(5)).hex())
    opened.close()
"""


@pytest.mark.parametrize(
    ("atr", "lines"),
    [
        ("3B 80 80 01 01", ["T=0 9000", "T=0 9000", "T=1 9000"]),
        ("3B 80 01 81", ["T=1 9000", "does not offer T=0", "T=1 9000"]),
        ("3B 80 00", ["T=0 9000", "T=0 9000", "does not offer T=1"]),
    ],
)
def test_the_protocol_follows_the_atr_and_the_choice(tmp_path, virtual_reader, atr, lines):
    command = [*virtual_reader, "--start=reader", sys.executable, "-c", BY_EACH_CHOICE, atr]
    done = execute(*command, cwd=tmp_path, env={"PYTHONPATH": PYTHONPATH})
    assert done.stdout.splitlines() == lines, done.stderr


def test_serve_without_a_virtual_reader_says_what_to_install(tmp_path, virtual_reader):
    process = execute(*virtual_reader, "--start=nothing", *UICCTEST, "serve", cwd=tmp_path)
    assert process.returncode == 1
    assert process.stderr.startswith("uicctest serve: No virtual reader listens on 127.0.0.1:35963")
    assert "vsmartcard-vpcd" in process.stderr


READERS = ["ACS ACR38U 00 00", "Gemalto 3 01 00", "Gemalto 3 01 00 (2)"]


@pytest.mark.parametrize(("wanted", "index"), [("1", 1), ("acr", 0), ("Gemalto 3 01 00", 1)])
def test_what_names_a_reader(wanted, index):
    assert choose_reader(READERS, wanted) == READERS[index]


@pytest.mark.parametrize(("wanted", "problem"), [("3", "No reader"), ("gem", "Several readers")])
def test_a_reader_is_never_guessed(wanted, problem):
    with pytest.raises(CardUnavailable, match=problem):
        choose_reader(READERS, wanted)
