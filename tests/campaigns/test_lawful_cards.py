"""A sample of `make lawful`, and that the trial can fail."""

import random
from collections import Counter

import pytest

import lawful
from uicctest.lab.facts.stated import StatedFacts
from uicctest.lab.forecast import Forecast
from uicctest.lab.needs import demands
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
    assert len(cards) < 8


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
    ("variants", "campaign"),
    [
        (("one-sms", "short-responses", "suspends-scripts", "no-key-deletion"), "ts103481"),
        (("resident-menu", "resident-events", "small-handlers", "memory-24k"), "ts51013"),
    ],
)
def test_the_tests_that_doctor_rules_out_are_those_that_are_skipped(variants, campaign):
    outcome = lawful.try_card(variants, {campaign: [SUITES / campaign]}, others=3)
    assert outcome.problems == []
    assert min(outcome.counts[Verdict.PASS], outcome.counts[Verdict.NOT_APPLICABLE]) > 5


@pytest.mark.parametrize(
    ("verdicts", "faults"),
    [
        ({"2.1": Verdict.NOT_RUN}, ["2.1 is not run, but doctor said that it would run"]),
        ({"2.2": Verdict.PASS}, ["2.2 has run, but doctor said that it would not"]),
        ({"2.1": Verdict.PASS, "2.2": Verdict.NOT_APPLICABLE, "2.3": Verdict.NOT_RUN}, []),
        ({"2.3": Verdict.PASS}, []),
    ],
)
def test_a_wrong_forecast_of_one_test_fails_the_trial(verdicts, faults):
    forecast = Forecast(demands(["interface"])[0], {"sure": {"2.2"}}, {"in doubt": {"2.3"}})
    assert list(lawful.judge([forecast], verdicts)) == faults


def test_a_doctor_that_overlooks_a_limit_fails_the_trial(monkeypatch):
    monkeypatch.setattr(StatedFacts, "protocol", lambda *_: None)
    problems = lawful.try_card(
        ("t1",), {"interface": sorted(SUITES.glob("interface/2_*"))}
    ).problems
    assert "INTERFACE 2.3 is not applicable, but doctor said that it would run" in problems


def test_too_few_passes_fail_the_trial():
    assert list(lawful.too_few(Counter({Verdict.PASS: 8, Verdict.NOT_RUN: 2})))
    assert not list(lawful.too_few(Counter({Verdict.PASS: 8, Verdict.NOT_APPLICABLE: 2})))


def test_keys_are_put_under_a_stronger_key_set_than_single_des():
    outcome = lawful.try_card(
        ("single-des",), {"ts103481": sorted(SUITES.glob("ts103481/6.5.[45]*"))}
    )
    assert (outcome.problems, dict(outcome.counts)) == ([], {Verdict.PASS: 7})


def test_a_card_that_is_managed_directly_is_asked_how_long_a_message_it_takes():
    files = {"ts51013": sorted(SUITES.glob("ts51013/*/6.3.3.4_*"))}
    outcome = lawful.try_card(("no-ram-over-sms", "one-sms"), files)
    assert (outcome.problems, set(outcome.counts)) == ([], {Verdict.NOT_APPLICABLE})
