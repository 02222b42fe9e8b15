"""Keywords that load, install and manage applets."""

from uicctest.keywords.topic import Topic


class ManagementKeywords(Topic):
    pass
