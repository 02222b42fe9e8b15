import pytest

from support.lab import LastingCard, uicctest


@pytest.mark.parametrize(
    ("variant", "line"),
    [
        ("one-sms", "note packets short messages in one packet: at most 1"),
        ("three-sms", "note packets short messages in one packet: at most 3"),
        ("short-responses", "note responses cut at 119 bytes"),
        ("no-key-deletion", "note key deletion no, so no key is put"),
        ("suspends-scripts", "note a script in a session the card suspends it"),
        ("busy", "note a script in a session the card replies busy"),
        ("exact-counter", "note target rfm needs exactly the next counter, so it gets SPI1 1E"),
    ],
)
def test_doctor_names_a_lawful_limit(variant, line):
    card = LastingCard(variant)
    before = card.state
    said = uicctest("doctor", "ts103481", card=card)
    assert line in said.lines
    assert (said.status, card.state) == (0, before)


def test_the_refusals_that_doctor_meets_leave_an_exact_counter_in_step():
    card = LastingCard("exact-counter", "wary", "one-sms", "busy")
    assert [uicctest("doctor", "security", card=card).status for _ in range(2)] == [0, 0]


def test_a_card_without_management_over_sms_is_sent_to_the_other_ways():
    said = uicctest("doctor", "ts51013", card=LastingCard("no-ram-over-sms"))
    assert "FAULT TS 51.013 no: the target ram does not work" in said.lines


@pytest.mark.parametrize("way", ["scp02", "scp03"])
def test_a_card_that_is_managed_directly_runs_all_but_the_tests_of_ram(tmp_path, way):
    (profile := tmp_path / "card.toml").write_text(
        f'format = 1\nextends = "operator"\nmanaged_by = "{way}"\n'
    )
    card = LastingCard("operator", "no-ram-over-sms", "short-responses")
    uicctest("prepare", card=card, profile=profile)
    said = uicctest("doctor", "ts31213", card=card, profile=profile)
    assert (said.status, f"ok applets are managed by {way.upper()}" in said.lines) == (0, True)
    assert (
        "4 tests, as they manage the card over the air, and the card has no TAR 00 00 00"
        in said.out
    )
    assert any(line.startswith("note responses cut at") for line in said.lines)
