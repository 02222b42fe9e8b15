"""Keywords that build and decode secured packets without a card."""

from uicctest.keywords.topic import Topic


class PacketKeywords(Topic):
    pass
