"""What campaigns need of a card, and their files under the identifiers of the card's profile."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cache, cached_property
from pathlib import Path

from uicctest.campaigns.campaign import Campaign, open_campaign, shipped_campaigns
from uicctest.campaigns.case_needs import Cases, Need, read_cases
from uicctest.campaigns.manifest import FILE_NAME, Needs, Part
from uicctest.codec.access_rules import Rule, decode_expanded
from uicctest.codec.errors import CodecError
from uicctest.codec.file_control import EXPANDED_RULE, Structure
from uicctest.codec.file_set import FileDefinition, Location, parse_file_set
from uicctest.codec.frozen import frozen
from uicctest.codec.selection import MF
from uicctest.config.profile import Profile
from uicctest.errors import CardUnavailable
from uicctest.locations import DATA, typed_path
from uicctest.terminal.files import FilePath
from uicctest.toml_file import BadFile, read_toml

RULE_FILES = {"MF": 0x2F06, "ADF1": 0x6F06}
"""EF_ARR under each root (TS 102 221 13.4, TS 31.102 4.2.55)."""

_CARDS = DATA / "cards"
_cases_of = cache(read_cases)


@frozen
class NeededFile:
    definition: FileDefinition
    rule: Rule
    is_standard: bool
    """The card's own version of it will do."""

    @property
    def location(self) -> Location:
        return self.definition.location

    @property
    def structure(self) -> Structure:
        return self.definition.control.structure

    @property
    def size(self) -> int:
        return self.definition.capacity or sum(map(len, self.definition.content))

    @property
    def record_length(self) -> int:
        return len(self.definition.content[0]) if self.structure.has_records else 0

    def __str__(self) -> str:
        return f"{self.definition.name} ({self.location})"


def path_to(location: Location, profile: Profile) -> FilePath:
    ids = tuple(fid.to_bytes(2) for fid in location.fids)
    if location.root == "MF":
        return FilePath(str(location), (MF, *ids))
    return FilePath(str(location), ids, profile.aids[location.root])


@dataclass(frozen=True, eq=False)
class Demand:
    """What a campaign, or one part of it, needs of a card."""

    name: str
    """On the command line."""
    title: str
    needs: Needs
    campaign: Campaign
    is_optional: bool = False
    """Nobody asked for it by name, so a card that cannot run it is no error."""

    @cached_property
    def cases(self) -> Cases:
        """Those of the whole campaign."""
        return _cases_of(self.campaign)

    @cached_property
    def numbers(self) -> set[str]:
        """Its own tests. The campaign has those that none of its parts names."""
        if isinstance(self.needs, Part):
            return self.cases.parts[self.name]
        return self.cases.tests.numbers.difference(*self.cases.parts.values())

    @cached_property
    def case_needs(self) -> dict[Need, set[str]]:
        own = ((need, numbers & self.numbers) for need, numbers in self.cases.needs.items())
        return {need: numbers for need, numbers in own if numbers}

    @cached_property
    def files(self) -> dict[Location, NeededFile]:
        """Under the identifiers of their definitions, and a directory before its files."""
        own = self._own_definitions()
        definitions = _definitions() | own
        is_standard = self._matching("standard_files", True) | self._matching("test_files", False)
        is_standard |= dict.fromkeys(own, False)
        for location in list(is_standard):
            for directory in _directories(location):
                found = definitions.get(directory)
                if not found or found.link or found.control.structure is not Structure.DF:
                    raise self.campaign.error(f"file_sets: {location} has no directory {directory}")
                is_standard.setdefault(directory, True)
        return {
            location: NeededFile(_unlinked(each), _rule(each), is_standard[location])
            for location, each in definitions.items()
            if location in is_standard
        }

    def _matching(self, entry: str, is_standard: bool) -> dict[Location, bool]:
        found: list[Location] = []
        for pattern in getattr(self.needs, entry):
            matches = [each for each in _definitions() if fnmatchcase(str(each), pattern.upper())]
            if not matches:
                problem = f"{entry}: {pattern} is no file of the simulator; define it in file_sets"
                raise self.campaign.error(problem)
            found += matches
        return dict.fromkeys(found, is_standard)

    def _own_definitions(self) -> dict[Location, FileDefinition]:
        own: dict[Location, FileDefinition] = {}
        for path in (self.campaign.folder / name for name in self.needs.file_sets):
            for each in _read_file_set(path):
                if problem := _problem_with(each, own):
                    raise BadFile(f"The file set {path} cannot be used: {each.location} {problem}.")
                own[each.location] = each
        return dict(sorted(own.items(), key=lambda item: len(item[0].fids)))


def _problem_with(file: FileDefinition, earlier: dict[Location, FileDefinition]) -> str:
    root, security = file.location.root, file.control.security
    if root not in RULE_FILES:
        return f"is not under {' or '.join(RULE_FILES)}"
    if file.location in earlier:
        return "is defined twice"
    if file.location in _definitions():  # so that --overwrite cannot spoil a file such as EF_IMSI
        return "is a standard file or a shipped test file; choose another identifier"
    if file.link:
        return "is a link, which no command can create"
    if security.tag != EXPANDED_RULE and security.value[-1] > len(_rule_records(root)):
        return f"has an access rule that EF_ARR lacks; it has {len(_rule_records(root))} records"
    return ""


def _directories(location: Location) -> Iterator[Location]:
    return (Location(location.root, location.fids[:n]) for n in range(1, len(location.fids)))


def _demands_of(campaign: Campaign) -> list[Demand]:
    manifest = campaign.manifest
    title = manifest.short_name or manifest.name
    return [Demand(campaign.folder.name, title, manifest.needs, campaign)] + [
        Demand(name, part.name, part, campaign, is_optional=True)
        for name, part in manifest.parts.items()
    ]


def demands(asked: Sequence[str] = ()) -> list[Demand]:
    """Take the names of shipped campaigns and parts, and folders. None stands for all shipped."""
    shipped = {d.name.lower(): d for each in shipped_campaigns() for d in _demands_of(each)}
    chosen = [] if asked else [replace(each, is_optional=True) for each in shipped.values()]
    for text in dict.fromkeys(asked):
        path = typed_path(text)
        folder = path.parent if path.name == FILE_NAME else path
        if (folder / FILE_NAME).exists():
            chosen += _demands_of(open_campaign(folder))
        elif text.lower() in shipped:
            chosen.append(replace(shipped[text.lower()], is_optional=False))
        elif path.exists():
            raise CardUnavailable(f"{path} is not a folder with a {FILE_NAME}.")
        else:
            raise CardUnavailable(f"There is no campaign '{text}'; known: {', '.join(shipped)}.")
    for each in chosen:
        _ = each.files  # a fault in them is named before the card is touched
    return chosen


def _read_file_set(path: Path) -> list[FileDefinition]:
    groups = read_toml(path, "file set")
    try:
        if groups.pop("format", None) != 1:
            raise CodecError("format: expected 1, the version of the file's format")
        return parse_file_set(groups)
    except CodecError as error:
        raise BadFile(f"The file set {path} cannot be used: {error}.") from None


@cache
def _definitions() -> dict[Location, FileDefinition]:
    """A directory comes before its files."""
    definitions: dict[Location, FileDefinition] = {}
    for name in read_toml(_CARDS / "default" / "card.toml", "card")["file_sets"]:
        files = _read_file_set(_CARDS / "default" / "files" / f"{name}.toml")
        definitions |= {each.location: each for each in files}
    return definitions


def needed_files(chosen: Iterable[Demand], profile: Profile) -> list[NeededFile]:
    """Return each file once, and a directory before its files."""
    files: dict[tuple[Location, str], NeededFile] = {}
    for demand in chosen:
        for location, file in demand.files.items():
            if demand.needs.identifiers_from_profile:
                place = _in_profile(location, demand, profile)
                file = replace(file, definition=replace(file.definition, location=place))
            key = file.location, file.definition.name
            if key not in files or files[key].is_standard:
                files[key] = file
    return list(files.values())


def _in_profile(location: Location, demand: Demand, profile: Profile) -> Location:
    fids = []
    for step in (*_directories(location), location):
        name = demand.files[step].definition.name
        fids.append(int.from_bytes(profile.files.get(name, step.fids[-1].to_bytes(2))))
    return Location(location.root, tuple(fids))


def _unlinked(definition: FileDefinition) -> FileDefinition:
    """TS 102 222 has no way to make a link, so it becomes a copy."""
    if definition.link is None:
        return definition
    target = _definitions()[definition.link]
    control = replace(definition.control, structure=target.control.structure)
    return replace(definition, control=control, content=target.content, link=None)


def _rule(definition: FileDefinition) -> Rule:
    security, root = definition.control.security, definition.location.root
    if security.tag == EXPANDED_RULE:
        return decode_expanded(security.value)
    return decode_expanded(_rule_records(root)[security.value[-1] - 1])


def _rule_records(root: str) -> tuple[bytes, ...]:
    return _definitions()[Location(root, (RULE_FILES[root],))].content
