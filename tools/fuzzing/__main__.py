"""Feed the readers and the simulator with mutated input for a bounded time.

A crash or a hang leaves its input and its traceback in the output folder, and exit status 1.
"""

from __future__ import annotations

import argparse
import shutil
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from random import Random

from fuzzing.decoders import DECODERS
from fuzzing.findings import Findings
from fuzzing.readers import feed
from fuzzing.recording import record
from fuzzing.replay import replay
from fuzzing.sessions import SESSIONS, hold
from fuzzing.traffic import read_traffic
from fuzzing.user_files import USER_FILES
from uicctest.locations import SUITES

Run = Callable[[Random, float, Findings], int]


def _transmit(traffic: Path, chance: Random, seconds: float, findings: Findings) -> int:
    if not traffic.exists():
        print(f"Recording the campaign in {traffic}. Delete that to record anew.", flush=True)
        traffic.parent.mkdir(parents=True, exist_ok=True)
        traffic.write_text("\n".join(record([SUITES])), encoding="utf-8")
    steps = list(read_traffic(traffic.read_text(encoding="utf-8").split("\n")))
    return replay(steps, chance, seconds, findings)


def _targets(output: Path) -> dict[str, tuple[Run, int]]:
    """Return each target with its share of the time."""
    return {
        **{name: (partial(feed, subject), 1) for name, subject in DECODERS.items()},
        **{name: (partial(feed, subject), 6) for name, subject in USER_FILES.items()},
        **{name: (partial(hold, session), 25) for name, session in SESSIONS.items()},
        "transmit": (partial(_transmit, output / "traffic.txt"), 130),
    }


def main(words: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="fuzzing", description=__doc__)
    parser.add_argument("targets", nargs="*", help="the starts of their names (default: all)")
    parser.add_argument("--seconds", type=float, default=300, help="of processor time, in all")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--output", type=Path, default=Path("results/fuzz"))
    arguments = parser.parse_args(words)
    known = _targets(arguments.output)
    for start in arguments.targets:
        if not any(name.startswith(start) for name in known):
            parser.error(f"no target starts with '{start}'; known: {', '.join(known)}")
    chosen = {n: t for n, t in known.items() if n.startswith(tuple(arguments.targets) or "")}
    per_share = arguments.seconds / sum(share for _, share in chosen.values())
    reports = []
    for name, (run, share) in chosen.items():
        findings = Findings(arguments.output / "findings" / name.replace(" ", "-"))
        shutil.rmtree(findings.folder, ignore_errors=True)
        count = run(Random(f"{arguments.seed} {name}"), share * per_share, findings)
        print(f"{name:40}{count:8} inputs{len(findings.reports):4} findings", flush=True)
        reports += findings.reports
    print("\n".join(map(str, reports)) or "No crash and no hang.")
    return 1 if reports else 0


if __name__ == "__main__":
    sys.exit(main())
