"""The checks that TS 103 481's procedures lack, held against cards that need them."""

from dataclasses import replace

from support.processes import ROOT
from support.suites import run_suite
from uicctest.codec.gp.commands import LoadFile

SUITES = ROOT / "suites" / "ts103481"
NOT_REFUSED = "Expected an error, but the script ended with 90 00"


def outcomes(file, *cases, **settings):
    text = (SUITES / file).read_text(encoding="utf-8")
    run = run_suite(text, test=[f"{case} *" for case in cases], **settings)
    assert len(run.tests) == len(cases)
    return list(run.tests.values())


def test_a_card_that_ignores_parameter_daps_fails(monkeypatch):
    monkeypatch.setattr("uicctest.simulator.platform.resources._check_daps", lambda *_: None)
    cases = (f"6.5.3.2.{number}" for number in range(41, 45))
    for outcome in outcomes("6.5.3.2d_contactless_and_daps.robot", *cases):
        assert outcome.message.startswith(NOT_REFUSED)


def test_a_card_that_ignores_load_file_daps_fails(monkeypatch):
    parse = LoadFile.parse
    monkeypatch.setattr(LoadFile, "parse", lambda data: replace(parse(data), daps=()))
    (outcome,) = outcomes("6.5.4_load.robot", "6.5.4.1")
    assert outcome.message.startswith(NOT_REFUSED)


def formats_case(folder, expanded_tar):
    profile = folder / "card.toml"
    profile.write_text(
        f'format = 1\nextends = "simulator"\n[targets.rfm]\nexpanded_tar = "{expanded_tar}"'
    )
    return outcomes("6.6.2_data_formats.robot", "6.6.2.2", variables={"PROFILE": profile})[0]


def test_an_unknown_expanded_tar_is_not_taken_for_a_refused_format(tmp_path):
    outcome = formats_case(tmp_path, "B00199")
    assert outcome.status == "FAIL"
    assert "TAR_UNKNOWN" in outcome.message


def test_one_tar_for_both_formats_leaves_nothing_to_refuse(tmp_path):
    outcome = formats_case(tmp_path, "B00000")
    assert outcome.status == "SKIP"
    assert outcome.message.startswith("Not applicable: the profile gives rfm one TAR")
