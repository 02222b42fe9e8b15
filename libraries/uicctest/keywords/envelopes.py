"""Keywords for the envelopes of the toolkit."""

from uicctest.keywords.topic import Topic


class EnvelopeKeywords(Topic):
    pass
