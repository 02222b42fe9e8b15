"""TS 51.013 4.1: a test is skipped if EF_SST lacks a service that it needs."""

import io

import pytest
from robot import run
from robot.api import ExecutionResult

from support.processes import ROOT
from support.suites import run_steps

SST = "DF_GSM/EF_SST"
SUITES = ROOT / "suites/ts51013"
SESSION = "Start Card Session    application=SIM\nVerify PIN    adm1\n"


def _asking(service, *, table):
    return run_steps(
        f"{SESSION}Update File    {SST}    {table}\nSkip Unless Card Has Service    {service}"
    )


# Service 28 has the two highest bits of byte 7: allocated, then activated (TS 51.011 10.3.7).
@pytest.mark.parametrize("byte_7", ["3F", "7F", "BF"])
def test_a_service_must_be_both_allocated_and_activated(byte_7):
    outcome = _asking("SMS    call control", table=f"FF*6 {byte_7} FF*3")
    assert outcome.status == "SKIP"
    assert outcome.message == (
        "Not applicable: EF_SST lacks service 28 (call control) (TS 51.013 4.1)."
    )


@pytest.mark.parametrize(
    ("service", "table"),
    [
        ("ADN", "0C 00*9"),
        ("FDN", "30 00*9"),
        ("SMS", "C0 00*9"),
        ("advice of charge", "00 03 00*8"),
        ("SMS-CB download", "00*6 03 00*3"),
        ("SMS-PP download", "00*6 0C 00*3"),
        ("menu selection", "00*6 30 00*3"),
        ("call control", "00*6 C0 00*3"),
        ("proactive SIM", "00*7 03 00*2"),
        ("MO SMS control", "00*9 03"),
        ("image", "00*9 30"),
    ],
)
def test_a_service_depends_on_its_own_two_bits(service, table):
    assert _asking(service, table=table).status == "PASS"


def _verdicts(folder, table, *suites):
    """Run shipped suites below a set-up that gives the card this table."""
    (folder / "__init__.robot").write_text(
        "*** Settings ***\nLibrary    uicctest\nSuite Teardown    Restore Card\n"
        "Suite Setup    Run Keywords    Start Card Session    application=SIM\n"
        f"...    AND    Verify PIN    adm1    AND    Update File    {SST}    {table}\n"
    )
    for pattern in suites:
        (suite,) = SUITES.glob(f"*/{pattern}_*.robot")
        (folder / suite.name).write_bytes(suite.read_bytes())
    output = folder / "output.xml"
    run(folder, output=output, log=None, report=None, stdout=io.StringIO())
    return {test.name.split()[0]: test for test in ExecutionResult(output).suite.all_tests}


def test_only_the_cases_that_need_a_lacking_service_are_skipped(tmp_path):
    no_call_control = "FF 3F C3 0F 0C 00 3F 0F 00 33"
    tests = _verdicts(tmp_path, no_call_control, "6.2.9.12", "6.3.3.6", "6.3.3.7")
    others = {case: test.status for case, test in tests.items() if not test.passed}
    needing = ["6.2.9.12-8", "6.2.9.12-10", "6.2.9.12-13"]
    needing += [case for case in tests if case.startswith("6.3.3.6-")]
    assert others == dict.fromkeys(needing, "SKIP")
    assert all("EF_SST lacks service 28" in tests[case].message for case in needing)


def test_a_case_on_every_event_goes_on_past_one_whose_service_is_lacking(tmp_path):
    no_call_control = "FF 3F C3 0F 0C 00 3F 0F 00 33"
    test = _verdicts(tmp_path, no_call_control, "6.3.2.2")["6.3.2.2-1"]
    assert test.status == "PASS"
    assert test.message == "Not applicable to this card: EVENT_CALL_CONTROL_BY_SIM."


@pytest.mark.parametrize("bytes_7_and_8", ["F3 0F", "FF 0C"], ids=["SMS-PP download", "proactive"])
def test_no_case_runs_without_a_service_that_all_need(tmp_path, bytes_7_and_8):
    table = f"FF 3F C3 0F 0C 00 {bytes_7_and_8} 00 33"
    tests = _verdicts(tmp_path, table, "6.1.2.1", "6.2.4.1", "6.2.6.1", "6.3.10.2")
    assert {test.status for test in tests.values()} == {"SKIP"}
