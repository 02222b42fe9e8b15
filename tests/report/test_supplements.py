"""Supplementary tests are shown apart, and leave the verdict on the published cases alone."""

import pytest

from support.outputs import find, saved, whole_campaign
from uicctest.report.findings import assess
from uicctest.report.notices import notices
from uicctest.report.output import read_output

ROW_0 = "6.3.9.1-0"


def judged(folder, number, tag, status):
    result = whole_campaign()
    if status:
        find(result, number, tag.lower()).config(status=status, message="Wrong")
    else:
        result.suite.tests.remove(find(result, number, tag.lower()))
    findings = assess(read_output(saved(result, folder)))
    return findings, next(a for a in findings.assessments if a.specification.tag == tag)


@pytest.mark.parametrize(("number", "tag"), [(ROW_0, "TS51.013"), ("S5.6-3", "TS103481")])
def test_a_failed_one_fails_the_run_and_no_published_case(tmp_path, number, tag):
    findings, assessment = judged(tmp_path, number, tag, "FAIL")
    assert (findings.verdict, assessment.whole.verdict) == ("Fail", "Pass")
    assert number not in [case.number for case in assessment.whole.cases]
    ((_, marks, result),) = findings.failures()
    assert result.name.startswith(number)
    assert "supplementary" in marks
    assert any("supplementary" in text and number in text for text in notices(findings))
    assert findings.others == []


def test_a_run_without_one_is_whole(tmp_path):
    findings, assessment = judged(tmp_path, ROW_0, "TS51.013", None)
    assert (findings.verdict, assessment.whole.verdict) == ("Pass", "Pass")
    (check,) = (each for each in assessment.supplements if each.name.number == ROW_0)
    assert (check.verdict, assessment.covered_by(check)) == ("Not run", ["CRRN1"])


def test_it_judges_the_requirements_that_no_case_covers(tmp_path):
    _, assessment = judged(tmp_path, "S5.6-3", "TS103481", "FAIL")
    assert [each.name for each in assessment.requirements if each.verdict == "Fail"] == [
        "RQ06_0807"
    ]
