"""The requirements of TS 51.013 in the catalogue, against the tags of the shipped tests."""

from support.suites import run_suite
from uicctest.campaign.report.findings import assess
from uicctest.campaign.report.output import read_output


def test_a_requirement_has_tests_of_its_own_area_or_a_reason(tmp_path):
    output = tmp_path / "output.xml"
    output.write_text(run_suite("*** Test Cases ***\nTest\n    No Operation").output_xml, "utf-8")
    (assessment,) = (
        each
        for each in assess(read_output(output)).assessments
        if each.specification.tag == "TS51.013"
    )
    assert len(assessment.requirements) > 500
    for each in assessment.requirements:
        where = each.area.clause, each.name
        assert bool(each.checks) != (each.name in each.area.untested), where
        assert all(check.name.case in each.area.cases for check in each.checks), where
