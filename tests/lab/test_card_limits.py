import pytest

from support.lab import LastingCard, uicctest

SOME = "not the cases that need"


@pytest.mark.parametrize(
    ("variant", "lines"),
    [
        (
            "one-sms",
            {
                "note packets short messages in one packet: at most 1",
                f"note TS 103 481 {SOME} longer packets",
                f"note TS 51.013 {SOME} longer packets",
            },
        ),
        ("three-sms", {"note packets short messages in one packet: at most 3", "ok TS 31.213 yes"}),
        (
            "short-responses",
            {f"note TS 103 481 {SOME} longer responses", "ok TS 31.213 yes", "ok sim.toolkit 2.6"},
        ),
        ("no-key-deletion", {f"note TS 103 481 {SOME} key deletion", "ok TS 51.013 yes"}),
        (
            "exact-counter",
            {
                "note target rfm needs exactly the next counter, so it gets SPI1 1E",
                "ok TS 103 481 yes",
            },
        ),
    ],
)
def test_doctor_names_a_lawful_limit_and_what_it_rules_out(variant, lines):
    card = LastingCard(variant)
    before = card.state
    said = uicctest("doctor", card=card)
    assert lines <= set(said.lines)
    assert (said.status, card.state) == (0, before)


def test_doctor_says_that_nothing_runs_without_management_over_sms():
    said = uicctest("doctor", card=LastingCard("no-ram-over-sms"))
    assert "FAULT TS 51.013 no: the target ram does not work" in said.lines
