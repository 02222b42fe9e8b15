"""The commands and a killed run, through pcscd."""

import sys

from support.processes import ROOT, UICCTEST, execute
from uicctest.codec.hexstring import show
from uicctest.simulator.card import ATR


def test_readers_are_listed_as_the_variable_card_names_them(tmp_path, virtual_reader):
    done = execute(*virtual_reader, *UICCTEST, "readers", cwd=tmp_path)
    assert (
        done.returncode,
        [line.removesuffix(", in use") for line in done.stdout.splitlines()],
    ) == (
        0,
        [f"pcsc:0  Virtual PCD 00 00  ATR {show(ATR)}", "pcsc:1  Virtual PCD 00 01  no card"],
    )


def test_without_the_service_the_cure_is_named(tmp_path, virtual_reader):
    done = execute(*virtual_reader, "--start=nothing", *UICCTEST, "readers", cwd=tmp_path)
    assert done.returncode == 1
    assert done.stderr.startswith("uicctest readers: The PC/SC service is not running.")


def test_the_run_after_two_kills_passes(tmp_path, virtual_reader):
    trial = [sys.executable, ROOT / "tools" / "kill_trial.py", "--kills=2", "--within=150"]
    suites = ["--suite", "6.4.1*", "--suite", "6.5.5*", "--report", "NONE", "ts103481"]
    done = execute(*virtual_reader, *trial, *suites, cwd=tmp_path)
    assert (done.returncode, done.stdout.count("Killing the run")) == (0, 2), done.stdout
    assert "An earlier run was cut short. Put back first: " in done.stderr


def test_the_virtual_readers_card_is_heard_on_request(tmp_path, virtual_reader):
    quiet, heard = (execute(*virtual_reader, *o, "true", cwd=tmp_path) for o in ([], ["--verbose"]))
    assert (quiet.stderr, "The card is in the reader" in heard.stderr) == ("", True)
