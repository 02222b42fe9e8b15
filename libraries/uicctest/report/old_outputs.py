"""Infers an outcome from a test's message, where the run has stored none.

Version 0.1 stored none. Only this module reads the words of a message.
"""

from __future__ import annotations

import re

from uicctest.errors import Kind
from uicctest.report.outcome import Outcome

_NOT_APPLICABLE = "Not applicable: "
_OTHER_BEARER = "Needs another bearer: "
_STOPPED = (
    "Execution terminated by signal",
    "Execution forcefully stopped",
    # A merge keeps only Robot's message of such a test, and not its tag `robot:exit`.
    "Test execution stopped due to a fatal error.",
    "Failure occurred and exit-on-failure mode is in use.",
    "Error occurred and exit-on-error mode is in use.",
)
_LINES = re.compile(r"^Expected: +(.*)\nActual: +(.*)$", re.MULTILINE)
_SENTENCE = re.compile(r"\b[Ee]xpected (?!it\b)(.+?)(?:[,;] got |, but )(.+?)\.?$", re.MULTILINE)
_SILENCE = re.compile(r"\bExpected (.+?)\. The card has announced (no proactive command)")
_REFUSAL = re.compile(
    r"\b(?:was refused with|refused the packet:|no step expected it:) (.+?)(?:\. |\.?$)",
    re.MULTILINE,
)


def infer_outcome(status: str, message: str) -> Outcome:
    if status == "PASS":
        return Outcome()
    if status == "SKIP":
        return outcome_of_skip(message)
    if status != "FAIL" or message.removeprefix("Setup failed:\n") in _STOPPED:
        return Outcome(kind=Kind.NOT_RUN)
    expected, actual = _expected_and_actual(message)
    return Outcome(kind=Kind.CARD, expected=expected, actual=actual)


def outcome_of_skip(message: str) -> Outcome:
    """Suites written for version 0.1 give BuiltIn's `Skip` a message with one of two beginnings."""
    text = message.removeprefix("Skipped in parent suite setup:\n")
    has_failed_too = re.search(r"^Also (failures? occurred|teardown failed):", text, re.MULTILINE)
    if text.startswith(_NOT_APPLICABLE) and not has_failed_too:
        return Outcome(kind=Kind.NOT_APPLICABLE, reason=text.removeprefix(_NOT_APPLICABLE))
    return Outcome(kind=Kind.OTHER_BEARER if text.startswith(_OTHER_BEARER) else Kind.NOT_RUN)


def _expected_and_actual(failure: str) -> tuple[str, str]:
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
