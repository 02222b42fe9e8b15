from __future__ import annotations

import argparse
import sys
from pathlib import Path

import needs
from needs import files
from needs.recording import record
from uicctest.campaigns.campaign import shipped_campaigns
from uicctest.locations import SUITES


def main() -> int:
    parser = argparse.ArgumentParser(
        "needs", description=needs.__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("paths", nargs="*", type=lambda text: Path(text).resolve())
    parser.add_argument("--check", action="store_true")
    arguments = parser.parse_args()
    paths = arguments.paths or [each.folder for each in shipped_campaigns()]
    if outside := [path for path in paths if SUITES not in path.parents or not path.exists()]:
        parser.error(f"{outside[0]} is no folder or file of a shipped campaign")
    has_fault = False
    for campaign in shipped_campaigns():
        if own := [path for path in paths if path.is_relative_to(campaign.folder)]:
            recorder = record(campaign, own)
            faults = recorder.not_passed
            if arguments.check:
                faults += files.stale(campaign, recorder.needs)
            elif not faults:  # a test that ended early has not shown all its needs
                files.store(campaign, recorder.needs)
            print(f"{campaign.tag}: {len(recorder.needs)} tests", *faults, sep="\n  ", flush=True)
            has_fault |= bool(faults)
    return int(has_fault)


sys.exit(main())
