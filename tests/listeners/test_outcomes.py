"""Real runs, from what went wrong to the verdict."""

import json
from io import StringIO

import pytest
from openpyxl import load_workbook
from robot import rebot, run

from support.cards import ScriptedCard
from support.direct import DirectCard, operator_with
from support.lab import LastingCard, holding, profile_with, uicctest
from support.suites import run_suite
from uicctest import CardUnavailable
from uicctest.keywords.apdu import ApduKeywords
from uicctest.report.output import read_output
from uicctest.simulator import SimulatedCard
from uicctest.terminal.link import MAX_LOST_ANSWERS

SELECT = "Send APDU    00 A4 00 0C 02 3F 00"
WRONG = f"{SELECT}|Expect Status    6A 82"
GAP = "Get AID    absent"
REFUSED = "Send APDU    00 A4 00 0C 02 12 34"
NOT_APPLICABLE = "Skip As Not Applicable    it may (clause 1)."
KEYWORDS = f"*** Keywords ***|>Wrong|{WRONG}|>Row|[Arguments]    @{{step}}|Run Keyword    @{{step}}"
QUIET = {"log": None, "report": None, "stdout": StringIO(), "stderr": StringIO()}


def suite_of(*tests, settings=""):
    """`|` starts a step, and `|>` a line at the margin."""
    cases = "".join(f"|>Test {n}|{steps}" for n, steps in enumerate(tests, 1))
    text = f"*** Settings ***|>Library    uicctest|>{settings}|>*** Test Cases ***{cases}"
    return f"{text}|>{KEYWORDS}".replace("|>", "\n").replace("|", "\n    ")


def results_of(folder, *tests, settings="", name="output.xml", **options):
    path = folder / name
    path.write_text(run_suite(suite_of(*tests, settings=settings), **options).output_xml, "utf-8")
    return read_output(path).results


def kinds(results):
    return [result.outcome.kind for result in results]


KINDS = {
    SELECT: None,
    WRONG: "card",
    f"{WRONG}|[Teardown]    {GAP}": "card",
    f"{WRONG}|[Teardown]    {NOT_APPLICABLE}": "card",
    REFUSED: "card",
    f"{REFUSED}|[Teardown]    Restore Card": "card",
    f"{REFUSED}|[Teardown]    {GAP}": "card",
    f"${{reply}} =    {SELECT}|Should Be Equal    ${{reply.sw}}    ${{0}}": "card",
    f"[Template]    Row|{GAP}|Wrong": "card",
    f"[Template]    Row|{NOT_APPLICABLE}|Wrong": "card",
    f"Run Keyword And Continue On Failure    Wrong|{NOT_APPLICABLE}": "card",
    f"Run Keyword And Ignore Error    {GAP}|Wrong": "card",
    "Wait Until Keyword Succeeds    2x    0s    Wrong": "card",
    GAP: "profile",
    f"{REFUSED}|{GAP}": "profile",
    f"{REFUSED}|{GAP}|[Teardown]    Restore Card": "profile",
    f"Run Keyword And Ignore Error    Wrong|{GAP}": "profile",
    f"TRY|Wrong|EXCEPT|{GAP}|END": "profile",
    f"Wait Until Keyword Succeeds    2x    0s    {GAP}": "profile",
    f"[Setup]    {GAP}|{SELECT}": "profile",
    "No Such Keyword": "suite",
    "Log    ${no_such_variable}": "suite",
    "Send APDU    not hex": "suite",
    "Expect Status    90 00": "suite",
    "IF    1 +    Wrong": "suite",
    "[Timeout]    1 ms|Sleep    5": "suite",
    "[Tags]    empty": "suite",
    f"[Setup]    Wrong|{SELECT}": "set-up",
    f"{SELECT}|[Teardown]    Wrong": "clean-up",
    f"{NOT_APPLICABLE}|[Teardown]    Wrong": "clean-up",
    NOT_APPLICABLE: "not applicable",
    f"[Template]    Row|{NOT_APPLICABLE}|{NOT_APPLICABLE}": "not applicable",
    "Skip    Not applicable: as suites for version 0.1 say it.": "not applicable",
    "Skip": "not run",
    "Use Bearer    https|Choose Bearer For Case    6.2.2.7": "other bearer",
}


def test_what_went_wrong_gives_the_kind(tmp_path):
    assert dict(zip(KINDS, kinds(results_of(tmp_path, *KINDS)), strict=True)) == KINDS


@pytest.mark.parametrize(
    ("step", "kind"),
    [
        ("Wrong", "set-up"),
        (REFUSED, "set-up"),
        (GAP, "profile"),
        (NOT_APPLICABLE, "not applicable"),
    ],
)
def test_a_suites_set_up_speaks_for_its_tests(tmp_path, step, kind):
    results = results_of(tmp_path, SELECT, SELECT, settings=f"Suite Setup    {step}")
    assert kinds(results) == [kind, kind]


@pytest.mark.parametrize(("step", "kind"), [(GAP, "profile"), (NOT_APPLICABLE, "not applicable")])
def test_and_for_the_suites_below_it(tmp_path, step, kind):
    fixtures = f"Suite Setup    {step}\nSuite Teardown    Fail"
    (tmp_path / "__init__.robot").write_text(f"*** Settings ***\nLibrary    uicctest\n{fixtures}")
    (tmp_path / "below.robot").write_text(suite_of(SELECT))
    run(tmp_path, output=tmp_path / "a.xml", **QUIET)
    rebot(tmp_path / "a.xml", output=tmp_path / "b.xml", **QUIET)
    assert [kinds(read_output(tmp_path / n).results) for n in ("a.xml", "b.xml")] == [[kind]] * 2


def test_an_assertion_of_the_librarys_own_is_its_bug(tmp_path, monkeypatch):
    monkeypatch.setattr(ApduKeywords, "_bench", property(lambda _: pytest.approx(1).check))
    assert kinds(results_of(tmp_path, SELECT)) == ["library"]


@pytest.mark.parametrize("error", [ConnectionResetError(), AssertionError(), KeyError(1)])
def test_an_error_of_a_card_object_is_the_benchs_and_the_run_goes_on(tmp_path, error):
    card = ScriptedCard(error, "90 00", error, "90 00")
    hidden = f"Run Keyword And Ignore Error    {SELECT}"
    assert kinds(results_of(tmp_path, SELECT, SELECT, hidden, SELECT, card=card)) == [
        *("bench", None) * 2
    ]


def test_a_lost_reader_stops_the_run(tmp_path):
    card = ScriptedCard(CardUnavailable("It is gone."))
    assert kinds(results_of(tmp_path, SELECT, SELECT, card=card)) == ["bench", "not run"]


def test_a_mute_card_is_reset_and_fails_that_test_alone(tmp_path):
    card = ScriptedCard(*("", "90 00") * MAX_LOST_ANSWERS)
    results = results_of(tmp_path, *[SELECT] * 2 * MAX_LOST_ANSWERS, card=card)
    assert kinds(results) == ["card", None] * MAX_LOST_ANSWERS
    assert card.resets == 1 + MAX_LOST_ANSWERS


def test_a_card_that_stays_mute_stops_the_run(tmp_path):
    card = ScriptedCard(*[""] * MAX_LOST_ANSWERS)
    results = results_of(tmp_path, *[SELECT] * (MAX_LOST_ANSWERS + 1), card=card)
    assert kinds(results) == [*["card"] * (MAX_LOST_ANSWERS - 1), "bench", "not run"]


@pytest.mark.parametrize(
    "steps",
    [
        "Verify PIN    pin2",
        'Send APDU    00 20 00 81 08 "7531" FF*4|Expect Status    90 00',
        'Send APDU    00 20 00 81 08 "7531" FF*4',
    ],
)
def test_a_code_that_the_card_never_accepted_is_the_profiles_fault(tmp_path, steps):
    variables = {"PROFILE": profile_with(tmp_path, '[pins]\npin2 = "37 35 33 31 FF FF FF FF"')}
    tests = [f"Start Card Session|{steps}"] * 2
    results = results_of(tmp_path, *tests, WRONG, card=LastingCard(), variables=variables)
    assert kinds(results) == ["profile", "profile", "card"]


class OtherText(SimulatedCard):
    is_volatile = True

    def transmit(self, apdu):
        return super().transmit(apdu).replace(b"Toolkit Test 1", b"Toolkit Test 2")


def test_a_waiting_proactive_command_is_no_rejection_of_the_keys(tmp_path):
    card = ("-v", f"CARD:{holding(OtherText())}", "-v", "PROFILE:simulator")
    tests = ("--test", "6.2.2.5 *", "--test", "6.2.2.6 *")
    uicctest("run", "-d", tmp_path, "--report", "NONE", "--log", "NONE", *card, *tests, "ts103481")
    assert kinds(read_output(tmp_path).results) == ["card", "card"]


def test_the_values_are_stored_with_a_version_and_without_secrets(tmp_path):
    key = "0123456789ABCDEF0123456789ABCDEF"
    variables = {"PROFILE": profile_with(tmp_path, f'[key_sets.aes]\nkic = "{key}"')}
    (result,) = results_of(tmp_path, f"{SELECT}|Expect Data    {key}", variables=variables)
    text = (tmp_path / "output.xml").read_text("utf-8")
    stored = json.loads(text.partition('<meta name="Outcome">')[2].partition("</meta>")[0])
    assert (stored["format"], stored["kind"], stored["actual"]) == (1, "card", "nothing")
    assert result.outcome.expected and key not in text.replace(" ", "")


def test_outcomes_outlive_a_merge_and_an_inconclusive_rerun_clears_no_failure(tmp_path):
    results_of(tmp_path, GAP, WRONG, WRONG, NOT_APPLICABLE, name="a.xml")
    results_of(tmp_path, SELECT, GAP, SELECT, GAP, name="b.xml")
    rebot(tmp_path / "a.xml", tmp_path / "b.xml", merge=True, output=tmp_path / "c.xml", **QUIET)
    results = read_output(tmp_path / "c.xml").results
    assert kinds(results) == [None, "card", None, "profile"]
    assert [kinds(r.earlier) for r in results] == [
        ["profile"],
        ["card"],
        ["card"],
        ["not applicable"],
    ]
    assert (results[1].outcome.subject, results[1].outcome.expected) == ("The status word", "6A 82")


def test_the_report_says_what_to_mend_and_fails_the_check(tmp_path):
    results_of(tmp_path, SELECT, GAP)
    said = uicctest("report", tmp_path, "--check")
    assert (said.status, "Verdict: Inconclusive" in said.lines) == (1, True)
    page = (tmp_path / "conformance.html").read_text("utf-8")
    row = str(list(load_workbook(tmp_path / "conformance.xlsx")["Inconclusive"].values)[1])
    assert all("Mend the profile." in each and "absent" in each for each in (said.out, page, row))


def test_a_reset_for_direct_management_excuses_only_a_later_failure(tmp_path):
    start = "Start Card Session    application=SIM"
    wrong = "Send APDU    A0 A4 00 00 02 3F 00|Expect Status    6F 00"
    tests = f"{start}|List Applets|{wrong}", f"{start}|{wrong}|[Teardown]    List Applets"
    variables = {"PROFILE": operator_with(tmp_path, way="scp03")}
    results = results_of(tmp_path, *tests, card=DirectCard("one-class"), variables=variables)
    assert kinds(results) == ["bench", "card"]
    assert "reset to be managed" in results[0].message
