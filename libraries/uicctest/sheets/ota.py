"""A sheet of secured packets and their proofs of receipt."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from uicctest.bench.bench import Bench
from uicctest.codec import hexstring
from uicctest.codec.apdu import Command
from uicctest.codec.errors import CodecError
from uicctest.codec.ota.script import is_expanded, read_compact, read_expanded
from uicctest.errors import NeedsOtherBearer, as_one_error
from uicctest.keywords.arguments import is_in_words
from uicctest.keywords.packets import read_statuses, split_silence
from uicctest.keywords.proactive import Answering
from uicctest.library import uicctest
from uicctest.sheets.step import (
    at_row,
    check_wording,
    expectation,
    required,
)
from uicctest.tables.table import Cell, Column, Row
from uicctest.tables.values import blaming, doubt_hex, hex_text, read_bytes, typed_text
from uicctest.terminal.link import SECRET_INSTRUCTIONS
from uicctest.terminal.ota.bearer import BearerName
from uicctest.terminal.ota.script import Script
from uicctest.terminal.ota.sender import Security, parse_spoil

TAR, SPI, KEY_SET, COUNTER, SPOIL = "TAR", "SPI", "Key Set", "Counter", "Spoil"
FORMAT, SCRIPT, POR, RESPONSE = "Script Format", "Script", "Expected PoR", "Expected Response"


def _doubt_counter(cell: Cell) -> str | None:
    if cell.text == "0":
        return (
            "is 0, and is read as +0 that lost its sign in a spreadsheet. "
            "Write 'last' for that, or 00 00 00 00 00 for the value zero."
        )
    return doubt_hex(cell) if len(cell.text) == 2 * _COUNTER_SIZE else None


COLUMNS = (
    Column(TAR, ("Target",), doubt=doubt_hex),
    Column(SPI, ("Security",), is_required=False, doubt=doubt_hex),
    *(Column(name, is_required=False) for name in (KEY_SET, "KIc", "KID")),
    Column(COUNTER, is_required=False, unclear=("CNTR",), doubt=_doubt_counter),
    Column(SPOIL, is_required=False),
    Column(FORMAT, ("Format",), is_required=False),
    Column(SCRIPT, synonyms=("Commands", "Remote Script")),
    Column(POR, synonyms=("PoR", "PoR Status", "Expected PoR Status")),
    Column(
        RESPONSE,
        is_required=False,
        synonyms=("Response", "Response Data", "Expected Response Data", "PoR Data"),
        unclear=("Data", "Answer", "Output", "R-APDU", "SW", "Status Word"),
        doubt=doubt_hex,
    ),
)
FORMATS = ("compact", "expanded", "indefinite", "data")

_HEX = re.compile(r"(?:0x|[0-9a-f\s:])+", re.IGNORECASE)
_SHORTEST_KEY = 16  # hex digits
_STEPS = re.compile(r'(?:"[^"]*"|[^;\n])+')
_HEADER_SIZE = 5
_COUNTER_SIZE = 5
_COUNTER_STEP = re.compile(r"(?:last)?([-+]\d+)|last|0", re.IGNORECASE)


@dataclass(frozen=True, slots=True, repr=False)
class Step:
    cell: Cell
    to: str | bytes
    security: Security
    format: str
    script: tuple[str | Command | bytes, ...]
    por: str
    response: str | None


def read_step(row: Row) -> Step:
    form = row[FORMAT].text.lower() or FORMATS[0]
    if form not in FORMATS:
        raise row[FORMAT].error(f"'{FORMAT}' is one of {', '.join(FORMATS)}.")
    to, cell = _target(required(row, TAR)), required(row, SCRIPT)
    with blaming(cell, SCRIPT):
        script = (read_bytes(cell, SCRIPT),) if form == "data" else tuple(_commands(cell))
    if not script:
        raise cell.error(f"'{SCRIPT}' has no command.")
    por = hex_text(required(row, POR, "Write OK, another status, or none."), POR, 1)
    response = expectation(row[RESPONSE], RESPONSE)
    statuses, may_be_silent = split_silence(por)
    if statuses:
        with blaming(row[POR], POR):
            expected = read_statuses(statuses)
            if may_be_silent:
                expected.selective()
    if response is not None and (may_be_silent or not _allows_ok(por)):
        raise row[RESPONSE].error(f"only a PoR that says OK has a response. Empty '{RESPONSE}'.")
    return Step(cell, to, _security(row), form, script, por, response)


def _target(cell: Cell) -> str | bytes:
    text = hex_text(cell, TAR, 3)
    return read_bytes(cell, TAR, 3) if _HEX.fullmatch(text) else text


def _security(row: Row) -> Security:
    def given(column: str, size: int) -> bytes | None:
        return read_bytes(row[column], column, size) if row[column].text else None

    key_set = row[KEY_SET].text
    if _HEX.fullmatch(key_set) and len(key_set) >= _SHORTEST_KEY:
        raise row[KEY_SET].error(f"'{KEY_SET}' names a key set of the profile. Keys go there.")
    with blaming(row[SPOIL], SPOIL):
        parse_spoil(row[SPOIL].text)
    return Security(
        spi=given(SPI, 2),
        key_set=key_set or None,
        kic=given("KIc", 1),
        kid=given("KID", 1),
        counter=_counter(row[COUNTER]),
        spoil=row[SPOIL].text or None,
    )


def _counter(cell: Cell) -> str | None:
    """A spreadsheet drops the plus of `+2`, but leaves `last+2` alone."""
    if not cell.text:
        return None
    if step := _COUNTER_STEP.fullmatch("".join(cell.text.split())):
        return step[1] or "+0"
    if re.fullmatch(r"\d{1,9}", cell.text):
        raise cell.error(
            f"'{COUNTER}' is five bytes of hex, or a step such as last+2. A spreadsheet makes 2 "
            "both of +2 and of 0000000002. Write last+2, or put spaces between the bytes."
        )
    return read_bytes(cell, COUNTER, _COUNTER_SIZE).hex()


def _commands(cell: Cell) -> Iterator[str | Command]:
    """Steps stand on lines of their own, or between semicolons. Hex may hold several commands."""
    for step in filter(None, map(str.strip, _STEPS.findall(typed_text(cell)))):
        if is_in_words(step):
            check_wording(step)
            yield step
            continue
        data = hexstring.parse(hex_text(replace(cell, text=step), SCRIPT))
        try:
            yield Command.parse(data)
        except CodecError:
            try:
                yield from read_compact(data)
            except CodecError as error:
                raise CodecError(f"{error}. Put RAW before it to send it as it is") from None


def run(library: uicctest, bench: Bench, steps: Sequence[Step]) -> None:
    if _is_over_https(bench) and any(map(_needs_secured_packet, steps)):
        raise NeedsOtherBearer("it tests a secured packet, and HTTPS has none.")
    library.start_card_session()
    library.set_proactive_answering(Answering.AUTOMATIC)
    for step in steps:
        with at_row(step.cell):
            bench.journal.note(f"Row {step.cell.row}")
            bench.journal.conceal(*_secrets_in_plain_bytes(step))
            _send(library, bench, step)
            library.expect_por(step.por)
            if step.response is not None:
                library.expect_response(step.response)
            if problems := bench.ota_server.take_loose_ends():
                raise as_one_error(problems, "\n".join(map(str, problems)))


def _is_over_https(bench: Bench) -> bool:
    return bench.ota_server.bearer.name is BearerName.HTTPS


def _needs_secured_packet(step: Step) -> bool:
    return step.format != "data" and (step.security != Security() or not _allows_ok(step.por))


def _allows_ok(por: str) -> bool:
    statuses = split_silence(por)[0]
    return bool(statuses) and read_statuses(statuses).matches(b"\x00")


def _secrets_in_plain_bytes(step: Step) -> Iterator[bytes]:
    """A script knows the PINs and keys of its commands, but not those in `RAW` bytes or data."""
    for item in step.script:
        if isinstance(item, str) and item.split()[0].upper() == "RAW":
            item = hexstring.parse(item[3:])
        if isinstance(item, bytes) and len(item) > _HEADER_SIZE:
            objects = map(bytes, read_expanded(item).objects) if is_expanded(item) else [item]
            scripts = Script.compact([item]), Script.expanded(objects)
            if item[1] in SECRET_INSTRUCTIONS or any(script.is_secret for script in scripts):
                yield item


def _send(library: uicctest, bench: Bench, step: Step) -> None:
    options: dict[str, Any] = {
        name: getattr(step.security, name) for name in Security.__annotations__
    }
    is_in_packet = step.format == "data" or not _is_over_https(bench)
    for target in bench.profile.targets.values() if is_in_packet else ():
        if step.to in (target.tar, target.expanded_tar):
            options["spi"] = options["spi"] or target.spi
            options["key_set"] = options["key_set"] or target.key_set
    if step.format == "data":
        library.send_envelope_sms_pp(*step.script, to=step.to, **options)
    elif step.format == "compact":
        library.send_compact_script(step.to, *step.script, **options)
    else:
        is_indefinite = step.format == "indefinite"
        library.send_expanded_script(step.to, *step.script, indefinite=is_indefinite, **options)
