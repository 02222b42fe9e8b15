"""Annex B ignores an unknown statement. One that seems to be a slip gets a warning."""

import pytest

from support.suites import run_suite

SUITE = "*** Test Cases ***\nTest\n    Run Script File    ${SCRIPT}"


@pytest.mark.parametrize(
    ("line", "warns"),
    [
        ("CDM A0 A4 00 00 02 3F 00 (6A 82)", True),
        ("MD A0A40000023F00", True),
        ("IN FF FF FF FF", True),
        ("RTS", True),
        ("SWI {\n6A 82:\nCDM A0 F2 00 00 16\n}", True),
        ("PAU 100", False),
        ("; CMD A0 F2 00 00 16 (90 00)", False),
        ("REM CMD A0 F2 00 00 16 (90 00)", False),
    ],
)
def test_a_slip_is_warned_of(tmp_path, line, warns):
    (script := tmp_path / "a.scr").write_text(f"RST\nCMD A0 A4 00 00 02 3F 00 (9F XX)\n{line}\n")
    run = run_suite(SUITE, variables={"SCRIPT": script.as_posix()})
    assert run.failures == {}
    assert ["nothing on this line is sent" in each for each in run.errors] == [True] * warns
