"""Takes apart the HTML in which `rebot --merge` lists a test's earlier results."""

from __future__ import annotations

import html
import re

_HTML = "*HTML*"
_ADDED = re.compile(r"\*HTML\* Test added from merged output\.(?:<hr>)?")
_IGNORED_RERUN = re.compile(
    r"\*HTML\* Test has been re-executed and results merged\. Latter result had .*?"
    r"(?:<hr>Original message:\n|\Z)",
    re.DOTALL,
)
_RERUN = '*HTML* <span class="merge">'
_NEW_MESSAGE = re.compile(r'<span class="new-message">New message:</span> (.*?)<br><hr>', re.DOTALL)
_OLD_STATUS = '<span class="old-status">Old status:</span> '
_ATTEMPT = re.compile(
    r'<span class="\w+">([\w ]+)</span><br>(?:<span class="old-message">Old message:</span>)?(.*)',
    re.DOTALL,
)


def unmerge(message: str) -> tuple[str, list[tuple[str, str]]]:
    """Return the plain message of the latest result, and each earlier status with its message."""
    if not message.startswith(_HTML):
        return message, []
    while wrapper := _ADDED.match(message) or _IGNORED_RERUN.match(message):
        message = f"{_HTML} {message[wrapper.end() :]}"
    earlier = []
    if message.startswith(_RERUN):
        message, *olds = message.split(_OLD_STATUS)
        attempts = filter(None, map(_ATTEMPT.match, reversed(olds)))
        earlier = [(attempt[1], unmerge(f"{_HTML}{attempt[2]}")[0]) for attempt in attempts]
        latest = _NEW_MESSAGE.search(message)
        message = latest[1] if latest else ""
    text = re.sub(r"<[^<>]*>", "", re.sub(r"<[bh]r>", "\n", message.removeprefix(_HTML)))
    return html.unescape(text).strip(), earlier
