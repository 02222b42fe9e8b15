"""A full disk, a closed pipe and a card object that raises end in a message, not a traceback."""

import os
import subprocess
from pathlib import Path

import pytest

from support.outputs import saved, whole_campaign
from support.processes import UICCTEST, execute
from uicctest.cli import main
from uicctest.simulator import SimulatedCard

FULL = Path("/dev/full")
needs_full = pytest.mark.skipif(not FULL.exists(), reason="There is no /dev/full.")
RUN = ["run", "--log", "NONE"]
EXAMPLE = [*RUN, "examples"]
QUIET_EXAMPLE = [*RUN, "--console", "none", "examples"]


def writing_to(stdout, words, folder):
    return subprocess.run(
        [*UICCTEST, *words], stdout=stdout, stderr=subprocess.PIPE, text=True, cwd=folder
    )


@needs_full
@pytest.mark.parametrize(
    ("words", "status"),
    [(["suites"], 1), (["decode", "9000"], 1), (["compare", ".", "."], 2), (QUIET_EXAMPLE, 1)],
)
def test_a_full_standard_output_is_named(tmp_path, words, status):
    saved(whole_campaign(only="none"), tmp_path)
    with FULL.open("w") as full:
        process = writing_to(full, words, tmp_path)
    assert process.returncode == status
    assert process.stderr.endswith("No space left on device.\n")
    assert len(process.stderr.splitlines()) == 1, process.stderr


@needs_full
@pytest.mark.parametrize("option", ["--output", "--report"])
def test_a_result_file_on_a_full_disk_is_no_success(tmp_path, option):
    (tmp_path / "full.xml").symlink_to(FULL)
    process = execute(*UICCTEST, *RUN, option, tmp_path / "full.xml", "examples", cwd=tmp_path)
    assert (process.returncode, "Traceback" in process.stderr) == (255, False), process.stderr
    assert "No space left on device" in process.stderr


@pytest.mark.parametrize(("words", "status"), [(["decode", "9000"], 141), (EXAMPLE, 0)])
def test_a_closed_pipe_ends_quietly(tmp_path, words, status):
    reading, writing = os.pipe()
    os.close(reading)
    process = writing_to(writing, words, tmp_path)
    os.close(writing)
    assert (process.returncode, process.stderr) == (status, "")
    assert (tmp_path / "results/conformance.html").exists() == (words == EXAMPLE)


def test_a_run_without_an_output_removes_the_earlier_report(tmp_path):
    (page := tmp_path / "conformance.html").write_text("Pass")
    process = execute(*UICCTEST, *RUN, "-d", ".", "-o", "NONE", "examples", cwd=tmp_path)
    assert process.returncode == 0
    assert not page.exists()


@pytest.mark.parametrize("method", ["reset", "transmit"])
@pytest.mark.parametrize("command", ["doctor", "prepare", "init"])
def test_a_card_object_that_raises_is_named(tmp_path, monkeypatch, capsys, command, method):
    def broken(self, *_apdu):
        raise BrokenPipeError("link down")

    monkeypatch.setattr(SimulatedCard, "__init__", lambda self: None)
    monkeypatch.setattr(SimulatedCard, "close", lambda self: None)
    monkeypatch.setattr(SimulatedCard, "reset", lambda self: b"\x3b\x00")
    monkeypatch.setattr(SimulatedCard, method, broken)
    monkeypatch.chdir(tmp_path)
    profile = [] if command == "init" else ["--profile", "simulator"]
    assert main([command, "--card", "python:uicctest.simulator.SimulatedCard", *profile]) == 1
    assert "raised BrokenPipeError: link down" in capsys.readouterr().err
