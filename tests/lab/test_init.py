import os
import re
import tomllib

import pytest

from support.gsm_card import GsmOnlyCard
from support.lab import LastingCard, uicctest
from support.suites import run_suite
from uicctest.config.profile import Profile, profile_for
from uicctest.locations import DATA

SIMULATOR = tomllib.loads((DATA / "profiles" / "simulator.toml").read_text())
DOCS = DATA.parent / "docs"


@pytest.fixture(autouse=True)
def _in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def filled_in(text):
    """Do as a user does: switch on every table, and put the simulator's value for each ""."""
    table, lines = SIMULATOR, []
    text = re.sub(r"# Direct management.*?\n\n", "", text, flags=re.DOTALL)  # the card has none
    for line in re.sub(
        r"(?m)^# (\[|(?!iccid|serial|key_file|max_failed|managed_by)\w+ = )", r"\1", text
    ).splitlines():
        if heading := re.fullmatch(r"\[(.+)\]", line):
            table = {"authentication": SIMULATOR["gba"], "security": {}, **SIMULATOR}
            for key in heading[1].split("."):
                table = table[key]
        blank = re.fullmatch(r'(\w+) = ""', line)
        lines.append(
            f'{blank[1]} = "{table[blank[1].replace("puk", "unblock")]}"' if blank else line
        )
    return "\n".join(lines)


def test_a_new_profile_has_no_key_and_says_what_to_fill_in(tmp_path):
    said = uicctest("init")
    assert (said.status, said.out) == (
        0,
        "Wrote card.toml. Fill in the card's keys and PINs, then run: uicctest doctor\n",
    )
    assert os.name == "nt" or (tmp_path / "card.toml").stat().st_mode & 0o077 == 0
    card = LastingCard()
    said = uicctest("doctor", card=card, profile="card.toml")
    unfilled = re.search(r"not filled in: (.*)", said.out)[1].split(", ")
    assert {"pins.pin1", "pins.adm1", "key_sets.des.kid", "aids.ADF1"} < set(unfilled)
    assert len(unfilled) == len(re.findall(r'(?m)^\w+ = ""', (tmp_path / "card.toml").read_text()))
    assert (said.status, card.envelopes) == (1, [])


def test_a_new_profile_serves_the_tests_that_need_no_secret(tmp_path):
    uicctest("init")
    text = """*** Test Cases ***
Reads
    Start Card Session
    Read File    MF/EF_ICCID
Needs A PIN
    Verify PIN    pin1
Needs A Key
    Send Compact Script    rfm    SELECT MF
"""
    failures = run_suite(text, card=LastingCard(), variables={"PROFILE": "card.toml"}).failures
    assert list(failures) == ["Needs A PIN", "Needs A Key"]
    assert "pins.pin1; it is not filled in" in failures["Needs A PIN"]
    assert "key_sets.des.kid is not filled in" in failures["Needs A Key"]


def test_once_it_is_filled_in_every_campaign_can_run(tmp_path):
    uicctest("init")
    path = tmp_path / "card.toml"
    path.write_text(filled_in(path.read_text()))
    said = uicctest("doctor", card=LastingCard(), profile=path)
    assert (said.status, said.err) == (0, "")
    reasons = re.findall(r"\d+ tests?, as ([^:]+):", " ".join(said.lines))
    assert set(reasons) == {
        "the profile does not have allow_destructive = true",
        "the reader does not reach the SWP interface",
        "no target in the profile manages files and states its access_domain",
    }
    assert "not the cases that need" not in said.out
    assert not any(line.startswith("note profile") for line in said.lines)
    mine, built_in = profile_for("pcsc", str(path)), profile_for("pcsc", "simulator")
    for table in ("pins", "files"):
        assert dict(getattr(mine, table)) == dict(getattr(built_in, table))

    def addresses(profile):  # what the campaign `security` may be told besides is optional
        fields = {"tar", "expanded_tar", "aid", "key_set", "spi"}
        return {name: each.model_dump(include=fields) for name, each in profile.targets.items()}

    assert addresses(mine) == addresses(built_in)


def test_the_simulators_profile_needs_no_filling_in():
    assert uicctest("init", "--simulator", "sim.toml").out.endswith("doctor --profile sim.toml\n")
    assert profile_for("pcsc", "sim.toml").secrets() == profile_for("pcsc", "simulator").secrets()


def test_a_card_gives_its_iccid_and_usim_without_a_key(tmp_path):
    card = LastingCard()
    assert uicctest("init", card=card).status == 0
    entries = tomllib.loads((tmp_path / "card.toml").read_text())
    assert (entries["iccid"], entries["aids"]["ADF1"]) == ("F0", SIMULATOR["aids"]["ADF1"])
    assert {apdu[1] for apdu in card.sent} <= {0x70, 0xA4, 0xB0, 0xB2, 0xC0}


def test_a_sim_gives_its_iccid(tmp_path):
    assert uicctest("init", card=GsmOnlyCard()).status == 0
    entries = tomllib.loads((tmp_path / "card.toml").read_text())
    assert (entries["iccid"], entries["aids"]["ADF1"]) == ("F0", "")


def test_a_profile_is_never_overwritten(tmp_path):
    (tmp_path / "card.toml").write_text("my keys")
    said = uicctest("init")
    assert said.err == "uicctest init: card.toml exists, and is left as it is. Name another file.\n"
    assert (said.status, (tmp_path / "card.toml").read_text()) == (1, "my keys")


def test_a_missing_folder_is_named():
    said = uicctest("init", "nowhere/card.toml")
    assert said.status == 1
    assert "card.toml cannot be written: No such file or directory." in said.err


@pytest.mark.filterwarnings("ignore::UserWarning")  # defaults that JSON cannot hold
def test_the_manual_describes_every_entry_of_a_profile():
    schema, manual = Profile.model_json_schema(), (DOCS / "profile.md").read_text()
    entries = {key for table in (schema, *schema["$defs"].values()) for key in table["properties"]}
    assert {"gba", "opc", "iccid"} < entries
    assert {key for key in entries if not re.search(rf"[`.]{key}[`.]", manual)} == set()


def test_the_simulators_profile_takes_the_usim_of_the_card(tmp_path):
    assert uicctest("init", "--simulator", card=LastingCard("operator")).status == 0
    written = profile_for("pcsc", str(tmp_path / "card.toml"))
    assert written.aids["ADF1"] == profile_for("pcsc", "operator").aids["ADF1"]


def test_doctor_names_the_blank_entry_and_no_cure_that_needs_it(tmp_path):
    uicctest("init", card=(card := LastingCard("blank")))
    said = uicctest("doctor", "ts31213", card=card, profile=tmp_path / "card.toml")
    assert "targets.ram is of no use, as key_sets.des.kid is not filled in" in said.out
    assert "fill in pins.adm1 or the keys of targets.rfm, then run `uicctest prepare`" in said.out
    assert ("pins.puk1" in said.out, "unblock1" in said.out) == (True, False)


@pytest.mark.parametrize("command", ["doctor", "prepare"])
def test_without_a_profile_the_cure_is_init(command):
    said = uicctest(command, "--card", "simulator")
    assert (said.status, "Write it with `uicctest init`" in said.err) == (1, True)
