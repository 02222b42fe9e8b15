"""Keywords that open a card session and logical channels."""

from uicctest.keywords.topic import Topic


class SessionKeywords(Topic):
    pass
