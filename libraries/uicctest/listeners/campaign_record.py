"""Writes into the output which campaigns the run was asked for, so that it is judged on those."""

from __future__ import annotations

from collections.abc import Iterator

from robot import result, running

from uicctest.campaigns.campaign import Campaign
from uicctest.campaigns.membership import campaign_behind, campaigns_in
from uicctest.listeners.applicability import replace_fixtures
from uicctest.report.run_record import CampaignUse
from uicctest.toml_file import BadFile


def _asked_for(suite: running.TestSuite) -> Iterator[Campaign]:
    """A filter has removed tests from the suite by now, but not from its folder."""
    if suite.source:
        yield from campaigns_in(suite.source)
    else:
        yield from (campaign for each in suite.suites for campaign in _asked_for(each))


class CampaignRecord:
    """A listener. A manifest that cannot be used stops the run before the card is touched."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self) -> None:
        self._top: running.TestSuite | None = None
        self._recorded: set[Campaign] = set()
        self._fault = ""

    def start_suite(self, suite: running.TestSuite, outcome: result.TestSuite) -> None:
        top, top_outcome = suite, outcome
        while top.parent and top_outcome.parent:
            top, top_outcome = top.parent, top_outcome.parent
        found = [campaign_behind(test.name, test.tags, test.source) for test in suite.tests]
        try:
            if top is not self._top:
                self._top, self._recorded, self._fault = top, set(), ""
                found += _asked_for(top)
            for campaign in filter(None, found):
                if campaign not in self._recorded:
                    self._recorded.add(campaign)
                    # A killed run never ends its top suite, and rebot may filter out this one.
                    CampaignUse.of(campaign).add_to(outcome.metadata, top_outcome.metadata)
        except BadFile as error:  # a listener's error would not stop the run
            self._fault = str(error)
        if self._fault:
            suite.setup = suite.teardown = None

    def start_test(self, test: running.TestCase, _outcome: result.TestCase) -> None:
        if self._fault:
            replace_fixtures(test, "BuiltIn.Fatal Error", self._fault)
