"""The shipped cases on cards that lawfully differ in their files, codes and memory."""

import io
import re

import pytest
from robot import run
from robot.api import ExecutionResult

from support.card_watch import differences
from support.lab import LastingCard, RunEnded, holding, profile_with, uicctest
from support.processes import ROOT
from support.suites import run_steps
from uicctest.locations import DATA

ACCESS_DOMAIN = "ts51013/6.3.8_*/6.3.8.6_*"
MENU = "ts51013/6.2.9_*/6.2.9.4_*"
GBA = "ts31213/5.4_*/5.4.2.1_*"
NO_ADM = r"adm1 = .*\n"
NO_RFM = r"\[targets\.(adf_)?rfm\]\n(.+\n)+"


def not_passed(folder, card, *suites, profile="simulator", tests=(), **variables):
    """Run shipped suites, see that the card is left as it was, and return the other verdicts."""
    before, output = card.state, folder / "output.xml"
    variables |= {"CARD": holding(card), "PROFILE": profile}
    run(
        *(path for suite in suites for path in (ROOT / "suites").glob(suite)),
        variable=[f"{name}:{value}" for name, value in variables.items()],
        test=[f"{case}[!0-9]*" for case in tests],
        **{"output": output, "log": None, "report": None, "stdout": io.StringIO()},
    )
    assert differences(before, card.state) == []
    cases = list(ExecutionResult(output, include_keywords=False).suite.all_tests)
    assert len(cases) >= max(len(tests), 1)
    return {t.name.split()[0]: f"{t.status}: {t.message}" for t in cases if not t.passed}


def profile_without(folder, *patterns):
    text = (DATA / "profiles" / "simulator.toml").read_text()
    for pattern in patterns:
        text, count = re.subn(pattern, "", text)
        assert count
    (folder / "card.toml").write_text(text)
    return folder / "card.toml"


def card_with(folder, text, *variants):
    (folder / "variant.toml").write_text(f"format = 1\n{text}")
    return LastingCard(*variants, str(folder / "variant.toml"))


@pytest.mark.parametrize(
    ("variants", "lacks"),
    [(["no-adm-in-a0", "sume-in-df-gsm"], []), ([], [NO_ADM]), ([], [NO_RFM])],
)
def test_one_way_to_the_issuers_files_is_enough(tmp_path, variants, lacks):
    card, profile = LastingCard(*variants), profile_without(tmp_path, *lacks)
    assert not_passed(tmp_path, card, ACCESS_DOMAIN, MENU, profile=profile) == {}


def test_gba_is_set_up_without_an_adm_key(tmp_path):
    profile = profile_without(tmp_path, NO_ADM)
    assert not_passed(tmp_path, LastingCard(), GBA, profile=profile, tests=["5.4.2.1-1"]) == {}
    assert (
        "ok TS 31.213, GBA_U yes" in uicctest("doctor", card=LastingCard(), profile=profile).lines
    )


@pytest.mark.parametrize("has_target", [False, True])
def test_ef_sume_is_not_changed_without_a_way_back(tmp_path, has_target):
    no_access = 'remote.file_managers.shared.access_domain = "FF"'
    card = card_with(tmp_path, no_access, "no-adm-in-a0")
    profile = profile_without(tmp_path, *[NO_RFM] * (not has_target))
    others = not_passed(tmp_path, card, ACCESS_DOMAIN, MENU, profile=profile)
    assert list(others) == ["6.3.8.6-2", "6.3.8.6-3", "6.3.8.6-4", "6.3.8.6-9"]
    assert all(text.startswith("SKIP: 7F10/6F54 could not be put back") for text in others.values())


def test_doctor_names_what_the_issuers_files_need(tmp_path):
    said = uicctest("doctor", card=LastingCard(), profile=profile_without(tmp_path, NO_ADM, NO_RFM))
    words = " ".join(said.lines)
    assert "if a file needs pins.adm1 or targets.rfm, which the profile lacks: 6.3.8.6-2" in words
    assert "ok TS 31.213 yes" in said.lines


def test_a_kill_never_leaves_ef_sume_invalidated():
    steps = """
        Start Card Session    application=SIM
        Keep File    DF_TELECOM/EF_SUME    content=False
        Send Compact Script    rfm    SELECT DF_TELECOM    SELECT EF_SUME    DEACTIVATE FILE
        Send Status
        Restore Card
    """
    card = LastingCard("no-adm-in-a0")
    before, left_invalidated = card.state, 0
    with pytest.raises(RunEnded):
        for count in range(1, 200, 9):
            card.cut_short(lambda: run_steps(steps, card=card), count, as_kill=True)
            left_invalidated += card.state != before
            assert run_steps("Start Card Session", card=card).status == "PASS"
            assert differences(before, card.state) == []
    assert left_invalidated


def test_a_file_manager_that_takes_class_a0_alone_serves_too(tmp_path, monkeypatch):
    from uicctest.codec.apdu import GSM_CLASS, Response
    from uicctest.codec.ota.script import ScriptResponse
    from uicctest.terminal.ota.server import OtaServer

    send = OtaServer.run

    def in_class_a0(server, commands, *arguments):
        if commands[0].cla != GSM_CLASS:
            return ScriptResponse(1, (Response(b"", 0x6E00),))
        return send(server, commands, *arguments)

    monkeypatch.setattr(OtaServer, "run", in_class_a0)
    steps = """
        Start Card Session    application=SIM
        Use Issuer Access
        Expect File    DF_TELECOM/EF_SUME    85 09 "UICC TEST" ...
    """
    profile = {"PROFILE": profile_with(tmp_path, '[targets.rfm]\ntar = "B00010"')}
    outcome = run_steps(steps, card=LastingCard("no-adm-in-a0"), variables=profile)
    assert (outcome.status, outcome.message) == ("PASS", "")


def test_without_issuer_access_a_denial_stays_a_failure():
    outcome = run_steps("Start Card Session\nRead File    DF_TELECOM/EF_SUME")
    assert (outcome.status, "was refused with 69 82" in outcome.message) == ("FAIL", True)


def test_the_cards_own_files_need_not_be_those_of_annex_c(tmp_path):
    files = """
        ["files/uicc".master]
        2FE2 = { transparent = "98 10 32 54 76 98 10 32 54 F6" }
        ["files/uicc".telecom]
        6F54 = { transparent = "05 04 4D 65 6E 75 FF" }
        6F3C = { linear = ["01 07 91 FF*173"], count = 10 }
        ["files/sim".gsm]
        6F39 = { cyclic = ["00 01 FF"], count = 5 }
        ["files/sim".telecom]
        6F3A = { linear = ["41 FF*33"], count = 20 }
        6F3B = { linear = ["FF*30"], count = 8 }
    """
    suites = "ts51013/6.1.1_*/6.1.1.[25]_*", "ts51013/6.3.9_*/6.3.9.2_*", ACCESS_DOMAIN, MENU
    assert not_passed(tmp_path, card_with(tmp_path, files), *suites) == {}


SIM_CASES = "ts103481/6.5.3.2a_*", MENU
SOME = "6.5.3.2.1", "6.5.3.2.2", "6.5.3.2.3", "6.2.9.4-1"


def test_without_a_sim_application_its_cases_do_not_apply(tmp_path):
    card = LastingCard("no-sim")
    others = not_passed(tmp_path, card, *SIM_CASES, tests=SOME)
    assert list(others) == ["6.5.3.2.1", "6.5.3.2.2", "6.2.9.4-1"]
    assert all("Not applicable: the card has no SIM application" in t for t in others.values())
    said = uicctest("doctor", card=card)
    assert "as the card has no SIM application: 6.5.3.2.1..2 6.5.3.2.8 " in " ".join(said.lines)


def test_a_card_that_lacks_the_sim_which_its_supplier_states_fails(tmp_path):
    text = (DATA / "ics" / "template.toml").read_text()
    (tmp_path / "ics.toml").write_text(text)
    card = LastingCard("no-sim")
    others = not_passed(tmp_path, card, *SIM_CASES, tests=SOME, ICS=tmp_path / "ics.toml")
    assert [text[:4] for text in others.values()] == ["FAIL"] * 3


def test_a_shelf_is_installed_before_the_suites_script_takes_its_counter():
    steps = """
        Start Card Session
        Applet Calls    EnvelopeHandler.copy    byte[77]    0    1
        Send Compact Script    rfm    SELECT DF_TEST
        Expect Response    01 90 00
        Send Envelope SMS-PP
        Expect Result    1
    """
    assert run_steps(steps).message == ""


def card_of(folder, size):
    return card_with(folder, f"choices.free_memory = {size}", "frees-at-reset")


def memory_asked(campaign):
    """Return doctor's figures for most tests, and for all."""
    said = uicctest("doctor", campaign, card=LastingCard()).out
    return map(int, re.search(r"most tests take up to (\d+), and none over (\d+)", said).groups())


# Of each campaign's cases, these take the most memory.
@pytest.mark.parametrize(
    ("campaign", "suites", "with_one_package", "with_two"),
    [
        ("ts103481", ["6.5.3.2a_*"], ["6.5.3.2.1", "6.5.3.2.7", "6.5.3.2.10"], ["6.5.3.2.2"]),
        ("ts31213", ["5.2.2_*/5.2.2.13_*"], ["5.2.2.13-16"], []),
        ("ts51013", ["6.2.4_*/6.2.4.14_*", "6.3.8_*/6.3.8.7_*"], ["6.2.4.14-21"], ["6.3.8.7-10"]),
    ],
)
def test_the_memory_that_doctor_asks_for_is_the_true_peak(
    tmp_path, campaign, suites, with_one_package, with_two
):
    def skipped_with(size):
        card, paths = card_of(tmp_path, size), [f"{campaign}/{suite}" for suite in suites]
        others = not_passed(tmp_path, card, *paths, tests=with_one_package + with_two)
        assert all(re.match("SKIP: .*has too little free", t, re.S) for t in others.values()), (
            others
        )
        return list(others)

    usual, peak = memory_asked(campaign)
    assert skipped_with(peak) == []
    assert skipped_with(peak - 2_500) == (with_two or with_one_package)
    if with_two:
        assert skipped_with(usual) == with_two
        said = uicctest("doctor", campaign, card=card_of(tmp_path, usual))
        assert (said.status, "as the card's memory is too small for 2" in said.out) == (0, True)


def test_a_second_bootstrapping_finds_the_usim_when_its_test_runs_alone(tmp_path):
    assert not_passed(tmp_path, LastingCard(), "ts31213/5.4*/5.4.2.1_*", tests=["5.4.2.1-5"]) == {}
