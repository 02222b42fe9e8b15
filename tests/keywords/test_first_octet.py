"""The first octet of a short message's TPDU."""

import pytest

from support.suites import run_steps


def sending(arguments):
    return run_steps(f"Start Card Session\nSend Envelope SMS-PP    {arguments}")


@pytest.mark.parametrize(
    ("arguments", "tpdu"),
    [
        ("AA    formatted=False", "8B 10 04 04"),
        ("AA    formatted=False    first_octet=00", "8B 10 00 04"),
        ("to=010203", "8B 22 44 04"),
        ("to=010203    first_octet=40", "8B 22 40 04"),
    ],
)
def test_the_tpdu_starts_with_it(arguments, tpdu):
    assert tpdu in sending(arguments).log


@pytest.mark.parametrize(
    "arguments", ["AA    formatted=False    first_octet=40", "to=010203    first_octet=00"]
)
def test_one_that_contradicts_the_header_is_refused(arguments):
    outcome = sending(arguments)
    assert outcome.status == "FAIL"
    assert "TP-UDHI (40) must say whether there is a header" in outcome.message
