"""Only a shipped test stands for a case."""

from io import StringIO

import pytest
from robot import run

from support.outputs import find, saved, whole_campaign
from uicctest.locations import SUITES
from uicctest.report.findings import assess
from uicctest.report.notices import notices
from uicctest.report.output import read_output

SHIPPED = SUITES / "ts103481/6.5.1_delete.robot"


def judged(folder, suite, **options):
    output = folder / "output.xml"
    run(suite, test="6.5.1.1 *", output=output, log=None, report=None, stdout=StringIO(), **options)
    return output


def passes(output):
    return assess(read_output(output)).assessments[0].whole.counts["Pass"]


def test_the_shipped_test_counts_under_any_suite_name_and_tags(tmp_path):
    assert passes(judged(tmp_path, SHIPPED, name="Mine", settag=["-TS103481", "TS51.013"])) == 1


def test_an_unchanged_copy_counts_even_after_it_is_gone(tmp_path):
    (copy := tmp_path / "mine.robot").write_bytes(SHIPPED.read_bytes())
    output = judged(tmp_path, copy)
    copy.unlink()
    assert passes(output) == 1


def test_a_changed_copy_does_not_count_whatever_its_path(tmp_path):
    copy = tmp_path / "suites/ts103481" / SHIPPED.name
    copy.parent.mkdir(parents=True)
    copy.write_bytes(SHIPPED.read_bytes() + b"# changed\n")
    findings = assess(read_output(judged(tmp_path, copy)))
    assert [result.verdict for result in findings.others] == ["Pass"]
    assert findings.assessments[0].whole.verdict == "Not run"
    assert any("did not come from the shipped suites" in text for text in notices(findings))


@pytest.mark.parametrize(
    ("source", "title", "counts"),
    [
        ("/venv/uicctest/suites/ts103481/6.5.1_delete.robot", "An earlier title", True),
        ("C:\\venv\\uicctest\\suites\\ts103481\\6.5.1_earlier_name.robot", None, True),
        ("/venv/uicctest/suites/sheets/apdu.robot", None, False),
        ("/lab/suites/ts103481/mine.robot", "My own check", False),
        ("/lab/6.5.1_delete.robot", None, False),
    ],
)
def test_in_an_output_without_records_the_path_tells(tmp_path, source, title, counts):
    result = whole_campaign(only="TS103481")
    result.suite.config(source=source, tests=[test := find(result, "6.5.1.1")])
    test.name = f"6.5.1.1 {title}" if title else test.name
    assert passes(saved(result, tmp_path)) == counts
