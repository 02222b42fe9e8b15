import re
from pathlib import Path

import pytest

from support.dialogues import talk
from uicctest.adapters.simulator import open_simulator
from uicctest.config.profile import profile_for
from uicctest.errors import CardUnavailable
from uicctest.simulator import SimulatedCard
from uicctest.simulator.personalisation import CARDS, PersonalisationError

NAMES = sorted(path.stem for path in (CARDS / "variants").glob("*.toml"))


def test_the_manual_lists_every_variant():
    page = (Path(__file__).parents[3] / "docs" / "variants.md").read_text(encoding="utf-8")
    tables = page.partition("## A variant of your own")[0]
    assert set(re.findall(r"^\| `([a-z0-9-]+)` \|", tables, re.M)) >= set(NAMES)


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
        ("usim.k = '00'", "usim.k: expected a key of 16 bytes"),
        ("usim.aid = 5", "usim.aid: expected an AID"),
        ("platform.issuer.tars = '000000'", "tars: expected a list"),
        ("platform.issuer.key_sets.scp.dek = '00*16'", "scp: unknown table; expected a hex number"),
        ("platform.issuer.key_sets.21 = { algorithm = 'aes', dek = '00*16' }", "21.kic is missing"),
        ("platform.issuer.key_sets.02.kic = '00*8'", "cannot have 8 bytes"),
        ("platform.providers.own.aid = 'F0*8'", "providers.own.tars is missing"),
        ("remote.multiplexer.minimum_spi1 = 2", "minimum_spi1: expected one byte"),
        ("remote.file_managers.sim.access_domain = '07'", "access domain 07"),
        ("card.file_sets = [1]", "file_sets: expected a list of names"),
    ],
)
def test_a_wrong_choice_is_named(tmp_path, text, named):
    (own := tmp_path / "own.toml").write_text(f"format = 1\n{text}")
    with pytest.raises(PersonalisationError, match=named):
        SimulatedCard([str(own)])


def test_a_profile_finds_its_own_variant_from_its_folder(tmp_path, monkeypatch):
    (lab := tmp_path / "lab").mkdir()
    (lab / "own.toml").write_text('format = 1\n"files/uicc".master.2F05.transparent = "6465"')
    base = 'format = 1\nextends = "operator"\nsimulator.variants = ["operator", "own.toml"]'
    (lab / "base.toml").write_text(base)
    (tmp_path / "top.toml").write_text('format = 1\nextends = "lab/base.toml"')
    monkeypatch.chdir(tmp_path)
    variants = profile_for("simulator", "top.toml").simulator.variants
    monkeypatch.chdir("..")
    talk("00 B0 85 00 02 -> 64 65 90 00", open_simulator(variants))


def test_a_variant_file_that_is_not_there_is_named(tmp_path):
    with pytest.raises(CardUnavailable, match=r"absent\.toml: No such file"):
        open_simulator([str(tmp_path / "absent.toml")])
