"""A sheet of the probe applet's calls and their results."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from uicctest.bench.bench import Bench
from uicctest.keywords.proactive import Answering
from uicctest.library import uicctest
from uicctest.probe.outcomes import NO_EXCEPTION, Accepted
from uicctest.sheets.cases import TEST
from uicctest.sheets.step import at_row, expectation, required
from uicctest.tables.table import Cell, Column, Row
from uicctest.tables.values import blaming, decimal_text, doubt_hex, read_bytes, typed_text
from uicctest.terminal.session import Application

API, MESSAGE = "API", "Message"
CALL, RESULT, BUFFER = "Call", "Expected Result", "Expected Buffer"
COLUMNS = (
    Column(API, is_required=False, may_span_rows=True),
    Column(MESSAGE, is_required=False, may_span_rows=True, doubt=doubt_hex),
    Column(CALL, synonyms=("API Call", "Method")),
    Column(RESULT, synonyms=("Result", "Return Value", "Expected Return Value")),
    Column(BUFFER, is_required=False, unclear=("Buffer", "Data", "Output"), doubt=doubt_hex),
)

_APPLICATIONS = {"uicc": Application.USIM, "sim": Application.SIM}
_CALL = re.compile(r"(\w+\.\w+)\s*(?:\((.*)\))?\s*;?", re.DOTALL)
_COMMA_OR_GROUP = re.compile(r'"[^"]*"|\{[^{}]*\}|,')
_NAMED = re.compile(r"(\w+)\s*=\s*(.+)", re.DOTALL)


@dataclass(frozen=True, slots=True, repr=False)
class Step:
    cell: Cell
    family: str
    message: bytes | None
    method: str
    arguments: tuple[str, ...]
    named: dict[str, str]
    result: str
    buffer: str | None


def read_step(row: Row) -> Step:
    cell = required(row, CALL)
    if not (call := _CALL.fullmatch(typed_text(cell))):
        raise cell.error(f"'{CALL}' is written Class.method(argument, name=argument).")
    family = row[API].text.lower()
    if family not in ("", *_APPLICATIONS):
        raise row[API].error(f"'{API}' is {' or '.join(_APPLICATIONS)}.")
    message = read_bytes(row[MESSAGE], MESSAGE) if row[MESSAGE].text else None
    arguments, named = _arguments(cell, call[2] or "")
    result = decimal_text(required(row, RESULT, f"'{NO_EXCEPTION}' accepts any result."), RESULT)
    buffer = expectation(row[BUFFER], BUFFER)
    return Step(cell, family, message, call[1], arguments, named, result, buffer)


def _arguments(cell: Cell, text: str) -> tuple[tuple[str, ...], dict[str, str]]:
    commas = [found.start() for found in _COMMA_OR_GROUP.finditer(text) if found[0] == ","]
    bounds = zip([-1, *commas], [*commas, len(text)], strict=True) if text.strip() else ()
    placed: list[str] = []
    named: dict[str, str] = {}
    for argument in (text[start + 1 : end].strip() for start, end in bounds):
        pair = _NAMED.fullmatch(argument)
        if not argument or (pair[1] in named if pair else named):
            raise cell.error(
                f"'{CALL}' has an argument that is empty, named twice, "
                "or unnamed after a named one."
            )
        if pair:
            named[pair[1]] = pair[2]
        else:
            placed.append(argument)
    return tuple(placed), named


def run(library: uicctest, bench: Bench, steps: Sequence[Step]) -> None:
    """One short message triggers the probe, which makes all of the test's calls."""
    first = steps[0]
    family, message = first.family or "uicc", first.message or b""
    for step in steps:
        if step.family not in ("", family) or step.message not in (None, message):
            raise step.cell.error(
                f"a test has one '{API}' and one '{MESSAGE}', in its first row. "
                f"Name another test under '{TEST.name}'."
            )
    library.start_card_session(application=_APPLICATIONS[family])
    library.set_proactive_answering(Answering.AUTOMATIC)
    probe = bench.probe
    probe.default_applet()
    for step in steps:
        with blaming(step.cell, CALL):
            probe.queue(step.method, step.arguments, dict(step.named))
    with at_row(first.cell):
        library.send_envelope_sms_pp(message)
        library.answer_all_proactive_commands()
    for step in steps:
        with at_row(step.cell):
            probe.checks.expect(Accepted(step.result), in_turn=True)
            if step.buffer is not None:
                library.expect_buffer(step.buffer)
