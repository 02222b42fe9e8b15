"""The fuzzer finds a planted fault, and a short seeded run of each kind finds nothing."""

import os
from functools import partial
from random import Random
from unittest.mock import patch

import pytest

from fuzzing import findings as judge
from fuzzing.__main__ import main
from fuzzing.findings import Findings
from fuzzing.readers import Subject, feed
from fuzzing.recording import record
from fuzzing.replay import replay
from fuzzing.sessions import REFUSALS, SESSIONS
from fuzzing.traffic import read_traffic
from fuzzing.user_files import USER_FILES
from support.bearers import need_tls
from uicctest.codec.errors import CodecError
from uicctest.locations import SUITES
from uicctest.simulator.remote import compact

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="the fuzzer needs a POSIX system")


def refuse():
    raise CodecError("no")


def spin():
    while True:
        pass


def test_a_crash_and_a_hang_are_findings_and_a_refusal_is_not(tmp_path, monkeypatch):
    monkeypatch.setattr(judge, "PATIENCE", 0.1)
    findings = Findings(tmp_path)
    runs = [int, refuse, spin, [].pop]
    assert [findings.attempt(run, (CodecError,), bytes) for run in runs] == [True, *[False] * 3]
    assert [path.name.split("-")[0] for path in findings.reports] == ["Hang", "IndexError"]


def test_the_shortest_input_that_breaks_a_reader_is_kept(tmp_path):
    feed(Subject(lambda data: data[1], [b"sound"]), Random(1), 0.3, Findings(tmp_path))
    assert [path.read_bytes() for path in tmp_path.glob("*.input")] == [b""]


def test_a_fault_behind_the_packets_security_is_reached(tmp_path):
    steps = list(read_traffic(record([SUITES / "ts103481/6.4.2_adf_rfm.robot"])))
    scripts = {step.packet.data for step in steps if step.packet}
    sound = compact.read_compact
    with patch.object(compact, "read_compact", lambda d: sound(d) if d in scripts else 1 / 0):
        replay(steps, Random(1), 1, Findings(tmp_path))
    assert [path.name.split("-")[0] for path in Findings(tmp_path).reports] == ["ZeroDivisionError"]


def test_the_command_names_its_targets_and_its_verdict(tmp_path, capsys):
    assert main(["tlv", "--seconds", "0.1", "--output", str(tmp_path)]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert [line[:7] for line in lines] == ["tlv ber", "tlv com", "No cras"]


@pytest.mark.parametrize("name", USER_FILES)
def test_a_mutated_file_is_read_or_refused(tmp_path, name):
    subject, chance, findings = USER_FILES[name], Random(name), Findings(tmp_path)
    assert any(
        findings.attempt(partial(subject.read, seed), subject.refusals, bytes)
        for seed in subject.seeds
    )
    for data in [subject.mutant(chance) for _ in range(40)]:
        findings.attempt(lambda data=data: subject.read(data), subject.refusals, bytes)
    assert [path.read_text() for path in findings.reports] == []


@pytest.mark.parametrize("name", SESSIONS)
def test_a_disturbed_session_ends_in_a_verdict(tmp_path, name):
    if name in ("https", "answers"):
        need_tls()
    findings = Findings(tmp_path)
    for seed in range(10):
        findings.attempt(lambda seed=seed: SESSIONS[name](Random(seed)), REFUSALS, bytes)
    assert [path.read_text() for path in findings.reports] == []
