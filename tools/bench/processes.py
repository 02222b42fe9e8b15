"""What a Python process costs from start to end. Linux or macOS."""

from __future__ import annotations

import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

_BYTES_PER_RSS_UNIT = 1 if sys.platform == "darwin" else 1024
_ABOUT_THE_LAUNCH = ("PYTHONDONTWRITEBYTECODE", "ROBOT_OPTIONS")


class RunFailed(Exception):
    """A run that fails does other work than one that passes, so its cost says nothing."""


@dataclass(frozen=True, slots=True)
class Cost:
    seconds: float
    """Processor time, which other work on the machine changes far less than the clock's."""
    megabytes: float


def cost_of(folder: Path, module: str, *arguments: str | Path) -> Cost:
    """Run `python -m module` in `folder`. Bytecode is cached, as it is after `pip install`."""
    environment = {k: v for k, v in os.environ.items() if k not in _ABOUT_THE_LAUNCH}
    environment["PYTHONPYCACHEPREFIX"] = str(folder / "bytecode")
    tools = str(Path(__file__).resolve().parents[1])
    environment["PYTHONPATH"] = os.pathsep.join(filter(None, [tools, os.getenv("PYTHONPATH")]))
    command = [sys.executable, "-m", module, *map(str, arguments)]
    console = folder / "console.txt"
    with console.open("wb") as file:
        process = subprocess.Popen(command, cwd=folder, env=environment, stdout=file, stderr=file)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise RunFailed(f"{' '.join(command)} ended with {process.returncode}; see {console}")
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss * _BYTES_PER_RSS_UNIT / 1e6)
