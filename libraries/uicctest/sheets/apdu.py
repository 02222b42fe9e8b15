"""A sheet of commands and their answers."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from uicctest.bench.bench import Bench
from uicctest.codec import hexstring
from uicctest.codec.apdu import Command
from uicctest.codec.errors import CodecError
from uicctest.config.standard_files import ADF_USIM
from uicctest.keywords.arguments import CommandCell, Expected, is_in_words
from uicctest.keywords.steps import read_command
from uicctest.library import uicctest
from uicctest.sheets.step import at_row, check_wording, expectation, required
from uicctest.tables.table import Cell, Column, Row
from uicctest.tables.values import blaming, doubt_hex, hex_text, typed_text
from uicctest.terminal.script_secrets import secrets_in

APDU, DATA, STATUS = "APDU", "Expected Data", "Expected Status"


def _doubt_command(cell: Cell) -> str | None:
    """A spreadsheet saves 0084000008 as 84000008, which is another command."""
    if cell.text.isdecimal() and cell.text[0] != "0":
        with suppress(CodecError):
            Command.parse(hexstring.parse(f"00{cell.text}"))
            return "may have lost a leading 00 in a spreadsheet. Put spaces between the bytes."
    return None


COLUMNS = (
    Column(
        APDU,
        ("C-APDU",),
        synonyms=("Command", "Command APDU", "APDU Command"),
        doubt=_doubt_command,
    ),
    Column(
        DATA,
        is_required=False,
        synonyms=("Response", "Response Data", "Expected Response", "Expected Response Data"),
        unclear=("Data", "Answer", "Output", "R-APDU", "Response APDU"),
        doubt=doubt_hex,
    ),
    Column(
        STATUS,
        ("Expected SW",),
        synonyms=(
            "SW",
            "SW1 SW2",
            "Status",
            "Status Word",
            "Expected Status Word",
            "Expected SW1 SW2",
        ),
        doubt=doubt_hex,
    ),
)


@dataclass(frozen=True, slots=True, repr=False)
class Step:
    cell: Cell
    command: bytes | str
    """Text is a step in words, which needs the profile."""
    is_raw: bool
    data: str | None
    status: str


def read_step(row: Row) -> Step:
    cell = required(row, APDU)
    command: bytes | str = typed_text(cell)
    word = cell.text.split()[0]
    is_raw = word.upper() == "RAW"
    with blaming(cell, APDU):
        if is_raw:
            if not (command := hexstring.parse(typed_text(cell)[len(word) :])):
                raise CodecError("RAW needs the bytes to send")
        elif is_in_words(cell.text):
            check_wording(typed_text(cell))
        else:
            command = hexstring.parse(hex_text(cell, APDU))
            try:
                Command.parse(command)
            except CodecError as error:
                raise CodecError(f"{error}. Put RAW before it to send it as it is") from None
    status = expectation(required(row, STATUS, "XX XX accepts any."), STATUS, 2) or ""
    return Step(cell, command, is_raw, expectation(row[DATA], DATA), status)


def run(library: uicctest, bench: Bench, steps: Sequence[Step]) -> None:
    _ = bench.session  # it notices a proactive command that the rows leave open
    apdus = [_apdu_of(step, bench) for step in steps]
    # The link hides a PIN command's data by itself, but does not look into other commands.
    bench.journal.conceal(*secrets_in(a for a in apdus if len(a) > 5))
    library.reset_card()
    for step, apdu in zip(steps, apdus, strict=True):
        with at_row(step.cell):
            bench.journal.note(f"Row {step.cell.row}")
            if bench.link.aid is None and _names_usim(step, bench):
                library.select_application("ADF1")  # 7FFF needs it: TS 102 221 8.3
            library.send_apdu(CommandCell(apdu), raw=step.is_raw)
            if Expected.of(step.status).has_only_wildcards:
                bench.refusals.note_status_checked(bench.link.last)
            else:
                library.expect_status(step.status)
            if step.data is not None:
                library.expect_data(step.data)


def _names_usim(step: Step, bench: Bench) -> bool:
    words = step.command.upper().replace("/", " ").split() if isinstance(step.command, str) else []
    return words[:2] == ["SELECT", ADF_USIM] and ADF_USIM not in bench.profile.files


def _apdu_of(step: Step, bench: Bench) -> bytes:
    if isinstance(step.command, bytes):
        return step.command
    with at_row(step.cell):
        return read_command(step.command, bench.profile, is_sim=False)
