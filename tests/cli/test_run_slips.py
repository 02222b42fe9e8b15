"""The likely slips on the command line of a run get their cure."""

import pytest

from uicctest.cli import main


@pytest.mark.parametrize(
    ("words", "cure"),
    [
        ("ts103841", "did you mean ts103481?"),
        ("everything", "known: examples, interface, security, sheets, ts103481"),
        ("--card pcsc ts51017", "--variable CARD:"),
        ("--profile=card.toml ts51017", "--variable PROFILE:"),
    ],
)
def test_a_slip_names_its_cure(tmp_path, monkeypatch, capsys, words, cure):
    monkeypatch.chdir(tmp_path)
    assert main(["run", *words.split()]) == 252
    assert cure in capsys.readouterr().err
