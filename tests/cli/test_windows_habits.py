"""What Windows does to a program, forced here: narrow encodings, and files that a scanner holds."""

import os
import subprocess
from pathlib import Path

import pytest

from support.lab import profile_with
from support.processes import ROOT, UICCTEST
from uicctest import retrying
from uicctest.bench.storage.changes import ContentAdded
from uicctest.bench.storage.counters import CounterFile
from uicctest.bench.storage.undo_file import UndoFile
from uicctest.errors import CardUnavailable
from uicctest.report.files import _write as write_report_file

NARROW = {
    "PYTHONIOENCODING": "cp1252",
    "PYTHONUTF8": "0",
    "PYTHONCOERCECLOCALE": "0",
    "LC_ALL": "C",
}


def printed(*words, cwd):
    command = [*UICCTEST, *map(str, words)]
    done = subprocess.run(command, cwd=cwd, env=os.environ | NARROW, capture_output=True)
    return done.returncode, (done.stdout + done.stderr).decode("utf-8")


def test_decode_writes_utf8_into_a_pipe(tmp_path):
    status, text = printed("decode", "D00E8103012100820281028D03080416", cwd=tmp_path)
    assert (status, text.split()[-1]) == (0, "('Ж')")


def test_an_error_is_written_in_utf8(tmp_path):
    (tmp_path / "card.toml").write_text('format = 1\n"Жук" = 1\n', encoding="utf-8")
    status, text = printed("doctor", "--card", "simulator", cwd=tmp_path)
    assert status == 1
    assert "Жук" in text


def test_a_rack_runs_from_a_folder_outside_the_code_page(tmp_path):
    folder = tmp_path / "Жук"
    folder.mkdir()
    profile_with(folder, 'serial = "a"', "a.toml")
    rack = folder / "rack.toml"
    rack.write_text('format = 1\n[cards."卡"]\ncard = "simulator"\nprofile = "a.toml"\n', "utf-8")
    suite = ROOT / "suites/examples/first_api_test.robot"
    status, text = printed("rack", rack, "--report", "NONE", suite, cwd=tmp_path)
    assert status == 0, text
    assert text.startswith("卡: simulator")


@pytest.fixture
def hold(monkeypatch, tmp_path):
    """Return a function that has the next calls of a method of Path refused."""
    monkeypatch.setenv("UICCTEST_DATA", str(tmp_path))
    monkeypatch.setattr(retrying, "sleep", lambda _seconds: None)

    def refuse(name, times):
        method, refusals = getattr(Path, name), [PermissionError(13, "Access is denied")] * times

        def held(*arguments, **named):
            if refusals:
                raise refusals.pop()
            return method(*arguments, **named)

        monkeypatch.setattr(Path, name, held)
        return refusals

    return refuse


def test_a_counter_is_stored_once_the_scanner_lets_go(hold):
    counters = CounterFile(lambda: "89")
    refusals = hold("replace", 5)
    counters["ram"] = 7
    assert (refusals, counters.get("ram", 0)) == ([], 7)


def test_a_file_that_stays_held_keeps_its_content_and_leaves_no_draft(hold):
    counters = CounterFile(lambda: "89")
    counters["ram"] = 7
    hold("replace", 1000)
    with pytest.raises(CardUnavailable, match="cannot be written"):
        counters["ram"] = 8
    assert counters.get("ram", 0) == 7
    assert list(counters.path.parent.iterdir()) == [counters.path]


@pytest.mark.parametrize("method", ["open", "replace", "unlink"])
def test_the_undo_file_is_written_and_deleted_once_the_scanner_lets_go(hold, method):
    file, change = UndoFile("89"), ContentAdded(aids=[bytes(5)], title="an applet")
    refusals = hold(method, 5)
    file.add(change)
    assert file.path.is_file()
    file.remove([change])
    assert (refusals, file.path.exists()) == ([], False)


def test_a_report_is_replaced_once_the_scanner_lets_go(hold, tmp_path):
    refusals = hold("replace", 5)
    write_report_file(tmp_path / "conformance.html", b"new")
    assert (refusals, (tmp_path / "conformance.html").read_bytes()) == ([], b"new")
