import pytest

from support.suites import run_suite
from uicctest.adapters.choice import open_card
from uicctest.errors import CardUnavailable

SUITE = """\
*** Test Cases ***
First
    Start Card Session
    Send Compact Script    rfm    SELECT DF_TEST
    Expect Response    01 90 00
Second
    Reset Card
"""


@pytest.mark.parametrize("card", ["Simulator", "python:uicctest.simulator.SimulatedCard"])
def test_a_suite_runs_on_the_chosen_card(card):
    assert run_suite(SUITE, variables={"CARD": card}).failures == {}


@pytest.mark.parametrize(
    ("card", "message"),
    [
        ("reader", "CARD is 'reader'; expected simulator, pcsc"),
        ("simulator:2", "CARD is 'simulator:2'"),
        ("python:Card", "expected python:<module>.<Class>"),
        ("python:no_such_module.Card", "No module named 'no_such_module'. Install it, or give"),
        ("python:io.Card", "the module io has no Card"),
        ("python:io.FileIO", "FileIO() raised TypeError"),
        ("python:io.BytesIO", "BytesIO has no method reset and no transmit"),
    ],
)
def test_a_card_that_cannot_be_opened_stops_the_run(card, message):
    result = run_suite(SUITE, variables={"CARD": card})
    assert message in result["First"].message
    assert "fatal error" in result["Second"].message


def test_a_module_that_fails_to_import_is_named(tmp_path, monkeypatch):
    (tmp_path / "broken_card.py").write_text("1 / 0")
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(CardUnavailable, match="importing broken_card raised ZeroDivisionError"):
        open_card("python:broken_card.Card")


def test_an_unknown_variant_brings_the_known_ones():
    with pytest.raises(CardUnavailable, match=r"no variant 'blnak'; known: .*blank"):
        open_card("simulator", ["blnak"])
