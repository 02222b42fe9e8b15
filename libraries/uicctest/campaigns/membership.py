"""Which campaign a suite file belongs to. A test's number and tag do not decide that."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from uicctest.campaigns import shipped_cases
from uicctest.campaigns.campaign import NO_CAMPAIGN, Campaign, open_campaign, shipped_campaigns
from uicctest.campaigns.catalogue import case_name, numbered
from uicctest.campaigns.manifest import FILE_NAME, read_manifest
from uicctest.codec import toml_text
from uicctest.locations import SUITES
from uicctest.toml_file import BadFile

_IGNORED = (".", "_")
# A user may have given the name campaign.toml to a profile, or to another tool's file.
_MARK_OF_A_MANIFEST = re.compile(r"^\W*(tag\W*=|needs\]|conditions\]|areas\.)", re.I | re.M)


def _campaign_in(folder: Path) -> Campaign | None:
    try:
        with (folder / FILE_NAME).open("rb") as file:
            return _opened(folder, file.read(toml_text.MAX_SIZE + 1))
    except OSError:
        return None


@lru_cache
def _opened(folder: Path, content: bytes) -> Campaign | None:
    if not _MARK_OF_A_MANIFEST.search(toml_text.decode(content)):
        return None
    manifest = read_manifest(folder / FILE_NAME)
    for shipped in shipped_campaigns():  # a copy of its folder, from this version or another
        if (shipped.tag, shipped.manifest.name) == (manifest.tag, manifest.name):
            return shipped
    return open_campaign(folder)


def campaign_around(path: Path) -> Campaign | None:
    """Return the campaign of the nearest manifest, in this folder or above."""
    path = Path(os.path.abspath(path))  # noqa: PTH100  as Robot does, keeping links
    for each in (path, *path.parents):
        if campaign := _campaign_in(each):
            return campaign
        # The package may be installed below a campaign, and Robot passes over such names.
        if each == SUITES or each.name.startswith(_IGNORED):
            break
    return None


def campaigns_in(path: Path) -> Iterator[Campaign]:
    """Yield the campaigns that a run of this file or folder is asked to run, whole or in part."""
    if around := campaign_around(path):
        yield around
    for folder, below, files in os.walk(path):
        below[:] = sorted(name for name in below if not name.startswith(_IGNORED))
        if FILE_NAME in files and (campaign := _campaign_in(Path(folder))):
            yield campaign


def campaign_of(source: Path | None) -> Campaign | None:
    """Return the campaign whose cases the numbered tests of this suite file are."""
    if source is None:
        return None
    with suppress(BadFile):  # a listener stops the run for it
        if (around := campaign_around(source)) and not around.is_shipped:
            return around
    tag = shipped_cases.specification_of(source)
    return next((each for each in shipped_campaigns() if each.tag == tag), None)


def campaign_behind(name: str, tags: Iterable[str], source: Path | None) -> Campaign | None:
    """Return the campaign of a case, or of a case in a changed copy of a shipped file."""
    if source is None or not numbered(name, ""):
        return None
    if campaign := campaign_of(source):
        return campaign
    if (case := case_name(name, tags)) and shipped_cases.has_file(case.specification, source.name):
        return next(each for each in shipped_campaigns() if each.tag == case.specification)
    return None


def case_metadata(name: str, source: Path | None) -> dict[str, str]:
    """Return what a running test records. The file may be gone or changed when it is reported."""
    if not numbered(name, ""):
        return {}
    campaign = campaign_of(source)
    return {shipped_cases.LABEL: campaign.tag if campaign else NO_CAMPAIGN}
