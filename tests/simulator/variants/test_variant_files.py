import re
from pathlib import Path

import pytest

from uicctest.simulator import SimulatedCard
from uicctest.simulator.personalisation import CARDS, PersonalisationError

NAMES = sorted(path.stem for path in (CARDS / "variants").glob("*.toml"))


def test_the_manual_lists_every_variant():
    page = (Path(__file__).parents[3] / "docs" / "variants.md").read_text(encoding="utf-8")
    tables = page.partition("## A variant of your own")[0]
    assert set(re.findall(r"^\| `([a-z0-9-]+)` \|", tables, re.M)) >= set(NAMES) - {"operator"}


def test_all_variants_can_be_laid_over_one_card():
    assert SimulatedCard(NAMES).transmit(bytes.fromhex("00A4000C023F00")) == b"\x90\x00"


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("choices.protocol = 'T=2'", "protocol"),
        ("choices.replies_busy = 'yes'", "replies_busy"),
        ("choices.replys_busy = true", "replys_busy"),
        ("choices.get_response_size = 0", "get_response_size"),
        ("choices.residents.own.menu = ['A']", "residents.own.aid"),
        ("choices.residents.own.aid = 'not hex'", "residents.own.aid"),
        ("choices.residents.own = { aid = 'A000000151000000' }", "on the card already"),
        ("choices.residents.own = { aid = 'F00102030405', events = [99] }", "EVENT_NOT_SUPPORTED"),
    ],
)
def test_a_wrong_choice_is_named(tmp_path, text, named):
    (own := tmp_path / "own.toml").write_text(f"format = 1\n{text}")
    with pytest.raises(PersonalisationError, match=named):
        SimulatedCard([str(own)])
