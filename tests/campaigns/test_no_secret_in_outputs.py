"""No output of a campaign at TRACE level shows a key or a PIN of the profile."""

import base64

import pytest

from support.bearers import need_tls
from support.leaks import leaks_in
from support.processes import ROOT, UICCTEST, execute
from support.secretive_card import PROFILE, personalise
from uicctest.config.profile import profile_for

CONSOLE, STORED = "console.txt", "counters and undo.txt"
OUTPUTS = {
    *("output.xml", "log.html", "report.html", "xunit.xml", "debug.txt", "syslog.txt"),
    *("conformance.html", "conformance.xlsx", "trace.pcap", CONSOLE, STORED),
}


def run_traced(folder, suites, *options):
    """Return the finished process, and the secrets that each output shows."""
    secrets, results = personalise(folder), folder / "results"
    results.mkdir()
    process = execute(
        *(*UICCTEST, "run", "--pythonpath", ROOT / "tests", "--loglevel", "TRACE"),
        *("--variable", "CARD:python:support.secretive_card.SecretiveCard"),
        *("--variable", f"PROFILE:{PROFILE}", "--variable", "PCAP:results/trace.pcap"),
        *("--listener", f"support.secretive_card.StoredVersions:results/{STORED}"),
        *("--debugfile", "debug.txt", "--xunit", "xunit.xml", *options, suites),
        cwd=folder,
        env={"ROBOT_SYSLOG_FILE": str(results / "syslog.txt"), "ROBOT_SYSLOG_LEVEL": "TRACE"},
    )
    (results / CONSOLE).write_text(process.stdout + process.stderr, encoding="utf-8")
    assert {path.name for path in results.iterdir() if path.stat().st_size} >= OUTPUTS
    found = {path.name: leaks_in(path, secrets) for path in results.iterdir()}
    return process, {name: leaks for name, leaks in found.items() if leaks}


@pytest.mark.parametrize(("bearer", "suites"), [("sms", ""), ("https", "ts103481")])
def test_no_output_of_a_traced_campaign_shows_a_secret(tmp_path, bearer, suites):
    if bearer == "https":
        need_tls()
    process, leaks = run_traced(
        tmp_path, ROOT / "suites" / suites, "--variable", f"BEARER:{bearer}"
    )
    assert leaks == {}
    assert process.returncode == 0, process.stdout[-2000:]
    stored = (tmp_path / "results" / STORED).read_text()
    assert '"counters"' in stored
    assert '"changes"' in stored


def test_each_secret_of_the_profile_is_searched_for(tmp_path):
    secrets = personalise(tmp_path)
    assert set(secrets.values()) == set(profile_for("pcsc", str(tmp_path / PROFILE)).secrets())
    assert len(set(secrets.values())) == len(secrets) > 20


def test_a_secret_that_the_library_is_not_told_of_is_found_in_the_outputs(tmp_path):
    """The suite's profile is the built-in one, so nothing hides the planted key."""
    key = personalise(tmp_path)["gba.k"].hex(" ")
    (tmp_path / "planted.robot").write_text(f"""\
*** Settings ***
Library    uicctest
Metadata    Planted    {"long enough to be compressed " * 20}{key}

*** Test Cases ***
6.4.1.1 Planted
    [Tags]    TS103481
    Start Card Session
    Update File    DF_TEST/EF_TARU    {key}
    Update File    DF_TEST/EF_TARU    00
    Fail    {"long enough to be compressed " * 5}{key}
""")
    _, leaks = run_traced(tmp_path, "planted.robot", "--variable", "PROFILE:simulator")
    assert {name for name, found in leaks.items() if found == {"gba.k"}} >= OUTPUTS - {
        STORED,  # it holds what the file had before the test
        "syslog.txt",  # it holds no arguments
    }
    assert key not in (tmp_path / "results/report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["pins.pin1", "key_sets.aes.dek"])
@pytest.mark.parametrize(
    "spell",
    [
        bytes,
        base64.b64encode,
        lambda secret: secret.hex().encode(),
        lambda secret: secret.hex(" ").upper().encode(),
        lambda secret: secret.hex(":").encode(),
        lambda secret: ", ".join(f"0x{byte:02X}" for byte in secret).encode(),
        lambda secret: "</arg>\n<arg>".join(f"{byte:02X}" for byte in secret).encode(),
        lambda secret: secret[-8:].hex().encode(),
        lambda secret: repr(secret).encode(),
        lambda secret: repr(repr(secret)).encode(),
        lambda secret: secret.decode("latin-1").encode(),
    ],
)
def test_each_spelling_is_found(tmp_path, name, spell):
    secrets = personalise(tmp_path)
    (tmp_path / "output").write_bytes(b"before " + spell(secrets[name]) + b" after")
    assert leaks_in(tmp_path / "output", secrets) == {name}
