"""The full campaign against its dry run, with what it asks of the card and the log it leaves."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import time
from collections import Counter
from pathlib import Path

from bench.processes import RunFailed, cost_of
from bench.results import Figure, Results, ratio, table
from bench.traffic import COLUMNS
from bench.traffic import figures as traffic_figures
from uicctest.locations import SUITES

_TITLES = {"Ts103481": "TS 103 481", "Ts31213": "TS 31.213", "Ts51013": "TS 51.013"}
_BROWSER_FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --dump-dom"
)
_DRAWN_BY_THE_LOG = b'id="s1-s1"'


def _traffic_table(path: Path) -> str:
    parts: dict[str, Counter[str]] = {}
    for name, counts in json.loads(path.read_text())["parts"].items():
        parts.setdefault(
            _TITLES.get(name, "`security`, `ts51017`, `interface`, examples and sheets"), Counter()
        ).update(counts)
    parts["all"] = sum(parts.values(), Counter())
    rows = [[name, *(f"{counts[c]:,}" for c in COLUMNS)] for name, counts in parts.items()]
    return table(["Suites", *COLUMNS], rows)


def _opening(browser: str, address: str, profile: Path) -> tuple[float, bytes]:
    """Return the time until a new browser has drawn the page, and the page as drawn."""
    flags = [*_BROWSER_FLAGS.split(), f"--user-data-dir={profile}"]
    flags += ["--no-sandbox"] if os.geteuid() == 0 else []  # or it does not start
    start = time.monotonic()
    done = subprocess.run([browser, *flags, address], capture_output=True, check=False, timeout=300)
    return time.monotonic() - start, done.stdout


def _log_figures(log: Path) -> list[Figure]:
    figures = [Figure("Its log.html", log.stat().st_size / 1e6, 30, "MB")]
    if browser := shutil.which("chromium") or shutil.which("google-chrome"):
        blank, _ = min(_opening(browser, "about:blank", log.parent / "browser") for _ in range(2))
        seconds, page = _opening(browser, log.as_uri(), log.parent / "browser")
        if _DRAWN_BY_THE_LOG not in page:
            raise RunFailed(f"{browser} did not draw the suites of {log}")
        detail = f"by the clock; {blank:.1f} s for a blank page"
        figures.append(Figure("Starting Chromium and opening it", seconds, None, "s", detail))
    return figures


def measure(folder: Path, results: Results) -> None:
    robot, traffic = ("robot", "--console", "dotted", "--outputdir"), folder / "traffic.json"
    listener = f"bench.traffic.Traffic;{traffic}"
    cost_of(folder, *robot, "compiling", "--listener", listener, SUITES / "examples")
    dry = cost_of(folder, *robot, "dry", "--dryrun", SUITES)
    full = cost_of(folder, *robot, "full", "--listener", listener, SUITES)
    results.figures += [
        ratio("The full campaign / its dry run", full.seconds, dry.seconds, 2.3, "s"),
        Figure("Its peak memory", full.megabytes, 300, "MB", f"dry run: {dry.megabytes:.0f} MB"),
        *_log_figures(folder / "full" / "log.html"),
        *traffic_figures(traffic),
    ]
    results.tables.append(_traffic_table(traffic))
