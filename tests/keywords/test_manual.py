"""The examples of the README and of the pages on profiles, packets and the simulator."""

import re
import tomllib

import pytest

from support.processes import ROOT
from support.suites import run_steps, run_suite
from uicctest.campaign.profile import profile_for
from uicctest.codec.file_set import parse_file_set


def example(page, language):
    text = (ROOT / page).read_text(encoding="utf-8")
    return re.search(f"```{language}\n(.*?)```", text, re.DOTALL)[1]


@pytest.mark.parametrize("page", ["README.md", "docs/secured-packets.md"])
def test_the_suite_passes(page):
    result = run_suite(re.sub(r"Library +", "Library    ", example(page, "robotframework")))
    assert result.tests
    assert (result.failures, result.errors) == ({}, [])


def test_the_short_profile_is_enough_for_a_script(tmp_path):
    profile = tmp_path / "card.toml"
    profile.write_text(example("docs/profile.md", "toml"))
    steps = "Send Compact Script    rfm    SELECT MF\nExpect Response    01 90 00"
    outcome = run_steps(steps, variables={"PROFILE": profile})
    assert outcome.status == "PASS", outcome.message


def test_a_profile_may_name_its_algorithm_in_capitals(tmp_path):
    profile = tmp_path / "card.toml"
    profile.write_text(example("docs/profile.md", "toml").replace('"aes"', '"AES"'))
    assert profile_for("pcsc", str(profile)).key_sets["ota"].kic_byte == 0x22


def test_the_simulators_examples():
    exec(example("docs/simulator.md", "python"))
    document = tomllib.loads(example("docs/simulator.md", "toml"))
    del document["format"]
    assert len(parse_file_set(document)) == 4


def test_links_lead_somewhere():
    pages = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
    assert [
        f"{page.name}: {target}"
        for page in pages
        for target in re.findall(r"\]\(([^):#]+)[#)]", page.read_text(encoding="utf-8"))
        if not (page.parent / target).exists()
    ] == []
