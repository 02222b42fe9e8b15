"""The two promises of docs/compatibility.md. The files here come from the released version."""

import json
import shutil
from pathlib import Path

import pytest

import surface
from card_state import differences
from support.codes import run_on
from support.lab import LastingCard, uicctest
from support.suites import run_steps, run_suite
from uicctest.codec.apdu import Ins
from uicctest.config.rack_file import read_rack
from uicctest.config.statement_file import read_statement
from uicctest.simulator import SimulatedCard

STORED = Path(__file__).parent / "stored"
RELEASED = (STORED.parent / "surface.txt").read_text(encoding="utf-8").splitlines()


@pytest.mark.parametrize(
    ("kinds", "find"),
    [
        (("keyword", "argument", "value"), surface.keywords),
        (("command",), surface.commands),
        (("python",), surface.python),
    ],
)
def test_every_released_name_is_still_there(kinds, find):
    released = {line for line in RELEASED if line.startswith(kinds)}
    assert released
    assert released - set(find()) == set()


def test_every_released_case_is_still_there():
    def numbers(lines):
        areas = (line.split(": ") for line in lines if line.startswith("cases"))
        return {area + end for area, ends in areas for end in ends.split()}

    assert len(numbers(RELEASED)) >= 2619
    assert numbers(RELEASED) - numbers(surface.cases()) == set()


def test_a_released_profile_opens():
    steps = "Verify PIN; adm1 | List Applets | Send Compact Script; adf_rfm; SELECT MF | Expect PoR"
    assert run_on(LastingCard(), STORED / "profile.toml", steps).failures == {}


@pytest.mark.parametrize("name", ["statement.toml", "statement.csv"])
def test_a_released_options_statement_opens(name):
    statement = read_statement(STORED / name)
    assert (statement.release, statement.lacking) == (17, ["O_HTTPS"])


def test_a_released_rack_file_opens():
    cards = read_rack(STORED / "rack.toml")
    assert [slot.card for slot in cards.values()] == ["pcsc:0", "pcsc:Omnikey"]
    assert Path(cards["left"].profile) == STORED / "profile.toml"


def test_a_released_variant_opens():
    steps = "Send Compact Script    rfm    SELECT MF    spoil=checksum\nExpect No PoR"
    card = SimulatedCard([str(STORED / "variant.toml")])
    outcome = run_steps(f"Start Card Session\n{steps}\nExpect Status    62 00", card=card)
    assert outcome.status == "PASS"


@pytest.mark.parametrize("name", ["apdu.csv", "api.csv", "ota.csv", "ota.xlsx"])
def test_a_released_sheet_passes(tmp_path, name):
    options = ["--outputdir", tmp_path, "--variable", f"SHEET:{STORED / name}"]
    assert uicctest("run", *options, "--console", "none", "sheets").status == 0


def test_a_released_output_makes_a_report(tmp_path):
    said = uicctest("report", shutil.copy(STORED / "output.xml", tmp_path))
    assert "ETSI TS 103 481: Fail (1 pass, 1 fail, 96 not run)" in said.lines
    page = (tmp_path / "conformance.html").read_text(encoding="utf-8")
    assert "03 90 00 01 01 02 FF" in page


def test_released_counter_and_undo_files_put_the_card_back(data_folder):
    text = (STORED / "change.robot").read_text()
    run_suite(text, card=(rehearsal := LastingCard()))
    last = max(at for at, apdu in enumerate(rehearsal.sent, 1) if apdu[1] == Ins.STATUS)
    shutil.rmtree(data_folder)
    card = LastingCard()
    before = card.state
    card.cut_short(lambda: run_suite(text, card=card), last, as_kill=True)
    counters = json.loads((STORED / "counters.json").read_text())
    used = json.loads((data_folder / "counters" / "F0.json").read_text())["counters"]
    counters["counters"] = {name: max(n, used[name]) for name, n in counters["counters"].items()}
    (data_folder / "counters" / "F0.json").write_text(json.dumps(counters))
    shutil.copy(STORED / "undo.json", data_folder / "undo" / "F0.json")
    shutil.rmtree(data_folder / "codes")

    # That version did not note whether the card had accepted the PIN, so the user is asked.
    assert "--clear-refusal pin1" in run_on(card, "simulator", "No Operation")["T0"].message
    assert "gives it the profile's" in uicctest("doctor", "--clear-refusal", "pin1", card=card).out
    assert run_on(card, "simulator", "No Operation").failures == {}
    assert differences(before, card.state) == []
