"""Keywords for remote scripts and their responses."""

from uicctest.keywords.topic import Topic


class ScriptKeywords(Topic):
    pass
