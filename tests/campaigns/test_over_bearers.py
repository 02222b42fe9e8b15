"""TS 103 481 over each bearer, on the simulator and through pcscd."""

import json
import re

import pytest

from support.bearers import need_tls
from support.processes import ROOT, THROUGH_PCSC, UICCTEST, results_of
from support.suites import run_steps, run_suite
from uicctest.campaigns.bearer_conditions import bearer_conditions
from uicctest.config.profile import profile_for
from uicctest.toml_file import BadFile

SUITE = ROOT / "suites" / "ts103481"
NO_HCI = "SWP/HCI interface"
EXCLUDED = {
    "sms": set(),
    "cat_tp": {"6.2.2.7", "6.2.2.10"},
    "https": {"6.2.2.7", "6.2.2.10", "6.5.5.3", "6.6.2.1", "6.6.2.2", "6.6.2.3"}
    | {f"6.5.3.2.{number}" for number in (15, 16, 17, 18, 34, 35, 36, 37)},
}


def run(folder, bearer, *options, before=(), env=None):
    if bearer == "https":
        need_tls()
    quiet = ["--log", "NONE", "--report", "NONE", "--console", "none"]
    options = [*quiet, "--variable", f"BEARER:{bearer}", "-e", "supplementary", *options]
    results = results_of(*before, *UICCTEST, "run", *options, SUITE, cwd=folder, env=env)
    assert [f"{test.name}: {test.message}" for test in results.having("FAIL")] == []
    assert results.errors == []
    assert len(results.verdicts) == 98
    skips = [test for test in results.having("SKIP") if not (before and NO_HCI in test.message)]
    assert {test.name.split()[0] for test in skips} == EXCLUDED[bearer]
    assert all(re.match(r"Needs another bearer: TS 103 481 C0\d\d has ", s.message) for s in skips)
    return (folder / "results" / "output.xml").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("bearer", "sign"), [("cat_tp", "CAT_TP from the card"), ("https", "From the card: POST")]
)
def test_on_the_simulator(tmp_path, bearer, sign):
    watch = ["--pythonpath", ROOT / "tests", "--listener", "support.card_watch.CardWatch:left"]
    output = run(tmp_path, bearer, *watch)
    passed = [test for test in output.split("<test ")[1:] if 'status="SKIP"' not in test]
    over_sms_alone = [re.search(r'name="(\S+)', test)[1] for test in passed if sign not in test]
    assert over_sms_alone == (["6.6.2.3"] if bearer == "cat_tp" else [])
    assert json.loads((tmp_path / "left").read_text()) == [[]]


@pytest.mark.parametrize("bearer", ["cat_tp", "https"])
def test_through_pcsc(tmp_path, bearer, virtual_reader):
    run(tmp_path, bearer, *THROUGH_PCSC, before=virtual_reader)


def test_the_default_run_has_every_case_without_the_https_extra(tmp_path):
    (tmp_path / "sslpsk3.py").write_text("raise ImportError")
    assert "CAT_TP from the card" in run(tmp_path, "sms", env={"PYTHONPATH": str(tmp_path)})


def test_the_conditions_are_those_of_table_4_2(reference):
    text = (reference / "specs/tests/ts103481-v14.0.0.md").read_text(encoding="utf-8")
    items = {
        item: set(re.findall(r"O_(SMS|CAT_TP|HTTPS)", rule))
        for item, rule in re.findall(r"(?m)^\| (C0\d\d) \|(.*)", text)
    }
    rows = re.findall(r"(?m)^\| (6\.[\d.]+) \|.*\| (C0\d\d) \| \|$", text)
    printed = {case: (item, items[item]) for case, item in rows if items[item]}
    del printed["6.6.2.4"]  # it has no procedure
    assert printed == {
        case: (condition.source.split()[-1], {bearer.name for bearer in condition.bearers})
        for case, condition in bearer_conditions(None).items()
        if not case.startswith("S")
    }


def test_a_card_without_cat_tp_skips_its_cases(tmp_path):
    (tmp_path / "card.toml").write_text("format = 1")
    outcome = run_steps(
        "Choose Bearer For Case    6.6.2.1 Title", variables={"PROFILE": tmp_path / "card.toml"}
    )
    assert outcome.status == "SKIP"
    assert outcome.message.endswith("only for O_CAT_TP, and the profile has no [cat_tp].")


def test_a_chosen_bearer_ends_with_its_test():
    run = run_suite("""
        *** Test Cases ***
        First
            Use Bearer    cat_tp
            ${in_use} =    Get Bearer
            Should Be Equal    ${in_use}    cat_tp
        Second
            ${in_use} =    Get Bearer
            Should Be Equal    ${in_use}    sms
    """)
    assert run.failures == {}


def test_an_unknown_bearer_is_refused():
    outcome = run_steps("Send Compact Script    rfm    SELECT MF", variables={"BEARER": "http"})
    assert outcome.message == "BEARER is one of sms, cat_tp, https; got 'http'."


@pytest.mark.parametrize("bearer", ["cat_tp", "https"])
@pytest.mark.parametrize(
    ("steps", "message"),
    [
        ("Send Compact Script    rfm    SELECT 4E4E", "A script failed, and no step expected it"),
        ("Send Compact Script    rfm    SELECT MF\nExpect Response    02 90 00", "The response"),
        ("Send Expanded Script    rfm    81 09 81 03 01 20 00 82 02 81 03", "PLAY TONE"),
        ("Send Compact Script    rfm    SELECT MF\nExpect Status    90 00", "no answer to check"),
    ],
)
def test_nothing_passes_by_silence(bearer, steps, message):
    if bearer == "https":
        need_tls()
    outcome = run_steps(f"Start Card Session\n{steps}", variables={"BEARER": bearer})
    assert outcome.status == "FAIL"
    assert message in outcome.message


@pytest.mark.parametrize(
    ("pdu", "message"),
    [
        ("40 0000 12 0001 0002 0000 0003 0004 0005 BFDE", "of kind SYN, got ACK"),
        ("40 0000 12 0001 0002 0000 0003 0004 0005 BFDF", "checksum of the CAT_TP PDU is wrong"),
    ],
)
def test_a_wrong_pdu_fails_the_step(pdu, message):
    assert message in run_steps(f"Decode CAT-TP PDU    {pdu}    SYN").message


@pytest.mark.parametrize(
    ("entry", "named"),
    [
        ('[bip]\naddress = "ota.example"', "bip.address"),
        ('[bip]\naccess_point = "a..b"', "bip.access_point"),
        ('[cat_tp]\ntarget = "nobody"', "cat_tp.target"),
        ("[cat_tp]\nport = 70000", "cat_tp.port"),
        ('[https]\nhost = "a\\r\\nb"', "https.host"),
        ('[https]\nuri = "admin"', "https.uri"),
        ('[https]\ncipher_suites = ["TLS_PSK_WITH_3DES_EDE_CBC_SHA"]', "https.cipher_suites"),
        ('[https.domains.ram]\npsk = "C0FFEE"', "https.domains.ram.psk"),
        (f'[https.domains.x]\nidentity = "x"\npsk = "{"C0FFEE" * 6}"', "https.domains.x"),
    ],
)
def test_a_wrong_profile_entry_is_named(tmp_path, entry, named):
    (tmp_path / "card.toml").write_text(f'format = 1\nextends = "simulator"\n{entry}')
    with pytest.raises(BadFile, match=re.escape(f"{named}: ")) as error:
        profile_for("simulator", str(tmp_path / "card.toml"))
    assert "C0FFEE" not in str(error.value).upper()
