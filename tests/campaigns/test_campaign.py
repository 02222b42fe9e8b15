"""All of suites/, three times: in order, shuffled, and through pcscd."""

import csv
import json
import re
from collections import defaultdict

import pytest
from robot.api import TestSuiteBuilder as SuiteBuilder

from support.processes import ROOT, UICCTEST, results_of

SUITES = ROOT / "suites"
NOT_APPLICABLE = "Not applicable: "
NO_HCI = "SWP/HCI interface"
PROBE_AIDS = "A0 00 00 00 09 00 05 FF FF FF FF 89"


@pytest.fixture(scope="module")
def written_tests():
    return list(SuiteBuilder().build(SUITES).all_tests)


def run(folder, *options, before=(), suites=SUITES):
    quiet = ["--log", "NONE", "--report", "NONE", "--console", "none"]
    return results_of(*before, *UICCTEST, "run", *quiet, *options, suites, cwd=folder)


def run_watched(folder, *options, **settings):
    """Return the results, and what is not as it was on each card that the run used."""
    listener = ["--pythonpath", ROOT / "tests", "--listener", "support.card_watch.CardWatch:left"]
    results = run(folder, *listener, *options, **settings)
    return results, json.loads((folder / "left").read_text())


def assert_clean(results, written_tests, may_skip=lambda _message: False):
    assert [f"{test.name}: {test.message}" for test in results.having("FAIL")] == []
    assert [
        f"{test.name}: {test.message}"
        for test in results.having("SKIP")
        if not test.message.removeprefix("Skipped in parent suite setup:\n").startswith(
            NOT_APPLICABLE
        )
        and not may_skip(test.message)
    ] == []
    assert results.errors == []
    assert results.exit_status == 0
    assert len(results.verdicts) >= len(written_tests)
    assert len(results.having("PASS")) > 0.95 * len(results.verdicts)


@pytest.mark.parametrize("options", [[], ["--randomize", "all:1"]], ids=["in order", "shuffled"])
def test_the_campaign_passes_and_leaves_the_card_as_it_was(tmp_path, written_tests, options):
    risks = ["--listener", "support.risk_watch.RiskWatch:risks"]
    traffic = ["--pythonpath", ROOT / "tools", "--listener", "bench.traffic.Traffic:traffic"]
    results, cards = run_watched(tmp_path, *options, *risks, *traffic)
    assert_clean(results, written_tests)
    assert cards
    assert [change for card in cards for change in card] == []
    is_tagged = json.loads((tmp_path / "risks").read_text())
    assert len(is_tagged) > 10
    assert [name for name in is_tagged if not is_tagged[name]] == [], "they need `destructive`"
    loads = json.loads((tmp_path / "traffic").read_text())["loads"]
    assert {count for aid, count in loads.items() if aid.startswith(PROBE_AIDS)} == {1}


def test_a_blank_card_in_a_reader_is_prepared_and_skips_only_the_hci_cases(
    tmp_path, written_tests, virtual_reader
):
    steps = "uicctest init --simulator && ! uicctest doctor && uicctest prepare && uicctest doctor"
    before = [*virtual_reader, "--variant=blank", "sh", "-c", f'{steps} && "$@"', "sh"]
    results = run(tmp_path, "-v", "CARD:pcsc", "-v", "PROFILE:card.toml", before=before)
    assert_clean(results, written_tests, may_skip=lambda message: NO_HCI in message)


def test_what_a_careless_suite_leaves_on_the_card_is_noticed(tmp_path):
    (tmp_path / "careless.robot").write_text(f"""\
*** Settings ***
Library    uicctest
*** Test Cases ***
No Teardown
    Start Card Session
    Update File    DF_TEST/EF_TARU    01
    Present Wrong PIN    pin2
    Load Package    {(ROOT / "tests/applets/tenant/tenant.cap").as_posix()}
    ${{keys}} =    Generate Key Set    aes128    version=9
    Put Key    ${{keys}}    key_set=aes
""")
    results, (changes,) = run_watched(tmp_path, suites="careless.robot")
    assert results.having("FAIL") == []
    kinds = [change.split()[0] for change in changes]
    assert kinds == ["<file", "PIN", "key", "package"]
    assert changes[0] == "<file 3F00 7F5A 6F03>, changed in Careless"


def test_the_suites_name_the_inventorys_cases(reference, written_tests):
    inventory = defaultdict(set)
    with (reference / "inventory" / "cases.csv").open(newline="", encoding="utf-8") as file:
        for case in csv.DictReader(file):
            inventory[case["spec"]].add((case["clause"], case["id"]))
    for spec, cases in inventory.items():
        names = [t.name for t in written_tests if spec in t.tags and not t.name.startswith("S")]
        numbers = [re.match(r"(\d+(?:\.\d+)+)(?:-(\d+))?[a-z]? ", name) for name in names]
        assert [name for name, number in zip(names, numbers, strict=True) if not number] == []
        written = {number.groups("") for number in numbers}
        begun = {clause for clause, _ in written}
        # The inventory lacks rows whose text is lost, so a clause may have further ids.
        assert begun - {clause for clause, _ in cases} == set(), f"{spec} has no such clauses"
        assert cases - written == set(), f"cases of {spec} are absent"
