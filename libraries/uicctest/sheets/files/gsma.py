"""Reads "Files Definition" of GSMA's TS.48 workbook, which is written for people.

A cell that is prose, or that contradicts another, is left out with a warning that names it.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import TypeVar

from uicctest.bench.file_checks import ExpectedDescription, parse_sfi
from uicctest.codec.access_rules import NEVER, Operation, Rule, decode_expanded
from uicctest.codec.access_text import ExpectedCondition, show_condition
from uicctest.codec.errors import CodecError
from uicctest.codec.file_control import MOST_RECORDS, Structure
from uicctest.codec.file_description import parse_structure
from uicctest.codec.hexstring import MAX_SIZE
from uicctest.keywords.arguments import Expected
from uicctest.sheets.cases import TEST, Case
from uicctest.sheets.files import columns
from uicctest.sheets.files.columns import CONTENT, FILE_ID, PATH, Content, ExpectedFile
from uicctest.tables.table import Cell, Row, Table

T = TypeVar("T")

_ROOTS = {"3F00": "MF", "USIM": "ADF_USIM", "ISIM": "ADF_ISIM", "CSIM": "ADF_CSIM"}
_PATH = re.compile(rf"({'|'.join(_ROOTS)})((?:/[0-9A-F]{{4}})*)")
_RECORDS = re.compile(r"Rec\s*([0-9]{1,3})(?:\s*(?:to|-)\s*([0-9]{1,3}))?", re.IGNORECASE)
_FILLED = re.compile(r"all (?:bytes|values?) set to (?:0x)?([0-9a-f]{2})", re.IGNORECASE)
_REMARK = re.compile(r"\([^()]*\)|for all records", re.IGNORECASE)
_SHARED, _BELOW, _NO_OBJECTS = "shared with ", "expand row", "no tlv"


def read_cases(table: Table) -> list[Case[ExpectedFile]]:
    return _Reader().read(table.rows)


def _path(text: str) -> str:
    found = _PATH.fullmatch(text.upper().replace(" ", "").strip("/"))
    return _ROOTS[found[1]] + found[2] if found else ""


def _own_path(row: Row) -> str:
    if row[FILE_ID].text.upper().startswith("ADF"):
        return _path(row[TEST.name].text)
    return _path(f"{row[PATH].text}/{row[FILE_ID].text}")


def _bytes(text: str, size: int) -> bytes | None:
    """Return None for prose. `size` is what a filling fills."""
    text, size = _REMARK.sub("", text).strip(), min(size, MAX_SIZE)
    if filled := _FILLED.fullmatch(text):
        return bytes.fromhex(filled[1]) * size
    start, dots, end = "".join(text.split()).partition("..")
    with suppress(ValueError):
        data, last = bytes.fromhex(start), bytes.fromhex(end)
        if not dots:
            return data
        if len(last) == 1 and data.endswith(last):
            return data.ljust(size, last)
    return None


class _Reader:
    def __init__(self) -> None:
        self._left_out: list[tuple[Cell, str]] = []
        self._files: dict[str, tuple[Row, ExpectedFile]] = {}
        self._records: dict[tuple[str, int], bytes] = {}

    def read(self, rows: list[Row]) -> list[Case[ExpectedFile]]:
        cases: list[Case[ExpectedFile]] = []
        warnings: list[str] = []
        for row in rows:
            heading, records = row[FILE_ID], _RECORDS.fullmatch(row[columns.RECORD_LENGTH].text)
            if heading.text.lower().startswith("addition"):
                self._leave_out(heading, "this row and those below it, which repeat the DFs")
                break
            if heading.text:
                file = self._file(row)
                name = f"{file.path} {row[TEST.name].text}"
                name += f" (row {heading.row})" * bool(file.obstacle)
                cases.append(Case(replace(heading, text=name), [], [file], warnings))
            elif records and cases:
                numbers = range(int(records[1]), int(records[2] or records[1]) + 1)
                self._add_records(cases[-1].steps[0], row[CONTENT], numbers)
            elif any(cell.text for name, cell in row.items() if name != columns.SIZE):
                self._leave_out(heading, "the row, which is neither a file nor a record")
        if not cases:
            raise rows[0][FILE_ID].error(f"'{FILE_ID}' is empty in every row.")
        for row, file in self._files.values():
            self._settle(row, file)
        self._left_out.sort(key=lambda each: each[0].row)
        warnings += (f"{cell.place}: cannot check {what}." for cell, what in self._left_out)
        return cases

    def _leave_out(self, cell: Cell, what: str) -> None:
        self._left_out.append((cell, what))

    def _value(self, row: Row, column: str, parse: Callable[[str], T]) -> T | None:
        cell = row[column]
        try:
            if cell.defect:
                raise CodecError("it has no value")
            return None if cell.text in ("", "N/A", column) else parse(cell.text)
        except CodecError as error:
            self._leave_out(cell, f"'{column}': {error}")
            return None

    def _file(self, row: Row) -> ExpectedFile:
        cell, path = row[FILE_ID], _own_path(row)
        if not path or path in self._files:
            cause = "it names no file"
            cause = f"row {self._files[path][1].cell.row} has the same path" if path else cause
            self._leave_out(cell, f"the row, because {cause}")
            return ExpectedFile(cell, path or cell.text, obstacle=cause)
        file = ExpectedFile(cell, path, self._description(row))
        self._files[path] = row, file
        self._add_content(file, row[CONTENT])
        return file

    def _description(self, row: Row) -> ExpectedDescription:
        structure = self._value(
            row, columns.STRUCTURE, lambda text: parse_structure(text.split()[0])
        )
        headings = dict(columns.ACCESS)
        if structure in (None, Structure.DF):  # a DF is neither read nor updated
            del headings["Read"], headings["Update"]
        else:
            is_cyclic = structure is Structure.CYCLIC
            headings[columns.RESIZE_OR_INCREASE] = (
                Operation.INCREASE if is_cyclic else Operation.RESIZE
            )
        conditions = {
            operation: condition
            for name, operation in headings.items()
            if (condition := self._value(row, name, ExpectedCondition.parse))
        }
        # A shared file has 0 for its sizes, and a BER-TLV file what is reserved for it.
        size, length, count = (
            (structure is not Structure.BER_TLV and self._value(row, name, columns.parse_count))
            or None
            for name in (columns.SIZE, columns.RECORD_LENGTH, columns.RECORDS)
        )
        if size and length and count and size != length * count:
            self._leave_out(row[columns.SIZE], f"the size, which is not {count} times {length}")
            size = None
        sfi = self._value(row, columns.SFI, parse_sfi)
        return ExpectedDescription(structure, size, length, count, sfi, conditions)

    def _add_content(self, file: ExpectedFile, cell: Cell) -> None:
        words, expected = cell.text.lower(), file.description
        if not words or words.startswith(_BELOW):
            return
        if words.startswith(_SHARED):
            file.shares_with = _path(words.removeprefix(_SHARED)) or words
        elif words == _NO_OBJECTS:
            file.contents.append(Content(cell, None, Expected.of(b"")))
        elif expected.structure and expected.structure.has_records:
            self._add_records(file, cell, range(1, min(expected.records or 1, MOST_RECORDS) + 1))
        elif (size := expected.size or 0) and (data := self._hex(cell, size)):
            if len(data) > size:
                self._leave_out(cell, f"the content, which has {len(data)} bytes, not {size}")
                return
            if len(data) < size:
                self._leave_out(cell, f"the content after byte {len(data)} of {size}")
            pattern = Expected.of(data.hex() + " ..." * (len(data) < size))
            file.contents.append(Content(cell, None, pattern))
        elif not size:
            self._leave_out(cell, "the content, because the row has no size")

    def _add_records(self, file: ExpectedFile, cell: Cell, numbers: range) -> None:
        length, count = file.description.record_length, file.description.records
        if not (length and count and numbers and 1 <= numbers[0] <= count):
            self._leave_out(cell, "the records, which the file's row does not have")
            return
        if numbers[-1] > count:
            self._leave_out(cell, f"the records after number {count}, which is the file's last")
            numbers = range(numbers[0], count + 1)
        if not (data := self._hex(cell, length)):
            return
        parts = [data[at : at + length] for at in range(0, len(data), length)]
        if len(data) % length or len(parts) > len(numbers):
            self._leave_out(
                cell, f"the content, which has {len(data)} bytes for records of {length}"
            )
            return
        if 1 < len(parts) < len(numbers):
            self._leave_out(cell, f"the records after number {numbers[len(parts) - 1]}")
        for number, part in zip(
            numbers, parts * len(numbers) if len(parts) == 1 else parts, strict=False
        ):
            self._records[file.path, number] = part
            file.contents.append(Content(cell, range(number, number + 1), Expected.of(part)))

    def _hex(self, cell: Cell, size: int) -> bytes | None:
        has_lost_digits = cell.is_number and len(cell.text) != 2 * size
        if not (data := None if has_lost_digits else _bytes(cell.text, size)):
            self._leave_out(cell, "the content, which is not given in hex")
        return data

    def _settle(self, row: Row, file: ExpectedFile) -> None:
        """Drop what other rows contradict: no card could have both."""
        if file.shares_with and file.shares_with not in self._files:
            self._leave_out(row[CONTENT], "the content, which is shared with no file of the sheet")
            file.shares_with = ""
        if (rule := self._rule(file.path, row[columns.RULE_NUMBER].text)) is None:
            return
        access = file.description.access
        kept = {op: each for op, each in access.items() if each.accepts(rule.get(op, NEVER))}
        if clashes := [
            f"{op.name.lower()} ({each} here, {show_condition(rule.get(op, NEVER))} there)"
            for op, each in access.items()
            if op not in kept
        ]:
            self._leave_out(
                row[columns.RULE_NUMBER],
                f"the access that differs from the sheet's EF_ARR: {', '.join(clashes)}",
            )
        file.description = replace(file.description, access=kept)

    def _rule(self, path: str, number: str) -> Rule | None:
        root, _, below = path.partition("/")
        rule_file = f"{root}/6F06" if below and root != "MF" else "MF/2F06"
        with suppress(CodecError, KeyError):
            return decode_expanded(self._records[rule_file, columns.parse_count(number)]) or None
        return None
