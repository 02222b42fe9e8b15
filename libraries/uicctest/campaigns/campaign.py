"""A campaign is a folder with a manifest. This finds the shipped ones and a lab's own."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from uicctest.campaigns.manifest import FILE_NAME, KIND, Manifest, read_manifest
from uicctest.locations import DATA, SUITES
from uicctest.toml_file import BadFile, read_toml, suggestion

NO_CAMPAIGN = "none"
OWN_OPTION = "X_"
"""How the options of a lab's own campaign begin. A statement may answer any such option."""


@dataclass(frozen=True, eq=False)
class Campaign:
    folder: Path
    manifest: Manifest
    is_shipped: bool = False

    @property
    def tag(self) -> str:
        return self.manifest.tag

    @property
    def file_sets(self) -> tuple[Path, ...]:
        needs = [self.manifest.needs, *self.manifest.parts.values()]
        return tuple(dict.fromkeys(self.folder / name for each in needs for name in each.file_sets))

    def error(self, *problems: str) -> BadFile:
        head = f"The {KIND} {self.folder / FILE_NAME} cannot be used:"
        return BadFile("\n  ".join([head, *problems]))


@cache
def shipped_campaigns() -> tuple[Campaign, ...]:
    paths = sorted(SUITES.glob(f"*/{FILE_NAME}"))
    found = [Campaign(path.parent, read_manifest(path), is_shipped=True) for path in paths]
    return tuple(sorted(found, key=lambda campaign: campaign.manifest.position))


@cache
def required_options() -> list[str]:
    return list(read_toml(DATA / "ics" / "options.toml", "list of options")["options"])


def all_options() -> list[str]:
    further = (option for each in shipped_campaigns() for option in each.manifest.options)
    return list(dict.fromkeys([*required_options(), *further]))


def open_campaign(folder: Path) -> Campaign:
    """A copy of a shipped manifest gives the shipped campaign, whose cases are its own suites."""
    path = folder.resolve() / FILE_NAME
    manifest = read_manifest(path)
    for shipped in shipped_campaigns():
        if shipped.manifest == manifest:
            return shipped
    campaign = Campaign(path.parent, manifest)
    if problems := [*_borrowed_names(manifest), *option_problems(campaign)]:
        raise campaign.error(*problems)
    return campaign


def _borrowed_names(manifest: Manifest) -> Iterator[str]:
    if manifest.tag == NO_CAMPAIGN:
        yield f"tag: {NO_CAMPAIGN} is reserved; choose another"
    for other in (each.manifest for each in shipped_campaigns()):
        if manifest.tag.casefold() == other.tag.casefold():
            yield f"tag: {other.tag} is a shipped campaign's; choose another"
        if manifest.name.casefold() in (other.name.casefold(), other.short_name.casefold()):
            yield f"name: {other.name} is a shipped campaign's; choose another"


def option_problems(campaign: Campaign) -> Iterator[str]:
    manifest = campaign.manifest
    for option in () if campaign.is_shipped else manifest.options:
        if not (option.startswith(OWN_OPTION) and option.isupper()):
            yield f"options.{option}: expected a name in capitals that begins with {OWN_OPTION}"
    known = [*all_options(), *manifest.options]
    for number, condition in enumerate(manifest.conditions):
        for option in (each for term in condition.terms for each in term if each not in known):
            yield f"conditions.{number}.needs: {option} is no option; {suggestion(option, known)}"
