"""Kills a campaign at random points, and checks that the next run passes on the same card.

    virtual_reader.py python tools/kill_trial.py --kills 10 --seed 1 [robot options] [PATH ...]

Each run is shuffled and gets SIGKILL after a random number of keywords, so each begins on the
card that the one before it left. The last run is not killed, and its exit status is the trial's.
"""

from __future__ import annotations

import argparse
import os
import random
import signal
import subprocess
import sys
import threading
from typing import Any

_CARD = ["--variable", "CARD:pcsc", "--variable", "PROFILE:simulator"]
_LONGEST_DELAY = 0.02


class KillAfter:
    """A listener. The signal comes from a timer, so it can fall between any two APDUs."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self, keywords: int) -> None:
        self._left = keywords
        self._test = ""

    def start_test(self, test: Any, _result: object) -> None:
        self._test = test.name

    def end_test(self, test: Any, result: Any) -> None:
        if result.failed:
            print(f"FAILED before the kill: {test.name}: {result.message}", file=sys.__stdout__)
            os._exit(1)

    def start_library_keyword(self, *_: object) -> None:
        self._left -= 1
        if not self._left:
            print(f"Killing the run in or after {self._test}", file=sys.__stdout__, flush=True)
            delay = random.Random(self._test).uniform(0, _LONGEST_DELAY)
            threading.Timer(delay, os.kill, (os.getpid(), signal.SIGKILL)).start()


def main() -> int:
    parser = argparse.ArgumentParser(description=str(__doc__).splitlines()[0], allow_abbrev=False)
    parser.add_argument("--kills", type=int, default=10)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--within", type=int, default=3000, help="the most keywords before a kill")
    arguments, rest = parser.parse_known_args()
    run = [sys.executable, "-m", "uicctest", "run", *_CARD, "--console", "quiet"]
    chance = random.Random(arguments.seed)
    for _ in range(arguments.kills):
        listener = f"kill_trial.KillAfter:{chance.randint(1, arguments.within)}"
        order = f"all:{chance.randrange(1 << 30)}"
        options = ["--pythonpath", sys.path[0], "--listener", listener, "--randomize", order]
        if (status := subprocess.run([*run, *options, *rest]).returncode) != -signal.SIGKILL:
            raise SystemExit(f"A run ended with status {status} instead of being killed.")
    return subprocess.run([*run, *rest]).returncode


if __name__ == "__main__":
    sys.exit(main())
