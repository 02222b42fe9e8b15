"""The keywords for short messages, secured packets and scripts."""

import json
import re
from pathlib import Path

import pytest

from support.cards import ScriptedCard
from support.lab import LastingCard
from support.suites import run_steps, run_suite
from uicctest.codec.hexstring import parse, show
from uicctest.simulator import SimulatedCard

READ = "SELECT DF_TEST; SELECT EF_TARU; READ BINARY"
SCRIPT = "Send Compact Script; rfm; SELECT DF_TEST"
PLAIN = "Send Compact Script; B0 00 00; SELECT DF_TEST; spi=00 01"
BUILT_IN = {"PROFILE": "simulator"}
ICCID = ("00 70 ... -> 68 81", "90 00", "90 00", "98 10 32 54 76 98 10 32 54 F6 90 00")


def cells(steps):
    """Lines are separated by `|`, and cells by `;`."""
    return steps.replace(" | ", "\n").replace("; ", "    ")


def run(steps, application="USIM", **settings):
    return run_steps(cells(f"Start Card Session; application={application} | {steps}"), **settings)


def assert_passes(outcome):
    assert outcome.status == "PASS", outcome.message


class Recording(SimulatedCard):
    def __init__(self, *variants):
        super().__init__(variants)
        self.envelopes = []

    def transmit(self, apdu):
        self.envelopes += [apdu] * (apdu[1] == 0xC2)
        return super().transmit(apdu)


@pytest.fixture(autouse=True)
def counters(tmp_path, monkeypatch):
    monkeypatch.setenv("UICCTEST_DATA", str(tmp_path))
    return tmp_path / "counters"


def profile(folder, text):
    (folder / "card.toml").write_text(f'format = 1\nextends = "simulator"\n{text}')
    return {"PROFILE": folder / "card.toml"}


@pytest.mark.parametrize("application", ["USIM", "SIM"])
@pytest.mark.parametrize("key_set", ["des", "des3", "aes"])
@pytest.mark.parametrize("spi", ["16 19", "16 39", "1E 21", "12 09"])
def test_a_long_script_and_its_long_response(application, key_set, spi):
    script = "SELECT 0319; SELECT 6F03; UPDATE BINARY 01..C8; READ BINARY length=202"
    outcome = run(
        f"Send Compact Script; rfm; {script}; key_set={key_set}; spi={spi}"
        " | Expect PoR; OK | Expect Response; 04 90 00 01..C8 FF FF",
        application,
    )
    assert_passes(outcome)


@pytest.mark.parametrize(
    "steps",
    [
        f"{SCRIPT}; spoil=checksum; spi=16 01 | Expect Status; 90 00 | Expect PoR; CHECKSUM_FAILED",
        f"{SCRIPT}; spoil=checksum; spi=16 19 | Expect PoR; 01 or 06; secured=False",
        f"{SCRIPT} | {SCRIPT}; counter=+0 | Expect PoR; COUNTER_LOW",
        f"{SCRIPT}; counter=+2; spi=1E 21 | Expect PoR; COUNTER_HIGH",
        f"{SCRIPT}; spoil=length | Expect No PoR",
        f"{SCRIPT}; spi=16 39 | Expect PoR | Expect Answered Command; SEND SHORT MESSAGE",
        f"{SCRIPT}; spi=16 19 | Expect PoR | Expect No Answered Command; SEND SHORT MESSAGE",
        f"{SCRIPT}; por=DELIVER_REPORT_ON_ERROR | Expect No PoR",
        f"{PLAIN} | Expect PoR; INSUFFICIENT_SECURITY_LEVEL",
        "Send Envelope SMS-PP; 00; to=12 34 56; spi=16 01 | Expect PoR; TAR_UNKNOWN",
        f"{SCRIPT}; READ BINARY | Expect PoR | Expect Remote Status; 69 86; executed=2",
        f"Send Expanded Script; rfm; {READ} length=2 | Expect Remote Data; FF FF",
        "Send Expanded Script; rfm; SELECT MF; indefinite=True"
        " | Expect Response; AF 80 23 02 90 00 00 00",
    ],
)
def test_envelope_receipt_and_command_are_checked_apart(steps):
    assert_passes(run(steps))


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        (
            f"{SCRIPT}; spoil=checksum",
            "A packet was refused, and no step expected it: PoR status 01",
        ),
        (f"{SCRIPT}; READ BINARY", "A script failed, and no step expected it"),
        (f"{SCRIPT}; READ BINARY | Expect PoR", "A script failed, and no step expected it"),
        (f"{SCRIPT}; spoil=length", "No PoR came for the packet to TAR B0 00 00."),
        (
            f"{SCRIPT}; spoil=checksum | Expect Response; 01 ...",
            "Check the key set's keys in the profile.",
        ),
        (f"{SCRIPT} | Expect PoR; COUNTER_LOW", "Expected PoR status 02"),
        (f"{SCRIPT}; spi=16 19 | Expect PoR; secured=False", "Expected a PoR with no security"),
        (f"{SCRIPT} | Expect PoR; FINE", "A PoR status is a byte or one of OK,"),
        (f"{SCRIPT} | Expect No PoR", "Expected no PoR, but one came with status 00"),
        (f"{SCRIPT}; spi=16 00 | Expect PoR", "whose SPI 16 00 asks for none"),
        (f"{SCRIPT} | Expect Response; 02 90 00", "differs at byte 0: expected 02, got 01."),
        (f"{SCRIPT} | Expect Remote Status; 6A 82", "The remote status word differs at byte 0"),
        (f"{SCRIPT} | Expect Remote Status; 90 00; executed=2", "Expected 2 executed"),
        (f"{SCRIPT} | Expect Remote Status", "A status word has two bytes"),
        (f"{SCRIPT} | Expect Remote Error", "Expected an error, but the script ended with 90 00"),
        (f"{SCRIPT} | Expect Remote Data; 00; inside=62", "There is no object 62 in empty data."),
        (
            f"{SCRIPT}; READ BINARY | Expect Remote Data",
            "Expected data, but the script ended with 69 86",
        ),
        (f"{SCRIPT}; counter=00 FF FF FF FF", "a card's counter cannot be lowered again"),
        (f"{SCRIPT}; spoil=mac", "checksum"),
        ("Send Compact Script; rfm; SELCET MF", "SELCET"),
        ("Expect PoR", "There is no PoR to check"),
        ("Send Envelope SMS-PP; 00; to=rfm; formatted=False", "no packet is built"),
        ("Build Immediate Action", "needs a proactive command, a name or record="),
        ("Build Error Action; record=128", "record 1 to 127 of EF_RMA, not 128"),
        (
            "Send Envelope SMS-PP; 00 A4 00 0C 02 3F 00; to=rfm | Expect Remote Status; 90 00",
            "was not sent as a script; use Expect Response.",
        ),
    ],
)
def test_a_failure_says_what_is_wrong(steps, message):
    outcome = run(steps)
    assert outcome.status == "FAIL"
    assert message in outcome.message


def test_the_log_shows_the_exchange_decoded():
    log = run(f"{SCRIPT}; spoil=checksum | Expect PoR; 01 | {SCRIPT}").log
    for phrase in ("ENVELOPE", "SPI 16 21", "TAR B0 00 00", "SELECT", "PoR: status 00", "normal"):
        assert phrase in log


def test_why_the_simulator_refuses_is_in_the_log_and_is_no_warning():
    cap = Path(__file__).parents[1] / "applets" / "vm_client" / "vm_client.cap"
    load = f"Run Keyword And Expect Error    *refused*    Load Package    {cap.as_posix()}"
    result = run_suite(f"*** Test Cases ***\nTest\n    Start Card Session\n    {load}")
    assert (result.failures, result.errors) == ({}, [])
    assert "the load file is refused" in result["Test"].log


def test_a_bare_warning_is_explained():
    outcome = run(f"{SCRIPT}; spoil=checksum | Expect PoR", card=Recording("wary"))
    assert "answered with 62 00" in outcome.message
    assert "when its keys, counter, TAR or SPI are wrong" in outcome.message


def test_an_unsecured_06_is_marked_and_explained():
    card = ScriptedCard(*ICCID, "02 71 00 00 0B 0A B0 00 00 00*6 06 90 00")
    outcome = run_steps(cells(f"{SCRIPT}; spi=16 19 | Expect PoR"), card=card, variables=BUILT_IN)
    assert "unauthenticated. Cards answer so to a wrong key or key version" in outcome.message


@pytest.mark.parametrize(
    ("por", "spi", "message"),
    [
        ("0E 0A B0 00 00 00*4 01 00 00 01 90 00", "16 09", "The PoR is not valid"),
        ("16 12 B0 00 00 00*4 01 00 00 00*8 01 90 00", "16 09", "checksum"),
        ("0E 0A B0 00 01 00*4 01 00 00 01 90 00", "16 01", "its TAR is B0 00 01, not B0 00 00"),
        ("0E 0A B0 00 00 00*4 07 00 00 01 90 00", "16 01", "its counter is 0000000007"),
    ],
)
def test_an_ok_that_is_not_this_packets_is_no_pass(por, spi, message):
    card = ScriptedCard(*ICCID, f"02 71 00 00 {por} 90 00")
    assert (
        message
        in run_steps(
            cells(f"{SCRIPT}; spi={spi} | Expect PoR"), card=card, variables=BUILT_IN
        ).message
    )


def test_after_62_00_the_card_is_polled_for_its_receipt():
    tpdu = "41 00 02 81 21 7F F6 13 02 71 00 00 0E 0A B0 00 00 00*7 01 90 00"
    command = f"D0 26 81 03 01 13 00 82 02 81 83 8B 1B {tpdu}"
    card = ScriptedCard(
        "80 C2 ... -> 62 00",
        "00 C0 ... -> 69 85",
        "80 F2 ... -> 90 00",
        "80 F2 ... -> 91 28",
        f"80 12 00 00 28 -> {command} 90 00",
        "80 14 ... -> 90 00",
    )
    steps = f"{PLAIN} | Expect Status; 62 00 | Expect Response; 01 90 00"
    assert_passes(run_steps(cells(steps), card=card))
    assert card.steps == []


def test_an_applets_reply_is_not_read_as_a_scripts():
    card = ScriptedCard("02 71 00 00 0E 0A A0 00 01 00*7 01 6A 82 90 00")
    steps = "Send Envelope SMS-PP; 00; to=A0 00 01; spi=00 01 | Expect Response; 01 6A 82"
    outcome = run_steps(cells(steps), card=card)
    assert_passes(outcome)
    assert "not found" not in outcome.log


@pytest.mark.parametrize(("size", "parts"), [(121, 1), (122, 2)])
def test_the_header_counts_toward_the_140_bytes_of_a_message(size, parts):
    card = ScriptedCard(*["90 00"] * parts)
    assert_passes(run_steps(f"Send Envelope SMS-PP    00*{size}    to=A00001", card=card))
    assert card.steps == []
    assert show((size + 14).to_bytes(2)) + " 0D 00 00" in card.sent[0]  # CPL, CHL and SPI


@pytest.mark.parametrize(
    ("every", "headers"),
    [
        ("false", ["07 00 03 .. 02 01 70 00", "05 00 03 .. 02 02 55"]),
        ("true", ["07 70 00 00 03 .. 02 01", "07 70 00 00 03 .. 02 02 55"]),
    ],
)
def test_the_packets_element_is_in_the_first_part_or_in_all(tmp_path, every, headers):
    card, variables = ScriptedCard("61 FF", "6F 00", "90 00"), {"PROFILE": tmp_path / "card.toml"}
    variables["PROFILE"].write_text(f"format = 1\n[sms]\nheader_in_every_part = {every}")
    steps = "Send Envelope SMS-PP    55*200    to=A00001"
    assert_passes(run_steps(steps, card=card, variables=variables))
    first, _, second = card.sent
    assert re.search(headers[0], first)
    assert re.search(headers[1], second)


def test_a_wrong_key_is_tried_once_and_no_other(tmp_path):
    card, variables = Recording(), profile(tmp_path, '[key_sets.des]\nkid = "01..10"')
    assert "PoR status 01" in run("List Applets", card=card, variables=variables).message
    assert len(card.envelopes) == 1


def test_a_cards_counter_goes_on_in_the_next_run(counters):
    card = LastingCard()
    for _ in range(2):
        assert_passes(run(f"{SCRIPT}; spi=1E 21", card=card))
    (stored,) = counters.iterdir()
    assert json.loads(stored.read_text()) == {"format": 1, "counters": {"des": 2}}


@pytest.mark.parametrize(
    "content", ["{", '{"format": 2}', '{"format": 1, "counters": {"des": ""}}']
)
def test_a_damaged_counter_file_is_kept_and_nothing_is_sent(counters, content):
    assert_passes(run(SCRIPT, card=LastingCard()))
    (stored,) = counters.iterdir()
    stored.write_text(content)
    card = LastingCard()
    assert f"The counter file {stored}" in run(SCRIPT, card=card).message
    assert (card.envelopes, stored.read_text()) == ([], content)


def test_packets_are_built_and_decoded_without_a_card():
    packet = parse("00 10 0D 08 01 00 00 B0 00 10 00 00 00 01 02 00 AA BB")
    steps = (
        "${packet} =; Build Command Packet; AA BB; spi=08 01; tar=B00010; counter=01 02"
        f" | Should Be Equal; ${{packet.hex()}}; {packet.hex()}"
        " | ${por} =; Decode Response Packet; 00 0C 0A B0 00 10 00*6 09 AA"
        " | Should Be Equal; ${por.status} ${por.data.hex()}; 9 aa"
    )
    card = ScriptedCard()
    assert_passes(run_steps(cells(steps), card=card))
    assert card.resets == 0


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("spi=04 00; kic=15; kic_key=01..08", "16"),
        ("spi=04 00; kic=10; kic_key=01..10", "implicit"),
        ("counter=01*6", "A counter has at most 5 bytes, not 6."),
        ("tar=B0 00", "TAR"),
    ],
)
def test_a_packet_that_cannot_be_built(arguments, message):
    outcome = run_steps(cells(f"Build Command Packet; 00; {arguments}"))
    assert outcome.status == "FAIL"
    assert message in outcome.message


def test_a_named_algorithm_stands_in_for_an_implicit_one():
    build = "Build Command Packet; 00; spi=04 00; kic_key=01..10"
    steps = (
        f"${{named}} =; {build}; kic=14; cipher=DES2_CBC | ${{coded}} =; {build}; kic=15"
        " | Should Be Equal; ${named}[10:]; ${coded}[10:]"
    )
    assert_passes(run_steps(cells(steps)))
