"""From an output.xml to verdicts. Nothing short of a whole campaign is a pass."""

import tracemalloc
from dataclasses import replace
from io import StringIO

import pytest
from robot import rebot

from support.outputs import CARD, find, saved, whole_campaign
from support.suites import run_suite
from uicctest.report.findings import assess
from uicctest.report.notices import notices, simulator_notice
from uicctest.report.old_outputs import infer_outcome
from uicctest.report.output import read_output
from uicctest.simulator import SimulatedCard

TWO_CASES = """\
    *** Settings ***
    Test Tags    TS103481
    Suite Teardown    {teardown}
    *** Test Cases ***
    6.5.1.1 First
        {first}
    6.5.2.1 Second
        Reset Card
"""


def judged(result, folder):
    return assess(read_output(saved(result, folder)))


def case(findings, number):
    return next(c for c in findings.assessments[0].whole.cases if c.number == number)


def really_run(folder, first="Reset Card", teardown="No Operation", **options):
    output = folder / "output.xml"
    run = run_suite(TWO_CASES.format(first=first, teardown=teardown), **options)
    output.write_text(run.output_xml, encoding="utf-8")
    return read_output(output)


@pytest.mark.parametrize(("uses_t1", "protocol"), [(False, "T=0"), (True, "T=1")])
def test_the_report_names_the_protocol(tmp_path, uses_t1, protocol):
    card = SimulatedCard()
    card.uses_t1 = uses_t1
    findings = assess(really_run(tmp_path, card=card))
    assert [facts.as_metadata()["Protocol"] for facts in findings.cards] == [protocol]


def test_a_whole_campaign_passes_without_a_notice(tmp_path):
    findings = judged(whole_campaign(), tmp_path)
    assert (findings.verdict, notices(findings), simulator_notice(findings)) == ("Pass", [], "")
    assert list(findings.cards) == [CARD]


@pytest.mark.parametrize(
    ("status", "message", "of_case", "of_all"),
    [
        ("FAIL", "wrong", "Fail", "Fail"),
        ("SKIP", "Not applicable: C001", "Not applicable", "Pass"),
        ("SKIP", "Skipped in parent suite setup:\nNot applicable: x", "Not applicable", "Pass"),
        ("SKIP", "Not applicable: x\n\nAlso failure occurred:\nwrong", "Not run", "Incomplete"),
        ("SKIP", "Not applicable: x\n\nAlso teardown failed:\nwrong", "Not run", "Incomplete"),
        ("SKIP", "Destructive: it blocks a PIN.", "Not run", "Incomplete"),
        ("SKIP", "Needs another bearer: C011", "Not run", "Incomplete"),
        ("NOT RUN", "", "Not run", "Incomplete"),
    ],
)
def test_one_test_decides_for_all_above_it(tmp_path, status, message, of_case, of_all):
    result = whole_campaign()
    find(result, "6.5.6.2").config(status=status, message=message)
    findings = judged(result, tmp_path)
    assert (case(findings, "6.5.6.2").verdict, findings.verdict) == (of_case, of_all)
    first, *others = (each.whole.verdict for each in findings.assessments)
    assert (first, set(others)) == (of_all, {"Pass"})
    clauses = findings.assessments[0].whole.parts
    assert [clause.verdict for clause in clauses] == ["Pass", "Pass", of_all, "Pass"]


def test_a_filtered_run_is_incomplete_and_so_are_its_requirements(tmp_path):
    result = whole_campaign(only="TS103481")
    result.suite.tests.remove(find(result, "6.2.2.16"))
    findings = judged(result, tmp_path)
    assert [a.whole.verdict for a in findings.assessments] == ["Incomplete", "Not run", "Not run"]
    assert notices(findings)[0].startswith("This is a partial run: ")
    requirements = {each.name: each for each in findings.assessments[0].requirements}
    assert requirements["RQ02_0306"].verdict == "Incomplete"
    assert requirements["RQ03_0101"].verdict == "Not covered"
    assert requirements["RQ03_0101"].reason.startswith("It only informs.")


def test_a_case_needs_all_its_variants(tmp_path):
    result = whole_campaign()
    result.suite.tests.remove(next(t for t in result.suite.tests if t.name.split()[0][-1] == "b"))
    assert judged(result, tmp_path).verdict == "Incomplete"


def test_a_failure_outside_the_specifications_fails_the_run(tmp_path):
    result = whole_campaign()
    result.suite.tests.create("Own", status="FAIL")
    findings = judged(result, tmp_path)
    assert findings.verdict == "Fail"
    assert notices(findings) == ["1 test outside the specifications failed."]


def test_an_output_cut_after_its_last_test_is_no_pass(tmp_path):
    path = saved(whole_campaign(), tmp_path)
    path.write_bytes(path.read_bytes().rpartition(b"</suite>")[0])
    findings = assess(read_output(path))
    assert findings.verdict == "Incomplete"
    assert notices(findings)[0].startswith("output.xml ends early")


@pytest.mark.parametrize(
    ("settings", "verdicts"),
    [
        ({}, ["Pass", "Pass"]),
        ({"dryrun": True}, ["Not run", "Not run"]),
        ({"first": "Fatal Error"}, ["Fail", "Not run"]),
        ({"first": "Fail", "exitonfailure": True}, ["Fail", "Not run"]),
        ({"first": "Fail", "skiponfailure": "TS103481"}, ["Not run", "Pass"]),
        ({"skip": "TS103481"}, ["Not run", "Not run"]),
        ({"teardown": "Fail"}, ["Inconclusive", "Inconclusive"]),
        ({"first": "Fail", "teardown": "Fail"}, ["Fail", "Inconclusive"]),
        ({"teardown": "Skip"}, ["Not run", "Not run"]),
    ],
)
def test_how_robot_ends_a_test(tmp_path, settings, verdicts):
    assert [result.verdict for result in really_run(tmp_path, **settings).results] == verdicts


def test_what_stopped_the_run_in_a_set_up_is_named(tmp_path):
    suite = TWO_CASES.replace("Suite Teardown", "Suite Setup")
    text = suite.format(first="No Operation", teardown="Reset Card")
    path = tmp_path / "output.xml"
    path.write_text(run_suite(text, variables={"CARD": "pcsc"}).output_xml, encoding="utf-8")
    findings = assess(read_output(path))
    assert findings.verdict == "Inconclusive"
    assert notices(findings)[0].startswith("The run was stopped: A card in a reader needs its own")


def test_the_card_is_on_record(tmp_path):
    findings = assess(really_run(tmp_path))
    (facts,) = findings.cards
    assert facts.atr == "3B 97 96 80 1F C7 80 31 E0 73 FE 21 17 B3"
    assert facts.iccid == "F0"  # EF_ICCID is 0F FF ... (TS 51.013 annex C)
    assert (facts.profile, facts.release, facts.bearer) == ("uicctest simulator", "17", "sms")
    assert simulator_notice(findings).startswith("These results come from the built-in simulator")


def test_the_simulator_is_known_in_a_reader_too(tmp_path):
    in_reader = replace(really_run(tmp_path).results[0].facts, card="pcsc", profile="card.toml")
    assert simulator_notice(judged(whole_campaign(in_reader, "TS103481"), tmp_path))


def joined(folder, *results, merge):
    paths = [saved(result, folder / str(n)) for n, result in enumerate(results)]
    output = folder / "output.xml"
    rebot(*paths, merge=merge, output=output, log=None, report=None, stdout=StringIO())
    return assess(read_output(output))


def test_a_merged_rerun_counts_and_is_marked(tmp_path):
    first, again = whole_campaign(only="TS103481"), whole_campaign(only="TS103481")
    for number in ("6.5.1.1", "6.5.2.1"):
        find(first, number).config(status="FAIL", message="at first")
    first.suite.tests.remove(find(first, "6.5.4.1"))
    find(again, "6.5.2.1").config(status="FAIL", message="<b>again</b> & again")
    find(again, "6.5.4.1").config(status="SKIP", message="Not applicable: C009")
    findings = joined(tmp_path, first, again, merge=True)
    mended, failed, added = (case(findings, n) for n in ("6.5.1.1", "6.5.2.1", "6.5.4.1"))
    assert (mended.verdict, mended.marks[-1]) == ("Pass", "rerun")
    assert (failed.verdict, failed.note) == ("Fail", "<b>again</b> & again")
    assert (added.verdict, added.note) == ("Not applicable", "C009")
    assert "1 test failed at first and passed when run again." in notices(findings)


def test_with_several_cards_or_bearers_the_gravest_result_counts(tmp_path):
    first = whole_campaign(only="TS103481")
    second = whole_campaign(replace(CARD, iccid="8955", bearer="https"), "TS103481")
    find(first, "6.5.1.1").status = "FAIL"
    find(second, "6.2.2.7").config(status="SKIP", message="Needs another bearer: C011")
    findings = joined(tmp_path, first, second, merge=False)
    assert [case(findings, n).verdict for n in ("6.5.1.1", "6.2.2.7")] == ["Fail", "Pass"]
    assert [facts.iccid for facts in findings.cards] == ["8944", "8955"]
    assert any(text.startswith("The results come from 2 cards") for text in notices(findings))


def test_the_log_messages_are_not_kept_in_memory(tmp_path):
    path = tmp_path / "output.xml"
    steps = f'<kw name="Log"><msg>{"x" * 1000}</msg></kw>' * 10_000
    path.write_text(f'<robot><suite><test>{steps}<status status="FAIL"/></test></suite></robot>')
    tracemalloc.start()
    results = read_output(path).results
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert len(results) == 1
    assert peak < path.stat().st_size / 10


@pytest.mark.parametrize(
    ("steps", "expected", "actual"),
    [
        ("Send APDU    00 A4 00 0C 02 12 34|Expect Status    9000", "90 00", "6A 82"),
        ("Send Compact Script    rfm    SELECT MF|Expect Response    02 90 00", "02 90", "01 90"),
        ("Select File    MF/1234", "success", "6A 82"),
        ("Start Card Session|Expect Proactive Command    PLAY TONE", "PLAY TONE", "no proactive"),
        (
            "Send Compact Script    123456    SELECT MF|Expect Response    01 90 00",
            "a PoR",
            "none",
        ),
        (
            "Send Compact Script    123456    SELECT MF    spi=00 01|Expect Response    01 90 00",
            "success",
            "PoR status 09",
        ),
        (
            "Applet Calls    EnvelopeHandler.getTag|Send Envelope SMS-PP|Expect Result    1",
            "1",
            "-47",
        ),
    ],
)
def test_the_keywords_failures_give_expected_and_actual(tmp_path, steps, expected, actual):
    result = really_run(tmp_path, steps.replace("|", "\n        ")).results[0]
    for outcome in (result.outcome, infer_outcome("FAIL", result.message)):  # as of version 0.1
        assert expected in outcome.expected and actual in outcome.actual, result.message
        assert "\nActual: " not in outcome.without_values(result.message)
    assert result.outcome.subject
