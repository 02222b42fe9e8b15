"""Reads a test's message, as Robot Framework and rebot's merging write it."""

from __future__ import annotations

import html
import re

NOT_APPLICABLE = "Not applicable: "
OTHER_BEARER = "Needs another bearer: "
"""The case may well apply to the card, so it counts as not run."""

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
_LINES = re.compile(r"^Expected: +(.*)\nActual: +(.*)$", re.MULTILINE)
_SENTENCE = re.compile(r"\b[Ee]xpected (?!it\b)(.+?)(?:[,;] got |, but )(.+?)\.?$", re.MULTILINE)
_SILENCE = re.compile(r"\bExpected (.+?)\. The card has announced (no proactive command)")
_REFUSAL = re.compile(
    r"\b(?:was refused with|refused the packet:|no step expected it:) (.+?)(?:\. |\.?$)",
    re.MULTILINE,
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


def exclusion_in(skip_message: str) -> str | None:
    """Return why a skipped test does not apply, or None if it was skipped for another reason."""
    text = skip_message.removeprefix("Skipped in parent suite setup:\n")
    has_failed_too = re.search(r"^Also (failures? occurred|teardown failed):", text, re.MULTILINE)
    if has_failed_too or not text.startswith(NOT_APPLICABLE):
        return None
    return text.removeprefix(NOT_APPLICABLE)


def without_values(failure: str) -> str:
    """Drop the two lines that `expected_and_actual` returns, to be shown beside them."""
    lines = _LINES.search(failure)
    if not lines or lines.groups() != expected_and_actual(failure):
        return failure
    return failure[: lines.start()].rstrip("\n") + failure[lines.end() :]


def expected_and_actual(failure: str) -> tuple[str, str]:
    """Return the two values of the first comparison in a failure, where it makes one."""
    for part in re.split(r"\n\n(?=Also |\d+\) )", failure):
        if match := _LINES.search(part) or _SILENCE.search(part) or _SENTENCE.search(part):
            return match[1], match[2]
        if match := _REFUSAL.search(part):
            return "success", match[1]
        if "No PoR came" in part:
            return "a PoR", "none"
        if not part.endswith("Several failures occurred:"):
            break
    return "", ""
