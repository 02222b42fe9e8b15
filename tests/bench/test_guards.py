"""What stops a run before it harms a card: wrong keys, the wrong card, destructive tests."""

import json

import pytest

from support.lab import LastingCard, profile_with
from support.suites import run_steps, run_suite
from uicctest.codec.apdu import Ins
from uicctest.simulator import SimulatedCard

WRONG = "00112233445566778899AABBCCDDEEFF"
SCRIPT = "Send Compact Script    rfm    SELECT MF"
STOPPED = "Test execution stopped due to a fatal error."
TWO_TESTS = """
*** Test Cases ***
First
    Start Card Session
    {0}
    [Teardown]    Run Keyword And Ignore Error    {1}
Second
    Start Card Session
    {1}
    Expect PoR
"""


def two_tests(card, first, profile=None):
    text = TWO_TESTS.format(first.replace(" | ", "\n    "), SCRIPT)
    return run_suite(text, card=card, variables={"PROFILE": profile or "simulator"})


@pytest.mark.parametrize("variants", [(), ("wary",)], ids=["with a PoR", "in silence"])
@pytest.mark.parametrize("first", [f"{SCRIPT} | Expect PoR", "List Applets"])
@pytest.mark.parametrize("key", ["kic", "kid"])
def test_the_first_rejection_of_the_profiles_keys_stops_the_run(tmp_path, variants, first, key):
    card = LastingCard(*variants)
    run = two_tests(card, first, profile_with(tmp_path, f'[key_sets.des]\n{key} = "{WRONG}"'))
    assert run["First"].message.startswith("The card did not accept the profile's key set des. ")
    assert "since a card may lock after a few wrong ones." in run["First"].message
    assert (run["Second"].message, len(card.envelopes)) == (STOPPED, 1)
    assert WRONG not in run.output_xml


def test_a_rejection_that_no_step_looks_at_stops_the_packets_too(tmp_path):
    card = LastingCard("wary")
    profile = profile_with(tmp_path, f'[key_sets.des]\nkid = "{WRONG}"')
    run = two_tests(card, f"{SCRIPT} | {SCRIPT}", profile)
    assert "did not accept the profile's key set des" in run["First"].message
    assert (run["Second"].message, len(card.envelopes)) == (STOPPED, 1)


def test_a_second_key_set_is_judged_on_its_own(tmp_path):
    profile = profile_with(tmp_path, f'[key_sets.aes]\nkid = "{WRONG}"')
    run = two_tests(LastingCard(), f"{SCRIPT} | {SCRIPT}    key_set=aes", profile)
    assert "did not accept the profile's key set aes" in run["First"].message
    assert run["Second"].message == STOPPED


@pytest.mark.parametrize(
    "bend", ["spoil=checksum", "kid=35", "kic=35", "counter=0", "spi=00 21", "spi=11 21"]
)
def test_a_packet_that_is_wrong_on_purpose_does_not_stop_it(bend):
    refused = "Expect PoR    01 or 02 or 05 or 06 or 0A"
    assert two_tests(LastingCard(), f"{SCRIPT}    {bend} | {refused}").failures == {}


def test_another_card_than_the_profiles_gets_no_key_and_no_pin(tmp_path):
    card = LastingCard()
    run = two_tests(card, "Verify PIN    adm1", profile_with(tmp_path, 'iccid = "89490001"'))
    assert "is for the ICCID 89490001, but the card has F0. No key or PIN" in run["First"].message
    assert run["Second"].message == STOPPED
    assert not {Ins.ENVELOPE, Ins.VERIFY_PIN} & {apdu[1] for apdu in card.sent}
    assert two_tests(card, SCRIPT, profile_with(tmp_path, 'iccid = "f0"')).failures == {}


def test_a_counter_is_on_disk_before_the_card_sees_it(data_folder):
    seen = []

    class Watched(LastingCard):
        def transmit(self, apdu):
            if apdu[1] == Ins.ENVELOPE:
                seen.append(json.loads((data_folder / "counters" / "F0.json").read_text()))
            return super().transmit(apdu)

    assert two_tests(Watched(), SCRIPT).failures == {}
    assert seen == [{"format": 1, "counters": {"des": n}} for n in (1, 2, 3)]


def test_cards_with_one_iccid_are_kept_apart_by_their_serials(tmp_path, data_folder):
    for serial in "ab":
        profile = profile_with(tmp_path, f'serial = "{serial}"')
        assert two_tests(LastingCard(), f"{SCRIPT}    spi=1E 21", profile).failures == {}
    assert sorted(path.name for path in data_folder.glob("counters/*")) == [
        "F0-a.json",
        "F0-b.json",
    ]


def test_simulators_in_the_runs_own_process_share_nothing(data_folder):
    one, other = SimulatedCard(), SimulatedCard()
    steps = f"Start Card Session\nUpdate File    DF_TEST/EF_TARU    01\n{SCRIPT}    spi=1E 21"
    assert [run_steps(steps, card=card).message for card in (one, other, one)] == [""] * 3
    assert not data_folder.exists()


DESTRUCTIVE = """
*** Settings ***
Library    uicctest
Test Setup    Start Card Session
Test Teardown    Restore Card
*** Test Cases ***
Risky
    [Tags]    Destructive
    Block PIN    pin2
Harmless
    Send Status
"""


def test_a_destructive_test_skips_without_touching_the_card(tmp_path):
    card = LastingCard()
    profile = {"PROFILE": profile_with(tmp_path, "allow_destructive = false")}
    run = run_suite(DESTRUCTIVE, card=card, variables=profile)
    assert (run["Risky"].status, run["Harmless"].status) == ("SKIP", "PASS")
    assert run["Risky"].message.endswith("put allow_destructive = true in the profile.")
    assert not {Ins.VERIFY_PIN, Ins.UNBLOCK_PIN} & {apdu[1] for apdu in card.sent if apdu[5:]}
    assert run_suite(DESTRUCTIVE, variables=profile).failures == {}  # the built-in card is new


def test_a_destructive_test_runs_where_the_profile_allows_it(tmp_path):
    card = LastingCard()
    profile = {"PROFILE": profile_with(tmp_path, "allow_destructive = true")}
    assert run_suite(DESTRUCTIVE, card=card, variables=profile).failures == {}
    assert Ins.UNBLOCK_PIN in {apdu[1] for apdu in card.sent}
