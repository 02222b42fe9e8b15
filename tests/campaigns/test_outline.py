"""The quick reading of the shipped suites gives what Robot's parser gives."""

import pytest

from uicctest.campaigns.campaign import shipped_campaigns
from uicctest.campaigns.outline import outline, outline_by_robot


@pytest.mark.parametrize("campaign", shipped_campaigns(), ids=lambda campaign: campaign.tag)
def test_the_outline_is_robots(campaign):
    quick, robots = (
        sorted((name, sorted(tags), path, suite) for name, tags, path, suite in listed)
        for listed in (outline(campaign.folder), outline_by_robot(campaign))
    )
    assert quick == robots
