"""A card that answers 90 00 to everything passes no conformance test."""

import sys

import pytest

from support.processes import ROOT, UICCTEST, execute, results_of

SPECIFICATIONS = ["ts103481", "ts31213", "ts51013", "ts51017", "interface"]
TOOLS = {"PYTHONPATH": str(ROOT / "tools")}


@pytest.mark.parametrize("specification", SPECIFICATIONS)
def test_no_test_passes_on_the_card_object(tmp_path, specification):
    card = ["-v", "CARD:python:faults.agreeable.AgreeableCard", "-v", "PROFILE:simulator"]
    quiet = ["--log", "NONE", "--report", "NONE", "--console", "none"]
    results = results_of(*UICCTEST, "run", *card, *quiet, specification, cwd=tmp_path, env=TOOLS)
    assert results.having("FAIL")
    assert results.having("PASS") == []


@pytest.mark.parametrize("specification", SPECIFICATIONS)
def test_each_test_fails_by_itself_when_its_set_ups_have_passed(tmp_path, specification):
    command = sys.executable, "-m", "faults", "--agreeable", "--processes=1", specification
    process = execute(*command, cwd=tmp_path, env=TOOLS)
    assert process.returncode == 0, process.stdout + process.stderr
