"""Keywords for files and PINs at the terminal's interface."""

from uicctest.keywords.topic import Topic


class FileKeywords(Topic):
    pass
