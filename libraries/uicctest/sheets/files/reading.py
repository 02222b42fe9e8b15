"""Reads a sheet of files: a row for each file, and further rows for its records."""

from __future__ import annotations

import re
from dataclasses import replace

from uicctest.bench.file_checks import ExpectedDescription, parse_sfi
from uicctest.codec.access_text import ExpectedCondition
from uicctest.codec.errors import CodecError
from uicctest.codec.file_control import MOST_RECORDS, Structure
from uicctest.codec.file_description import parse_structure
from uicctest.keywords.arguments import Expected
from uicctest.sheets.cases import TAGS, TEST, Case, name_key, read_tags
from uicctest.sheets.files import columns, gsma
from uicctest.sheets.files.columns import CONTENT, PATH, RECORD, Content, ExpectedFile, parsed
from uicctest.sheets.step import NONE, expectation
from uicctest.tables.table import Row, Table
from uicctest.tables.values import check_written_out_size

_STATES = {"activated": True, "deactivated": False}


def read_cases(table: Table) -> list[Case[ExpectedFile]]:
    check_written_out_size(cell for row in table.rows for cell in row.values())
    if any(row[columns.RULE_NUMBER].column >= 0 for row in table.rows):
        return gsma.read_cases(table)
    cases: dict[str, Case[ExpectedFile]] = {}
    case: Case[ExpectedFile] | None = None
    paths: list[str] = []
    for row in table.rows:
        if row[PATH].text:
            file = _read_file(row)
            paths.append(file.path)
            if _forbids_other_files(row, file):
                file.allowed_files = paths
            heading = row[TEST.name] if row[TEST.name].text else replace(file.cell, text=file.path)
            case = Case(heading, steps=[file], warnings=table.warnings)
            if (twin := cases.setdefault(name_key(case.name), case)) is not case:
                raise heading.error(f"row {twin.heading.row} has a test of this name.")
        elif case is None or any(
            cell.text for name, cell in row.items() if name not in (RECORD, CONTENT, TAGS.name)
        ):
            raise row[PATH].error(
                f"'{PATH}' is empty. Without it, a row may have only '{RECORD}' and '{CONTENT}'."
            )
        case.tags += read_tags(row[TAGS.name])
        case.steps[0].contents += _read_content(row, case.steps[0])
    return list(cases.values())


def _read_file(row: Row) -> ExpectedFile:
    if (cell := row[PATH]).is_number:
        raise cell.error(f"'{PATH}' is a number. Start it with MF/, which keeps it text.")
    if row[columns.RESIZE_OR_INCREASE].text:
        raise cell.error(f"Use the heading 'Increase', not '{columns.RESIZE_OR_INCREASE}'.")
    conditions = {
        operation: parsed(row, column, ExpectedCondition.parse)
        for column, operation in columns.ACCESS.items()
    }
    description = ExpectedDescription(
        parsed(row, columns.STRUCTURE, parse_structure),
        parsed(row, columns.SIZE, columns.parse_count),
        parsed(row, columns.RECORD_LENGTH, columns.parse_count),
        parsed(row, columns.RECORDS, columns.parse_count),
        parsed(row, columns.SFI, parse_sfi),
        {operation: each for operation, each in conditions.items() if each},
    )
    path = "/".join(f"{cell.text} {row[columns.FILE_ID].text}".replace("/", " ").split())
    return ExpectedFile(cell, path, description, parsed(row, columns.STATE, _parse_state))


def _forbids_other_files(row: Row, file: ExpectedFile) -> bool:
    if not (cell := row[columns.OTHER_FILES]).text:
        return False
    if cell.text.lower() != NONE or file.description.structure is not Structure.DF:
        raise cell.error(f"'{columns.OTHER_FILES}' is empty or, if the structure is DF, '{NONE}'.")
    return True


def _read_content(row: Row, file: ExpectedFile) -> list[Content]:
    cell, records = row[CONTENT], parsed(row, RECORD, _parse_records)
    if (text := expectation(cell, CONTENT)) is None:
        if records:
            raise cell.error(f"'{CONTENT}' is empty, although the row names a record.")
        return []
    structure = file.description.structure
    if structure is Structure.DF or (records and structure and not structure.has_records):
        raise cell.error(f"a file of this structure has no {'records' if records else 'content'}.")
    return [Content(cell, records, Expected.of(text))]


def _parse_state(text: str) -> bool:
    if text.lower() not in _STATES:
        raise CodecError(f"expected {' or '.join(_STATES)}")
    return _STATES[text.lower()]


def _parse_records(text: str) -> range:
    found = re.fullmatch(r"([0-9]{1,3})(?:\s*(?:to|-)\s*([0-9]{1,3}))?", text, re.IGNORECASE)
    first, last = (int(found[1]), int(found[2] or found[1])) if found else (0, 0)
    if not 1 <= first <= last <= MOST_RECORDS:
        raise CodecError(f"expected a record from 1 to {MOST_RECORDS}, or such as '2 to 5'")
    return range(first, last + 1)
