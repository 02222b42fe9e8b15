"""What a statement excludes, and the simulator that is built to it."""

import re
from contextlib import nullcontext
from io import StringIO
from unittest.mock import patch

import pytest
import robot

from support.bearers import need_tls
from support.outputs import statement
from support.processes import ROOT
from support.suites import run_steps, run_suite
from uicctest.campaigns.applicability import Statement, covers, exclusion
from uicctest.campaigns.campaign import all_options, shipped_campaigns
from uicctest.campaigns.contents import contents_of, specifications
from uicctest.cli import main
from uicctest.report.output import read_output
from uicctest.simulator import SimulatedCard

CAMPAIGNS = {campaign.tag: campaign for campaign in shipped_campaigns()}
CASES = {s.tag: [case for area in s.areas for case in area.cases] for s in specifications()}
THREE_TESTS = """\
    *** Settings ***
    Test Tags    TS103481
    Test Teardown    Log    torn down
    *** Test Cases ***
    6.5.3.2.40 Optional
        [Tags]    destructive
        Fail    it ran
    6.5.1.1 Mandatory
        ${release} =    Get Card Release
        ${in_use} =    Get Bearer
        Log    release ${release} over ${in_use}
    Own
        No Operation
"""


@pytest.fixture
def as_if_shipped():
    with patch("uicctest.campaigns.shipped_cases.specification_of", return_value="TS103481"):
        yield


def excluded(specification, *denied, release=17):
    stated = Statement("", release, {option: option not in denied for option in all_options()})
    return {c for c in CASES[specification] if exclusion(CAMPAIGNS[specification], c, stated)}


def run_shipped(folder, *paths, card=None, ics=None, cases=()):
    variables = [f"ICS:{ics}"] if ics else []
    variables += [f"CARD:python:{card}"] if card else []
    robot.run(
        *(next((ROOT / "suites").glob(path)) for path in paths),
        **{"outputdir": folder, "log": None, "report": None, "stdout": StringIO()},
        variable=variables,
        test=[f"{case} *" for case in cases],
    )
    output = read_output(folder / "output.xml")
    assert output.problems == []
    return {r.name.split()[0] if r.name[0].isdigit() else r.name: r for r in output.results}


def test_the_conditions_are_those_of_table_4_2(reference):
    text = (reference / "specs/tests/ts103481-v14.0.0.md").read_text(encoding="utf-8")
    items = dict(re.findall(r"^\| (6[\d.]+) +\|.*?\| Rel-11 +\| (\w+) ", text, re.MULTILINE))
    formulas = dict(re.findall(r"^\| (C0\d\d) +\| I[Ff] ?(.*?) THEN M", text, re.MULTILINE))
    options = all_options()
    for denied in [(), ("O_SMS", "O_CAT_TP"), *((option,) for option in options)]:
        answers = {option: option not in denied for option in options}
        is_met = {
            item: eval(formula.replace("AND", "and").replace("OR", "or"), answers)
            for item, formula in {**formulas, "M": "True"}.items()
        }
        due = {case for case in CASES["TS103481"] if not is_met[items[case]]}
        assert excluded("TS103481", *denied) == due, denied


def test_each_condition_names_real_cases_and_options():
    for campaign in CAMPAIGNS.values():
        cases = [test.name.case for test in contents_of(campaign).tests]
        for condition in campaign.manifest.conditions:
            assert {option for term in condition.terms for option in term} <= set(all_options())
            assert any(covers(condition, case) for case in cases)
            for named in condition.cases.split():
                assert any(case == named or case.startswith(f"{named}.") for case in cases)


def test_the_release_and_the_apis_decide_for_whole_specifications():
    assert [excluded(each) for each in CASES] == [set()] * len(CASES)
    assert excluded("TS103481", release=11) == excluded("TS31.213", release=6) == set()
    assert excluded("TS103481", release=10) == set(CASES["TS103481"])
    assert excluded("TS31.213", release=5) == set(CASES["TS31.213"])
    assert excluded("TS31.213", "O_USIM_API") == set(CASES["TS31.213"])
    assert excluded("TS51.013", "O_SIM") == set(CASES["TS51.013"])
    assert excluded("TS31.213", "O_GBA_U") == {c for c in CASES["TS31.213"] if c.startswith("5.4.")}
    assert excluded("TS103481", "O_SMS") == {"6.2.2.7", "6.2.2.10"}


def test_a_test_that_does_not_apply_is_skipped_with_its_condition(tmp_path, as_if_shipped):
    profile = tmp_path / "careful.toml"
    profile.write_text('format = 1\nextends = "simulator"\nallow_destructive = false')
    variables = {"ICS": statement(tmp_path, "O_CE", release=12), "PROFILE": profile}
    run = run_suite(THREE_TESTS, card=SimulatedCard(), variables=variables)
    assert run.failures == {
        "6.5.3.2.40 Optional": "Not applicable: TS 103 481 C020 needs O_CE, "
        "and the options statement denies O_CE."
    }
    assert "torn down" not in run["6.5.3.2.40 Optional"].log
    assert "release 12 over sms" in run["6.5.1.1 Mandatory"].log


def test_an_early_release_is_named(tmp_path, as_if_shipped):
    run = run_suite(THREE_TESTS, variables={"ICS": statement(tmp_path, release=9)})
    assert run["6.5.1.1 Mandatory"].message == (
        "Not applicable: TS 103 481 table 4.2 a needs release 11 or later, "
        "and the options statement has 9."
    )
    assert run["Own"].status == "PASS"


def test_the_bearer_is_one_that_the_card_has(tmp_path, as_if_shipped):
    ics = statement(tmp_path, "O_SMS")
    assert "over cat_tp" in run_suite(THREE_TESTS, variables={"ICS": ics})["6.5.1.1 Mandatory"].log
    run = run_suite(THREE_TESTS, variables={"ICS": ics, "BEARER": "sms"})
    assert run["6.5.3.2.40 Optional"].message.endswith(
        "BEARER is sms, but the options statement denies O_SMS. Choose cat_tp or https."
    )


def test_a_statement_that_cannot_be_read_fails_even_a_test_without_a_card(tmp_path):
    outcome = run_steps("No Operation", variables={"ICS": tmp_path / "${absent}.toml"})
    assert outcome.status == "FAIL"
    assert "${absent}.toml cannot be read: No such file or directory." in outcome.message


def test_a_stated_bearer_that_the_profile_lacks_is_no_excuse(tmp_path):
    profile = tmp_path / "card.toml"
    text = (ROOT / "data/profiles/simulator.toml").read_text(encoding="utf-8")
    profile.write_text(re.sub(r"\n\[cat_tp\]\n.*?\n\n", "\n", text, flags=re.DOTALL))
    steps, variables = "Choose Bearer For Case    6.6.2.1", {"PROFILE": profile}
    assert run_steps(steps, variables=variables).message.startswith("Not applicable: ")
    outcome = run_steps(steps, variables={**variables, "ICS": statement(tmp_path)})
    assert outcome.status == "FAIL"
    assert "has no entry cat_tp" in outcome.message


@pytest.mark.parametrize(
    ("option", "path", "case"),
    [
        ("O_CAT_TP", "ts103481/6.6.2_*", "6.6.2.1"),
        ("O_Default_TAR", "ts103481/6.5.3.2c*", "6.5.3.2.37"),
        ("O_RM_A", "ts103481/6.5.3.2d*", "6.5.3.2.38"),
        ("O_RM_B", "ts103481/6.5.3.2d*", "6.5.3.2.39"),
        ("O_CE", "ts103481/6.5.3.2d*", "6.5.3.2.40"),
        ("O_TK_DAP_DES", "ts103481/6.5.3.2d*", "6.5.3.2.41"),
        ("O_TK_DAP_AES", "ts103481/6.5.3.2d*", "6.5.3.2.42"),
        ("O_AD_DAP_DES", "ts103481/6.5.3.2d*", "6.5.3.2.43"),
        ("O_AD_DAP_AES", "ts103481/6.5.3.2d*", "6.5.3.2.44"),
        ("O_DES_CHP", "ts103481/6.5.5*", "6.5.5.3"),
        ("O_P1_ADD_COM", "ts103481/6.5.6*", "6.5.6.2"),
        ("O_ISD_DAP_DES", "ts103481/6.5.4*", "6.5.4.1"),
        ("O_UICC_SHAR_RFM", "ts103481/6.4.1*", "6.4.1.1"),
        ("O_SIM", "ts103481/6.5.3.2a*", "6.5.3.2.1"),
        ("O_SIM", "ts51013/6.1.2*", "6.1.2.1-1"),
        ("O_USIM_API", "ts31213/5.2.4*", "5.2.4.1-1"),
        ("O_GBA_U", "ts31213/5.4*", "5.4.1.1-1"),
    ],
)
def test_a_card_without_an_option_fails_its_case_unless_it_is_denied(
    tmp_path, monkeypatch, option, path, case
):
    monkeypatch.setattr("support.Lacking", lambda: SimulatedCard(without=option), raising=False)
    settings = {"card": "support.Lacking", "cases": [case]}
    # Only the lack of a SIM application can be seen on the card, if no statement claims one.
    claim = {"ics": statement(tmp_path)} if option == "O_SIM" else {}
    in_set_up = path.startswith(("ts51013", "ts31213/5.4"))
    claimed = run_shipped(tmp_path, path, **claim, **settings)[case]
    assert claimed.verdict == ("Inconclusive" if in_set_up else "Fail")
    result = run_shipped(tmp_path, path, ics=statement(tmp_path, option), **settings)[case]
    assert result.verdict == "Not applicable"
    assert result.message.endswith(f"denies {option}.")


@pytest.mark.parametrize(("denied", "status"), [((), "90 00"), (("O_SIM",), "6E 00")])
def test_the_statement_shapes_the_built_in_card(tmp_path, denied, status):
    steps = f"Send APDU    A0 A4 00 00 02 3F 00\nExpect Status    {status}"
    outcome = run_steps(steps, variables={"ICS": statement(tmp_path, *denied)})
    assert outcome.status == "PASS", outcome.message


def test_a_card_without_https_opens_no_session():
    need_tls()
    steps = "Start Card Session\nUse Bearer    https\nSend Expanded Script    rfm    SELECT MF"
    outcome = run_steps(steps, card=SimulatedCard())
    assert outcome.status == "PASS", outcome.message
    assert run_steps(steps, card=SimulatedCard(without="O_HTTPS")).status == "FAIL"


def test_with_the_fewest_options_each_test_passes_or_does_not_apply(tmp_path):
    ics = statement(tmp_path, *set(all_options()) - {"O_SMS", "O_USIM_API"})
    paths = ["ts103481", "ts31213/5.3.6*", "ts31213/5.4*", "ts51013/6.1.2*", "sheets"]
    results = run_shipped(tmp_path, *paths, ics=ics).values()
    assert [(r.name, r.message) for r in results if r.verdict in ("Fail", "Not run")] == []
    cases = [r for r in results if "TS103481" in r.tags and "supplementary" not in r.tags]
    assert sum(r.verdict == "Pass" for r in cases) == 59


def test_a_mandatory_case_whose_probe_the_card_cannot_load_is_not_run(tmp_path):
    ics = statement(tmp_path, "O_USIM_API")
    results = run_shipped(tmp_path, "ts103481/6.5.3.2a*", "examples", "sheets", ics=ics)
    assert [(r.name, r.message) for r in results.values() if r.verdict == "Fail"] == []
    assert (results["6.5.3.2.3"].verdict, results["6.5.3.2.3"].message) == (
        "Not run",
        "The probe needs O_USIM_API, which the options statement denies.",
    )


def test_serve_builds_its_card_to_the_statement(tmp_path, monkeypatch):
    answers = []

    def serve(card, _slot):
        answers.append(card.transmit(bytes.fromhex("A0A40000023F00")))
        raise KeyboardInterrupt

    monkeypatch.setattr("uicctest.adapters.vpcd.connect", nullcontext)
    monkeypatch.setattr("uicctest.adapters.vpcd.serve", serve)
    main(["serve", "--ics", str(statement(tmp_path, "O_SIM"))])
    assert answers == [bytes.fromhex("6E00")]


def test_early_install_parameters_take_the_tar_from_the_aid_on_any_card(tmp_path):
    ics = statement(tmp_path, "O_Default_TAR")
    results = run_shipped(tmp_path, "ts51013/6.3.8*/6.3.8.9*", ics=ics)
    assert {result.verdict for result in results.values()} == {"Pass"}
