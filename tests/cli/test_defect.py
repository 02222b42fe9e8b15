"""A defect package shows the fault again, on a card that has moved on since."""

import openpyxl
import pytest

from support.direct import INITIALIZE_UPDATE, DirectCard
from support.lab import LastingCard, holding, uicctest
from uicctest.codec.apdu import Ins

SUITE = """*** Settings ***
Library    uicctest
Test Setup    Start Card Session
Test Teardown    Restore Card
*** Test Cases ***
Status
    Verify PIN    adm1
    Send APDU    00 A4 00 0C 02 12 34
    Expect Status    6A 82
Probe
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Send Envelope SMS-PP    "Hello"
    Expect Result    4
Sound
    Send Compact Script    rfm    SELECT MF
    Expect Response    01 90 00
"""


class FaultyCard(LastingCard):
    is_faulty = True
    resets = 0

    def reset(self):
        self.resets += 1
        return super().reset()

    def transmit(self, apdu):
        response = super().transmit(apdu)
        is_hit = self.is_faulty and apdu[1] == Ins.SELECT and apdu.endswith(b"\x12\x34")
        return b"\x6a\x83" if is_hit else response


@pytest.fixture
def card(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "own.robot").write_text(SUITE)
    return FaultyCard()


def run(card, *words):
    return uicctest("run", "-v", f"CARD:{holding(card)}", "-v", "PROFILE:simulator", *words).status


def test_a_wrong_status_fails_the_script_until_the_card_is_mended(card, tmp_path):
    assert run(card, "-t", "Status", "-t", "Sound", "own.robot") == 1
    assert uicctest("defect", "results", "status").status == 0
    package = tmp_path / "results" / "defect-Status"
    assert "CMD 00 20 00 0A 08 <adm1> (90 00)" in (package / "Status_1.scr").read_text()
    assert "Expected: 6A 82" in (package / "README.txt").read_text()
    assert "^^^ THE FAULT" in (package / "exchange.txt").read_text().split("< 6A 83")[1]
    assert run(card, "-d", "played", "--report", "NONE", package) == 1
    card.is_faulty = False
    assert run(card, "-d", "played", "--report", "NONE", package) == 0
    assert "Run alone, Status has the verdict Pass" in uicctest("defect", "results", "Status").err
    assert "Sound is Pass" in uicctest("defect", "results", "Sound").err
    assert "Its failed tests: Status." in uicctest("defect", "results", "6.1").err


def test_the_probe_is_loaded_armed_and_removed_with_fresh_counters(card, tmp_path):
    before = card.state
    assert run(card, "-t", "Probe", "own.robot") == 1
    cost = dict(
        row[:2] for row in openpyxl.load_workbook("results/conformance.xlsx")["Cost"].values
    )
    assert (cost["Applets installed"], cost["Resets"]) == (2, card.resets)  # with the controller
    assert len(card.sent) - 10 < cost["APDUs"] <= len(card.sent)  # the probe's removal comes later
    assert uicctest("defect", "results", "Probe").status == 0
    package = tmp_path / "results" / "defect-Probe"
    assert "It passes while the card has" in " ".join((package / "README.txt").read_text().split())
    assert run(card, "-d", "played", "--report", "NONE", package) == 0
    assert card.state == before
    assert run(card, "-t", "Sound", "--report", "NONE", "own.robot") == 0


def test_a_handshake_of_a_secure_channel_is_never_played_again(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "own.robot").write_text(SUITE)
    card, choices = DirectCard(), ("-v", "PROFILE:operator", "-v", "MANAGED_BY:scp02")
    assert run(card, *choices, "-t", "Probe", "own.robot") == 1
    assert uicctest("defect", "results", "Probe").status == 0
    package, handshakes = tmp_path / "results" / "defect-Probe", card.count(INITIALIZE_UPDATE)
    assert run(card, *choices, "-d", "played", "--report", "NONE", package) != 0
    assert card.count(INITIALIZE_UPDATE) == handshakes
    assert "SCP02 or SCP03 cannot be played again" in (package / "README.txt").read_text()
    assert "In the secure channel: 80 E6 02" in (package / "exchange.txt").read_text()
