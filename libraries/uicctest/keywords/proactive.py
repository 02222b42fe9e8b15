"""Keywords for proactive sessions."""

from uicctest.keywords.topic import Topic


class ProactiveKeywords(Topic):
    pass
