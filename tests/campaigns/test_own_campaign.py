"""The manual's example campaign, in a folder outside the package."""

import shutil
from io import StringIO

import pytest
import robot

from support.lab import LastingCard, holding, profile_with, uicctest
from support.manual import blocks
from support.outputs import statement
from uicctest.report.findings import assess
from uicctest.report.output import read_output

PAGE = "docs/own-campaign.md"
PASSED = [" ".join(line.split()) for line in blocks(PAGE, "text")[0].splitlines()]


@pytest.fixture
def acme(tmp_path):
    (folder := tmp_path / "lab" / "acme").mkdir(parents=True)
    texts = [*blocks(PAGE, "toml"), *blocks(PAGE, "robotframework")]
    for name, text in zip(("campaign.toml", "files.toml", "1_brand.robot"), texts, strict=True):
        (folder / name).write_text(text, encoding="utf-8")
    return folder


@pytest.fixture
def results(tmp_path):
    return tmp_path / "results"


def change(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def checked(results, *paths, **options):
    """Run plain robot, and return what `report --check` says."""
    quiet = {"log": None, "report": None, "stdout": StringIO(), "stderr": StringIO()}
    robot.run(*paths, outputdir=results, **quiet, **options)
    return uicctest("report", "--check", results)


def test_from_a_blank_card_to_the_report(acme, results):
    card = LastingCard("blank")
    said = uicctest("doctor", acme, card=card)
    assert said.status == 1
    assert "FAULT Acme SIM 2 no: files are absent: run `uicctest prepare`" in said.lines
    assert "TS 103 481" not in said.out

    said = uicctest("prepare", acme, card=card)
    assert (said.status, said.lines[-1]) == (0, "2 of 2 files were written.")
    said = uicctest("doctor", acme, card=card)
    assert (said.status, "ok Acme SIM 2 yes" in said.lines) == (0, True)

    chosen = ("-v", f"CARD:{holding(card)}", "-v", "PROFILE:simulator")
    said = uicctest("run", "--console", "none", "-d", results, *chosen, acme)
    assert (said.status, said.lines[:2]) == (0, PASSED)
    page = (results / "conformance.html").read_text(encoding="utf-8")
    assert "They are not a published test specification." in page
    (assessment,) = assess(read_output(results)).assessments
    assert [each.verdict for each in assessment.requirements] == ["Pass", "Pass", "Not covered"]


def test_the_built_in_simulator_has_the_campaigns_files(acme):
    said = uicctest("doctor", acme, "--card", "simulator", "--profile", "simulator")
    assert (said.status, "ok Acme SIM 2 2 of 2 ready" in said.lines) == (0, True)


def test_the_output_alone_gives_the_report(acme, results):
    first = checked(results, acme)
    shutil.rmtree(acme)
    again = uicctest("report", "--check", results)
    assert (again.status, again.lines[:2], again.out) == (0, PASSED, first.out)


def test_a_wrong_answer_fails_the_campaign(acme, results):
    change(acme / "files.toml", "41 43 4D 45", "41 43 4D 46")
    said = checked(results, acme)
    assert (said.status, said.lines[0]) == (1, "Acme SIM 2: Fail (1 pass, 1 fail)")


@pytest.mark.parametrize(
    ("options", "line"),
    [
        ({"include": "R1"}, "Acme SIM 2: Incomplete (1 pass, 1 not run)"),
        ({"dryrun": True}, "Acme SIM 2: Not run (2 not run)"),
    ],
)
def test_a_partial_run_is_no_pass(acme, results, options, line):
    said = checked(results, acme / "1_brand.robot", **options)
    assert (said.status, said.lines[0]) == (1, line)


def test_a_campaign_that_a_filter_leaves_out_whole_is_not_run(acme, results):
    other = shutil.copytree(acme, acme.with_name("other"))
    change(other / "campaign.toml", 'name = "Acme SIM 2"', 'name = "Other"')
    change(other / "campaign.toml", '"ACME"', '"OTHER"')
    expected = ["Acme SIM 2: Pass (2 pass)", "Other: Not run (2 not run)", "Verdict: Incomplete"]
    assert checked(results, acme.parent, suite="acme").lines[:3] == expected
    said = uicctest("run", "--console", "none", "-d", results, "--suite", "acme", acme, other)
    assert said.lines[:3] == expected


def test_two_campaigns_with_one_tag_cannot_pass(acme, results):
    other = shutil.copytree(acme, acme.with_name("other"))
    change(other / "1_brand.robot", "1.1 The", "1.3 The")
    said = checked(results, acme.parent)
    assert (said.status, "have the tag ACME" in said.out) == (1, True)


def test_a_listed_case_without_a_test_is_not_run(acme, results):
    change(acme / "campaign.toml", '[areas."1"]', '[areas."1"]\ncases = "1-3"')
    assert checked(results, acme).lines[0] == "Acme SIM 2: Incomplete (2 pass, 1 not run)"


def test_three_entries_are_a_manifest(acme, results):
    (acme / "campaign.toml").write_text('format = 1\nname = "Least"\ntag = "L"')
    change(acme / "1_brand.robot", 'MF/7F77/6F01    "ACME"', "MF/2FE2    XX*10")
    assert checked(results, acme, include="R1").lines[0] == "Least: Incomplete (1 pass, 1 not run)"
    (area,) = assess(read_output(results)).assessments[0].whole.parts
    assert (area.number, area.title) == ("1", "Brand")


def test_the_statement_skips_its_case_and_no_look_alike(acme, results, tmp_path):
    ics = statement(tmp_path)
    ics.write_text(ics.read_text(encoding="utf-8") + "\nX_REBRANDING = false\n", encoding="utf-8")
    mine = acme.with_name("mine.robot")
    text = "*** Settings ***\nLibrary    uicctest\n*** Test Cases ***\n1.2 Mine\n"
    mine.write_text(f"{text}    [Tags]    ACME\n    Reset Card")
    said = checked(results, acme, mine, variable=f"ICS:{ics}")
    assert (said.status, said.lines[0]) == (0, "Acme SIM 2: Pass (1 pass, 1 not applicable)")
    assert [(r.name, r.verdict) for r in assess(read_output(results)).others] == [
        ("1.2 Mine", "Pass")
    ]


def test_a_suite_in_a_folder_that_robot_passes_over_is_not_the_campaigns(acme, results):
    (hidden := acme / ".venv").mkdir()
    text = "*** Settings ***\nLibrary    uicctest\n*** Test Cases ***\n1.1 Mine\n    Reset Card"
    (hidden / "1_brand.robot").write_text(text)
    assert checked(results, hidden / "1_brand.robot").lines[0] == "Verdict: Pass"


def test_an_output_that_has_lost_the_list_of_cases_is_no_pass(acme, results):
    checked(results, acme, include="R1")
    change(results / "output.xml", '<meta name="Campaign ', '<meta name="Lost ')
    said = uicctest("report", "--check", results)
    assert (said.status, said.lines[0]) == (1, "Verdict: Incomplete")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("1.1 The", "The", "'The Brand Can Be Read' in 1_brand.robot has no number"),
        ("1.1 The", "1.2 The", "2 tests have the number 1.2"),
        ("1.2 The", "1.3 The", "conditions.0.cases names 1.2, which is no case"),
    ],
)
def test_a_fault_in_the_numbers_is_named_and_is_no_pass(acme, results, old, new, cause):
    change(acme / "1_brand.robot", old, new)
    assert cause in uicctest("doctor", acme).err
    said = checked(results, acme)
    assert (said.status, cause in said.out) == (1, True)


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        ("campaign", "format = 1", "format = 2", "format: expected 1"),
        ("campaign", 'tag = "ACME"', "", "tag: missing"),
        ("campaign", '"ACME"', '"ts103481"', "tag: TS103481 is a shipped campaign's"),
        ("campaign", 'name = "Acme SIM 2"', 'name = "TS 51.013"', "is a shipped campaign's"),
        ("campaign", "targets", "target", "needs.target: unknown entry; did you mean targets?"),
        ("campaign", '["rfm"]', '"rfm"', "needs.targets: expected a list in square brackets"),
        ("campaign", "AND O_SMS", "AND O_SMSS", "O_SMSS is no option; did you mean O_SMS?"),
        ("campaign", "AND O_SMS", "or O_SMS", "conditions.0.needs: expected options such as"),
        ("campaign", "X_REBRANDING", "O_NEW", "options.O_NEW: expected a name in capitals"),
        ("campaign", "untested.R3", "untested.R4", "untested.R4: not among requirements"),
        ("campaign", '"files.toml"', '"absent.toml"', "absent.toml cannot be read"),
        ("campaign", "[needs]", '[needs]\ntest_files = ["MF/1234"]', "MF/1234 is no file"),
        ("files", '["MF/7F77"]', '["MF/7F78"]', "MF/7F78/6F01 has no directory MF/7F78"),
        ("files", '["MF/7F77"]\n6F01', '["ADF1"]\n6F07', "ADF1/6F07 is a standard file"),
        ("files", "access = 1", "access = 99", "has an access rule that EF_ARR lacks"),
    ],
)
def test_a_wrong_entry_is_named_before_the_card_is_touched(acme, file, old, new, cause):
    change(acme / f"{file}.toml", old, new)
    for command in ("doctor", "prepare"):
        said = uicctest(command, acme, card=(card := LastingCard()))
        assert (said.status, card.sent) == (1, [])
        assert cause in said.err


def test_a_wrong_manifest_stops_a_run(acme, results):
    change(acme / "campaign.toml", "targets", "target")
    card = LastingCard()
    said = checked(results, acme, variable=[f"CARD:{holding(card)}", "PROFILE:simulator"])
    assert (said.status, card.sent) == (1, [])
    assert "Verdict: Inconclusive" in said.lines
    assert "did you mean targets?" in read_output(results).results[0].message
    assert "did you mean targets?" in uicctest("run", "-d", results, acme).err


def test_another_file_with_the_manifests_name_is_left_alone(acme, results):
    profile_with(acme, "", name="campaign.toml")
    change(acme / "1_brand.robot", 'MF/7F77/6F01    "ACME"', "MF/2FE2    XX*10")
    assert checked(results, acme, include="R1").lines[0] == "Verdict: Pass"


@pytest.mark.parametrize(
    ("needs", "line"),
    [
        ('pins = ["adm7"]', "FAULT Acme SIM 2 no: the profile has no pins.adm7"),
        ('some_cases.key_sets = ["x"]', "note Acme SIM 2 not the cases that need key_sets.x"),
    ],
)
def test_doctor_names_what_the_profile_lacks(acme, needs, line):
    change(acme / "campaign.toml", "[needs]", f"[needs]\n{needs}")
    card = LastingCard()
    uicctest("prepare", acme, card=card)
    assert line in uicctest("doctor", acme, card=card).lines
