"""Keywords that deliver short messages to the card."""

from uicctest.keywords.topic import Topic


class SmsKeywords(Topic):
    pass
