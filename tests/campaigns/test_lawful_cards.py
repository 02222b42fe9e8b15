"""A sample of `make lawful`, and that the trial can fail."""

import random
from collections import Counter

import pytest

import lawful
from uicctest.locations import SUITES
from uicctest.report.verdict import Verdict
from uicctest.simulator import SimulatedCard

CARDS = [*lawful.covering_cards(), lawful.random_mix(random.Random(1))]
READ_BINARY = {"ts103481": [SUITES / "ts103481/6.4.1_shared_file_system_rfm.robot"]}


@pytest.fixture(autouse=True)
def _data_folder_is_put_back(monkeypatch, data_folder):
    monkeypatch.setenv("UICCTEST_DATA", str(data_folder))


def test_a_few_cards_have_every_variant():
    cards = lawful.covering_cards()
    assert sorted(variant for card in cards for variant in card) == lawful.all_variants()
    assert len(cards) < 7


@pytest.mark.parametrize("number", range(len(CARDS)))
def test_a_sample_of_each_campaign_passes(number):
    outcome = lawful.try_card(CARDS[number], lawful.draw_suites([], 1, random.Random(number)))
    assert (outcome.problems, outcome.counts[Verdict.PASS] > 0) == ([], True)


def test_a_faulty_card_fails_the_trial(monkeypatch):
    transmit = SimulatedCard.transmit
    monkeypatch.setattr(
        SimulatedCard,
        "transmit",
        lambda card, apdu: transmit(card, apdu).replace(b"\x01\x01\x01\xff", b"\x01\x01\x02\xff"),
    )
    assert any("6.4.1.2" in each for each in lawful.try_card(("wary",), READ_BINARY).problems)


@pytest.mark.parametrize(
    ("said", "counts"),
    [
        ("yes", {Verdict.PASS: 99, Verdict.NOT_RUN: 1}),
        ("no: the probe does not fit", {Verdict.PASS: 1}),
        ("not the cases that need pins.adm1", {Verdict.PASS: 8, Verdict.NOT_RUN: 2}),
    ],
)
def test_a_wrong_forecast_or_too_few_passes_fail_the_trial(said, counts):
    assert list(lawful.judge([said], Counter(counts)))


def test_a_card_without_the_managers_tar_is_not_blamed():
    files = {"ts51013": sorted(SUITES.glob("ts51013/6.2.6*/6.2.6.2*"))}
    outcome = lawful.try_card(("no-ram-over-sms",), files)
    assert set(outcome.counts) == {Verdict.INCONCLUSIVE}
    assert all("The card has no TAR" in problem for problem in outcome.problems)
