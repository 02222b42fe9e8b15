"""The first page of a defect package."""

from __future__ import annotations

from collections.abc import Iterator
from textwrap import fill, indent

from uicctest.defects.exchange import FAULT
from uicctest.defects.fault import Fault
from uicctest.defects.script import is_handshake
from uicctest.listeners.recorder import Recording
from uicctest.report.findings import Findings
from uicctest.report.local_paths import path_remover
from uicctest.report.notices import simulator_notice
from uicctest.report.result import Result
from uicctest.script_files.placeholders import SECURE
from uicctest.terminal.journal import HIDDEN

_OF_THE_CARD = ("ICCID", "ATR", "Protocol", "Release", "Bearer", "Tool")


def _requirement(findings: Findings, result: Result) -> Iterator[str]:
    """Say it by our own titles: a specification's sentences are not ours to copy."""
    for assessment in findings.assessments:
        for check in assessment.checks:
            if result not in check.results:
                continue
            specification, name = assessment.specification, check.name
            area = next(each for each in specification.areas if name.case in each.cases)
            yield (
                f'In the area "{area.title}" ({specification.name}, {area.clause}), the card must '
                f'give the results that case {name.number} expects for "{name.title}".'
            )
            if names := [each.name for each in assessment.requirements if check in each.checks]:
                yield f"The case covers the requirements {', '.join(dict.fromkeys(names))}."
            yield specification.origin
            return
    yield f'The card must give the results that the test "{result.name}" expects.'


def _how_to_play(fault: Fault, script: str, result: Result, is_direct: bool) -> Iterator[str]:
    if fault.is_expectation:
        yield (
            f"The .scr file fails at its last command, marked {FAULT}, while the card has the "
            "fault. It passes when the card is mended."
        )
    else:
        yield (
            "The expected value is not a plain part of one answer, so the .scr file checks what "
            f"the card answered. It passes while the card has the fault. Its last command, marked "
            f"{FAULT}, gets the wrong answer."
        )
        if fault.data is None:
            yield "Only that answer's status word is checked. Compare any data with exchange.txt."
    yield (
        "The card must have the test files of the specification. Play the .clr file afterwards, "
        "if there is one: it undoes what the test did, and gives each changed file the content "
        "that it had on the card above."
    )
    yield (
        "The scripts hold no key or PIN. Put the card's own 8 bytes in place of each name such "
        "as <adm1> or <pin1>."
    )
    if count := script.count(f"REM {SECURE} "):
        yield (
            f"Fresh counters: the card has already seen the counters of {count} secured packets. "
            f"Before each, a line REM {SECURE} gives its key set, SPI, TAR and data in clear. "
            "Secure that data again with the next counter. A line REM PART says which bytes of "
            "the packet (from, size) go where in the next command (at), counted from 0."
        )
    if HIDDEN in script:
        yield (
            f"{HIDDEN} stands for data that holds a key or a PIN. The scripts cannot be played "
            "until you have built those commands; exchange.txt describes them."
        )
    if is_direct:
        yield (
            "A session of SCP02 or SCP03 cannot be played again: the card would count a failed "
            "authentication. Open one yourself, and send it the commands of exchange.txt."
        )
    if result.facts.bearer in ("https", "cat_tp"):
        yield "A TLS or CAT_TP session cannot be played again. Use the commands in exchange.txt."
    yield "With uicctest, `uicctest run` on this folder fills in the codes and the counters."


def cover(
    findings: Findings, result: Result, recording: Recording, fault: Fault, script: str
) -> str:
    outcome, facts = result.outcome, result.facts.as_metadata()
    values = {"Subject": outcome.subject, "Expected": outcome.expected, "Actual": outcome.actual}
    documents = (recording.documentation, recording.suite_documentation)
    playing = _how_to_play(fault, script, result, any(map(is_handshake, recording.events)))
    sections = {
        "The card": [
            "\n".join(
                f"{label + ':':10}{facts[label]}" for label in _OF_THE_CARD if label in facts
            ),
            simulator_notice(findings),
        ],
        "The requirement": [
            fill(text, 96) for text in (*_requirement(findings, result), *documents)
        ],
        "The fault": [
            "\n".join(f"{label + ':':10}{value}" for label, value in values.items() if value),
            path_remover(findings.output)(outcome.without_values(result.message)),
        ],
        "The files": [
            "exchange.txt   each command and answer, decoded, from the first reset\n"
            "trace.pcap     the same for Wireshark, with * for each secret byte\n"
            "*.scr, *.clr   the same as scripts, in the format of 3GPP TS 51.013 annex B"
        ],
        "Playing the scripts": [fill(text, 96) for text in playing],
    }
    parts = [f"Defect report: {result.name}"]
    for heading, paragraphs in sections.items():
        parts += [heading, *(indent(text, "    ") for text in paragraphs if text)]
    return recording.journal.redact("\n\n".join(parts)) + "\n"
