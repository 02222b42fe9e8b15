"""The catalogue, the page of errata and the suites say the same."""

import re
from pathlib import Path

from support.outputs import shipped_tests
from support.processes import ROOT
from uicctest.campaigns.campaign import shipped_campaigns
from uicctest.campaigns.catalogue import expand_ids, is_within
from uicctest.campaigns.contents import contents_of, specifications
from uicctest.campaigns.manifest import read_areas
from uicctest.report.findings import assess
from uicctest.report.output import Output
from uicctest.report.run_record import CampaignUse

REQUIREMENT = re.compile(r"rq\d\d_\w+|crr[a-z]\d+\w*|cr\d+$")


def assessments():
    campaigns = [CampaignUse(tag=each.tag) for each in specifications()]
    return assess(Output(Path("output.xml"), campaigns=campaigns)).assessments


def test_the_cases_are_those_of_the_suites():
    listed = [(s.tag, case) for s in specifications() for area in s.areas for case in area.cases]
    assert len(listed) == len(set(listed))
    names = (name for name, tags in shipped_tests() if "supplementary" not in tags)
    assert set(listed) ^ {(name.specification, name.case) for name in names} == set()
    assert [fault for s in specifications() for fault in s.faults] == []


def test_no_case_of_a_published_specification_is_missing_from_its_lists():
    for campaign in shipped_campaigns():
        if not campaign.manifest.derived_from:
            files = (read_areas(campaign.folder / name) for name in campaign.manifest.area_files)
            entries = [e for each in (campaign.manifest.areas, *files) for e in each.values()]
            cases = sum(len(area.cases) for area in contents_of(campaign).areas)
            assert sum(len(expand_ids(entry.cases)) for entry in entries) == cases


def test_each_area_with_cases_is_in_exactly_one_clause_of_the_report():
    assert [
        area.clause
        for each in specifications()
        for area in each.areas
        if area.cases and sum(is_within(area.clause, clause) for clause in each.clauses) != 1
    ] == []


def test_each_requirement_that_a_test_names_is_listed():
    for each in assessments():
        traced = {(c.name.number, r.name.lower()) for r in each.requirements for c in r.checks}
        traced |= {(c.name.number, r.lower()) for c in each.supplements for r in each.covered_by(c)}
        tagged = {(c.name.number, t) for c in each.checks for t in c.tags if REQUIREMENT.match(t)}
        assert tagged or each.specification.derived_from
        assert tagged - traced == set(), each.specification.name


def test_a_requirement_has_either_tests_or_a_reason():
    assert [
        (each.specification.tag, requirement.area.clause, requirement.name)
        for each in assessments()
        for requirement in each.requirements
        if bool(requirement.checks) == (requirement.name in requirement.area.untested)
    ] == []
    areas = [area for each in specifications() for area in each.areas]
    assert [area.clause for area in areas if area.untested.keys() - set(area.requirements)] == []


def test_a_requirement_of_ts_51_013_is_checked_in_its_own_area():
    (assessment,) = (each for each in assessments() if each.specification.tag == "TS51.013")
    assert len(assessment.requirements) > 500
    assert [
        (each.area.clause, each.name)
        for each in assessment.requirements
        if any(not is_within(c.name.case.lstrip("S"), each.area.clause) for c in each.checks)
    ] == []


def errata():
    """Yield the specification and the id of each case in a table of corrections."""
    specification, is_correction = None, False
    for line in (ROOT / "docs/errata.md").read_text(encoding="utf-8").splitlines():
        if line.startswith("## "):
            specification = next((s.tag for s in specifications() if s.name in line), None)
        elif not line.startswith("|"):
            is_correction = False
        elif line.startswith("| Case | Printed |"):
            is_correction = True
        elif is_correction and not line.startswith("| ---"):
            yield from ((specification, each.strip()) for each in line.split("|")[1].split(","))


def test_each_erratum_has_a_row_and_each_row_an_erratum():
    rows = set(errata())
    tagged = [
        {(name.specification, name.case), (name.specification, name.number)}
        for name, tags in shipped_tests()
        if "erratum" in tags
    ]
    assert tagged
    assert sorted(max(ids) for ids in tagged if not ids & rows) == [], "these have no row"
    assert sorted(rows.difference(*tagged)) == [], "these lack the tag"
