"""Supplementary tests on cards that the default simulator is not."""

import pytest

from support.outputs import statement
from support.processes import ROOT
from support.suites import run_suite
from uicctest.campaigns.contents import specifications

RAM = ROOT / "suites/ts103481/supplementary/S5.5_application_management.robot"


@pytest.mark.parametrize(("checks", "status"), [(True, "PASS"), (False, "FAIL")])
def test_a_card_must_refuse_a_contactless_mode_that_it_lacks(tmp_path, monkeypatch, checks, status):
    if not checks:
        monkeypatch.setattr("uicctest.simulator.platform.resources._check_options", lambda *_: None)
    ics = statement(tmp_path, "O_RM_B")
    run = run_suite(RAM.read_text(encoding="utf-8"), test=["S5.5-8 *"], variables={"ICS": ics})
    assert [test.status for test in run.tests.values()] == [status]


def test_each_has_its_tag_and_no_reason_is_a_mere_lack_of_a_procedure():
    for each in specifications():
        assert all("supplementary" in test.tags for test in each.tests if test.is_supplement)
        reasons = [reason for area in each.areas for reason in area.untested.values()]
        assert [r for r in reasons if "names it" in r or "further study" in r] == []
