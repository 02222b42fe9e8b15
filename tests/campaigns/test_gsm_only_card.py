"""TS 51.013 on a card that has only the commands of TS 51.011."""

import json

from support.processes import ROOT, UICCTEST, results_of

# They install and delete applets, select them, load a second package and change files.
SUITES = ROOT / "suites/ts51013/6.3.8_toolkit_installation"


def test_the_cases_pass_and_the_probe_is_taken_off_the_card(tmp_path):
    results = results_of(
        *(*UICCTEST, "run", "--log", "NONE", "--report", "NONE", "--console", "none"),
        *("--pythonpath", ROOT / "tests", "--listener", "support.card_watch.CardWatch:left"),
        *("--variable", "CARD:python:support.gsm_card.GsmOnlyCard"),
        *("--variable", "PROFILE:simulator", SUITES),
        cwd=tmp_path,
    )
    assert len(results.having("PASS")) == len(results.verdicts) > 50
    assert json.loads((tmp_path / "left").read_text()) == [[]]
