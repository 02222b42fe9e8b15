"""Which campaigns a run is judged on, and which of their cases each result stands for."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise
from pathlib import Path, PureWindowsPath

from uicctest.campaigns.campaign import NO_CAMPAIGN, shipped_campaigns
from uicctest.campaigns.catalogue import (
    CaseName,
    CaseTest,
    Specification,
    case_name,
    numbered,
    specification_folders,
)
from uicctest.campaigns.contents import contents_of
from uicctest.campaigns.shipped_cases import specification_of
from uicctest.locations import SUITES
from uicctest.report.output import Output
from uicctest.report.result import Result


class Scope:
    """The campaigns that the run was asked for, whatever a filter has left of them."""

    def __init__(self, output: Output) -> None:
        own = _own_campaigns(output)
        tags = {use.tag for use in output.campaigns}
        tags |= {result.case_of for result in output.results} - {"", NO_CAMPAIGN}
        if not output.campaigns and _is_of_shipped_suites(output):
            tags |= {each.tag for each in shipped_campaigns() if each.manifest.in_first_release}
            tags |= {tag for result in output.results for tag in _tags_by_path(result)}
        self.specifications = [contents_of(c) for c in shipped_campaigns() if c.tag in tags] + own
        self.unknown = sorted(tags - {each.tag for each in self.specifications})
        """The tags of campaigns that neither this version nor the output describes."""
        self._own_folders = {use.tag: use.folder for use in output.campaigns if use.contents}
        self._tests = {
            (each.tag, test.name.number): test
            for each in self.specifications
            for test in each.tests
        }

    def case_of(self, result: Result) -> CaseName | None:
        """Return None for a test that is not a campaign's own, whatever its name and tags."""
        source = PureWindowsPath(result.parent.source)  # it takes both kinds of slash
        if result.case_of and result.case_of not in self._own_folders:
            return numbered(result.name, result.case_of)
        # Early versions, dry runs and stopped runs record nothing, so the suite's path has to tell.
        own = [tag for tag, folder in self._own_folders.items() if source.is_relative_to(folder)]
        for tag in [result.case_of] if result.case_of else own or _tags_by_path(result):
            if (name := numbered(result.name, tag)) and (test := self._test(name)):
                is_renamed_file = name.title == test.name.title and tag not in self._own_folders
                if source.name == test.file or is_renamed_file:
                    return name
        return None

    def _test(self, name: CaseName) -> CaseTest | None:
        return self._tests.get((name.specification, name.number))


def _own_campaigns(output: Output) -> list[Specification]:
    found: dict[str, Specification] = {}
    for each in (use.contents for use in output.campaigns if use.contents):
        first = found.setdefault(each.tag, each)
        if _outline(first) != _outline(each):
            fault = f"two campaigns, or two versions of it, have the tag {each.tag}"
            found[each.tag] = replace(first, faults=tuple(dict.fromkeys((*first.faults, fault))))
    shipped = {each.tag for each in shipped_campaigns()}
    return [each for tag, each in found.items() if tag not in shipped]


def _outline(campaign: Specification) -> object:
    numbers = [test.name.number for test in campaign.tests]
    return campaign.name, [area.cases for area in campaign.areas], numbers


def _is_of_shipped_suites(output: Output) -> bool:
    """For an output that names no campaign: it is of the user's own suites, or an early one."""
    top = PureWindowsPath(output.suites[0].source if output.suites else "")
    for result in output.results:
        if result.case_of in specification_folders().values():
            return True
        if not result.case_of and case_name(result.name, result.tags):
            return True
        # A filter may have left only the examples or the sheets of all the shipped suites.
        source = PureWindowsPath(result.parent.source)
        is_below = top.name == SUITES.name and source.is_relative_to(top)
        if is_below and SUITES.joinpath(*source.relative_to(top).parts).is_file():
            return True
    return False


def _tags_by_path(result: Result) -> list[str]:
    if not numbered(result.name, "") or result.case_of:
        return []
    if not result.parent.source:
        return [name.specification] if (name := case_name(result.name, result.tags)) else []
    parts, folders = PureWindowsPath(result.parent.source).parts, specification_folders()
    places = pairwise(parts)
    tags = [folders[folder] for above, folder in places if above == "suites" and folder in folders]
    return tags or [tag for tag in [specification_of(Path(result.parent.source))] if tag]
