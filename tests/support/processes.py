"""Runs robot or `uicctest run` in a process of its own, and reads its output.xml."""

import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[2]
UICCTEST = [sys.executable, "-m", "uicctest"]
THROUGH_PCSC = ["--variable", "CARD:pcsc", "--variable", "PROFILE:simulator"]


@dataclass(frozen=True)
class Verdict:
    name: str
    status: str
    message: str


@dataclass(frozen=True)
class Results:
    exit_status: int
    verdicts: list[Verdict]
    errors: list[str]

    def having(self, status):
        return [verdict for verdict in self.verdicts if verdict.status == status]


def execute(*command, cwd, env=None):
    return subprocess.run(
        [str(word) for word in command],
        cwd=cwd,
        env={**os.environ, **(env or {})},
        capture_output=True,
        text=True,
        timeout=3600,
    )


def results_of(*command, cwd, env=None):
    """Run a command that writes results/output.xml."""
    process = execute(*command, cwd=cwd, env=env)
    output = cwd / "results" / "output.xml"
    assert output.exists(), process.stdout + process.stderr
    verdicts, errors = [], []
    for _, element in ElementTree.iterparse(output):
        if element.tag == "test":
            status = element.findall("status")[-1]
            verdicts.append(Verdict(element.get("name"), status.get("status"), status.text or ""))
            element.clear()
        elif element.tag == "errors":
            errors = [message.text for message in element]
    return Results(process.returncode, verdicts, errors)
