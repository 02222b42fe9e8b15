"""The manual's examples do what it says."""

import re
import textwrap
import tomllib

import pytest

from support.manual import PAGES, blocks, read
from support.processes import ROOT
from support.suites import run_steps, run_suite
from uicctest.campaigns.contents import specifications
from uicctest.codec.file_set import parse_file_set
from uicctest.config.profile import profile_for

APPLETS = (ROOT / "tests" / "applets").as_posix()
SUITE_PAGES = [page for page in PAGES if page != "docs/own-campaign.md"]  # it has its own tests


def example(page, language):
    return blocks(page, language)[0]


def suite_of(page):
    """A page's Robot examples are one file, as a reader who follows it would have."""
    text = "\n".join(blocks(page, "robotframework"))
    text = re.sub(r"\$\{CURDIR\}/(\w+)\.cap", lambda at: f"{APPLETS}/{at[1]}/{at[1]}.cap", text)
    text = text if text.startswith("***") else f"*** Test Cases ***\n{text}"
    return re.sub(r"Library +", "Library    ", text)


@pytest.mark.parametrize("page", [page for page in SUITE_PAGES if blocks(page, "robotframework")])
def test_the_pages_suite_passes(page):
    run = run_suite(suite_of(page))
    assert len(run.tests) >= len(blocks(page, "robotframework"))
    assert (run.failures, run.errors) == ({}, [])


def test_the_parking_applet_is_printed_as_it_was_built():
    source = read("tests/applets/parking/Parking.java")
    assert blocks("docs/own-applet.md", "java")[1] == source


def test_the_first_suite_fails_as_printed():
    page = "docs/writing-suites.md"
    run = run_suite(suite_of(page).replace("XX*10", "89 XX*9"))
    assert list(run.failures.values()) == [example(page, "text").strip()]


def test_the_steps_in_words_are_understood():
    section = read("docs/secured-packets.md").split("## Steps")[1].split("##")[0]
    select, read_binary, update, verify = re.findall(r"(?m)^    (\S.*)", section)
    steps = f"""
        Send Expanded Script    rfm    {select}    SELECT EF_TARU    {read_binary}
        ...    SELECT EF_LF4R4b    {update}    SELECT MF    {verify}
        Expect Record    DF_TEST/EF_LF4R4b    2    01 02 03 04
    """
    outcome = run_steps("Set PIN State    pin1    enabled" + textwrap.dedent(steps))
    assert outcome.status == "PASS", outcome.message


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


def test_the_numbers_of_cases_are_the_catalogues():
    cases = {each.name: sum(len(area.cases) for area in each.areas) for each in specifications()}
    for name, count in cases.items():
        assert re.search(rf"(?m)^\| {name}.* \| {count:,} \|", read("docs/campaigns.md")), name
    assert f"{sum(cases.values()):,} cases" in read("README.md")
