"""TS 31.213 5.3.8 with the single DES keys of its first draft."""

import io
import re
from pathlib import Path

from robot import run
from robot.api import ExecutionResult

SUITE = Path(__file__).resolve().parents[2] / "suites/ts31213/5.3.8_security_management"
CASES = [f"5.3.8.1-{n}" for n in range(1, 14)] + [f"5.3.8.2-{n}" for n in range(1, 9)]


def run_with(profile, folder):
    output = folder / "output.xml"
    options = {"output": output, "log": None, "report": None, "stdout": io.StringIO()}
    run(SUITE, variable=[f"PROFILE:{profile}"], **options)
    tests = ExecutionResult(output).suite.all_tests
    return {test.name.split()[0]: test for test in tests}


def verdicts(tests):
    return {case: test.status for case, test in tests.items()}


def test_every_case_passes_with_single_des(tmp_path):
    tests = run_with("single-des", tmp_path)
    assert verdicts(tests) == dict.fromkeys(CASES, "PASS")
    for case, test in tests.items():
        # The cases' own secured packets have SPI1 0A or 0E; the library's have 16.
        keys = re.findall(r"SPI 0[AE] [^\\]*?KIc (\w\w), KID (\w\w)", test.to_json())
        assert keys, case
        assert set(keys) <= {("11", "11"), ("00", "11")}, case
